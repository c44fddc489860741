package layout

import (
	"context"
	"math"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/adj"
)

// The bounds beyond which a graph that asks to be a diagram is plainly a network.
const (
	// designedDiagram is in nodes, for a graph with groups or looks: someone has worked on that.
	designedDiagram = 1500
	// A bare graph is a network if it has over largeDiagram nodes, or over smallDiagram
	// and more edges a node than densestBare, or than densestUndirected if it is undirected.
	densestBare       = 4
	densestUndirected = 1.5
	// mostSpreadBoxes is the most nodes that are boxes in any arrangement but layers.
	mostSpreadBoxes = 150
)

// chooseByLook follows the arrangement that the graph's own look asks for.
func chooseByLook(g *graph.Graph) choice {
	look := g.Look()
	if look.Arrangement == "" {
		return choice{}
	}
	spread := func(l Layout, how string) choice {
		if g.NumNodes() <= mostSpreadBoxes {
			l = asDiagram{l}
		}
		return choice{l, "the graph asks to be drawn " + how}
	}
	switch {
	case look.Arrangement == "given" && positioned(g):
		return spread(Manual{}, "at its own positions")
	case plainlyNetwork(g):
		return choice{}
	case look.Arrangement == "layers":
		return choice{Layered{}, "the graph asks to be drawn in layers"}
	case look.Arrangement == "circle":
		return spread(Circle{}, "on a circle")
	case look.Arrangement == "rings" && g.NumNodes() > 0:
		return spread(Focus{Node: g.ID(middleNode(g))}, "on rings")
	case g.NumNodes() > mostSpreadBoxes:
		return chooseForNetwork(g)
	}
	return spread(Stress{}, "by its distances")
}

func plainlyNetwork(g *graph.Graph) bool {
	n, m := g.NumNodes(), float64(g.NumEdges())
	if ofNodes, _ := g.HasLooks(); ofNodes || len(g.Groups()) > 0 || g.Look().Direction != "" {
		return n > designedDiagram || m > densestBare*designedDiagram
	}
	densest := float64(densestBare)
	if !g.Directed() {
		densest = densestUndirected
	}
	return n > largeDiagram || n > smallDiagram && m > densest*float64(n)
}

// middleNode is the last to go if leaves are peeled off round after round, and of several the one with most neighbours.
func middleNode(g *graph.Graph) int {
	from, to := adj.Ends(g)
	a := adj.Undirected(g.NumNodes(), from, to, nil)
	left, gone := make([]int, a.N()), make([]int, a.N())
	var leaves []int32
	for v := range left {
		left[v], gone[v] = a.Degree(v), math.MaxInt
		if left[v] <= 1 {
			leaves, gone[v] = append(leaves, int32(v)), 0
		}
	}
	for i := 0; i < len(leaves); i++ {
		for _, v := range a.Neighbours(int(leaves[i])) {
			left[v]--
			if left[v] == 1 {
				leaves, gone[v] = append(leaves, v), gone[leaves[i]]+1
			}
		}
	}
	best := 0
	for v := range gone {
		if gone[v] > gone[best] || gone[v] == gone[best] && a.Degree(v) > a.Degree(best) {
			best = v
		}
	}
	return best
}

// asDiagram makes a layout of points one of boxes that keep apart, in the boxes of their groups.
type asDiagram struct{ inner Layout }

// Place implements [Layout].
func (l asDiagram) Place(ctx context.Context, in Input) (*Result, error) {
	r, err := Run(ctx, l.inner, in)
	if err != nil {
		return nil, err
	}
	r.Boxes, r.Rings = true, Rings{}
	r, err = separate(ctx, in, r, nil)
	if err != nil {
		return nil, err
	}
	return r, enclose(ctx, in, r)
}
