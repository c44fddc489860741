package place

import (
	"math"
	"testing"

	"github.com/netfig/netfig/scene"
)

func TestALineCountsForThoseSkippedToo(t *testing.T) {
	frame, line := scene.Rect{Max: scene.Point{X: 200, Y: 100}}, scene.Line{From: scene.Point{X: 50, Y: 50}, To: scene.Point{X: 150, Y: 50}}
	o, err := newObstacles(t.Context(), Field{Frame: frame, Lines: []scene.Line{line}, Skipped: 2})
	if err != nil {
		t.Fatal(err)
	}
	if got := o.ink.under(frame); math.Abs(got-300) > 6 {
		t.Errorf("%v pixels of line, want three times 100", got)
	}
}
