package support

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math/big"
	"reflect"
	"strconv"
	"time"
)

// part: jtdNullable

func jtdNullable[T any](decode func(jtdValue) (T, error)) func(jtdValue) (T, error) {
	return func(value jtdValue) (null T, err error) {
		if value.kind() == 'n' {
			return null, nil
		}
		return decode(value)
	}
}

// part: jtdPointer

func jtdPointer[T any](decode func(jtdValue) (T, error)) func(jtdValue) (*T, error) {
	return func(value jtdValue) (*T, error) {
		v, err := decode(value)
		return &v, err
	}
}

// part: jtdList, imports: strconv

func jtdList[T any](decode func(jtdValue) (T, error)) func(jtdValue) ([]T, error) {
	return func(value jtdValue) ([]T, error) {
		return jtdReadList(value, decode)
	}
}

func jtdReadList[T any](value jtdValue, decode func(jtdValue) (T, error)) (list []T, err error) {
	if value.kind() != '[' {
		return nil, jtdExpected("an array", value)
	}
	list = make([]T, jtdSize(value))
	for i, item := 0, value.first(); i < len(list); i, item = i+1, item.next() {
		if list[i], err = decode(item); err != nil {
			return nil, jtdAt(err, strconv.Itoa(i))
		}
	}
	return list, nil
}

// part: jtdMap

func jtdMap[T any](decode func(jtdValue) (T, error)) func(jtdValue) (map[string]T, error) {
	return func(value jtdValue) (map[string]T, error) {
		return jtdReadMap(value, decode)
	}
}

func jtdReadMap[T any](value jtdValue, decode func(jtdValue) (T, error)) (items map[string]T, err error) {
	if value.kind() != '{' {
		return nil, jtdExpected("an object", value)
	}
	items = map[string]T{}
	var last map[string]jtdValue
	for key := value.first(); value.holds(key); key = key.next().next() {
		name := string(key.text())
		if items[name], err = decode(key.next()); err == nil {
			continue
		}
		// Only the last value of a repeated key counts.
		if last == nil {
			last = jtdMembers(value)
		}
		if last[name] == key.next() {
			return nil, jtdAt(err, name)
		}
	}
	return items, nil
}

// part: jtdBoolean

func jtdBoolean(value jtdValue) (bool, error) {
	if kind := value.kind(); kind == 't' || kind == 'f' {
		return kind == 't', nil
	}
	return false, jtdExpected("a boolean", value)
}

// part: jtdString

func jtdString(value jtdValue) (string, error) {
	if value.kind() == '"' {
		return string(value.text()), nil
	}
	return "", jtdExpected("a string", value)
}

// part: jtdStringAs

func jtdStringAs[T ~string](value jtdValue) (T, error) {
	text, err := jtdString(value)
	return T(text), err
}

// part: jtdDuration, imports: time

func jtdDuration(value jtdValue) (time.Duration, error) {
	text, _ := jtdString(value)
	if d, err := time.ParseDuration(text); err == nil {
		return d, nil
	}
	return 0, jtdExpected(`a duration such as "1h15m"`, value)
}

// part: jtdShortInteger

// jtdShortInteger reads the commonest kind of number, plain digits, faster than strconv does.
func jtdShortInteger(value jtdValue) (n int64, ok bool) {
	digits := value.raw()
	for _, c := range digits {
		if c-'0' > 9 {
			return 0, false
		}
		n = n*10 + int64(c-'0')
	}
	return n, len(digits) <= 18
}

// part: jtdFloat, imports: fmt reflect strconv

func jtdFloat[T float32 | float64](value jtdValue) (v T, err error) {
	if n, ok := jtdShortInteger(value); ok {
		return T(n), nil
	}
	if f, err := strconv.ParseFloat(jtdNumberText(value), reflect.TypeOf(v).Bits()); err == nil {
		return T(f), nil
	}
	return 0, jtdExpected(fmt.Sprintf("a number that fits %T", v), value)
}

// part: jtdInteger, imports: fmt strconv

// jtdInteger takes a whole number however it is spelt: 2, 2.0 or 2e0.
func jtdInteger[T int8 | uint8 | int16 | uint16 | int32 | uint32](value jtdValue) (v T, err error) {
	if n, ok := jtdShortInteger(value); ok && int64(T(n)) == n {
		return T(n), nil
	}
	if f, err := strconv.ParseFloat(jtdNumberText(value), 64); err == nil && float64(T(f)) == f {
		return T(f), nil
	}
	return 0, jtdExpected(fmt.Sprintf("an integer that fits %T", v), value)
}

// part: jtdWideInteger, imports: fmt math/big strconv

// jtdWideInteger takes a whole number however it is spelt, with more digits than a float64 has.
func jtdWideInteger[T int | uint | int64 | uint64](value jtdValue) (v T, err error) {
	number := jtdNumberText(value)
	if n, err := strconv.ParseInt(number, 10, 64); err == nil && int64(T(n)) == n && (T(n) < 0) == (n < 0) {
		return T(n), nil
	}
	if len(number) > 1000 {
		number = "" // Parsing takes quadratic time.
	}
	f, _, err := big.ParseFloat(number, 10, 128, big.ToNearestEven)
	if err == nil && f.IsInt() {
		if n, accuracy := f.Uint64(); accuracy == big.Exact && T(n) >= 0 && uint64(T(n)) == n {
			return T(n), nil
		}
		if n, accuracy := f.Int64(); accuracy == big.Exact && T(n) < 0 && int64(T(n)) == n {
			return T(n), nil
		}
	}
	return 0, jtdExpected(fmt.Sprintf("an integer that fits %T", v), value)
}

