// Package support holds the helpers of generated Go. An output gets only the parts that it uses.
package support

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math/big"
	"reflect"
	"regexp"
	"sort"
	"strconv"
	"strings"
	"time"
)

// part: jtdUnmarshal, imports: bytes encoding/json errors io

// jtdUnmarshal parses data once and decodes the result. On an error, v stays as it was.
func jtdUnmarshal[T any](data []byte, v *T, decode func(any) (T, error)) error {
	parser := json.NewDecoder(bytes.NewReader(data))
	parser.UseNumber()
	var value any
	if err := parser.Decode(&value); err != nil {
		return err
	}
	if _, err := parser.Token(); err != io.EOF {
		return errors.New("expected nothing after the JSON value")
	}
	decoded, err := decode(value)
	if err == nil {
		*v = decoded
	}
	return err
}

// part: jtdPathError, imports: fmt strings

// jtdPathError says where in a value an error is.
type jtdPathError struct {
	path []string // innermost first
	err  error
}

func (e *jtdPathError) Error() string {
	escape := strings.NewReplacer("~", "~0", "/", "~1")
	var pointer strings.Builder
	for i := len(e.path) - 1; i >= 0; i-- {
		pointer.WriteString("/" + escape.Replace(e.path[i]))
	}
	return fmt.Sprintf("at %q: %v", pointer.String(), e.err)
}

func (e *jtdPathError) Unwrap() error { return e.err }

// part: jtdAt

func jtdAt(key string, err error) error {
	if inner, ok := err.(*jtdPathError); ok {
		inner.path = append(inner.path, key)
		return inner
	}
	return &jtdPathError{[]string{key}, err}
}

// part: jtdMismatch, imports: fmt

func jtdMismatch(expected string, found any) error {
	switch value := found.(type) {
	case nil:
		found = "null"
	case string:
		found = fmt.Sprintf("%.60q", value)
	case []any:
		found = "an array"
	case map[string]any:
		found = "an object"
	}
	return fmt.Errorf("expected %s, found %v", expected, found)
}

// part: jtdReader

// jtdReader reads the members of an object, and keeps the first error.
type jtdReader struct {
	members  map[string]any
	declared []string
	err      error
}

// part: jtdReadObject

func jtdReadObject(value any, declared ...string) *jtdReader {
	members, ok := value.(map[string]any)
	if !ok {
		return &jtdReader{err: jtdMismatch("an object", value)}
	}
	return &jtdReader{members: members, declared: declared}
}

// part: jtdRequired, imports: errors

func jtdRequired[T any](r *jtdReader, key string, decode func(any) (T, error)) T {
	if r.err == nil && !jtdHas(r, key) {
		r.err = jtdAt(key, errors.New("expected a value, found no such key"))
	}
	return jtdOptional(r, key, decode)
}

// part: jtdOptional

func jtdOptional[T any](r *jtdReader, key string, decode func(any) (T, error)) (v T) {
	if value, ok := r.members[key]; ok && r.err == nil {
		r.declared = append(r.declared, key)
		if v, r.err = decode(value); r.err != nil {
			r.err = jtdAt(key, r.err)
		}
	}
	return v
}

// part: jtdHas

func jtdHas(r *jtdReader, key string) bool {
	_, ok := r.members[key]
	return ok
}

// part: jtdIsNull

func jtdIsNull(r *jtdReader, key string) bool {
	return jtdHas(r, key) && r.members[key] == nil
}

// part: jtdUndeclared

// jtdUndeclared returns the members that have not been read, or nil.
func jtdUndeclared(r *jtdReader) map[string]any {
	for _, key := range r.declared {
		delete(r.members, key)
	}
	if r.err != nil || len(r.members) == 0 {
		return nil
	}
	return r.members
}

// part: jtdRejectUndeclared, imports: errors

func jtdRejectUndeclared(r *jtdReader) error {
	if keys := jtdSortedKeys(jtdUndeclared(r)); len(keys) > 0 {
		return jtdAt(keys[0], errors.New("expected only declared keys, found this one"))
	}
	return r.err
}

// part: jtdKeepUndeclared

func jtdKeepUndeclared(r *jtdReader) map[string]any {
	members := jtdUndeclared(r)
	jtdUseFloats(members)
	return members
}

// part: jtdTag

func jtdTag(value any, key string, tags ...string) (string, error) {
	r := jtdReadObject(value)
	tag := jtdRequired(r, key, func(value any) (string, error) {
		return jtdEnum(value, tags...)
	})
	return tag, r.err
}

// part: jtdEnum, imports: fmt

func jtdEnum[T ~string](value any, choices ...T) (T, error) {
	text, ok := value.(string)
	for _, choice := range choices {
		if ok && text == string(choice) {
			return choice, nil
		}
	}
	return "", jtdMismatch(fmt.Sprintf("one of %q", choices), value)
}

// part: jtdNullable

