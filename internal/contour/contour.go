// Package contour samples a field on a grid, smooths it, and traces its level lines by
// marching squares. Every product is rounded, which no library promises, so that the
// lines are the same on every processor.
package contour

import (
	"math"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// Field is values at the points of a square grid, row by row.
type Field struct {
	corner        scene.Point
	step          float64
	columns, rows int
	values        []float64
}

// NewField returns zeros that cover a rectangle, with two steps to spare on each side.
func NewField(bounds scene.Rect, step float64) *Field {
	bounds = bounds.Grow(step + step)
	f := &Field{corner: bounds.Min, step: step, columns: int(bounds.Size().W/step) + 2, rows: int(bounds.Size().H/step) + 2}
	f.values = make([]float64, f.columns*f.rows)
	return f
}

func (f *Field) at(i int) scene.Point {
	return f.corner.Add(scene.Point{X: float64(i % f.columns), Y: float64(i / f.columns)}.Scale(f.step))
}

// inSteps is a point in the grid's own coordinates.
func (f *Field) inSteps(p scene.Point) scene.Point { return p.Sub(f.corner).Scale(1 / f.step) }

// Peak is the highest value.
func (f *Field) Peak() float64 { return slices.Max(f.values) }

// AddLine spreads a mass evenly along a line within the field's rectangle.
func (f *Field) AddLine(from, to scene.Point, mass float64) {
	from, to = f.inSteps(from), f.inSteps(to)
	samples := math.Floor(from.Dist(to)) + 1
	share := mass / samples
	for k := 0.5; k < samples; k++ {
		p := from.Lerp(to, k/samples)
		x, y := int(p.X), int(p.Y)
		i, right, below := y*f.columns+x, p.X-float64(x), num.Mul(p.Y-float64(y), share)
		f.values[i] += num.Mul(1-right, share-below)
		f.values[i+1] += num.Mul(right, share-below)
		f.values[i+f.columns] += num.Mul(1-right, below)
		f.values[i+f.columns+1] += num.Mul(right, below)
	}
}

// KernelReach is where the Gaussian of [Field.Blur] is cut off, in standard deviations.
const KernelReach = 3

// Blur convolves the field with a Gaussian of a standard deviation.
func (f *Field) Blur(sigma float64) {
	reach := int(KernelReach * sigma / f.step)
	kernel := make([]float64, 2*reach+1)
	var sum float64
	for k := range kernel {
		kernel[k] = num.Exp(-num.Half(num.Sq(float64(k-reach) * f.step / sigma)))
		sum += kernel[k]
	}
	across := make([]float64, len(f.values))
	for k, weight := range kernel {
		shift := k - reach
		for row := 0; row < len(across) && max(shift, -shift) < f.columns; row += f.columns {
			addShifted(across[row:row+f.columns], weight/sum, f.values[row:row+f.columns], shift)
		}
	}
	clear(f.values)
	for k, weight := range kernel {
		if shift := k - reach; max(shift, -shift) < f.rows {
			addShifted(f.values, weight/sum, across, shift*f.columns)
		}
	}
}

// addShifted adds weight times src[i+shift] to each dst[i] for which there is one.
func addShifted(dst []float64, weight float64, src []float64, shift int) {
	before, after := max(-shift, 0), max(shift, 0)
	num.AddScaled(dst[before:len(dst)-after], weight, src[after:len(src)-before])
}

// Rings returns the closed lines around the values above a level, which is positive. They
// run in the sense of rising angles, and around holes the other way.
func (f *Field) Rings(level float64) (rings [][]scene.Point) {
	// The side from grid point i to the right has the number 2i, and that downward 2i+1.
	following := map[int]int{}
	var starts []int
	above := f.above(level)
	for i := range len(above) - f.columns - 1 {
		corners := [4]bool{above[i], above[i+1], above[i+f.columns+1], above[i+f.columns]}
		if corners == [4]bool{} || corners == [4]bool{true, true, true, true} {
			continue
		}
		sides := [4]int{2 * i, 2*(i+1) + 1, 2 * (i + f.columns), 2*i + 1}
		for k := range corners {
			if !corners[k] || corners[(k+1)%4] {
				continue
			}
			end := k + 1
			for !corners[(end+1)%4] {
				end++
			}
			following[sides[k]], starts = sides[end%4], append(starts, sides[k])
		}
	}
	for _, side := range starts {
		var ring []scene.Point
		for next, open := following[side]; open; next, open = following[side] {
			delete(following, side)
			ring, side = append(ring, f.crossing(side, level)), next
		}
		if ring != nil {
			rings = append(rings, ring)
		}
	}
	return rings
}

// above tells the values above a level. Those on the border never are, so that all rings close.
func (f *Field) above(level float64) []bool {
	above := make([]bool, len(f.values))
	for y := 1; y < f.rows-1; y++ {
		for i := y*f.columns + 1; i < (y+1)*f.columns-1; i++ {
			above[i] = f.values[i] > level
		}
	}
	return above
}

// crossing is where the field has a level along a side of the grid.
func (f *Field) crossing(side int, level float64) scene.Point {
	i, j := side/2, side/2+1
	if side%2 == 1 {
		j = i + f.columns
	}
	return f.at(i).Lerp(f.at(j), num.Clamp((level-f.values[i])/(f.values[j]-f.values[i]), 0, 1))
}
