package geom

import (
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/typeset"
	"github.com/netfig/netfig/scene"
)

// striped draws a line as several side by side, in the look's colour and then in others.
func striped(path scene.Path, look Look, others []string) []scene.Mark {
	points := path.Flatten(0.1)
	marks := make([]scene.Mark, 1+len(others))
	for i := range marks {
		aside := num.Mul(float64(i)-num.Half(float64(len(others))), look.Width+0.4)
		line := scene.Polyline(points...)
		for k := range line {
			along := points[min(k+1, len(points)-1)].Sub(points[max(k-1, 0)]).Unit()
			line[k].To = points[k].Add(along.Perp().Scale(aside))
		}
		if i > 0 {
			look.Color = typeset.Color(others[i-1], look.Color)
		}
		marks[i] = look.Mark(curve.Simplest(line))
	}
	return marks
}

// running draws a line in pieces whose colour runs from one end's to the
// other's. A gradient would need an id, which figures that share a page cannot have.
func running(path scene.Path, look Look) []scene.Mark {
	walk := curve.NewWalk(path)
	pieces := 4.0
	for pieces < 16 && walk.Len() > pieces*9 {
		pieces += pieces
	}
	marks := make([]scene.Mark, int(pieces))
	for i := range marks {
		piece, t := look, float64(i)/(pieces-1)
		piece.Color, piece.Alpha = look.Color.Mix(look.ColorTo, t), num.Lerp(look.Alpha, look.AlphaTo, t)
		marks[i] = piece.Mark(curve.Simplest(walk.Between(float64(i)/pieces, float64(i+1)/pieces)))
	}
	return marks
}
