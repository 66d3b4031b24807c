package support

import (
	"encoding/json"
	"fmt"
	"strings"
)

// part: jtdPathError, imports: fmt strings

// jtdPathError says where in a value an error is.
type jtdPathError struct {
	path []string // innermost first
	err  error
}

// Path returns the keys and indexes that lead to the error.
func (e *jtdPathError) Path() []string {
	path := make([]string, len(e.path))
	for i, key := range e.path {
		path[len(path)-1-i] = key
	}
	return path
}

func (e *jtdPathError) Error() string {
	if len(e.path) == 0 {
		return e.err.Error()
	}
	escape := strings.NewReplacer("~", "~0", "/", "~1")
	var pointer strings.Builder
	for _, key := range e.Path() {
		pointer.WriteString("/" + escape.Replace(key))
	}
	return fmt.Sprintf("at %q: %v", pointer.String(), e.err)
}

func (e *jtdPathError) Unwrap() error {
	return e.err
}

// part: jtdAt

// jtdAt gives an error a path, or puts a key in front of the one that it has.
func jtdAt(err error, key ...string) error {
	placed, ok := err.(*jtdPathError)
	if !ok {
		placed = &jtdPathError{err: err}
	}
	placed.path = append(placed.path, key...)
	return placed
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

// part: jtdExpected, imports: encoding/json

func jtdExpected(expected string, found jtdValue) error {
	switch found.kind() {
	case '"':
		return jtdMismatch(expected, string(found.text()))
	case '[':
		return jtdMismatch(expected, []any{})
	case '{':
		return jtdMismatch(expected, map[string]any{})
	}
	return jtdMismatch(expected, json.Number(found.raw()))
}

// part: jtdOneOf, imports: fmt

// jtdOneOf checks a value that did not come from JSON.
func jtdOneOf[T ~string](value any, choices ...T) (T, error) {
	text, ok := value.(string)
	for _, choice := range choices {
		if ok && text == string(choice) {
			return choice, nil
		}
	}
	return "", jtdMismatch(fmt.Sprintf("one of %q", choices), value)
}
