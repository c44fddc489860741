package layered

import (
	"cmp"
	"context"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/layout/internal/layered/order"
	"github.com/netfig/netfig/scene"
)

// Lengths in pixels.
const (
	arrowRoom = 12 // kept free next to a layer, for arrowheads
	apexDepth = 4  // from the top of its row to the turn of an edge within a layer
	apexWidth = 16
)

// builder turns a hierarchy into a diagram, row by row. Where labels or apexes
// have no room in a layer, it adds a row between two layers.
type builder struct {
	*diagram
	*hierarchy
	arriving [][]int32 // the links down to each node and apex
	paths    [][]int32 // the vertices of each link so far
	level    []int32   // of each node, counting layers that have nodes
	// joined holds the left node of each pair that an edge joins side to side.
	joined map[int32]bool
}

func newDiagram(ctx context.Context, g Graph, o Options, h *hierarchy) (*diagram, error) {
	d := &diagram{Graph: g, Options: o, vertices: make([]vertex, len(g.Boxes))}
	for v, size := range g.Boxes {
		d.vertices[v] = vertex{kind: box, left: num.Half(size.W), right: num.Half(size.W), height: size.H}
	}
	d.reserveLoops()
	b := newBuilder(d, h)
	plain := !slices.ContainsFunc(g.Labels, func(s scene.Size) bool { return s != scene.Size{} }) &&
		!slices.ContainsFunc(h.links, func(l order.Link) bool { return int(l[bottom]) >= len(g.Boxes) })
	for r, items := range h.rows {
		if err := progress.Step(ctx, "rows", r, len(h.rows)); err != nil {
			return nil, err
		}
		if !plain {
			b.addBetween(items)
		}
		if slices.ContainsFunc(items, h.isNode) {
			b.addLayer(items)
		}
	}
	return d, progress.Passes(ctx, "strands", b.addStrands, d.reserveLabels)
}

func newBuilder(d *diagram, h *hierarchy) *builder {
	b := &builder{
		diagram: d, hierarchy: h, joined: map[int32]bool{},
		arriving: make([][]int32, len(d.Boxes)+len(h.links)), paths: make([][]int32, len(h.links)), level: make([]int32, len(d.Boxes)),
	}
	for k, l := range h.links {
		b.arriving[l[bottom]], b.paths[k] = append(b.arriving[l[bottom]], int32(k)), append(make([]int32, 0, 2), l[top])
	}
	var level int32
	for _, items := range h.rows {
		next := level
		for _, item := range items {
			if h.isNode(item) {
				b.level[item.Index], next = level, level+1
			}
		}
		level = next
	}
	return b
}

func (b *builder) labelled(link int32) bool { return b.Labels[b.edge[link]] != scene.Size{} }

func (b *builder) span(link int32) int32 {
	return b.level[b.links[link][bottom]] - b.level[b.links[link][top]]
}

// tip is the last vertex of a link so far.
func (b *builder) tip(link int32) *vertex { return &b.vertices[b.paths[link][len(b.paths[link])-1]] }

// add makes a vertex that continues some links of one edge.
func (b *builder) add(k kind, links ...int32) int32 {
	v, size := vertex{kind: k, edge: b.edge[links[0]]}, b.Labels[b.edge[links[0]]]
	switch k {
	case label:
		v.height = size.H
	case apex:
		half := num.Half(max(apexWidth, size.W))
		v.left, v.right, v.height = half, half, apexDepth+labelGap+size.H
	}
	id := int32(len(b.vertices))
	b.vertices = append(b.vertices, v)
	for _, link := range links {
		b.paths[link] = append(b.paths[link], id)
	}
	return id
}

func (b *builder) addRow(vertices []int32, between bool) {
	for i, v := range vertices {
		b.vertices[v].row, b.vertices[v].pos = int32(len(b.diagram.rows)), int32(i)
	}
	b.diagram.rows = append(b.diagram.rows, row{vertices: vertices, between: between})
}

