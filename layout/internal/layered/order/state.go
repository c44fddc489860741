package order

import "slices"

// The two sides of a vertex, which index arrays.
const (
	up = iota
	down
)

// toward is the change of row on going to a side.
func toward(side int) int32 { return int32(2*side - 1) }

// absent marks a vertex or a neighbour that has been lifted out of the rows.
const absent = -1

// graph is what all states of a search share.
type graph struct {
	problem
	n int32 // nodes; higher vertices are dummies
	// The links on a side of node v have the slots first[side][v] up to
	// first[side][v+1]. After the nodes' slots, each dummy has one.
	first [2][]int32
	link  [2][]int32 // in each of the nodes' slots
	slot  [2][]int32 // of each link, at the node that has it on that side
}

func newGraph(p problem) *graph {
	g := &graph{problem: p, n: int32(len(p.Row))}
	for side := range 2 {
		first := make([]int32, g.n+1)
		for _, l := range p.Links {
			first[l[1-side]+1]++
		}
		for v := range g.n {
			first[v+1] += first[v]
		}
		next := slices.Clone(first)
		g.first[side], g.link[side], g.slot[side] = first, make([]int32, len(p.Links)), make([]int32, len(p.Links))
		for e, l := range p.Links {
			v := l[1-side]
			g.link[side][next[v]], g.slot[side][e] = int32(e), next[v]
			next[v]++
		}
	}
	return g
}

// links lists the links on one side of a node.
func (g *graph) links(side int, v int32) []int32 {
	return g.link[side][g.first[side][v]:g.first[side][v+1]]
}

// dummySlot is the slot of a dummy, on either side.
func (g *graph) dummySlot(v int32) int32 { return v - g.n + int32(len(g.Links)) }

// state is one arrangement. A link has a dummy in each row between its ends, so
// that every segment joins two consecutive rows.
type state struct {
	*graph
	rows     [][]int32
	row, pos []int32    // of each vertex
	next     [2][]int32 // the vertex that each slot leads to
	spare    []int32    // dummies not in use
	// mirrored is set while the rows run from right to left.
	mirrored bool
	score
}

// score is the price of a state.
type score struct {
	cost    int
	crossed int // pairs of segments, borders aside
	// faults is the part of cost that is owed to crossings and broken rules.
	faults int
	// sprawl is the price of all else that is amiss in the last sketch.
	sprawl int
}

// total is the price of a state that has been priced and sketched.
func (s *score) total() int { return s.cost + s.sprawl }

// breaches is the part of the cost that is owed to broken rules.
func (s *score) breaches() int { return s.faults - crossingCost*s.crossed }

// flawless reports whether the priced state leaves the search nothing to mend.
func (s *score) flawless() bool { return s.faults == 0 }

// newState has the nodes in their given order, and no link laid.
func newState(g *graph) *state {
	s := &state{graph: g, rows: make([][]int32, slices.Max(g.Row)+1), row: slices.Clone(g.Row), pos: make([]int32, g.n)}
	for v, r := range g.Row {
		s.pos[v], s.rows[r] = int32(len(s.rows[r])), append(s.rows[r], int32(v))
	}
	dummies := 0
	for _, l := range g.Links {
		dummies += max(0, int(g.Row[l[down]]-g.Row[l[up]])-1)
	}
	s.row, s.pos = slices.Grow(s.row, dummies), slices.Grow(s.pos, dummies)
	for side := range s.next {
		s.next[side] = slices.Grow(slices.Repeat([]int32{absent}, len(g.Links)), dummies)
	}
	return s
}

// set makes s a copy of t.
func (s *state) set(t *state) *state {
	if s.rows == nil {
		s.rows = make([][]int32, len(t.rows))
	}
	for r, row := range t.rows {
		s.rows[r] = append(s.rows[r][:0], row...)
	}
	for side, next := range t.next {
		s.next[side] = append(s.next[side][:0], next...)
	}
	s.row, s.pos, s.spare = append(s.row[:0], t.row...), append(s.pos[:0], t.pos...), append(s.spare[:0], t.spare...)
	s.graph, s.mirrored, s.score = t.graph, t.mirrored, t.score
	return s
}

func (s *state) neighbours(side int, v int32) []int32 {
	if v >= s.n {
		k := s.dummySlot(v)
		return s.next[side][k : k+1]
	}
	return s.next[side][s.first[side][v]:s.first[side][v+1]]
}

// dummies is how many dummies are in use.
func (s *state) dummies() int { return len(s.row) - int(s.n) - len(s.spare) }

// newDummy returns a vertex for row r, which the caller has to put there.
func (s *state) newDummy(r int32) int32 {
	if last := len(s.spare) - 1; last >= 0 {
		v := s.spare[last]
		s.spare, s.row[v] = s.spare[:last], r
		return v
	}
	s.row, s.pos = append(s.row, r), append(s.pos, absent)
	s.next[up], s.next[down] = append(s.next[up], absent), append(s.next[down], absent)
	return int32(len(s.row) - 1)
}

// connect makes v the next vertex after u along link e, going to a side.
func (s *state) connect(e int32, side int, u, v int32) {
	s.next[side][s.slotAt(e, side, u)], s.next[1-side][s.slotAt(e, 1-side, v)] = v, u
}

func (s *state) slotAt(e int32, side int, v int32) int32 {
	if v >= s.n {
		return s.dummySlot(v)
	}
	return s.slot[side][e]
}

// lay runs link e along the right of the rows.
func (s *state) lay(e int32) {
	u, end := s.Links[e][up], s.Links[e][down]
	for r := s.row[u] + 1; r < s.row[end]; r++ {
		v := s.newDummy(r)
		s.pos[v], s.rows[r] = int32(len(s.rows[r])), append(s.rows[r], v)
		s.connect(e, down, u, v)
		u = v
	}
	s.connect(e, down, u, end)
}

// unlay takes up link e, if it is laid. Its dummies stay in the rows until close.
func (s *state) unlay(e int32) {
	for v := s.next[down][s.slot[down][e]]; v >= s.n; v = s.next[down][s.dummySlot(v)] {
		s.pos[v], s.spare = absent, append(s.spare, v)
	}
	s.next[down][s.slot[down][e]], s.next[up][s.slot[up][e]] = absent, absent
}

// close drops the absent vertices from rows lo to hi.
func (s *state) close(lo, hi int32) {
	for r := lo; r <= hi; r++ {
		row, kept := s.rows[r], int32(0)
		for _, v := range row {
			if s.pos[v] != absent {
				row[kept], s.pos[v] = v, kept
				kept++
			}
		}
		s.rows[r] = row[:kept]
	}
}

// lift takes node v and its links out of the rows.
func (s *state) lift(v int32) {
	lo, hi := s.row[v], s.row[v]
	for side := range 2 {
		for _, e := range s.links(side, v) {
			s.unlay(e)
			r := s.row[s.Links[e][side]] - toward(side)
			lo, hi = min(lo, r), max(hi, r)
		}
	}
	s.pos[v] = absent
	s.close(lo, hi)
}

// number sets the positions of a row's vertices from the row.
func (s *state) number(row []int32) {
	for i, v := range row {
		s.pos[v] = int32(i)
	}
}

// mirror reverses the rows and the way that they are read, which changes no cost.
func (s *state) mirror() {
	s.flip()
	s.mirrored = !s.mirrored
}

// flip reverses the rows.
func (s *state) flip() {
	for _, row := range s.rows {
		slices.Reverse(row)
		s.number(row)
	}
}
