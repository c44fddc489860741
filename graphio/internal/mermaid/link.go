package mermaid

import "strings"

const (
	thickWidth = 3.0
	// longestLink is the most layers that a link can ask for, as in Mermaid.
	longestLink = 10
)

// linkID reads the "id@" that may stand before a link.
func (s *scanner) linkID() string {
	after := *s
	id := after.take(idLength(after.rest(), "@"))
	if id == "" || !after.accept("@") || after.peek("{") {
		return ""
	}
	*s = after
	s.skipSpaces()
	return id
}

// link reads a link with its text, if one stands here:
//
//	[<ox] line [>ox] [ "|" text "|" ]
//	[<ox] start text line [>ox]
func (s *scanner) link() (l link, ok bool) {
	start := s.pos
	from, hasFrom := s.head("<")
	stroke := ""
	for _, mark := range [...]string{"--", "==", "-.", ".", "~~~"} {
		if s.peek(mark) {
			stroke = mark
		}
	}
	length := s.linkLine(stroke)
	if length == 0 {
		if stroke == "" || stroke == "." {
			return l, false
		}
		s.pos += len(stroke)
		l.text, ok = s.textUntil(func() bool { length = s.linkLine(stroke); return length > 0 })
		if !ok {
			s.src.Fail(start, "this link is never finished, as in %q", stroke+" text "+finished(stroke))
		}
	}
	to, hasTo := "", false
	if stroke != "~~~" {
		to, hasTo = s.head(">")
	}
	l.look.From.Head, l.look.To.Head = from, to
	switch {
	case hasFrom && hasTo:
		l.look.Arrow = "both"
	case hasFrom:
		l.look.Arrow = "from"
	case !hasTo:
		l.look.Arrow = "none"
	}
	switch stroke {
	case "==":
		l.look.Width = new(thickWidth)
	case "-.", ".":
		l.look.Dash = "dashed"
	case "~~~":
		l.look.Hidden = true
	}
	if length > 1 {
		l.look.MinLength = new(min(length, longestLink))
	}
	s.skipSpaces()
	if bar := s.pos; s.accept("|") {
		l.text = s.enclosed(bar, "|")
	}
	return l, true
}

func finished(stroke string) string {
	if stroke == "-." {
		return ".->"
	}
	return stroke + ">"
}

// head reads the mark of an arrowhead, of which point is the usual one, and returns its kind.
func (s *scanner) head(point string) (kind string, ok bool) {
	switch {
	case s.accept("o"):
		return "dot", true
	case s.accept("x"):
		return "cross", true
	}
	return "", s.accept(point)
}

// linkLine reads a whole line of a stroke up to its head, and returns its length in
// layers. It is 0, and nothing is read, if none stands here.
func (s *scanner) linkLine(stroke string) (length int) {
	after := *s
	switch stroke {
	case "--", "==", "~~~":
		length = after.skip(stroke[:1]) - 1
		if _, headed := (&scanner{text: after.rest()}).head(">"); !headed || stroke == "~~~" {
			length-- // the last mark stands for a head
		}
	case "-.", ".":
		if before := s.text[:s.pos]; s.peek(".") && strings.HasSuffix(before, ".") && !strings.HasSuffix(before, "-.") {
			return 0 // these dots have been counted, and were no link
		}
		after.accept("-")
		length = after.skip(".")
		if !after.accept("-") {
			return 0
		}
	}
	if length <= 0 {
		return 0
	}
	*s = after
	return length
}
