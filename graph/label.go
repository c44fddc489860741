package graph

import "strings"

// Label is a text with its styles, or a table. The zero Label is blank.
type Label struct {
	// Lines are as their author broke them.
	Lines []Line
	// Wrap allows long lines to be broken further, at spaces.
	Wrap bool
	// Grid, if not nil, stands in place of the lines.
	Grid *Grid
}

// Line is one line of a [Label].
type Line struct {
	Spans []Span
	Align string // "left" or "right"; centred if empty
}

// Span is a stretch of a line in one font.
type Span struct {
	Text string
	Font Font
}

// Font is how a text is set. A zero field is left to the layer and the theme.
type Font struct {
	Family                          string // "sans", "serif" or "mono"
	Size                            float64
	Color                           string
	Bold, Italic, Underline, Strike bool
}

// Grid is a table of cells, as in HTML: a cell takes the first free column of its row.
type Grid struct {
	Frame
	Rows [][]Cell
	// Spacing is the room between cells, and around them.
	Spacing float64
	// RowRules and ColumnRules draw a line between all rows or all columns.
	RowRules, ColumnRules bool
}

// Cell is a cell of a [Grid]. Its label may be a grid itself.
type Cell struct {
	Frame
	Label            Label
	RowSpan, ColSpan int      // 1 if zero
	Padding          *float64 // between its frame and its label
	Align            string   // "left" or "right"; centred if empty
	VAlign           string   // "top" or "bottom"; centred if empty
	// RuleBelow and RuleAfter draw a line below the cell or to its right.
	RuleBelow, RuleAfter bool
}

// Frame is the box of a [Grid] or a [Cell].
type Frame struct {
	Fill, Color string
	Border      float64 // the width of its outline; none if zero
	// Sides is the letters of the sides that have the outline, of "LTRB"; all if empty.
	Sides               string
	Dash                string
	Rounded             bool
	MinWidth, MinHeight float64
	// Port is the name by which an edge ends on it.
	Port          string
	Link, Tooltip string
}

// Text is the label without its styles. Lines and rows are separated by "\n", and cells by a tab.
func (l Label) Text() string {
	var lines []string
	if l.Grid != nil {
		for _, row := range l.Grid.Rows {
			cells := make([]string, len(row))
			for i, cell := range row {
				cells[i] = cell.Label.Text()
			}
			lines = append(lines, strings.Join(cells, "\t"))
		}
		return strings.Join(lines, "\n")
	}
	for _, line := range l.Lines {
		var text strings.Builder
		for _, span := range line.Spans {
			text.WriteString(span.Text)
		}
		lines = append(lines, text.String())
	}
	return strings.Join(lines, "\n")
}
