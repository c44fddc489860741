package route

import (
	"context"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

// Lengths in pixels.
const (
	// stepReach is the longest stretch of a line that is taken for a stair step.
	stepReach = 170
	// slightJog is the widest step that is taken out however long the runs on either side of it.
	slightJog = 16
	// longRun is the length from which an upright run is otherwise kept as it is.
	longRun       = 70
	boxAir        = 5                              // between a shortcut and a box
	otherLabelAir = model.LabelGap + plainlyNearer // between it and the label of another edge
	strokeAir     = 4.5                            // between it and another edge
	outlineAir    = 8                              // between it and a group's outline, of which it would seem a part
)

// The flattest that a shortcut may meet a box, across over along. A curve can turn
// towards its box unnoticed, where a polyline would need a corner.
const curvedEndSlope, polylineEndSlope = 1.3, 4

// smoother takes corners out of the edges' lines. Pulling them taut leaves steps,
// where a line has to pass a label's place or a row's margin that nothing fills.
type smoother struct {
	solids
	*surroundings
	out    *model.Drawing
	shared []bool        // whether each edge shares a port
	rooms  []*scene.Rect // of each edge's label
}

// smooth replaces stretches of the lines by their chords, where those meet nothing
// new and the edge's label finds a place beside them. With straight routing a chord
// may be of any length, and may cross other edges.
func (s *smoother) smooth(ctx context.Context, lines [][]scene.Point) error {
	turns := make([]bool, len(lines))
	for i := range s.Vertices {
		if v := &s.Vertices[i]; v.Kind == model.Turn {
			turns[v.Edge] = true
		}
	}
	const rounds = 2 // one edge may make way for another
	for range rounds {
		for e := range lines {
			if err := ctx.Err(); err != nil {
				return err
			}
			if !turns[e] && !s.Edge(int32(e)).Hidden {
				lines[e] = s.smoothLine(int32(e), lines[e])
			}
		}
	}
	return nil
}

func (s *smoother) smoothLine(e int32, line []scene.Point) []scene.Point {
	// The hooks of ports stay, as do the shafts of shared arrowheads and of those on cells and groups.
	var kept [2]int
	for end := range kept {
		kept[end] = len(s.Port(e, end).Hook)
		held := kept[end] > 0 || end == model.To && s.shared[e] || s.Edge(e).Ends[end].Squared()
		if held && s.Routing != model.Straight {
			kept[end]++
		}
	}
	for i := kept[model.From]; i+2 < len(line)-kept[model.To]; i++ {
		for j := s.furthest(line[:len(line)-kept[model.To]], i); j > i+1; j-- {
			if !s.admits(e, line, i, j) {
				continue
			}
			if shorter := slices.Concat(line[:i+1], line[j:]); s.adopt(e, shorter) {
				line = shorter
				break
			}
		}
	}
	return line
}

// furthest is the last corner that a chord from corner i may go to.
func (s *smoother) furthest(line []scene.Point, i int) int {
	const mostSkipped = 32
	j := i
	for ; j+1 < len(line) && j-i < mostSkipped; j++ {
		step := line[j+1].Sub(line[j])
		upright := math.Abs(step.X) <= snap && math.Abs(step.Y) > longRun
		jog := math.Abs(line[j+1].X-line[i].X) <= slightJog
		if s.Routing != model.Straight && !jog && (upright || math.Abs(line[j+1].Y-line[i].Y) > stepReach) {
			break
		}
	}
	return j
}

// admits reports whether edge e may run straight from corner i of its line to corner j.
func (s *smoother) admits(e int32, line []scene.Point, i, j int) bool {
	a, b, straight := line[i], line[j], s.Routing == model.Straight
	endSlope := curvedEndSlope
	if s.Routing == model.Polyline {
		endSlope = polylineEndSlope
	}
	if chord := b.Sub(a); !straight && (i == 0 || j == len(line)-1) && math.Abs(chord.X) > num.Mul(endSlope, math.Abs(chord.Y)) {
		return false
	}
	if !s.clear(e, a, b) {
		return false
	}
	stretch, near := line[i:j+1], scene.Bounds(a, b).Grow(otherLabelAir)
	first, limit := s.bands(near)
	for band := first; band < limit; band++ {
		if s.nears(e, stretch, s.boxes[band], boxAir) || s.nears(e, stretch, s.labels[band], otherLabelAir) {
			return false
		}
		for _, l := range s.lines[band] {
			if l.edge == e || !scene.Bounds(l.from, l.to).Grow(snap).Overlaps(near) {
				continue
			}
			if !straight && s.crowds(stretch, l) || straight && l.edge != noEdge && hides(a, b, l) {
				return false
			}
		}
	}
	return true
}

// nears reports whether the chord of a stretch of edge e would come nearer than air
// to a box, and nearer than the stretch is. The edge's own label does not count.
func (s *smoother) nears(e int32, stretch []scene.Point, boxes []*scene.Rect, air float64) bool {
	a, b := stretch[0], stretch[len(stretch)-1]
	near := scene.Bounds(a, b).Grow(air)
	for _, box := range boxes {
		if box == s.rooms[e] || *box == (scene.Rect{}) || !box.Overlaps(near) {
			continue
		}
		inner := box.Grow(-snap) // an edge may start on it
		now, before := distanceTo(inner, a, b), air
		for k := 1; k < len(stretch) && now < air; k++ {
			before = min(before, distanceTo(inner, stretch[k-1], stretch[k]))
		}
		if now == 0 || now < before-snap {
			return true
		}
	}
	return false
}

// crowds reports whether the chord of a stretch would come too near to a stroke of
// a line that the stretch kept away from.
func (s *smoother) crowds(stretch []scene.Point, l stroke) bool {
	now := strokeDistance(stretch[0], stretch[len(stretch)-1], l.from, l.to)
	if now >= l.air() {
		return false
	}
	other := []scene.Point{l.from, l.to}
	if l.edge != noEdge {
		other = s.ways[l.edge]
	}
	for k := 1; k < len(stretch); k++ {
		for m := 1; m < len(other); m++ {
			if strokeDistance(stretch[k-1], stretch[k], other[m-1], other[m]) <= now+model.Tiny {
				return now == 0 && l.edge != noEdge && crossings(stretch, other) < crossings([]scene.Point{stretch[0], stretch[len(stretch)-1]}, other)
			}
		}
	}
	return true
}

// hides reports whether the line from a to b would lie along a stroke.
func hides(a, b scene.Point, l stroke) bool {
	return distanceToLine(l.from, a, b) < 1 && distanceToLine(l.to, a, b) < 1 && l.from.Dist(l.to) > model.ArrowRoom
}

// adopt gives edge e a new line, unless its label would be the worse for it.
func (s *smoother) adopt(e int32, line []scene.Point) bool {
	old, size := s.ways[e], s.Labels[e]
	if size == (scene.Size{}) {
		s.replaceLine(e, line)
		return true
	}
	room := *s.rooms[e]
	*s.rooms[e] = scene.Rect{}
	flaws := s.from(room, e).flaws()
	s.replaceLine(e, line)
	at, nowFlaws := s.besideEdge(e, room.Center(), size)
	if nowFlaws > min(flaws, straddleCost) || s.cutOff(e, at) {
		s.replaceLine(e, old)
		*s.rooms[e] = room
		return false
	}
	s.out.Labels[e], s.rooms[e] = at, s.addLabel(scene.Around(at, size))
	return true
}

// cutOff reports whether a point is within a group on whose outline edge e ends.
func (s *smoother) cutOff(e int32, p scene.Point) bool {
	return slices.ContainsFunc(s.Edge(e).Ends[:], func(end model.EndRule) bool {
		return end.Group != model.Root && s.Frames[end.Group].Rect.Contains(p)
	})
}
