package tfdp

import "math"

// vec is a point or a force. Its methods round each product, so that none is fused.
type vec struct{ x, y float32 }

func (a vec) add(b vec) vec       { return vec{a.x + b.x, a.y + b.y} }
func (a vec) sub(b vec) vec       { return vec{a.x - b.x, a.y - b.y} }
func (a vec) scale(s float32) vec { return vec{mul(a.x, s), mul(a.y, s)} }
func (a vec) square() float32     { return mul(a.x, a.x) + mul(a.y, a.y) }

func mul(a, b float32) float32 { return float32(a * b) }

func sqrt(x float32) float32 { return float32(math.Sqrt(float64(x))) }

// box is the bounds of some points.
type box struct{ low, size vec }

func boundsOf(points []vec) box {
	low, high := points[0], points[0]
	for _, p := range points { // min and max would spend most of their time on NaN and -0
		if p.x < low.x {
			low.x = p.x
		} else if p.x > high.x {
			high.x = p.x
		}
		if p.y < low.y {
			low.y = p.y
		} else if p.y > high.y {
			high.y = p.y
		}
	}
	return box{low, high.sub(low)}
}

// cellFor is the side of the cells, at least the wanted one, of which about so many cover the box.
func (b box) cellFor(wanted float32, cells int) float32 {
	return max(wanted, sqrt(b.size.x*b.size.y/float32(cells)), (b.size.x+b.size.y)/float32(cells))
}
