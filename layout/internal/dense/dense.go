// Package dense is the arithmetic on long vectors and small matrices under the
// spectral layouts. Gonum's kernels cannot serve, as their last bits differ
// between processors.
package dense

import (
	"math"

	"github.com/netfig/netfig/internal/num"
)

// Matrix returns zeroed rows that share one array.
func Matrix(rows, columns int) [][]float64 {
	cells, m := make([]float64, rows*columns), make([][]float64, rows)
	for i := range m {
		m[i] = cells[i*columns:][:columns:columns]
	}
	return m
}

// Combine adds coef[i] times vectors[i][from:] to dst, for every i.
func Combine(dst, coef []float64, vectors [][]float64, from int) {
	fours := len(vectors) &^ 3
	combineFours(dst, coef[:fours], vectors[:fours], from)
	for i, v := range vectors[fours:] {
		num.AddScaled(dst, coef[fours+i], v[from:from+len(dst)])
	}
}

// Dots returns the inner product of x with each of the vectors.
func Dots(x []float64, vectors [][]float64) []float64 {
	dots := make([]float64, len(vectors))
	for i, v := range vectors {
		dots[i] = Dot(x, v)
	}
	return dots
}

// Dot is the inner product. Unlike [num.Dot] it keeps many sums, which do not
// wait for each other.
func Dot(a, b []float64) float64 {
	n := len(a) &^ (lanes - 1)
	var sums [lanes]float64
	dot(&sums, a[:n], b[:n])
	return total(&sums) + num.Dot(a[n:], b[n:])
}

// SquaredDistance is the square of the distance between two points.
func SquaredDistance(a, b []float32) float32 {
	n := len(a) &^ (lanes - 1)
	var sums [lanes]float32
	squares(&sums, a[:n], b[:n])
	for i, x := range a[n:] {
		d := x - b[n+i]
		sums[i] += float32(d * d)
	}
	return total(&sums)
}

func total[F float32 | float64](s *[lanes]F) F {
	return ((s[0] + s[1]) + (s[2] + s[3])) + ((s[4] + s[5]) + (s[6] + s[7]))
}

// Norm is the length of x.
func Norm(x []float64) float64 { return math.Sqrt(Dot(x, x)) }

// Scale multiplies x by s.
func Scale(x []float64, s float64) {
	for i := range x {
		x[i] *= s
	}
}

// Reject takes from x its parts along orthonormal vectors.
func Reject(x []float64, basis [][]float64) {
	parts := Dots(x, basis)
	Scale(parts, -1)
	Combine(x, parts, basis, 0)
}

// Orthonormalize makes x a unit vector at right angles to orthonormal ones. It
// reports false if x lies in their span.
func Orthonormalize(x []float64, basis [][]float64) bool {
	before := Norm(x)
	// Where most of x cancels, rounding leaves the rest askew, so it goes round again.
	for range 3 {
		Reject(x, basis)
		after := Norm(x)
		if !(after > 1e-14*before) {
			return false
		}
		Scale(x, 1/after)
		if after > 0.3*before {
			return true
		}
		before = 1
	}
	return false
}
