package geom

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/netfig/netfig/geom/internal/bundle"
	"github.com/netfig/netfig/internal/catalog"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
)

var _ = catalog.Add("edge_bundle", EdgeBundle)

// EdgeBundle draws edges as curves that run together where they go the same way.
// [Bundle] picks the method:
//
//	hierarchy  along the layout's tree, whose own edges it leaves out; see [layout.Rooting]
//	path       each long edge along a path of shorter ones; see [MaxDistortion]
//	force      towards edges of like direction, length and place; see [CompatibilityThreshold]
//
// The default is hierarchy if the layout is of a tree, and otherwise path. It takes
// [Tension] in place of strength, and the other options of [EdgeLink]. More than
// 100 edges get arrowheads only if asked, since those would lie on each other.
func EdgeBundle(opts ...Option) Layer { return edgeBundle{set: Apply(opts...)} }

// Bundle picks the method of [EdgeBundle]: "hierarchy", "path" or "force".
func Bundle(method string) Option { return func(s *Settings) { s.Bundle = method } }

// Tension says how closely edges keep to their bundles, from 0 for straight lines to 1.
// The default is 0.85.
func Tension(tension float64) Option { return func(s *Settings) { s.Tension = &tension } }

// MaxDistortion sets the longest detour of the method "path", as a multiple of the edge's length.
func MaxDistortion(factor float64) Option { return func(s *Settings) { s.MaxDistortion = &factor } }

// CompatibilityThreshold sets how alike two edges must be, from 0 to 1, to attract each other
// under the method "force".
func CompatibilityThreshold(threshold float64) Option {
	return func(s *Settings) { s.CompatibilityThreshold = &threshold }
}

const (
	usualTension       = 0.85 // a little slack lets a bundle's width show its size
	usualDistortion    = 2
	usualCompatibility = 0.6
	mostHeads          = 100 // edges that get arrowheads by default
)

type edgeBundle struct {
	set Settings
	// polygons has the control points of each edge of one panel, about the layout's
	// origin and in its units. It is nil until the layer is prepared.
	polygons map[int][]scene.Point
}

func (l edgeBundle) method(env Env) string {
	if l.set.Bundle == "" && env.traits().Tree != nil {
		return "hierarchy"
	}
	return cmp.Or(l.set.Bundle, "path")
}

// plain is the layer of edges that draws the curves.
func (l edgeBundle) plain(env Env) edgeLayer {
	set, count := l.set, env.Graph.NumEdges()
	if tree := env.traits().Tree; tree != nil && l.method(env) == "hierarchy" {
		count = len(index.Kept(index.UpTo[int](count), tree.IsLink))
	}
	if count > mostHeads && set.ArrowSize == nil && set.Arrow+set.ArrowBy+set.Head+set.HeadBy+set.HeadFrom+set.HeadFromBy == "" {
		set.Arrow = "none"
	}
	return edgeLayer{name: "geom.EdgeBundle", per: PerEdge, set: set, course: l.course}
}

func (l edgeBundle) Declare(env Env) (Declaration, error) {
	d, err := l.plain(env).Declare(env)
	d.Takes = slices.DeleteFunc(d.Takes, func(option string) bool { return option == "strength" })
	d.Takes = append(d.Takes, "bundle", "tension", "max_distortion", "compatibility_threshold")
	// Bundles show by their density, so their edges are fainter than others.
	d.Default.Alpha = rounded(num.Clamp(2.6*num.Pow(env.crowding(env.Graph.NumEdges()), -0.3), 0.05, 0.8), 50)
	d.Default.Color, d.Prepare = env.Style.Node, l.prepare
	if len(env.Layout.Areas) > 0 {
		d.Default.Color, d.Default.Alpha = env.Style.Ink, num.Mul(d.Default.Alpha, 0.6)
	}
	switch method := l.method(env); {
	case env.Layout.Name == "": // a stand-in, while marks are measured
	case method == "hierarchy" && env.traits().Tree == nil:
		err = fault.Inf("bundle", "hierarchy needs the layout of a tree, such as dendrogram, and %s is none", env.Layout.Name)
	case method != "path" && l.set.MaxDistortion != nil:
		err = fault.In("max_distortion", errors.New("it needs bundle path"))
	case method != "force" && l.set.CompatibilityThreshold != nil:
		err = fault.In("compatibility_threshold", errors.New("it needs bundle force"))
	}
	return d, err
}

