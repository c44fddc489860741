package layout_test

import (
	"context"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
)

// readyMade is a layout that gives one result.
type readyMade struct{ r layout.Result }

func (l readyMade) Place(context.Context, layout.Input) (*layout.Result, error) { return &l.r, nil }

func TestRotateAndMirrorMoveAllGeometry(t *testing.T) {
	p := scene.Point{X: 2, Y: 1}
	given := readyMade{layout.Result{
		Pos: []scene.Point{p, {}}, Flow: p, EdgeLabels: []scene.Point{p}, Routes: []scene.Path{scene.Polyline(p, scene.Point{})},
		Planes: []layout.Plane{{Corners: []scene.Point{p}}}, Axes: []layout.Axis{{Unit: p}}, Frames: []layout.Frame{{Nodes: []int{0}, Pos: []scene.Point{p}}},
		Sectors: []layout.Sector{{From: p.Angle() - 0.1, To: p.Angle() + 0.1}},
	}}
	for want, l := range map[scene.Point]layout.Adjust{
		{X: -1, Y: 2}: {Rotate: 90},
		{X: -2, Y: 1}: {Mirror: "vertical"},
		{X: 2, Y: -1}: {Mirror: "horizontal"},
		{X: 1, Y: 2}:  {Rotate: 90, Mirror: "vertical"},
	} {
		l.Layout = given
		r := resultOf(t, l, sample.Parse("a-b"))
		middle := scene.Polar(p.Len(), r.Sectors[0].From+0.1)
		for i, got := range []scene.Point{r.Pos[0], r.Flow, r.EdgeLabels[0], r.Routes[0][0].To, r.Planes[0].Corners[0], r.Axes[0].Unit, r.Frames[0].Pos[0], middle} {
			if got.Dist(want) > 1e-9 {
				t.Errorf("rotate %g, mirror %q: point %d is %v, want %v", l.Rotate, l.Mirror, i, got, want)
			}
		}
	}
}

func TestATurnedDiagramStaysClean(t *testing.T) {
	g, sizes := randomTree(3, 40), layout.Sizes{Nodes: randomSizes(1, 40, scene.Size{W: 200, H: 40})}
	for _, degrees := range []float64{30, 90, 180, -100} {
		l := layout.Adjust{Layout: layout.DiagramTree{}, Rotate: degrees}
		if fault := diagramFault(g, resultWithSizes(t, l, g, sizes), sizes); fault != "" {
			t.Errorf("at %g degrees: %s", degrees, fault)
		}
	}
}

func TestSeparateFitsThePanelAndLeavesItsGap(t *testing.T) {
	g := sample.Tree(300, 4)
	r := resultOf(t, layout.Adjust{Layout: layout.Circle{}, Separate: true, SeparateGap: new(2.0)}, g)
	overlaps := overlappingPairs(boxesAt(r.Pos, slices.Repeat([]scene.Size{{W: 12, H: 12}}, 300)))
	if size := scene.Bounds(r.Pos...).Size(); !r.Pixels || overlaps > 0 || math.Abs(size.H-600) > 40 || math.Abs(size.W-600) > 40 {
		t.Errorf("%d overlaps in a drawing of %v", overlaps, size)
	}
	wantRefusal(t, layout.Adjust{Layout: layout.Circle{}, SeparateGap: new(2.0)}, g, "needs separate")
}

func TestSeparateKeepsTheResultTrue(t *testing.T) {
	// Nine nodes near (1, 0), in the corner of a plane and a narrow sector, and one far off.
	guided := func(spread float64) readyMade {
		pos := []scene.Point{{X: -1}}
		for i := range 9 {
			pos = append(pos, scene.Point{X: 1 - spread*float64(i)})
		}
		return readyMade{layout.Result{
			Pos: pos, Routes: []scene.Path{scene.Polyline(pos[0], scene.Point{Y: 0.5}, pos[9])},
			Rings:   layout.Rings{At: []layout.Ring{{Radius: 1}}},
			Sectors: []layout.Sector{{From: -0.001, To: 0.001}},
			Planes:  []layout.Plane{{Corners: []scene.Point{{X: 1}, {Y: 0.1}, {Y: -0.1}}}},
			Axes:    []layout.Axis{{Unit: scene.Point{X: 1}}},
			Frames:  []layout.Frame{{Nodes: []int{1, 2}, Pos: []scene.Point{{}, {}}}},
		}}
	}
	g := sample.Parse("a b c d e f g h i a-j")
	r := resultOf(t, layout.Adjust{Layout: guided(0.1), Separate: true}, g)
	if x := r.Pos[1].X; r.Warnings != nil || x != 295 || r.Rings.At[0].Radius != x || r.Axes[0].Unit.X != x || r.Planes[0].Corners[0].X != x {
		t.Errorf("with room for all: %+v", r)
	}
	r = resultOf(t, layout.Adjust{Layout: guided(0), Separate: true}, g)
	if r.Rings.At != nil || r.Axes != nil || r.Sectors != nil || r.Planes != nil || strings.Count(strings.Join(r.Warnings, ""), "left out") != 4 {
		t.Errorf("with nodes pushed off their guides: %+v", r)
	}
	if r.Routes[0][2].To.Dist(r.Pos[9]) > 1e-9 || leastGap(r.Frames[0].Pos) < 14-1e-6 {
		t.Errorf("the route ends at %v for a node at %v; the frame is %v", r.Routes[0][2].To, r.Pos[9], r.Frames[0].Pos)
	}
}

func TestSeparateProjectsFirst(t *testing.T) {
	behind := readyMade{layout.Result{Pos: make([]scene.Point, 2), Z: []float64{0, 1}}}
	if r := resultOf(t, layout.Adjust{Layout: behind, Separate: true}, sample.Parse("a b")); r.Z != nil || r.Depth == nil || leastGap(r.Pos) < 10 {
		t.Errorf("got %+v", r)
	}
}
