package transform

import (
	"context"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/param"
)

var _ = define("merge_edges", MergeEdges{}, "by", "make parallel edges one, whose weight is their sum, or their count if they have none")

// weightAttr names the edge attribute that is a tie's strength.
const weightAttr = "weight"

// MergeEdges makes parallel edges one, which takes the place and the look of the
// first. Opposite edges are parallel only in an undirected graph. Unless Combine
// has a rule for it, the attribute weight is their sum, in which a missing one is 1.
type MergeEdges struct {
	By      string  `param:"by" list:"true" doc:"edge attributes that edges must also share to be merged, such as kind or bin(time, \"month\")"`
	Combine Combine `param:"combine" doc:"the rule for an attribute: same, first, last, sum, mean, min, max, count, join or drop; by default same"`
}

func (t MergeEdges) apply(ctx context.Context, g *graph.Graph) (*graph.Graph, error) {
	d := withNodesOf(g)
	d.from, d.to = adj.Ends(g)
	err := merging{name: "merge_edges", byKey: "by", combineKey: "combine", MergeEdges: t}.into(ctx, &d)
	if err != nil {
		return nil, err
	}
	return d.graph()
}

// merging is a MergeEdges as part of some transform, with the names that it has there.
type merging struct {
	MergeEdges
	name, byKey, combineKey string
}

// into merges the edges of a draft, which are the source's, though their ends may have moved.
func (m merging) into(ctx context.Context, d *draft) error {
	g := d.source
	labels := parallelLabels(len(d.ids), d.from, d.to, g.Directed())
	var keys []*graph.Column
	attrs := graph.NewLookup(g)
	for _, attr := range param.Split(m.By) {
		c, err := attrs.Edge(ctx, attr)
		if err != nil {
			return fault.In(m.byKey, err)
		}
		refine(labels, c)
		keys = append(keys, c)
	}
	edges := classesOf(labels)
	columns, lost, err := edges.combined(ctx, g.EdgeAttrs(), withDefault(m.Combine, g.EdgeAttrs(), weightAttr, "first"))
	if err != nil {
		return fault.In(m.combineKey, err)
	}
	for _, c := range keys { // an expression's values would otherwise be gone
		if g.EdgeAttrs().Column(c.Name()) == nil {
			columns = withColumn(columns, edges.pick(c, func(rows []int32) int32 { return rows[0] }))
		}
	}
	if m.Combine[weightAttr] == "" {
		weights := edges.sizes(weightAttr)
		if c := g.EdgeAttrs().Column(weightAttr); c != nil {
			if weights, err = edges.totals(c, 1, false); err != nil {
				return err
			}
		}
		columns = withColumn(columns, weights)
	}
	from, to := make([]int32, edges.count()), make([]int32, edges.count())
	for k := range from {
		first := edges.rows(k)[0]
		from[k], to[k] = d.from[first], d.to[first]
	}
	d.from, d.to, d.edgeColumns = from, to, columns
	d.edgeLook = func(k int) graph.EdgeLook { return mergedLook(g, edges.rows(k)) }
	d.warnings = append(d.warnings, lostWarning(m.name, m.combineKey, "edges", lost)...)
	return nil
}

// mergedLook is the look of the first edge that is drawn. Its label stays if all have that text.
func mergedLook(g *graph.Graph, edges []int32) graph.EdgeLook {
	drawn := slices.IndexFunc(edges, func(e int32) bool { return !g.EdgeLook(int(e)).Hidden })
	first := int(edges[max(drawn, 0)])
	look := g.EdgeLook(first)
	from, _ := g.Ends(first)
	if start, _ := g.Ends(int(edges[0])); start != from && !g.Directed() { // it ran the other way
		look.From, look.To = look.To, look.From
	}
	for _, e := range edges {
		if other := g.EdgeLook(int(e)).Label; look.Label != nil && other != nil && other.Text() != look.Label.Text() {
			look.Label = nil
		}
	}
	return look
}
