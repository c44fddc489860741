package geom

import (
	"math"
	"slices"
	"strings"

	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
)

// slot is a place for a text in an area.
type slot struct {
	at    scene.Point
	along scene.Point // the unit vector in which the lines run, or its opposite
	// width is the longest line that fits in a block of a height; negative if the block is too high.
	width func(height float64) float64
	// spare is set if a later slot is better than a text made smaller or broken for this one.
	spare bool
}

// The room between a text and the border of its area, in pixels.
const marginAlong, marginAcross = 2.5, 0.5

func boxSlot(at, along scene.Point, size scene.Size) slot {
	return slot{at: at, along: along, width: func(height float64) float64 {
		if height > size.H-2*marginAcross {
			return -1
		}
		return size.W - 2*marginAlong
	}}
}

func discSlot(center scene.Point, radius float64) slot {
	return slot{at: center, along: scene.Point{X: 1}, width: func(height float64) float64 {
		const ink = 0.4 // of a block's height, from its middle; the corners are mostly empty
		return num.Mul(2, leg(max(radius, 0), num.Mul(height, ink))) - marginAlong
	}}
}

// slotsIn lists the places for a text in an area given in pixels, the most legible first.
func slotsIn(a layout.Area) []slot {
	switch {
	case a.Form == layout.Tile:
		across, up := a.Across, a.Up
		if math.Abs(up.Unit().X) > math.Abs(across.Unit().X) {
			across, up = up, across
		}
		w, h := num.Mul(2, across.Len()), num.Mul(2, up.Len())
		return []slot{boxSlot(a.Center, across.Unit(), scene.Size{W: w, H: h}), boxSlot(a.Center, up.Unit(), scene.Size{W: h, H: w})}
	case a.Form == layout.Disc || isWhole(a) && a.Inner == 0:
		return []slot{discSlot(a.Center, a.Radius)}
	}
	middle, thickness := num.Half(a.Inner+a.Radius), a.Radius-a.Inner
	outward, half := scene.Polar(1, num.Half(a.From+a.To)), scene.Polar(1, min(num.Half(a.To-a.From), math.Pi/2-1e-6))
	slope, at := half.Y/half.X, a.Center.Add(outward.Scale(middle)) // of the wedge's sides against its middle
	radial := slot{at: at, along: outward, width: func(height float64) float64 {
		nearest := max(a.Inner, num.Half(height)/slope) // where the wedge is wide enough
		return min(num.Mul(2, min(middle-nearest, leg(a.Radius, num.Half(height))-middle)), thickness) - 2*marginAlong
	}}
	tangential := slot{at: at, along: outward.Perp(), width: func(height float64) float64 {
		return num.Mul(2, min(leg(a.Radius, middle+num.Half(height)), num.Mul(middle-num.Half(height), slope))) - 2*marginAlong
	}}
	level := discSlot(at, min(num.Half(thickness), num.Mul(middle, half.Y))-marginAlong)
	level.spare = true
	if a.Radius*(a.To-a.From) > 2*thickness {
		return []slot{level, tangential, radial}
	}
	return []slot{radial, tangential}
}

// leg is the other short side of a right triangle, or 0 if there is none.
func leg(hypotenuse, side float64) float64 { return math.Sqrt(max(num.Sq(hypotenuse)-num.Sq(side), 0)) }

// headerSlot is the strip that a tile keeps for its label.
func headerSlot(a layout.Area) slot {
	at := a.Center.Add(a.Up).Sub(a.Up.Unit().Scale(num.Half(a.Header)))
	return boxSlot(at, a.Across.Unit(), scene.Size{W: num.Mul(2, a.Across.Len()), H: a.Header})
}

// leastFont is the size in pixels down to which a text shrinks to fit.
const leastFont = 7.5

// fitted returns a text in the first slot that holds it, at the largest size down to
// least. It breaks lines only if wraps is set, and never within a word.
func fitted(text scene.Text, slots []slot, least float64, wraps bool) (_ scene.Text, in slot, ok bool) {
	const mostLines, shrink = 3, 0.9
	extent, full := text.Extent(), text.Size
	var longest float64 // the width of the longest word
	wraps = wraps && strings.ContainsFunc(text.Content, breaksAfter)
	if wraps {
		for word := range strings.FieldsFuncSeq(text.Content, breaksAfter) {
			longest = max(longest, scene.Text{Content: word, Font: text.Font, Size: full}.Extent().W)
		}
	}
	for _, s := range slots {
		for size := full; ; size = max(num.Half(math.Floor(num.Mul(size, 2*shrink))), least) {
			trial := text
			trial.Size, trial.At = size, s.at
			trial.Angle, _ = curve.Upright(s.along)
			if math.Abs(s.along.X) < 1e-9 {
				trial.Angle = -90 // all upright texts read upward
			}
			if extent.W*(size/full) <= s.width(num.Mul(extent.H, size/full)) {
				return trial, s, true
			}
			if s.spare {
				break
			}
			for lines := 2.0; wraps && lines <= mostLines; lines++ {
				height := num.Mul(lines*size, scene.LineHeight)
				width := s.width(height)
				if width < max(extent.W/lines, longest)*(size/full) {
					continue
				}
				wrapped := trial.Wrapped(width)
				if block := wrapped.Extent(); block.W <= s.width(block.H) && keepsWords(text.Content, wrapped.Lines()) {
					return wrapped, s, true
				}
			}
			if size <= least {
				break
			}
		}
	}
	return text, slot{}, false
}

// breaksAfter reports whether a line may end with r: a space, a separator, or a letter of a script that has neither.
func breaksAfter(r rune) bool {
	const firstIdeograph = 0x2e80
	return r >= firstIdeograph || strings.ContainsRune(" \n/\\._-", r)
}

// keepsWords reports whether lines break a text only where they may.
func keepsWords(text string, lines []string) bool {
	return !slices.ContainsFunc(lines[:len(lines)-1], func(line string) bool {
		runes := []rune(line)
		if len(runes) == 0 || strings.Contains(text, line+" ") || strings.Contains(text, line+"\n") {
			return false
		}
		return !breaksAfter(runes[len(runes)-1])
	})
}
