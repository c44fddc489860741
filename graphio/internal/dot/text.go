package dot

import (
	"cmp"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/richtext"
	"github.com/netfig/netfig/graphio/internal/source"
)

// defaultFontSize is Graphviz's.
const defaultFontSize = 14

// setting is what a label takes from the node, edge or subgraph that has it.
type setting struct {
	font   graph.Font
	pen    string // the colour of borders and rules
	scheme string
	names  escapes
}

func (t *translator) setting(a attrs, pen string, names escapes) setting {
	s := setting{pen: pen, scheme: a("colorscheme"), names: names}
	s.font = t.font(graph.Font{}, a, s.scheme, "fontname", "fontsize", "fontcolor")
	return s
}

// font changes a font by the attributes that name a typeface, a size and a colour.
func (t *translator) font(font graph.Font, a attrs, scheme, face, size, color string) graph.Font {
	if name := a.word(face); name != "" {
		font.Family = richtext.Family(name)
		font.Bold = font.Bold || strings.Contains(name, "bold") || strings.Contains(name, "demi")
		font.Italic = font.Italic || strings.Contains(name, "italic") || strings.Contains(name, "oblique")
	}
	if points, ok := a.number(size); ok {
		font.Size = max(points, 1)
	}
	if hex, _ := t.colorList(a(color), scheme); hex != "" {
		font.Color = hex
	}
	return font
}

// styled reads a label that is HTML, or text with escapes.
func (t *translator) styled(raw string, s setting) graph.Label {
	if raw == "" {
		return graph.Label{}
	}
	t.b.Spend(len(raw) / 8) // a default label is read for each node
	if markup, ok := strings.CutPrefix(raw, htmlMark); ok {
		t.b.At = t.offsetOf(raw)
		return t.html(markup, s)
	}
	return t.lines(raw, s)
}

// lines reads text in which \n, \l and \r end a line that is centred, flush left or flush right.
func (t *translator) lines(raw string, s setting) graph.Label {
	var lines richtext.Lines
	var line []byte
	end := func() {
		lines.Write(source.Unescape(strings.TrimRight(string(line), "\r")), s.font)
		line = line[:0]
	}
	text := t.substitute(raw, s.names)
	for i := 0; i < len(text); i++ {
		c, escaped := text[i], text[i] == '\\' && i+1 < len(text)
		if escaped {
			i++
			c = text[i]
		}
		if c == '\n' || escaped && (c == 'n' || c == 'l' || c == 'r') {
			end()
			lines.Break(alignment(string(c)))
		} else {
			line = append(line, c)
		}
	}
	end()
	return lines.Label("")
}

// alignment reads a word such as "left" or "r". Centred is "".
func alignment(word string) string {
	switch {
	case strings.HasPrefix(word, "l"):
		return "left"
	case strings.HasPrefix(word, "r"):
		return "right"
	}
	return ""
}

// substitute replaces \N, \G and the like, and keeps all other escapes.
func (t *translator) substitute(raw string, names escapes) string {
	if !strings.Contains(raw, `\`) {
		return raw
	}
	var out strings.Builder
	for i := 0; i < len(raw); i++ {
		if raw[i] != '\\' || i+1 == len(raw) {
			out.WriteByte(raw[i])
			continue
		}
		i++
		if name, ok := names[raw[i]]; ok {
			out.WriteString(t.spent(name))
		} else {
			out.WriteString(raw[i-1 : i+1])
		}
	}
	return out.String()
}

// anchor reads a link and a tooltip, each from the first of some attributes that is set.
func (t *translator) anchor(a attrs, names escapes, links, tooltips []string) (link, tooltip string) {
	link, tooltip = a.first(links...), a.first(tooltips...)
	if !t.b.Verbatim { // whose escapes the parser has resolved
		link = source.Unescape(t.substitute(link, names))
		tooltip = t.lines(tooltip, setting{names: names}).Text()
	}
	return t.b.Link(link), tooltip
}

// offsetOf is where a label with nested parts stands in the file.
func (t *translator) offsetOf(raw string) int { return cmp.Or(t.labelOffsets[raw], source.Nowhere) }
