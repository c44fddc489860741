package route

import (
	"math"

	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

// meets reports whether the line from a to b runs through a box.
func meets(r scene.Rect, a, b scene.Point) bool {
	along, size := b.Sub(a), r.Size()
	reach := num.Mul(math.Abs(along.X), size.H) + num.Mul(math.Abs(along.Y), size.W)
	return r.Overlaps(scene.Bounds(a, b)) && math.Abs(along.Cross(r.Center().Sub(a))) < num.Half(reach)
}

// distanceTo is the distance from a box to the line from a to b.
func distanceTo(r scene.Rect, a, b scene.Point) float64 {
	if meets(r, a, b) {
		return 0
	}
	least := math.Inf(1)
	for _, p := range [2]scene.Point{a, b} {
		least = min(least, p.Dist(scene.Point{X: num.Clamp(p.X, r.Min.X, r.Max.X), Y: num.Clamp(p.Y, r.Min.Y, r.Max.Y)}))
	}
	for _, corner := range [4]scene.Point{r.Min, r.Max, {X: r.Min.X, Y: r.Max.Y}, {X: r.Max.X, Y: r.Min.Y}} {
		least = min(least, distanceToLine(corner, a, b))
	}
	return least
}

// distanceToLine is the distance from p to the line from a to b.
func distanceToLine(p, a, b scene.Point) float64 {
	along := b.Sub(a)
	return p.Dist(a.Lerp(b, num.Clamp(p.Sub(a).Dot(along)/max(along.Dot(along), model.Tiny), 0, 1)))
}

// cross reports whether the line from a to b crosses that from p to q.
func cross(a, b, p, q scene.Point) bool {
	leftOf := func(a, b, p scene.Point) bool { return b.Sub(a).Cross(p.Sub(a)) > 0 }
	return leftOf(a, b, p) != leftOf(a, b, q) && leftOf(p, q, a) != leftOf(p, q, b)
}

// strokeDistance is the distance between the line from a to b and that from p to q.
func strokeDistance(a, b, p, q scene.Point) float64 {
	if cross(a, b, p, q) {
		return 0
	}
	return min(distanceToLine(a, p, q), distanceToLine(b, p, q), distanceToLine(p, a, b), distanceToLine(q, a, b))
}

// crossings counts where two lines with corners cross.
func crossings(a, b []scene.Point) (count int) {
	for k := 1; k < len(a); k++ {
		for m := 1; m < len(b); m++ {
			if cross(a[k-1], a[k], b[m-1], b[m]) {
				count++
			}
		}
	}
	return count
}

func lengthOf(way []scene.Point) (length float64) {
	for i := 1; i < len(way); i++ {
		length += way[i].Dist(way[i-1])
	}
	return length
}

// beside returns the centres of a label on either side of a line, at a distance along it.
func beside(way []scene.Point, distance float64, size scene.Size) [2]scene.Point {
	i := 1
	for ; i+1 < len(way) && way[i].Dist(way[i-1]) < distance; i++ {
		distance -= way[i].Dist(way[i-1])
	}
	along := way[i].Sub(way[i-1]).Unit()
	p, normal := way[i-1].Add(along.Scale(distance)), along.Perp()
	return [2]scene.Point{curve.Beyond(p, normal, size, closeGap), curve.Beyond(p, normal.Scale(-1), size, closeGap)}
}