// addLayer adds a row of nodes and lanes. A long edge has its label in its middle layer.
func (b *builder) addLayer(items []order.Item) {
	level := b.level[items[slices.IndexFunc(items, b.isNode)].Index]
	vertices := make([]int32, 0, len(items))
	for _, item := range items {
		switch k := item.Index; {
		case b.isNode(item):
			vertices = append(vertices, k)
			for _, link := range b.arriving[k] {
				b.paths[link] = append(b.paths[link], k)
			}
		case item.Lane && b.labelled(k) && level == b.level[b.links[k][top]]+b.span(k)/2:
			vertices = append(vertices, b.add(label, k))
		case item.Lane:
			vertices = append(vertices, b.add(lane, k))
		}
	}
	b.addRow(vertices, false)
}

// passage is a vertex to be, in a row between layers.
type passage struct {
	kind  kind
	links []int32
	key   float64
}

// addBetween adds a row above the items if their links need one. It has the
// order that straight links have halfway, so it adds no crossing.
func (b *builder) addBetween(items []order.Item) {
	var passages []passage
	pass := func(k kind, to int, links ...int32) {
		first, last := b.tip(links[0]), b.tip(links[len(links)-1])
		from := float64(first.pos+last.pos+1) / float64(len(b.diagram.rows[first.row].vertices))
		passages = append(passages, passage{k, links, from + float64(2*to+1)/float64(len(items))})
	}
	for i, item := range items {
		switch {
		case item.Lane:
			pass(lane, i, item.Index)
		case b.isNode(item):
			for j, link := range b.arriving[item.Index] {
				k := lane
				if b.labelled(link) && b.span(link) == 1 {
					k = label
				}
				pass(k, i, b.arriving[item.Index][j:j+1]...)
			}
		case !b.joinAbreast(b.arriving[item.Index]):
			pass(apex, i, b.arriving[item.Index]...)
		}
	}
	if !slices.ContainsFunc(passages, func(p passage) bool { return p.kind != lane }) {
		return
	}
	slices.SortStableFunc(passages, func(p, q passage) int { return cmp.Compare(p.key, q.key) })
	vertices := make([]int32, len(passages))
	for i, p := range passages {
		vertices[i] = b.add(p.kind, p.links...)
	}
	b.addRow(vertices, true)
}

// joinAbreast reports whether the two links to an apex can give way to a
// straight line between their nodes, and if so keeps the room for it.
func (b *builder) joinAbreast(links []int32) bool {
	u, v := b.links[links[0]][top], b.links[links[1]][top]
	if b.vertices[u].pos > b.vertices[v].pos {
		u, v = v, u
	}
	if b.vertices[u].pos+1 != b.vertices[v].pos || b.labelled(links[0]) || b.joined[u] || b.loops[u] != nil {
		return false
	}
	b.joined[u], b.abreast = true, append(b.abreast, b.edge[links[0]])
	b.vertices[u].right += arrowRoom
	return true
}

// addStrands cuts the paths into segments, and sorts those at each vertex.
// Strands go by their bottom ends, so that neighbours are near in memory.
func (b *builder) addStrands() {
	d := b.diagram
	d.strands = make([]strand, 0, len(b.links))
	d.segments = make([]segment, 0, len(b.links)+len(d.vertices)-len(d.Boxes))
	for _, items := range b.hierarchy.rows {
		for _, item := range items {
			if !item.Lane {
				for _, link := range b.arriving[item.Index] {
					d.addStrand(b.edge[link], b.paths[link])
				}
			}
		}
	}
	for v := range d.vertices {
		for side, segments := range d.vertices[v].sides {
			slices.SortStableFunc(segments, func(s, t int32) int { return int(d.end(s, side).pos - d.end(t, side).pos) })
		}
	}
}

func (d *diagram) addStrand(edge int32, path []int32) {
	first := int32(len(d.segments))
	for i, v := range path[1:] {
		s, above, below := int32(len(d.segments)), &d.vertices[path[i]], &d.vertices[v]
		d.segments = append(d.segments, segment{edge: edge, ends: [2]int32{path[i], v}})
		above.sides[bottom], below.sides[top] = append(above.sides[bottom], s), append(below.sides[top], s)
	}
	if len(path) > 1 { // else the edge joins its ends side to side
		d.strands = append(d.strands, strand{edge: edge, first: first, limit: int32(len(d.segments))})
	}
}
