package contour

import (
	"math"
	"testing"

	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/scene"
)

func TestABlurredPointFallsToHalfAtItsKnownRadius(t *testing.T) {
	f := NewField(scene.Rect{}.Grow(40), 1)
	f.AddLine(scene.Point{}, scene.Point{}, 7)
	f.Blur(10)
	if want := 7 / (2 * math.Pi * 100); math.Abs(f.Peak()/want-1) > 0.01 {
		t.Errorf("the peak is %v, want %v", f.Peak(), want)
	}
	rings := f.Rings(f.Peak() / 2)
	if len(rings) != 1 {
		t.Fatalf("%d rings", len(rings))
	}
	for _, p := range rings[0] {
		if want := 10 * math.Sqrt(2*math.Ln2); math.Abs(p.Len()-want) > 0.05 {
			t.Fatalf("%v is not %v from the point", p, want)
		}
	}
}

func TestHolesRunTheOtherWay(t *testing.T) {
	f := NewField(scene.Rect{}.Grow(60), 2)
	for k := range 40 {
		f.AddLine(scene.Polar(40, float64(k)*math.Pi/20), scene.Polar(40, float64(k+1)*math.Pi/20), 1)
	}
	f.Blur(5)
	rings := f.Rings(f.Peak() / 2)
	if len(rings) != 2 || curve.Area(rings[0]) <= 0 || curve.Area(rings[1]) >= 0 {
		t.Errorf("a circle gives %d rings, want an outer one and a hole", len(rings))
	}
}

func TestOutlineKeepsItsDistanceAndEntersABay(t *testing.T) {
	u := []scene.Point{{}, {X: 300}, {X: 300, Y: 200}, {X: 290, Y: 10}, {X: 10, Y: 10}, {Y: 200}}
	for _, polygon := range [][]scene.Point{u, u[:2], u[:1]} {
		ring := Outline(polygon, 12)
		inside := curve.Inside(Path([][]scene.Point{ring}, 0.1))
		for _, corner := range polygon {
			for k := range 12 {
				if p := corner.Add(scene.Polar(11.5, float64(k))); !inside(p) {
					t.Errorf("%d corners: %v is outside", len(polygon), p)
				}
			}
		}
		if inside(scene.Point{X: 150, Y: 30}) || inside(scene.Point{X: -13}) {
			t.Errorf("%d corners: the outline is too wide", len(polygon))
		}
	}
}
