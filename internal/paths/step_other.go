//go:build !amd64 || purego

package paths

func floodReach() float64 { return portableReach }

func (f *Flood) step(plane []sourceSet) bool { return f.portableStep(plane) }
