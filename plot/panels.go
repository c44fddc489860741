package plot

import (
	"context"
	"fmt"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/plot/internal/box"
	"github.com/netfig/netfig/scene"
)

// grid is how the panels share their room.
type grid struct {
	columns int
	cell    scene.Size // for one panel's drawing
}

// A panel among several has a frame, with this room around and inside it, in pixels.
const (
	panelGap     = 10
	panelPadding = 8
	leastPanel   = 60 // along a side, within the frame
)

const (
	headingEms = 1.8 // the height of a panel's label, in multiples of the font's size
	// wideBonus favours grids that are wider than tall: a page or screen has more room across than down.
	wideBonus = 1.4
	// labelReach is how far labels may stand outside a diagram whose size is open, in pixels.
	labelReach = 80
	// mostReadLabels is the number of labels beyond which nobody reads them all, so that the figure does not grow for them.
	mostReadLabels = 400
)

// arrange picks the number of columns at which the layout is drawn largest,
// with a bias against a last row that is not full.
func (r *pipeline) arrange(panels []panel, room scene.Size) grid {
	if len(panels) == 1 && panels[0].label == "" {
		return grid{1, room}
	}
	if r.facet.isGrid() {
		return r.arrangeGrid(panels, room)
	}
	span := spanOf(panels).Size()
	span = box.Larger(span, scene.Size{W: span.H / 4, H: span.W / 4})
	if span.W == 0 {
		span = scene.Size{W: 1, H: 1}
	}
	places := len(panels) / r.stacked()
	var best grid
	var largest float64
	for columns := 1; columns <= places; columns++ {
		rows := (places + columns - 1) / columns
		side := func(whole float64, count int, heading float64) float64 {
			return max((whole+panelGap)/float64(count)-panelGap-2*panelPadding-heading, leastPanel)
		}
		g := grid{columns, scene.Size{W: side(room.W, columns, 0), H: side(room.H, rows, num.Mul(r.env.Style.FontSize, headingEms))}}
		size := min(room.W/float64(columns)/span.W, room.H/float64(rows)/span.H) * float64(places) / float64(rows*columns)
		if columns >= rows && r.size.H == 0 {
			size *= wideBonus
		}
		if columns == min(r.facet.Columns, places) {
			return g
		}
		if size >= largest {
			best, largest = g, size
		}
	}
	return best
}

// spanOf is the bounds of the panels' nodes, in the layout's units.
func spanOf(panels []panel) scene.Rect {
	var e box.Extent
	for _, p := range panels {
		for _, v := range p.nodes {
			e.Add(scene.Rect{Min: p.pos[v], Max: p.pos[v]})
			if len(p.areas) > 0 {
				e.Add(p.areas[v].Bounds())
			}
		}
	}
	return e.Rect
}

// fitted is the panels drawn in a grid, with their labels placed.
type fitted struct {
	grid
	sketches []*sketch
	labels   labelCount
}

func (r *pipeline) fitPanels(ctx context.Context, panels []panel, room scene.Size) (fitted, error) {
	f := fitted{grid: r.arrange(panels, room)}
	sketches, bounds, err := r.fit(ctx, panels, f.cell)
	frame := scene.Around(bounds.Center(), box.Larger(f.cell, bounds.Size()))
	if r.env.Layout.Pixels && r.size == (scene.Size{}) {
		frame = bounds.Grow(labelReach)
	}
	for i := 0; i < len(sketches) && err == nil; i++ {
		err = r.placeLabels(ctx, sketches[i], frame, &f.labels)
	}
	f.sketches = sketches
	return f, err
}

