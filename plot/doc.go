// Package plot builds a figure of a graph and writes it as SVG, or with one more
// import as PNG or PDF; see [Output].
//
//	err := plot.Graph(g).
//		Layout("centrality", layout.Params{"cent": "closeness"}).
//		Add(annotate.DrawCircle(), geom.EdgeLink(), geom.NodePoint(geom.FillBy("club"))).
//		Theme(theme.Light()).
//		Save("karate.svg")
//
// A figure is a graph, a layout that places its nodes, layers that draw marks
// for them, scales that turn attributes into the marks' looks, and a theme. All
// but the graph have defaults, so plot.Graph(g).Save(path) is enough.
//
// A [Plot] is an immutable value: each method returns a changed copy, so one base
// can branch into variants and be rendered from many goroutines. No step fails
// or panics; the call that renders returns the error. Rendering runs one way:
//
//	node sizes -> layout -> scales -> panel fit -> marks -> label placement -> file
//
// The same plot gives the same bytes on every machine.
package plot
