package layout

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/layout/internal/overlap"
	"github.com/netfig/netfig/scene"
)

// piece is nodes that [Grouped] lays out together: those directly in one group, or
// connected ones that are in none.
type piece struct {
	group int
	nodes []int   // ascending
	drawn *Result // of those nodes alone
	// free is set if the drawing means the same in a mirror.
	free bool
}

// pieceIndex gives the piece of each of n nodes.
func pieceIndex(pieces []piece, n int) []int {
	pieceOf := make([]int, n)
	for i, p := range pieces {
		for _, v := range p.nodes {
			pieceOf[v] = i
		}
	}
	return pieceOf
}

// drawPieces lays out each piece by inner or, if that is nil, by what suits it.
func drawPieces(ctx context.Context, in Input, inner Layout, groups []Group, groupOf []int) ([]piece, error) {
	pieces := piecesOf(in.Graph, groupOf)
	pieceOf := pieceIndex(pieces, len(groupOf))
	muted := progress.With(ctx, nil)
	err := eachPiece(in.Graph, pieceOf, 0, len(pieces), func(i int, g *graph.Graph) error {
		p := &pieces[i]
		if err := p.draw(muted, g, inner); err != nil {
			if p.group == noGroup {
				return fmt.Errorf("among the nodes in no group: %w", err)
			}
			return fmt.Errorf("in the group %q: %w", groups[p.group].ID, err)
		}
		return progress.Step(ctx, "groups", i+1, len(pieces))
	})
	return pieces, err
}

func piecesOf(g *graph.Graph, groupOf []int) (pieces []piece) {
	var from, to []int32
	for e := range g.NumEdges() {
		if u, v := g.Ends(e); groupOf[u] == noGroup && groupOf[v] == noGroup {
			from, to = append(from, int32(u)), append(to, int32(v))
		}
	}
	component, _ := adj.Undirected(g.NumNodes(), from, to, nil).Components()
	numbers := map[[2]int]int{}
	for v, group := range groupOf {
		key := [2]int{group, 0}
		if group == noGroup {
			key[1] = int(component[v])
		}
		if _, known := numbers[key]; !known {
			numbers[key], pieces = len(pieces), append(pieces, piece{group: group})
		}
		pieces[numbers[key]].nodes = append(pieces[numbers[key]].nodes, v)
	}
	return pieces
}

// eachPiece visits the subgraphs of the pieces from first up to end, which are all of g.
// Halving g each time keeps the work for many pieces near linear.
func eachPiece(g *graph.Graph, pieceOf []int, first, end int, visit func(i int, g *graph.Graph) error) error {
	switch end - first {
	case 0:
		return nil
	case 1:
		return visit(first, g)
	}
	middle := (first + end) / 2
	for _, half := range [][2]int{{first, middle}, {middle, end}} {
		within := func(i int) bool { return half[0] <= i && i < half[1] }
		sub := g.Subgraph(func(v int) bool { return within(pieceOf[v]) }, nil)
		if err := eachPiece(sub, index.Kept(pieceOf, within), half[0], half[1], visit); err != nil {
			return err
		}
	}
	return nil
}

func (p *piece) draw(ctx context.Context, g *graph.Graph, inner Layout) error {
	if inner == nil {
		inner = chooseForNetwork(g).layout
	}
	switch inner.(type) {
	case TFDP, Stress, SparseStress, Force:
		p.free = true
	}
	r, err := Run(ctx, inner, Input{Graph: g, Attrs: graph.NewLookup(g), Panel: scene.Size{W: 700, H: 600}})
	if err != nil {
		return err
	}
	if r.Boxes || !r.pointNodes() || len(r.Frames) > 0 {
		return fmt.Errorf("the layout %s draws no plain points; layered takes group itself", r.Name)
	}
	p.drawn = r.Projected()
	return nil
}

