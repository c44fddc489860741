package simplex

import "slices"

// tree spans the points and one extra root, which is the last node.
type tree struct{ nodes []node }

// node's links are -1 where there is nothing to link to.
type node struct {
	parent, constraint int32 // the constraint to the parent; none to the root
	child, next, prev  int32 // the first child, and the siblings
	size               int32 // of the subtree
}

// tightTree joins the points by constraints that are tight, breadth first, and
// hangs each piece from the root. Every constraint in it can pass force rootward.
func tightTree(x []int64, constraints []Constraint) tree {
	root := int32(len(x))
	t := tree{slices.Repeat([]node{{parent: -1, constraint: -1, child: -1, next: -1, prev: -1, size: 1}}, len(x)+1)}
	// below[v] starts a list, linked by next, of the ends that could hang from v.
	below, next := slices.Repeat([]int32{-1}, len(x)), make([]int32, 2*len(constraints))
	for e, s := range constraints {
		tight := x[s.From]+s.Len == x[s.To]
		if end := int32(2 * e); tight && s.Push > 0 {
			below[s.To], next[end] = end, below[s.To]
		}
		if end := int32(2*e + 1); tight && s.Pull > 0 {
			below[s.From], next[end] = end, below[s.From]
		}
	}
	queue := make([]int32, 0, len(x))
	for first := range root {
		if t.nodes[first].parent >= 0 {
			continue
		}
		t.link(first, root, -1)
		queue = append(queue, first)
		for i := len(queue) - 1; i < len(queue); i++ {
			for end := below[queue[i]]; end >= 0; end = next[end] {
				s := constraints[end/2]
				if v := [2]int32{s.From, s.To}[end%2]; t.nodes[v].parent < 0 {
					t.link(v, queue[i], end/2)
					queue = append(queue, v)
				}
			}
		}
	}
	for _, v := range slices.Backward(queue) {
		t.nodes[t.nodes[v].parent].size += t.nodes[v].size
	}
	return t
}

func (t tree) link(v, parent, constraint int32) {
	n, first := &t.nodes[v], t.nodes[parent].child
	n.parent, n.constraint, n.next, n.prev = parent, constraint, first, -1
	if first >= 0 {
		t.nodes[first].prev = v
	}
	t.nodes[parent].child = v
}

func (t tree) unlink(v int32) {
	n := &t.nodes[v]
	if n.prev >= 0 {
		t.nodes[n.prev].next = n.next
	} else {
		t.nodes[n.parent].child = n.next
	}
	if n.next >= 0 {
		t.nodes[n.next].prev = n.prev
	}
}

// join is the lowest common ancestor.
func (t tree) join(u, v int32) int32 {
	for u != v {
		if t.nodes[u].size < t.nodes[v].size {
			u = t.nodes[u].parent
		} else {
			v = t.nodes[v].parent
		}
	}
	return u
}

// regraft takes off the subtree of cut, and hangs it by its node v from parent.
// top is the lowest common ancestor of v and parent.
func (t tree) regraft(cut, v, parent, constraint, top int32) {
	moved := t.nodes[cut].size
	for u := t.nodes[cut].parent; u != top; u = t.nodes[u].parent {
		t.nodes[u].size -= moved
	}
	for u := parent; u != top; u = t.nodes[u].parent {
		t.nodes[u].size += moved
	}
	for below := int32(0); parent != cut; {
		old := t.nodes[v]
		t.unlink(v)
		t.link(v, parent, constraint)
		t.nodes[v].size = moved - below
		v, parent, constraint, below = old.parent, v, old.constraint, old.size
	}
}

// shift adds d to x over the subtree of top, and returns the subtree's size.
func (t tree) shift(top int32, x []int64, d int64) int {
	for v := top; ; {
		x[v] += d
		if child := t.nodes[v].child; child >= 0 {
			v = child
			continue
		}
		for v != top && t.nodes[v].next < 0 {
			v = t.nodes[v].parent
		}
		if v == top {
			return int(t.nodes[top].size)
		}
		v = t.nodes[v].next
	}
}
