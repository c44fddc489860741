package route

import (
	"cmp"
	"context"
	"math"
	"slices"
	"sort"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

// Lengths in pixels.
const (
	trackPitch = 7 // between the level runs in a channel
	graze      = 3 // upright runs nearer than this look like one
)

// nudgeShare is the part of the gap between two edges that is given up to save a step.
const nudgeShare = 0.45

// jog is a level run of a segment. The segment comes down at from and goes on at to.
type jog struct {
	segment  int32
	from, to float64
	track    int // from the top of the channel
}

// routeOrthogonal draws each slanting segment as a level run on a track
// between its rows (Sander, "A fast heuristic for hierarchical Manhattan
// layout", 1996).
func (d router) routeOrthogonal(ctx context.Context) ([][]scene.Point, error) {
	for _, s := range d.Chains {
		d.nudgeDummies(s)
	}
	channels, tracks := make([][]jog, len(d.Rows)), make([]int, len(d.Rows))
	for r := range d.Rows {
		channels[r] = untangle(d.jogs(r))
		tracks[r] = layTracks(channels[r])
		if err := progress.Step(ctx, "routes", r, len(d.Rows)); err != nil {
			return nil, err
		}
	}
	d.stack(func(r int, least, margins float64) float64 {
		return max(least, margins+num.Mul(float64(tracks[r]), trackPitch))
	})
	bends := make([][]scene.Point, len(d.Segments))
	for r, jogs := range channels {
		for _, j := range jogs {
			above, below := &d.Rows[r], &d.Rows[r+1]
			middle := num.Half(above.Y[bottom] + above.Margin[bottom] + below.Y[top] - below.Margin[top])
			y := middle + num.Mul(float64(2*j.track+1-tracks[r]), trackPitch/2.0)
			bends[j.segment] = append(bends[j.segment], scene.Point{X: j.from, Y: y}, scene.Point{X: j.to, Y: y})
		}
	}
	d.placeLabels(d.PortX)
	lines := d.joinChains(func(s model.Chain, line []scene.Point) []scene.Point {
		return append(line, slices.Concat(bends[s.First:s.Limit]...)...)
	})
	for _, line := range lines {
		square(line)
	}
	return lines, nil
}

// nudgeDummies takes tiny steps out of a chain: an upright run of dummies may
// come a little nearer to its neighbours if that brings it in line.
func (d router) nudgeDummies(s model.Chain) {
	give := num.Mul(d.Gap(model.Dummy, model.Dummy), nudgeShare)
	for first := s.First; first+1 < s.Limit; {
		last := first + 1 // the run lies between the segments first and last
		for last+1 < s.Limit && math.Abs(d.Slant(last)) <= snap {
			last++
		}
		lo, hi := math.Inf(-1), math.Inf(1)
		for k := first; k < last; k++ {
			left, right := d.Leeway(d.Segments[k].Ends[bottom], model.AnyVertex)
			lo, hi = max(lo, left-give), min(hi, right+give)
		}
		move := -d.Slant(first)
		if math.Abs(d.Slant(last)) < math.Abs(move) {
			move = d.Slant(last)
		}
		if math.Abs(move) < model.PortPitch && lo <= move && move <= hi {
			for k := first; k < last; k++ {
				d.End(k, bottom).X += move
			}
		}
		first = last
	}
}

// square takes the last trace of slant out of the upright runs of a line.
func square(line []scene.Point) {
	for i := 1; i < len(line); i++ {
		if line[i].Y != line[i-1].Y {
			line[i].X = line[i-1].X
		}
	}
}

// jogs lists the slanting segments below row r, in an order from the top down
// in which those that go the same way cross only if they must.
func (d router) jogs(r int) []jog {
	var left, right []jog
	for _, s := range d.Channel(r, bottom) {
		j := jog{segment: s, from: d.PortX(s, top), to: d.PortX(s, bottom)}
		if j.to < j.from-2*snap {
			left = append(left, j)
		} else if j.to > j.from+2*snap {
			right = append(right, j)
		}
	}
	slices.Reverse(right)
	return append(left, right...)
}

// untangle reorders jogs so that one which comes down where another goes on is
// above it, or else their upright runs would overlap. Where that is circular,
// a jog is cut in two, with a step between them.
func untangle(jogs []jog) []jog {
	byFrom := make([]int, len(jogs))
	taken := make([]float64, 0, 2*len(jogs))
	for i, j := range jogs {
		byFrom[i], taken = i, append(taken, j.from, j.to)
	}
	slices.SortStableFunc(byFrom, func(a, b int) int { return cmp.Compare(jogs[a].from, jogs[b].from) })
	slices.Sort(taken)
	const waiting, open, done = 0, 1, 2
	state := make([]uint8, len(jogs))
	var sorted, steps []jog
	var stack []int
	for first := range jogs {
		for stack = append(stack, first); len(stack) > 0; {
			i := stack[len(stack)-1]
			if state[i] == done {
				stack = stack[:len(stack)-1]
				continue
			}
			state[i] = open
			above := blocker(jogs, byFrom, i, func(k int) bool { return state[k] != done })
			if above >= 0 && state[above] == waiting {
				stack = append(stack, above)
				continue
			}
			j := jogs[i]
			if above >= 0 {
				j.to, taken = freeSpot(taken, j)
				steps = append(steps, jog{segment: j.segment, from: j.to, to: jogs[i].to})
			}
			state[i], sorted = done, append(sorted, j)
		}
	}
	return append(sorted, steps...)
}

// blocker returns another jog that comes down where jog i goes on and that
// counts, or -1. Where ports are denser than graze, it looks only at the nearest.
func blocker(jogs []jog, byFrom []int, i int, counts func(int) bool) int {
	at := sort.Search(len(byFrom), func(k int) bool { return jogs[byFrom[k]].from >= jogs[i].to })
	for _, k := range byFrom[max(0, at-1):min(len(byFrom), at+1)] {
		if k != i && math.Abs(jogs[k].from-jogs[i].to) < graze && counts(k) {
			return k
		}
	}
	return -1
}

// freeSpot takes an x for a step in j: the middle of the widest of the first
// few gaps between upright runs, going back from its end.
func freeSpot(taken []float64, j jog) (float64, []float64) {
	lo, _ := slices.BinarySearch(taken, min(j.from, j.to))
	hi, _ := slices.BinarySearch(taken, max(j.from, j.to))
	const few = 8
	if j.from < j.to {
		lo = max(lo, hi-few)
	} else {
		hi = min(hi, lo+few)
	}
	best := lo
	for k := lo; k < hi; k++ {
		if taken[k+1]-taken[k] > taken[best+1]-taken[best] {
			best = k
		}
	}
	x := num.Half(taken[best] + taken[best+1])
	return x, slices.Insert(taken, best+1, x)
}

// layTracks puts each jog on the highest track below all earlier jogs that it
// overlaps, and returns the number of tracks.
func layTracks(jogs []jog) (count int) {
	// The skyline gives the first free track from each x up to the next.
	type level struct {
		x    float64
		free int
	}
	skyline := []level{{math.Inf(-1), 0}}
	for i, j := range jogs {
		lo, hi := min(j.from, j.to)-graze, max(j.from, j.to)+graze
		first := sort.Search(len(skyline), func(k int) bool { return skyline[k].x > lo })
		limit, track := first, skyline[first-1].free
		for ; limit < len(skyline) && skyline[limit].x < hi; limit++ {
			track = max(track, skyline[limit].free)
		}
		skyline = slices.Replace(skyline, first, limit, level{lo, track + 1}, level{hi, skyline[limit-1].free})
		jogs[i].track, count = track, max(count, track+1)
	}
	return count
}
