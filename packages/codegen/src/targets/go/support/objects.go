// Package support holds the helpers of generated Go. An output gets only the parts that it uses.
package support

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"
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
