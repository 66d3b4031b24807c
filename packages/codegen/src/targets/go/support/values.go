package support

import (
	"encoding/json"
	"fmt"
	"math/big"
	"reflect"
	"regexp"
	"sort"
	"strconv"
	"time"
)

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

func jtdSortedKeys[T any](members map[string]T) []string {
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

// part: jtdSecret

func jtdSecret[T ~string](value any) (T, error) {
	text, err := jtdString(value)
	return T(text), err
}

// part: jtdDuration, imports: time

func jtdDuration(value any) (time.Duration, error) {
	text, _ := value.(string)
	if d, err := time.ParseDuration(text); err == nil {
		return d, nil
	}
	return 0, jtdMismatch(`a duration such as "1h15m"`, value)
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
