package pack

import (
	"fmt"
	"slices"
	"testing"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/rng"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/scene"
)

// lattices draws a component for each number of columns and rows, with edges of one length.
func lattices(edge float64, shapes ...[2]int) (parts []adj.Part, drawings [][]scene.Point) {
	for i, s := range shapes {
		var points []scene.Point
		for v := range s[0] * s[1] {
			points = append(points, scene.Point{X: float64(v%s[0] + i%7), Y: float64(v / s[0])}.Scale(edge))
		}
		parts, drawings = append(parts, adj.Part{Graph: sample.Adj(sample.Grid(s[0], s[1]))}), append(drawings, points)
	}
	return parts, drawings
}

func smallShapes(n, most int) (shapes [][2]int) {
	r := rng.New(1)
	for range n {
		shapes = append(shapes, [2]int{1 + r.IntN(most), 1 + r.IntN(most)})
	}
	return shapes
}

func packed(parts []adj.Part, drawings [][]scene.Point, aspect, width float64) (boxes []scene.Rect) {
	for i, shift := range Components(parts, drawings, aspect, width) {
		boxes = append(boxes, scene.Bounds(drawings[i]...).Move(shift))
	}
	return boxes
}

func TestComponentsKeepAnEdgeApartAndFillTheShape(t *testing.T) {
	for name, shapes := range map[string][][2]int{
		"a giant":      append(smallShapes(400, 4), [2]int{30, 25}),
		"a flat giant": append(smallShapes(200, 5), [2]int{28, 1}),
		"equals":       slices.Repeat([][2]int{{4, 4}}, 18),
		"isolates":     slices.Repeat([][2]int{{1, 1}}, 200),
	} {
		for _, c := range []struct{ edge, aspect float64 }{{1, 2}, {1e-6, 0.5}, {1e6, 2}} {
			parts, drawings := lattices(c.edge, shapes...)
			gap := c.edge
			switch name {
			case "isolates":
				gap = 1
			case "a giant":
				gap *= 0.4
			}
			boxes := packed(parts, drawings, c.aspect, 0)
			all, area := boxes[0], 0.0
			for i, box := range boxes {
				size := box.Grow(gap / 2).Size()
				all, area = all.Union(box.Grow(gap/2)), area+size.W*size.H
				if slices.ContainsFunc(boxes[:i], box.Grow(0.999*gap).Overlaps) {
					t.Fatalf("%s, %+v: component %d is too near another", name, c, i)
				}
			}
			width := max(all.Size().W, all.Size().H*c.aspect)
			if filled := area / (width * width / c.aspect); filled < 0.7 {
				t.Errorf("%s, %+v: %.2f of the shape is filled", name, c, filled)
			}
		}
	}
}

func TestIsolatesLeaveAGiantMostOfTheRoom(t *testing.T) {
	parts, drawings := lattices(1, append(slices.Repeat([][2]int{{1, 1}}, 400), [2]int{20, 20})...)
	boxes := packed(parts, drawings, 4.0/3, 0)
	giant, all := boxes[400].Size(), around(boxes).Size()
	if share := giant.W * giant.H / (all.W * all.H); share < 0.7 {
		t.Errorf("the giant has %.2f of the drawing", share)
	}
}

func TestComponentsInRowsStartWithTheLargest(t *testing.T) {
	parts, drawings := lattices(1, [2]int{1, 1}, [2]int{3, 2}, [2]int{4, 4}, [2]int{2, 2})
	want := "[{{2 -4} {2 -4}} {{4 -1} {6 0}} {{0 -3} {3 0}} {{0 -5} {1 -4}}]"
	if got := fmt.Sprint(packed(parts, drawings, 1, 6)); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func BenchmarkComponents(b *testing.B) {
	for _, n := range []int{2_000, 20_000} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			parts, drawings := lattices(1, smallShapes(n, 2)...)
			for b.Loop() {
				Components(parts, drawings, 4.0/3, 0)
			}
		})
	}
}
