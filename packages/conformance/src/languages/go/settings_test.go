// These tests run once with each choice of --go-optional, so they compare values as JSON.
package settings

import (
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/mitchellh/mapstructure"
	"gopkg.in/yaml.v3"
)

func treeOf(text string) (tree map[string]any) {
	if err := yaml.Unmarshal([]byte(text), &tree); err != nil {
		panic(err)
	}
	return tree
}

var decoders = map[string]func(text string, v *Root) error{
	"json": func(text string, v *Root) error {
		data, _ := json.Marshal(treeOf(text))
		return json.Unmarshal(data, v)
	},
	"yaml": func(text string, v *Root) error {
		decoder := yaml.NewDecoder(strings.NewReader(text))
		decoder.KnownFields(true)
		return decoder.Decode(v)
	},
	"mapstructure": func(text string, v *Root) error {
		config := mapstructure.DecoderConfig{Result: v, DecodeHook: DecodeHook, ErrorUnused: true}
		decoder, _ := mapstructure.NewDecoder(&config)
		return decoder.Decode(treeOf(text))
	},
}

const least = "name: api\nserver: {host: h}\n"

const defaults = `
level: info
timeout: 30s
waits: [1.5s, 0s, -2µs, 1h15m0s]
since: "2020-02-29T10:00:00.25+05:30"
retry: {attempts: 5, enabled: true}
never: {attempts: 0, enabled: false}
peers: [{host: a, port: 80}, {host: b, port: 1}]
routes: {read: {attempts: 3, enabled: true}, write: {attempts: 1, enabled: true}}
store: {kind: disk, path: /var/data}
proxy: http://proxy
extra: {list: [1, null, true], text: x}
address: "::1"
name: api
server: {host: h, port: 80}
`

func expectValue(t *testing.T, label string, v Root, changes string) {
	t.Helper()
	wanted := treeOf(defaults)
	for key, value := range treeOf(changes) {
		wanted[key] = value
	}
	data, err := json.Marshal(v)
	if err != nil || !reflect.DeepEqual(treeOf(string(data)), wanted) {
		t.Errorf("%s: expected %v, found %s (%v)", label, wanted, data, err)
	}
}

func TestEachDecoderGivesTheSame(t *testing.T) {
	for input, changes := range map[string]string{
		"":                                           "",
		"timeout: 1h15m":                             "timeout: 1h15m0s",
		"waits: [1ms]":                               "waits: [1ms]",
		"since: 2001-01-01T00:00:00Z":                `since: "2001-01-01T00:00:00Z"`,
		`since: "2001-01-01T00:00:00Z"`:              `since: "2001-01-01T00:00:00Z"`,
		"retry: {enabled: false}":                    "retry: {attempts: 5, enabled: false}",
		"never: {attempts: 1}":                       "never: {attempts: 1, enabled: false}",
		"peers: [{host: c}]":                         "peers: [{host: c, port: 80}]",
		"routes: {list: {attempts: 0}}":              "routes: {list: {attempts: 0, enabled: true}}",
		"store: {kind: memory, size: 9}":             "store: {kind: memory, size: 9}",
		"proxy: null":                                "proxy: null",
		"extra: {other: 1}":                          "extra: {other: 1}",
		"address: 10.0.0.1\nlimit: 0":                "address: 10.0.0.1\nlimit: 0",
		"token: t-1\nworkers: 2":                     "token: t-1\nworkers: 2",
		"sinks: [{kind: file, target: f, x: 1}]":     "sinks: [{kind: file, target: f, x: 1}]",
		"sinks: [{kind: socket, target: {host: s}}]": "sinks: [{kind: socket, target: {host: s, port: 80}}]",
	} {
		for name, decode := range decoders {
			for _, v := range []Root{NewDefaultRoot(), {}} {
				if err := decode(least+input, &v); err != nil || v.Validate() != nil {
					t.Errorf("%s: %s: %v, %v", name, input, err, v.Validate())
				}
				expectValue(t, name+": "+input, v, changes)

				var again Root
				text, _ := yaml.Marshal(v)
				if err := yaml.Unmarshal(text, &again); err != nil {
					t.Errorf("%s: %v", text, err)
				}
				expectValue(t, name+", through yaml again: "+input, again, changes)
			}
		}
	}
}

func TestEachDecoderRefuses(t *testing.T) {
	for input, clue := range map[string]string{
		"server: {host: h}":   "name",
		"name: a":             "server",
		"name: a\nserver: {}": "host",
		"name: a\nserver: {host: h, port: 70000}":  "70000",
		"name: a\nserver: {host: h, port: -1}":     "-1",
		least + "level: null":                      "null",
		least + "timeout: 30":                      "30",
		least + "timeout: soon":                    "soon",
		least + "store: {kind: tape}":              "tape",
		least + "store: {kind: memory}":            "size",
		least + "sinks: [{target: f}]":             "kind",
		least + "peers: [{host: a, colour: blue}]": "colour",
	} {
		for name, decode := range decoders {
			v := NewDefaultRoot()
			if err := decode(input, &v); err == nil || !strings.Contains(err.Error(), clue) {
				t.Errorf("%s: %q gave %v", name, input, err)
			}
		}
	}
}

func TestYAMLNamesTheLine(t *testing.T) {
	err := yaml.Unmarshal([]byte(least+"peers:\n  - host: a\n  - port: 1\n"), new(Root))
	if fmt.Sprint(err) != `yaml: line 5: expected the key "host", found none` {
		t.Error(err)
	}
}

func TestMapstructureWithItsOwnHook(t *testing.T) {
	v := NewDefaultRoot()
	config := mapstructure.DecoderConfig{Result: &v, DecodeHook: mapstructure.StringToTimeDurationHookFunc()}
	decoder, _ := mapstructure.NewDecoder(&config)
	err := decoder.Decode(treeOf(least + "waits: [1h15m]\nstore: {kind: memory, size: 9}"))
	if err != nil || v.Waits[0] != 75*time.Minute || v.Store.Memory.Size != 9 {
		t.Error(err, v)
	}
}

func TestConstructorsShareNothing(t *testing.T) {
	first := NewDefaultRoot()
	first.Peers[0].Host = "changed"
	delete(first.Routes, "read")
	if second := NewDefaultRoot(); second.Peers[0].Host != "a" || len(second.Routes) != 2 {
		t.Error(second)
	}
}

func TestValidateJoinsEveryFailure(t *testing.T) {
	const input = `{name: "", level: loud, server: {host: h}, peers: [{host: a, port: 0}], token: hunter2, workers: 3}`
	var v, untouched Root
	if yaml.Unmarshal([]byte(input), &v) != nil || yaml.Unmarshal([]byte(input), &untouched) != nil {
		t.Fatal("not decoded")
	}
	err := v.Validate()
	if fmt.Sprint(err) != `at "/level": expected one of ["debug" "info"], found "loud"
at "/name": expected minLength 1, found 0
at "/peers/0/port": expected minimum 1, found 0
at "/token": expected pattern "^t-", found other text
at "/workers": expected an even number` {
		t.Error(err)
	}
	var placed interface{ Path() []string }
	if !errors.As(err, &placed) || fmt.Sprint(placed.Path()) != "[level]" {
		t.Error("the first failure has no path")
	}
	if !errors.Is(err, errOdd) || !reflect.DeepEqual(v, untouched) {
		t.Error("the hook's error is hidden, or the value has changed")
	}
	if shown := fmt.Sprintf("%v %+v %#v", v, v, v); strings.Contains(shown, "hunter2") {
		t.Error(shown)
	}
}
