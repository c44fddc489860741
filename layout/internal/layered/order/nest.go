package order

import (
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/layered/model"
)

// nester sorts a row so that its groups are nested runs (Forster, "Applying
// crossing reduction strategies to layered compound graphs", 2002). Within a group,
// vertices and inner groups are sorted by their keys; a group's key is the mean of
// its vertices'. Groups that go on from the row before keep their order.
type nester struct {
	members [][]keyed // of each group; the vertex of an inner group is its first border
	sum     []float64
	count   []int
}

// nest sorts row r by a key for each vertex, given that the row towards a side is
// nested already. A dummy goes to the innermost group that holds all of its link.
func (s *searcher) nest(r int32, side int, linkOf []int32, key func(v int32) float64) {
	n := &s.nester
	if n.members == nil {
		n.members, n.sum, n.count = make([][]keyed, len(s.Groups)), make([]float64, len(s.Groups)), make([]int, len(s.Groups))
	}
	row := s.rows[r]
	var borders []int32 // the first of each group
	for _, v := range row {
		if s.isBorder(v) {
			if (v-s.borderNodes[0])%2 == 0 {
				borders = append(borders, v)
			}
			continue
		}
		var group int32
		if v < s.n {
			group = s.group[v]
		} else {
			group = s.owner(linkOf[v])
		}
		k := key(v)
		n.members[group] = append(n.members[group], keyed{k, v, s.pos[v]})
		n.sum[group] += k
		n.count[group]++
	}
	slices.Sort(borders)
	for _, v := range slices.Backward(borders) { // inner groups first
		group := s.group[v]
		if n.count[group] == 0 {
			n.sum[group], n.count[group] = num.Half(key(v)+key(v+1)), 1
		}
		parent := s.Groups[group].Parent
		n.members[parent] = append(n.members[parent], keyed{n.sum[group] / float64(n.count[group]), v, s.pos[v]})
		n.sum[parent] += n.sum[group]
		n.count[parent] += n.count[group]
	}
	s.number(s.appendNested(row[:0], model.Root, side))
	s.work += 12 * len(row)
}

// appendNested appends what a group holds to a row, and clears its scratch space.
func (s *searcher) appendNested(row []int32, group int32, side int) []int32 {
	n := &s.nester
	members := n.members[group]
	n.members[group], n.sum[group], n.count[group] = members[:0], 0, 0
	slices.SortFunc(members, byKey)
	continues := func(v int32) bool { return s.isBorder(v) && len(s.links(side, v)) > 0 }
	before := func(v int32) int32 { return s.pos[s.neighbours(side, v)[0]] }
	var continued []int32
	for _, m := range members {
		if continues(m.vertex) {
			continued = append(continued, m.vertex)
		}
	}
	slices.SortFunc(continued, func(u, v int32) int { return int(before(u) - before(v)) })
	for _, m := range members {
		v := m.vertex
		if !s.isBorder(v) {
			row = append(row, v)
			continue
		}
		if continues(v) {
			v, continued = continued[0], continued[1:]
		}
		left, right := v, v+1
		if continues(v) && before(left) > before(right) {
			left, right = right, left
		}
		row = append(s.appendNested(append(row, left), s.group[v], side), right)
	}
	return row
}

// gather nests all rows, and keeps them otherwise in their order.
func (s *searcher) gather() {
	linkOf := s.dummyLinks()
	for r := range int32(len(s.rows)) {
		s.nest(r, up, linkOf, func(v int32) float64 { return float64(s.pos[v]) })
	}
}

// sweepGroups is sweep for rows with groups. A vertex without a neighbour on the
// side keeps its share of the row's width.
func (s *searcher) sweepGroups(side int) {
	linkOf := s.dummyLinks()
	for i := 1; i < len(s.rows); i++ {
		r := int32(i)
		if side == down {
			r = int32(len(s.rows) - 1 - i)
		}
		stretch := float64(len(s.rows[r+toward(side)])) / float64(len(s.rows[r]))
		s.nest(r, side, linkOf, func(v int32) float64 {
			if len(s.neighbours(side, v)) == 0 {
				return num.Mul(float64(s.pos[v])+0.5, stretch) - 0.5
			}
			return s.barycentre(side, v, linkOf)
		})
	}
}