func jtdNullable[T any](decode func(any) (T, error)) func(any) (T, error) {
	return func(value any) (null T, err error) {
		if value == nil {
			return null, nil
		}
		return decode(value)
	}
}

// part: jtdPointer

func jtdPointer[T any](decode func(any) (T, error)) func(any) (*T, error) {
	return func(value any) (*T, error) {
		v, err := decode(value)
		return &v, err
	}
}

// part: jtdList, imports: strconv

func jtdList[T any](decode func(any) (T, error)) func(any) ([]T, error) {
	return func(value any) (list []T, err error) {
		items, ok := value.([]any)
		if !ok {
			return nil, jtdMismatch("an array", value)
		}
		list = make([]T, len(items))
		for i, item := range items {
			if list[i], err = decode(item); err != nil {
				return nil, jtdAt(strconv.Itoa(i), err)
			}
		}
		return list, nil
	}
}

// part: jtdMap

func jtdMap[T any](decode func(any) (T, error)) func(any) (map[string]T, error) {
	return func(value any) (map[string]T, error) {
		r := jtdReadObject(value)
		items := make(map[string]T, len(r.members))
		for _, key := range jtdSortedKeys(r.members) {
			items[key] = jtdOptional(r, key, decode)
		}
		return items, r.err
	}
}

// part: jtdSortedKeys, imports: sort

func jtdSortedKeys(members map[string]any) []string {
	keys := make([]string, 0, len(members))
	for key := range members {
		keys = append(keys, key)
	}
	sort.Strings(keys)
	return keys
}

// part: jtdBoolean

func jtdBoolean(value any) (bool, error) {
	if v, ok := value.(bool); ok {
		return v, nil
	}
	return false, jtdMismatch("a boolean", value)
}

// part: jtdString

func jtdString(value any) (string, error) {
	if v, ok := value.(string); ok {
		return v, nil
	}
	return "", jtdMismatch("a string", value)
}

// part: jtdFloat, imports: encoding/json fmt reflect strconv

func jtdFloat[T float32 | float64](value any) (v T, err error) {
	number, _ := value.(json.Number)
	if f, err := strconv.ParseFloat(string(number), reflect.TypeOf(v).Bits()); err == nil {
		return T(f), nil
	}
	return 0, jtdMismatch(fmt.Sprintf("a number that fits %T", v), value)
}

// part: jtdInteger, imports: encoding/json fmt

// jtdInteger takes a whole number however it is spelt: 2, 2.0 or 2e0.
func jtdInteger[T int8 | uint8 | int16 | uint16 | int32 | uint32](value any) (v T, err error) {
	number, _ := value.(json.Number)
	if f, err := number.Float64(); err == nil && float64(T(f)) == f {
		return T(f), nil
	}
	return 0, jtdMismatch(fmt.Sprintf("an integer that fits %T", v), value)
}

// part: jtdWideInteger, imports: encoding/json fmt math/big

// jtdWideInteger takes a whole number however it is spelt, with more digits than a float64 has.
func jtdWideInteger[T int | uint | int64 | uint64](value any) (v T, err error) {
	number, _ := value.(json.Number)
	if len(number) > 1000 {
		number = "" // Parsing takes quadratic time.
	}
	f, _, err := big.ParseFloat(string(number), 10, 128, big.ToNearestEven)
	if err == nil && f.IsInt() {
		if n, accuracy := f.Uint64(); accuracy == big.Exact && T(n) >= 0 && uint64(T(n)) == n {
			return T(n), nil
		}
		if n, accuracy := f.Int64(); accuracy == big.Exact && T(n) < 0 && int64(T(n)) == n {
			return T(n), nil
		}
	}
	return 0, jtdMismatch(fmt.Sprintf("an integer that fits %T", v), value)
}

// part: jtdQuotedInteger, imports: fmt

func jtdQuotedInteger[T int64 | uint64](value any) (v T, err error) {
	text, _ := value.(string)
	if _, err := fmt.Sscanf(text, "%d", &v); err == nil && fmt.Sprint(v) == text {
		return v, nil
	}
	return 0, jtdMismatch(fmt.Sprintf("a string of digits that fits %T", v), value)
}

// part: jtdTimestamp, imports: regexp time

// jtdTimestampLayout is RFC 3339, which time.Parse alone reads too loosely.
var jtdTimestampLayout = regexp.MustCompile(
	`^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]([01]\d|2[0-3]):[0-5]\d)$`,
)

// jtdTimestamp reads a leap second as second 59.
func jtdTimestamp(value any) (time.Time, error) {
	if text, _ := value.(string); jtdTimestampLayout.MatchString(text) {
		leap := text[17:19] == "60"
		if leap {
			text = text[:17] + "59" + text[19:]
		}
		t, err := time.Parse(time.RFC3339, text)
		if err == nil && (!leap || t.UTC().Format("15:04") == "23:59") {
			return t, nil
		}
	}
	return time.Time{}, jtdMismatch("an RFC 3339 timestamp", value)
}