// bundled is those of the items that the layer draws.
func (l edgeBundle) bundled(c *Canvas) []int {
	if tree := c.traits().Tree; tree != nil && l.method(c.Env) == "hierarchy" {
		return index.Kept(c.Items, tree.IsLink)
	}
	return c.Items
}

// prepare finds the bundles.
func (l edgeBundle) prepare(ctx context.Context, c *Canvas) (Layer, error) {
	origin, pos := c.Project(scene.Point{}), make([]scene.Point, len(c.Pos))
	for v, p := range c.Pos {
		pos[v] = p.Sub(origin).Scale(1 / c.Scale)
	}
	var items []int
	var edges []bundle.Edge
	for _, e := range l.bundled(c) {
		if u, v := c.Graph.Ends(e); u != v {
			items, edges = append(items, e), append(edges, bundle.Edge{From: u, To: v})
		}
	}
	polygons := make([][]scene.Point, len(edges))
	var err error
	switch tree := c.traits().Tree; {
	case l.method(c.Env) == "force":
		polygons, err = bundle.Force(ctx, pos, edges, or(l.set.CompatibilityThreshold, usualCompatibility))
	case l.method(c.Env) == "path":
		polygons, err = bundle.Paths(ctx, pos, edges, c.Graph.Directed(), or(l.set.MaxDistortion, usualDistortion))
	case tree != nil:
		var hub scene.Point
		if !c.Layout.Radial {
			hub = scene.Bounds(pos...).Center()
		}
		err = progress.Loop(ctx, "bundle", len(edges), func(i int) { polygons[i] = bundle.Hierarchy(edges[i], tree.Parent, tree.Depth, pos, hub) })
	}
	l.polygons = make(map[int][]scene.Point, len(items))
	for i, polygon := range polygons {
		l.polygons[items[i]] = polygon
	}
	return l, err
}

func (l edgeBundle) Draw(ctx context.Context, c *Canvas) (Drawing, error) {
	if l.polygons == nil {
		prepared, err := l.prepare(ctx, c)
		if err != nil {
			return Drawing{}, err
		}
		return prepared.Draw(ctx, c)
	}
	own := *c
	own.Items = l.bundled(c)
	if slices.ContainsFunc(c.Layout.Areas, func(a layout.Area) bool { return a.Form == layout.Tile || a.Form == layout.ArcBar }) {
		own.NodeBodies = make([]Body, len(c.NodeBodies)) // an end on a border would belong to two areas
	}
	d, err := l.plain(c.Env).Draw(ctx, &own)
	bodies, k := make([]Body, len(c.Items)), 0
	for i, e := range c.Items {
		if k < len(d.Bodies) && own.Items[k] == e {
			bodies[i], k = d.Bodies[k], k+1
		}
	}
	d.Bodies = bodies
	if tree := c.traits().Tree; len(own.Items) < len(c.Items) && tree.Link == nil {
		d.Warnings = append(d.Warnings, fmt.Sprintf("all %d edges are the tree's own, so there are none to bundle along it", len(c.Items)))
	}
	return d, err
}

func (l edgeBundle) course(c *Canvas) func(span) scene.Path {
	origin, tension := c.Project(scene.Point{}), or(l.set.Tension, usualTension)
	var points []scene.Point
	return func(s span) scene.Path {
		polygon := l.polygons[s.edge]
		if len(polygon) <= 2 || tension == 0 {
			return bowed(s, num.Mul(s.slot(), s.pitch))
		}
		points = append(points[:0], s.from)
		aside := origin.Add(s.normal().Scale(num.Mul(s.slot(), s.pitch)))
		for _, p := range polygon[1 : len(polygon)-1] {
			points = append(points, aside.Add(p.Scale(c.Scale)))
		}
		points = append(points, s.to)
		return bundle.Spline(points, tension)
	}
}
