// Package viz makes looks of the colours and sizes that network programs store
// with nodes and edges.
//
// Such a program writes them even if nobody has chosen any. One size for all, or
// the program's own grey or black for all, is therefore left to the theme.
package viz

import (
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/build"
	"github.com/netfig/netfig/graphio/internal/richtext"
	"github.com/netfig/netfig/graphio/internal/source"
)

// The largest radius of a node and width of a line, in pixels.
const (
	largestRadius = 1000
	widestLine    = 50
)

// Mark is what is stored for one node or edge. A zero field states nothing.
type Mark struct {
	// Color fills a node, and Outline surrounds it. Both are as CSS writes them.
	Color, Outline string
	// Size is a node's radius or an edge's width.
	Size        float64
	Shape, Dash string
}

// Nodes gives the nodes the looks of their marks.
func Nodes(b *build.Builder, mark func(v int) Mark) {
	for v, m := range chosen(b, b.NumNodes(), largestRadius, mark) {
		if m != (Mark{}) {
			look := b.NodeLook(v)
			look.Fill, look.Color, look.Radius, look.Shape = m.Color, m.Outline, m.Size, m.Shape
		}
	}
}

// Edges gives the edges the looks of their marks.
func Edges(b *build.Builder, mark func(e int) Mark) {
	for e, m := range chosen(b, b.NumEdges(), widestLine, mark) {
		if m == (Mark{}) {
			continue
		}
		look := b.EdgeLook(e)
		look.Color, look.Dash = m.Color, m.Dash
		if m.Size > 0 {
			look.Width = new(m.Size)
		}
	}
}

// chosen returns the marks with their colours in the form of a look, and without
// what no one has chosen. It is nil if none states anything.
func chosen(b *build.Builder, rows int, largest float64, mark func(row int) Mark) []Mark {
	var marks []Mark
	biggest := 0.0
	for row := range rows {
		m := mark(row)
		if !(m.Size > 0 && m.Size < 1e300) {
			m.Size = 0
		}
		if m == (Mark{}) {
			continue
		}
		if marks == nil {
			marks = make([]Mark, rows)
		}
		m.Color, m.Outline = Color(b, m.Color), Color(b, m.Outline)
		marks[row], biggest = m, max(biggest, m.Size)
	}
	unchosen := func(hex string) bool { return hex == "" || hex == "#000000" || hex == "#999999" || hex == "#c0c0c0" }
	varies := func(differs func(Mark) bool) bool { return slices.ContainsFunc(marks, differs) }
	colored := varies(func(m Mark) bool { return m.Color != marks[0].Color || !unchosen(m.Color) })
	outlined := varies(func(m Mark) bool { return m.Outline != marks[0].Outline || !unchosen(m.Outline) })
	sized := varies(func(m Mark) bool { return m.Size != marks[0].Size })
	for i := range marks {
		m := &marks[i]
		if !colored {
			m.Color = ""
		}
		if !outlined {
			m.Outline = ""
		}
		if !sized {
			m.Size = 0
		} else if biggest > largest {
			m.Size = m.Size / biggest * largest
		}
	}
	return marks
}

// Color reads a colour of CSS, and notes any other text as not drawn.
func Color(b *build.Builder, text string) string {
	if text == "" {
		return ""
	}
	hex := richtext.Color(text)
	if hex == "" {
		b.NotDrawn("the colour " + source.Quote(text))
	}
	return hex
}

// Number reads an attribute that may be a number or its text. It is 0 if it is neither.
func Number(table *build.Attrs, row int, name string) float64 {
	v := table.Get(row, name)
	if v.Kind() == graph.Text {
		v = graph.ParseNumber(v.String())
	}
	if !v.Kind().Numeric() {
		return 0
	}
	return v.Float()
}

// PointShape names the shape of a point by any program's word for it. It is "" for
// the usual disc, and for what it notes as not drawn.
func PointShape(b *build.Builder, name string) string {
	switch name {
	case "", "disc", "ellipse", "circle", "oval", "sphere":
		return ""
	case "square", "box", "rectangle", "roundrectangle", "round-rectangle", "round_rectangle", "csquare", "crectangle", "vrectangle":
		return "square"
	case "triangle", "diamond", "pentagon", "hexagon", "octagon", "star", "house":
		return name
	}
	b.NotDrawn("the shape " + source.Quote(name))
	return ""
}

// Dash names the dashes of a line by any program's word for them. It is "" for a solid line.
func Dash(name string) string {
	switch name {
	case "dashed", "dotted":
		return name
	case "dots":
		return "dashed"
	case "dashed_dotted":
		return "dot_dash"
	}
	return ""
}
