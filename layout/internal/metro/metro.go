// Package metro redraws a network as a metro map (Stott, Rodgers,
// Martínez-Ovando and Walker, "Automatic metro map layout using multicriteria
// optimization", 2011).
//
// Stations move, alone or in clusters, to points of a grid that lower a weighted
// sum of five criteria. The map starts as the given drawing, off the grid, and
// no move may break a rule, so the rules hold wherever the search ends.
//
// Hill climbing alone leaves kinks that no single move can mend. So the search
// anneals before it climbs, and one more kind of move redraws the track on all
// sides of a station.
//
// Lengths are in grid steps, a diagonal one counting as 1, and angles in eighths
// of a turn.
package metro

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/par"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/scene"
)

// Options are the parameters of a map.
type Options struct {
	Spacing float64 // of the grid, in the units of the start; 0 to suit it
	Length  int     // preferred length of an edge, in grid steps
	Reach   int     // most grid steps that a station may move along either axis
	Weights Weights
	Lines   []Track // the edges whose lines are known; those of the rest are inferred
}

// Weights say how much each criterion counts.
type Weights struct {
	Angles, Length, Balance, Straightness, Octilinearity float64
}

// Track says that a line, numbered from 0, runs between two neighbours.
type Track struct{ From, To, Line int32 }

// Map is a finished drawing.
type Map struct {
	Pos     []scene.Point // in the units of the start
	OffGrid int           // stations that found no free grid point
	Oblique int           // edges that are not octilinear
}

// Layout draws g as a metro map that resembles start.
func Layout(ctx context.Context, g *adj.Graph, start []scene.Point, o Options) (Map, error) {
	if g.N() == 0 {
		return Map{}, nil
	}
	grid, err := fitGrid(g, start, o)
	if err != nil {
		return Map{}, err
	}
	searches := make([]*search, 1, 2)
	if g.N() <= mostSearchedTwice {
		searches = searches[:2]
	}
	err = par.Do(ctx, len(searches), func(i int) error {
		p := newPlan(g, grid.steps(start), o)
		if err := ctx.Err(); err != nil {
			return err
		}
		searches[i] = newSearch(p, uint64(i))
		if i > 0 {
			return searches[i].run(progress.With(ctx, nil))
		}
		return searches[i].run(ctx)
	})
	if err != nil {
		return Map{}, err
	}
	best := slices.MinFunc(searches, func(a, b *search) int { return cmp.Compare(a.total(), b.total()) })
	return best.result(grid), nil
}

// mostSearchedTwice is the size up to which a map is the better of two. In a
// larger one, good and bad luck even out.
const mostSearchedTwice = 500

func (s *search) run(ctx context.Context) error {
	for _, step := range []func(context.Context) error{s.snap, s.shape, s.mend, s.climb} {
		if err := step(ctx); err != nil {
			return err
		}
	}
	return nil
}

func (p *plan) result(grid grid) Map {
	m := Map{Pos: make([]scene.Point, len(p.pos))}
	for v, at := range p.pos {
		if m.Pos[v] = grid.origin.Add(at.Scale(grid.spacing)); !onGrid(at) {
			m.OffGrid++
		}
	}
	for _, e := range p.edges {
		if e.u != e.v && !octilinear(p.pos[e.v].Sub(p.pos[e.u])) {
			m.Oblique++
		}
	}
	return m
}

// grid has its points at the multiples of spacing; origin is one near the map.
type grid struct {
	origin  scene.Point
	spacing float64
}

// widest is the most grid steps across a map for which cross products are exact.
const widest = 1 << 24

func fitGrid(g *adj.Graph, start []scene.Point, o Options) (grid, error) {
	box := scene.Bounds(start...)
	extent := steps(box.Max.Sub(box.Min))
	// Far from zero, a float64 cannot tell the points of too fine a grid apart.
	finest := max(extent/widest, max(steps(box.Min), steps(box.Max))*0x1p-40)
	spacing := o.Spacing
	switch {
	case finest > 1e290:
		return grid{}, fmt.Errorf("xy: coordinates from %v to %v are too large", box.Min, box.Max)
	case spacing == 0:
		spacing = max(finest, shortEdge(g, start, extent)/float64(o.Length))
	case spacing < finest:
		return grid{}, fmt.Errorf("gr: %v is too fine for these coordinates; use at least %.2g, or leave it out", spacing, 2*finest)
	}
	origin := rounded(scene.Point{X: box.Min.X / spacing, Y: box.Min.Y / spacing})
	return grid{origin.Scale(spacing), spacing}, nil
}

// shortEdge is the length that a third of the edges fall short of: stations
// crowd in a centre, and it is there that the grid must have room.
func shortEdge(g *adj.Graph, start []scene.Point, extent float64) float64 {
	var lengths []float64
	for u, at := range start {
		for _, v := range g.Neighbours(u) {
			if l := steps(start[v].Sub(at)); l > 0 && int(v) > u {
				lengths = append(lengths, l)
			}
		}
	}
	if extent == 0 {
		return 1
	}
	even := extent / math.Sqrt(float64(len(start))) // were the stations spread evenly
	if len(lengths) == 0 {
		return even
	}
	slices.Sort(lengths)
	return min(even, lengths[len(lengths)/3])
}

func (g grid) steps(points []scene.Point) []scene.Point {
	out := make([]scene.Point, len(points))
	for v, p := range points {
		d := p.Sub(g.origin)
		out[v] = scene.Point{X: d.X / g.spacing, Y: d.Y / g.spacing}
	}
	return out
}
