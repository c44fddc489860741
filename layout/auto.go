package layout

import (
	"context"
	"slices"

	"github.com/netfig/netfig/graph"
)

var _ = define("auto", Auto{}, "picks a layout by measuring the graph's size and shape")

// Auto picks a layout that is good and quick for the graph; see [Auto.Pick].
// [Result.Name] says which it was. A small flow without positions has the attributes
// "layer" and "reversed" of [Layered], even if it is drawn as a tree or a map.
type Auto struct{}

// Place implements [Layout].
func (l Auto) Place(ctx context.Context, in Input) (*Result, error) {
	picked, _ := l.Pick(in.Graph)
	r, err := Run(ctx, picked.Layout, in)
	if err != nil || columnNamed(r.NodeColumns, "layer") != nil || positioned(in.Graph) || chooseForFlow(in.Graph).layout == nil {
		return r, err
	}
	// Figures name these attributes, and must draw whichever rule comes to take their graph.
	flow, err := Run(ctx, Layered{}, Input{Graph: in.Graph.Plain()})
	if err != nil {
		return nil, err
	}
	r.NodeColumns = slices.Concat(flow.NodeColumns, r.NodeColumns)
	r.EdgeColumns = slices.Concat(flow.EdgeColumns, r.EdgeColumns)
	return r, nil
}

// choice is a layout, and why it suits a graph. The zero value is no choice.
type choice struct {
	layout Layout
	reason string
}

// Pick returns the layout for a graph, and the reason in words:
//
//   - the arrangement that the graph's own look asks for, unless it is plainly a large network;
//   - [Geo], if four nodes in five have a longitude and a latitude, and no other positions,
//     unless most nodes of a small, sparse graph would touch on the map;
//   - [Manual], if every node has the attributes x and y, not all alike;
//   - for a hierarchy marked by the edge attribute tree_edge, a circular [Dendrogram]
//     if there are other edges, or else [Treemap] if its nodes have sizes;
//   - [DiagramTree], or beyond 60 leaves a circular [Dendrogram] or [Tree], for a hierarchy;
//   - [Layered], for a directed graph of up to 40 nodes and 2.5 edges a node, or
//     of up to 500 nodes and three edges a node that has few cycles and is not
//     very wide; to the right if it is broad;
//   - [TFDP], for a small world: a network whose nodes are all a few steps apart;
//   - [Stress], for as many pairs of connected nodes as 6,000 nodes have;
//   - [SparseStress] beyond.
func (Auto) Pick(g *graph.Graph) (picked Definition, reason string) {
	c := choose(g)
	picked = definitionOf(c.layout)
	if boxed, ok := c.layout.(asDiagram); ok {
		picked = definitionOf(boxed.inner)
	}
	picked.Layout = c.layout
	return picked, c.reason
}

// choose takes the first rule that makes a choice. Each rule has a file of its own.
func choose(g *graph.Graph) choice {
	for _, rule := range []func(*graph.Graph) choice{
		chooseByLook,
		chooseByCoordinates,
		chooseByPositions,
		chooseForToldTree,
		chooseForHierarchy,
		chooseForFlow,
	} {
		if c := rule(g); c.layout != nil {
			return c
		}
	}
	return chooseForNetwork(g)
}
