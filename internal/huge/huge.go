// Package huge allocates large tables on huge pages.
//
// The first touch of each 4 KB page is a fault, and for a table that is filled
// once the faults can cost as much as the filling. Many Linux systems give 2 MB
// pages only to memory that asks for them, which Go's heap does not.
package huge

import "unsafe"

const (
	page = 2 << 20
	// Clearing a huge page takes about as long as the faults of so many bytes.
	worthwhile = 512 << 10
)

// Make is make([]T, n) for a table that will be touched nearly everywhere.
func Make[T ~uint8 | ~uint16 | ~int32 | ~float32 | ~float64](n int) []T {
	size := int(unsafe.Sizeof(T(0)))
	if n < worthwhile/size || !available() {
		return make([]T, n)
	}
	perPage := page / size
	cells := (n + perPage - 1) / perPage * perPage
	room := make([]T, cells+perPage)
	room = room[int(-uintptr(unsafe.Pointer(&room[0]))%page)/size:][:cells]
	advise(unsafe.Slice((*byte)(unsafe.Pointer(&room[0])), cells*size))
	return room[:n:n]
}
