package main

import (
	"encoding/json"
	"fmt"
	"net/netip"
	"os"
	"time"
)

type Sample struct {
	Scalars   Scalars
	Quoted    Quoted
	Nils      Nils
	Tags      Tags
	Embedding Embedding
	Custom    Custom
	Generic   Page[Tree]
	Pairs     []Pair[string, *Level]
	Alias     Names
	Inline    struct{ A, B int8 }
}

type Scalars struct {
	Bool    bool
	Byte    byte
	Rune    rune
	Int     int
	Uint64  uint64
	Float32 float32
	Text    string
	When    time.Time
	Wait    time.Duration
	Month   time.Month
	Mode    os.FileMode
	Address netip.Addr
	Number  json.Number
	Raw     json.RawMessage
	Bytes   []byte
	Octets  []Octet
	Digest  [2]byte
	Level   Level
}

type Octet uint8

type Level string

const (
	Low    Level = ""
	High         = Level("h\x69" + suffix)
	suffix       = `gh`
)

type Quoted struct {
	Int     int64         `json:",string"`
	Octet   *Octet        `json:",string"`
	Bool    bool          `json:",string"`
	Float   float64       `json:",string"`
	Level   Level         `json:",string"`
	Wait    time.Duration `json:",string"`
	List    []int8        `json:",string"`
	Printed Printed       `json:",string"`
}

type Nils struct {
	Pointer *int16
	Twice   **string
	List    []*string
	Map     map[string][]bool
	ByOctet map[Octet]string
	Names   Names
	Omitted *[]string `json:",omitempty"`
}

type Names = List

type List []string

type Tags struct {
	Renamed  string `json:"__proto__"`
	Skipped  string `json:"-"`
	Dash     string `json:"-,"`
	Omitted  uint16 `yaml:"other" json:"omitted,omitempty"`
	Invalid  string `json:"a\\b"`
	Escaped  string "json:\"caf\u00e9\""
	Inline   Left   `json:",inline"`
	Überall  bool
	internal string
}

type Embedding struct {
	Left
	*Right
	hidden
	Octet
	Named `json:"named"`
	Own   string
}

type Left struct {
	Shared
	Tied   string
	Tagged string `json:"Winner"`
	Own    int8
}

type Right struct {
	Shared
	Tied   bool
	Winner bool
	Extra  bool
}

type Shared struct{ Twice string }

type Named struct{ Inner string }

type hidden struct{ Promoted string }

type Custom struct {
	Printed  Printed
	Listed   Listed
	Stamp    Stamp
	Promoted struct{ Printed }
	Stripped Stripped
	Nanos    Nanos
}

type Printed int8

func (p Printed) MarshalText() ([]byte, error) { return []byte(fmt.Sprint("#", int(p))), nil }

type Listed struct{ A bool }

func (l Listed) MarshalJSON() ([]byte, error) { return json.Marshal([]bool{l.A}) }

type Stamp struct{ time.Time }

type Stripped Printed

type Nanos time.Duration

type Page[T any] struct {
	Items []T
	Next  *Page[T] `json:",omitempty"`
}

type Pair[K comparable, V any] struct {
	Key   K
	Value V
}

type Tree struct {
	Children map[string]*Tree
}
