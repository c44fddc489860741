// Package layered draws a directed graph in layers, by the method of Sugiyama,
// Tagawa and Toda ("Methods for visual understanding of hierarchical system
// structures", 1981). Its phases are the packages acyclic, rank, order, position and
// route, which work on one [model.Diagram].
//
// Each component is drawn with its layers as rows and y growing along the flow,
// and is turned to face the wanted way at the end. Lengths are pixels.
package layered

import (
	"context"
	"fmt"
	"slices"

	"github.com/netfig/netfig/layout/internal/component"
	"github.com/netfig/netfig/layout/internal/layered/acyclic"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/layout/internal/layered/order"
	"github.com/netfig/netfig/layout/internal/layered/position"
	"github.com/netfig/netfig/layout/internal/layered/rank"
	"github.com/netfig/netfig/layout/internal/layered/route"
	"github.com/netfig/netfig/scene"
)

// Options are the look of a drawing.
type Options struct {
	Flow scene.Point // a unit vector along an axis, with y pointing up
	model.Style
	// Pack returns how far to move each component, given its bounds. If it is nil, they are
	// the parts of one diagram, and lie close together with their first layers in line.
	Pack func([]scene.Rect) []scene.Point
}

// Limits of a graph.
const (
	// maxLength keeps sums of lengths within the integers of the simplex method.
	maxLength = 1e7
	// MaxNesting is the most groups that may lie around a node.
	MaxNesting = 100
)

// Draw lays out g, whose sizes and directions are those of the picture, with y
// pointing up. Each of its groups has to hold a node, and an edge may end only on a
// group that holds that end and not the other, unless it is a loop on that group.
func Draw(ctx context.Context, g model.Graph, o Options) (*model.Drawing, error) {
	sizes := slices.Concat(g.Boxes, g.Labels)
	for _, rule := range g.Nodes {
		sizes = append(sizes, rule.Outside)
	}
	for _, rule := range g.Edges {
		sizes = append(sizes, rule.Ends[model.From].Label, rule.Ends[model.To].Label)
	}
	for _, group := range g.Groups {
		sizes = append(sizes, group.Label)
	}
	for _, size := range sizes {
		if max(size.W, size.H) > maxLength {
			return nil, fmt.Errorf("a box or label measures %g by %g pixels, and the limit is %g", size.W, size.H, maxLength)
		}
	}
	return drawNested(ctx, g, o, model.Root, len(g.From))
}

// drawComponents draws each component, and packs them. edges is the number in the
// whole graph, of which each gets its share of the effort.
func drawComponents(ctx context.Context, g *model.Graph, o Options, edges int) (*model.Drawing, error) {
	label, count := components(g)
	parts, frame := split(g, label, count), frameOf(o.Flow)
	drawings, err := component.Each(ctx, parts, func(ctx context.Context, p part) (*model.Drawing, error) {
		frame.setUpright(&p.Graph)
		d := model.New(p.Graph, o.Style, float64(len(p.edges))/float64(max(1, edges)))
		d.Sideways = o.Flow.Y == 0
		return runPhases(ctx, d)
	})
	if err != nil {
		return nil, err
	}
	whole := model.NewDrawing(g)
	for i, shift := range o.shifts(parts, drawings) {
		parts[i].copyTo(whole, drawings[i], func(p scene.Point) scene.Point { return frame.face(p).Add(shift) })
	}
	return whole, nil
}

// shifts is how far to move each part in the picture.
func (o Options) shifts(parts []part, drawings []*model.Drawing) []scene.Point {
	frame, downward := frameOf(o.Flow), frameOf(scene.Point{Y: -1})
	bounds := make([]scene.Rect, len(parts))
	if o.Pack != nil {
		for i := range parts {
			bounds[i] = frame.faceRect(parts[i].bounds(drawings[i]))
		}
		return o.Pack(bounds)
	}
	for i := range parts {
		bounds[i] = downward.faceRect(parts[i].bounds(drawings[i]))
	}
	shifts := packParts(bounds, func(i int) []scene.Rect {
		marks := parts[i].marks(drawings[i])
		for k, mark := range marks {
			marks[k] = downward.faceRect(mark)
		}
		return marks
	})
	for i, shift := range shifts {
		shifts[i] = frame.face(downward.upright(shift))
	}
	return shifts
}

// runPhases draws one component.
func runPhases(ctx context.Context, d *model.Diagram) (*model.Drawing, error) {
	if err := run(ctx, d, acyclic.BreakCycles, rank.AssignLayers); err != nil {
		return nil, err
	}
	short := contractPaths(d)
	if short != nil {
		d = short.Diagram
	}
	if err := run(ctx, d, order.ReduceCrossings, order.Stagger, position.AssignX, route.Edges); err != nil {
		return nil, err
	}
	if short != nil {
		return short.expand(), nil
	}
	d.Drawing.Unmet = d.Unmet
	return d.Drawing, nil
}

func run(ctx context.Context, d *model.Diagram, phases ...func(context.Context, *model.Diagram) error) error {
	for _, phase := range phases {
		if err := phase(ctx, d); err != nil {
			return err
		}
	}
	return nil
}