// fitWithRoomForLabels fits the panels to the room, or, if the figure has no size and few
// enough labels to be read, to a somewhat larger one that shows clearly more of them by their nodes.
func (r *pipeline) fitWithRoomForLabels(ctx context.Context, panels []panel, room scene.Size) (fitted, error) {
	best, err := r.fitPanels(ctx, panels, room)
	const fewLeaders = 2
	growths := []float64{1.2, 1.45}
	// A metro map and a circular tree are for looking names up.
	if traits := trait.Of(r.env.Layout); traits.Octilinear || r.env.Layout.Radial && traits.Leaf != nil {
		growths = append(growths, 1.9)
	}
	for i, growth := range growths {
		wanted := best.labels.hidden > 0 || i == 0 && best.labels.onLeaders > fewLeaders // which are worth only one step
		if err != nil || !wanted || best.labels.total > mostReadLabels || r.size != (scene.Size{}) || r.env.Layout.Pixels {
			break
		}
		var larger fitted
		larger, err = r.fitPanels(ctx, panels, scene.Size{W: num.Mul(room.W, growth), H: num.Mul(room.H, growth)})
		if larger.labels.clearlyBetter(best.labels) {
			best = larger
		}
	}
	return best, err
}

// assemblePanels passes on the layers' warnings, and sets the panels in their grid, all cropped alike to what they hold.
func (r *pipeline) assemblePanels(f fitted, panels []panel) box.Block {
	var content box.Extent
	for _, s := range f.sketches {
		content.AddExtent(s.content)
		for i, d := range s.drawings {
			r.report.all(r.bound[i].Name, d.Warnings)
		}
	}
	if f.labels.hidden > 0 {
		r.report(fmt.Sprintf("%d of %d labels are left out for lack of room, such as %.60q; a larger figure shows more",
			f.labels.hidden, f.labels.total, f.labels.example))
	}
	cells, frames := make([]box.Block, len(f.sketches)), r.stacked()
	hover, glides := r.neighbourhoods(f.sketches), r.glides(panels)
	for i, s := range f.sketches {
		groups := s.groups(r.bound)
		if hover != nil {
			groups = r.hovering(hover, s, groups, content.Rect)
		}
		if frame := i % frames; frames > 1 {
			groups = r.cued(f.sketches[i-frame:][:frames], frame, groups, glides)
		}
		cells[i] = box.Panel(content.Rect, groups)
	}
	switch {
	case r.facet.isGrid():
		r.frameGrid(cells, panels, f.columns)
	case len(panels) > 1 || panels[0].label != "":
		r.frame(cells, panels)
	}
	return box.Grid(r.stack(cells), f.columns, panelGap)
}

// frame puts each of the cells, which have one size, in a box under its panel's label.
func (r *pipeline) frame(cells []box.Block, panels []panel) {
	style, inner := r.env.Style, box.Larger(cells[0].Size, scene.Size{W: leastPanel})
	headings := make([]box.Block, len(panels))
	var heading float64
	for i, p := range panels {
		headings[i] = box.Text(scene.Annotations, scene.Text{Content: p.label, Font: style.BoldFont, Size: style.FontSize}, style.Ink, inner.W)
		heading, inner.W = max(heading, headings[i].Size.H+4), max(inner.W, headings[i].Size.W)
	}
	corner := scene.Point{X: inner.W + 2*panelPadding - 1, Y: inner.H + heading + 2*panelPadding - 1}
	for i, cell := range cells {
		cells[i] = r.panelFrame(corner)
		cells[i].Put(headings[i], scene.Point{X: panelPadding, Y: panelPadding - 1})
		cells[i].Put(cell, scene.Point{X: panelPadding + num.Half(inner.W-cell.Size.W), Y: panelPadding + heading})
	}
}

// panelFrame is the box around a panel, from the origin to a corner.
func (r *pipeline) panelFrame(corner scene.Point) box.Block {
	return box.Of(scene.Annotations, scene.Mark{
		Shape: scene.Box{Rect: scene.Rect{Max: corner}, Radius: 4},
		Style: scene.Style{Stroke: r.env.Style.Edge.Mix(r.env.Style.Paper, 0.65), Width: 1},
	})
}
