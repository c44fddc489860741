package route

import (
	"math"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

// rounded replaces each corner of a line with the widest parabola that stays
// near the corner and whose chords are all clear.
func rounded(line []scene.Point, isClear func(a, b scene.Point) bool) scene.Path {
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
func fit(corner, back, on scene.Point, isClear func(a, b scene.Point) bool) (scene.Point, scene.Point) {
	const (
		chords       = 4
		mostLopsided = 5  // ratio of the legs
		mostDepth    = 12 // pixels; deeper curves would cut across other edges
	)
	a, b := back.Len(), on.Len()
	back, on = back.Unit(), on.Unit()
	sin := math.Abs(back.Cross(on))
	for limit := min(max(a, b), num.Mul(min(a, b), mostLopsided)); limit > 1; limit = num.Mul(limit, 0.75) {
		u, v := back.Scale(min(a, limit)), on.Scale(min(b, limit))
		// The parabola's depth inside the corner is half the triangle's height.
		fits := num.Mul(num.Mul(min(a, limit), min(b, limit)), sin) <= num.Mul(2*mostDepth, u.Dist(v))
		for k, p := 1.0, corner.Add(u); k <= chords && fits; k++ {
			t := num.Mul(k, 1.0/chords)
			q := corner.Add(u.Scale(num.Sq(1 - t))).Add(v.Scale(num.Sq(t)))
			fits, p = isClear(p, q), q
		}
		if fits {
			return u, v
		}
	}
	return back.Scale(min(a, 1)), on.Scale(min(b, 1))
}

// roundedToShaft is rounded, but keeps the line straight under its arrowhead.
func roundedToShaft(line []scene.Point, isClear func(a, b scene.Point) bool) scene.Path {
	tip, before := line[len(line)-1], line[len(line)-2]
	line[len(line)-1] = tip.Lerp(before, min(0.75, model.ArrowLength/tip.Dist(before)))
	return rounded(line, isClear).LineTo(tip)
}
