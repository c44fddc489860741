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
	switch {
	case r == nil:
		return errors.New("it returned no result")
	case len(r.Pos) != g.NumNodes():
		return fmt.Errorf("its result has %d values in Pos, not %d", len(r.Pos), g.NumNodes())
	case len(r.Z) > 0 && len(r.Z) != g.NumNodes():
		return fmt.Errorf("its result has %d values in Z, not %d", len(r.Z), g.NumNodes())
	case len(r.Ends) > 0 && len(r.Ends) != g.NumEdges():
		return fmt.Errorf("its result has %d values in Ends, not %d", len(r.Ends), g.NumEdges())
	case len(r.Ribbons) > 0 && len(r.Ribbons) != g.NumEdges():
		return fmt.Errorf("its result has %d values in Ribbons, not %d", len(r.Ribbons), g.NumEdges())
	case slices.ContainsFunc(r.Headings, func(h Heading) bool { return h.Node < 0 || h.Node >= g.NumNodes() }):
		return fmt.Errorf("its Headings name a node that is not among the graph's %d", g.NumNodes())
	case slices.Contains(r.NodeColumns, nil) || slices.Contains(r.EdgeColumns, nil):
		return errors.New("its result has a column that is nil")
	}
	c := &checker{ctx: ctx, g: g, spatial: len(r.Z) > 0}
	vector := func(at site, v *scene.Point) { c.numbers(at, v.X, v.Y) }
	r.visit(visitor{
		points: c.points, paths: c.paths, vector: vector, direction: vector,
		radius: c.radius, arc: c.arc, areas: c.areas, numbers: c.numbers,
	})
	return cmp.Or(c.err, r.checkGroups(g.NumNodes()), r.checkFrames(g.NumNodes(), g.NumEdges()))
}

// checker keeps the first fault in a result's geometry.
type checker struct {
	ctx     context.Context
	g       *graph.Graph
	spatial bool // the nodes have a third coordinate
	err     error
}

func (c *checker) failf(format string, args ...any) {
	if c.err == nil {
		c.err = fmt.Errorf(format, args...)
	}
}

// fits reports whether all is well so far, and a list has no entries or one for each of its subject.
func (c *checker) fits(at site, count int) bool {
	want := [...]int{ofDrawing: count, ofNodes: c.g.NumNodes(), ofEdges: c.g.NumEdges()}[at.of]
	if count > 0 && count != want {
		c.failf("its result has %d values in %v, not %d", count, at.field, want)
	}
	return c.err == nil
}

// notFinite fails for entry i of a list.
func (c *checker) notFinite(at site, i int) {
	switch at.of {
	case ofNodes:
		c.failf("its %v of node %q is not finite", at.entry, c.g.ID(i))
	case ofEdges:
		c.failf("its %v of %s is not finite", at.entry, c.g.EdgeName(i))
	default:
		c.failf("its %v is not finite", at.field)
	}
}

func (c *checker) points(at site, points []scene.Point, z *[]float64) {
	if !c.fits(at, len(points)) {
		return
	}
	if i := slices.IndexFunc(points, func(p scene.Point) bool { return !finite(p) }); i >= 0 {
		c.notFinite(at, i)
	}
	if z != nil && c.spatial {
		if len(*z) != len(points) {
			c.failf("its %v needs its points each with a Z, since the nodes have one", at.field)
		}
		c.numbers(at, *z...)
	}
}

func (c *checker) paths(at site, paths []scene.Path) {
	const pathsPerCheck = 4096 // of the context
	for i := 0; i < len(paths) && c.fits(at, len(paths)); i++ {
		if i%pathsPerCheck == pathsPerCheck-1 {
			c.err = c.ctx.Err()
		}
		if slices.ContainsFunc(paths[i], func(s scene.Segment) bool { return !finite(s.C1, s.C2, s.To) }) {
			c.notFinite(at, i)
		}
	}
}

func (c *checker) numbers(at site, numbers ...float64) {
	if i := slices.IndexFunc(numbers, func(x float64) bool { return !num.Finite(x) }); c.fits(at, len(numbers)) && i >= 0 {
		c.notFinite(at, i)
	}
}

func (c *checker) radius(at site, radius *float64) {
	if !num.Finite(*radius) || *radius < 0 {
		c.failf("its %v has the radius %v", at.field, *radius)
	}
}

func (c *checker) arc(at site, from, to *float64) {
	if !num.Finite(*to-*from) || *from > *to {
		c.failf("its %v runs from %v to %v; want finite angles that ascend", at.field, *from, *to)
	}
}

// beyond reports whether any item is not one of the first count.
func beyond(items []int, count int) bool {
	return slices.ContainsFunc(items, func(i int) bool { return i < 0 || i >= count })
}

func (r *Result) checkGroups(n int) error {
	for i, group := range r.Groups {
		switch {
		case group.Outer < -1 || group.Outer >= i:
			return fmt.Errorf("its Groups[%d] has Outer %d; want an earlier group, or -1", i, group.Outer)
		case beyond(group.Nodes, n):
			return fmt.Errorf("its Groups[%d] lists a node that is not among the graph's %d", i, n)
		}
	}
	return nil
}

func (r *Result) checkFrames(n, m int) error {
	for i, f := range r.Frames {
		switch {
		case len(f.Pos) != len(f.Nodes):
			return fmt.Errorf("its Frames[%d] needs a position for each of its %d nodes", i, len(f.Nodes))
		case beyond(f.Nodes, n) || beyond(f.Edges, m):
			return fmt.Errorf("its Frames[%d] lists a node or edge that is not among the graph's %d and %d", i, n, m)
		}
	}
	return nil
}

func finite(points ...scene.Point) bool {
	return !slices.ContainsFunc(points, func(p scene.Point) bool { return !num.Finite(p.X) || !num.Finite(p.Y) })
}
