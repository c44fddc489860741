package layout

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/ticks"
	"github.com/netfig/netfig/layout/internal/multilevel"
	"github.com/netfig/netfig/layout/internal/stress"
	"github.com/netfig/netfig/scene"
)

var _ = define("multilevel", Multilevel{}, "each level of a network on a plane of its own, seen from above")

// Multilevel stacks the levels of a network along y, the first at the bottom,
// so far apart that their planes do not overlap in the view.
type Multilevel struct {
	Type      string   `param:"type" default:"all" enum:"all,separate,fix1,fix2" doc:"all: one stress layout; separate: a layout for each of two levels; fix1, fix2: a layout for that level, which the other follows"`
	Level     string   `param:"level" default:"lvl" doc:"node attribute with the levels"`
	Fun1      string   `param:"fun1" doc:"layout of the first level, for separate and fix1; stress if empty"`
	Fun2      string   `param:"fun2" doc:"layout of the second level, for separate and fix2; stress if empty"`
	Params1   Params   `param:"params1" doc:"parameters of fun1"`
	Params2   Params   `param:"params2" doc:"parameters of fun2"`
	IgnoreIso *bool    `param:"ignore_iso" default:"true" doc:"keep nodes with no edge in their level from fun1 and fun2, and add them by their ties to the other level"`
	Project2D *bool    `param:"project2d" default:"true" doc:"return the view's coordinates; if false, x, y and z"`
	Alpha     *float64 `param:"alpha" default:"35" min:"0" max:"90" doc:"degrees above the planes from which they are seen"`
	Beta      *float64 `param:"beta" default:"45" min:"0" max:"90" doc:"degrees by which the planes are turned"`
}

// Place implements [Layout].
func (l Multilevel) Place(ctx context.Context, in Input) (*Result, error) {
	level, labels, err := l.levels(ctx, in)
	if err != nil {
		return nil, err
	}
	r := &Result{View: View{Alpha: *l.Alpha, Beta: *l.Beta}}
	for i := range 2 {
		if name, params, used := l.layoutOf(i); !used && (name != "" || len(params) > 0) {
			r.Warnings = append(r.Warnings, fmt.Sprintf("type %s does not use fun%d and params%[2]d; type separate does", l.Type, i+1))
		}
	}
	if l.Type == "all" && !*l.IgnoreIso {
		r.Warnings = append(r.Warnings, "type all does not use ignore_iso; the other types do")
	}
	in.Panel = scene.Size{W: in.Panel.H, H: in.Panel.H}
	var ground []scene.Point
	switch {
	case l.Type == "all" || len(labels) == 0:
		ground, err = together(ctx, in, level)
	case len(labels) == 2:
		ground, err = l.inTurn(ctx, in, level, r)
	default:
		err = fault.Aboutf("type", "type %s takes two levels, and %q has %d; type all takes any number", l.Type, l.Level, len(labels))
	}
	if err != nil {
		return nil, err
	}
	r.raise(ground, level, labels)
	if *l.Project2D {
		r = r.Projected()
	}
	return r, nil
}

// levels numbers each node's level from 0, in the order of the attribute's values.
func (l Multilevel) levels(ctx context.Context, in Input) (level []int, labels []graph.Value, err error) {
	if in.Graph.NumNodes() == 0 {
		return nil, nil, nil
	}
	c, err := in.complete(ctx, "level", l.Level)
	if err != nil {
		return nil, nil, err
	}
	labels = c.Levels()
	return ranks(c, in.Graph.NumNodes(), labels), labels, nil
}

// layoutOf returns what was asked for level i, and whether the type uses it.
func (l Multilevel) layoutOf(i int) (name string, params Params, used bool) {
	if i == 0 {
		return l.Fun1, l.Params1, l.Type == "separate" || l.Type == "fix1"
	}
	return l.Fun2, l.Params2, l.Type == "separate" || l.Type == "fix2"
}

