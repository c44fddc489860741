package layout

import (
	"cmp"
	"context"
	"fmt"
	"math"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/layout/internal/tree"
	"github.com/netfig/netfig/scene"
)

// Rooting says how the tree layouts read a graph as a forest.
type Rooting struct {
	Root []string `param:"root" doc:"ids of the roots, from left to right; a component that has none of them gets one found"`
	Mode string   `param:"mode" enum:"out,in,all" doc:"the edges that lead to a node's children; if empty, out, or in where all edges point at one node"`
	// TreeEdge tells the edges of the tree from a second set, the links, which
	// have no say in the layout and are drawn in bundles along the tree.
	TreeEdge string `param:"tree_edge" doc:"edge attribute that is true for the tree's own edges; if empty, the attribute tree_edge, or else all edges"`
}

// hierarchy is a graph's spanning forest.
type hierarchy struct {
	*tree.Forest
	graph    *graph.Graph
	told     []bool // the edges that may be branches; nil for all
	warnings []string
}

func (o Rooting) span(ctx context.Context, in Input) (hierarchy, error) {
	roots, given := make([]int32, len(o.Root)), map[int]bool{}
	for i, id := range o.Root {
		v, err := in.node("root", id)
		if err != nil {
			return hierarchy{}, err
		}
		if given[v] {
			return hierarchy{}, fault.In("root", fault.Valuef(id, "%q is given twice", id))
		}
		roots[i], given[v] = int32(v), true
	}
	edges := tree.Edges{N: in.Graph.NumNodes(), Directed: in.Graph.Directed()}
	edges.From, edges.To = in.ends()
	told, err := o.treeEdges(ctx, in)
	if err != nil {
		return hierarchy{}, err
	}
	if told != nil {
		edges.From, edges.To = where(edges.From, told), where(edges.To, told)
	}
	mode := map[string]tree.Mode{"": tree.Either, "out": tree.Out, "in": tree.In, "all": tree.All}[o.Mode]
	forest, astray, err := tree.Span(ctx, edges, mode, roots)
	if err != nil {
		return hierarchy{}, err
	}
	h := hierarchy{Forest: forest, graph: in.Graph, told: told}
	if astray > 0 && o.Mode != "" {
		h.warnings = []string{fmt.Sprintf(
			"mode %s does not reach %d of %d nodes; they hang from edges of either direction", o.Mode, astray, edges.N)}
	}
	return h, nil
}

// treeEdges reads which edges are the tree's. It is nil if no attribute says so.
func (o Rooting) treeEdges(ctx context.Context, in Input) ([]bool, error) {
	c := in.Graph.EdgeAttrs().Column(treeEdgeAttr)
	if o.TreeEdge == "" && (c == nil || c.Kind() != graph.Bool) {
		return nil, nil
	}
	c, err := in.Attrs.Edge(ctx, cmp.Or(o.TreeEdge, treeEdgeAttr))
	if err != nil {
		return nil, fault.In("tree_edge", err)
	}
	if c.Kind() == graph.Text {
		return nil, fault.Inf("tree_edge", "attribute %q holds text; give a condition such as %[1]s == %q", c.Name(), c.Levels()[0])
	}
	told := make([]bool, in.Graph.NumEdges())
	for e := range told {
		told[e] = math.Abs(c.At(e).Float()) > 0
	}
	return told, nil
}

// treeEdgeAttr is the edge attribute by which the transform hierarchy marks the edges that it adds.
const treeEdgeAttr = "tree_edge"

// where returns the values for which keep is true.
func where(values []int32, keep []bool) (kept []int32) {
	for i, value := range values {
		if keep[i] {
			kept = append(kept, value)
		}
	}
	return kept
}

// links is true for each edge that is no branch. It is nil if all are.
func (h hierarchy) links() []bool {
	if h.graph.NumEdges() == h.N()-len(h.Roots()) {
		return nil
	}
	links := make([]bool, h.graph.NumEdges())
	for e, child := range h.children() {
		links[e] = child == tree.None
	}
	return links
}

// result has the positions and what every tree layout gives. The levels may be
// those of the forest with nodes added.
func (h hierarchy) result(pos []scene.Point, level []int32) *Result {
	leaf := make([]bool, h.N())
	for v := range leaf {
		leaf[v] = h.Leaf(int32(v))
	}
	r := &Result{Pos: pos[:h.N()], Warnings: h.warnings, NodeColumns: []*graph.Column{
		graph.ColumnFunc("depth", h.N(), func(v int) graph.Value { return graph.ValueOf(int(level[v])) }),
		graph.NewColumn("leaf", leaf),
	}}
	trait.Of(r).Leaf = leaf
	links := h.links()
	trait.Of(r).Tree = &trait.Tree{
		Parent: h.Parent, Depth: h.Depth, Order: h.Order, Top: h.Tops(h.Totals(h.LeafCounts())),
		Link: links, OneWay: links == nil && h.oneWay(), Told: h.told != nil,
	}
	if h.told != nil {
		r.NodeColumns = append(r.NodeColumns, h.topColumn(trait.Of(r).Tree))
	}
	return r
}

// oneWay reports whether all edges lead from a parent to its child, or none does.
func (h hierarchy) oneWay() bool {
	downward := 0
	for e := range h.graph.NumEdges() {
		if u, v := h.graph.Ends(e); int(h.Parent[v]) == u {
			downward++
		}
	}
	return downward == 0 || downward == h.graph.NumEdges()
}

// children gives each edge the node that it is the branch to, or tree.None. Of
// parallel edges, the first is the branch.
func (h hierarchy) children() []int32 {
	children, taken := make([]int32, h.graph.NumEdges()), make([]bool, h.N())
	for e := range children {
		u, v := h.graph.Ends(e)
		if int(h.Parent[u]) == v {
			u, v = v, u
		}
		children[e] = tree.None
		if int(h.Parent[v]) == u && !taken[v] && (h.told == nil || h.told[e]) {
			children[e], taken[v] = int32(v), true
		}
	}
	return children
}

// routes gives the edges that are branches their paths, each in its true direction.
func (h hierarchy) routes(ctx context.Context, children []int32, branches []scene.Path) ([]scene.Path, error) {
	routes := make([]scene.Path, len(children))
	return routes, progress.Loop(ctx, "routes", len(children), func(e int) {
		child := children[e]
		if child == tree.None {
			return
		}
		routes[e] = branches[child]
		if from, _ := h.graph.Ends(e); from == int(child) {
			routes[e] = routes[e].Reversed()
		}
	})
}

// Posture is the way that a tree or dendrogram grows.
type Posture struct {
	Circular bool  `param:"circular" doc:"put the root at the centre and the levels on rings"`
	FlipY    *bool `param:"flip_y" default:"true" doc:"put the root at the top; false mirrors the drawing"`
}

// pose finishes a result that was drawn downward or, if circular, about the origin.
func (p Posture) pose(r *Result) *Result {
	r.Radial = p.Circular
	if !p.Circular {
		r.Flow = scene.Point{Y: -1}
	}
	if *p.FlipY {
		return r
	}
	return r.mapped(upsideDown)
}

// repeats counts the edges between each two nodes, in either direction.
type repeats map[[2]int]int

// next returns how many times the pair has come before.
func (r repeats) next(u, v int) int {
	pair := [2]int{min(u, v), max(u, v)}
	r[pair]++
	return r[pair] - 1
}
