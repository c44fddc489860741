// Package graph is the data of a figure: an ordered multigraph whose nodes and
// edges carry typed attributes.
//
//	g := graph.New()
//	g.AddNode("ada", graph.Attr("team", "core"))
//	g.AddEdge("ada", "grace", graph.Attr("weight", 3))
//
// Nodes and edges are numbered from 0 in the order in which they were added, and
// are drawn in that order. Loops and parallel edges are kept. Attributes are
// stored by [Column]; any value may be missing.
//
// Layouts and layers name attributes, and a [Lookup] finds them: among the
// graph's columns, else among those that a layout computed, else among the
// built-in measures, such as degree and community. Else it is an expression of
// those, such as abs(weight).
//
// [AddNodes] and [AddEdges] fill a graph from slices of structs.
//
// Many goroutines may read a graph as long as none changes it.
package graph
