package gml

import (
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/build"
	"github.com/netfig/netfig/graphio/internal/source"
)

type kind uint8

const (
	end kind = iota
	word
	quoted
	open
	closing
)

type token struct {
	kind kind
	text string
	at   int
}

func (t token) value() graph.Value {
	if t.kind == word {
		if v := graph.ParseNumber(t.text); v.Kind() != graph.Missing {
			return v
		}
		_, kind := build.Scalar(t.text)
		v, _ := build.Parse(t.text, kind)
		return v
	}
	return graph.ValueOf(t.text)
}

type lexer struct {
	src *source.Source
	pos int
}

func (l *lexer) next() token {
	text := l.src.Text
	for l.pos < len(text) && (text[l.pos] <= ' ' || text[l.pos] == '#') {
		if text[l.pos] == '#' {
			l.pos = l.src.LineEnd(l.pos)
		} else {
			l.pos++
		}
	}
	start := l.pos
	if start == len(text) {
		return token{at: start}
	}
	switch l.pos++; text[start] {
	case '[':
		return token{open, "[", start}
	case ']':
		return token{closing, "]", start}
	case '"':
		return l.string(start)
	}
	for l.pos < len(text) && text[l.pos] > ' ' && text[l.pos] != '[' && text[l.pos] != ']' && text[l.pos] != '"' {
		l.pos++
	}
	return token{word, text[start:l.pos], start}
}

// string reads text in quotes. GML writes an inner quote as &quot; and has no
// other escape, but igraph and Graphviz leave such a quote bare.
func (l *lexer) string(start int) token {
	text := l.src.Text
	for inner := 0; ; inner++ {
		n := strings.IndexByte(text[l.pos:], '"')
		if n < 0 {
			l.src.Fail(start, "this quote is never closed")
		}
		l.pos += n + 1
		if closesString(text[l.pos:], inner) {
			return token{quoted, source.Unescape(text[start+1 : l.pos-1]), start}
		}
	}
}

// closesString judges a quote by the text after it, and by the number of bare
// quotes that its string holds so far.
func closesString(after string, inner int) bool {
	const lookahead = 512 // bytes; a whole file may be one line
	line, _, _ := strings.Cut(after[:min(len(after), lookahead)], "\n")
	switch {
	case line == "":
		return true
	case line[0] > ' ' && line[0] != ']':
		return false
	case inner%2 == 0 && (len(line) == lookahead || strings.HasPrefix(strings.TrimSpace(line), "]")):
		return true
	case len(line) == lookahead:
		return false
	}
	// An odd quote further on closes this string, or opens one of several lines.
	return strings.Count(line, `"`)%2 == 0 || inner%2 == 0 && !strings.HasSuffix(strings.TrimRight(line, " \t]"), `"`)
}

func isKey(word string) bool { return word[0] >= 'A' }

// Detect reports whether a source has "graph [" after at most a few other keys.
func Detect(src *source.Source) (found bool) {
	_ = source.Try(func() { // what does not scan is not GML
		l := lexer{src: src}
		for range 8 {
			if key, value := l.next(), l.next(); key.kind != word || value.kind == open {
				found = strings.EqualFold(key.text, "graph") && value.kind == open
				return
			}
		}
	})
	return found
}
