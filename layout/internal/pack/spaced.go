package pack

import "github.com/netfig/netfig/scene"

// Spaced is [Components] for drawings whose nearest nodes are 1 apart. Their
// edges say nothing of the room that a node needs, so the gap is in that unit.
func Spaced(drawings [][]scene.Point, aspect float64) []scene.Point {
	const gap = 1.75
	if len(drawings) == 0 {
		return nil
	}
	bounds, order := largestFirst(drawings)
	return arrange(bounds, order, gap, aspect, 0)
}
