package dot

import (
	"strings"

	"github.com/netfig/netfig/graph"
)

// recordParser reads the label of a record:
//
//	fields = field { "|" field }
//	field  = "{" fields "}" | [ "<" port ">" ] text
type recordParser struct {
	*translator
	setting
	rest string
	bad  bool
}

// record reads a record's label, whose outermost fields are stacked or side by side.
func (t *translator) record(raw string, s setting, stacked bool) graph.Label {
	t.b.At = t.offsetOf(raw)
	t.b.Spend(len(raw) / 8)
	r := recordParser{translator: t, setting: s, rest: raw}
	grid := r.fields(stacked, 1)
	if r.bad || r.rest != "" {
		t.b.NotDrawn("the fields of a record whose braces or angle brackets do not match")
		return t.lines(raw, s)
	}
	return unnested(grid)
}

// unnested returns a grid as a label, or the label of its only cell if that has no port.
func unnested(grid *graph.Grid) graph.Label {
	if first := grid.Rows[0]; len(grid.Rows) == 1 && len(first) == 1 && first[0].Port == "" {
		return first[0].Label
	}
	return graph.Label{Grid: grid}
}

func (r *recordParser) accept(mark string) bool {
	rest, ok := strings.CutPrefix(strings.TrimLeft(r.rest, " \t\n"), mark)
	if ok {
		r.rest = rest
	}
	return ok
}

func (r *recordParser) fields(stacked bool, depth int) *graph.Grid {
	r.b.CheckDepth(r.b.At, depth)
	grid := &graph.Grid{Frame: graph.Frame{Color: r.pen}, RowRules: stacked, ColumnRules: !stacked}
	for more := true; more; more = r.accept("|") {
		r.b.Spend(cellCost)
		cell := graph.Cell{Frame: graph.Frame{Color: r.pen}}
		if r.accept("{") {
			cell.Label = unnested(r.fields(!stacked, depth+1))
			r.bad = !r.accept("}") || r.bad
			r.rest = strings.TrimLeft(r.rest, " \t\n")
		} else {
			cell.Port, cell.Label = r.field()
		}
		if stacked || grid.Rows == nil {
			grid.Rows = append(grid.Rows, nil)
		}
		row := &grid.Rows[len(grid.Rows)-1]
		*row = append(*row, cell)
	}
	return grid
}

// field reads a text, and a port that may stand anywhere in it.
func (r *recordParser) field() (port string, label graph.Label) {
	text := r.words()
	if r.accept("<") {
		port = unescape(r.words(), nil)
		r.bad = !r.accept(">") || r.bad
		if after := r.words(); text == "" || after == "" {
			text += after
		} else {
			text += " " + after
		}
	}
	return port, r.lines(text, r.setting)
}

// words reads up to the next mark, and keeps escapes. Spaces that are not
// escaped count as one between words, and as none at the ends of a line.
func (r *recordParser) words() string {
	var out []byte
	spaced, lineStart := false, true
	for r.rest != "" && strings.IndexByte("{}|<>", r.rest[0]) < 0 {
		piece := r.rest[:1]
		if piece == `\` && len(r.rest) > 1 {
			piece = r.rest[:2]
		}
		r.rest = r.rest[len(piece):]
		if piece == " " || piece == "\t" || piece == "\n" {
			spaced = true
			continue
		}
		lineEnd := piece == `\n` || piece == `\l` || piece == `\r`
		if spaced && !lineStart && !lineEnd {
			out = append(out, ' ')
		}
		out, spaced, lineStart = append(out, piece...), false, lineEnd
	}
	return string(out)
}
