// Package layout turns a graph into coordinates.
//
// A layout is one struct. Its tagged fields are its parameters and its zero
// value is its defaults, so these are the same:
//
//	l := layout.Centrality{Cent: "closeness"}
//	l, err := layout.Named("centrality", layout.Params{"cent": "closeness"})
//
// A plot runs its layout itself; [Run] does so without one. Coordinates have y
// pointing up. Every layout takes every graph: where the method needs a simple,
// undirected or connected one, it sets loops, parallel edges and direction
// aside, and lays the components out apart. The same input gives the same bits
// on every machine.
//
// To add a layout, implement [Layout]; to use it by name, [Register] it.
package layout

// A file named like a layout holds that layout. The files core_*.go hold what all
// layouts pass through, and shared_*.go what several of them use.
