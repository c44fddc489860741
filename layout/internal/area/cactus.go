package area

import (
	"context"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/layout/internal/tree"
	"github.com/netfig/netfig/scene"
)

// Cactus sets each node's children as buds on its rim, the heaviest in the middle
// (after Dang and Forbes, "CactusTree", 2017).
//
// Each bud with all that grows on it keeps to a wedge of its own, as seen from its
// parent's centre, and the wedges to the half that faces away from the grandparent.
// A parent grows until they fit. So only a parent and its child ever overlap.
type Cactus struct {
	// Exponent turns a share of the weight into a least radius.
	Exponent float64
	// Overlap is how far a bud's centre lies beyond its parent's rim, in its own radii.
	Overlap float64
	// Upright keeps the root's buds to its upper half.
	Upright bool
}

// bud is an item on its parent.
type bud struct {
	radius float64
	stem   float64 // the distance from the parent's centre
	angle  float64 // from the direction in which the parent grows
	// outline holds the item and all on it, about its centre, growing along the x axis.
	outline []scene.Point
}

// Grow returns each item's circle.
func (c Cactus) Grow(ctx context.Context, t *Tree) ([]scene.Circle, error) {
	const corners = 12
	polygon := make([]scene.Point, corners) // around the unit circle
	for k := range polygon {
		polygon[k] = scene.Polar(1/scene.Polar(1, math.Pi/corners).X, 2*math.Pi*float64(k)/corners)
	}
	buds := make([]bud, t.Len())
	var family []*bud
	err := progress.Loop(ctx, "cactus", t.Len(), func(k int) {
		i := t.Len() - 1 - k
		family = middleFirst(family[:0], t, i, buds)
		b, spread := &buds[i], math.Pi
		if i == 0 && !c.Upright {
			spread = 2 * math.Pi
		}
		least := num.Pow(t.Share[i], c.Exponent)
		if i == 0 && t.Node[i] == tree.None {
			least = c.hub(family)
		}
		b.radius = c.seat(family, least, spread)
		b.outline = make([]scene.Point, corners)
		for k, p := range polygon {
			b.outline[k] = p.Scale(b.radius)
		}
		for _, child := range family {
			turn := scene.Polar(1, child.angle)
			for _, p := range child.outline {
				b.outline = append(b.outline, p.Add(scene.Point{X: child.stem}).Turn(turn))
			}
			child.outline = nil
		}
		if len(family) > 0 {
			b.outline = curve.ConvexHull(b.outline)
		}
	})
	circles, directions := make([]scene.Circle, t.Len()), slices.Repeat([]scene.Point{{Y: 1}}, t.Len())
	for i := range circles {
		circles[i].Radius = buds[i].radius
		for child, hi := t.children(i); child < hi; child++ {
			directions[child] = directions[i].Turn(scene.Polar(1, buds[child].angle))
			circles[child].Center = circles[i].Center.Add(directions[child].Scale(buds[child].stem))
		}
	}
	return circles, err
}

// middleFirst appends the buds of item i so that the first is in the middle, and the later ones alternate outward.
func middleFirst(family []*bud, t *Tree, i int, buds []bud) []*bud {
	lo, hi := t.children(i)
	for _, start := range [2]int{lo + 1, lo} {
		slices.Reverse(family)
		for child := start; child < hi; child += 2 {
			if t.Node[child] != tree.None {
				family = append(family, &buds[child])
			}
		}
	}
	return family
}

// hub is the least radius of the unseen circle that several roots stand around: one
// that keeps its centre outside them all.
func (c Cactus) hub(roots []*bud) (radius float64) {
	const clearance = 0.1 // of a root's radius
	for _, b := range roots {
		radius = max(radius, num.Mul(b.radius, max(1-c.Overlap, 0)+clearance))
	}
	return radius
}

// seat spreads a family over an angle of its parent, whose radius it returns.
func (c Cactus) seat(family []*bud, radius, spread float64) float64 {
	const leastGrowth = 1.02
	wedges := make([][2]float64, len(family)) // to the right of each stem, and to the left
	for {
		var sum float64
		for k, b := range family {
			b.stem = radius + num.Mul(c.Overlap, b.radius)
			wedges[k] = b.wedge()
			sum += wedges[k][0] + wedges[k][1]
		}
		if sum > spread {
			radius = num.Mul(radius, max(math.Sqrt(sum/spread), leastGrowth))
			continue
		}
		gap, at := (spread-sum)/float64(len(family)), -num.Half(spread)
		for k, b := range family {
			b.angle = at + num.Half(gap) + wedges[k][0]
			at += gap + wedges[k][0] + wedges[k][1]
		}
		if len(family) == 1 && max(wedges[0][0], wedges[0][1]) <= num.Half(spread) {
			family[0].angle = 0
		}
		return radius
	}
}

// wedge is the angles that the outline takes on either side of the stem, as seen from its start.
func (b *bud) wedge() [2]float64 {
	right, left := scene.Point{X: 1}, scene.Point{X: 1}
	for _, p := range b.outline {
		p.X += b.stem
		switch {
		case p.Y < 0 && right.Cross(p) < 0:
			right = p
		case p.Y > 0 && left.Cross(p) > 0:
			left = p
		}
	}
	return [2]float64{-right.Angle(), left.Angle()}
}
