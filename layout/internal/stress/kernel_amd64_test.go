//go:build !purego

package stress

import (
	"testing"

	"golang.org/x/sys/cpu"
)

// BenchmarkKernelVectorBound gives the limits of the vector cases of BenchmarkKernel.
func BenchmarkKernelVectorBound(b *testing.B) {
	const pairs = 80000
	if cpu.X86.HasAVX2 {
		b.Run("AVX2", perPair(pairs, func() { boundAVX2(pairs) }))
	}
	if cpu.X86.HasAVX512F {
		b.Run("AVX512", perPair(pairs, func() { boundAVX512(pairs) }))
	}
}
