//go:build !purego

package stress

import "golang.org/x/sys/cpu"

// vectorKernels returns the kernels that this processor can run, slowest first.
func vectorKernels(axes int) (all []kernels) {
	add := func(
		has bool, name string,
		relax func(pos, aux *float32, stride int, codes *code, runs []run, eta float32),
		gradient func(pos, aux *float32, stride int, codes *code, runs []run) [4]float64,
	) {
		if !has {
			return
		}
		all = append(all, kernels{
			name: name,
			relax: func(b batch, eta float32) {
				relax(&b.pos[0], &b.aux[0], b.stride, &b.codes[0], b.runs, eta)
			},
			gradient: func(b batch) float64 {
				return laneSums(gradient(&b.pos[0], &b.aux[0], b.stride, &b.codes[0], b.runs)).total()
			},
			weigh: func(b batch) {
				weighAVX2(&b.pos[0], &b.aux[0], b.stride, &b.codes[0], b.runs)
			},
		})
	}
	narrow, wide := cpu.X86.HasAVX2, cpu.X86.HasAVX2 && cpu.X86.HasAVX512F
	if axes == 2 {
		add(narrow, "AVX2", relaxPlaneAVX2, gradientPlaneAVX2)
		add(wide, "AVX512", relaxPlaneAVX512, gradientPlaneAVX512)
	} else {
		add(narrow, "AVX2", relaxSpaceAVX2, gradientSpaceAVX2)
		add(wide, "AVX512", relaxSpaceAVX512, gradientSpaceAVX512)
	}
	return all
}
