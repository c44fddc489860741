package route

import (
	"math"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

// clearance reports whether a curve may run from a to b. It is deep if it cuts its
// corner by so much that it might cut across other edges.
type clearance func(a, b scene.Point, deep bool) bool

// rounded replaces each corner of a line with the widest parabola that stays
// near the corner and whose chords are all clear.
func rounded(line []scene.Point, isClear clearance) scene.Path {
	if len(line) == 0 {
		return nil
	}
	path := make(scene.Path, 0, 2*len(line)).MoveTo(line[0])
	for i := 1; i+1 < len(line); i++ {
		corner := line[i]
		back, on := line[i-1].Sub(corner), line[i+1].Sub(corner)
		// A leg between two corners is shared.
		if i > 1 {
			back = back.Scale(0.5)
		}
		if i+2 < len(line) {
			on = on.Scale(0.5)
		}
		back, on = fit(corner, back, on, isClear)
		from, to := corner.Add(back), corner.Add(on)
		if from.Dist(path[len(path)-1].To) > snap {
			path = path.LineTo(from)
		}
		path = path.CurveTo(from.Lerp(corner, 2.0/3), to.Lerp(corner, 2.0/3), to)
	}
	last := line[len(line)-1]
	if end := &path[len(path)-1]; end.Op == scene.Curve && end.To.Dist(last) <= snap {
		end.To = last
		return path
	}
	return path.LineTo(last)
}

// fit shortens the legs of a corner, the longer one first, until their
// parabola fits.
func fit(corner, back, on scene.Point, isClear clearance) (scene.Point, scene.Point) {
	const (
		chords               = 4
		mostLopsided         = 5      // ratio of the legs
		safeDepth, mostDepth = 12, 36 // pixels
	)
	a, b := back.Len(), on.Len()
	back, on = back.Unit(), on.Unit()
	sin := math.Abs(back.Cross(on))
	for limit := min(max(a, b), num.Mul(min(a, b), mostLopsided)); limit > 1; limit = num.Mul(limit, 0.75) {
		u, v := back.Scale(min(a, limit)), on.Scale(min(b, limit))
		// The parabola's depth inside the corner is half the triangle's height.
		depth := num.Mul(num.Mul(min(a, limit), min(b, limit)), sin) / max(num.Mul(2, u.Dist(v)), model.Tiny)
		fits := depth <= mostDepth
		for k, p := 1.0, corner.Add(u); k <= chords && fits; k++ {
			t := num.Mul(k, 1.0/chords)
			q := corner.Add(u.Scale(num.Sq(1 - t))).Add(v.Scale(num.Sq(t)))
			fits, p = isClear(p, q, depth > safeDepth), q
		}
		if fits {
			return u, v
		}
	}
	return back.Scale(min(a, 1)), on.Scale(min(b, 1))
}

// roundedToShafts is rounded, but keeps the line straight for a length at each end.
func roundedToShafts(line []scene.Point, shafts [2]float64, isClear clearance) scene.Path {
	const mostOfLeg = 0.75
	last := len(line) - 1
	if shafts == [2]float64{} || last < 2 {
		return rounded(line, isClear)
	}
	first, tip := line[0], line[last]
	line[0] = first.Lerp(line[1], min(mostOfLeg, shafts[0]/max(first.Dist(line[1]), model.Tiny)))
	line[last] = tip.Lerp(line[last-1], min(mostOfLeg, shafts[1]/max(tip.Dist(line[last-1]), model.Tiny)))
	path := rounded(line, isClear)
	if shafts[0] > 0 {
		path = append(scene.Polyline(first, line[0]), path[1:]...)
	}
	return path.LineTo(tip)
}
