package heap

import "testing"

func TestValuesLeaveInTheOrderOfTheirKeys(t *testing.T) {
	const n, stride = 101, 37
	var h Min[int]
	for i := range n {
		h.Push(float64(i*stride%n), i*stride%n)
	}
	for want := range n {
		if key, value := h.Pop(); value != want || key != float64(want) {
			t.Fatalf("got %d with the key %v, want %d", value, key, want)
		}
	}
	if len(h) != 0 {
		t.Errorf("%d entries are left", len(h))
	}
}
