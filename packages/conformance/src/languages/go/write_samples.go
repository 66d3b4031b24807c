package main

import (
	"encoding/json"
	"math/rand"
	"os"
	"reflect"
	"time"
)

// Prints a Sample on each line: the zero value, and then random ones.
func main() {
	random := rand.New(rand.NewSource(1))
	for count := 0; count < 100; count++ {
		var sample Sample
		if count > 0 {
			fill(reflect.ValueOf(&sample).Elem(), random, 0)
		}
		if err := json.NewEncoder(os.Stdout).Encode(sample); err != nil {
			panic(err)
		}
	}
}

func fill(v reflect.Value, random *rand.Rand, depth int) {
	if depth > 8 || random.Intn(6) == 0 && depth > 1 {
		return
	}
	if v.CanSet() {
		if special, ok := specials[v.Type()]; ok {
			v.Set(reflect.ValueOf(special))
			return
		}
	} else if v.Kind() != reflect.Struct {
		return
	}
	next := func(inner reflect.Value) reflect.Value {
		fill(inner, random, depth+1)
		return inner
	}
	switch kind := v.Kind(); {
	case kind == reflect.Bool:
		v.SetBool(true)
	case kind == reflect.String:
		v.SetString("text")
	case v.CanInt():
		v.SetInt(int64(random.Uint64()))
	case v.CanUint():
		v.SetUint(random.Uint64())
	case v.CanFloat():
		v.SetFloat(random.NormFloat64())
	case kind == reflect.Pointer:
		v.Set(next(reflect.New(v.Type().Elem()).Elem()).Addr())
	case kind == reflect.Slice:
		v.Set(reflect.Append(v, next(reflect.New(v.Type().Elem()).Elem())))
	case kind == reflect.Map:
		v.Set(reflect.MakeMap(v.Type()))
		v.SetMapIndex(next(reflect.New(v.Type().Key()).Elem()), next(reflect.New(v.Type().Elem()).Elem()))
	case kind == reflect.Struct:
		for index := 0; index < v.NumField(); index++ {
			next(v.Field(index))
		}
	}
}

// The types that cannot hold just any content.
var specials = map[reflect.Type]any{
	reflect.TypeOf(High):              High,
	reflect.TypeOf(time.Time{}):       time.Unix(1e9, 5).In(time.FixedZone("", 3600)),
	reflect.TypeOf(json.Number("")):   json.Number("1.5"),
	reflect.TypeOf(json.RawMessage{}): json.RawMessage(`[{"a":1}]`),
}
