// Package support holds the helpers of generated Go. An output gets only the parts that it uses.
package support

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"math/bits"
	"strconv"
	"sync"
	"unicode/utf16"
	"unicode/utf8"
)

// part: jtdUnmarshal, imports: encoding/json sync

var jtdDocuments = sync.Pool{New: func() any {
	return new(jtdDocument)
}}

// jtdUnmarshal finds the tokens of data once, and decodes from them. On an error, v stays as it was.
func jtdUnmarshal[T any](data []byte, v *T, decode func(jtdValue) (T, error)) error {
	doc := jtdDocuments.Get().(*jtdDocument)
	doc.data = data
	defer func() {
		*doc = jtdDocument{tokens: doc.tokens[:0]}
		jtdDocuments.Put(doc)
	}()
	isValue := doc.scanValue(0)
	if doc.skipSpace(); !isValue || doc.pos < len(data) {
		return json.Unmarshal(data, new(any)) // It words the syntax error.
	}
	decoded, err := decode(jtdValue{doc, 0})
	if err != nil {
		return jtdAt(err)
	}
	*v = decoded
	return nil
}

// part: jtdDocument, imports: encoding/binary math/bits

// jtdDocument is a JSON text, and where each of its keys and values lies.
type jtdDocument struct {
	data   []byte
	pos    int
	tokens []jtdToken
	costs  map[[2]int]float64 // of untagged unions, by rule and token
	ids    map[any]int        // of the items that must be unique
}

type jtdToken struct {
	start, end int  // in the text
	next       int  // the token after all that this one holds
	sameHash   int  // of a key: an earlier key of its object with the same hash
	isRead     bool // of a key: a field has taken it
	isPlain    bool // of a string: it is ASCII, with no escape
}

// scanValue records a value and all that it holds, and reports whether that is well-formed.
func (d *jtdDocument) scanValue(depth int) (ok bool) {
	if d.skipSpace(); d.take('"') {
		return d.scanString()
	}
	at := len(d.tokens)
	d.tokens = append(d.tokens, jtdToken{start: d.pos})
	switch {
	case d.take('{'):
		ok = d.scanItems('}', depth+1)
	case d.take('['):
		ok = d.scanItems(']', depth+1)
	default:
		ok = d.takeWord("null") || d.takeWord("false") || d.takeWord("true") || d.scanNumber()
	}
	d.tokens[at].end, d.tokens[at].next = d.pos, len(d.tokens)
	return ok
}

func (d *jtdDocument) scanItems(closer byte, depth int) bool {
	const maxDepth = 10000 // as in encoding/json
	if depth > maxDepth || d.takeMark(closer) {
		return depth <= maxDepth
	}
	for {
		if closer == '}' && !(d.takeMark('"') && d.scanString() && d.takeMark(':')) {
			return false
		}
		if !d.scanValue(depth) {
			return false
		}
		if !d.takeMark(',') {
			return d.take(closer)
		}
	}
}

// scanString starts after the opening quote.
func (d *jtdDocument) scanString() bool {
	data, isPlain, seen := d.data, true, uint64(0)
	for i := d.pos; i < len(data); {
		if i+8 <= len(data) {
			word := binary.LittleEndian.Uint64(data[i : i+8])
			special := jtdSpecialBytes(word)
			if special == 0 {
				seen, i = seen|word, i+8
				continue
			}
			seen, i = seen|word&(special^(special-1)), i+bits.TrailingZeros64(special)/8
		}
		switch c := data[i]; {
		case c == '"':
			d.tokens = append(d.tokens, jtdToken{})
			token := &d.tokens[len(d.tokens)-1]
			token.start, token.end, token.next, d.pos = d.pos-1, i+1, len(d.tokens), i+1
			token.isPlain = isPlain && seen&jtdHighBits == 0
			return true
		case c == '\\':
			_, size := jtdEscaped(data[i:])
			if isPlain, i = false, i+size; size == 0 {
				return false
			}
		case c < ' ':
			return false
		default:
			seen, i = seen|uint64(c), i+1
		}
	}
	return false
}

func (d *jtdDocument) scanNumber() bool {
	d.take('-')
	if !d.take('0') && !d.takeDigits() || d.take('.') && !d.takeDigits() {
		return false
	}
	if d.take('e') || d.take('E') {
		_ = d.take('+') || d.take('-')
		return d.takeDigits()
	}
	return true
}

func (d *jtdDocument) take(c byte) bool {
	if d.pos < len(d.data) && d.data[d.pos] == c {
		d.pos++
		return true
	}
	return false
}

// takeMark takes a byte that white space may precede.
func (d *jtdDocument) takeMark(c byte) bool {
	d.skipSpace()
	return d.take(c)
}

