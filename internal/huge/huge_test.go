package huge

import (
	"slices"
	"testing"
	"unsafe"
)

func TestMakeGivesZerosOnAPageBoundary(t *testing.T) {
	for _, n := range []int{0, 5, worthwhile / 4, page/4 + 1} {
		table := Make[float32](n)
		if len(table) != n || cap(table) != n || slices.ContainsFunc(table, func(x float32) bool { return x != 0 }) {
			t.Errorf("%d cells: got %d of %d, or some that are not zero", n, len(table), cap(table))
		}
		if 4*n >= worthwhile && available() && uintptr(unsafe.Pointer(&table[0]))%page != 0 {
			t.Errorf("%d cells start at %p", n, table)
		}
	}
}
