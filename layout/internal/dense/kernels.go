package dense

import "github.com/netfig/netfig/internal/num"

// lanes is how many sums a kernel keeps. Element i goes to sum i mod lanes, in
// the vector kernels and in these, their twins.
const lanes = 8

// combinePortable is [Combine] for a multiple of four vectors.
func combinePortable(dst, coef []float64, vectors [][]float64, from int) {
	for n := len(dst); len(vectors) > 0; coef, vectors = coef[4:], vectors[4:] {
		a, b, c, d := vectors[0][from:][:n], vectors[1][from:][:n], vectors[2][from:][:n], vectors[3][from:][:n]
		p, q, r, s := coef[0], coef[1], coef[2], coef[3]
		for i := range dst {
			dst[i] += (num.Mul(p, a[i]) + num.Mul(q, b[i])) + (num.Mul(r, c[i]) + num.Mul(s, d[i]))
		}
	}
}

// dotPortable sums the products of slices whose length is a multiple of lanes.
func dotPortable(sums *[lanes]float64, a, b []float64) {
	var s0, s1, s2, s3, s4, s5, s6, s7 float64
	for i := 0; i < len(a); i += lanes {
		x, y := (*[lanes]float64)(a[i:]), (*[lanes]float64)(b[i:])
		s0, s1, s2, s3 = s0+num.Mul(x[0], y[0]), s1+num.Mul(x[1], y[1]), s2+num.Mul(x[2], y[2]), s3+num.Mul(x[3], y[3])
		s4, s5, s6, s7 = s4+num.Mul(x[4], y[4]), s5+num.Mul(x[5], y[5]), s6+num.Mul(x[6], y[6]), s7+num.Mul(x[7], y[7])
	}
	*sums = [lanes]float64{s0, s1, s2, s3, s4, s5, s6, s7}
}

// squaresPortable is dotPortable for the squares of the differences.
func squaresPortable(sums *[lanes]float32, a, b []float32) {
	sq := func(d float32) float32 { return float32(d * d) }
	var s0, s1, s2, s3, s4, s5, s6, s7 float32
	for i := 0; i < len(a); i += lanes {
		x, y := (*[lanes]float32)(a[i:]), (*[lanes]float32)(b[i:])
		s0, s1, s2, s3 = s0+sq(x[0]-y[0]), s1+sq(x[1]-y[1]), s2+sq(x[2]-y[2]), s3+sq(x[3]-y[3])
		s4, s5, s6, s7 = s4+sq(x[4]-y[4]), s5+sq(x[5]-y[5]), s6+sq(x[6]-y[6]), s7+sq(x[7]-y[7])
	}
	*sums = [lanes]float32{s0, s1, s2, s3, s4, s5, s6, s7}
}
