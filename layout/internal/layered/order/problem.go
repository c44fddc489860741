package order

import (
	"fmt"
	"math"
	"slices"

	"github.com/netfig/netfig/layout/internal/layered/model"
)

// problem is a layered graph with at least one node. Its nodes are those of the
// diagram, then the borders of the groups in each of their rows, then waypoints.
type problem struct {
	Row   []int32 // of each node, from 0
	Range []span  // the rows that each node may move to
	Links []link
	Parts []part // of each link
	// Widths are those of the diagram's nodes in a sketch.
	Widths []float64
	// Share is the graph's part of a larger job, up to 1. It scales the effort.
	Share float64
	// rules is nil if only crossings and lengths count.
	*rules
}

// link joins an upper node to a lower one.
type link = [2]int32

// part is what a link or a flat stands for.
type part struct {
	edge     int32 // absent for a side of a group
	backward bool  // the edge runs from its second end to its first
}

// span is a range of rows, with both ends.
type span [2]int32

func (s span) has(r int32) bool { return s[up] <= r && r <= s[down] }

func (s span) with(t span) span { return span{min(s[up], t[up]), max(s[down], t[down])} }

func (s span) within(t span) span { return span{max(s[up], t[up]), min(s[down], t[down])} }

// rules are the diagram's constraints, as they bear on the order.
type rules struct {
	*model.Graph
	group []int32 // that holds each node, or that it is a border of
	// A group has two borders in each row of its span, from the node firstBorder on.
	// All borders lie from borderNodes[0] up to borderNodes[1].
	spans       []span
	firstBorder []int32
	borderNodes [2]int32

	ports  [][2]port // at the ends of each link; nil if all are free
	ported []int32   // the nodes with a port that is not free

	flats   []flat
	flatsIn [][]int32 // by row
}

// newProblem states the problem of a diagram, with a row for each of some layers.
func newProblem(d *model.Diagram, layers []int64) (problem, error) {
	p := problem{Share: d.Share, Widths: sketchWidths(d), Row: make([]int32, len(d.Boxes)), Range: make([]span, len(d.Boxes))}
	for v, l := range d.Layer {
		row, _ := slices.BinarySearch(layers, l)
		p.Row[v], p.Range[v] = int32(row), span{0, int32(len(layers) - 1)}
	}
	if d.Arranged() {
		p.rules = &rules{Graph: &d.Graph, flatsIn: make([][]int32, len(layers))}
		for v := range int32(len(d.Boxes)) {
			p.group = append(p.group, d.Node(v).Group)
		}
		p.spans = p.groupSpans(p.Row)
		p.limitMoves()
	}
	dummies := p.addEdges(&d.Graph)
	if p.rules != nil {
		for _, rows := range p.spans[1:] {
			dummies += 2 * int(rows[down]-rows[up]+1)
		}
	}
	if dummies > maxDummies {
		return p, fmt.Errorf("the edges and groups pass through %d layers in all, and the limit is %d; "+
			"drop edges that longer paths imply, or use sparse_stress", dummies, maxDummies)
	}
	if p.rules != nil {
		p.addBorders()
		p.findPorts()
	}
	return p, nil
}

// fix keeps a node in its row.
func (p *problem) fix(v int32) { p.Range[v] = span{p.Row[v], p.Row[v]} }

// limitMoves keeps each node in the rows that its constraints allow.
func (p *problem) limitMoves() {
	var reserved []int32 // the rows of sources and sinks
	for v := range int32(len(p.Boxes)) {
		if p.Node(v).Extreme.Alone() {
			reserved = append(reserved, p.Row[v])
		}
	}
	slices.Sort(reserved)
	for v := range int32(len(p.Boxes)) {
		rows := p.spans[p.group[v]]
		next, shares := slices.BinarySearch(reserved, p.Row[v])
		if next > 0 {
			rows[up] = max(rows[up], reserved[next-1]+1)
		}
		if next < len(reserved) {
			rows[down] = min(rows[down], reserved[next]-1)
		}
		p.Range[v] = rows
		if shares || p.HeldToLayer(v) {
			p.fix(v)
		}
	}
	for e, rule := range p.Edges {
		if rule.MinLength != 1 {
			p.fix(p.From[e])
			p.fix(p.To[e])
		}
	}
}