// part: jtdQuotedInteger, imports: fmt strconv

func jtdQuotedInteger[T int64 | uint64](value jtdValue) (v T, err error) {
	text, _ := jtdString(value)
	if n, err := strconv.ParseInt(text, 10, 64); err == nil {
		v = T(n)
	} else if n, err := strconv.ParseUint(text, 10, 64); err == nil {
		v = T(n)
	}
	if jtdDigits(v) == text {
		return v, nil
	}
	return 0, jtdExpected(fmt.Sprintf("a string of digits that fits %T", v), value)
}

// part: jtdDigits, imports: strconv

func jtdDigits[T int64 | uint64](n T) string {
	if n < 0 {
		return strconv.FormatInt(int64(n), 10)
	}
	return strconv.FormatUint(uint64(n), 10)
}

// part: jtdTimestamp, imports: time

// jtdTimestamp reads a leap second as second 59.
func jtdTimestamp(value jtdValue) (time.Time, error) {
	// time.Parse alone takes an hour of one digit, a decimal comma and an offset out of range.
	if text, _ := jtdString(value); len(text) >= 20 && text[13] == ':' && text[19] != ',' {
		zone := text[len(text)-5:]
		zoneFits := zone[4] == 'Z' || zone >= "00" && zone < "24" && zone[3:] >= "00" && zone[3:] < "60"
		leap := text[17:19] == "60"
		if leap {
			text = text[:17] + "59" + text[19:]
		}
		t, err := time.Parse(time.RFC3339, text)
		if err == nil && zoneFits && (!leap || t.UTC().Format("15:04") == "23:59") {
			return t, nil
		}
	}
	return time.Time{}, jtdExpected("an RFC 3339 timestamp", value)
}

// part: jtdAny, imports: encoding/json strconv

// jtdAny reads a number as a float64, or as a json.Number where that would lose digits.
func jtdAny(value jtdValue) (any, error) {
	switch value.kind() {
	case 'n':
		return nil, nil
	case 't', 'f':
		return value.kind() == 't', nil
	case '"':
		return string(value.text()), nil
	case '[':
		return jtdList(jtdAny)(value)
	case '{':
		return jtdMap(jtdAny)(value)
	}
	number := string(value.raw())
	f, err := strconv.ParseFloat(number, 64)
	if err == nil && len(number) <= 15 {
		return f, nil
	}
	if text, err := json.Marshal(f); err == nil && string(text) == number {
		return f, nil
	}
	return json.Number(number), nil
}

// part: jtdCustom, imports: encoding/json

// jtdCustom leaves a type that the schema names in goType to encoding/json.
func jtdCustom[T any](value jtdValue) (v T, err error) {
	err = json.Unmarshal(value.raw(), &v)
	return v, err
}

// part: jtdChecked

func jtdChecked[T any](decode func(jtdValue) (T, error), check func(jtdValue, T) error) func(jtdValue) (T, error) {
	return func(value jtdValue) (T, error) {
		v, err := decode(value)
		if err == nil {
			err = check(value, v)
		}
		return v, err
	}
}

// part: jtdUnrounded, imports: strconv

// jtdUnrounded is a number as it was before it became a float32.
func jtdUnrounded(value jtdValue) float64 {
	f, _ := strconv.ParseFloat(jtdNumberText(value), 64)
	return f
}

// part: jtdMilliseconds, imports: time

// jtdMilliseconds counts a leap second as the last millisecond before it.
func jtdMilliseconds(value jtdValue, t time.Time) int64 {
	if string(value.text()[17:19]) == "60" {
		return t.Unix()*1000 + 999
	}
	return t.UnixMilli()
}

// part: jtdUnique, imports: bytes fmt strconv

// jtdUnique checks that no two items of an array are equal as JSON.
func jtdUnique(array jtdValue) error {
	seen := map[int]int{}
	for i, item := 0, array.first(); array.holds(item); i, item = i+1, item.next() {
		id := jtdIdentify(item)
		if first, ok := seen[id]; ok {
			return fmt.Errorf("expected unique elements, found item %d again as item %d", first, i)
		}
		seen[id] = i
	}
	return nil
}

// jtdIdentify gives equal values the same number. It looks at each value once, however deep.
func jtdIdentify(value jtdValue) int {
	if value.doc.ids == nil {
		value.doc.ids = map[any]int{}
	}
	ids := value.doc.ids
	if id, ok := ids[value]; ok {
		return id
	}
	content := []byte{value.kind()}
	switch value.kind() {
	case 'n', 't', 'f':
	case '"':
		content = append(content, value.text()...)
	case '[':
		for item := value.first(); value.holds(item); item = item.next() {
			content = fmt.Appendf(content, "%d,", jtdIdentify(item))
		}
	case '{':
		members := jtdMembers(value)
		for _, key := range jtdSortedKeys(members) {
			content = fmt.Appendf(content, "%q%d", key, jtdIdentify(members[key]))
		}
	default:
		// A 64-bit integer has more digits than a float64.
		content = value.raw()
		if _, err := strconv.ParseUint(string(bytes.TrimPrefix(content, []byte("-"))), 10, 64); err != nil || len(content) < 16 {
			content = strconv.AppendFloat(nil, jtdUnrounded(value)+0, 'f', -1, 64) // The sum has no negative zero.
		}
	}
	if _, ok := ids[string(content)]; !ok {
		ids[string(content)] = value.at
	}
	ids[value] = ids[string(content)]
	return ids[value]
}
