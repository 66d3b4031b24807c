package support

import (
	"encoding/json"
	"errors"
	"reflect"
	"strings"
)

// part: jtdSplit, imports: errors reflect strings

// jtdParts is a struct of the user's, taken apart.
type jtdParts struct {
	embedded []any           // pointers to the embedded structs
	own      []reflect.Value // the other fields
	plain    reflect.Value   // a copy of those, in a struct with no methods
	keys     map[string]bool // their keys in JSON
}

func jtdSplit(outer reflect.Value) (parts jtdParts, err error) {
	if outer.Kind() != reflect.Struct {
		return parts, errors.New("expected a struct that embeds another, found a " + outer.Kind().String())
	}
	var fields []reflect.StructField
	parts.keys = map[string]bool{}
	for i := 0; i < outer.NumField(); i++ {
		field := outer.Type().Field(i)
		key, _, _ := strings.Cut(field.Tag.Get("json"), ",")
		switch isEmbedded := field.Anonymous && key == ""; {
		case isEmbedded && (!field.IsExported() || field.Type.Kind() != reflect.Struct):
			return parts, errors.New("expected an exported struct, embedded by value, found " + field.Type.String())
		case isEmbedded:
			parts.embedded = append(parts.embedded, outer.Field(i).Addr().Interface())
		case field.IsExported() && field.Tag.Get("json") != "-":
			if key == "" {
				key = field.Name
			}
			parts.keys[key] = true
			parts.own = append(parts.own, outer.Field(i))
			fields = append(fields, reflect.StructField{Name: field.Name, Type: field.Type, Tag: field.Tag})
		}
	}
	parts.plain = reflect.New(reflect.StructOf(fields)).Elem()
	for i, field := range parts.own {
		parts.plain.Field(i).Set(field)
	}
	return parts, nil
}

// part: jtdUnmarshalEmbedding, imports: encoding/json reflect

func jtdUnmarshalEmbedding[T any](data []byte, v *T) error {
	decoded := *v
	parts, err := jtdSplit(reflect.ValueOf(&decoded).Elem())
	var members map[string]json.RawMessage
	if err == nil {
		err = jtdUnmarshal(data, &members, jtdMap(jtdCustom[json.RawMessage]))
	}
	if err != nil {
		return err
	}
	own := map[string]json.RawMessage{}
	for key := range parts.keys {
		if member, ok := members[key]; ok {
			own[key] = member
			delete(members, key)
		}
	}
	fill := func(target any, members map[string]json.RawMessage) {
		if data, _ := jtdMarshal(members, jtdWriteCustom[map[string]json.RawMessage]); err == nil {
			err = json.Unmarshal(data, target)
		}
	}
	for _, embedded := range parts.embedded {
		fill(embedded, members)
	}
	if fill(parts.plain.Addr().Interface(), own); err != nil {
		return err
	}
	for i, field := range parts.own {
		field.Set(parts.plain.Field(i))
	}
	*v = decoded
	return nil
}

// part: jtdMarshalEmbedding, imports: encoding/json reflect

func jtdMarshalEmbedding[T any](v T) ([]byte, error) {
	parts, err := jtdSplit(reflect.ValueOf(&v).Elem())
	if err != nil {
		return nil, err
	}
	members := map[string]json.RawMessage{}
	add := func(source any) {
		var data []byte
		if err == nil {
			data, err = jtdMarshal(source, jtdWriteCustom[any])
		}
		if err == nil {
			err = json.Unmarshal(data, &members)
		}
	}
	for _, embedded := range parts.embedded {
		add(embedded)
	}
	for key := range parts.keys {
		delete(members, key) // As in encoding/json, an outer field hides an embedded one.
	}
	if add(parts.plain.Addr().Interface()); err != nil {
		return nil, err
	}
	return jtdMarshal(members, jtdWriteCustom[map[string]json.RawMessage])
}
