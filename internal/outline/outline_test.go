package outline

import (
	"fmt"
	"math"
	"testing"

	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/scene"
)

func roomFor(text scene.Size) Room {
	return Room{Tight: scene.Size{W: text.W + 8, H: text.H + 2}, Padded: scene.Size{W: text.W + 20, H: text.H + 13}}
}

func TestEveryShapeHoldsItsTextWithinItsSize(t *testing.T) {
	seen := map[string]string{}
	for _, name := range Names() {
		shape := Named(name)
		for _, text := range []scene.Size{{W: 7, H: 14}, {W: 60, H: 14}, {W: 400, H: 14}, {W: 90, H: 58}, {W: 20, H: 200}} {
			size := shape.Size(roomFor(text))
			f := shape.Draw(size)
			inside, bounds, want := curve.Inside(f.Body), f.Body.Bounds(), scene.Around(scene.Point{}, size)
			if bounds.Min.Dist(want.Min) > 0.5 || bounds.Max.Dist(want.Max) > 0.5 || !inside(scene.Point{}) {
				t.Errorf("%s of size %v has the bounds %v, or lacks its centre", name, size, bounds)
			}
			box := scene.Around(f.Text, text)
			rim := curve.NewWalk(polygon(box.Min.X, box.Min.Y, box.Max.X, box.Min.Y, box.Max.X, box.Max.Y, box.Min.X, box.Max.Y))
			points := []scene.Point{box.Min, box.Max, pt(box.Min.X, box.Max.Y), pt(box.Max.X, box.Min.Y)}
			for i := range 50 {
				points = append(points, rim.At(float64(i)/50))
			}
			for _, p := range points {
				if !shape.Textless && !inside(p) {
					t.Errorf("%s of size %v does not hold a text of %v at %v", name, size, text, p)
					break
				}
			}
		}
		key := fmt.Sprint(shape.Draw(shape.Size(roomFor(scene.Size{W: 60, H: 14}))))
		if other, alike := seen[key]; alike {
			t.Errorf("%s is drawn like %s", name, other)
		}
		seen[key] = name
	}
}

func TestAroundKeepsItsDistance(t *testing.T) {
	for _, name := range []string{"box", "rounded", "circle", "ellipse", "diamond", "octagon", "trapezium_down", "cylinder"} {
		shape := Named(name)
		body := shape.Draw(shape.Size(roomFor(scene.Size{W: 60, H: 14}))).Body
		inner, outer := cornersOf(body), Around(body, 4)
		ring := cornersOf(outer)
		for _, p := range inner {
			nearest := math.Inf(1)
			for i, q := range ring {
				nearest = min(nearest, curve.GapSquared(p, q, ring[(i+1)%len(ring)]))
			}
			if gap := math.Sqrt(nearest); !curve.Inside(outer)(p) || math.Abs(gap-4) > 1 {
				t.Errorf("%s: the outer outline passes %v at %.2f", name, p, gap)
				break
			}
		}
	}
}

func TestPartsShareTheAreaEqually(t *testing.T) {
	area := func(corners []scene.Point) (sum float64) {
		for i, p := range corners {
			sum += p.Cross(corners[(i+1)%len(corners)]) / 2
		}
		return math.Abs(sum)
	}
	for _, name := range []string{"box", "circle"} {
		body := Named(name).Draw(scene.Size{W: 60, H: 60}).Body
		for n := 2; n <= 5; n++ {
			for _, part := range Named(name).Parts(body, n) {
				if got, want := area(part.Flatten(0.1)), area(cornersOf(body))/float64(n); math.Abs(got/want-1) > 0.01 {
					t.Errorf("one of %d parts of a %s has the area %.0f, want %.0f", n, name, got, want)
				}
			}
		}
	}
}
