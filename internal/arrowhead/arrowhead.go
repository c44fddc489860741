// Package arrowhead draws the heads on the ends of edges. Lengths are pixels.
package arrowhead

import (
	"slices"
	"strings"

	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/suggest"
	"github.com/netfig/netfig/scene"
)

// mostParts is how many kinds a compound head may have.
const mostParts = 4

// Names lists the kinds, those that are easiest to tell apart first.
func Names() []string {
	return []string{
		"filled", "open", "diamond", "dot", "tee", "crow", "open_diamond", "open_dot", "vee", "box", "open_box",
		"inverted", "open_inverted", "cross", "none",
	}
}

// Check fails unless a head is a kind, or several joined by "+".
func Check(head string) error {
	if n := strings.Count(head, "+") + 1; n > mostParts {
		return fault.Valuef(head, "the arrowhead %.60q has %d parts, and may have %d", head, n, mostParts)
	}
	for kind := range strings.SplitSeq(head, "+") {
		if !slices.Contains(Names(), kind) {
			return suggest.Unknown("arrowhead", kind, Names())
		}
	}
	return nil
}

// Piece is a part of a head, which is either filled or stroked.
type Piece struct {
	Shape  scene.Shape
	Filled bool
}

// Size is the measures of a head.
type Size struct {
	Length float64 // of a plain one
	Line   float64 // the width of its edge
	Stroke float64 // the width of its own lines
}

// Draw puts a head on the end of a path, and returns what is left for the line, or
// nil. That stops where the head starts, so that it shows in no hollow or translucent one.
func Draw(pieces []Piece, path scene.Path, head string, size Size) ([]Piece, scene.Path) {
	for kind := range strings.SplitSeq(head, "+") {
		if path == nil {
			break
		}
		tip, back := curve.End(path), path[0].To
		reach := num.Mul(size.Length, share(kind))
		path = curve.TrimEnd(path, func(p scene.Point) bool { return p.Dist(tip) < reach })
		if path != nil {
			back = curve.End(path)
		}
		pieces = frame{tip, tip.Sub(back).Unit(), reach, size}.draw(pieces, kind)
	}
	return pieces, path
}

// Length is how much of its line a head takes.
func Length(head string, size Size) (length float64) {
	for kind := range strings.SplitSeq(head, "+") {
		length += num.Mul(size.Length, max(share(kind), 1))
	}
	return length
}

// share is how much of the line a kind takes, in lengths of a plain head.
func share(kind string) float64 {
	switch kind {
	case "", "filled":
		return 0.8
	case "vee", "tee":
		return 0.6
	case "diamond", "open_diamond":
		return 1.7
	case "open", "open_inverted", "crow":
		return 1.25
	case "dot", "open_dot", "box", "open_box":
		return 0.9
	}
	return 1
}

// frame is where one kind goes: from its tip, reach back against the unit vector along.
type frame struct {
	tip, along scene.Point
	reach      float64
	Size
}

func (f frame) at(back, aside float64) scene.Point {
	return f.tip.Sub(f.along.Scale(back)).Add(f.along.Perp().Scale(aside))
}

// kite is the outline from a point on the line, out to both sides, and to another point on it.
func (f frame) kite(first, widest, half, last float64) scene.Path {
	const segments = 5
	start := make(scene.Path, 0, segments).MoveTo(f.at(first, 0))
	return start.LineTo(f.at(widest, half)).LineTo(f.at(last, 0)).LineTo(f.at(widest, -half)).Closed()
}

func (f frame) draw(pieces []Piece, kind string) []Piece {
	kind, hollow := strings.CutPrefix(kind, "open_")
	if kind == "open" {
		kind, hollow = "triangle", true
	}
	var start float64 // an outline must not reach into the node
	if hollow {
		start = num.Half(f.Stroke)
	}
	half := func(share float64) float64 { return max(num.Mul(f.Length, share), num.Mul(f.Line, 0.95)) }
	middle := num.Half(start + f.reach)
	shaft := func() scene.Path { return scene.Polyline(f.tip, f.at(f.reach, 0)) }
	stroke := func(p scene.Path, from, to scene.Point) scene.Path { return p.MoveTo(from).LineTo(to) }
	var shape scene.Shape
	switch kind {
	case "", "filled":
		shape = f.kite(0, f.Length, half(0.36), num.Mul(f.Length, 0.82))
	case "vee":
		shape = f.kite(0, num.Mul(f.Length, 1.2), half(0.56), f.reach+num.Mul(f.Length, 0.02))
	case "triangle":
		shape = scene.Polyline(f.at(start, 0), f.at(f.reach, half(0.52)), f.at(f.reach, -half(0.52))).Closed()
	case "inverted":
		shape = scene.Polyline(f.at(f.reach+f.Line, 0), f.at(start, half(0.45)), f.at(start, -half(0.45))).Closed()
	case "diamond":
		shape = f.kite(start, middle, half(0.45), f.reach+num.Half(f.Line))
	case "dot":
		shape = scene.Circle{Center: f.at(middle, 0), Radius: middle - start}
	case "box":
		side := middle - start
		shape = scene.Polyline(f.at(start, side), f.at(f.reach, side), f.at(f.reach, -side), f.at(start, -side)).Closed()
	case "tee":
		back := num.Mul(f.reach, 0.85)
		shape, hollow = stroke(shaft(), f.at(back, half(0.6)), f.at(back, -half(0.6))), true
	case "crow":
		shape, hollow = stroke(shaft(), f.at(0, half(0.6)), f.at(f.reach, 0)).LineTo(f.at(0, -half(0.6))), true
	case "cross":
		near, arm := num.Mul(f.reach, 0.15), num.Mul(f.reach, 0.425)
		lines := stroke(scene.Polyline(f.at(near+arm, 0), f.at(f.reach, 0)), f.at(near, arm), f.at(f.reach, -arm))
		shape, hollow = stroke(lines, f.at(near, -arm), f.at(f.reach, arm)), true
	default:
		shape, hollow = shaft(), true
	}
	return append(pieces, Piece{shape, !hollow})
}
