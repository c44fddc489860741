package paths

import (
	"slices"
	"testing"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/rng"
)

func TestVectorStepEqualsItsTwin(t *testing.T) {
	f, r := NewFlood(adj.Undirected(6, []int32{0, 0, 0, 1, 3, 4}, []int32{1, 2, 3, 2, 4, 5}, nil), FloodWidth), rng.New(1)
	for range f.g.N() {
		f.reached = append(f.reached, sourceSet{r.Uint64(), r.Uint64() >> 40, ^(1 << r.IntN(64)), 1 << r.IntN(64)})
	}
	outputs := func(step func([]sourceSet) bool) ([]sourceSet, bool) {
		plane := slices.Clone(f.reached)
		slices.Reverse(plane)
		f.next = make([]sourceSet, len(plane))
		open := step(plane)
		return append(plane, f.next...), open
	}
	got, gotOpen := outputs(f.step)
	if want, wantOpen := outputs(f.portableStep); gotOpen != wantOpen || !slices.Equal(got, want) {
		t.Error("the sets differ")
	}
}
