package arrowhead

import (
	"fmt"
	"math"
	"testing"

	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/scene"
)

func TestHeadsReachTheTipAndMeetTheLine(t *testing.T) {
	size, seen := Size{Length: 10, Line: 1, Stroke: 1}, map[string]string{}
	for _, head := range append(Names(), "crow+open_dot", "open_dot+crow", "tee+tee", "dot+dot+dot+dot") {
		if err := Check(head); err != nil {
			t.Fatal(err)
		}
		pieces, line := Draw(nil, scene.Polyline(scene.Point{X: -100}, scene.Point{}), head, size)
		bounds := pieces[0].Shape.Bounds()
		for _, p := range pieces {
			bounds = bounds.Union(p.Shape.Bounds())
		}
		if bounds.Max.X > 1e-3 || bounds.Max.X < -1.6 || math.Abs(bounds.Min.Y+bounds.Max.Y) > 1e-9 {
			t.Errorf("%s lies in %v, and so misses the tip or is lopsided", head, bounds)
		}
		if end := curve.End(line).X; end < bounds.Min.X-1e-3 || end > -5 || -end > Length(head, size)+1e-3 {
			t.Errorf("%s starts at %v, but the line ends at %v", head, bounds.Min.X, end)
		}
		if other, alike := seen[fmt.Sprint(pieces)]; alike {
			t.Errorf("%s is drawn like %s", head, other)
		}
		seen[fmt.Sprint(pieces)] = head
	}
}

func TestCheckRefusesWhatIsNoHead(t *testing.T) {
	for _, head := range []string{"", "dimond", "dot+", "dot+dot+dot+dot+dot"} {
		if Check(head) == nil {
			t.Errorf("%q is taken for a head", head)
		}
	}
}
