package dot

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/richtext"
	"github.com/netfig/netfig/graphio/internal/source"
)

const (
	// The defaults of a table, in pixels.
	defaultBorder  = 1
	defaultSpacing = 2
	// longestSpan is the most rows or columns that a cell may span, as for columns in HTML.
	longestSpan = 1000
	// cellCost is the memory of a table's cell, in attribute cells.
	cellCost = 16
	// scriptScale is the size of a subscript or superscript beside its text.
	scriptScale = 0.75
)

// htmlParser reads an HTML-like label, which is styled text or a table of such labels.
type htmlParser struct {
	*translator
	tokens []richtext.Token
	depth  int
	fault  string // the first, after which the parser has no more tokens
}

// html reads a label. One that Graphviz would refuse is drawn as its text.
func (t *translator) html(markup string, s setting) graph.Label {
	h := htmlParser{translator: t, tokens: richtext.Scan(markup)}
	label := h.label(s, "", "")
	if h.fault != "" {
		t.b.NotDrawn("the markup of an HTML label with " + h.fault)
		return richtext.Plain(t.substitute(htmlText(markup), s.names), s.font)
	}
	return label
}

func (h *htmlParser) fail(fault string) {
	h.fault, h.tokens = cmp.Or(h.fault, fault), nil
}

// next returns the next token within an element, or false at its end. The label
// itself is the element "".
func (h *htmlParser) next(within string) (richtext.Token, bool) {
	if len(h.tokens) == 0 {
		if within != "" {
			h.fail("no end to " + source.Quote("<"+within+">"))
		}
		return richtext.Token{}, false
	}
	t := h.tokens[0]
	h.tokens = h.tokens[1:]
	switch {
	case t.End && (t.Tag == "br" || t.Tag == "hr" || t.Tag == "vr" || t.Tag == "img"): // as in <br></br>
		return richtext.Token{}, true
	case t.End && t.Tag != within:
		h.stray(t)
	}
	return t, !t.End
}

func (h *htmlParser) stray(t richtext.Token) {
	if t.Tag != "" || strings.TrimSpace(t.Raw) != "" {
		h.fail("a stray " + source.Quote(strings.TrimSpace(t.Raw)))
	}
}

// content is a label in the making.
type content struct {
	lines richtext.Lines
	grid  *graph.Grid
	align string // of lines that state none
}

// label reads to the end of an element.
func (h *htmlParser) label(s setting, within, align string) graph.Label {
	c := content{align: align}
	h.inline(&c, s, within)
	label := c.lines.Label(align)
	if c.grid != nil && !richtext.IsBlank(label) {
		h.fail("text beside a table")
	}
	if c.grid != nil {
		return graph.Label{Grid: c.grid}
	}
	return label
}

func (h *htmlParser) inline(c *content, s setting, within string) {
	h.depth++
	h.b.CheckDepth(h.b.At, h.depth)
	for t, ok := h.next(within); ok; t, ok = h.next(within) {
		switch t.Tag {
		case "":
			h.write(&c.lines, t.Raw, s)
		case "br":
			c.lines.Break(alignment(cmp.Or(attrs(t.Attr).word("align"), c.align)))
		case "img":
			h.b.NotDrawn("images")
		case "table":
			if c.grid != nil {
				h.fail("two tables side by side")
			}
			c.grid = h.table(t, s)
		default:
			inner := s
			inner.font = h.restyle(t, s)
			if !t.Empty {
				h.inline(c, inner, t.Tag)
			}
		}
	}
	h.depth--
}

// write adds text. A line break in it, with the indentation around it, is a space.
func (h *htmlParser) write(lines *richtext.Lines, raw string, s setting) {
	parts := strings.Split(strings.ReplaceAll(raw, "\t", " "), "\n")
	for i, part := range parts {
		if i > 0 {
			part = strings.TrimLeft(part, " ")
			lines.Space(s.font)
		}
		if i < len(parts)-1 {
			part = strings.TrimRight(part, " ")
		}
		lines.Write(source.Unescape(h.substitute(part, s.names)), s.font)
	}
}

// restyle returns the font within an element such as <b>.
func (h *htmlParser) restyle(t richtext.Token, s setting) graph.Font {
	font := s.font
	switch t.Tag {
	case "font":
		return h.font(font, t.Attr, s.scheme, "face", "point-size", "color")
	case "b":
		font.Bold = true
	case "i":
		font.Italic = true
	case "u":
		font.Underline = true
	case "s":
		font.Strike = true
	case "o":
		h.b.NotDrawn("overlines")
	case "sub", "sup":
		h.b.NotDrawn("the shift of subscripts and superscripts")
		font.Size = max(cmp.Or(font.Size, defaultFontSize)*scriptScale, 1)
	default:
		h.stray(t)
	}
	return font
}

