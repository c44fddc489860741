// Package sankey draws weighted flows as ribbons between bars in columns.
//
// It follows the phases of a layered drawing: break cycles, assign columns, order each
// column, assign heights, route. A flow has a dummy vertex of its own thickness in each column
// that it passes, so it runs through no bar. A return, which leads to the same or an earlier
// column, turns round after its source, runs back through dummies and turns again into its target.
//
// Lengths are pixels, and y points down.
package sankey

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// Flows is a directed multigraph on the nodes 0 to N-1, with weights from 0 to 1.
type Flows struct {
	N        int
	From, To []int32
	Weight   []float64
}

// Options shape a drawing.
type Options struct {
	Column []int // of each node, from 0
	Rank   []int // if not nil, the order of the nodes within each column
	Size   scene.Size
	// BarWidth and Gap, which lies between the bars of a column, shrink if there is no room for them.
	BarWidth, Gap float64
}

// Drawing is the bars by node, and the rest by flow.
type Drawing struct {
	Bars []scene.Rect
	// Routes are the ribbons' centre lines, from bar to bar.
	Routes, Outlines []scene.Path
	Widths           []float64
	// Gap is the least between the bars of a column.
	Gap float64
}

// The sides of a column.
const (
	left = iota
	right
)

const (
	dummy = -1
	// mostDummies bounds the memory, which grows with the flows times the columns that they pass.
	mostDummies = 500_000
)

// vertex is a node's bar, or a flow's passage through a column.
type vertex struct {
	node, column int
	weight       float64
	links        [2][]*link // by side
	place        int        // in its column, from the top
	top          float64
}

// link is the part of a flow between two adjacent columns, or a return's turn between
// a bar and a dummy of one column. Its first end is the left one, or the bar.
type link struct {
	ends   [2]*vertex
	weight float64
	cost   float64    // two links that cross cost the product of theirs
	offset [2]float64 // from the top of each end to the link's middle
	reach  float64    // from the column to the middle of a turn's upright part
}

func (l *link) isTurn() bool { return l.ends[0].column == l.ends[1].column }

// endAt is the index of v among the link's ends.
func (l *link) endAt(v *vertex) int {
	if l.ends[0] == v {
		return 0
	}
	return 1
}

func (l *link) other(v *vertex) *vertex { return l.ends[1-l.endAt(v)] }

// y is the height of the link's middle at one of its ends.
func (l *link) y(end int) float64 { return l.ends[end].top + l.offset[end] }

type diagram struct {
	Options
	bars    []*vertex
	columns [][]*vertex
	chains  [][]*link // of each flow, from left to right; a return's starts and ends with a turn
	stores  []store   // by column
	links   int
	scale   float64
	x       []float64 // of each column's left side
}

// Draw lays out flows whose nodes have their columns.
func Draw(ctx context.Context, f Flows, o Options) (Drawing, error) {
	if f.N == 0 {
		return Drawing{}, nil
	}
	d, err := newDiagram(ctx, f, o)
	if err != nil {
		return Drawing{}, err
	}
	if err := d.reduceCrossings(ctx); err != nil {
		return Drawing{}, err
	}
	d.chooseScale()
	d.assignPorts()
	if err := d.assignY(ctx); err != nil {
		return Drawing{}, err
	}
	d.assignX()
	return d.route(ctx)
}

func newDiagram(ctx context.Context, f Flows, o Options) (*diagram, error) {
	d := &diagram{Options: o, columns: make([][]*vertex, slices.Max(o.Column)+1), chains: make([][]*link, len(f.From))}
	d.stores = make([]store, len(d.columns))
	var total float64
	passages := 0
	for e, u := range f.From {
		span := o.Column[f.To[e]] - o.Column[u]
		passages, total = passages+max(span-1, 1-span), total+f.Weight[e]
	}
	if passages > mostDummies {
		return nil, fmt.Errorf("its flows would pass columns %d times, and the most is %d; merge or drop the small flows", passages, mostDummies)
	}
	in, out := f.incidence()
	for v, column := range o.Column {
		d.bars = append(d.bars, d.addVertex(v, column, max(f.sum(in[v]), f.sum(out[v]))))
	}
	for e, weight := range f.Weight {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		// Every crossing counts, and those of wide ribbons count more.
		d.chains[e] = d.addChain(d.bars[f.From[e]], d.bars[f.To[e]], link{weight: weight, cost: 1 + math.Sqrt(num.Mul(weight, float64(len(f.Weight)))/total)})
	}
	return d, nil
}

func (d *diagram) addVertex(node, column int, weight float64) *vertex {
	v := d.stores[column].newVertex()
	v.node, v.column, v.weight, v.place = node, column, weight, len(d.columns[column])
	d.columns[column] = append(d.columns[column], v)
	return v
}

// addChain joins two bars by copies of a link.
func (d *diagram) addChain(from, to *vertex, model link) (chain []*link) {
	join := func(a *vertex, sideA int, b *vertex, sideB int) {
		l := d.stores[a.column].links.next()
		*l = model
		l.ends = [2]*vertex{a, b}
		a.links[sideA], b.links[sideB] = append(a.links[sideA], l), append(b.links[sideB], l)
		chain = append(chain, l)
		d.links++
	}
	extend := func(at *vertex, last int) *vertex {
		for at.column < last {
			next := d.addVertex(dummy, at.column+1, model.weight)
			join(at, right, next, left)
			at = next
		}
		return at
	}
	if from.column < to.column {
		join(extend(from, to.column-1), right, to, left)
		return chain
	}
	first := d.addVertex(dummy, to.column, model.weight)
	join(to, left, first, left)
	join(from, right, extend(first, from.column), right)
	return chain
}
