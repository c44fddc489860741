// Package index makes and follows lists of positions in a slice.
package index

import (
	"slices"
)

// UpTo lists 0 to n-1.
func UpTo[I int | int32](n int) []I {
	all := make([]I, n)
	for i := range all {
		all[i] = I(i)
	}
	return all
}

// Pick lists the values at some positions.
func Pick[T any, I int | int32](values []T, positions []I) []T {
	picked := make([]T, len(positions))
	for k, i := range positions {
		picked[k] = values[i]
	}
	return picked
}

// Kept returns the items for which keep holds, as a new list.
func Kept(items []int, keep func(int) bool) []int {
	return slices.DeleteFunc(slices.Clone(items), func(i int) bool { return !keep(i) })
}