// together lays out all levels at once.
func together(ctx context.Context, in Input, level []int) ([]scene.Point, error) {
	g := in.hops()
	if err := stress.Check(g); err != nil {
		return nil, err
	}
	batch := &stress.Batch{Nodes: g.N(), Options: stress.Usual()}
	return in.apart(ctx, g, 0, func(ctx context.Context, part adj.Part) ([]scene.Point, error) {
		return multilevel.Together(ctx, batch, part, level)
	})
}

// inTurn lays out the levels that have a layout of their own, and lets all
// other nodes follow. It adds those layouts' warnings to r.
func (l Multilevel) inTurn(ctx context.Context, in Input, level []int, r *Result) ([]scene.Point, error) {
	d := multilevel.NewDrawing(in.hops(), level)
	order, turnable := []int{0, 1}, -1
	if l.Type == "fix1" {
		order = []int{1, 0}
	}
	for i := range 2 {
		name, params, used := l.layoutOf(i)
		if !used {
			continue
		}
		own, err := Named(cmp.Or(name, "stress"), params)
		if err != nil {
			return nil, fmt.Errorf("fun%d: %w", i+1, err)
		}
		warnings, err := l.placeLevel(ctx, in, own, d, func(v int) bool { return level[v] == i })
		if err != nil {
			return nil, fmt.Errorf("fun%d: %w", i+1, err)
		}
		for _, w := range warnings {
			r.Warnings = append(r.Warnings, fmt.Sprintf("fun%d: %s", i+1, w))
		}
		if _, ok := own.(Stress); ok { // no other layout's orientation is sure to mean nothing
			turnable = i
		}
	}
	if turnable >= 0 {
		d.Turn(turnable)
	}
	for _, i := range order {
		if err := d.Follow(ctx, i); err != nil {
			return nil, err
		}
	}
	return d.Pos, nil
}

// placeLevel runs a layout on the nodes of one level and puts them in d.
func (l Multilevel) placeLevel(
	ctx context.Context, in Input, own Layout, d *multilevel.Drawing, member func(v int) bool,
) (warnings []string, err error) {
	sub := in.Graph.Subgraph(func(v int) bool { return member(v) && (!*l.IgnoreIso || !d.Isolated(v)) }, nil)
	if sub.NumNodes() == 0 { // with no edge in the level there is nothing else to draw
		sub = in.Graph.Subgraph(member, nil)
	}
	r, err := Run(ctx, own, Input{Graph: sub, Panel: in.Panel})
	if err != nil {
		return nil, err
	}
	pos := slices.Clone(r.Projected().Pos)
	multilevel.Normalize(pos)
	for k, p := range pos {
		v, _ := in.Graph.Index(sub.ID(k))
		d.Put(v, p)
	}
	return r.Warnings, nil
}

// raise lifts each node from the ground to the plane of its level.
func (r *Result) raise(ground []scene.Point, level []int, labels []graph.Value) {
	sheet := multilevel.Sheet(ground)
	spacing := multilevel.Spacing(sheet.Size(), r.View.Alpha, r.View.Beta)
	height := func(level int) float64 { return num.Mul(spacing, float64(level)) }
	r.Pos, r.Z = make([]scene.Point, len(ground)), make([]float64, len(ground))
	for v, p := range ground {
		r.Pos[v], r.Z[v] = scene.Point{X: p.X, Y: height(level[v])}, p.Y
	}
	for i, label := range labels {
		left, right := scene.Point{X: sheet.Min.X, Y: height(i)}, scene.Point{X: sheet.Max.X, Y: height(i)}
		r.Planes = append(r.Planes, Plane{
			Label:   ticks.Heading("level", label.String()),
			Corners: []scene.Point{left, right, right, left},
			Z:       []float64{sheet.Min.Y, sheet.Min.Y, sheet.Max.Y, sheet.Max.Y},
		})
	}
}
