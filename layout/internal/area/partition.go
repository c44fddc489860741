package area

import "github.com/netfig/netfig/layout/internal/tree"

// Band is an item's place in a partition: From and To across, as shares of the
// whole, and Near and Far from the start of the root, in the units of the heights.
type Band struct{ From, To, Near, Far float64 }

// Partition sets each item's children side by side beyond it (Kruskal and Landwehr,
// "Icicle plots", 1983). It returns the bands, and how far the farthest reaches.
func Partition(t *Tree, height func(node int32) float64) (bands []Band, reach float64) {
	bands = make([]Band, t.Len())
	for i := range bands {
		b := &bands[i]
		if i == 0 {
			b.To = 1
		}
		b.Far = b.Near
		if t.Node[i] != tree.None {
			b.Far += height(t.Node[i])
		}
		reach = max(reach, b.Far)
		from := b.From
		for child, hi := t.children(i); child < hi; child++ {
			bands[child] = Band{From: from, To: min(from+t.Share[child], b.To), Near: b.Far}
			from = bands[child].To
		}
	}
	return bands, reach
}
