package plot

import (
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
)

// showSides has the default points show the two sides of a two-mode network, by fill
// and by shape, unless the user or the graph says how they look. It returns the
// columns that stand in for the attribute.
func (r *pipeline) showSides(point *geom.Settings) map[string]*graph.Column {
	sides := twoModes(r.graph)
	if sides == nil {
		return nil
	}
	var filled, shaped bool
	if styled, _ := r.graph.HasLooks(); styled {
		for v := range r.graph.NumNodes() {
			look := r.graph.NodeLook(v)
			filled, shaped = filled || look.Fill != "", shaped || look.Shape != ""
		}
	}
	columns := map[string]*graph.Column{}
	if !filled && !hasColor(*point) && point.FillScale == nil {
		point.FillBy, columns["fill"] = sides.Name(), sides
	}
	if !shaped && point.Shape+point.ShapeBy == "" && point.ShapeScale == nil {
		point.ShapeBy, columns["shape"] = sides.Name(), sides
	}
	return columns
}

// twoModes returns each node's side, or nil unless the graph is a two-mode network.
// The sides come from an attribute such as igraph's type or networkx's bipartite.
func twoModes(g *graph.Graph) *graph.Column {
	if g.NumEdges() == 0 {
		return nil
	}
	for _, name := range []string{"type", "bipartite", "mode"} {
		if c := g.NodeAttrs().Column(name); c != nil && splits(g, c) {
			// As text, so that 0 and 1 are categories.
			return graph.ColumnFunc(name, g.NumNodes(), func(v int) graph.Value { return graph.ValueOf(c.Spelling(c.At(v))) })
		}
	}
	return sidesByEnds(g)
}

// splits reports whether every node has one of two values, and every edge joins both.
func splits(g *graph.Graph, c *graph.Column) bool {
	u, v := g.Ends(0)
	one, other := c.At(u), c.At(v)
	for e := range g.NumEdges() {
		if u, v := g.Ends(e); c.At(u) == c.At(v) {
			return false
		}
	}
	for v := range g.NumNodes() {
		if side := c.At(v); side.Kind() == graph.Missing || side != one && side != other {
			return false
		}
	}
	return true
}

// sidesByEnds finds the sides of a table such as person,event, in which no node is both a
// first and a second end. It takes enough edges that this is no accident.
func sidesByEnds(g *graph.Graph) *graph.Column {
	const fewestEdges = 12
	if g.NumEdges() < max(fewestEdges, g.NumNodes()) {
		return nil
	}
	const first, second = 1, 2
	roles := make([]uint8, g.NumNodes())
	for e := range g.NumEdges() {
		u, v := g.Ends(e)
		roles[u] |= first
		roles[v] |= second
		if roles[u] != first || roles[v] != second {
			return nil
		}
	}
	sides := make([]string, len(roles))
	for v, role := range roles {
		if role == 0 {
			return nil
		}
		sides[v] = [...]string{first: "from", second: "to"}[role]
	}
	return graph.NewColumn("side", sides)
}
