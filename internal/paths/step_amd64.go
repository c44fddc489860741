//go:build !purego

package paths

import "golang.org/x/sys/cpu"

func floodReach() float64 {
	if !cpu.X86.HasAVX2 {
		return portableReach
	}
	return 2.5 * portableReach
}

func (f *Flood) step(plane []sourceSet) bool {
	if !cpu.X86.HasAVX2 {
		return f.portableStep(plane)
	}
	return stepAVX2(&f.reached[0], &f.next[0], &plane[0], f.g.Start[1:], &f.g.To[0])
}

//go:noescape
func stepAVX2(reached, next, plane *sourceSet, ends []int32, to *int32) (open bool)
