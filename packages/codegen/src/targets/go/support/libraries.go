package support

import (
	"bytes"
	"encoding"
	"encoding/json"
	"fmt"
	"reflect"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// part: jtdKeys, imports: fmt reflect strings

// jtdKeys holds the members of an object that yaml or mapstructure is about to decode.
type jtdKeys struct {
	members    map[string]any
	ignoreCase bool
	problems   []string
	tagKey     string
	variant    any    // of a union: a pointer to the variant that its tag names
	variantKey string // where mapstructure looks for that variant, unless it is squashed
}

type jtdPreparer interface {
	jtdPrepare(k *jtdKeys)
}

// find returns a key as the input spells it.
func (k *jtdKeys) find(key string) string {
	if _, ok := k.members[key]; !ok && k.ignoreCase {
		for other := range k.members {
			if strings.EqualFold(key, other) {
				return other
			}
		}
	}
	return key
}

func (k *jtdKeys) has(key string) bool {
	_, ok := k.members[k.find(key)]
	return ok
}

func (k *jtdKeys) isNull(key string) bool {
	return k.has(key) && k.members[k.find(key)] == nil
}

// require lets a key be missing only where a default or an earlier input has given it a value.
func (k *jtdKeys) require(key string, current, start any) {
	if !k.has(key) && reflect.DeepEqual(current, start) {
		k.problems = append(k.problems, fmt.Sprintf("expected the key %q, found none", key))
	}
}

func (k *jtdKeys) notNull(key string, field any) {
	if k.isNull(key) {
		k.problems = append(k.problems, fmt.Sprintf("expected a value for %q, found null", key))
	}
	k.nullable(key, field)
}

// nullable clears a field whose key is given, since only an object is decoded over what it held.
func (k *jtdKeys) nullable(key string, field any) {
	v := reflect.ValueOf(field).Elem()
	isObject := reflect.Indirect(v).Kind() == reflect.Struct
	if k.isNull(key) || k.has(key) && !isObject {
		v.Set(reflect.Zero(v.Type()))
	}
}

// tag returns the tag of a union, which stays as it is if the input has none.
func (k *jtdKeys) tag(key, current string, tags ...string) string {
	k.tagKey = k.find(key)
	k.require(key, current, "")
	if !k.has(key) {
		return current
	}
	tag, err := jtdOneOf(k.members[k.tagKey], tags...)
	if err != nil {
		k.problems = append(k.problems, fmt.Sprintf("for %q, %v", key, err))
	}
	return tag
}

// anyTag is for a union that keeps the variants that it does not know.
func (k *jtdKeys) anyTag(key, current string) string {
	tag, _ := k.members[k.find(key)].(string)
	return k.tag(key, current, tag)
}

func (k *jtdKeys) err() error {
	if len(k.problems) == 0 {
		return nil
	}
	return fmt.Errorf("%s", strings.Join(k.problems, "; "))
}

// part: jtdUnmarshalYAML, imports: fmt regexp

// jtdYAMLText takes any node, and keeps the text of a scalar.
type jtdYAMLText string

func (text *jtdYAMLText) UnmarshalYAML(unmarshal func(any) error) error {
	_ = unmarshal((*string)(text))
	return nil
}

// jtdUnmarshalYAML prepares v, and leaves it to yaml to decode its fields or its variant.
func jtdUnmarshalYAML(unmarshal func(any) error, v jtdPreparer, fields any) error {
	var texts map[string]*jtdYAMLText
	if unmarshal(&texts) != nil {
		return unmarshal(fields) // Its error names a better type.
	}
	k := jtdKeys{members: make(map[string]any, len(texts))}
	for key, text := range texts {
		if k.members[key] = nil; text != nil {
			k.members[key] = string(*text)
		}
	}
	if v.jtdPrepare(&k); k.err() != nil {
		// Without importing yaml, the line is to be had only from one of its errors.
		line := regexp.MustCompile(`line \d+: `).FindString(fmt.Sprint(unmarshal(new(bool))))
		return fmt.Errorf("yaml: %s%w", line, k.err())
	}
	if k.variant != nil {
		return unmarshal(k.variant)
	}
	return unmarshal(fields)
}

// part: jtdSetThroughJSON, imports: encoding/json

// jtdSetThroughJSON decodes what yaml or mapstructure has read, by the rules for JSON.
func jtdSetThroughJSON(v json.Unmarshaler, value any) error {
	data, err := json.Marshal(value)
	if err != nil {
		return err
	}
	return v.UnmarshalJSON(data)
}

// part: jtdMarshalYAML, imports: bytes encoding/json strconv

func jtdMarshalYAML(v json.Marshaler) (value any, err error) {
	data, err := v.MarshalJSON()
	if err == nil {
		parser := json.NewDecoder(bytes.NewReader(data))
		parser.UseNumber()
		err = parser.Decode(&value)
	}
	return jtdUseNumbers(value), err
}

// jtdUseNumbers replaces each json.Number, which yaml would write as a string.
func jtdUseNumbers(value any) any {
	switch v := value.(type) {
	case json.Number:
		if n, err := v.Int64(); err == nil {
			return n
		}
		if n, err := strconv.ParseUint(string(v), 10, 64); err == nil {
			return n
		}
		value, _ = v.Float64()
	case []any:
		for i, item := range v {
			v[i] = jtdUseNumbers(item)
		}
	case map[string]any:
		for key, item := range v {
			v[key] = jtdUseNumbers(item)
		}
	}
	return value
}

// part: jtdMapstructureHook, imports: encoding fmt reflect time

func jtdMapstructureHook(from, to reflect.Value) (any, error) {
	if !from.IsValid() {
		return nil, nil
	}
	value := from.Interface()
	if !to.CanAddr() || from.Type() == to.Type() {
		return value, nil
	}
	switch target := to.Addr().Interface().(type) {
	case *time.Duration:
		text, _ := value.(string)
		if d, err := time.ParseDuration(text); err == nil {
			return d, nil
		}
		return nil, jtdMismatch(`a duration such as "1h15m"`, value)
	case interface{ jtdSet(value any) error }:
		err := target.jtdSet(value)
		return to.Interface(), err
	case encoding.TextUnmarshaler:
		if text, ok := value.(string); ok {
			err := target.UnmarshalText([]byte(text))
			return to.Interface(), err
		}
	case jtdPreparer:
		if from.Kind() == reflect.Map {
			return jtdPrepareMap(from, target)
		}
	}
	// mapstructure would drop a fraction, and let a large number wrap around.
	if (to.CanInt() || to.CanUint()) && (from.CanInt() || from.CanUint() || from.CanFloat()) {
		held, isNegative := from.Convert(to.Type()), from.Convert(reflect.TypeOf(0.0)).Float() < 0
		if held.Convert(from.Type()).Interface() != value || isNegative != (held.CanInt() && held.Int() < 0) {
			return nil, jtdMismatch(fmt.Sprint("an integer that fits ", to.Type()), value)
		}
	}
	return value, nil
}

func jtdPrepareMap(from reflect.Value, v jtdPreparer) (any, error) {
	k := jtdKeys{members: make(map[string]any, from.Len()), ignoreCase: true}
	for entry := from.MapRange(); entry.Next(); {
		k.members[fmt.Sprint(entry.Key())] = entry.Value().Interface()
	}
	v.jtdPrepare(&k)
	if k.variantKey != "" {
		if _, ours := k.variant.(jtdPreparer); ours {
			delete(k.members, k.tagKey)
		}
		return map[string]any{k.variantKey: k.members}, k.err()
	}
	if variant, ok := k.variant.(jtdPreparer); ok {
		variant.jtdPrepare(&k)
	}
	return k.members, k.err()
}
