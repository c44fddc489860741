package mermaid

import (
	"strings"

	"github.com/netfig/netfig/graphio/internal/source"
)

// scanner is a place in a text that has the offsets of its source.
type scanner struct {
	src  *source.Source
	text string
	pos  int
}

const (
	spaces = " \t\r\u00a0\u3000"
	blanks = spaces + "\n"
)

func (s *scanner) rest() string { return s.text[s.pos:] }

func (s *scanner) atEnd() bool { return s.pos == len(s.text) }

func (s *scanner) peek(mark string) bool { return strings.HasPrefix(s.rest(), mark) }

func (s *scanner) accept(mark string) bool {
	if !s.peek(mark) {
		return false
	}
	s.pos += len(mark)
	return true
}

func (s *scanner) take(n int) string {
	s.pos += n
	return s.text[s.pos-n : s.pos]
}

// skip passes any of some characters, and returns how many bytes they were.
func (s *scanner) skip(characters string) int {
	return len(s.take(len(s.rest()) - len(strings.TrimLeft(s.rest(), characters))))
}

func (s *scanner) skipSpaces() { s.skip(spaces) }

// until reads up to any of some characters, or to the end.
func (s *scanner) until(characters string) string {
	n := strings.IndexAny(s.rest(), characters)
	if n < 0 {
		n = len(s.rest())
	}
	return s.take(n)
}

// line reads the rest of the line, without the spaces at its ends.
func (s *scanner) line() string { return strings.Trim(s.until("\n"), spaces) }

// word reads up to a blank or a separator.
func (s *scanner) word() string { return s.until(blanks + ";:,") }

// keyword passes a word and the spaces after it, if it stands by itself.
func (s *scanner) keyword(word string) bool {
	after := *s
	if !after.accept(word) || after.skip(spaces) == 0 && !after.atStatementEnd() {
		return false
	}
	*s = after
	return true
}

func (s *scanner) atStatementEnd() bool {
	return s.atEnd() || s.peek("\n") || s.peek(";") || s.peek("%%")
}

// nextStatement passes blanks, separators and comments, and reports whether anything follows.
func (s *scanner) nextStatement() bool {
	for s.skip(blanks + ";"); s.peek("%%"); s.skip(blanks + ";") {
		s.pos += commentLength(s.rest())
	}
	return !s.atEnd()
}

// commentLength measures the comment or directive that a text starts with.
func commentLength(text string) int {
	s := scanner{text: text}
	if s.accept("%%{") {
		// A directive ends at the next "%%", so that one that is never closed costs no more than a comment.
		if n := strings.Index(s.rest(), "%%"); n > 0 && strings.HasSuffix(strings.TrimRight(s.rest()[:n], blanks), "}") {
			return s.pos + n + len("%%")
		}
	}
	s.until("\n")
	return s.pos
}

// withoutComments blanks the lines that are comments, which may stand even inside a text.
func withoutComments(text string) string {
	var out strings.Builder
	for line := range strings.Lines(text) {
		if start := strings.TrimLeft(line, spaces); strings.HasPrefix(start, "%%") && !strings.HasPrefix(start, "%%{") {
			line = strings.Repeat(" ", len(line)-1) + "\n"
		}
		out.WriteString(line)
	}
	return out.String()
}

// quoted reads a text in double quotes, if one stands here.
func (s *scanner) quoted() (t text, ok bool) {
	start, closer := s.pos, `"`
	if !s.accept(`"`) {
		return t, false
	}
	if inner, _, _ := strings.Cut(s.rest(), `"`); len(inner) > 1 && inner[0] == '`' && inner[len(inner)-1] == '`' {
		t.markdown, closer = s.accept("`"), "`\""
	}
	n := strings.Index(s.rest(), closer)
	if n < 0 {
		s.src.Fail(start, "this quote is never closed")
	}
	t.raw = s.take(n)
	s.pos += len(closer)
	return t, true
}

// list reads names that commas separate.
func (s *scanner) list(what string) []string {
	var names []string
	for more := true; more; more = s.accept(",") {
		s.skipSpaces()
		name := s.until(blanks + ";,")
		if name == "" {
			s.src.Expected(s.pos, what)
		}
		names = append(names, name)
		s.skipSpaces()
	}
	return names
}

func isLetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }

func isWordByte(c byte) bool { return isLetter(c) || '0' <= c && c <= '9' || c >= 0x80 }
