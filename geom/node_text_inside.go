package geom

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
)

// inside sets each label in its node's area, if it fits. Where children cover their
// parent, its label goes in its header, or on the rim of its circle.
func (l nodeText) inside(ctx context.Context, c *Canvas) (Drawing, error) {
	in := insideLabels{nodeText: l, c: c, tree: cmp.Or(c.traits().Tree, &trait.Tree{}), covered: covered(c), inks: map[[2]scene.Color]scene.Color{}}
	in.rims = namedRims(c, in.covered)
	if in.tree.Leaves == trait.Splayed {
		in.buds = budDepths(c)
	}
	var d Drawing
	var missed []int
	order := underFirst(c)
	for _, parents := range []bool{true, false} { // the leaves give way to their labels
		err := progress.Loop(ctx, "draw", len(order), func(k int) {
			v := c.Items[order[k]]
			if in.covered[v] != parents || c.Layout.Areas[v].Form == layout.NoArea {
				return
			}
			labels, ok := in.labels(v)
			d.Labels = append(d.Labels, labels...)
			if !ok {
				missed = append(missed, v)
			}
		})
		if err != nil {
			return d, err
		}
	}
	if len(missed) > 0 && (l.set.LabelBy != "" || len(d.Labels) == 0) {
		d.Warnings = append(d.Warnings, fmt.Sprintf("%d of %d labels do not fit their areas, such as that of %q; a larger figure shows more",
			len(missed), len(c.Items), c.Graph.ID(missed[0])))
	}
	if l.set.PriorityBy != "" {
		d.Warnings = append(d.Warnings, "priority_by has no effect, since each label has an area of its own")
	}
	return d, nil
}

// covered tells the nodes on which a child is drawn.
func covered(c *Canvas) []bool {
	covered := make([]bool, c.Graph.NumNodes())
	if tree := c.traits().Tree; tree != nil && tree.Nested {
		for _, v := range c.Nodes {
			if p := tree.Parent[v]; p >= 0 && c.NodeBodies[v].Shape != nil {
				covered[p] = true
			}
		}
	}
	return covered
}

// budDepths is how far into each node's circle those of its children reach, in pixels.
func budDepths(c *Canvas) []float64 {
	depths := make([]float64, c.Graph.NumNodes())
	for _, v := range c.Nodes {
		if p := c.traits().Tree.Parent[v]; p >= 0 && c.NodeBodies[v].Shape != nil {
			child, parent := c.area(v), c.area(int(p))
			depths[p] = max(depths[p], parent.Radius+child.Radius-child.Center.Dist(parent.Center))
		}
	}
	return depths
}

type insideLabels struct {
	nodeText
	c       *Canvas
	tree    *trait.Tree
	covered []bool
	buds    []float64      // see budDepths
	rims    []scene.Circle // see namedRims
	onRims  []scene.Rect   // the labels so far that lie on their circles' rims
	inks    map[[2]scene.Color]scene.Color
}

// labels returns a node's name, and its amount if there is room. It is not ok if the name does not fit.
func (in *insideLabels) labels(v int) (_ []Label, ok bool) {
	c, a := in.c, in.c.area(v)
	outside := in.tree.Leaves == trait.Splayed && c.traits().Leaf[v] && len(c.Items) <= mostOutside
	if !outside && in.set.Size == nil && in.set.SizeBy == "" && seamWidth(a) < 1 {
		return nil, false // which saves most of the time in a large tree
	}
	look, set := c.Look(v), in.set
	name := c.nodeName(set, v, look)
	if blank(name) {
		return nil, true
	}
	set.Wrap, set.Bold = cmp.Or(set.Wrap, new(0.0)), set.Bold || in.covered[v]
	label := Label{Text: c.text(set, name, look.Size, a.Center), Tooltip: look.Tooltip, Link: look.Link, Item: v, Fixed: true}
	label.Style.Fill = in.inkOn(look, c.NodeBodies[v].Fill)
	if in.tree.Link != nil { // they run over the areas
		label.Style = c.Halo(label.Style.Fill, look.Size)
		label.Style.Stroke = c.NodeBodies[v].Fill.Over(c.Style.Paper)
	}
	least := min(look.Size, leastFont)
	if in.set.Size != nil || in.set.SizeBy != "" {
		least = look.Size
	}
	if in.buds != nil {
		a.Radius -= in.buds[v]
	}
	slots := slotsIn(a)
	switch {
	case in.covered[v] && a.Form == layout.Disc:
		return in.onRim(label, a, least)
	case in.covered[v]:
		slots = []slot{headerSlot(a)}
	}
	text, where, ok := fitted(label.Text, slots, least, in.set.Wrap == nil)
	switch {
	case !ok && outside:
		return []Label{in.beyond(label, look, a, least)}, true
	case !ok || slices.ContainsFunc(in.onRims, text.Bounds().Overlaps):
		return nil, false
	}
	label.Text = text
	if in.covered[v] {
		return in.header(label, where), true
	}
	return in.withAmount(label, where), true
}

// inkOn is a label's colour on a fill.
func (in *insideLabels) inkOn(look Look, fill scene.Color) scene.Color {
	if in.set.Color != "" || in.set.ColorScale != nil {
		return look.Color.Faded(look.Alpha)
	}
	key := [2]scene.Color{look.Color, fill}
	if _, ok := in.inks[key]; !ok {
		in.inks[key] = look.Color.Readable(fill.Over(in.c.Style.Paper))
	}
	return in.inks[key].Faded(look.Alpha)
}

