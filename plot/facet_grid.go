package plot

import (
	"cmp"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/plot/internal/box"
	"github.com/netfig/netfig/scene"
)

// facetKey is one attribute by which a facet splits the graph.
type facetKey struct {
	name, attr      string // name is that of the parameter
	ofNodes, ofRows bool
}

// keys lists the attributes that the facet names, those of edges first.
func (f Facet) keys() []facetKey {
	crossed := f.Nodes != "" && f.Edges != "" && f.RowNodes+f.RowEdges == "" && f.Columns == 0
	return slices.DeleteFunc([]facetKey{
		{name: "row_edges", attr: f.RowEdges, ofRows: true},
		{name: "edges", attr: f.Edges, ofRows: crossed},
		{name: "row_nodes", attr: f.RowNodes, ofNodes: true, ofRows: true},
		{name: "nodes", attr: f.Nodes, ofNodes: true},
	}, func(k facetKey) bool { return k.attr == "" })
}

// isGrid reports whether the panels stand in rows and columns that each mean something.
func (f Facet) isGrid() bool {
	return slices.ContainsFunc(f.keys(), func(k facetKey) bool { return k.ofRows })
}

// gridPlace is where a panel stands in a grid.
type gridPlace struct {
	row                   int // from 0
	rowTitle, columnTitle string
}

// byRow sorts the panels of a grid row by row, within each frame of an animation.
func (r *pipeline) byRow(panels []panel) {
	for frame := range slices.Chunk(panels, len(panels)/r.stacked()) {
		slices.SortStableFunc(frame, func(p, q panel) int { return cmp.Compare(p.row, q.row) })
	}
}

// stripGap is the room between a strip and its panel, and stripPadding that around its text, in pixels.
const stripGap, stripPadding = 3, 4

// arrangeGrid shares out what the strips leave of a room, taking each for one line of text.
func (r *pipeline) arrangeGrid(panels []panel, room scene.Size) grid {
	rows := panels[len(panels)-1].row + 1
	columns := len(panels) / r.stacked() / rows
	strip := num.Mul(r.env.Style.FontSize, scene.LineHeight) + 2*stripPadding + stripGap
	side := func(whole float64, count int) float64 {
		return max((whole-strip+panelGap)/float64(count)-panelGap-2*panelPadding, leastPanel)
	}
	return grid{columns, scene.Size{W: side(room.W, columns), H: side(room.H, rows)}}
}

// frameGrid puts each of the cells, which have one size, in a box. Those of the first row get
// a strip above with their column's title, and those of the last column one beside with their row's.
func (r *pipeline) frameGrid(cells []box.Block, panels []panel, columns int) {
	inner := box.Larger(cells[0].Size, scene.Size{W: leastPanel, H: leastPanel})
	outer := scene.Size{W: inner.W + 2*panelPadding, H: inner.H + 2*panelPadding}
	var above, beside float64 // the strips' thickness
	for _, p := range panels {
		above = max(above, r.stripThickness(p.columnTitle, outer.W))
		beside = max(beside, r.stripThickness(p.rowTitle, outer.H))
	}
	for i, p := range panels {
		var framed box.Block
		var top float64
		if p.row == 0 && above > 0 {
			framed, top = r.strip(p.columnTitle, outer.W, above, false), above+stripGap
		}
		framed.Put(r.panelFrame(scene.Point{X: outer.W - 1, Y: outer.H - 1}), scene.Point{Y: top})
		framed.Put(cells[i], scene.Point{X: num.Half(outer.W - cells[i].Size.W), Y: top + num.Half(outer.H-cells[i].Size.H)})
		if i/r.stacked()%columns == columns-1 {
			framed.Put(r.strip(p.rowTitle, outer.H, beside, true), scene.Point{X: outer.W + stripGap, Y: top})
		}
		cells[i] = framed
	}
}

func (r *pipeline) stripText(title string, length float64) scene.Text {
	return scene.Text{Content: title, Font: r.env.Style.BoldFont, Size: r.env.Style.FontSize}.Wrapped(length - 2*stripPadding)
}

func (r *pipeline) stripThickness(title string, length float64) float64 {
	if title == "" {
		return 0
	}
	return r.stripText(title, length).Extent().H + 2*stripPadding
}

// strip is a band with a title in its middle. An upright one reads downward.
func (r *pipeline) strip(title string, length, thickness float64, upright bool) box.Block {
	style, text, corner := r.env.Style, r.stripText(title, length), scene.Point{X: length, Y: thickness}
	if upright {
		text.Angle, corner = 90, scene.Point{X: thickness, Y: length}
	}
	text.At = corner.Scale(0.5)
	return box.Of(scene.Annotations,
		scene.Mark{Shape: scene.Box{Rect: scene.Rect{Max: corner}, Radius: 4}, Style: scene.Style{Fill: style.Edge.Mix(style.Paper, 0.84)}},
		scene.Mark{Shape: text, Style: scene.Style{Fill: style.Ink}},
	)
}