// spread returns the piece's nodes about the origin, about pitch apart and with no
// mark on another, and the room that they take.
func (p *piece) spread(ctx context.Context, pitch float64, all []scene.Size) ([]scene.Point, scene.Size, error) {
	const nearShare, markGap = 0.45, 2
	pos, sizes := slices.Clone(p.drawn.Pos), index.Pick(all, p.nodes)
	if span := scene.Bounds(pos...).Size(); span.W+span.H > 0 {
		// The scale s at which (W·s + 1)(H·s + 1) is the number of nodes.
		others, sides := float64(len(pos)-1), span.W+span.H
		even := 2 * others / (sides + math.Sqrt(num.Sq(sides)+num.Mul(4*others, span.W*span.H)))
		// A ring, or any drawing that leaves much of its box empty, needs more.
		scale := pitch * num.Clamp(nearShare/usualNearest(pos), even, 3*even)
		for v := range pos {
			pos[v] = pos[v].Scale(scale)
		}
	}
	pos, err := overlap.Remove(ctx, pos, sizes, markGap)
	if err != nil {
		return nil, scene.Size{}, err
	}
	centre := scene.Bounds(pos...).Center()
	var room scene.Size
	for v := range pos {
		pos[v] = pos[v].Sub(centre)
		room = scene.Size{W: max(room.W, num.Mul(2, math.Abs(pos[v].X))+sizes[v].W), H: max(room.H, num.Mul(2, math.Abs(pos[v].Y))+sizes[v].H)}
	}
	return pos, room, nil
}

// usualNearest is the median distance from a point to the nearest other, among a sample.
func usualNearest(points []scene.Point) float64 {
	const sample = 32
	var distances []float64
	for v := 0; v < len(points); v += 1 + len(points)/sample {
		nearest := math.Inf(1)
		for u, q := range points {
			if u != v {
				nearest = min(nearest, points[v].Dist(q))
			}
		}
		distances = append(distances, nearest)
	}
	slices.Sort(distances)
	return distances[len(distances)/2]
}

// faceNeighbours mirrors the free pieces within their boxes, so that nodes lie on the
// side of their neighbours in other pieces.
func faceNeighbours(g *graph.Graph, pieces []piece, pos []scene.Point) {
	pieceOf, centres := pieceIndex(pieces, len(pos)), make([]scene.Point, len(pieces))
	for i, p := range pieces {
		centres[i] = scene.Bounds(index.Pick(pos, p.nodes)...).Center()
	}
	facing := make([]scene.Point, len(pieces)) // by axis, how much a piece's nodes lean towards their neighbours
	for e := range g.NumEdges() {
		u, v := g.Ends(e)
		for _, ends := range [][2]int{{u, v}, {v, u}} {
			own, other := pieceOf[ends[0]], pieceOf[ends[1]]
			if own != other {
				lean, way := pos[ends[0]].Sub(centres[own]), centres[other].Sub(centres[own]).Unit()
				facing[own] = facing[own].Add(scene.Point{X: num.Mul(lean.X, way.X), Y: num.Mul(lean.Y, way.Y)})
			}
		}
	}
	for v, i := range pieceOf {
		if pieces[i].free && facing[i].X < 0 {
			pos[v].X = centres[i].X + centres[i].X - pos[v].X
		}
		if pieces[i].free && facing[i].Y < 0 {
			pos[v].Y = centres[i].Y + centres[i].Y - pos[v].Y
		}
	}
}

// adoptPieces gives r the node attributes that the inner layout computed, and its warnings.
func (r *Result) adoptPieces(g *graph.Graph, pieces []piece) {
	var names []string
	values := map[string][]graph.Value{}
	for _, p := range pieces {
		for _, c := range p.drawn.NodeColumns {
			if values[c.Name()] == nil {
				names, values[c.Name()] = append(names, c.Name()), make([]graph.Value, g.NumNodes())
			}
			for k, v := range p.nodes {
				values[c.Name()][v] = c.At(k)
			}
		}
		warnings := p.drawn.Warnings
		if d := p.drawn; len(d.Rings.At)+len(d.Sectors)+len(d.Planes)+len(d.Axes)+len(d.Routes) > 0 {
			warnings = append(slices.Clip(warnings), "the guides and routes of "+d.Name+" are not drawn within groups")
		}
		for _, warning := range warnings {
			if !slices.Contains(r.Warnings, warning) {
				r.Warnings = append(r.Warnings, warning)
			}
		}
	}
	for _, name := range names {
		r.NodeColumns = append(r.NodeColumns, graph.ColumnFunc(name, g.NumNodes(), func(v int) graph.Value { return values[name][v] }))
	}
}