// part: jtdAny

func jtdAny(value any) (any, error) {
	return jtdUseFloats(value), nil
}

// part: jtdUseFloats, imports: encoding/json

// jtdUseFloats turns each json.Number into a float64, unless that would lose digits.
func jtdUseFloats(value any) any {
	switch v := value.(type) {
	case json.Number:
		f, err := v.Float64()
		if err == nil && len(v) <= 15 {
			return f
		}
		if text, err := json.Marshal(f); err == nil && string(text) == string(v) {
			return f
		}
	case []any:
		for i, item := range v {
			v[i] = jtdUseFloats(item)
		}
	case map[string]any:
		for key, item := range v {
			v[key] = jtdUseFloats(item)
		}
	}
	return value
}

// part: jtdCustom, imports: encoding/json

// jtdCustom leaves a type that the schema names in goType to encoding/json.
func jtdCustom[T any](value any) (v T, err error) {
	data, err := jtdMarshal(value)
	if err == nil {
		err = json.Unmarshal(data, &v)
	}
	return v, err
}

// part: jtdMarshal, imports: bytes encoding/json

// jtdMarshal leaves it to the calling encoder whether to escape HTML.
func jtdMarshal(value any) ([]byte, error) {
	var buffer bytes.Buffer
	encoder := json.NewEncoder(&buffer)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(value)
	return bytes.TrimSpace(buffer.Bytes()), err
}

// part: jtdWriter

// jtdWriter writes the members of an object in order, and keeps the first error.
type jtdWriter struct {
	members []byte
	err     error
}

func (w *jtdWriter) put(key string, value any) {
	if w.err != nil {
		return
	}
	member, err := jtdMarshal(map[string]any{key: value})
	if w.err = err; err != nil {
		return
	}
	if len(w.members) > 0 {
		w.members = append(w.members, ',')
	}
	w.members = append(w.members, member[1:len(member)-1]...)
}

func (w *jtdWriter) finish() ([]byte, error) {
	if w.err != nil {
		return nil, w.err
	}
	return []byte("{" + string(w.members) + "}"), nil
}

// part: jtdPutUndeclared

// jtdPutUndeclared writes the members that do not stand in for a declared key.
func jtdPutUndeclared(w *jtdWriter, members map[string]any, declared ...string) {
	skip := make(map[string]bool, len(declared))
	for _, key := range declared {
		skip[key] = true
	}
	for _, key := range jtdSortedKeys(members) {
		if !skip[key] {
			w.put(key, members[key])
		}
	}
}

// part: jtdMarshalVariant

// jtdMarshalVariant writes the tag, then the members of the variant.
func jtdMarshalVariant(key, tag string, variant any) ([]byte, error) {
	var w jtdWriter
	w.put(key, tag)
	object, err := jtdMarshal(variant)
	if w.err = err; len(object) > len("{}") {
		w.members = append(append(w.members, ','), object[1:len(object)-1]...)
	}
	return w.finish()
}

// part: jtdMarshalCustomVariant, imports: encoding/json

// jtdMarshalCustomVariant writes the tag once, whether or not the variant has a field for it.
func jtdMarshalCustomVariant(key, tag string, variant any) ([]byte, error) {
	members, err := jtdCustom[map[string]json.RawMessage](variant)
	if err != nil {
		return nil, err
	}
	delete(members, key)
	return jtdMarshalVariant(key, tag, jtdNonNilMap(members))
}

// part: jtdNonNilList

// jtdNonNilList keeps a nil slice from being written as null.
func jtdNonNilList[T any](list []T) []T {
	if list == nil {
		return []T{}
	}
	return list
}

// part: jtdNonNilMap

// jtdNonNilMap keeps a nil map from being written as null.
func jtdNonNilMap[T any](items map[string]T) map[string]T {
	if items == nil {
		return map[string]T{}
	}
	return items
}

// part: jtdConvertList

func jtdConvertList[T any](list []T, convert func(T) any) []any {
	if list == nil {
		return nil
	}
	converted := make([]any, len(list))
	for i, item := range list {
		converted[i] = convert(item)
	}
	return converted
}

// part: jtdConvertMap

func jtdConvertMap[T any](items map[string]T, convert func(T) any) map[string]any {
	if items == nil {
		return nil
	}
	converted := make(map[string]any, len(items))
	for key, item := range items {
		converted[key] = convert(item)
	}
	return converted
}

// part: jtdConvertPointer

func jtdConvertPointer[T any](pointer *T, convert func(T) any) any {
	if pointer == nil {
		return nil
	}
	return convert(*pointer)
}

// part: jtdDigits, imports: fmt

func jtdDigits[T int64 | uint64](n T) string {
	return fmt.Sprint(n)
}

// part: jtdIsZero, imports: reflect

func jtdIsZero[T any](v T) bool {
	return reflect.ValueOf(&v).Elem().IsZero()
}
