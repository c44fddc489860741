package mermaid

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/richtext"
	"github.com/netfig/netfig/graphio/internal/source"
)

// text is a label as it is written. It may hold HTML, entity codes and icons.
type text struct {
	raw      string
	markdown bool
}

// shortLine is the most characters of a line that is not worth wrapping.
const shortLine = 24

// label reads a text. Mermaid wraps every long line; we leave those alone that
// their author has broken, unless Markdown asks for wrapping.
func (d *diagram) label(t text, s style) graph.Label {
	raw := d.withoutIcons(strings.Trim(t.raw, blanks))
	if strings.Count(raw, "$$") > 1 {
		d.b.NotDrawn("the typesetting of formulas")
	}
	var lines []string
	for line := range strings.Lines(raw) {
		line = strings.Trim(line, blanks)
		broken := len(lines) > 0 && endsInBreak(lines[len(lines)-1])
		if len(lines) > 0 && !broken && line != "" && !strings.HasPrefix(line, "<br") {
			lines = append(lines, "<br>")
		}
		if line != "" {
			lines = append(lines, line)
		}
	}
	markup := strings.ReplaceAll(htmlEntities(strings.Join(lines, "")), `\n`, "<br>")
	if t.markdown {
		markup = emphasis(markup)
	}
	label := richtext.HTML(markup, s.font, d.b.NotDrawn)
	for i := range label.Lines {
		if s.align != "" {
			label.Lines[i].Align = s.align
		}
		long := utf8.RuneCountInString(graph.Label{Lines: label.Lines[i : i+1]}.Text()) > shortLine
		label.Wrap = label.Wrap || long && !d.noWrap && (t.markdown || len(label.Lines) == 1)
	}
	return label
}

func endsInBreak(line string) bool {
	return slices.ContainsFunc([]string{"<br>", "<br/>", "<br />"}, func(tag string) bool { return strings.HasSuffix(line, tag) })
}

// withoutIcons drops the names of Font Awesome's icons, such as fa:fa-check.
func (d *diagram) withoutIcons(raw string) string {
	var out strings.Builder
	for {
		before, after, found := strings.Cut(raw, ":fa-")
		if !found {
			return out.String() + raw
		}
		start := strings.LastIndex(before, "fa")
		if start < 0 || !among("fa fab fak fal far fas", before[start:]) {
			out.WriteString(before + ":fa-")
			raw = after
			continue
		}
		d.b.NotDrawn("icons")
		out.WriteString(before[:start])
		raw = strings.TrimLeft(after, "abcdefghijklmnopqrstuvwxyz0123456789-")
	}
}

// htmlEntities respells Mermaid's codes #quot; and #35; as HTML's.
func htmlEntities(raw string) string {
	const longestName = 32
	var out strings.Builder
	for {
		before, after, found := strings.Cut(raw, "#")
		out.WriteString(before)
		if !found {
			return out.String()
		}
		raw = after
		name, _, closed := strings.Cut(after[:min(len(after), longestName)], ";")
		_, known := source.Entity(name)
		switch {
		case !closed || name == "" || strings.HasSuffix(before, "&") || strings.HasSuffix(strings.TrimRight(before, " "), "color:"):
			out.WriteString("#")
		case strings.Trim(name, "0123456789") == "":
			out.WriteString("&#")
		case known:
			out.WriteString("&")
		default:
			out.WriteString("#")
		}
	}
}

// entities resolves the codes in a text that is no HTML.
func entities(raw string) string { return source.Unescape(htmlEntities(raw)) }

// emphasis turns Markdown's * and _ into HTML. A run of them opens before a word,
// and is closed by a like run after one. Within a word, _ is a letter.
func emphasis(markup string) string {
	var parts []string
	opened := map[string]int{} // where in parts each kind of run waits to be closed
	for s := (scanner{text: markup}); !s.atEnd(); {
		parts = append(parts, s.until(`*_\`))
		switch {
		case s.accept(`\*`), s.accept(`\_`):
			parts = append(parts, s.text[s.pos-1:s.pos])
			continue
		case s.atEnd():
			continue
		case s.peek(`\`):
			parts = append(parts, s.take(1))
			continue
		}
		start := s.pos
		s.skip(s.rest()[:1])
		run, before, after := s.text[start:s.pos], (" " + s.text[max(start-1, 0):start]), (s.text[s.pos:min(s.pos+1, len(s.text))] + " ")
		left, right := before[len(before)-1], after[0]
		at, waits := opened[run]
		switch {
		case len(run) > 3:
		case waits && left != ' ' && left != '>' && (run[0] == '*' || !isWordByte(right)):
			parts[at] = [...]string{1: "<i>", 2: "<b>", 3: "<b><i>"}[len(run)]
			delete(opened, run)
			run = [...]string{1: "</i>", 2: "</b>", 3: "</i></b>"}[len(run)]
		case right != ' ' && right != '<' && (!isWordByte(left) || run[0] == '*' && isWordByte(right)):
			opened[run] = len(parts)
		}
		parts = append(parts, run)
	}
	return strings.Join(parts, "")
}
