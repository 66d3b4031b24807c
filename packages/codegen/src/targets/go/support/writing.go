package support

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"errors"
	"math"
	"reflect"
	"sort"
	"strconv"
	"sync"
	"time"
	"unicode/utf8"
)

// part: jtdMarshal, imports: sync

var jtdWriters = sync.Pool{New: func() any {
	return new(jtdWriter)
}}

// jtdMarshal writes all of v into one buffer. The calling encoder decides whether to escape HTML.
func jtdMarshal[T any](v T, write func(*jtdWriter, T)) ([]byte, error) {
	w := jtdWriters.Get().(*jtdWriter)
	defer jtdWriters.Put(w)
	*w = jtdWriter{text: w.text[:0]}
	if write(w, v); w.err != nil {
		return nil, w.err
	}
	return append([]byte(nil), w.text...), nil
}

// part: jtdWriter, imports: errors

// jtdWriter gathers JSON, and keeps the first error.
type jtdWriter struct {
	text  []byte
	depth int
	err   error
}

func (w *jtdWriter) raw(text string) {
	w.text = append(w.text, text...)
}

// item starts an item of an array, or a member of an object.
func (w *jtdWriter) item() *jtdWriter {
	if last := w.text[len(w.text)-1]; last != '{' && last != '[' {
		w.text = append(w.text, ',')
	}
	return w
}

// key starts a member, given its key as JSON.
func (w *jtdWriter) key(quoted string) *jtdWriter {
	w.text = append(append(w.item().text, quoted...), ':')
	return w
}

func (w *jtdWriter) fail(err error) {
	if w.err == nil {
		w.err = err
	}
}

// enter goes down a level, unless there is an error. A value that holds itself is one.
func (w *jtdWriter) enter() bool {
	if w.depth++; w.depth > 30000 {
		w.fail(errors.New("expected a value of finite depth, found a cycle"))
	}
	return w.err == nil
}

// part: jtdWriteCustom, imports: bytes encoding/json

// jtdWriteCustom leaves a value to encoding/json. Its methods may have a pointer receiver.
func jtdWriteCustom[T any](w *jtdWriter, v T) {
	buffer := bytes.NewBuffer(w.text)
	encoder := json.NewEncoder(buffer)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(&v); err != nil {
		w.fail(err)
		return
	}
	w.text = bytes.TrimSuffix(buffer.Bytes(), []byte("\n"))
}

// part: jtdWriteOwn, imports: encoding/json

// jtdWriteOwn writes v, and returns true, if another file has given its type a method for that.
func jtdWriteOwn[T any](w *jtdWriter, v T) bool {
	switch any((*T)(nil)).(type) {
	case json.Marshaler, interface{ MarshalText() ([]byte, error) }:
		jtdWriteCustom(w, v)
		return true
	}
	return false
}

// part: jtdWriteEnum

func jtdWriteEnum[T ~string](w *jtdWriter, v T) {
	if !jtdWriteOwn(w, v) {
		jtdWriteString(w, string(v))
	}
}

// part: jtdWriteString, imports: encoding/binary unicode/utf8

func jtdWriteString(w *jtdWriter, v string) {
	if !utf8.ValidString(v) {
		jtdWriteCustom(w, v) // It replaces the bad bytes.
		return
	}
	// Most text needs no escape, which is quickest to tell once it is copied.
	start := len(w.text) + 1
	text := append(append(w.text, '"'), v...)
	i := 0
	for i+8 <= len(v) && jtdSpecialBytes(binary.LittleEndian.Uint64(text[start+i:])) == 0 {
		i += 8
	}
	for i < len(v) && v[i] >= ' ' && v[i] != '"' && v[i] != '\\' {
		i++
	}
	for text = text[:start+i]; i < len(v); i++ {
		const hex = "0123456789abcdef"
		switch c := v[i]; {
		case c == '"' || c == '\\':
			text = append(text, '\\', c)
		case c >= ' ':
			text = append(text, c)
		case c == '\n':
			text = append(text, `\n`...)
		case c == '\r':
			text = append(text, `\r`...)
		case c == '\t':
			text = append(text, `\t`...)
		default:
			text = append(text, '\\', 'u', '0', '0', hex[c>>4], hex[c&15])
		}
	}
	w.text = append(text, '"')
}

// part: jtdWriteBoolean, imports: strconv

func jtdWriteBoolean(w *jtdWriter, v bool) {
	w.text = strconv.AppendBool(w.text, v)
}

// part: jtdWriteInteger, imports: strconv

func jtdWriteInteger[T int | int8 | int16 | int32 | int64 | uint | uint8 | uint16 | uint32 | uint64](w *jtdWriter, v T) {
	if v < 0 {
		w.text = strconv.AppendInt(w.text, int64(v), 10)
	} else {
		w.text = strconv.AppendUint(w.text, uint64(v), 10)
	}
}

// part: jtdWriteQuotedInteger

func jtdWriteQuotedInteger[T int64 | uint64](w *jtdWriter, v T) {
	w.raw(`"`)
	jtdWriteInteger(w, v)
	w.raw(`"`)
}

// part: jtdWriteFloat, imports: math reflect strconv

