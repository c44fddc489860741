//go:build !amd64 || purego

package stress

func vectorKernels(int) []kernels { return nil }
