package usage

import (
	"encoding/json"
	"errors"
	"reflect"
	"runtime"
	"strings"
	"testing"
	"time"
)

const required = `"grid":[],"owner":{},"role":"ADMIN","tags":[],"user_id":0`

func expectJSON(t *testing.T, v any, want string) {
	t.Helper()
	if data, err := json.Marshal(v); err != nil || string(data) != want {
		t.Errorf("got %s, %v\nwant %s", data, err, want)
	}
}

func decode[T any](t *testing.T, text string) (v T) {
	t.Helper()
	if err := json.Unmarshal([]byte(text), &v); err != nil {
		t.Fatal(err)
	}
	return v
}

func expectError[T any](t *testing.T, text, want string) {
	t.Helper()
	if err := json.Unmarshal([]byte(text), new(T)); err == nil || err.Error() != want {
		t.Errorf("got %v\nwant %s", err, want)
	}
}

func TestOriginalInterface(t *testing.T) {
	var id uint32 = 7
	var tag string = "USER_CREATED"
	seen := time.Date(2020, 1, 2, 3, 4, 5, 0, time.UTC)
	root := Root{
		UserID: id,
		Role:   RootRoleGuest,
		Tags:   []string{"a"},
		Owner:  Owner{Pet: &Pet{Owner: Owner{}}},
		Seen:   &seen,
		Event:  &Event{EventType: tag, UserCreated: EventUserCreated{URL: "u"}},
	}
	expectJSON(t, root, `{"grid":[],"owner":{"pet":{"owner":{}}},"role":"guest","tags":["a"],"user_id":7,`+
		`"event":{"event_type":"USER_CREATED","url":"u"},"seen":"2020-01-02T03:04:05Z"}`)
}

func TestBuildingByHand(t *testing.T) {
	nick := "n"
	role := RootRoleAdmin
	expectJSON(t, Root{Role: role}, `{`+required+`}`)
	expectJSON(t, Root{Role: role, NickIsNull: true}, `{`+required+`,"nick":null}`)
	expectJSON(t, Root{Role: role, Nick: &nick, NickIsNull: true}, `{`+required+`,"nick":"n"}`)
	expectJSON(t, Root{Role: role, Scores: []float64{}}, `{`+required+`,"scores":[]}`)
	expectJSON(t, Root{Role: role, Grid: []map[string][]uint8{nil, {"a": nil, "b": {1}}}},
		`{`+strings.Replace(required, "[]", `[{},{"a":[],"b":[1]}]`, 1)+`}`)
	expectJSON(t, Pet{AdditionalProperties: map[string]any{"owner": 1, "age": 2}}, `{"owner":{},"age":2}`)
	if _, err := json.Marshal(Event{}); err == nil {
		t.Error("wrote a union without a tag")
	}
}

func TestDecodingReplacesTheWholeValueOrNothing(t *testing.T) {
	root := decode[Root](t, `{`+required+`,"nick":null}`)
	if json.Unmarshal([]byte(`{`+required+`,"user_id":1,"nick":1}`), &root) == nil {
		t.Error("took a number for a string")
	}
	expectJSON(t, root, `{`+required+`,"nick":null}`)
	if err := json.Unmarshal([]byte(`{`+required+`}`), &root); err != nil {
		t.Error(err)
	}
	expectJSON(t, root, `{`+required+`}`)
}

func TestErrorsNameTheWholePath(t *testing.T) {
	expectError[Root](t, `{"grid":[{"a/b~":[0,null]}]}`,
		`at "/grid/0/a~1b~0/1": expected an integer that fits uint8, found null`)
	expectError[Owner](t, `{"pet":{"Owner":{}}}`, `at "/pet/owner": expected a value, found no such key`)
	expectError[Event](t, `{"event_type":"x"}`, `at "/event_type": expected one of ["USER_CREATED"], found "x"`)
	if UnmarshalID([]byte("1 2"), new(ID)) == nil {
		t.Error("took two values for one")
	}
}

func TestErrorsGiveThePathAsData(t *testing.T) {
	var placed interface{ Path() []string }
	err := json.Unmarshal([]byte(`{"grid":[{"a/b":[true]}]}`), new(Root))
	if !errors.As(err, &placed) || !reflect.DeepEqual(placed.Path(), []string{"grid", "0", "a/b", "0"}) {
		t.Error(err)
	}
}

func TestOnlyTheLastValueOfARepeatedKeyCounts(t *testing.T) {
	text := `{"total":"x","counts":{"a":"x","a":1},"\u0074otal":2}`
	expectJSON(t, decode[Widened](t, text), `{"counts":{"a":1},"total":2}`)
	expectError[Widened](t, `{"counts":{"a":1,"a":"x"}}`, `at "/counts/a": expected an integer that fits int64, found "x"`)
}