func (d *jtdDocument) takeWord(word string) bool {
	if end := d.pos + len(word); end <= len(d.data) && string(d.data[d.pos:end]) == word {
		d.pos = end
		return true
	}
	return false
}

func (d *jtdDocument) takeDigits() bool {
	start := d.pos
	for d.pos < len(d.data) && d.data[d.pos]-'0' < 10 {
		d.pos++
	}
	return d.pos > start
}

func (d *jtdDocument) skipSpace() {
	const spaces uint64 = 1<<' ' | 1<<'\n' | 1<<'\t' | 1<<'\r'
	for d.pos < len(d.data) && spaces>>d.data[d.pos]&1 != 0 {
		d.pos++
	}
}

// part: jtdSpecialBytes

const jtdHighBits = 0x8080808080808080

// jtdSpecialBytes tests eight bytes at once. The lowest bit that it sets is in the first byte that
// is a quote, a backslash or a control character.
func jtdSpecialBytes(word uint64) uint64 {
	const each = 0x0101010101010101
	return (((word ^ each*'"') - each) | ((word ^ each*'\\') - each) | (word - each*' ')) &^ word & jtdHighBits
}

// part: jtdEscaped, imports: bytes strconv unicode/utf16 unicode/utf8

// jtdEscaped reads the escape that text starts with. Its size is 0 if there is none.
func jtdEscaped(text []byte) (r rune, size int) {
	unit := func(at int) rune {
		if len(text) >= at+6 && text[at] == '\\' && text[at+1] == 'u' {
			if n, err := strconv.ParseUint(string(text[at+2:at+6]), 16, 16); err == nil {
				return rune(n)
			}
		}
		return -1
	}
	if r = unit(0); utf16.IsSurrogate(r) {
		if r = utf16.DecodeRune(r, unit(6)); r != utf8.RuneError {
			return r, 12
		}
	}
	if r >= 0 {
		return r, 6
	}
	if len(text) > 1 {
		if i := bytes.IndexByte([]byte(`"\/bfnrt`), text[1]); i >= 0 {
			return rune("\"\\/\b\f\n\r\t"[i]), 2
		}
	}
	return 0, 0
}

// part: jtdValue, imports: bytes unicode/utf8

// jtdValue is one token of a document.
type jtdValue struct {
	doc *jtdDocument
	at  int
}

func (v jtdValue) token() *jtdToken {
	return &v.doc.tokens[v.at]
}

// kind is the first byte of the value.
func (v jtdValue) kind() byte {
	return v.doc.data[v.token().start]
}

func (v jtdValue) raw() []byte {
	return v.doc.data[v.token().start:v.token().end]
}

// first, holds and next step through an array's items, or an object's keys and values in turn.
func (v jtdValue) first() jtdValue {
	return jtdValue{v.doc, v.at + 1}
}

func (v jtdValue) holds(item jtdValue) bool {
	return item.at < v.token().next
}

func (v jtdValue) next() jtdValue {
	return jtdValue{v.doc, v.token().next}
}

// text is what a string says. As in encoding/json, U+FFFD stands for what is not Unicode.
func (v jtdValue) text() []byte {
	token := v.token()
	if token.isPlain {
		return v.doc.data[token.start+1 : token.end-1]
	}
	return v.unescaped()
}

func (v jtdValue) unescaped() []byte {
	rest := v.doc.data[v.token().start+1 : v.token().end-1]
	if !utf8.Valid(rest) {
		rest = []byte(string(bytes.Runes(rest)))
	}
	var text []byte
	for at := bytes.IndexByte(rest, '\\'); at >= 0; at = bytes.IndexByte(rest, '\\') {
		if text == nil {
			text = make([]byte, 0, len(rest))
		}
		r, size := jtdEscaped(rest[at:])
		text, rest = utf8.AppendRune(append(text, rest[:at]...), r), rest[at+size:]
	}
	if text == nil {
		return rest
	}
	return append(text, rest...)
}

// part: jtdNumberText

// jtdNumberText is empty for any value but a number.
func jtdNumberText(value jtdValue) string {
	if c := value.kind(); c == '-' || c-'0' < 10 {
		return string(value.raw())
	}
	return ""
}

// part: jtdMembers

// jtdMembers returns the members of an object. A repeated key has its last value.
func jtdMembers(object jtdValue) map[string]jtdValue {
	members := map[string]jtdValue{}
	for key := object.first(); object.holds(key); key = key.next().next() {
		members[string(key.text())] = key.next()
	}
	return members
}

// part: jtdSize

// jtdSize counts the items of an array, or the keys of an object.
func jtdSize(value jtdValue) (size int) {
	if value.kind() == '{' {
		return len(jtdMembers(value))
	}
	for item := value.first(); value.holds(item); item = item.next() {
		size++
	}
	return size
}
