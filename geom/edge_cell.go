package geom

import (
	"context"
	"math"

	"github.com/netfig/netfig/internal/catalog"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
)

var (
	_ = catalog.Add("edge_tile", EdgeTile)
	_ = catalog.Add("edge_point", EdgePoint)
)

// EdgeTile fills the cell that the layout matrix gives each edge. Parallel edges share theirs in
// strips. It takes the options of [EdgeRibbon], and sets a label inside its cell if it fits.
func EdgeTile(opts ...Option) Layer { return edgeCell{set: Apply(opts...)} }

// EdgePoint draws a symbol in the cell that the layout matrix gives each edge. It takes
// size and shape, and the options of [EdgeTile]. Unless a radius is given in pixels, as a
// constant or a scale's range, the largest symbol fills its cell.
func EdgePoint(opts ...Option) Layer { return edgeCell{set: Apply(opts...), points: true} }

type edgeCell struct {
	set    Settings
	points bool
}

// nominalCell is about the side of a cell in pixels, before the drawing is fitted to its panel.
func (e Env) nominalCell() float64 {
	const namesShare, largest = 0.15, 24
	return min(min(e.Panel.W, e.Panel.H)*(1-namesShare)/float64(max(e.Graph.NumNodes(), 1)), largest)
}

func (l edgeCell) Declare(env Env) (Declaration, error) {
	d := Declaration{
		Name: "geom.EdgeTile", Class: scene.Edges, Per: PerEdge, Settings: l.set, Takes: filledEdgeOptions(),
		Default: Look{Fill: env.Style.Node, Color: env.Style.Muted}, Widths: [2]float64{0.5, 3}, Sizes: env.fontSizes(),
		Key: func(look Look) []scene.Mark {
			return []scene.Mark{painted(l.set, look).Mark(scene.Box{Rect: scene.Around(scene.Point{}, scene.Size{W: 12, H: 12})})}
		},
	}
	if l.points {
		radius := num.Half(env.nominalCell())
		d.Name, d.Takes = "geom.EdgePoint", filledEdgeOptions("size", "shape")
		d.Default.Size, d.Sizes = num.Mul(radius, 0.8), [2]float64{num.Mul(radius, 0.25), radius}
		d.Key = func(look Look) []scene.Mark {
			if l.set.SizeBy == "" {
				look.Size = 5
			}
			return []scene.Mark{painted(l.set, look).Mark(look.Symbol(scene.Point{}))}
		}
	}
	return d, env.needs(env.Graph.NumEdges(), len(env.Layout.Cells), "cells, as matrix does")
}

func (l edgeCell) Draw(ctx context.Context, c *Canvas) (Drawing, error) {
	if len(c.Layout.Cells) == 0 {
		return Drawing{}, nil
	}
	cellsOf := func(e int) []scene.Point {
		if twins := c.Layout.TwinCells; len(twins) > 0 && twins[e] != c.Layout.Cells[e] {
			return []scene.Point{c.Layout.Cells[e], twins[e]}
		}
		return c.Layout.Cells[e : e+1]
	}
	sharers := make(map[scene.Point]share, len(c.Items))
	for _, e := range c.Items {
		for _, cell := range cellsOf(e) {
			sharers[cell] = share{count: sharers[cell].count + 1}
		}
	}
	d := Drawing{Bodies: make([]Body, len(c.Items)), Warnings: idleLabelOptions(l.set)}
	err := progress.Loop(ctx, "draw", len(c.Items), func(i int) {
		e := c.Items[i]
		look := c.withTooltip(l.set, e, painted(l.set, c.Look(e)))
		for _, cell := range cellsOf(e) {
			s := sharers[cell]
			if s.count > 1 {
				sharers[cell] = share{s.rank + 1, s.count}
			}
			l.drawIn(&d, c, e, look, l.part(c, cell, s))
		}
		at := c.Project(c.Layout.Cells[e])
		d.Bodies[i] = Body{Shape: scene.Line{From: at, To: at}, Heads: "none"}
	})
	return d, err
}

// share is an edge's rank among the count that have one cell.
type share struct{ rank, count int32 }

// part is an edge's share of a cell, in pixels: a strip for a tile, and a smaller square for a point.
func (l edgeCell) part(c *Canvas, cell scene.Point, s share) layout.Area {
	const leastSeamed, leastCell = 4, 0.8 // pixels
	side := c.vector(c.Layout.CellSide)
	length := side.Len()
	seam := num.Clamp(length/14, 0.6, 2) // through which the frames of the groups show
	switch {
	case length >= leastSeamed:
		side = side.Scale(1 - seam/length)
	case length < leastCell: // or a large matrix would fade away
		side = side.Unit().Scale(leastCell)
	}
	columns, rows := s.count, int32(1)
	if l.points {
		columns = int32(math.Ceil(math.Sqrt(float64(s.count))))
		rows = (s.count + columns - 1) / columns
	}
	across, down := side.Scale(0.5/float64(columns)), side.Perp().Scale(0.5/float64(rows))
	center := c.Project(cell).Add(across.Scale(float64(2*(s.rank%columns) + 1 - columns))).Add(down.Scale(float64(2*(s.rank/columns) + 1 - rows)))
	return layout.Area{Form: layout.Tile, Center: center, Across: across, Up: down}
}

func (l edgeCell) drawIn(d *Drawing, c *Canvas, e int, look Look, part layout.Area) {
	shape, room := shapeOf(part), scene.Size{W: num.Mul(2, part.Across.Len()), H: num.Mul(2, part.Up.Len())}
	ground := look.Fill.Faded(look.Alpha)
	if l.points {
		// A legend shows the nominal sizes, so mapped ones only shrink, where a cell could not hold them.
		if inPixels := l.set.Size != nil || l.set.SizeScale != nil && l.set.SizeScale.Range != nil; !inPixels {
			look.Size = num.Mul(look.Size, min(room.W/c.nominalCell(), 1))
		}
		shape, ground = look.Symbol(part.Center), scene.Color{}
	}
	d.Marks = append(d.Marks, look.Mark(shape))
	if blank(look.Label) {
		return
	}
	look.Size = c.Style.FontSize
	label := c.filledEdgeLabel(l.set, e, look, ground)
	label.Text.At, label.Fixed = part.Center, true
	extent := label.Extent()
	if fit := min((room.W-1)/extent.W, room.H/extent.H); look.LabelSize == 0 && fit < 1 {
		label.Text.Size = math.Floor(label.Text.Size * fit)
	}
	if look.LabelSize == 0 && label.Text.Size < leastHeading {
		d.LeftOut = append(d.LeftOut, look.Label)
		return
	}
	d.Labels = append(d.Labels, label)
}
