package sankey

// store keeps a column's vertices and links together in memory. They are made
// flow by flow but visited column by column, so each would else be a cache miss.
type store struct {
	vertices pool[housed]
	links    pool[link]
}

// housed is a vertex with room for a link on each side, which is all that a dummy has.
type housed struct {
	vertex
	room [2][1]*link
}

func (s *store) newVertex() *vertex {
	h := s.vertices.next()
	h.links = [2][]*link{h.room[left][:0], h.room[right][:0]}
	return &h.vertex
}

// pool hands out zero values from ever larger arrays.
type pool[T any] struct {
	free  []T
	taken int
}

func (p *pool[T]) next() *T {
	if len(p.free) == 0 {
		p.free = make([]T, 1+p.taken/2)
	}
	first := &p.free[0]
	p.free, p.taken = p.free[1:], p.taken+1
	return first
}
