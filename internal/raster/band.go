package raster

import (
	"image"
	"image/color"
	"math"

	"github.com/netfig/netfig/internal/num"
)

// band paints some rows of an image.
type band struct {
	img         *image.RGBA
	top, bottom int
	rows        []row
}

// row holds by how much the coverage changes from each pixel to the next. It is all
// zero between fills.
type row struct {
	deltas []float32 // two more than there are pixels, for sides on the right border
	lo, hi int       // the range of them that is in use
}

func newBand(img *image.RGBA) *band {
	b := &band{img: img, rows: make([]row, min(rowsPerBand, img.Rect.Dy()))}
	for i := range b.rows {
		b.rows[i] = row{deltas: make([]float32, img.Rect.Dx()+2), lo: math.MaxInt}
	}
	return b
}

func (b *band) paint(p *polygons) {
	top, bottom, start := float64(b.top), float64(b.bottom), 0
	for _, f := range p.fills {
		edges := p.edges[start:f.end]
		start = f.end
		if f.bottom <= top || f.top >= bottom {
			continue
		}
		for i := range edges {
			if e := &edges[i]; e.bottom > top && e.top < bottom {
				b.accumulate(e, max(e.top, top), min(e.bottom, bottom))
			}
		}
		for y := int(max(f.top, top)); y < b.bottom && float64(y) < f.bottom; y++ {
			b.rows[y-b.top].blend(b.img.Pix[y*b.img.Stride:][:b.img.Stride], f.color)
		}
	}
}

// accumulate adds the part of an edge between two heights.
func (b *band) accumulate(e *edge, from, to float64) {
	x := e.x + num.Mul(from-e.top, e.slope)
	for y := int(from); from < to; y++ {
		next := float64(y + 1)
		if next > to {
			next = to
		}
		nextX := e.x + num.Mul(next-e.top, e.slope)
		b.rows[y-b.top].cross(x, nextX, num.Mul(next-from, e.winding))
		x, from = nextX, next
	}
}

// cross adds a side that passes from one x to another while it falls by a signed height.
// What lies beside the image still counts for the winding, and is moved onto its border.
func (r *row) cross(left, right, height float64) {
	if left > right {
		left, right = right, left
	}
	width := float64(len(r.deltas) - 2)
	switch {
	case right <= 0:
		left, right = 0, 0
	case left >= width:
		left, right = width, width
	}
	if left >= 0 && right <= width && int(left) == int(right) {
		r.lo, r.hi = min(r.lo, int(left)), max(r.hi, int(left)+2)
		r.within(int(left), left, right, height)
		return
	}
	rate := height / (right - left)
	if left < 0 {
		r.within(0, 0, 0, num.Mul(rate, -left))
		left = 0
	}
	if right > width {
		r.within(int(width), width, width, num.Mul(rate, right-width))
		right = width
	}
	r.lo, r.hi = min(r.lo, int(left)), max(r.hi, int(right)+2)
	for x := int(left); left < right; x++ {
		next := float64(x + 1)
		if next > right {
			next = right
		}
		r.within(x, left, next, num.Mul(rate, next-left))
		left = next
	}
}

// within adds a side that lies in pixel x. It covers the part of the pixel to its
// right, and the pixels after that in full.
func (r *row) within(x int, left, right, height float64) {
	uncovered := num.Mul(height, num.Half(left+right)-float64(x))
	r.deltas[x] += float32(height - uncovered)
	r.deltas[x+1] += float32(uncovered)
}

// whole is an opacity of 1 in the fixed point that blending uses.
const whole = 1 << 16

// blend lays a colour over a row of premultiplied pixels by the coverage, and clears that.
func (r *row) blend(pixels []uint8, c color.NRGBA) {
	if r.lo >= r.hi {
		return
	}
	deltas := r.deltas[r.lo:r.hi]
	opacity := float32(c.A) * whole / 255
	var coverage float32
	var kept, red, green, blue, alpha uint32 = whole, 0, 0, 0, 0
	for i, delta := range deltas[:min(r.hi, len(r.deltas)-2)-r.lo] {
		if delta != 0 {
			coverage += delta
			a := opacityOf(coverage, opacity)
			kept, red, green, blue, alpha = whole-a, uint32(c.R)*a+whole/2, uint32(c.G)*a+whole/2, uint32(c.B)*a+whole/2, 255*a+whole/2
		}
		if kept == whole {
			continue
		}
		p := (*[4]uint8)(pixels[4*(r.lo+i):])
		p[0], p[1] = uint8((uint32(p[0])*kept+red)/whole), uint8((uint32(p[1])*kept+green)/whole)
		p[2], p[3] = uint8((uint32(p[2])*kept+blue)/whole), uint8((uint32(p[3])*kept+alpha)/whole)
	}
	clear(deltas)
	r.lo, r.hi = math.MaxInt, 0
}

// opacityOf applies the non-zero rule to a signed coverage, and scales an opacity by it.
func opacityOf(coverage, opacity float32) uint32 {
	if coverage < 0 {
		coverage = -coverage
	}
	if coverage >= 1 {
		return uint32(opacity)
	}
	return uint32(coverage * opacity)
}
