package support

import (
	"bytes"
	"encoding/json"
	"fmt"
	"reflect"
)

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
