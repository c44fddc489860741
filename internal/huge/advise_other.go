//go:build !linux

package huge

func available() bool { return false }

func advise([]byte) {}
