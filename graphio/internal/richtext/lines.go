package richtext

import (
	"strings"

	"github.com/netfig/netfig/graph"
)

// Lines gathers the lines of a label. Neighbouring texts in one font become one span.
type Lines struct {
	done  []graph.Line
	spans []graph.Span // of the open line, without the open span
	text  strings.Builder
	font  graph.Font
	// space is the font of a space that is written only if text follows on its line.
	space *graph.Font
}

// Write adds text to the open line.
func (l *Lines) Write(text string, font graph.Font) {
	if text == "" {
		return
	}
	if space := l.space; space != nil {
		l.space = nil
		l.Write(" ", *space)
	}
	if font != l.font {
		l.endSpan()
		l.font = font
	}
	l.text.WriteString(text)
}

// Space separates two words, as whitespace does in HTML: several count as one,
// and those at the ends of a line as none.
func (l *Lines) Space(font graph.Font) {
	if l.Started() && l.space == nil {
		l.space = &font
	}
}

// Words adds text whose whitespace counts as in HTML.
func (l *Lines) Words(text string, font graph.Font) {
	for {
		n := strings.IndexAny(text, blanks)
		if n < 0 {
			l.Write(text, font)
			return
		}
		l.Write(text[:n], font)
		l.Space(font)
		text = text[n+1:]
	}
}

// Started reports whether the open line has any text.
func (l *Lines) Started() bool { return l.text.Len() > 0 || len(l.spans) > 0 }

func (l *Lines) endSpan() {
	if l.text.Len() > 0 {
		l.spans = append(l.spans, graph.Span{Text: l.text.String(), Font: l.font})
		l.text.Reset()
	}
}

// Break ends the open line, which may be empty, with an alignment.
func (l *Lines) Break(align string) {
	l.endSpan()
	l.done = append(l.done, graph.Line{Spans: l.spans, Align: align})
	l.spans, l.space = nil, nil
}

// Label ends the open line, if it has text, and returns all. Whitespace alone gives the blank label.
func (l *Lines) Label(align string) graph.Label {
	if l.Started() {
		l.Break(align)
	}
	label := graph.Label{Lines: l.done}
	if strings.TrimSpace(label.Text()) == "" {
		return graph.Label{}
	}
	return label
}

// Plain returns a text as a label in one font, with a line for each of its own.
func Plain(text string, font graph.Font) graph.Label {
	var l Lines
	for line := range strings.Lines(text) {
		l.Write(strings.TrimRight(line, "\r\n"), font)
		l.Break("")
	}
	return l.Label("")
}

// UnlessPlain returns a label, or nil if the text that is drawn without one says as much.
func UnlessPlain(label graph.Label, text string) *graph.Label {
	if isPlain(label) && strings.TrimSpace(label.Text()) == strings.TrimSpace(text) {
		return nil
	}
	return &label
}

func isPlain(label graph.Label) bool {
	for _, line := range label.Lines {
		for _, span := range line.Spans {
			if span.Font != (graph.Font{}) {
				return false
			}
		}
		if line.Align != "" {
			return false
		}
	}
	return label.Grid == nil && !label.Wrap
}

// IsBlank reports whether a label shows nothing.
func IsBlank(label graph.Label) bool { return label.Grid == nil && len(label.Lines) == 0 }

// Family sorts the name of a typeface, or a list of them, into "sans", "serif" or "mono".
func Family(name string) string {
	name, _, _ = strings.Cut(strings.ToLower(name), ",")
	has := func(parts string) bool {
		for part := range strings.FieldsSeq(parts) {
			if strings.Contains(name, part) {
				return true
			}
		}
		return false
	}
	switch {
	case has("mono courier consol menlo monaco code typewriter fixed"):
		return "mono"
	case has("sans gothic"):
		return "sans"
	case has("serif times roman georgia palatino garamond bookman century cambria baskerville mincho simsun"):
		return "serif"
	}
	return "sans"
}