// amount is the label of what a node's area stands for. Only default labels have one.
func (in *insideLabels) amount(name Label) (amount Label, ok bool) {
	if in.tree.Amount == nil || in.set.LabelBy != "" {
		return name, false
	}
	const share, opacity = 0.88, 0.78
	amount = name
	amount.Text.Content, amount.Text.Font = in.tree.Amount(name.Item), in.c.Style.Font
	amount.Text.Size = max(rounded(num.Mul(name.Text.Size, share), 2), min(name.Text.Size, leastFont))
	amount.Style.Fill = name.Style.Fill.Faded(opacity)
	return amount, true
}

// withAmount sets the amount under a name, if both fit the slot.
func (in *insideLabels) withAmount(name Label, s slot) []Label {
	amount, ok := in.amount(name)
	if !ok {
		return []Label{name}
	}
	upper, lower := name.Text.Extent(), amount.Text.Extent()
	down := scene.Polar(1, num.Radians(name.Text.Angle)).Perp()
	raised := name
	raised.Text.At, amount.Text.At = s.at.Sub(down.Scale(num.Half(lower.H))), s.at.Add(down.Scale(num.Half(upper.H)))
	block := raised.Text.Bounds().Union(amount.Text.Bounds())
	if max(upper.W, lower.W) > s.width(upper.H+lower.H+marginAlong) || slices.ContainsFunc(in.onRims, block.Overlaps) {
		return []Label{name}
	}
	return []Label{raised, amount}
}

// header moves a name to the start of its slot, and has the amount follow if it fits.
func (in *insideLabels) header(name Label, s slot) []Label {
	const indent, gap = 1.5, 6 // pixels
	extent, along := name.Text.Extent(), scene.Polar(1, num.Radians(name.Text.Angle))
	room := s.width(extent.H)
	start := min(indent, room-extent.W)
	name.Text.At, name.Text.Align = s.at.Add(along.Scale(start-num.Half(room))), scene.Left
	amount, ok := in.amount(name)
	if !ok || start+extent.W+gap+amount.Text.Extent().W > room {
		return []Label{name}
	}
	amount.Text.At = name.Text.At.Add(along.Scale(extent.W + gap))
	return []Label{name, amount}
}

// leastNamedRadius is that of a circle with a label on its rim, in the font's size.
const leastNamedRadius = 1.6

// namedRims lists the parents' circles that are large enough for a label.
func namedRims(c *Canvas, covered []bool) (rims []scene.Circle) {
	for _, v := range c.Nodes {
		if a := c.area(v); covered[v] && a.Form == layout.Disc && a.Radius >= leastNamedRadius*leastFont {
			rims = append(rims, scene.Circle{Center: a.Center, Radius: a.Radius})
		}
	}
	return rims
}

// onRim sets a parent's label on its circle: at the top, unless it would there be
// taken for that of another circle, whose rim runs close by.
func (in *insideLabels) onRim(label Label, a layout.Area, least float64) (_ []Label, ok bool) {
	const widest = 1.8 // in radii
	room := scene.Size{W: num.Mul(a.Radius, widest), H: a.Radius}
	text, _, ok := fitted(label.Text, []slot{boxSlot(a.Center, scene.Point{X: 1}, room)}, least, false)
	if !ok || a.Radius < leastNamedRadius*text.Size {
		return nil, false
	}
	own, best := scene.Circle{Center: a.Center, Radius: a.Radius}, -1.0
	apart := scene.Size{W: text.Extent().W + text.Size + text.Size, H: text.Extent().H} // or two would read as one
	for _, degrees := range []float64{-90, -115, -65, -140, -40, 90, 115, 65} {
		at, gap := a.Center.Add(scene.Polar(a.Radius, num.Radians(degrees))), text.Size
		for _, rim := range in.rims {
			if rim != own {
				gap = min(gap, math.Abs(at.Dist(rim.Center)-rim.Radius))
			}
		}
		if gap > best && !slices.ContainsFunc(in.onRims, scene.Around(at, apart).Overlaps) {
			text.At, best = at, gap
		}
	}
	if best < 0 {
		return nil, false
	}
	label.Text, in.onRims = text, append(in.onRims, text.Bounds())
	label.Style = in.c.Halo(in.inkOn(in.c.Look(label.Item), scene.Color{}), text.Size)
	return []Label{label}, true
}

// mostOutside is the number of nodes up to which the labels of splayed leaves may stand beyond them.
const mostOutside = 100

// beyond turns the label of a small leaf away from its parent.
func (in *insideLabels) beyond(label Label, look Look, a layout.Area, least float64) Label {
	c := in.c
	label.Fixed, label.Priority, label.Clearance = false, a.Radius, curve.Reach(shapeOf(a))
	label.Text.Size = math.Round(num.Half(label.Text.Size + least))
	label.Style = c.Halo(in.ink(c.Env, look), label.Text.Size)
	label.Outward = a.Center.Sub(c.Pos[max(in.tree.Parent[label.Item], 0)]).Unit()
	return label
}
