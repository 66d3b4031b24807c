package support

import (
	"errors"
	"fmt"
	"reflect"
	"regexp"
	"sort"
	"strconv"
	"strings"
	"time"
	"unicode/utf16"
)

// part: jtdValidate

func jtdValidate(check func(c *jtdChecker, at string)) error {
	var c jtdChecker
	if check(&c, ""); len(c.failures) > 0 {
		return &c
	}
	return nil
}

// part: jtdFailure, imports: fmt strings

// jtdFailure is one thing that Validate has found, at a JSON Pointer.
type jtdFailure struct {
	at  string
	err error
}

func (f jtdFailure) Error() string {
	return fmt.Sprintf("at %q: %v", f.at, f.err)
}

func (f jtdFailure) Unwrap() error {
	return f.err
}

// Path returns the keys and indexes that lead to the failure.
func (f jtdFailure) Path() []string {
	path := strings.Split(f.at, "/")[1:]
	for i, key := range path {
		path[i] = strings.NewReplacer("~1", "/", "~0", "~").Replace(key)
	}
	return path
}

// part: jtdChecker, imports: errors strings

// jtdChecker gathers failures. As an error it has one on each line.
type jtdChecker struct {
	failures []error
}

func (c *jtdChecker) add(at string, err error) {
	if err != nil {
		c.failures = append(c.failures, jtdFailure{at, err})
	}
}

func (c *jtdChecker) expect(ok bool, at, expected string, found any) {
	if !ok {
		c.add(at, jtdMismatch(expected, found))
	}
}

func (c *jtdChecker) Errors() []error {
	return c.failures
}

func (c *jtdChecker) Error() string {
	lines := make([]string, len(c.failures))
	for i, err := range c.failures {
		lines[i] = err.Error()
	}
	return strings.Join(lines, "\n")
}

func (c *jtdChecker) Is(target error) bool {
	for _, err := range c.failures {
		if errors.Is(err, target) {
			return true
		}
	}
	return false
}

func (c *jtdChecker) As(target any) bool {
	for _, err := range c.failures {
		if errors.As(err, target) {
			return true
		}
	}
	return false
}

// part: jtdExpectOneOf

func jtdExpectOneOf[T ~string](c *jtdChecker, at string, v T, choices ...T) {
	_, err := jtdOneOf(string(v), choices...)
	c.add(at, err)
}

// part: jtdEachItem, imports: strconv

func jtdEachItem[T any](at string, list []T, check func(at string, v T)) {
	for i, item := range list {
		check(at+"/"+strconv.Itoa(i), item)
	}
}

// part: jtdEachValue, imports: strings

func jtdEachValue[T any](at string, items map[string]T, check func(at string, v T)) {
	escape := strings.NewReplacer("~", "~0", "/", "~1")
	for _, key := range jtdSortedKeys(items) {
		check(at+"/"+escape.Replace(key), items[key])
	}
}

// part: jtdLength

// jtdLength counts UTF-16 units, as the schema's checks do.
func jtdLength(text string) (units int) {
	for _, r := range text {
		if units++; r > 0xffff {
			units++
		}
	}
	return units
}

// part: jtdCompile, imports: fmt regexp strings unicode/utf16

// jtdCompile returns the check for a JavaScript pattern, given its translation. That matches
// UTF-16 units, with each surrogate moved up by 0x10000. No error shows the text: it may be secret.
func jtdCompile(pattern, translation string) func(text string) error {
	compiled, err := regexp.Compile(translation)
	return func(text string) error {
		if err != nil {
			return jtdUncheckable(pattern, err.Error())
		}
		if strings.IndexFunc(text, func(r rune) bool { return r > 0xffff }) >= 0 {
			var units strings.Builder
			for _, unit := range utf16.Encode([]rune(text)) {
				r := rune(unit)
				if utf16.IsSurrogate(r) {
					r += 0x10000
				}
				units.WriteRune(r)
			}
			text = units.String()
		}
		if compiled.MatchString(text) {
			return nil
		}
		return fmt.Errorf("expected pattern %s, found other text", pattern)
	}
}

// part: jtdUncheckable, imports: fmt

func jtdUncheckable(pattern, reason string) error {
	return fmt.Errorf("cannot check pattern %s: %s", pattern, reason)
}

// part: jtdExpectUnique, imports: fmt reflect

func jtdExpectUnique[T any](c *jtdChecker, at string, list []T) {
	seen := make(map[string]int, len(list))
	for i, item := range list {
		key := jtdFingerprint(reflect.ValueOf(item))
		if first, ok := seen[key]; ok {
			c.add(at, fmt.Errorf("expected unique elements, found item %d again as item %d", first, i))
			return
		}
		seen[key] = i
	}
}

// part: jtdFingerprint, imports: fmt reflect sort strconv time

// jtdFingerprint is the same for values that hold the same, wherever their pointers lead.
func jtdFingerprint(v reflect.Value) string {
	var parts []string
	switch v.Kind() {
	case reflect.Invalid:
		return "nil"
	case reflect.Pointer, reflect.Interface:
		return jtdFingerprint(v.Elem())
	case reflect.String:
		return strconv.Quote(v.String())
	case reflect.Float32, reflect.Float64:
		return fmt.Sprint(v.Float() + 0) // The sum has no negative zero.
	case reflect.Slice, reflect.Array:
		for i := 0; i < v.Len(); i++ {
			parts = append(parts, jtdFingerprint(v.Index(i)))
		}
	case reflect.Map:
		for entry := v.MapRange(); entry.Next(); {
			parts = append(parts, jtdFingerprint(entry.Key())+jtdFingerprint(entry.Value()))
		}
		sort.Strings(parts)
	case reflect.Struct:
		if v.CanInterface() && v.CanConvert(reflect.TypeOf(time.Time{})) {
			return v.Convert(reflect.TypeOf(time.Time{})).Interface().(time.Time).Format(time.RFC3339Nano)
		}
		for i := 0; i < v.NumField(); i++ {
			parts = append(parts, jtdFingerprint(v.Field(i)))
		}
		return fmt.Sprint(parts)
	default:
		return fmt.Sprintf("%#v", v)
	}
	return fmt.Sprint(v.Kind(), v.Kind() != reflect.Array && v.IsNil(), parts)
}
