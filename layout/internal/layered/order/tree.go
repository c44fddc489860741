package layered

import (
	"context"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/layered/order"
	"github.com/netfig/netfig/layout/internal/layered/rank"
	"github.com/netfig/netfig/layout/internal/tree"
	"github.com/netfig/netfig/scene"
)

// arrangeTree arranges a connected graph whose edges all point away from one
// root or all towards it. It returns nil for any other graph.
func arrangeTree(ctx context.Context, g Graph, edges []rank.Edge, gap float64) (*hierarchy, error) {
	n := len(g.Boxes)
	if len(edges) != n-1 {
		return nil, nil
	}
	for rootSide := range 2 {
		parent := parents(n, edges, rootSide)
		if parent == nil {
			continue
		}
		f := tree.NewForest(parent)
		h := &hierarchy{layer: make([]int64, n), rows: make([][]order.Item, f.Levels()), tree: true, rootSide: rootSide}
		p := order.Problem{Row: make([]int32, n)}
		byLevel, err := treeOrder(ctx, f, g.Boxes, gap)
		if err != nil {
			return nil, err
		}
		for _, v := range byLevel {
			r := f.Depth[v]
			if rootSide == bottom {
				r = int32(len(h.rows)) - 1 - r
			}
			p.Row[v], h.layer[v], h.rows[r] = r, int64(r), append(h.rows[r], order.Item{Index: v})
		}
		h.link(g, &p)
		return h, ctx.Err()
	}
	return nil, nil
}

// treeOrder lists the nodes level by level. Siblings keep their given order,
// unless that order has crossings anyway and tucking in the leaves makes the
// tree much narrower.
func treeOrder(ctx context.Context, f *tree.Forest, boxes []scene.Size, gap float64) ([]int32, error) {
	keepable := true
	for i, v := range f.Order[1:] {
		keepable = keepable && (f.Order[i] < v || f.Depth[f.Order[i]] < f.Depth[v])
	}
	if keepable {
		return f.Order, nil
	}
	tucked := slices.Clone(f.Roots())
	for i := 0; i < len(tucked); i++ {
		tucked = appendTucked(tucked, f, tucked[i])
	}
	narrow, err := treeWidth(ctx, f, tucked, boxes, gap)
	if err != nil {
		return nil, err
	}
	given, err := treeWidth(ctx, f, f.Order, boxes, gap)
	if narrow < num.Mul(given, 0.85) {
		return tucked, err
	}
	return f.Order, err
}

// appendTucked appends v's children, with the leaves dealt out to the room
// that their siblings' own children leave beside them.
func appendTucked(list []int32, f *tree.Forest, v int32) []int32 {
	overhang := func(c int32) int { return max(0, len(f.Children(c))-1) }
	var leaves []int32
	room := 0
	for _, c := range f.Children(v) {
		if room += 2 * overhang(c); f.Leaf(c) {
			leaves = append(leaves, c)
		}
	}
	if room == 0 {
		return append(list, f.Children(v)...)
	}
	passed, dealt := 0, 0
	for _, c := range f.Children(v) {
		if !f.Leaf(c) {
			due := len(leaves) * (passed + overhang(c)) / room
			list = append(append(list, leaves[dealt:due]...), c)
			passed, dealt = passed+2*overhang(c), due
		}
	}
	return append(list, leaves[dealt:]...)
}

// treeWidth is the width of the tidy tree whose levels are in the given order.
func treeWidth(ctx context.Context, f *tree.Forest, byLevel []int32, boxes []scene.Size, gap float64) (float64, error) {
	number, parent, width := make([]int32, f.N()), make([]int32, f.N()), make([]float64, f.N())
	for i, v := range byLevel {
		number[v], parent[i], width[i] = int32(i), tree.None, boxes[v].W
		if i > 0 {
			parent[i] = number[f.Parent[v]]
		}
	}
	x, err := tree.Tidy(ctx, tree.NewForest(parent), tree.Boxes(width, gap))
	if err != nil {
		return 0, err
	}
	return slices.Max(x) - slices.Min(x), nil
}

// parents lists each node's neighbour on one side, or is nil if a node has two.
func parents(n int, edges []rank.Edge, side int) []int32 {
	parent := slices.Repeat([]int32{tree.None}, n)
	for _, e := range edges {
		ends := [2]int32{e.From, e.To}
		if parent[ends[1-side]] != tree.None {
			return nil
		}
		parent[ends[1-side]] = ends[side]
	}
	return parent
}

// placeTree sets x by the tidy tree method. Lanes and labels are nodes of the tree.
func (d *diagram) placeTree(ctx context.Context, rootSide int) error {
	// Numbering by row gives siblings the order that they have in the rows.
	first := make([]int32, len(d.rows))
	var vertices []int32
	for r, row := range d.rows {
		first[r], vertices = int32(len(vertices)), append(vertices, row.vertices...)
	}
	parent := slices.Repeat([]int32{tree.None}, len(vertices))
	for i, v := range vertices {
		for _, s := range d.vertices[v].sides[rootSide] {
			p := d.end(s, rootSide)
			parent[i] = first[p.row] + p.pos
		}
	}
	spacing := func(left, right int32) float64 { return d.separation(vertices[left], vertices[right]) }
	places, err := tree.Tidy(ctx, tree.NewForest(parent), spacing)
	for i, x := range places {
		d.vertices[vertices[i]].x = x
	}
	return err
}
