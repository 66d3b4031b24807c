package support

import (
	"errors"
	"fmt"
)

// part: jtdReader

// jtdReader finds the members of an object by their keys, and keeps the first error.
type jtdReader struct {
	object jtdValue
	byHash [64]int // the last key with each hash
	err    error
}

func jtdHash(length int, first, middle byte) int {
	return (length*11 + int(first)*5 + int(middle)) & 63
}

func (r *jtdReader) index(object jtdValue, declared []string) {
	if r.object = object; object.kind() != '{' {
		r.err = jtdExpected("an object", object)
		return
	}
	data, tokens := object.doc.data, object.doc.tokens
	for at, end := object.at+1, object.token().next; at < end; at = tokens[at+1].next {
		key, last := &tokens[at], &r.byHash[0]
		text := data[key.start+1 : key.end-1]
		if !key.isPlain {
			text = jtdValue{object.doc, at}.text()
		}
		if len(text) > 0 {
			last = &r.byHash[jtdHash(len(text), text[0], text[len(text)/2])]
		}
		key.isRead, key.sameHash, *last = false, *last, at
	}
	for _, key := range declared {
		r.find(key)
	}
}

// find returns the last value of a key, and marks the key as read.
func (r *jtdReader) find(name string) (value jtdValue, ok bool) {
	doc, at := r.object.doc, r.byHash[0]
	if name != "" {
		at = r.byHash[jtdHash(len(name), name[0], name[len(name)/2])]
	}
	for ; at > 0; at = doc.tokens[at].sameHash {
		key := &doc.tokens[at]
		text := doc.data[key.start+1 : key.end-1]
		if !key.isPlain {
			text = jtdValue{doc, at}.text()
		}
		if string(text) == name {
			if key.isRead = true; !ok {
				value, ok = jtdValue{doc, at + 1}, true
			}
		}
	}
	return value, ok
}

// part: jtdReadObject

func jtdReadObject(value jtdValue, declared ...string) *jtdReader {
	r := new(jtdReader)
	r.index(value, declared)
	return r
}

// part: jtdRequired, imports: errors

func jtdRequired[T any](r *jtdReader, key string, decode func(jtdValue) (T, error)) (v T) {
	if r.err != nil {
		return v
	}
	var err error
	if value, ok := r.find(key); !ok {
		r.err = jtdAt(errors.New("expected a value, found no such key"), key)
	} else if v, err = decode(value); err != nil {
		r.err = jtdAt(err, key)
	}
	return v
}

// part: jtdOptional

func jtdOptional[T any](r *jtdReader, key string, decode func(jtdValue) (T, error)) (v T) {
	if value, ok := r.find(key); ok && r.err == nil {
		var err error
		if v, err = decode(value); err != nil {
			r.err = jtdAt(err, key)
		}
	}
	return v
}

// part: jtdDefaulted

// jtdDefaulted decodes the JSON of a default where the key is absent.
func jtdDefaulted[T any](r *jtdReader, key, fallback string, decode func(jtdValue) (T, error)) (v T) {
	if r.err != nil || jtdHas(r, key) {
		return jtdOptional(r, key, decode)
	}
	if err := jtdUnmarshal([]byte(fallback), &v, decode); err != nil {
		r.err = jtdAt(err, key)
	}
	return v
}

// part: jtdHas

func jtdHas(r *jtdReader, key string) bool {
	_, ok := r.find(key)
	return ok
}

// part: jtdIsNull

func jtdIsNull(r *jtdReader, key string) bool {
	value, ok := r.find(key)
	return ok && value.kind() == 'n'
}

// part: jtdEachUndeclared

// jtdEachUndeclared visits the members that no field has read.
func jtdEachUndeclared(r *jtdReader, visit func(key, value jtdValue)) {
	for key := r.object.first(); r.err == nil && r.object.holds(key); key = key.next().next() {
		if !key.token().isRead {
			visit(key, key.next())
		}
	}
}

// part: jtdRejectUndeclared, imports: errors

func jtdRejectUndeclared(r *jtdReader) error {
	jtdEachUndeclared(r, func(key, _ jtdValue) {
		r.err = jtdAt(errors.New("expected only declared keys, found this one"), string(key.text()))
	})
	return r.err
}

// part: jtdKeepUndeclared

func jtdKeepUndeclared(r *jtdReader) (members map[string]any) {
	jtdEachUndeclared(r, func(key, value jtdValue) {
		if members == nil {
			members = map[string]any{}
		}
		members[string(key.text())], _ = jtdAny(value)
	})
	return members
}

// part: jtdTag

func jtdTag(value jtdValue, key string, tags ...string) (string, error) {
	r := jtdReadObject(value)
	tag := jtdRequired(r, key, func(value jtdValue) (string, error) {
		return jtdEnum(value, tags...)
	})
	return tag, r.err
}

// part: jtdAnyTag

func jtdAnyTag(value jtdValue, key string) (string, error) {
	r := jtdReadObject(value)
	tag := jtdRequired(r, key, jtdString)
	return tag, r.err
}

// part: jtdEnum, imports: fmt

func jtdEnum[T ~string](value jtdValue, choices ...T) (T, error) {
	if value.kind() == '"' {
		text := value.text()
		for _, choice := range choices {
			if string(text) == string(choice) {
				return choice, nil
			}
		}
	}
	// The copy keeps choices off the heap where there is no error.
	return "", jtdExpected(fmt.Sprintf("one of %q", append([]T{}, choices...)), value)
}
