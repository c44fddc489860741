package layout

import (
	"context"
	"slices"
	"strconv"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/layout/internal/regions"
	"github.com/netfig/netfig/scene"
)

// nesting is the tree of boxes of [Grouped]. The boxes are numbered: the groups, then
// the pieces, and last the whole drawing. Lengths are pixels.
type nesting struct {
	groups               []Group
	pieces               []piece
	labels, nodes        []scene.Size
	padding, gap, aspect float64

	children [][]int           // of each box
	problems []regions.Problem // of each box, how its children are linked
}

func (n *nesting) whole() int { return len(n.groups) + len(n.pieces) }

// outer is the box that holds another.
func (n *nesting) outer(box int) int {
	var group int
	if box < len(n.groups) {
		group = n.groups[box].Outer
	} else {
		group = n.pieces[box-len(n.groups)].group
	}
	if group == noGroup {
		return n.whole()
	}
	return group
}

// link counts the edges between the children of each box, and draws the graph that they make.
func (n *nesting) link(ctx context.Context, g *graph.Graph) error {
	n.children, n.problems = make([][]int, n.whole()+1), make([]regions.Problem, n.whole()+1)
	depth, place, pieceOf := make([]int, n.whole()+1), make([]int, n.whole()), pieceIndex(n.pieces, g.NumNodes())
	for box := range n.whole() { // each after its parent
		outer := n.outer(box)
		depth[box], place[box], n.children[outer] = depth[outer]+1, len(n.children[outer]), append(n.children[outer], box)
	}
	numbers := map[[2]int]int{}
	err := progress.Loop(ctx, "regions", g.NumEdges(), func(e int) {
		u, v := g.Ends(e)
		a, b := len(n.groups)+pieceOf[u], len(n.groups)+pieceOf[v]
		for a != b && n.outer(a) != n.outer(b) {
			if depth[a] < depth[b] {
				a, b = b, a
			}
			a = n.outer(a)
		}
		if a == b {
			return
		}
		p, pair := &n.problems[n.outer(a)], [2]int{min(a, b), max(a, b)}
		if _, known := numbers[pair]; !known {
			numbers[pair], p.Links = len(p.Links), append(p.Links, regions.Link{From: place[a], To: place[b]})
		}
		p.Links[numbers[pair]].Edges++
	})
	for box := 0; box <= n.whole() && err == nil; box++ {
		if len(n.children[box]) > 1 {
			n.problems[box].Start, err = drawLinks(progress.With(ctx, nil), len(n.children[box]), n.problems[box].Links)
		}
	}
	return err
}

// drawLinks places so many boxes by their links alone.
func drawLinks(ctx context.Context, boxes int, links []regions.Link) ([]scene.Point, error) {
	g := graph.New()
	for box := range boxes {
		g.AddNode(strconv.Itoa(box))
	}
	for _, l := range links {
		g.AddEdge(g.ID(l.From), g.ID(l.To), graph.Attr("weight", num.Sq(l.Edges))) // TFDP takes its root
	}
	r, err := Run(ctx, TFDP{Spacing: 0.6}, Input{Graph: g, Attrs: graph.NewLookup(g)})
	if err != nil {
		return nil, err
	}
	return r.Pos, nil
}

// arrange sizes the boxes from the inside out, and then places them from the outside in.
// It returns the drawing, with nodes about pitch apart, and its size.
func (n *nesting) arrange(ctx context.Context, pitch float64) (*Result, scene.Size, error) {
	r := &Result{Pos: make([]scene.Point, len(n.nodes)), Groups: slices.Clone(n.groups)}
	sizes, centres := make([]scene.Size, n.whole()+1), make([]scene.Point, n.whole()+1) // each from its parent's, at first
	for i, p := range n.pieces {
		pos, size, err := p.spread(ctx, pitch, n.nodes)
		if err != nil {
			return nil, scene.Size{}, err
		}
		sizes[len(n.groups)+i] = size
		for k, v := range p.nodes {
			r.Pos[v] = pos[k]
		}
	}
	for i := range slices.Backward(n.groups) {
		if err := n.fill(ctx, i, sizes, centres); err != nil {
			return nil, scene.Size{}, err
		}
		n.frame(i, sizes, centres)
	}
	if err := n.fill(ctx, n.whole(), sizes, centres); err != nil {
		return nil, scene.Size{}, err
	}

	for box := range n.whole() {
		centres[box] = centres[box].Add(centres[n.outer(box)])
	}
	for i := range r.Groups {
		b := scene.Around(centres[i], sizes[i])
		r.Groups[i].Outline = boxOutline(b)
		r.Groups[i].LabelAt = scene.Point{X: centres[i].X, Y: b.Max.Y - labelInset - num.Half(n.labels[i].H)}
	}
	for i, p := range n.pieces {
		for _, v := range p.nodes {
			r.Pos[v] = r.Pos[v].Add(centres[len(n.groups)+i])
		}
	}
	return r, sizes[n.whole()], nil
}

// labelInset is the room above and beside a group's label.
const labelInset = 6

// fill arranges the children of a box about its centre, and gives it their size.
func (n *nesting) fill(ctx context.Context, box int, sizes []scene.Size, centres []scene.Point) error {
	p := n.problems[box]
	p.Gap, p.Aspect = n.gap, n.aspect
	for _, child := range n.children[box] {
		p.Sizes = append(p.Sizes, sizes[child])
	}
	placed, err := p.Arrange(progress.With(ctx, nil))
	if err != nil {
		return err
	}
	bounds := p.Bounds(placed)
	sizes[box] = bounds.Size()
	for k, child := range n.children[box] {
		centres[child] = placed[k].Sub(bounds.Center())
	}
	return nil
}

// frame adds the padding to a group's box, and its label above what it holds.
func (n *nesting) frame(group int, sizes []scene.Size, centres []scene.Point) {
	label, heading := n.labels[group], 0.0
	if label.H > 0 {
		heading = label.H + labelInset
	}
	sizes[group] = scene.Size{
		W: max(sizes[group].W+n.padding+n.padding, label.W+4*labelInset),
		H: sizes[group].H + n.padding + n.padding + heading,
	}
	for _, child := range n.children[group] {
		centres[child].Y -= num.Half(heading)
	}
}
