package graph

import "slices"

// Plain returns a copy of the graph without the colours, fonts, sizes, shapes and
// kinds of line and arrowhead that its look states. It keeps what they mean: what is
// hidden, which ends have arrows, all texts, tables and links, groups, ranks, ports
// and the direction. Shapes that show no text stay too, since nothing else tells what they are.
func (g *Graph) Plain() *Graph {
	out := g.Clone()
	whole := g.looks.whole
	out.looks.whole = Look{
		Title: whole.Title.plain(), Caption: whole.Caption.plain(), Description: whole.Description,
		Arrangement: whole.Arrangement, Direction: whole.Direction,
	}
	for v, look := range g.looks.nodes {
		if look == nil {
			continue
		}
		kept := &NodeLook{
			Hidden: look.Hidden, Label: plainLabel(look.Label), Outside: look.Outside.plain(),
			Link: look.Link, Tooltip: look.Tooltip, Rank: look.Rank, Ordering: look.Ordering,
		}
		if slices.Contains([]string{"point", "bullseye", "bar", "crossed_circle", "hourglass", "bolt"}, look.Shape) {
			kept.Shape, kept.MinWidth, kept.MinHeight = look.Shape, look.MinWidth, look.MinHeight
		}
		out.looks.nodes[v] = kept
	}
	for e, look := range g.looks.edges {
		if look == nil {
			continue
		}
		kept := *look
		kept.Paint, kept.ArrowSize, kept.Label = Paint{}, 0, plainLabel(look.Label)
		kept.From.Head, kept.From.Label = "", look.From.Label.plain()
		kept.To.Head, kept.To.Label = "", look.To.Label.plain()
		out.looks.edges[e] = &kept
	}
	out.groups.list = slices.Clone(g.groups.list)
	for i, group := range g.groups.list {
		look := group.Look
		out.groups.list[i].Look = GroupLook{
			Hidden: look.Hidden, Label: plainLabel(look.Label), Link: look.Link, Tooltip: look.Tooltip, Direction: look.Direction,
		}
	}
	return out
}

func plainLabel(l *Label) *Label {
	if l == nil {
		return nil
	}
	return new(l.plain())
}

// plain keeps the lines through and under words, which change what they say.
func (l Label) plain() Label {
	l.Lines = slices.Clone(l.Lines)
	for i, line := range l.Lines {
		l.Lines[i].Spans = make([]Span, len(line.Spans))
		for k, span := range line.Spans {
			l.Lines[i].Spans[k] = Span{Text: span.Text, Font: Font{Underline: span.Font.Underline, Strike: span.Font.Strike}}
		}
	}
	if l.Grid == nil {
		return l
	}
	grid := &Grid{Frame: l.Grid.plain(), RowRules: true, ColumnRules: true, Rows: make([][]Cell, len(l.Grid.Rows))}
	for r, row := range l.Grid.Rows {
		for _, cell := range row {
			grid.Rows[r] = append(grid.Rows[r], Cell{
				Frame: cell.plain(), Label: cell.Label.plain(), RowSpan: cell.RowSpan, ColSpan: cell.ColSpan, Align: cell.Align, VAlign: cell.VAlign,
			})
		}
	}
	return Label{Grid: grid}
}

func (f Frame) plain() Frame { return Frame{Port: f.Port, Link: f.Link, Tooltip: f.Tooltip} }
