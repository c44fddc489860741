package sankey

import (
	"context"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/scene"
)

func (d *diagram) route(ctx context.Context) (Drawing, error) {
	out := Drawing{Routes: make([]scene.Path, len(d.chains)), Outlines: make([]scene.Path, len(d.chains)), Gap: d.Gap}
	for _, v := range d.bars {
		corner := scene.Point{X: d.x[v.column], Y: v.top}
		out.Bars = append(out.Bars, scene.Rect{Min: corner, Max: corner.Add(scene.Point{X: d.BarWidth, Y: d.height(v)})})
	}
	err := progress.Loop(ctx, "ribbons", len(d.chains), func(e int) {
		chain := d.chains[e]
		line := func(border float64) scene.Path { return d.forward(chain, border) }
		if chain[0].isTurn() {
			line = func(border float64) scene.Path { return d.backward(chain, border) }
		}
		out.Widths = append(out.Widths, num.Mul(chain[0].weight, d.scale))
		out.Routes[e], out.Outlines[e] = line(0), continued(line(-1), line(1).Reversed()).Closed()
	})
	return out, err
}

// forward is a line along links from left to right: their upper border if border is -1,
// their middle if it is 0 and their lower border if it is 1. It is straight within each column.
func (d *diagram) forward(chain []*link, border float64) (path scene.Path) {
	width := num.Mul(chain[0].weight, d.scale)
	before := 0.0 // the slope in the column that a link leaves
	for i, l := range chain {
		after := 0.0
		if i+1 < len(chain) {
			after = d.slopeBetween(l, chain[i+1], width)
		}
		rise := num.Half(d.BarWidth)
		from := scene.Point{X: d.x[l.ends[0].column] + d.BarWidth, Y: l.y(0) + num.Mul(before, rise)}
		to := scene.Point{X: d.x[l.ends[1].column], Y: l.y(1) - num.Mul(after, rise)}
		run, slope, depths := to.X-from.X, num.Half(before+after), [2]float64{depth(width, before), depth(width, after)}
		handle := num.Mul(run, num.Lerp(0.5, 0.36, min(1, 4*(math.Abs(before)+math.Abs(after)))))

		// On a slope, borders that are a width apart in height are nearer than that across the ribbon.
		// Moving their control points along the flow, opposite ways, makes up for it at the middle.
		middle := scene.Point{X: run - handle, Y: to.Y - from.Y - num.Mul(handle, slope)}.Unit()
		var shift float64
		if gain := num.Mul(1.5, middle.Y-num.Mul(slope, middle.X)); math.Abs(gain) > 0.05 {
			lacking := max(0, width-num.Mul(num.Half(depths[0]+depths[1]), middle.X))
			most := num.Mul(handle, 0.8)
			shift = num.Mul(-border, num.Clamp(lacking/gain, -most, most))
		}
		from.Y, to.Y = from.Y+num.Mul(border, num.Half(depths[0])), to.Y+num.Mul(border, num.Half(depths[1]))
		if i == 0 {
			path = path.MoveTo(from)
		} else {
			path = path.LineTo(from)
		}
		path = path.CurveTo(from.Add(scene.Point{X: 1, Y: before}.Scale(handle+shift)), to.Sub(scene.Point{X: 1, Y: after}.Scale(handle-shift)), to)
		before = after
	}
	return path
}

// depth is the height of a ribbon on a slope.
func depth(width, slope float64) float64 { return num.Mul(width, num.Hypot(1, slope)) }

// slopeBetween is that of a flow at the dummy between two links. It is the harmonic mean of
// theirs, which keeps the curve from overshooting, or less if the ribbon would touch a bar.
func (d *diagram) slopeBetween(a, b *link, width float64) float64 {
	slopeOf := func(l *link) float64 { return (l.y(1) - l.y(0)) / (d.x[l.ends[1].column] - d.x[l.ends[0].column]) }
	s, t := slopeOf(a), slopeOf(b)
	if s*t <= 0 {
		return 0
	}
	slope := 2 * s * t / (s + t)
	for num.Mul(math.Abs(slope), d.BarWidth)+depth(width, slope)-width > 1.5*d.Gap {
		slope = num.Mul(slope, 0.8)
	}
	return slope
}

// backward is forward for a return, from its source to its target. The borders are those of its middle part.
func (d *diagram) backward(chain []*link, border float64) scene.Path {
	first, middle, last := chain[0], chain[1:len(chain)-1], chain[len(chain)-1]
	path := d.turn(first, d.x[first.ends[0].column], -1, border)
	if len(middle) > 0 {
		path = continued(path, d.forward(middle, border))
	}
	return continued(path, d.turn(last, d.x[last.ends[0].column]+d.BarWidth, 1, border).Reversed()).Reversed()
}

// continued joins a second path to the end of a first by a straight line.
func continued(first, second scene.Path) scene.Path {
	return slices.Concat(first.LineTo(second[0].To), second[1:])
}

// turn leads from a bar, at the side x of its column, out to the left (-1) or right (1)
// and back to the dummy, round two quarter circles.
func (d *diagram) turn(l *link, x, outward, border float64) scene.Path {
	down := math.Copysign(1, l.y(1)-l.y(0))
	radius := min(l.reach, num.Half(math.Abs(l.y(1)-l.y(0))))
	aside := num.Mul(border*down, num.Half(num.Mul(l.weight, d.scale))) // away from the centres
	corner := x + num.Mul(outward, l.reach-radius)
	centres := [2]scene.Point{{X: corner, Y: l.y(0) + num.Mul(down, radius)}, {X: corner, Y: l.y(1) - num.Mul(down, radius)}}
	start, end := l.y(0)-num.Mul(down, aside), l.y(1)+num.Mul(down, aside)
	quarter := outward * down * math.Pi / 2
	path := curve.Arc(scene.Polyline(scene.Point{X: x, Y: start}, scene.Point{X: corner, Y: start}), centres[0], quarter)
	path = curve.Arc(path.LineTo(centres[1].Add(scene.Point{X: num.Mul(outward, radius+aside)})), centres[1], quarter)
	return path.LineTo(scene.Point{X: x, Y: end})
}
