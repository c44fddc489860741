package layout

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/layout/internal/component"
	"github.com/netfig/netfig/layout/internal/tree"
	"github.com/netfig/netfig/scene"
)

var _ = define("diagram_tree", DiagramTree{}, "a tree of boxes: chart, mind map, radial or tip-over")

// DiagramTree draws a tree of boxes of any sizes, in pixels, and routes its
// edges. Of any other graph it draws a breadth-first spanning forest, and the
// remaining edges as curves. It computes the node attributes depth and leaf.
type DiagramTree struct {
	Subtype string `param:"subtype" default:"down" enum:"down,up,left,right,mindmap_horizontal,mindmap_vertical,radial,tip_over" doc:"the way that the tree grows"`
	Rooting

	HorizontalSeparation *float64 `param:"horizontal_separation" min:"0" max:"1e6" doc:"gap between siblings (16 if unset), or between levels where the tree grows sideways (48)"`
	VerticalSeparation   *float64 `param:"vertical_separation" min:"0" max:"1e6" doc:"gap between levels (44 if unset), or between siblings where the tree grows sideways (10)"`

	RadialFirstLevelSeparation float64  `param:"radial_first_level_separation" default:"120" above:"0" max:"1e6" doc:"radial: least radius of the first ring"`
	RadialSeparation           float64  `param:"radial_separation" default:"100" above:"0" max:"1e6" doc:"radial: least distance between later rings"`
	StartRadialAngle           float64  `param:"start_radial_angle" min:"-360" max:"360" doc:"radial: where the arc in use starts, in degrees clockwise from the right"`
	EndRadialAngle             *float64 `param:"end_radial_angle" default:"360" min:"-360" max:"720" doc:"radial: where that arc ends"`

	TipOverTreeStartLevel        int      `param:"tip_over_tree_start_level" min:"0" doc:"tip_over: the level whose nodes have their children stacked, where the root's children are level 0"`
	UnderneathHorizontalOffset   float64  `param:"underneath_horizontal_offset" default:"27" above:"0" max:"1e6" doc:"tip_over: indent of a stacked child"`
	UnderneathVerticalSeparation *float64 `param:"underneath_vertical_separation" default:"10" min:"0" max:"1e6" doc:"tip_over: gap between stacked children"`
	UnderneathVerticalTopOffset  *float64 `param:"underneath_vertical_top_offset" default:"10" min:"0" max:"1e6" doc:"tip_over: gap between a parent and its first stacked child"`

	ComponentGrid
}

// Place implements [Layout].
func (l DiagramTree) Place(ctx context.Context, in Input) (*Result, error) {
	style, flow, err := l.style()
	if err != nil {
		return nil, err
	}
	sizes, err := in.measure(true)
	if err != nil {
		return nil, err
	}
	sizes.Nodes = slices.Clone(sizes.Nodes)
	for v, label := range sizes.OutsideLabels { // which the plot places in the room about their nodes
		sizes.Nodes[v] = scene.Size{W: max(sizes.Nodes[v].W, label.W), H: max(sizes.Nodes[v].H, label.H)}
	}
	h, err := l.span(ctx, in)
	if err != nil {
		return nil, err
	}
	children, labels := h.children(), make([]scene.Size, h.N())
	for e, label := range sizes.EdgeLabels {
		if children[e] != tree.None {
			labels[children[e]] = label
		}
	}
	d, err := l.draw(ctx, h, style, sizes.Nodes, labels)
	if err != nil {
		return nil, err
	}
	r := h.result(d.Pos, h.Depth)
	r.Pixels, r.Boxes, r.Flow = true, true, flow
	if r.Routes, err = h.routes(ctx, children, d.Branches); err != nil {
		return nil, err
	}
	r.Warnings = append(r.Warnings, l.unused()...)
	seen, centres := repeats{}, make([]scene.Point, len(children))
	err = progress.Loop(ctx, "links", len(children), func(e int) {
		child := children[e]
		switch u, v := in.Graph.Ends(e); {
		case child != tree.None:
			centres[e] = d.Labels[child]
		case u == v: // the plot draws loops and places their labels
			centres[e] = d.Pos[u]
		default:
			r.Routes[e], centres[e] = d.Link(h.Forest, sizes.Nodes, int32(u), int32(v), seen.next(u, v))
		}
	})
	if sizes.EdgeLabels != nil {
		r.EdgeLabels = centres
	}
	return r, err
}

