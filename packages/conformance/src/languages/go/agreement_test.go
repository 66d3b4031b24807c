// These tests hold the generated scanner and writer to encoding/json.
package usage

import (
	"encoding/json"
	"fmt"
	"math"
	"math/rand"
	"reflect"
	"strings"
	"testing"
)

var stringPieces = []string{
	"a", "eight ch", " ", "!#", "]", "é", "😀", "\x7f", "\xff", "\xe2\x80", "\u2028", "\x00", "\x1f", "\n", "\t",
	`"`, `\`, `\"`, `\\`, `\/`, `\b`, `\n`, `\u00e9`, `\ud83d`, `\ude00`, `\u12`, `\u+123`, `\x`,
}

var jsonPieces = []string{
	"{", "}", "[", "]", ",", ":", " ", "\r\n", "\v", `"a"`, `"a":`, `{"":`, `"`,
	"null", "true", "false", "nul", "0", "1", "-", "+", ".", "e", "E-",
}

func joined(random *rand.Rand, pieces []string) string {
	var text strings.Builder
	for n := random.Intn(8); n > 0; n-- {
		text.WriteString(pieces[random.Intn(len(pieces))])
	}
	return text.String()
}

func TestReadingAgreesWithEncodingJSON(t *testing.T) {
	random, valid := rand.New(rand.NewSource(8927)), 0
	for i := 0; i < 50000; i++ {
		text := joined(random, jsonPieces)
		if i%2 == 0 {
			text = `{"` + joined(random, stringPieces) + `":["` + joined(random, stringPieces) + `"]}`
		}
		var ours, theirs any
		ourErr, theirErr := UnmarshalAnything([]byte(text), &ours), json.Unmarshal([]byte(text), &theirs)
		if _, isBeyondFloats := theirErr.(*json.UnmarshalTypeError); isBeyondFloats {
			continue
		}
		if fmt.Sprint(ourErr) != fmt.Sprint(theirErr) || !reflect.DeepEqual(ours, theirs) {
			t.Fatalf("%q: got %#v, %v; want %#v, %v", text, ours, ourErr, theirs, theirErr)
		}
		if ourErr == nil {
			valid++
		}
	}
	if valid < 2000 {
		t.Errorf("only %d texts were valid", valid)
	}
}

func TestWritingAgreesWithEncodingJSON(t *testing.T) {
	random := rand.New(rand.NewSource(8927))
	for i := 0; i < 10000; i++ {
		number := random.NormFloat64() * math.Pow10(random.Intn(60)-30)
		value := map[string]any{joined(random, stringPieces): []any{joined(random, stringPieces), number}}
		theirs, _ := json.Marshal(value)
		expectJSON(t, Pet{AdditionalProperties: map[string]any{"v": value}}, `{"owner":{},"v":`+string(theirs)+`}`)
	}
}