func (h *htmlParser) table(start richtext.Token, s setting) *graph.Grid {
	a := attrs(start.Attr)
	grid := &graph.Grid{
		Frame: h.frame(a, s, defaultBorder), Spacing: a.numberOr("cellspacing", defaultSpacing),
		RowRules: a("rows") == "*", ColumnRules: a("columns") == "*",
	}
	s.pen = grid.Color
	for t, ok := h.next("table"); ok; t, ok = h.next("table") {
		switch {
		case t.Tag == "tr" && !t.Empty:
			grid.Rows = append(grid.Rows, h.row(a, s))
		case t.Tag == "hr" && len(grid.Rows) > 0:
			above := grid.Rows[len(grid.Rows)-1]
			h.b.Spend(len(above))
			for i := range above {
				above[i].RuleBelow = true
			}
		default:
			h.stray(t)
		}
	}
	if len(grid.Rows) == 0 {
		h.fail("a table without rows")
	}
	h.boundSpans(grid)
	return grid
}

func (h *htmlParser) row(table attrs, s setting) []graph.Cell {
	var cells []graph.Cell
	for t, ok := h.next("tr"); ok; t, ok = h.next("tr") {
		switch {
		case t.Tag == "td":
			cells = append(cells, h.cell(t, table, s))
		case t.Tag == "vr" && len(cells) > 0:
			cells[len(cells)-1].RuleAfter = true
		default:
			h.stray(t)
		}
	}
	return cells
}

func (h *htmlParser) cell(start richtext.Token, table attrs, s setting) graph.Cell {
	h.b.Spend(cellCost)
	a := attrs(start.Attr)
	cell := graph.Cell{
		Frame:   h.frame(a, s, table.numberOr("cellborder", table.numberOr("border", defaultBorder))),
		Padding: cmp.Or(a.optional("cellpadding"), table.optional("cellpadding")),
		Align:   alignment(a.word("align")),
		RowSpan: int(a.numberOr("rowspan", 0)), ColSpan: int(a.numberOr("colspan", 0)),
	}
	if v := a.word("valign"); v == "top" || v == "bottom" {
		cell.VAlign = v
	}
	s.pen = cell.Color
	if !start.Empty {
		cell.Label = h.label(s, "td", alignment(a.word("balign")))
	}
	if a.word("align") == "text" && len(cell.Label.Lines) > 0 { // the cell is aligned as its lines are
		cell.Align = cell.Label.Lines[0].Align
	}
	return cell
}

func (h *htmlParser) frame(a attrs, s setting, border float64) graph.Frame {
	style := h.style(a("style"))
	f := graph.Frame{
		Fill: h.flatColor(a("bgcolor"), s.scheme), Color: cmp.Or(h.flatColor(a("color"), s.scheme), s.pen),
		Border: a.numberOr("border", border), Dash: style.dash, Rounded: style.rounded,
		MinWidth: a.numberOr("width", 0), MinHeight: a.numberOr("height", 0), Port: a("port"),
	}
	if style.hidden {
		f.Fill, f.Border = "", 0
	}
	for _, side := range "LTRB" {
		if strings.ContainsRune(strings.ToUpper(a("sides")), side) {
			f.Sides += string(side)
		}
	}
	f.Link, f.Tooltip = h.anchor(a, s.names, []string{"href"}, []string{"tooltip", "title"})
	return f
}

// boundSpans keeps each cell within the table's rows, and accounts for the places
// that spans can make out of few bytes.
func (h *htmlParser) boundSpans(grid *graph.Grid) {
	widths := make([]int, len(grid.Rows))
	widest := 0
	for r, row := range grid.Rows {
		for i := range row {
			cell := &row[i]
			cell.RowSpan = min(cell.RowSpan, len(grid.Rows)-r)
			if max(cell.RowSpan, cell.ColSpan) > longestSpan {
				h.b.NotDrawn(fmt.Sprintf("spans of more than %d rows or columns", longestSpan))
				cell.RowSpan, cell.ColSpan = min(cell.RowSpan, longestSpan), min(cell.ColSpan, longestSpan)
			}
			h.b.Spend(cell.RowSpan)
			for below := range max(cell.RowSpan, 1) {
				widths[r+below] += max(cell.ColSpan, 1)
			}
		}
		widest = max(widest, widths[r])
	}
	h.b.Spend(widest * len(grid.Rows))
}
