package position

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

// builder turns the ordered layers into rows of vertices, and the edges into chains.
type builder struct {
	placer
	// legs are the links, and then the parts of flat edges from a node to their turn.
	legs     []leg
	arriving [][]int32       // the legs down to each node and waypoint
	layerOf  []int32         // of each node and waypoint
	waypoint map[int32]int32 // the leg that passes each
	turning  map[int32]bool  // the edges whose label is at their turn
	// covered holds the links that pass under a direct flat edge, where a label has no room.
	covered map[int32]bool
	slot    []int32 // of each link's label; nil if there are no labels
}

// leg is a chain in the making.
type leg struct {
	edge     int32
	backward bool
	path     []int32 // its vertices so far
}

// build sets the vertices, rows, frames, segments and chains.
func (d placer) build(ctx context.Context) error {
	items := 0
	for _, layer := range d.Order {
		items += len(layer)
	}
	d.Vertices, d.Rows, d.Frames = make([]model.Vertex, len(d.Boxes), items), nil, make([]model.Frame, len(d.Groups))
	for v, size := range d.Boxes {
		d.Vertices[v] = model.Vertex{Kind: model.Box, Left: num.Half(size.W), Right: num.Half(size.W), Height: size.H}
	}
	d.reserveAroundNodes()
	b := newBuilder(d)
	labelled := slices.ContainsFunc(d.Labels, func(s scene.Size) bool { return s != scene.Size{} })
	turns := make([][2][]model.Flat, len(d.Order)+2) // by layer, from the one before the first
	for _, f := range d.Flats {
		if f.Side != model.Direct {
			turns[f.Layer+1][f.Side], b.turning[f.Edge] = append(turns[f.Layer+1][f.Side], f), true
		}
	}
	if labelled {
		b.chooseSlots()
	}
	for l := range len(d.Order) + 1 {
		if err := progress.Step(ctx, "rows", l, len(d.Order)+1); err != nil {
			return err
		}
		if below, above := turns[l][bottom], turns[l+1][top]; labelled || below != nil || above != nil {
			b.addBetween(l, below, above)
		}
		if l < len(d.Order) {
			b.addLayer(int32(l))
		}
	}
	if !labelled {
		return progress.Passes(ctx, "chains", b.addChains)
	}
	return progress.Passes(ctx, "chains", b.addChains, d.reserveLabels)
}

func newBuilder(d placer) *builder {
	count := int32(len(d.Boxes))
	for _, l := range d.Links {
		count = max(count, l.Ends[top]+1, l.Ends[bottom]+1)
	}
	b := &builder{
		placer: d, legs: make([]leg, len(d.Links)), arriving: make([][]int32, count), layerOf: make([]int32, count),
		waypoint: map[int32]int32{}, turning: map[int32]bool{}, covered: map[int32]bool{},
	}
	for k, l := range d.Links {
		b.legs[k] = leg{l.Edge, l.Backward, append(make([]int32, 0, 2), l.Ends[top])}
		b.arriving[l.Ends[bottom]] = append(b.arriving[l.Ends[bottom]], int32(k))
		for side, v := range l.Ends {
			if int(v) >= len(d.Boxes) {
				b.waypoint[v], b.legs[k].path = int32(k), b.legs[k].path[:side]
			}
		}
	}
	direct := map[int32]int32{} // the right node of each left one
	for _, f := range d.Flats {
		if f.Side == model.Direct {
			direct[f.Ends[0]] = f.Ends[1]
		}
	}
	for l, items := range d.Order {
		under := false
		for _, item := range items {
			if item.Kind == model.Box || item.Kind == model.Waypoint {
				b.layerOf[item.Index] = int32(l)
				_, under = direct[item.Index]
			} else if item.Kind == model.Dummy && under {
				b.covered[item.Index] = true
			}
		}
	}
	return b
}

// addVertex makes a vertex, which the caller has to put in a row.
func (b *builder) addVertex(v model.Vertex) int32 {
	b.Vertices = append(b.Vertices, v)
	return int32(len(b.Vertices) - 1)
}

// extend makes a vertex that continues a leg.
func (b *builder) extend(k int32, kind model.Kind) int32 {
	v := model.Vertex{Kind: kind, Edge: b.legs[k].edge}
	if kind == model.Label {
		v.Height = b.Labels[v.Edge].H
	}
	id := b.addVertex(v)
	b.legs[k].path = append(b.legs[k].path, id)
	return id
}

