package radial

import (
	"context"
	"errors"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/paths"
	"github.com/netfig/netfig/internal/ticks"
)

// Ring is the circle of the nodes that have one value.
type Ring struct{ Radius, Value float64 }

// mostWholeRings is the greatest distance up to which every hop has a ring.
const mostWholeRings = 20

// ByDistance makes each node's distance its radius. Those at +Inf go on one
// more ring outside the others. whole says that distances are hops.
func ByDistance(dist []float64, whole bool) (radii []float64, rings []Ring) {
	var farthest float64
	for _, d := range dist {
		if num.Finite(d) {
			farthest = max(farthest, d)
		}
	}
	if whole && farthest <= mostWholeRings {
		for d := 1.0; d <= farthest; d++ {
			rings = append(rings, Ring{d, d})
		}
	} else if farthest > 0 {
		for _, t := range slices.Backward(ticksFrom(-farthest, 0, whole)) {
			if t < 0 {
				rings = append(rings, Ring{-t, -t})
			}
		}
	}
	beyond := Ring{1, math.Inf(1)}
	if len(rings) > 0 {
		beyond.Radius = rings[len(rings)-1].Radius + rings[0].Radius
	}
	if slices.Contains(dist, beyond.Value) {
		rings = append(rings, beyond)
	}
	radii = make([]float64, len(dist))
	for v, d := range dist {
		radii[v] = min(d, beyond.Radius)
	}
	return radii, rings
}

// ByScore makes each node's radius the highest score less its own, scaled to run
// from 0 to 100 if asked. Nodes that tie for the highest get a small ring.
func ByScore(scores []float64, scale bool) (radii []float64, rings []Ring, err error) {
	if len(scores) == 0 {
		return nil, nil, nil
	}
	lo, hi := slices.Min(scores), slices.Max(scores)
	if !num.Finite(hi - lo) {
		return nil, nil, errors.New("the scores are too far apart to subtract; scale them down")
	}
	// Scores that differ by no more than rounding error are equal.
	noise := 1e-13 * max(math.Abs(lo), math.Abs(hi))
	outer := hi - lo
	if scale {
		outer = 100
	}
	switch {
	case len(scores) == 1:
		return []float64{0}, nil, nil
	case hi-lo <= noise:
		outer = max(outer, 1)
		return slices.Repeat([]float64{outer}, len(scores)), []Ring{{outer, hi}}, nil
	}
	radius := func(score float64) float64 {
		if scale {
			return num.Mul((hi-score)/(hi-lo), outer)
		}
		return hi - score
	}
	radii = make([]float64, len(scores))
	for v, score := range scores {
		if hi-score > noise {
			radii[v] = radius(score)
		}
	}
	tied := separateTop(radii)
	if tied > 0 {
		rings = append(rings, Ring{tied, hi})
	}
	whole := !slices.ContainsFunc(scores, func(s float64) bool { return s != math.Floor(s) })
	for _, t := range slices.Backward(ticksFrom(lo, hi, whole)) {
		// A ring too near the innermost would leave no room for its label.
		if r := radius(t); r > tied+num.Mul(0.08, outer) {
			rings = append(rings, Ring{r, t})
		}
	}
	return radii, rings, nil
}

// separateTop moves the nodes at the origin, if there are several, to a ring
// that has room for them but stays well inside the next, and returns its radius.
func separateTop(radii []float64) float64 {
	var tied float64
	outer := slices.Max(radii)
	next := outer
	for _, r := range radii {
		if r == 0 {
			tied++
		} else {
			next = min(next, r)
		}
	}
	if tied < 2 {
		return 0
	}
	ring := min(num.Half(next), num.Mul(clearance(len(radii))*outer, max(1.5, tied/3)))
	for v, r := range radii {
		radii[v] = max(r, ring)
	}
	return ring
}

// ticksFrom returns about five round values up to hi, of which the first is lo
// or a little less, so that its ring encloses the drawing.
func ticksFrom(lo, hi float64, whole bool) []float64 {
	for _, margin := range []float64{0, 0.04, 0.08} {
		for _, count := range []int{5, 6, 7} {
			t := ticks.Round(lo-num.Mul(margin, hi-lo), hi, count, whole)
			if len(t) >= 4 && len(t) <= 7 && t[0] <= lo && lo < t[1] {
				return t
			}
		}
	}
	// A whole step more would leave a wide empty band, so the first takes a finer one.
	first := lo
	for _, count := range []int{50, 20, 10} { // the roundest that serves is kept
		for _, t := range ticks.Round(num.Lerp(lo, hi, -0.08), hi, count, whole) {
			if t <= lo {
				first = t
			}
		}
	}
	inner := slices.DeleteFunc(ticks.Round(lo, hi, 5, whole), func(t float64) bool { return t <= lo || t < num.Lerp(first, hi, 0.08) })
	if len(inner) > 6 { // the outermost two would be one ring too many
		inner = inner[1:]
	}
	return append([]float64{first}, inner...)
}

// Median returns the node of g's largest component that is nearest to the rest
// of it, which is the one of highest closeness. g must have a node.
func Median(ctx context.Context, g *adj.Graph) (int, error) {
	part := slices.MaxFunc(g.Split(), func(a, b adj.Part) int { return a.N() - b.N() })
	median, least, local := 0, math.Inf(1), normalized(part.Graph)
	for sources := range slices.Chunk(index.UpTo[int32](part.N()), 2*paths.FloodWidth) {
		rows, err := paths.Table(ctx, local, sources)
		if err != nil {
			return 0, err
		}
		for i, row := range rows {
			var sum float64
			for _, d := range row {
				sum += float64(d)
			}
			if sum < least {
				median, least = int(part.Nodes[sources[i]]), sum
			}
		}
	}
	return median, nil
}
