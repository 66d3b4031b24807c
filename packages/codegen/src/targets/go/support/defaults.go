package support

import (
	"encoding/json"
	"fmt"
)

// part: jtdPointerTo

func jtdPointerTo[T any](v T) *T {
	return &v
}

// part: jtdOrZero

func jtdOrZero[T any](pointer *T) (v T) {
	if pointer == nil {
		return v
	}
	return *pointer
}

// part: jtdMerged

// jtdMerged adds to later the members of earlier that it lacks.
func jtdMerged(earlier, later map[string]any) map[string]any {
	if later == nil {
		return earlier
	}
	for key, value := range earlier {
		if _, ok := later[key]; !ok {
			later[key] = value
		}
	}
	return later
}

// part: jtdStartFrom

// jtdStartFrom gives its defaults to a struct that is still zero, such as a new item of a list.
func jtdStartFrom[T any](v *T, defaults func() T) {
	if jtdIsZero(*v) {
		*v = defaults()
	}
}

// part: jtdCustomDefault, imports: encoding/json fmt

// jtdCustomDefault reads the default of a goType. Only that type can tell whether it is right.
func jtdCustomDefault[T any](text string) (v T) {
	if err := json.Unmarshal([]byte(text), &v); err != nil {
		panic(fmt.Sprintf("the schema's default %s is not a %T: %v", text, v, err))
	}
	return v
}
