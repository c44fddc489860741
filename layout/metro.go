package layout

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/layout/internal/metro"
	"github.com/netfig/netfig/scene"
)

var _ = define("metro", Metro{}, "a metro map: level, upright and diagonal edges, from geographic positions")

// Metro redraws a network that has positions as a metro map (Stott et al.,
// 2011). It keeps the order of the edges around each station, and adds no
// crossing. A graph without the attributes x and y starts from [Stress].
type Metro struct {
	XY    []string  `param:"xy" default:"x,y" doc:"the node attributes with the positions to start from"`
	L     int       `param:"l" default:"2" min:"1" max:"1000" doc:"preferred edge length, in grid steps"`
	GR    float64   `param:"gr" min:"0" doc:"grid spacing, in the units of xy; 0 picks one that suits the edges"`
	W     []float64 `param:"w" default:"1,1,1,1,1" min:"0" doc:"weights of angular resolution, edge length, balanced length, line straightness and octilinearity"`
	BSize int       `param:"bsize" default:"5" min:"1" doc:"most grid steps that a station moves along either axis"`
	Line  string    `param:"line" doc:"edge attribute that names the lines, several with commas between; inferred if empty"`
}

// Place implements [Layout].
func (l Metro) Place(ctx context.Context, in Input) (*Result, error) {
	if len(l.W) != 5 {
		return nil, fault.Inf("w", "want 5 weights (angular resolution, edge length, balanced length, line straightness, octilinearity), got %d", len(l.W))
	}
	lines, err := l.tracks(ctx, in)
	if err != nil {
		return nil, err
	}
	start, warnings, err := l.start(ctx, in)
	if err != nil {
		return nil, err
	}
	g := in.hops()
	m, err := metro.Layout(ctx, g, start, metro.Options{
		Spacing: l.GR, Length: l.L, Reach: l.BSize, Lines: lines,
		Weights: metro.Weights{Angles: l.W[0], Length: l.W[1], Balance: l.W[2], Straightness: l.W[3], Octilinearity: l.W[4]},
	})
	if err != nil {
		return nil, err
	}
	if m.OffGrid > 0 {
		warnings = append(warnings, fmt.Sprintf(
			"%d of %d stations found no free grid point; try a smaller gr", m.OffGrid, g.N()))
	}
	if m.Oblique > 0 {
		warnings = append(warnings, fmt.Sprintf("%d of %d links are not level, upright or diagonal", m.Oblique, len(g.To)/2))
	}
	r := &Result{Pos: m.Pos, Warnings: warnings}
	trait.Of(r).Octilinear = true
	return r, nil
}

func (l Metro) start(ctx context.Context, in Input) (pos []scene.Point, warnings []string, err error) {
	has := func(attr string) bool {
		_, err := in.Attrs.Node(ctx, attr)
		return err == nil
	}
	if !slices.Equal(l.XY, []string{"x", "y"}) || slices.ContainsFunc(l.XY, has) {
		pos, err = in.points(ctx, "xy", l.XY, false)
		return pos, nil, err
	}
	r, err := run(ctx, Stress{}, in)
	if err != nil {
		return nil, nil, fmt.Errorf("the nodes have no x and y, and stress cannot place them: %w", err)
	}
	return r.Pos, append(r.Warnings, "the nodes have no x and y, so the map starts from the stress layout; name positions with xy"), nil
}

// tracks lists the lines that run along each edge.
func (l Metro) tracks(ctx context.Context, in Input) ([]metro.Track, error) {
	if l.Line == "" {
		return nil, nil
	}
	c, err := in.Attrs.Edge(ctx, l.Line)
	if err != nil {
		return nil, fault.In("line", err)
	}
	var tracks []metro.Track
	number := map[string]int32{}
	from, to := in.ends()
	for e := range from {
		for name := range strings.SplitSeq(c.At(e).String(), ",") {
			if name = strings.TrimSpace(name); name == "" {
				continue
			}
			if _, ok := number[name]; !ok {
				number[name] = int32(len(number))
			}
			tracks = append(tracks, metro.Track{From: from[e], To: to[e], Line: number[name]})
		}
	}
	return tracks, nil
}
