//go:build !purego

package tfdp

import "golang.org/x/sys/cpu"

// feel takes at least one source.
func (p *probe) feel(sources []vec) {
	if cpu.X86.HasAVX2 {
		feelAVX2(&p.x[0], &sources[0].x, len(sources), 1)
		return
	}
	p.feelPortable(sources)
}

func blur(dst, src []float32, stride int) {
	whole := len(dst) / lanes * lanes
	if cpu.X86.HasAVX2 && whole > 0 {
		blurAVX2(&dst[0], &src[:whole+4*stride][0], whole, stride, 1.0/16, 4.0/16, 6.0/16)
		dst, src = dst[whole:], src[whole:]
	}
	blurPortable(dst, src, stride)
}

//go:noescape
func feelAVX2(probe, sources *float32, n int, one float32)

//go:noescape
func blurAVX2(dst, src *float32, n, stride int, outer, inner, middle float32)