// addEdges makes a link or a flat of each edge but the loops, and counts the rows that they pass.
func (p *problem) addEdges(g *model.Graph) (dummies int) {
	p.Links, p.Parts = make([]link, 0, len(g.From)), make([]part, 0, len(g.From))
	var rims [][2]int32
	if g.Grouped() {
		rims = p.rimNodes()
	}
	for e := range int32(len(g.From)) {
		ends, backward := link{g.From[e], g.To[e]}, p.Row[g.From[e]] > p.Row[g.To[e]]
		if backward {
			ends = link{ends[1], ends[0]}
		}
		switch {
		case ends[up] == ends[down]:
		case p.Row[ends[up]] == p.Row[ends[down]]:
			p.addFlat(flat{part: part{edge: e}, ends: ends, side: anySide, leftward: leftwardCost(g.Edge(e))})
		default:
			for side := range ends {
				if group := g.Edge(e).Ends[model.EdgeEnd(side, backward)].Group; group != model.Root {
					ends[side] = p.endOnGroup(ends[side], ends[1-side], rims[group][1-side], 1-side)
				}
			}
			p.Links, p.Parts = append(p.Links, ends), append(p.Parts, part{e, backward})
			dummies += int(p.Row[ends[down]]-p.Row[ends[up]]) - 1
		}
	}
	return dummies
}

// rimNodes picks a node in the first row of each group, and one in the last: the
// middle one of those in the fewest further groups.
func (p *problem) rimNodes() [][2]int32 {
	candidates := make([][2][]int32, len(p.Groups))
	for v := range int32(len(p.Boxes)) {
		for g := p.group[v]; g != model.Root; g = p.Groups[g].Parent {
			for side, row := range p.spans[g] {
				if p.Row[v] == row {
					candidates[g][side] = append(candidates[g][side], v)
				}
			}
		}
	}
	rims := make([][2]int32, len(p.Groups))
	for g := 1; g < len(rims); g++ {
		for side, nodes := range candidates[g] {
			depth := func(v int32) int { return p.Depth(p.group[v]) }
			least := depth(slices.MinFunc(nodes, func(u, v int32) int { return depth(u) - depth(v) }))
			nodes = slices.DeleteFunc(nodes, func(v int32) bool { return depth(v) > least })
			rims[g][side] = nodes[len(nodes)/2]
		}
	}
	return rims
}

// endOnGroup returns the node to lead a link to, in place of v, if the edge is cut
// off at the outline of v's group. If its other end lies beyond a side of the
// group, that is a node on that side.
func (p *problem) endOnGroup(v, other, rim int32, side int) int32 {
	if (p.Row[other]-p.Row[rim])*toward(side) > 0 && p.Row[v] != p.Row[rim] {
		v = rim
	}
	p.fix(v)
	p.fix(other)
	return v
}

// extraLengthCost is what one row more in link e costs beyond dummyCost, for its
// edge's weight. The heaviest edge stays as short as it is for a few crossings.
func (p *problem) extraLengthCost(e int32) int {
	const heaviest = 12
	if p.Parts[e].edge == absent {
		return 0
	}
	return int(min(p.Edge(p.Parts[e].edge).Weight, heaviest)*dummyCost) - dummyCost
}

// addNode adds a node that stays in its row.
func (p *problem) addNode(row, group int32) int32 {
	p.Row, p.Range, p.group = append(p.Row, row), append(p.Range, span{row, row}), append(p.group, group)
	return int32(len(p.Row) - 1)
}

// addBorders adds the borders of the groups, each linked to the one above it.
func (p *problem) addBorders() {
	p.borderNodes[0], p.firstBorder = int32(len(p.Row)), make([]int32, len(p.spans))
	for g := int32(1); int(g) < len(p.spans); g++ {
		p.firstBorder[g] = int32(len(p.Row))
		for r := p.spans[g][up]; r <= p.spans[g][down]; r++ {
			for range 2 {
				v := p.addNode(r, g)
				if r > p.spans[g][up] {
					p.Links, p.Parts = append(p.Links, link{v - 2, v}), append(p.Parts, part{edge: absent})
				}
			}
		}
	}
	p.borderNodes[1] = int32(len(p.Row))
}

// groupSpans finds the rows from each group's first node to its last, borders aside.
func (p *problem) groupSpans(row []int32) []span {
	spans := slices.Repeat([]span{{math.MaxInt32, absent}}, max(1, len(p.Groups)))
	for v, g := range p.group {
		if !p.isBorder(int32(v)) {
			spans[g] = spans[g].with(span{row[v], row[v]})
		}
	}
	for g := len(spans) - 1; g > 0; g-- {
		parent := p.Groups[g].Parent
		spans[parent] = spans[parent].with(spans[g])
	}
	return spans
}

// grouped reports whether the problem has borders.
func (p *problem) grouped() bool { return p.rules != nil && p.Grouped() }

func (p *problem) isBorder(v int32) bool {
	return p.rules != nil && p.borderNodes[0] <= v && v < p.borderNodes[1]
}
