// Package bind ties a plot's layers to the graph's attributes: it checks their
// settings, trains their scales and reads their filters. The channels are those
// that the tags of [geom.Look] define.
package bind

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/scene"
)

// Source is a layer as a plot has it.
type Source struct {
	geom.Layer
	// Origin is the step of the plot that asked for it.
	Origin fault.Origin
	// Columns, by channel, stand in for the attributes that its settings name. A
	// default layer takes a layout's column so, whatever the graph's are called.
	Columns map[string]*graph.Column
	// Keep, if set, is a filter on its nodes or edges by what the layout says of them.
	Keep func(item int) bool
	// Proxy, if not nil, gives each edge the one that is drawn in its place, which may be itself.
	Proxy []int32
	// WidthRatio, if not 0, is that of the widest mapped line to the thinnest, which is a little below the default.
	WidthRatio float64
	// Foremost is set for default labels that are to name only the most important nodes.
	Foremost bool
	// Warning, if not empty, is given if the layer is used.
	Warning string
}

// Layer is a declared layer and, after [Binder.Bind], how it looks and what it draws.
type Layer struct {
	geom.Declaration
	Source   Source
	Base     geom.Look // the defaults with the constant channels
	Mappings []*Mapping

	texts     []func(look *geom.Look, item int) // set the channels that need no scale
	panels    []ofPanel
	followers []channel // take their leaders' values, since they are not set
	keeps     []func(item int) bool
	rows      int                             // the graph's nodes or edges
	neutral   *scene.Color                    // marks a missing size, width or alpha
	own       func(look *geom.Look, item int) // fills the open channels from the graph's own look; may be nil
	hidden    func(item int) bool             // likewise
	groups    int                             // the number of its items, if those are groups
}

// OfEdges reports whether the layer's items are edges.
func (l *Layer) OfEdges() bool { return l.Per == geom.PerEdge || l.Per == geom.PerLoop }

// IsBody reports whether the layer's marks may stand for the nodes themselves.
func (l *Layer) IsBody() bool {
	return l.Per == geom.PerNode && (l.Class == scene.Nodes || l.Class == scene.Labels)
}

func (l *Layer) takes(option string) bool { return slices.Contains(l.Takes, option) }

// Fault returns err as a fault in the layer.
func (l *Layer) Fault(err error) error {
	return &fault.Step{Origin: l.Source.Origin, Name: l.Name, Err: err}
}

// Declare asks each source what it draws, and checks its settings.
func Declare(env geom.Env, sources ...Source) ([]*Layer, error) {
	layers := make([]*Layer, len(sources))
	for i, source := range sources {
		d, err := source.Declare(env)
		d.Name, d.Class = cmp.Or(d.Name, fmt.Sprintf("%T", source.Layer)), cmp.Or(d.Class, scene.Annotations)
		if source.WidthRatio > 0 {
			thinnest := num.Mul(0.75, d.Default.Width)
			d.Widths = [2]float64{thinnest, num.Mul(thinnest, source.WidthRatio)}
		}
		layers[i] = &Layer{Declaration: d, Source: source}
		if source.Keep != nil {
			layers[i].keeps = append(layers[i].keeps, source.Keep)
		}
		if err == nil {
			err = layers[i].checkSettings()
		}
		if err != nil {
			return nil, layers[i].Fault(err)
		}
	}
	return layers, nil
}

// checkSettings fails, with a *param.Error, for options that are wrong whatever the data.
func (l *Layer) checkSettings() error {
	given := param.Given(l.Settings)
	for _, key := range given {
		misused := func(format string, args ...any) error { return &param.Error{Err: fault.Aboutf(key, format, args...)} }
		name, suffix := param.Channel(key)
		switch {
		case name == "filter" && l.Per != geom.PerPanel:
		case !l.takes(name):
			return misused("it does not use %s (it takes %s)", key, strings.Join(l.Takes, ", "))
		case suffix != "" && !slices.Contains(given, name+"_by"):
			return misused("%s needs %s_by", key, name)
		case suffix == "" && slices.Contains(given, name+"_by"):
			return misused("it has both %s and %s_by", name, name)
		}
	}
	if _, err := param.Resolve(l.Settings); err != nil {
		return err
	}
	return l.checkNames()
}

// Binder is what layers are bound to.
type Binder struct {
	geom.Env
	Attrs *graph.Lookup
	Warn  func(message string)
	// SizesOnly leaves out whatever has no bearing on the size of a mark, which
	// may name a column that the layout has yet to compute.
	SizesOnly bool
	// Pool has the scales that the plot shares with others. It may be nil.
	Pool *Pool
	// Panels are those of the plot, if each has measures of its own; see [Layer.InPanel].
	Panels []Panel
}

