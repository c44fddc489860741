package curve

import (
	"slices"
	"testing"

	"github.com/netfig/netfig/scene"
)

func TestClipKeepsWhatIsWithin(t *testing.T) {
	triangle := []scene.Point{{}, {X: 4}, {Y: 4}}
	for _, c := range []struct {
		frame   scene.Rect
		area    float64
		corners int
	}{
		{scene.Rect{}.Grow(5), 8, 3},
		{scene.Rect{}.Grow(3), 7, 5},
		{scene.Rect{}.Grow(2), 4, 4}, // a corner on the border is not doubled
		{scene.Rect{Min: scene.Point{X: 3, Y: 3}, Max: scene.Point{X: 5, Y: 5}}, 0, 0},
	} {
		part := Clip(triangle, HalfPlanes(c.frame)...)
		if Area(part) != c.area || len(part) != c.corners {
			t.Errorf("within %v: %v, of area %v; want %d corners and %v", c.frame, part, Area(part), c.corners, c.area)
		}
	}
}

func TestSimplifyKeepsTheCornersThatShow(t *testing.T) {
	line := []scene.Point{{}, {X: 1, Y: 0.05}, {X: 2}, {X: 2, Y: 1}, {X: 2, Y: 2}}
	if got, want := Simplify(line, 0.1), []scene.Point{{}, {X: 2}, {X: 2, Y: 2}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
