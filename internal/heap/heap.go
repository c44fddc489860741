// Package heap is a priority queue. container/heap would allocate for each entry.
package heap

// Min is a binary heap of values by their keys. The zero Min is empty.
type Min[T any] []entry[T]

type entry[T any] struct {
	key   float64
	value T
}

// Push adds a value.
func (h *Min[T]) Push(key float64, value T) {
	*h = append(*h, entry[T]{})
	entries, i := *h, len(*h)-1
	for ; i > 0 && key < entries[(i-1)/2].key; i = (i - 1) / 2 {
		entries[i] = entries[(i-1)/2]
	}
	entries[i] = entry[T]{key, value}
}

// Pop removes the value of the least key from a heap that is not empty.
func (h *Min[T]) Pop() (key float64, value T) {
	entries, n := *h, len(*h)-1
	top, last, i := entries[0], entries[n], 0
	for child := 1; child < n; child = 2*i + 1 {
		if child+1 < n && entries[child+1].key < entries[child].key {
			child++
		}
		if entries[child].key >= last.key {
			break
		}
		entries[i], i = entries[child], child
	}
	entries[i], *h = last, entries[:n]
	return top.key, top.value
}
