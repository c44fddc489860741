package dot

import (
	"cmp"
	"slices"
	"strings"

	"github.com/netfig/netfig/graph"
)

// styled returns a label as an attribute's value: a quoted string if that can say it all, and else HTML.
func (w writer) styled(label graph.Label) string {
	hasFont := func(line graph.Line) bool {
		return slices.ContainsFunc(line.Spans, func(span graph.Span) bool { return span.Font != graph.Font{} })
	}
	if label.Grid != nil || slices.ContainsFunc(label.Lines, hasFont) {
		h := htmlWriter{escape: w.html}
		h.label(label)
		return "<" + h.String() + ">"
	}
	var text strings.Builder
	for i, line := range label.Lines {
		for _, span := range line.Spans {
			text.WriteString(w.label.Replace(span.Text))
		}
		if needsBreak(label.Lines, i) {
			text.WriteString(`\` + cmp.Or(alignment(line.Align), "n")[:1])
		}
	}
	return `"` + text.String() + `"`
}

// needsBreak reports whether line i must end in a break. The last one need not, if it is centred and has text.
func needsBreak(lines []graph.Line, i int) bool {
	return i < len(lines)-1 || lines[i].Align != "" || len(lines[i].Spans) == 0
}

type htmlWriter struct {
	strings.Builder
	escape *strings.Replacer
}

// attr returns an attribute of a tag, or "" if it has no value.
func (h *htmlWriter) attr(name, value string) string {
	return when(value != "", " "+name+`="`+h.escape.Replace(value)+`"`)
}

// number is attr for a number that is left out if it is 0.
func (h *htmlWriter) number(name string, x float64) string {
	return h.attr(name, when(x != 0, decimal(x)))
}

func (h *htmlWriter) label(label graph.Label) {
	if label.Grid != nil {
		h.table(label.Grid)
		return
	}
	for i, line := range label.Lines {
		for _, span := range line.Spans {
			h.span(span)
		}
		if needsBreak(label.Lines, i) {
			h.WriteString("<br" + h.attr("align", line.Align) + "/>")
		}
	}
}

func (h *htmlWriter) span(span graph.Span) {
	if span.Text == "" { // Graphviz refuses an empty element
		return
	}
	text, font := h.escape.Replace(span.Text), span.Font
	for _, tag := range [...]string{when(font.Bold, "b"), when(font.Italic, "i"), when(font.Underline, "u"), when(font.Strike, "s")} {
		if tag != "" {
			text = "<" + tag + ">" + text + "</" + tag + ">"
		}
	}
	face := theirs(" Helvetica=sans Times=serif Courier=mono ", font.Family)
	if attrs := h.attr("face", face) + h.number("point-size", font.Size) + h.attr("color", hexColors(font.Color)); attrs != "" {
		text = "<font" + attrs + ">" + text + "</font>"
	}
	h.WriteString(text)
}

func (h *htmlWriter) frame(f graph.Frame) string {
	style := strings.Trim(when(f.Rounded, "rounded")+","+f.Dash, ",")
	return h.attr("border", decimal(f.Border)) + h.attr("sides", f.Sides) + h.attr("style", style) +
		h.attr("color", hexColors(f.Color)) + h.attr("bgcolor", hexColors(f.Fill)) +
		h.number("width", f.MinWidth) + h.number("height", f.MinHeight) +
		h.attr("port", f.Port) + h.attr("href", f.Link) + h.attr("tooltip", f.Tooltip)
}

func (h *htmlWriter) table(grid *graph.Grid) {
	h.WriteString("<table" + h.frame(grid.Frame) + h.attr("cellspacing", decimal(grid.Spacing)) +
		h.attr("rows", when(grid.RowRules, "*")) + h.attr("columns", when(grid.ColumnRules, "*")) + ">")
	rows := grid.Rows
	if len(rows) == 0 { // Graphviz needs a row, and a cell in each
		rows = [][]graph.Cell{nil}
	}
	for r, row := range rows {
		if len(row) == 0 {
			row = []graph.Cell{{}}
		}
		h.WriteString("<tr>")
		for i, cell := range row {
			h.cell(cell)
			h.WriteString(when(cell.RuleAfter && i < len(row)-1, "<vr/>"))
		}
		h.WriteString("</tr>" + when(row[0].RuleBelow && r < len(rows)-1, "<hr/>"))
	}
	h.WriteString("</table>")
}

func (h *htmlWriter) cell(cell graph.Cell) {
	h.WriteString("<td" + h.frame(cell.Frame) + h.attr("align", cell.Align) + h.attr("valign", cell.VAlign) +
		h.number("rowspan", float64(cell.RowSpan)) + h.number("colspan", float64(cell.ColSpan)))
	if cell.Padding != nil {
		h.WriteString(h.attr("cellpadding", decimal(*cell.Padding)))
	}
	h.WriteString(">")
	h.label(cell.Label)
	h.WriteString("</td>")
}
