package outline

import (
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

const (
	fold  = 9 // the side of a corner that is cut off or folded over
	swell = 3 // how far a wavy side strays from its middle line
	curl  = 8 // the width of a curly brace
)

// papers are the boxes with cut corners, or with slanted, wavy or curly sides.
func papers() []Shape {
	cut := func(x, y float64) float64 { return min(fold, x, y) }
	return []Shape{
		{Name: "note", size: padded(4, 2), draw: func(x, y float64) Figure {
			c := cut(x, y)
			return Figure{Body: polygon(-x, -y, x-c, -y, x, c-y, x, y, -x, y), Details: through(x-c, -y, x-c, c-y, x, c-y)}
		}},
		{Name: "card", size: padded(2, 0), draw: func(x, y float64) Figure {
			c := cut(x, y)
			return Figure{Body: polygon(c-x, -y, x, -y, x, y, -x, y, -x, c-y)}
		}},
		{Name: "loop_limit", size: padded(2, 0), draw: func(x, y float64) Figure {
			c := cut(x, y)
			return Figure{Body: polygon(c-x, -y, x-c, -y, x, c-y, x, y, -x, y, -x, c-y)}
		}},
		{Name: "manual_input", size: padded(0, fold), draw: func(x, y float64) Figure {
			return Figure{Body: polygon(-x, cut(x, y)-y, x, -y, x, y, -x, y), Text: pt(0, 3)}
		}},
		{Name: "document", size: padded(0, 2*swell), draw: func(x, y float64) Figure {
			return Figure{Body: wave(through(-x, -y, x, -y, x, y-swell), -x).Closed(), Text: pt(0, -swell+1)}
		}},
		{Name: "stacked_document", size: padded(2*sheetStep, 2*sheetStep+2*swell), draw: func(x, y float64) Figure {
			return stacked(x, y, y-swell, func(p scene.Path) scene.Path { return wave(p, -x) })
		}},
		{Name: "tape", size: padded(0, 3*swell), draw: func(x, y float64) Figure {
			return Figure{Body: wave(wave(through(-x, swell-y), x).LineTo(pt(x, y-swell)), -x).Closed()}
		}},
		{Name: "brace_left", size: padded(curl, 0), draw: func(x, y float64) Figure {
			return Figure{Body: box(x, y, 0), Bare: true, Details: brace(-x, curl, y), Text: pt(curl/2, 0)}
		}},
		{Name: "brace_right", size: padded(curl, 0), draw: func(x, y float64) Figure {
			return Figure{Body: box(x, y, 0), Bare: true, Details: brace(x, -curl, y), Text: pt(-curl/2, 0)}
		}},
		{Name: "braces", size: padded(2*curl, 0), draw: func(x, y float64) Figure {
			return Figure{Body: box(x, y, 0), Bare: true, Details: slices.Concat(brace(-x, curl, y), brace(x, -curl, y))}
		}},
	}
}

// wave continues a path level to x by one period of a wave, whose left half hangs down.
func wave(p scene.Path, x float64) scene.Path {
	const handle = swell * 3.4641 // 2√3 times the height that the curve reaches
	from := p[len(p)-1].To
	to, first := pt(x, from.Y), pt(0, handle)
	if x < from.X {
		first.Y = -handle
	}
	return p.CurveTo(from.Lerp(to, 0.4).Add(first), from.Lerp(to, 0.6).Sub(first), to)
}

// brace has its tip at x, and opens by a width that is negative to the left.
func brace(x, width, y float64) scene.Path {
	stem, r := x+num.Half(width), min(curl/2, num.Half(y))
	p := turn(through(x+width, -y), pt(stem, -y), pt(stem, r-y)).LineTo(pt(stem, -r))
	p = turn(turn(p, pt(stem, 0), pt(x, 0)), pt(stem, 0), pt(stem, r)).LineTo(pt(stem, y-r))
	return turn(p, pt(stem, y), pt(x+width, y))
}