// jtdWriteFloat leaves exponents, and the error for NaN, to encoding/json.
func jtdWriteFloat[T float32 | float64](w *jtdWriter, v T) {
	if size := math.Abs(float64(v)); size == 0 || size > 1e-5 && size < 1e20 {
		w.text = strconv.AppendFloat(w.text, float64(v), 'f', -1, reflect.TypeOf(T(0)).Bits())
	} else {
		jtdWriteCustom(w, v)
	}
}

// part: jtdWriteTimestamp, imports: time

func jtdWriteTimestamp(w *jtdWriter, v time.Time) {
	text, err := v.MarshalJSON()
	w.fail(err)
	w.text = append(w.text, text...)
}

// part: jtdWriteDuration, imports: time

func jtdWriteDuration(w *jtdWriter, v time.Duration) {
	jtdWriteString(w, v.String())
}

// part: jtdWriteAny

func jtdWriteAny(w *jtdWriter, value any) {
	switch v := value.(type) {
	case nil:
		w.raw("null")
	case bool:
		jtdWriteBoolean(w, v)
	case float64:
		jtdWriteFloat(w, v)
	case string:
		jtdWriteString(w, v)
	case []any:
		jtdWriteListOrNull(w, v, jtdWriteAny)
	case map[string]any:
		jtdWriteMapOrNull(w, v, jtdWriteAny)
	default:
		jtdWriteCustom(w, v)
	}
}

// part: jtdWritePointer

func jtdWritePointer[T any](w *jtdWriter, pointer *T, write func(*jtdWriter, T)) {
	if pointer == nil {
		w.raw("null")
	} else if w.enter() {
		write(w, *pointer)
		w.depth--
	}
}

// part: jtdWriteList

func jtdWriteList[T any](w *jtdWriter, list []T, write func(*jtdWriter, T)) {
	if w.enter() {
		w.raw("[")
		for i := range list {
			write(w.item(), list[i])
		}
		w.raw("]")
		w.depth--
	}
}

// part: jtdWriteListOrNull

func jtdWriteListOrNull[T any](w *jtdWriter, list []T, write func(*jtdWriter, T)) {
	if list == nil {
		w.raw("null")
	} else {
		jtdWriteList(w, list, write)
	}
}

// part: jtdWriteMap

func jtdWriteMap[T any](w *jtdWriter, items map[string]T, write func(*jtdWriter, T)) {
	w.raw("{")
	jtdWriteMembers(w, items, write)
	w.raw("}")
}

// part: jtdWriteMapOrNull

func jtdWriteMapOrNull[T any](w *jtdWriter, items map[string]T, write func(*jtdWriter, T)) {
	if items == nil {
		w.raw("null")
	} else {
		jtdWriteMap(w, items, write)
	}
}

// part: jtdWriteMembers

// jtdWriteMembers writes the members that do not stand in for a declared key, in sorted order.
func jtdWriteMembers[T any](w *jtdWriter, members map[string]T, write func(*jtdWriter, T), declared ...string) {
	if len(members) == 0 || !w.enter() {
		return
	}
nextKey:
	for _, key := range jtdSortedKeys(members) {
		for _, taken := range declared {
			if key == taken {
				continue nextKey
			}
		}
		jtdWriteString(w.item(), key)
		w.raw(":")
		write(w, members[key])
	}
	w.depth--
}

// part: jtdWriteVariant

// jtdWriteVariant writes the tag, then the members of the variant.
func jtdWriteVariant[T any](w *jtdWriter, key, tag string, variant T, write func(*jtdWriter, T)) {
	w.raw("{")
	jtdWriteString(w, key)
	w.raw(":")
	jtdWriteString(w, tag)
	brace := len(w.text)
	if write(w, variant); len(w.text) > brace+len("{}") {
		w.text[brace] = ','
	} else {
		w.text = append(w.text[:brace], '}')
	}
}

// part: jtdWriteCustomVariant, imports: encoding/json

// jtdWriteCustomVariant writes the tag once, whether or not the variant has a field for it.
func jtdWriteCustomVariant[T any](w *jtdWriter, key, tag string, variant T) {
	var members map[string]json.RawMessage
	data, err := jtdMarshal(variant, jtdWriteCustom[T])
	if err == nil {
		err = json.Unmarshal(data, &members)
	}
	w.fail(err)
	jtdWriteTagged(w, key, tag, members, jtdWriteCustom[json.RawMessage])
}

// part: jtdWriteTagged

// jtdWriteTagged writes the tag, then the other members.
func jtdWriteTagged[T any](w *jtdWriter, key, tag string, members map[string]T, write func(*jtdWriter, T)) {
	w.raw("{")
	jtdWriteString(w, key)
	w.raw(":")
	jtdWriteString(w, tag)
	jtdWriteMembers(w, members, write, key)
	w.raw("}")
}

// part: jtdSortedKeys, imports: sort

func jtdSortedKeys[T any](members map[string]T) []string {
	keys := make([]string, 0, len(members))
	for key := range members {
		keys = append(keys, key)
	}
	sort.Strings(keys)
	return keys
}

// part: jtdIsZero, imports: reflect

func jtdIsZero[T any](v T) bool {
	return reflect.ValueOf(&v).Elem().IsZero()
}

// part: jtdIsEmpty, imports: reflect

// jtdIsEmpty is true of a zero value, and of a slice or map with no items.
func jtdIsEmpty[T any](v T) bool {
	value := reflect.ValueOf(&v).Elem()
	return value.IsZero() || (value.Kind() == reflect.Slice || value.Kind() == reflect.Map) && value.Len() == 0
}