func TestOmitEmptyByField(t *testing.T) {
	expectJSON(t, Omitting{Items: []string{}}, `{"byTag":null,"list":[],"note":null,"size":0}`)
	text := `{"count":1,"byTag":"a","items":["b"],"list":["c"],"note":"d","size":2,"unset":""}`
	expectJSON(t, decode[Omitting](t, text), text)
}

type Priced struct {
	Pet
	Price int `json:"price"`
}

func (p *Priced) UnmarshalJSON(data []byte) error { return UnmarshalEmbedding(data, p) }
func (p Priced) MarshalJSON() ([]byte, error)     { return MarshalEmbedding(p) }

func TestEmbedding(t *testing.T) {
	text := `{"age":2,"owner":{},"price":5}`
	priced := decode[Priced](t, text)
	if priced.Price != 5 || len(priced.AdditionalProperties) != 1 {
		t.Errorf("got %+v", priced)
	}
	expectJSON(t, priced, text)
	expectError[Priced](t, `{"price":5}`, `at "/owner": expected a value, found no such key`)
	if _, err := MarshalEmbedding(struct{ *Pet }{}); err == nil {
		t.Error("took an embedded pointer")
	}

	type PetFields Pet
	type Tagged struct {
		PetFields
		Price int `json:"price"`
	}
	expectJSON(t, decode[Tagged](t, text), `{"owner":{},"price":5}`)
}

func TestEncodingCallsOwnMethodsAndRefusesCycles(t *testing.T) {
	expectJSON(t, Points{{X: 7}}, `[7]`)
	pet := &Pet{}
	pet.Owner.Pet = pet
	if _, err := pet.MarshalJSON(); err == nil {
		t.Error("wrote a cycle")
	}
}

// A copy at each level would show in the bytes allocated, which unlike time are repeatable.
func TestWorkIsLinearInDepth(t *testing.T) {
	allocated := func(depth int) uint64 {
		text := strings.Repeat(`{"next":[`, depth) + strings.Repeat(`],"t":"link"}`, depth)
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		if data, err := json.Marshal(decode[Chain](t, text)); err != nil || len(data) != len(text) {
			t.Fatal(err)
		}
		runtime.ReadMemStats(&after)
		return after.TotalAlloc - before.TotalAlloc
	}
	if shallow, deep := allocated(400), allocated(4000); deep > 30*shallow {
		t.Errorf("ten times the depth took %d bytes, against %d", deep, shallow)
	}
}

func TestNumbersOfNoTypeKeepTheirDigits(t *testing.T) {
	text := `{"owner":{},"a":0.30000000000000004,"b":[9007199254740993,1e400],"c":2}`
	pet := decode[Pet](t, text)
	expectJSON(t, pet, text)
	if pet.AdditionalProperties["a"] != 0.30000000000000004 || pet.AdditionalProperties["c"] != 2.0 {
		t.Errorf("got %#v, want float64s", pet.AdditionalProperties)
	}
}

func TestGoTypeWidensIntegers(t *testing.T) {
	for _, rest := range []string{``, `,"spare":0`, `,"limit":null`, `,"limit":0,"spare":1`} {
		text := `{"counts":{"a":4294967296},"total":9007199254740993` + rest + `}`
		expectJSON(t, decode[Widened](t, text), text)
	}
	expectJSON(t, decode[Widened](t, `{"counts":{"a":1.0},"total":2e1}`), `{"counts":{"a":1},"total":20}`)
	expectJSON(t, Widened{Spare: int64(3)}, `{"counts":{},"total":0,"spare":3}`)
	expectError[Widened](t, `{"counts":{},"total":null}`, `at "/total": expected an integer that fits int64, found null`)
}

func TestOwnTypes(t *testing.T) {
	for _, text := range []string{
		`{}`,
		`{"raw":null}`,
		`{"bytes":"AAE=","huge":{"a":123456789012345678901234567890},"levels":[1],"raw":[1.0],"wait":5}`,
		`{"shape":{"kind":"circle","r":1}}`,
		`{"shape":{"kind":"dot"}}`,
	} {
		expectJSON(t, decode[Custom](t, text), text)
	}
	expectJSON(t, Shape{Kind: ShapeKindCircle, Circle: Circle{R: 2}}, `{"kind":"circle","r":2}`)
	expectError[Custom](t, `{"levels":["x"]}`,
		`at "/levels/0": json: cannot unmarshal string into Go value of type usage.Level`)
}