// unused warns of each parameter that was set for another subtype than this.
func (l DiagramTree) unused() (warnings []string) {
	for _, name := range param.Changed(l) {
		used := true
		switch {
		case strings.Contains(name, "radial"):
			used = l.Subtype == "radial"
		case strings.HasPrefix(name, "tip_over"), strings.HasPrefix(name, "underneath"):
			used = l.Subtype == "tip_over"
		case name == "horizontal_separation", name == "vertical_separation":
			used = l.Subtype != "radial"
		}
		if !used {
			warnings = append(warnings, fmt.Sprintf("subtype %s does not use %s", l.Subtype, name))
		}
	}
	return warnings
}

// style returns what draws one tree of the subtype, and the way that it flows.
func (l DiagramTree) style() (style tree.Style, flow scene.Point, err error) {
	gap := func(given *float64, otherwise float64) float64 { return *cmp.Or(given, &otherwise) }
	upright := tree.Chart{Flow: scene.Point{Y: -1}, SiblingGap: gap(l.HorizontalSeparation, 16), LevelGap: gap(l.VerticalSeparation, 44)}
	sideways := tree.Chart{Flow: scene.Point{X: 1}, SiblingGap: gap(l.VerticalSeparation, 10), LevelGap: gap(l.HorizontalSeparation, 48)}
	switch l.Subtype {
	case "up":
		upright.Flow = scene.Point{Y: 1}
	case "left":
		sideways.Flow = scene.Point{X: -1}
		return sideways, sideways.Flow, nil
	case "right":
		return sideways, sideways.Flow, nil
	case "mindmap_horizontal":
		return tree.MindMap(sideways), sideways.Flow, nil
	case "mindmap_vertical":
		return tree.MindMap(upright), upright.Flow, nil
	case "tip_over":
		return tree.TipOver{
			Rows: upright, Start: l.TipOverTreeStartLevel, Indent: l.UnderneathHorizontalOffset,
			FirstGap: *l.UnderneathVerticalTopOffset, Gap: *l.UnderneathVerticalSeparation,
		}, upright.Flow, nil
	case "radial":
		style, err = l.radial()
		return style, scene.Point{}, err
	}
	return upright, upright.Flow, nil
}

func (l DiagramTree) radial() (tree.Radial, error) {
	sweep := *l.EndRadialAngle - l.StartRadialAngle
	if sweep < 0 {
		sweep += 360
	}
	if sweep < 1 || sweep > 360 {
		return tree.Radial{}, fault.Aboutf("end_radial_angle", "start_radial_angle %g and end_radial_angle %g: want an arc of 1 to 360 degrees",
			l.StartRadialAngle, *l.EndRadialAngle)
	}
	return tree.Radial{
		FirstRing: l.RadialFirstLevelSeparation, RingStep: l.RadialSeparation,
		Start: num.Radians(l.StartRadialAngle), Sweep: num.Radians(sweep),
	}, nil
}

// draw sets the trees on the grid: those of the given roots, then the largest first.
func (l DiagramTree) draw(ctx context.Context, h hierarchy, style tree.Style, boxes, labels []scene.Size) (tree.Diagram, error) {
	parts := h.Split()
	slices.SortStableFunc(parts[len(l.Root):], func(a, b tree.Part) int { return b.N() - a.N() })
	type drawn struct {
		tree.Diagram
		bounds scene.Rect
	}
	trees, err := component.Each(ctx, parts, func(ctx context.Context, part tree.Part) (drawn, error) {
		t := tree.Box(part, boxes, labels)
		d, err := style.Draw(ctx, t)
		if err != nil {
			return drawn{}, err
		}
		return drawn{d, t.Bounds(d)}, nil
	})
	if err != nil {
		return tree.Diagram{}, err
	}
	d, bounds := tree.NewDiagram(h.N()), make([]scene.Rect, len(parts))
	for i, t := range trees {
		bounds[i] = t.bounds
	}
	for i, shift := range l.shifts(bounds) {
		if err := d.Paste(ctx, trees[i].Diagram, parts[i].Nodes, shift); err != nil {
			return d, err
		}
	}
	return d, nil
}
