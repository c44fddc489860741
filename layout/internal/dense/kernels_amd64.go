//go:build !purego

package dense

import "golang.org/x/sys/cpu"

func combineFours(dst, coef []float64, vectors [][]float64, from int) {
	n := 0
	if cpu.X86.HasAVX2 && len(vectors) > 0 {
		n = len(dst) &^ 3
		for _, v := range vectors {
			_ = v[from : from+n] // the kernel checks no bounds
		}
		combineAVX2(dst[:n], coef, vectors, from)
	}
	if n < len(dst) {
		combinePortable(dst[n:], coef, vectors, from+n)
	}
}

func dot(sums *[lanes]float64, a, b []float64) {
	if cpu.X86.HasAVX2 {
		dotAVX2(sums, a, b)
		return
	}
	dotPortable(sums, a, b)
}

func squares(sums *[lanes]float32, a, b []float32) {
	if cpu.X86.HasAVX2 {
		squaresAVX2(sums, a, b)
		return
	}
	squaresPortable(sums, a, b)
}
