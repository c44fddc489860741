//go:build !amd64 || purego

package tfdp

func (p *probe) feel(sources []vec) { p.feelPortable(sources) }

func blur(dst, src []float32, stride int) { blurPortable(dst, src, stride) }
