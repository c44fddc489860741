package rank

import (
	"errors"
	"slices"
	"testing"

	"github.com/netfig/netfig/internal/rng"
	"github.com/netfig/netfig/layout/internal/layered/acyclic"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

type edge struct{ From, To int32 }

func layers(t *testing.T, pins []int64, edges []edge) []int64 {
	t.Helper()
	d := &model.Diagram{}
	d.Boxes, d.Pins = make([]scene.Size, len(pins)), pins
	for _, e := range edges {
		d.From, d.To = append(d.From, e.From), append(d.To, e.To)
	}
	if err := errors.Join(acyclic.BreakCycles(t.Context(), d), AssignLayers(t.Context(), d)); err != nil {
		t.Fatal(err)
	}
	return d.Layer
}

func TestLayers(t *testing.T) {
	const f = model.Free
	for _, c := range []struct {
		name       string
		edges      []edge
		pins, want []int64
	}{
		{"a source waits for its successor", []edge{{0, 1}, {1, 2}, {3, 2}}, []int64{f, f, f, f}, []int64{0, 1, 2, 1}},
		{"parallel edges pull harder", []edge{{0, 1}, {1, 2}, {2, 3}, {0, 4}, {4, 3}, {4, 3}}, []int64{f, f, f, f, f}, []int64{0, 1, 2, 3, 2}},
		{"a cycle starts at its entry", []edge{{3, 1}, {1, 2}, {2, 3}, {0, 2}}, []int64{f, f, f, f}, []int64{0, 3, 1, 2}},
		{"the first node starts its cycle", []edge{{0, 1}, {1, 2}, {2, 0}, {3, 1}}, []int64{f, f, f, f}, []int64{0, 1, 2, 0}},
		{"the first node stays first at any price", []edge{{0, 1}, {1, 2}, {1, 3}, {1, 4}, {1, 5}, {2, 0}, {3, 0}, {4, 0}, {5, 0}}, []int64{f, f, f, f, f, f}, []int64{0, 1, 2, 2, 2, 2}},
		{"a start stays on top", []edge{{0, 1}, {1, 2}, {1, 3}, {2, 0}, {3, 0}}, []int64{f, f, f, f}, []int64{0, 1, 2, 2}},
		{"the lighter way is reversed", []edge{{0, 1}, {1, 0}, {1, 0}}, []int64{f, f}, []int64{1, 0}},
		{"free nodes follow a pin", []edge{{0, 1}, {1, 2}}, []int64{f, 7, f}, []int64{6, 7, 8}},
		{"nothing comes before layer 0", []edge{{0, 1}}, []int64{f, 0}, []int64{0, 0}},
		{"a pin breaks a cycle", []edge{{0, 1}, {1, 2}, {2, 0}}, []int64{f, -2, f}, []int64{0, -2, -1}},
	} {
		if got := layers(t, c.pins, c.edges); !slices.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v", c.name, got, c.want)
		}
	}
}

func TestFewEdgesAreReversed(t *testing.T) {
	const n, forward, back = 60, 400, 12
	r := rng.New(1)
	name := r.Perm(n)
	var edges []edge
	for e := range forward + back {
		ends := r.Perm(n)
		u, v := name[min(ends[0], ends[1])], name[max(ends[0], ends[1])]
		if e >= forward {
			u, v = v, u
		}
		edges = append(edges, edge{u, v})
	}
	layer, reversed := layers(t, slices.Repeat([]int64{model.Free}, n), edges), 0
	for _, e := range edges {
		if layer[e.From] >= layer[e.To] {
			reversed++
		}
	}
	if reversed > back {
		t.Errorf("%d edges do not follow the flow; reversing %d would do", reversed, back)
	}
}
