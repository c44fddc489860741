package graphml

import (
	"cmp"
	"fmt"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/build"
	"github.com/netfig/netfig/graphio/internal/viz"
)

// readGephiLooks makes looks of the attributes r, g, b and size.
func readGephiLooks(b *build.Builder) {
	if colors := gephiColors(&b.Nodes, b.NumNodes()); colors != nil {
		viz.Nodes(b, func(v int) viz.Mark { return viz.Mark{Color: colors[v], Size: viz.Number(&b.Nodes, v, "size")} })
	}
	if colors := gephiColors(&b.Edges, b.NumEdges()); colors != nil {
		viz.Edges(b, func(e int) viz.Mark { return viz.Mark{Color: colors[e]} })
	}
}

// gephiColors is nil unless r, g and b are whole numbers up to 255 wherever a row has them.
func gephiColors(table *build.Attrs, rows int) []string {
	if !table.Has("r") || !table.Has("g") || !table.Has("b") {
		return nil
	}
	colors := make([]string, rows)
	for row := range colors {
		r, g, b := table.Get(row, "r"), table.Get(row, "g"), table.Get(row, "b")
		if cmp.Or(r, g, b).Kind() == graph.Missing {
			continue
		}
		colors[row] = "#"
		for _, level := range [...]graph.Value{r, g, b} {
			if level.Kind() != graph.Int || level.Float() < 0 || level.Float() > 255 {
				return nil
			}
			colors[row] += fmt.Sprintf("%02x", int(level.Float()))
		}
	}
	return colors
}

// nesting is which nodes hold the graphs that other nodes are in.
type nesting struct {
	holders []int       // each after its own holder
	holder  map[int]int // by node
	holds   map[int]bool
}

const noHolder = -1

// place notes where a node first stands. That comes before anything can stand in it.
func (n *nesting) place(v, holder int) {
	if _, placed := n.holder[v]; placed || holder == noHolder || n.holds[v] || v == holder {
		return
	}
	if !n.holds[holder] {
		n.holders, n.holds[holder] = append(n.holders, holder), true
	}
	n.holder[v] = holder
}

// addGroups makes a group of each nested graph. The node that holds it is a member
// too, and is hidden if it is only yEd's frame around the others.
func (r *reader) addGroups() {
	b, members, linked := r.b, map[int][]int{}, map[int]bool{}
	if len(r.holders) == 0 {
		return
	}
	for v := range b.NumNodes() {
		if holder, ok := r.holder[v]; r.holds[v] {
			members[v] = append(members[v], v)
		} else if ok {
			members[holder] = append(members[holder], v)
		}
	}
	for e := range b.NumEdges() {
		u, v := b.Ends(e)
		linked[u], linked[v] = true, true
	}
	for _, v := range r.holders {
		group := graph.Group{ID: cmp.Or(b.ID(v), "group"), Label: cmp.Or(b.Nodes.Get(v, "label").String(), b.ID(v))}
		if outer, ok := r.holder[v]; ok {
			group.Parent = cmp.Or(b.ID(outer), "group")
		}
		if r.framed[v] {
			look := b.NodeLook(v)
			group.Label, group.Look.Paint = b.Nodes.Get(v, "label").String(), look.Paint
			*look = graph.NodeLook{}
			if !linked[v] {
				*look = graph.NodeLook{Hidden: true, Shape: "point", Label: &graph.Label{}}
			}
		}
		b.AddGroup(group, members[v])
	}
}
