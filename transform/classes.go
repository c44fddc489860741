package transform

import "github.com/netfig/netfig/graph"

// classes is a partition of rows, numbered in the order of their first members.
type classes struct {
	of      []int32 // each row's class
	start   []int32 // where each class starts in members
	members []int32 // ascending within a class
}

// classesOf partitions rows by their labels, each of which is less than len(labels). It renumbers them in place.
func classesOf(labels []int32) classes {
	after := make([]int32, len(labels)) // the label's class, plus 1
	c := classes{of: labels, start: []int32{0}, members: make([]int32, len(labels))}
	for row, label := range labels {
		if after[label] == 0 {
			after[label], c.start = int32(len(c.start)), append(c.start, 0)
		}
		c.of[row] = after[label] - 1
		c.start[after[label]]++
	}
	next := after
	for k := range c.count() {
		next[k] = c.start[k]
		c.start[k+1] += c.start[k]
	}
	for row, k := range c.of {
		c.members[next[k]] = int32(row)
		next[k]++
	}
	return c
}

func (c classes) count() int { return len(c.start) - 1 }

func (c classes) rows(k int) []int32 { return c.members[c.start[k]:c.start[k+1]] }

// pick returns a column with the row that choose gives for each class, or -1 for none.
func (c classes) pick(column *graph.Column, choose func(rows []int32) int32) *graph.Column {
	chosen := make([]int, c.count())
	for k := range chosen {
		chosen[k] = int(choose(c.rows(k)))
	}
	return column.Pick(chosen)
}

// parallelLabels gives each edge the number of the first with its ends, in linear time.
func parallelLabels(nodes int, from, to []int32, directed bool) []int32 {
	type entry struct{ edge, other int32 }
	ends := func(e int) (int32, int32) {
		if directed {
			return from[e], to[e]
		}
		return min(from[e], to[e]), max(from[e], to[e])
	}
	next := make([]int32, nodes+1)
	for e := range from {
		u, _ := ends(e)
		next[u+1]++
	}
	for u := range nodes {
		next[u+1] += next[u]
	}
	byNode := make([]entry, len(from))
	for e := range from {
		u, v := ends(e)
		byNode[next[u]] = entry{int32(e), v}
		next[u]++
	}
	labels := make([]int32, len(from))
	seen := make([]struct{ from, edge int32 }, nodes) // of the last edge to each node; from counts from 1
	var start int32
	for u, end := range next[:nodes] {
		for _, e := range byNode[start:end] {
			last := &seen[e.other]
			if last.from != int32(u)+1 {
				last.from, last.edge = int32(u)+1, e.edge
			}
			labels[e.edge] = last.edge
		}
		start = end
	}
	return labels
}

// refine gives rows of one label different ones where their values in a column
// differ. Each label is, and stays, the number of the first row that has it.
func refine(labels []int32, c *graph.Column) {
	type key struct {
		label int32
		value graph.Value
	}
	first := map[key]int32{}
	for row, label := range labels {
		k := key{label, c.At(row)}
		if _, known := first[k]; !known {
			first[k] = int32(row)
		}
		labels[row] = first[k]
	}
}
