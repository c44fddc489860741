package outline

import (
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// trim is the size of a box's ornaments: a second line, a tab, a face.
const trim = 6

// boxes are the rectangles, plain and ornamented.
func boxes() []Shape {
	plain := func(x, y float64) Figure { return Figure{Body: box(x, y, 0)} }
	return []Shape{
		{Name: "box", size: padded(0, 0), draw: plain},
		{Name: "rounded", size: padded(0, 0), draw: func(x, y float64) Figure { return Figure{Body: box(x, y, min(4, num.Half(y), x))} }},
		{Name: "square", Regular: true, draw: plain, size: func(r Room) scene.Size {
			side := max(r.Tight.W+4, r.Padded.H)
			return scene.Size{W: side, H: side}
		}},
		{Name: "plain", size: padded(0, 0), draw: func(x, y float64) Figure { return Figure{Body: box(x, y, 0), Bare: true} }},
		{Name: "underline", size: padded(0, 0), draw: func(x, y float64) Figure {
			return Figure{Body: box(x, y, 0), Bare: true, Details: through(-x, y, x, y)}
		}},
		{Name: "subroutine", size: padded(2*trim, 0), draw: func(x, y float64) Figure {
			return Figure{Body: box(x, y, 0), Details: slices.Concat(through(trim-x, -y, trim-x, y), through(x-trim, -y, x-trim, y))}
		}},
		{Name: "lined_box", size: padded(trim, 0), draw: func(x, y float64) Figure {
			return Figure{Body: box(x, y, 0), Details: through(trim-x, -y, trim-x, y), Text: pt(trim/2, 0)}
		}},
		{Name: "divided_box", size: padded(0, trim), draw: func(x, y float64) Figure {
			return Figure{Body: box(x, y, 0), Details: through(-x, trim-y, x, trim-y), Text: pt(0, trim/2)}
		}},
		{Name: "window_pane", size: padded(trim, trim), draw: func(x, y float64) Figure {
			lines := slices.Concat(through(trim-x, -y, trim-x, y), through(-x, trim-y, x, trim-y))
			return Figure{Body: box(x, y, 0), Details: lines, Text: pt(trim/2, trim/2)}
		}},
		{Name: "box3d", size: padded(trim, trim), draw: box3d},
		{Name: "component", size: padded(2*trim, 2), draw: component},
		{Name: "stacked_box", size: padded(2*sheetStep, 2*sheetStep), draw: func(x, y float64) Figure {
			return stacked(x, y, y, func(p scene.Path) scene.Path { return p.LineTo(pt(-x, y)) })
		}},
		{Name: "tab", size: padded(0, trim), draw: func(x, y float64) Figure {
			end, top := min(18, x)-x, trim-y
			body := polygon(-x, -y, end, -y, end, top, x, top, x, y, -x, y)
			return Figure{Body: body, Details: through(-x, top, end, top), Text: pt(0, trim/2)}
		}},
		{Name: "folder", size: padded(0, trim), draw: func(x, y float64) Figure {
			start, top := x-min(28, num.Mul(x, 1.4)), trim-y
			return Figure{Body: polygon(-x, top, start, top, start+4, -y, x-4, -y, x, top, x, y, -x, y), Text: pt(0, trim/2)}
		}},
	}
}

func box3d(x, y float64) Figure {
	return Figure{
		Body:    polygon(-x, trim-y, trim-x, -y, x, -y, x, y-trim, x-trim, y, -x, y),
		Details: slices.Concat(through(-x, trim-y, x-trim, trim-y, x-trim, y), through(x-trim, trim-y, x, -y)),
		Text:    pt(-trim/2, trim/2),
	}
}

// component has two lugs that straddle its left side.
func component(x, y float64) Figure {
	side, lug := trim-1-x, min(5, y/3)
	f := Figure{Text: pt(trim-1, 0)}
	body := through(side, -y, x, -y, x, y, side, y)
	for _, bottom := range []float64{num.Half(y + lug), num.Half(lug - y)} {
		top := bottom - lug
		body = body.LineTo(pt(side, bottom)).LineTo(pt(-x, bottom)).LineTo(pt(-x, top)).LineTo(pt(side, top))
		f.Details = append(f.Details, through(side, bottom, side+trim-1, bottom, side+trim-1, top, side, top)...)
	}
	f.Body = body.Closed()
	return f
}

// sheetStep is how far each sheet of a stack shows behind the one before.
const sheetStep = 4

// stacked is a sheet with two more behind it. The front one's right side ends at
// the height corner, from where foot continues the outline to the left side.
func stacked(x, y, corner float64, foot func(scene.Path) scene.Path) Figure {
	const one, two = sheetStep, 2 * sheetStep
	steps := through(-x, two-y, one-x, two-y, one-x, one-y, two-x, one-y, two-x, -y, x, -y,
		x, corner-two, x-one, corner-two, x-one, corner-one, x-two, corner-one, x-two, corner)
	return Figure{
		Body: foot(steps).Closed(),
		Details: slices.Concat(through(one-x, two-y, x-two, two-y, x-two, corner-one),
			through(two-x, one-y, x-one, one-y, x-one, corner-two)),
		Text: pt(-one, one-num.Half(y-corner)),
	}
}
