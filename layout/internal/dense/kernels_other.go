//go:build !amd64 || purego

package dense

func combineFours(dst, coef []float64, vectors [][]float64, from int) {
	combinePortable(dst, coef, vectors, from)
}

func dot(sums *[lanes]float64, a, b []float64) { dotPortable(sums, a, b) }

func squares(sums *[lanes]float32, a, b []float32) { squaresPortable(sums, a, b) }
