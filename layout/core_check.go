package layout

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// check holds a layout, which may be a user's, to what plots rely on.
func (r *Result) check(ctx context.Context, g *graph.Graph) error {
	if r == nil {
		return errors.New("it returned no result")
	}
	n, m := g.NumNodes(), g.NumEdges()
	for _, list := range []struct {
		name      string
		got, want int
		optional  bool
	}{
		{"Pos", len(r.Pos), n, false},
		{"Z", len(r.Z), n, true},
		{"Depth", len(r.Depth), n, true},
		{"Routes", len(r.Routes), m, true},
		{"EdgeLabels", len(r.EdgeLabels), m, true},
	} {
		if list.got != list.want && (list.got > 0 || !list.optional) {
			return fmt.Errorf("its result has %d values in %s, not %d", list.got, list.name, list.want)
		}
	}
	for v, p := range r.Pos {
		if !finite(p) || len(r.Z) > 0 && !num.Finite(r.Z[v]) {
			return fmt.Errorf("it put node %q at %v, which is not finite", g.ID(v), p)
		}
	}
	if slices.Contains(r.NodeColumns, nil) || slices.Contains(r.EdgeColumns, nil) {
		return errors.New("its result has a column that is nil")
	}
	return cmp.Or(r.checkEdges(ctx, g), r.checkFrames(n, m), r.checkGuides())
}

func (r *Result) checkEdges(ctx context.Context, g *graph.Graph) error {
	for e, route := range r.Routes {
		if e%4096 == 4095 && ctx.Err() != nil {
			return ctx.Err()
		}
		if slices.ContainsFunc(route, func(s scene.Segment) bool { return !finite(s.C1, s.C2, s.To) }) {
			return fmt.Errorf("its route of %s is not finite", g.EdgeName(e))
		}
	}
	for e, p := range r.EdgeLabels {
		if !finite(p) {
			return fmt.Errorf("it put the label of %s at %v, which is not finite", g.EdgeName(e), p)
		}
	}
	return nil
}

func (r *Result) checkFrames(n, m int) error {
	beyond := func(items []int, count int) bool {
		return slices.ContainsFunc(items, func(i int) bool { return i < 0 || i >= count })
	}
	for i, f := range r.Frames {
		switch {
		case len(f.Pos) != len(f.Nodes) || !finite(f.Pos...):
			return fmt.Errorf("its Frames[%d] needs a finite position for each of its %d nodes", i, len(f.Nodes))
		case beyond(f.Nodes, n) || beyond(f.Edges, m):
			return fmt.Errorf("its Frames[%d] lists a node or edge that is not among the graph's %d and %d", i, n, m)
		}
	}
	return nil
}

func (r *Result) checkGuides() error {
	for i, ring := range r.Rings.At {
		if !num.Finite(ring.Radius) || ring.Radius < 0 {
			return fmt.Errorf("its Rings.At[%d] has the radius %v", i, ring.Radius)
		}
	}
	for i, s := range r.Sectors {
		if !num.Finite(s.To-s.From) || s.From > s.To {
			return fmt.Errorf("its Sectors[%d] runs from %v to %v; want finite angles that ascend", i, s.From, s.To)
		}
	}
	for i, plane := range r.Planes {
		if !finite(plane.Corners...) || len(r.Z) > 0 && len(plane.Z) != len(plane.Corners) {
			return fmt.Errorf("its Planes[%d] needs finite corners, each with a Z if the nodes have one", i)
		}
	}
	for i, axis := range r.Axes {
		if !finite(axis.Unit) || !num.Finite(axis.Min) || !num.Finite(axis.Max) {
			return fmt.Errorf("its Axes[%d] is not finite", i)
		}
	}
	return nil
}

func finite(points ...scene.Point) bool {
	return !slices.ContainsFunc(points, func(p scene.Point) bool { return !num.Finite(p.X) || !num.Finite(p.Y) })
}