// Bind trains the scales and reads the filters of all layers of a plot.
func (b Binder) Bind(ctx context.Context, layers []*Layer) error {
	looped := slices.ContainsFunc(layers, func(l *Layer) bool { return l.Per == geom.PerLoop })
	for _, l := range layers {
		if l.OfEdges() && looped {
			l.keeps = append(l.keeps, func(e int) bool {
				u, v := b.Graph.Ends(e)
				return (u == v) == (l.Per == geom.PerLoop)
			})
		}
		one := binding{Binder: b, layer: l, all: layers}
		one.ownLook()
		if l.Source.Warning != "" {
			b.Warn(l.Source.Warning)
		}
		if l.Per == geom.PerGroup {
			one = one.overGroups()
		}
		l.rows = one.rows()
		for _, p := range b.Panels {
			if l.OfEdges() || l.Per == geom.PerNode {
				l.panels = append(l.panels, ofPanel{p, &Layer{Declaration: l.Declaration, Source: l.Source}})
			}
		}
		for _, step := range []func(context.Context) error{one.channels, one.filters, one.scaleWarnings} {
			if err := step(ctx); err != nil {
				return l.Fault(err)
			}
		}
	}
	b.warnOfStubs(layers)
	return b.partColors(layers)
}

// binding is the work on one layer.
type binding struct {
	Binder
	layer *Layer
	all   []*Layer
	// members is the plot's graph where the binder's is that of its groups.
	members *graph.Graph
}

// column resolves an attribute of the layer's subject, and gives its number of rows.
func (b binding) column(ctx context.Context, attr string) (*graph.Column, int, error) {
	if b.layer.OfEdges() {
		c, err := b.Attrs.Edge(ctx, attr)
		return c, b.rows(), err
	}
	c, err := b.Attrs.Node(ctx, attr)
	return c, b.rows(), err
}

// rows counts the layer's subject.
func (b binding) rows() int {
	if b.layer.OfEdges() {
		return b.Graph.NumEdges()
	}
	return b.Graph.NumNodes()
}

// Look is the value of each channel for a node or edge.
func (l *Layer) Look(item int) geom.Look {
	if len(l.Mappings)+len(l.texts) == 0 && l.own == nil {
		return l.Base
	}
	look, _ := spareLooks.Get().(*geom.Look)
	defer spareLooks.Put(look)
	*look = l.Base
	for _, m := range l.Mappings {
		if m.sliced != nil {
			continue
		}
		value, own := m.Map(m.Column.At(item))
		m.Apply(look, value, own)
	}
	for _, set := range l.texts {
		set(look, item)
	}
	l.Settle(look)
	if l.own != nil {
		l.own(look, item)
	}
	return *look
}

// spareLooks saves an allocation for each mark: a look that is set by reflection cannot stay on the stack.
var spareLooks = sync.Pool{New: func() any { return new(geom.Look) }}

// Restrict leaves out the items that do not meet a condition.
func (l *Layer) Restrict(keep func(item int) bool) { l.keeps = append(l.keeps, keep) }

// Amend has f change each item's look, after the layer's options have set it.
func (l *Layer) Amend(f func(look *geom.Look, item int)) { l.texts = append(l.texts, f) }

// Settle gives an edge's second end the look of its first, unless it has its own.
func (l *Layer) Settle(look *geom.Look) {
	for _, ch := range l.followers {
		ch.in(look).Set(ch.leader.in(look))
	}
}

// Paint sets the colour that a mark is known by.
func (l *Layer) Paint(look *geom.Look, c scene.Color) {
	if l.takes("fill") {
		look.Fill = c
	} else {
		look.Color = c
	}
}

// All returns the items of the whole graph that the layer draws.
func (l *Layer) All() []int {
	all := index.UpTo[int](l.rows)
	return l.Items(all, all)
}

// Items returns those of a panel's nodes or edges, or of the groups, that the layer draws.
func (l *Layer) Items(nodes, edges []int) []int {
	if l.hidden == nil {
		return l.filtered(nodes, edges)
	}
	return index.Kept(l.filtered(nodes, edges), func(item int) bool { return !l.hidden(item) })
}

// HiddenItems returns those that it would draw if the graph's look did not hide them.
func (l *Layer) HiddenItems(nodes, edges []int) []int {
	if l.hidden == nil {
		return nil
	}
	return index.Kept(l.filtered(nodes, edges), l.hidden)
}

// passes reports whether an item meets the layer's filters.
func (l *Layer) passes(item int) bool {
	return !slices.ContainsFunc(l.keeps, func(keep func(int) bool) bool { return !keep(item) })
}

func (l *Layer) filtered(nodes, edges []int) []int {
	var items []int
	switch {
	case l.OfEdges():
		items = edges
	case l.Per == geom.PerNode:
		items = nodes
	case l.Per == geom.PerGroup:
		items = index.UpTo[int](l.groups)
	}
	for _, keep := range l.keeps {
		items = index.Kept(items, keep)
	}
	return items
}
