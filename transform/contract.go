package transform

import (
	"context"
	"fmt"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/index"
)

var _ = define("contract", Contract{}, "by", "make one node of each value of an attribute, with a count, and merge their edges")

const countAttr = "count"

// Contract makes one node of all that share a value. The value is its id, and
// the attribute count says how many they were. A node without a value stays as it is.
//
// The edges are merged as by [MergeEdges]. Those within a value become a loop,
// which [DropLoops] takes away. A new node lies in the innermost group that held
// all of its own, and has no look, label or name but by Combine.
type Contract struct {
	By           string  `param:"by" required:"true" doc:"node attribute whose values become the nodes"`
	Combine      Combine `param:"combine" doc:"the rule for a node attribute: same, first, last, sum, mean, min, max, count, join or drop; by default same"`
	EdgesBy      string  `param:"edges_by" list:"true" doc:"edge attributes that edges must also share to be merged"`
	CombineEdges Combine `param:"combine_edges" doc:"the rule for an edge attribute"`
}

func (t Contract) apply(ctx context.Context, g *graph.Graph) (*graph.Graph, error) {
	by, err := graph.NewLookup(g).Node(ctx, t.By)
	if err != nil {
		return nil, fault.In("by", err)
	}
	d := draft{source: g}
	nodes := d.contractNodes(by)
	// valued is a node of a class that has the value, or -1 for a node that stays.
	valued := func(rows []int32) int32 { return best(by, rows, func(int, int) bool { return false }) }
	if err := t.mergeColumns(ctx, &d, nodes, nodes.pick(by, valued)); err != nil {
		return nil, err
	}
	d.nodeLook = func(k int) graph.NodeLook {
		if valued(nodes.rows(k)) >= 0 {
			return graph.NodeLook{}
		}
		return g.NodeLook(int(nodes.rows(k)[0]))
	}
	parents := parentsOf(g)
	d.group = func(k int) (int, bool) { return commonGroup(g, parents, nodes.rows(k)) }

	from, to := adj.Ends(g)
	d.from, d.to = index.Pick(nodes.of, from), index.Pick(nodes.of, to)
	edges := merging{MergeEdges{t.EdgesBy, t.CombineEdges}, "contract", "edges_by", "combine_edges"}
	if err := edges.into(ctx, &d); err != nil {
		return nil, err
	}
	merged := d.edgeLook
	d.edgeLook = func(e int) graph.EdgeLook { // the ports and groups at its ends are no more
		look := merged(e)
		look.From, look.To = graph.EndLook{Head: look.From.Head}, graph.EndLook{Head: look.To.Head}
		return look
	}
	return d.graph()
}

// contractNodes gives the draft its ids, and returns the source's nodes that each stands for.
func (d *draft) contractNodes(by *graph.Column) classes {
	g := d.source
	labels, first, stayed := make([]int32, g.NumNodes()), map[string]int32{}, 0
	for v := range labels {
		id := by.Spelling(by.At(v))
		if id == "" {
			id, stayed = g.ID(v), stayed+1
		}
		label, known := first[id]
		if !known {
			label, first[id], d.ids = int32(v), int32(v), append(d.ids, id)
		}
		labels[v] = label
	}
	if stayed > 0 {
		d.warnings = append(d.warnings, fmt.Sprintf("contract: %d of %d nodes have no %q, and go by their own ids", stayed, len(labels), by.Name()))
	}
	return classesOf(labels)
}

// mergeColumns gives the draft its node columns. values has a row for each class.
func (t Contract) mergeColumns(ctx context.Context, d *draft, nodes classes, values *graph.Column) error {
	table := d.source.NodeAttrs()
	combine := withDefault(t.Combine, table, countAttr, "first")
	var names []string // the attributes that would name a whole class after one of its nodes
	for _, attr := range []string{"label", "name"} {
		if attr != t.By && t.Combine[attr] == "" {
			combine, names = withDefault(combine, table, attr, "first"), append(names, attr)
		}
	}
	columns, lost, err := nodes.combined(ctx, table, combine)
	if err != nil {
		return fault.In("combine", err)
	}
	for i, c := range columns {
		if slices.Contains(names, c.Name()) {
			columns[i] = graph.ColumnFunc(c.Name(), nodes.count(), func(k int) graph.Value {
				if values.At(k).Kind() == graph.Missing {
					return c.At(k)
				}
				return graph.ValueOf(d.ids[k])
			})
		}
	}
	if table.Column(t.By) == nil {
		columns = withColumn(columns, values)
	}
	if t.Combine[countAttr] == "" && t.By != countAttr {
		columns = withColumn(columns, nodes.sizes(countAttr))
	}
	d.nodeColumns, d.warnings = columns, append(d.warnings, lostWarning("contract", "combine", "nodes", lost)...)
	return nil
}

// commonGroup is the innermost group that holds all of some nodes.
func commonGroup(g *graph.Graph, parents []int, nodes []int32) (group int, ok bool) {
	group, _ = g.GroupOf(int(nodes[0]))
	for _, v := range nodes {
		own, grouped := g.GroupOf(int(v))
		if !grouped {
			return 0, false
		}
		for own != group {
			group, own = min(group, own), parents[max(group, own)]
			if own < 0 {
				return 0, false
			}
		}
	}
	return group, true
}
