package nodelink

import (
	"encoding/json"
	"iter"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/build"
)

// document is JSON as a flat list of its values and keys, in the file's order.
// The first character of each tells its type.
type document struct {
	b      *build.Builder
	pos    int
	tokens []token
}

type token struct {
	start int
	end   int // the offset past a scalar; the index of the token that closes a list or object
}

// value is a token of a document. The zero value stands for none.
type value struct {
	d *document
	i int
}

func parse(b *build.Builder) value {
	d := &document{b: b, tokens: make([]token, 0, len(b.Text)/8)}
	d.value(1)
	if d.peek() != 0 {
		b.Expected(d.pos, "the end of the file")
	}
	return value{d, 0}
}

// peek skips blanks and comments, and returns the next character, or 0 at the end.
func (d *document) peek() byte {
	for text := d.b.Text; d.pos < len(text); d.pos++ {
		switch c := text[d.pos]; {
		case c == '/' && strings.HasPrefix(text[d.pos:], "//"):
			d.pos = d.b.LineEnd(d.pos) - 1
		case c != ' ' && c != '\n' && c != '\t':
			return c
		}
	}
	return 0
}

func (d *document) value(depth int) {
	switch d.peek() {
	case '{':
		d.container('}', depth)
	case '[':
		d.container(']', depth)
	case '"':
		d.string()
	default:
		d.literal()
	}
}

func (d *document) container(closer byte, depth int) {
	d.b.CheckDepth(d.pos, depth)
	self := len(d.tokens)
	d.tokens = append(d.tokens, token{start: d.pos})
	for d.pos++; d.peek() != closer; {
		if closer == '}' {
			if d.peek() != '"' {
				d.b.Expected(d.pos, "a key in double quotes")
			}
			if d.string(); d.peek() != ':' {
				d.b.Expected(d.pos, `":"`)
			}
			d.pos++
		}
		if d.value(depth + 1); d.peek() == ',' {
			d.pos++
		} else if d.peek() != closer {
			d.b.Expected(d.pos, `"," or "`+string(closer)+`"`)
		}
	}
	d.tokens[self].end = len(d.tokens)
	d.pos++
	d.tokens = append(d.tokens, token{d.pos - 1, d.pos})
}

func (d *document) string() {
	text := d.b.Text
	for i := d.pos + 1; i < len(text) && text[i] != '\n'; i++ {
		switch text[i] {
		case '\\':
			i++
		case '"':
			d.tokens, d.pos = append(d.tokens, token{d.pos, i + 1}), i+1
			return
		}
	}
	d.b.Fail(d.pos, "this quote is not closed on its line")
}

func (d *document) literal() {
	text, end := d.b.Text, d.pos
	for end < len(text) && text[end] > ' ' && text[end] != ',' && text[end] != ']' && text[end] != '}' {
		end++
	}
	switch word := text[d.pos:end]; word {
	case "true", "false", "null", "NaN":
	default:
		if graph.ParseNumber(word).Kind() == graph.Missing {
			d.b.Expected(d.pos, "a JSON value")
		}
	}
	d.tokens, d.pos = append(d.tokens, token{d.pos, end}), end
}

func (v value) exists() bool { return v.d != nil }
func (v value) at() int      { return v.d.tokens[v.i].start }

func (v value) first() byte {
	if v.d == nil {
		return 0
	}
	return v.d.b.Text[v.at()]
}

func (v value) isObject() bool { return v.first() == '{' }
func (v value) isList() bool   { return v.first() == '[' }
func (v value) isString() bool { return v.first() == '"' }
func (v value) isNumber() bool { return v.first() == '-' || '0' <= v.first() && v.first() <= '9' }

// isID reports whether v can name a node.
func (v value) isID() bool { return v.isString() || v.isNumber() }

// isTuple reports whether v is a list that can name a node, as networkx writes those of a grid.
func (v value) isTuple() bool {
	for item := range v.items() {
		if !item.isID() && !item.isTuple() {
			return false
		}
	}
	return v.head().exists()
}

// id is the text of an id. A tuple is spelled as in Python, whatever its spacing.
func (v value) id() string {
	if !v.isList() {
		return v.text()
	}
	var parts []string
	for item := range v.items() {
		if item.isString() {
			parts = append(parts, "'"+item.text()+"'")
		} else {
			parts = append(parts, item.id())
		}
	}
	return "(" + strings.Join(parts, ", ") + ")"
}

// last is the index of v's last token.
func (v value) last() int {
	if v.isObject() || v.isList() {
		return v.d.tokens[v.i].end
	}
	return v.i
}

// raw is v as it is written.
func (v value) raw() string { return v.d.b.Text[v.at():v.d.tokens[v.last()].end] }

// text is a string's content, or how another value is written; "" for none.
func (v value) text() string {
	if v.d == nil {
		return ""
	}
	raw := v.raw()
	switch {
	case v.isNumber():
		return strings.TrimSuffix(raw, ".0") // the id 1.0 is the id 1
	case raw[0] != '"':
		return raw
	case strings.IndexByte(raw, '\\') < 0:
		return raw[1 : len(raw)-1]
	}
	var text string
	if err := json.Unmarshal([]byte(raw), &text); err != nil {
		v.d.b.Fail(v.at(), "%v", err)
	}
	return text
}

// scalar is v as an attribute. A list stays JSON text.
func (v value) scalar() graph.Value {
	switch v.first() {
	case '"':
		return graph.ValueOf(v.text())
	case '[', '{':
		return graph.ValueOf(v.raw())
	case 't', 'f':
		return graph.ValueOf(v.first() == 't')
	}
	return graph.ParseNumber(v.raw())
}

// items visits the elements of a list. Anything else has none.
func (v value) items() iter.Seq[value] {
	return func(yield func(value) bool) {
		if !v.isList() {
			return
		}
		for item, end := (value{v.d, v.i + 1}), v.last(); item.i < end && yield(item); {
			item.i = item.last() + 1
		}
	}
}

// members visits the keys and values of an object. Anything else has none.
func (v value) members() iter.Seq2[string, value] {
	return func(yield func(string, value) bool) {
		if !v.isObject() {
			return
		}
		for i, end := v.i+1, v.last(); i < end && yield(value{v.d, i}.text(), value{v.d, i + 1}); {
			i = value{v.d, i + 1}.last() + 1
		}
	}
}

// get returns the member under the first of the keys that v has, in any case.
func (v value) get(keys ...string) value {
	for _, key := range keys {
		var similar value
		for k, member := range v.members() {
			if k == key {
				return member
			}
			if len(k) == len(key) && strings.EqualFold(k, key) {
				similar = member
			}
		}
		if similar.exists() {
			return similar
		}
	}
	return value{}
}

// head is the first element of a list.
func (v value) head() value {
	for item := range v.items() {
		return item
	}
	return value{}
}
