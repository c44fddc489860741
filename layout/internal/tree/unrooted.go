package tree

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/scene"
)

// EqualAngle draws one tree so that each subtree has a wedge in proportion to its
// leaves (Felsenstein, "Inferring Phylogenies", 2004). The lengths are those of the
// branches to each node. No branches cross.
func EqualAngle(f *Forest, length []float64) []scene.Point {
	pos, leaves, start := make([]scene.Point, f.N()), f.leaves(), make([]int, f.N())
	perLeaf := 2 * math.Pi / float64(leaves[f.Order[0]])
	for _, v := range f.Order {
		at := start[v]
		for _, c := range f.Children(v) {
			pos[c] = pos[v].Add(scene.Polar(length[c], num.Mul(float64(at)+num.Half(float64(leaves[c])), perLeaf)))
			start[c], at = at, at+leaves[c]
		}
	}
	return pos
}

// Daylight turns the subtrees at each fork until the angles between them are equal.
// It turns them only where that leaves them in wedges apart, and so makes no crossing.
type Daylight struct {
	Tolerance float64 // the mean turn in radians below which it stops
	Share     float64 // of each turn that is made
	Rounds    int
}

// Each fork takes a look at the whole tree. A large one gets only so many looks at a
// node, in all, and spends them on at least fewestRounds over its largest forks.
const (
	mostLooks    = 4_000_000
	fewestRounds = 3
)

// Spread improves the drawing of one tree in place.
func (d Daylight) Spread(ctx context.Context, f *Forest, pos []scene.Point) error {
	leaves := f.leaves()
	var forks []int32
	for _, v := range f.Order {
		if len(f.Children(v)) > 1 {
			forks = append(forks, v)
		}
	}
	slices.SortStableFunc(forks, func(a, b int32) int { return cmp.Compare(leaves[b], leaves[a]) })
	forks = forks[:min(len(forks), mostLooks/fewestRounds/f.N())]
	if len(forks) == 0 {
		return nil
	}
	s := sight{Forest: f, pos: pos, angle: make([]float64, f.N()), branch: make([]int32, f.N())}
	rounds, crowded := min(d.Rounds, mostLooks/len(forks)/f.N()), crowdedLeaves*2*math.Pi/float64(leaves[f.Order[0]])
	for round := range rounds {
		var turned float64
		for _, v := range forks {
			if err := progress.Step(ctx, "daylight", round, rounds); err != nil {
				return err
			}
			turned += s.equalise(v, d.Share, crowded)
		}
		if turned < num.Mul(d.Tolerance, float64(len(forks))) {
			break
		}
	}
	return nil
}

// A fork that others stand around sees little daylight, and sharing that out would fold
// its branches onto each other. So no gap is narrowed to less than the equal angles of crowdedLeaves.
const crowdedLeaves = 4

// sight is a tree as seen from one of its nodes.
type sight struct {
	*Forest
	pos []scene.Point
	// angle is each node's direction. It runs on past a half turn, as its branch winds.
	angle  []float64
	branch []int32 // the index in wedges of each node's; None for the viewer
	wedges []wedge // of the viewer's children and then of its parent, if any
}

// wedge is the least and greatest angle in a branch.
type wedge struct{ from, to float64 }

// look sets the angles and wedges as seen from v.
func (s *sight) look(v int32) {
	const unseen = -2
	for u := range s.branch {
		s.branch[u] = unseen
	}
	s.branch[v], s.wedges = None, s.wedges[:0]
	see := func(u, from int32) {
		angle := s.pos[u].Sub(s.pos[v]).Angle()
		if from == v {
			s.branch[u], s.wedges = int32(len(s.wedges)), append(s.wedges, wedge{angle, angle})
		} else {
			angle += num.Mul(2*math.Pi, math.Round((s.angle[from]-angle)/(2*math.Pi)))
			s.branch[u] = s.branch[from]
		}
		w := &s.wedges[s.branch[u]]
		s.angle[u], w.from, w.to = angle, min(w.from, angle), max(w.to, angle)
	}
	for _, c := range s.Children(v) {
		see(c, v)
	}
	for u := v; s.Parent[u] != None; u = s.Parent[u] {
		see(s.Parent[u], u)
	}
	for _, u := range s.Order {
		if s.branch[u] == unseen {
			see(u, s.Parent[u])
		}
	}
}

// equalise shares out the daylight around v, and returns the greatest turn that this calls for.
// It makes a share of each, unless that narrows all gaps to less than crowded. The last branch stays.
func (s *sight) equalise(v int32, share, crowded float64) (most float64) {
	s.look(v)
	daylight := 2 * math.Pi
	for _, w := range s.wedges {
		daylight -= w.to - w.from
	}
	if daylight <= 0 {
		return 0
	}
	fixed := len(s.wedges) - 1
	turns := make([]float64, fixed)
	end, newEnd := s.wedges[fixed].to, s.wedges[fixed].to
	for k, w := range s.wedges[:fixed] {
		gap := math.Remainder(w.from-end-math.Pi, 2*math.Pi) + math.Pi // nearly a full turn for an overlap
		newEnd += daylight/float64(len(s.wedges)) + (w.to - w.from)
		end += gap + (w.to - w.from)
		turns[k] = newEnd - end
		if k > 0 {
			crowded = min(crowded, gap)
		}
	}
	if daylight/float64(len(s.wedges)) < crowded {
		return 0
	}
	if end > s.wedges[fixed].from+2*math.Pi {
		share = 1 // wedges that overlap are only safe once they are apart
	}
	rotations := make([]scene.Point, fixed)
	for k, turn := range turns {
		rotations[k], most = scene.Polar(1, num.Mul(turn, share)), max(most, math.Abs(math.Remainder(turn, 2*math.Pi)))
	}
	for u, k := range s.branch {
		if k != None && int(k) != fixed {
			s.pos[u] = s.pos[v].Add(s.pos[u].Sub(s.pos[v]).Turn(rotations[k]))
		}
	}
	return most
}
