package position

import (
	"cmp"
	"context"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

// builder turns the ordered ranks into rows of vertices. Where labels or apexes
// have no room in a layer, it adds a row between two layers.
type builder struct {
	placer
	arriving [][]int32 // the links down to each node and apex
	paths    [][]int32 // the vertices of each link so far
	level    []int32   // of each node, counting layers that have nodes
	// joined holds the left node of each pair that an edge joins side to side.
	joined map[int32]bool
}

// build sets the vertices, rows, segments and chains.
func (d placer) build(ctx context.Context) error {
	d.Vertices = make([]model.Vertex, len(d.Boxes))
	for v, size := range d.Boxes {
		d.Vertices[v] = model.Vertex{Kind: model.Box, Left: num.Half(size.W), Right: num.Half(size.W), Height: size.H}
	}
	d.reserveLoops()
	b := newBuilder(d)
	plain := !slices.ContainsFunc(d.Labels, func(s scene.Size) bool { return s != scene.Size{} }) &&
		!slices.ContainsFunc(d.Links, func(l model.Link) bool { return int(l[bottom]) >= len(d.Boxes) })
	for r, items := range d.Order {
		if err := progress.Step(ctx, "rows", r, len(d.Order)); err != nil {
			return err
		}
		if !plain {
			b.addBetween(items)
		}
		if slices.ContainsFunc(items, d.IsNode) {
			b.addLayer(items)
		}
	}
	return progress.Passes(ctx, "chains", b.addChains, d.reserveLabels)
}

func newBuilder(d placer) *builder {
	b := &builder{
		placer: d, joined: map[int32]bool{},
		arriving: make([][]int32, len(d.Boxes)+len(d.Links)), paths: make([][]int32, len(d.Links)), level: make([]int32, len(d.Boxes)),
	}
	for k, l := range d.Links {
		b.arriving[l[bottom]], b.paths[k] = append(b.arriving[l[bottom]], int32(k)), append(make([]int32, 0, 2), l[top])
	}
	var level int32
	for _, items := range d.Order {
		next := level
		for _, item := range items {
			if d.IsNode(item) {
				b.level[item.Index], next = level, level+1
			}
		}
		level = next
	}
	return b
}

func (b *builder) labelled(link int32) bool { return b.Labels[b.LinkEdge[link]] != scene.Size{} }

func (b *builder) span(link int32) int32 {
	return b.level[b.Links[link][bottom]] - b.level[b.Links[link][top]]
}

// tip is the last vertex of a link so far.
func (b *builder) tip(link int32) *model.Vertex {
	return &b.Vertices[b.paths[link][len(b.paths[link])-1]]
}

// add makes a vertex that continues some links of one edge.
func (b *builder) add(k model.Kind, links ...int32) int32 {
	v, size := model.Vertex{Kind: k, Edge: b.LinkEdge[links[0]]}, b.Labels[b.LinkEdge[links[0]]]
	switch k {
	case model.Label:
		v.Height = size.H
	case model.Apex:
		half := num.Half(max(model.ApexWidth, size.W))
		v.Left, v.Right, v.Height = half, half, model.ApexDepth+model.LabelGap+size.H
	}
	id := int32(len(b.Vertices))
	b.Vertices = append(b.Vertices, v)
	for _, link := range links {
		b.paths[link] = append(b.paths[link], id)
	}
	return id
}

func (b *builder) addRow(vertices []int32, between bool) {
	for i, v := range vertices {
		b.Vertices[v].Row, b.Vertices[v].Pos = int32(len(b.Rows)), int32(i)
	}
	b.Rows = append(b.Rows, model.Row{Vertices: vertices, Between: between})
}

// addLayer adds a row of nodes and dummies. A long edge has its label in its middle layer.
func (b *builder) addLayer(items []model.Item) {
	level := b.level[items[slices.IndexFunc(items, b.IsNode)].Index]
	vertices := make([]int32, 0, len(items))
	for _, item := range items {
		switch k := item.Index; {
		case b.IsNode(item):
			vertices = append(vertices, k)
			for _, link := range b.arriving[k] {
				b.paths[link] = append(b.paths[link], k)
			}
		case item.Dummy && b.labelled(k) && level == b.level[b.Links[k][top]]+b.span(k)/2:
			vertices = append(vertices, b.add(model.Label, k))
		case item.Dummy:
			vertices = append(vertices, b.add(model.Dummy, k))
		}
	}
	b.addRow(vertices, false)
}

// passage is a vertex to be, in a row between layers.
type passage struct {
	kind  model.Kind
	links []int32
	key   float64
}

// addBetween adds a row above the items if their links need one. It has the
// order that straight links have halfway, so it adds no crossing.
func (b *builder) addBetween(items []model.Item) {
	var passages []passage
	pass := func(k model.Kind, to int, links ...int32) {
		first, last := b.tip(links[0]), b.tip(links[len(links)-1])
		from := float64(first.Pos+last.Pos+1) / float64(len(b.Rows[first.Row].Vertices))
		passages = append(passages, passage{k, links, from + float64(2*to+1)/float64(len(items))})
	}
	for i, item := range items {
		switch {
		case item.Dummy:
			pass(model.Dummy, i, item.Index)
		case b.IsNode(item):
			for j, link := range b.arriving[item.Index] {
				k := model.Dummy
				if b.labelled(link) && b.span(link) == 1 {
					k = model.Label
				}
				pass(k, i, b.arriving[item.Index][j:j+1]...)
			}
		case !b.joinAdjacent(b.arriving[item.Index]):
			pass(model.Apex, i, b.arriving[item.Index]...)
		}
	}
	if !slices.ContainsFunc(passages, func(p passage) bool { return p.kind != model.Dummy }) {
		return
	}
	slices.SortStableFunc(passages, func(p, q passage) int { return cmp.Compare(p.key, q.key) })
	vertices := make([]int32, len(passages))
	for i, p := range passages {
		vertices[i] = b.add(p.kind, p.links...)
	}
	b.addRow(vertices, true)
}

// joinAdjacent reports whether the two links to an apex can give way to a
// straight line between their nodes, and if so keeps the room for it.
func (b *builder) joinAdjacent(links []int32) bool {
	u, v := b.Links[links[0]][top], b.Links[links[1]][top]
	if b.Vertices[u].Pos > b.Vertices[v].Pos {
		u, v = v, u
	}
	if b.Vertices[u].Pos+1 != b.Vertices[v].Pos || b.labelled(links[0]) || b.joined[u] || b.Loops[u] != nil {
		return false
	}
	b.joined[u], b.Adjacent = true, append(b.Adjacent, b.LinkEdge[links[0]])
	b.Vertices[u].Right += model.ArrowRoom
	return true
}

// addChains cuts the paths into segments, and sorts those at each vertex.
// Chains go by their bottom ends, so that neighbours are near in memory.
func (b *builder) addChains() {
	d := b.placer
	d.Chains = make([]model.Chain, 0, len(b.Links))
	d.Segments = make([]model.Segment, 0, len(b.Links)+len(d.Vertices)-len(d.Boxes))
	for _, items := range b.Order {
		for _, item := range items {
			if !item.Dummy {
				for _, link := range b.arriving[item.Index] {
					d.addChain(b.LinkEdge[link], b.paths[link])
				}
			}
		}
	}
	for v := range d.Vertices {
		for side, segments := range d.Vertices[v].Sides {
			slices.SortStableFunc(segments, func(s, t int32) int { return int(d.End(s, side).Pos - d.End(t, side).Pos) })
		}
	}
}

func (d placer) addChain(edge int32, path []int32) {
	first := int32(len(d.Segments))
	for i, v := range path[1:] {
		s, above, below := int32(len(d.Segments)), &d.Vertices[path[i]], &d.Vertices[v]
		d.Segments = append(d.Segments, model.Segment{Edge: edge, Ends: [2]int32{path[i], v}})
		above.Sides[bottom], below.Sides[top] = append(above.Sides[bottom], s), append(below.Sides[top], s)
	}
	if len(path) > 1 { // else the edge joins its ends side to side
		d.Chains = append(d.Chains, model.Chain{Edge: edge, First: first, Limit: int32(len(d.Segments))})
	}
}
