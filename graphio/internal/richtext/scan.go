// Package richtext reads the styled text of labels: it splits HTML into tags and
// text, and gathers spans into lines.
//
// Labels are fragments, and seldom well-formed, so the scanner never fails: what
// is no tag is text.
package richtext

import (
	"strings"

	"github.com/netfig/netfig/graphio/internal/source"
)

// Token is a tag, or the text between two.
type Token struct {
	// Raw is the token as it was written, with its entities.
	Raw string
	// Tag is the element's name in lower case, or "" for text.
	Tag string
	// End marks </tag>, and Empty <tag/>.
	End, Empty bool
	attrs      []attribute
}

type attribute struct{ name, value string }

// Attr returns the value of the attribute with a name in lower case, or "".
func (t Token) Attr(name string) string {
	for _, a := range t.attrs {
		if a.name == name {
			return a.value
		}
	}
	return ""
}

// Scan splits markup into tokens, without its comments.
func Scan(markup string) []Token {
	var tokens []Token
	for markup != "" {
		if strings.HasPrefix(markup, "<!--") {
			_, markup, _ = strings.Cut(markup, "-->")
			continue
		}
		t, ok := scanTag(markup)
		if !ok {
			t = Token{Raw: markup}
			if next := strings.IndexByte(markup[1:], '<'); next >= 0 {
				t.Raw = markup[:next+1]
			}
		}
		tokens, markup = append(tokens, t), markup[len(t.Raw):]
	}
	return tokens
}

const blanks = " \t\r\n"

// mostAttributes is more than any real tag has. It bounds the cost of Attr.
const mostAttributes = 64

// scanTag reads the tag that markup starts with, if it does. It looks no further
// than the next "<", which keeps Scan linear.
func scanTag(markup string) (t Token, ok bool) {
	rest, ok := strings.CutPrefix(markup, "<")
	if !ok {
		return t, false
	}
	rest, _, _ = strings.Cut(rest, "<")
	length := 1 + len(rest)
	rest, t.End = strings.CutPrefix(rest, "/")
	t.Tag, rest = cutName(rest)
	for t.Tag != "" && len(t.attrs) <= mostAttributes {
		rest = strings.TrimLeft(rest, blanks)
		rest, t.Empty = strings.CutPrefix(rest, "/")
		if after, closed := strings.CutPrefix(strings.TrimLeft(rest, blanks), ">"); closed {
			t.Raw = markup[:length-len(after)]
			return t, true
		}
		var a attribute
		a.name, rest = cutName(rest)
		if a.name == "" {
			break
		}
		if after, valued := strings.CutPrefix(strings.TrimLeft(rest, blanks), "="); valued {
			a.value, rest = cutValue(strings.TrimLeft(after, blanks))
		}
		t.attrs = append(t.attrs, a)
	}
	return t, false
}

func cutName(text string) (name, rest string) {
	n := 0
	for ; n < len(text); n++ {
		c := text[n]
		isLetter := 'a' <= c|0x20 && c|0x20 <= 'z'
		if !isLetter && (n == 0 || c != '-' && (c < '0' || c > '9')) {
			break
		}
	}
	return strings.ToLower(text[:n]), text[n:]
}

func cutValue(text string) (value, rest string) {
	if text != "" && (text[0] == '"' || text[0] == '\'') {
		value, rest, _ = strings.Cut(text[1:], text[:1])
		return source.Unescape(value), rest
	}
	n := strings.IndexAny(text, blanks+">")
	if n < 0 {
		return "", ""
	}
	return source.Unescape(text[:n]), text[n:]
}