// addBorder makes a border. It keeps the room for the group's label or loops on that side.
func (b *builder) addBorder(kind model.Kind, group int32) int32 {
	v, g, frame := model.Vertex{Kind: kind, Group: group}, &b.Groups[group], &b.Frames[group]
	band := max(0, g.Label.W+2*model.GroupLabelGap-model.GroupPadding)
	if g.Label.W > 0 && g.LabelSide.X < 0 && kind == model.LeftBorder {
		v.Right = band
	} else if g.Label.W > 0 && g.LabelSide.X > 0 && kind == model.RightBorder {
		v.Left = band
	}
	if frame.Loops != nil && kind == model.RightBorder {
		room, labels := b.Petals(frame.Loops, math.Inf(1))
		v.Right = room.W + labels
	}
	id := b.addVertex(v)
	if kind == model.LeftBorder {
		frame.Borders = append(frame.Borders, [2]int32{id})
	} else {
		frame.Borders[len(frame.Borders)-1][1] = id
	}
	return id
}

func (b *builder) addRow(vertices []int32, between bool) {
	row := model.Row{Vertices: vertices, Between: between}
	for i, v := range vertices {
		b.Vertices[v].Row, b.Vertices[v].Pos = int32(len(b.Rows)), int32(i)
		row.Height = max(row.Height, b.Vertices[v].Height)
	}
	b.Rows = append(b.Rows, row)
}

// addLayer adds the row of a layer.
func (b *builder) addLayer(layer int32) {
	vertices := make([]int32, len(b.Order[layer]))
	for i, item := range b.Order[layer] {
		switch k := item.Index; item.Kind {
		case model.Box:
			vertices[i] = k
			for _, leg := range b.arriving[k] {
				b.legs[leg].path = append(b.legs[leg].path, k)
			}
		case model.Waypoint:
			vertices[i] = b.extend(b.waypoint[k], model.Dummy)
		case model.Dummy:
			kind := model.Dummy
			if b.slot != nil && b.slot[k] == 2*layer+1 {
				kind = model.Label
			}
			vertices[i] = b.extend(k, kind)
		default:
			vertices[i] = b.addBorder(item.Kind, k)
			if item.Kind == model.RightBorder {
				b.Vertices[vertices[i]].Right += b.besideGroup[[2]int32{k, layer}]
			}
		}
	}
	b.addRow(vertices, false)
}

// addChains cuts the legs into segments, and sorts those at each vertex: by their
// ports, and else by their other ends. Chains go by their bottom ends, so that
// neighbours are near in memory.
func (b *builder) addChains() {
	d := b.placer
	d.Chains = make([]model.Chain, 0, len(b.legs))
	d.Segments = make([]model.Segment, 0, len(b.legs)+len(d.Vertices)-len(d.Boxes))
	for _, items := range d.Order {
		for _, item := range items {
			if item.Kind == model.Box {
				for _, k := range b.arriving[item.Index] {
					d.addChain(&b.legs[k])
				}
			}
		}
	}
	for k := range b.legs {
		if path := b.legs[k].path; d.Vertices[path[len(path)-1]].Kind == model.Turn {
			d.addChain(&b.legs[k])
		}
	}
	for v := range d.Vertices {
		for side, segments := range d.Vertices[v].Sides {
			ordered := d.keepsEdgeOrder(int32(v), side)
			slices.SortStableFunc(segments, func(s, t int32) int {
				if a, b := d.Segments[s].Port[1-side], d.Segments[t].Port[1-side]; a != b {
					return cmp.Compare(a, b)
				}
				if ordered {
					return cmp.Compare(d.Segments[s].Edge, d.Segments[t].Edge)
				}
				return int(d.End(s, side).Pos - d.End(t, side).Pos)
			})
		}
	}
}

// keepsEdgeOrder reports whether all segments on a side of vertex v are to meet it in the
// order of their edges, even where their other ends lie otherwise.
func (d placer) keepsEdgeOrder(v int32, side int) bool {
	return d.Vertices[v].Kind == model.Box && !slices.ContainsFunc(d.Vertices[v].Sides[side], func(s int32) bool {
		segment := &d.Segments[s]
		return !d.Node(v).Ordered[model.EdgeEnd(1-side, segment.Backward)] || d.End(s, side).Kind == model.Turn
	})
}

func (d placer) addChain(l *leg) {
	first := int32(len(d.Segments))
	for i, v := range l.path[1:] {
		s, above, below := int32(len(d.Segments)), &d.Vertices[l.path[i]], &d.Vertices[v]
		d.Segments = append(d.Segments, model.Segment{Edge: l.edge, Ends: [2]int32{l.path[i], v}, Backward: l.backward})
		above.Sides[bottom], below.Sides[top] = append(above.Sides[bottom], s), append(below.Sides[top], s)
	}
	last := int32(len(d.Segments)) - 1
	d.Segments[first].Port[top], d.Segments[last].Port[bottom] = d.SegmentPort(first, top).Tip().X, d.SegmentPort(last, bottom).Tip().X
	d.Chains = append(d.Chains, model.Chain{Edge: l.edge, First: first, Limit: last + 1})
}
