package plot

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/internal/suggest"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
	"github.com/netfig/netfig/theme"
	"github.com/netfig/netfig/transform"
)

// Plot describes a figure. Start one with [Graph] or [Compose].
type Plot struct {
	graph      *graph.Graph
	transforms []transform.Transform
	layout     layout.Layout
	layers     []geom.Layer
	// nodes and edges are the options of the default layers; nil if never asked for.
	nodes, edges []geom.Option
	orders       []edgeOrder
	facet        Facet
	plain, hover bool
	frameSeconds float64 // 0 unless it is animated

	parts     []Plot // of a composed plot, which has no graph
	columns   int
	ownScales bool // its parts share none

	// Set during a render, on the parts of a composed plot.
	sharing    *sharing
	ownLegends bool // those of shared scales too

	theme  *theme.Theme
	size   scene.Size
	legend string
	titles titles
	output Output
	warn   func(string)
	err    error // the first
}

type edgeOrder struct {
	attr  string
	order graph.Order
}

// Graph starts a plot of a *[graph.Graph] or of any gonum graph. It takes a copy,
// so that later changes to g do not show.
func Graph(g graph.Source) Plot {
	copied, err := graph.FromGonum(g)
	if err != nil {
		err = fmt.Errorf("plot.Graph: %w", err)
	}
	return Plot{graph: copied, err: err}
}

// Layout picks the layout by name; see [layout.Named]. The default is "auto".
func (p Plot) Layout(name string, params ...layout.Params) Plot {
	l, err := layout.Named(name, params...)
	if err != nil {
		return p.failed(err)
	}
	return p.LayoutWith(l)
}

// LayoutWith picks the layout by its type, such as layout.Focus{Node: "ada"}.
func (p Plot) LayoutWith(l layout.Layout) Plot {
	if l == nil {
		return p.failed(errors.New("plot.LayoutWith: the layout is nil"))
	}
	p.layout = param.Clone(l)
	return p.ofGraph("Layout")
}

// Add adds layers, each on top of those before; labels lie on top of all.
//
// Until a layer of nodes, edges or labels is added, the plot draws the default
// layers that suit its layout, over any guides and hulls and under any
// highlights and notes.
func (p Plot) Add(layers ...geom.Layer) Plot {
	p.layers = slices.Concat(p.layers, layers)
	if slices.ContainsFunc(layers, func(l geom.Layer) bool { return l == nil }) {
		return p.failed(errors.New("plot.Add: a layer is nil"))
	}
	return p.ofGraph("Add")
}

// Nodes draws the nodes as suits the layout, whatever else is added: as boxed
// labels in a diagram, and otherwise as points, with labels if they are few or an
// option asks for them. The options are those of [geom.NodeLabel], or of
// [geom.NodePoint] and [geom.NodeText]. The layout's guides are drawn too.
func (p Plot) Nodes(opts ...geom.Option) Plot {
	p.nodes = append(append([]geom.Option{}, p.nodes...), opts...)
	return p.ofGraph("Nodes")
}

// Edges draws the edges as suits the layout, whatever else is added. The options
// are those of [geom.EdgeLink]. The layout's guides are drawn too.
func (p Plot) Edges(opts ...geom.Option) Plot {
	p.edges = append(append([]geom.Option{}, p.edges...), opts...)
	return p.ofGraph("Edges")
}

// ReorderEdges draws the edges in the order of an attribute, as
// [graph.ReorderEdges] sorts them: descending unless an order is given, with the
// last on top. The attribute may be one that the layout computes. No node moves.
func (p Plot) ReorderEdges(attr string, order ...graph.Order) Plot {
	p.orders = append(slices.Clip(p.orders), edgeOrder{attr, cmp.Or(order...)})
	return p.ofGraph("ReorderEdges")
}

// Theme sets the look. The default is [theme.Light].
func (p Plot) Theme(t theme.Theme) Plot {
	t.FallbackFonts = slices.Clone(t.FallbackFonts)
	p.theme = param.Clone(&t)
	return p
}

// Size sets the figure's width and height in pixels. Either may be 0, which
// leaves it to the drawing. A figure that needs more room, as a big diagram may,
// is scaled down whole, with a warning if that is by more than 5%.
func (p Plot) Size(width, height float64) Plot {
	const least, most = 16, 100_000
	for _, side := range []float64{width, height} {
		if side != 0 && !(side >= least && side <= most) {
			return p.failed(fmt.Errorf("plot.Size: a side must be 0 or from %d to %d pixels, not %v", least, most, side))
		}
	}
	p.size = scene.Size{W: width, H: height}
	return p
}

// Legend puts the legends at the "right", which is the default, "left", "top" or
// "bottom" of the graph, or leaves them out with "none".
func (p Plot) Legend(position string) Plot {
	if choices := []string{"right", "left", "top", "bottom", "none"}; !slices.Contains(choices, position) {
		return p.failed(fmt.Errorf("plot.Legend: %w", suggest.Unknown("position", position, choices)))
	}
	p.legend = position
	return p
}

// OnWarning has f told, during each render, of whatever is drawn differently
// than asked: labels left out, missing values, what a file's reader set aside.
// Calls come one at a time, and a render returns only once the last has ended.
func (p Plot) OnWarning(f func(message string)) Plot {
	p.warn = f
	return p
}

func (p Plot) failed(err error) Plot {
	p.err = cmp.Or(p.err, err)
	return p
}

// ofGraph fails for a step that a composed plot cannot take.
func (p Plot) ofGraph(step string) Plot {
	if p.parts != nil {
		return p.failed(fmt.Errorf("plot.%s: the plot is composed of others; give the step to them", step))
	}
	return p
}
