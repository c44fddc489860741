package plot

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/outline"
	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot/internal/bind"
	"github.com/netfig/netfig/scene"
)

// mostBoxes is the number of nodes beyond which nobody reads the texts in their shapes.
const mostBoxes = 2000

// boxedNodes reports whether the default nodes are shapes with their text inside, not points.
func (r *pipeline) boxedNodes(given geom.Settings) bool {
	if given.Placement+given.PriorityBy != "" {
		return false
	}
	if r.env.Layout.Boxes || given.RowsBy != "" || given.Shape != "" && !slices.Contains(geom.Shapes(), given.Shape) {
		return true
	}
	if r.graph.Look().Arrangement == "" || r.graph.NumNodes() > mostLabels || given.Shape+given.ShapeBy+given.SizeBy != "" {
		return false
	}
	// A diagram under another layout keeps its tables, and the shapes that say what a node is.
	for v := range r.graph.NumNodes() {
		look := r.graph.NodeLook(v)
		if look.Label != nil && look.Label.Grid != nil || look.Shape != "" && !outline.Named(look.Shape).Textless {
			return true
		}
	}
	return false
}

// uncovered returns a layout in which no node's box hides another's, or nil if the
// one that was drawn must do. It warns if that is despite such boxes.
func (r *pipeline) uncovered(ctx context.Context, sketches []*sketch) (*layout.Result, error) {
	if !slices.ContainsFunc(r.bound, func(l *bind.Layer) bool { return l.Boxes }) {
		return nil, nil
	}
	result := r.env.Layout
	for _, s := range sketches {
		u, v, found := s.coveredPair()
		if !found {
			continue
		}
		meaningful := trait.Of(result).Given || len(result.Axes)+len(result.Rings.At)+len(result.Planes)+len(result.Sectors)+len(result.Groups)+len(result.Areas) > 0
		if result.Pixels || meaningful || r.graph.NumNodes() > mostBoxes {
			r.report(fmt.Sprintf("some nodes' boxes cover each other, such as %q and %q; a larger figure helps, and separate moves them apart",
				r.graph.ID(u), r.graph.ID(v)))
			return nil, nil
		}
		return layout.Run(ctx, layout.Adjust{Layout: finished{result}, Separate: true}, r.layoutInput(ctx, finished{result}))
	}
	return nil, nil
}

// finished is a layout that has been run.
type finished struct{ result *layout.Result }

func (f finished) Place(context.Context, layout.Input) (*layout.Result, error) {
	return new(*f.result), nil
}

// coveredPair finds two nodes that are drawn over each other, by a sweep from the left.
func (s *sketch) coveredPair() (u, v int, found bool) {
	bodies := s.canvas.NodeBodies
	nodes := slices.Clone(index.Kept(s.canvas.Nodes, func(v int) bool { return bodies[v].Shape != nil && !bodies[v].Hidden }))
	bounds := make([]scene.Rect, len(bodies))
	for _, v := range nodes {
		bounds[v] = bodies[v].Shape.Bounds().Grow(-0.5) // to touch is not to cover
	}
	slices.SortStableFunc(nodes, func(u, v int) int { return cmp.Compare(bounds[u].Min.X, bounds[v].Min.X) })
	for i, u := range nodes {
		for _, v := range nodes[i+1:] {
			a, b := bounds[u], bounds[v]
			if b.Min.X >= a.Max.X {
				break
			}
			if !a.Overlaps(b) {
				continue
			}
			middle := scene.Point{X: num.Half(b.Min.X + min(a.Max.X, b.Max.X)), Y: num.Half(max(a.Min.Y, b.Min.Y) + min(a.Max.Y, b.Max.Y))}
			if curve.Inside(bodies[u].Shape)(middle) && curve.Inside(bodies[v].Shape)(middle) {
				return u, v, true
			}
		}
	}
	return 0, 0, false
}

// growPoints enlarges the points that are plainly meant to hold a centred text, but are too
// small for theirs. Those are the ones of a constant radius, no less than the font's size.
func (r *pipeline) growPoints(ctx context.Context, layers []*bind.Layer) error {
	at := slices.IndexFunc(layers, func(l *bind.Layer) bool { return l.Class == scene.Labels && l.Settings.Placement == "center" })
	if at < 0 {
		return nil
	}
	texts := *r
	texts.bound = layers[at : at+1]
	s, err := texts.sketch(ctx, r.panelAtOrigin(), scene.Point{}, 1)
	if err != nil {
		return err
	}
	needed := make([]float64, r.graph.NumNodes())
	for _, label := range s.drawings[0].Labels {
		if size := label.Extent(); label.Role == geom.MainLabel {
			needed[label.Item] = num.Half(num.Hypot(size.W+4, size.H))
		}
	}
	for _, l := range layers {
		if l.Class == scene.Nodes && !l.Boxes && l.Settings.Size != nil && *l.Settings.Size >= layers[at].Base.Size {
			l.Amend(func(look *geom.Look, v int) { look.Size = max(look.Size, needed[v]) })
		}
	}
	return nil
}

// turnsBars reports whether the layout's flow turns nodes of the shape "bar", which lie
// across it, from how they were measured: across the direction of the graph's look.
func (r *pipeline) turnsBars(result *layout.Result) bool {
	direction := r.graph.Look().Direction
	if sideways := math.Abs(result.Flow.X) > math.Abs(result.Flow.Y); !result.Boxes || result.Flow == (scene.Point{}) ||
		sideways == (direction == "left" || direction == "right") {
		return false
	}
	for v := range r.graph.NumNodes() {
		if r.graph.NodeLook(v).Shape == "bar" {
			return true
		}
	}
	placed := *r
	placed.env.Layout = result
	layers, _ := placed.declareLayers() // which the measuring has done without fault
	return slices.ContainsFunc(layers, func(l *bind.Layer) bool {
		return l.Boxes && (l.Settings.Shape == "bar" || l.Settings.ShapeScale != nil)
	})
}
