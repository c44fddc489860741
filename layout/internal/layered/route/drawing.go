package route

import (
	"math"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

// drawing reads the places off a finished diagram, given the chains' routes.
func (d router) drawing(layer []int64, routes []scene.Path) *model.Drawing {
	out := &model.Drawing{Pos: make([]scene.Point, len(layer)), Layer: layer, Routes: routes, Labels: make([]scene.Point, len(routes))}
	for v := range int32(len(layer)) {
		out.Pos[v] = scene.Point{X: d.Vertices[v].X, Y: d.Rows[d.Vertices[v].Row].Middle()}
		if d.Loops[v] != nil {
			d.drawLoops(out, v)
		}
	}
	for _, e := range d.Adjacent {
		u, v := d.From[e], d.To[e]
		along := out.Pos[v].Sub(out.Pos[u]).Unit()
		from, to := out.Pos[u].Add(along.Scale(num.Half(d.Boxes[u].W))), out.Pos[v].Sub(along.Scale(num.Half(d.Boxes[v].W)))
		routes[e], out.Labels[e] = scene.Polyline(from, to), from.Lerp(to, 0.5)
	}
	for _, s := range d.Chains {
		route := routes[s.Edge]
		half, _ := route[len(route)/2].Split(route[len(route)/2-1].To, 0.5)
		out.Labels[s.Edge] = half.To
	}
	for i := range d.Vertices {
		if v := &d.Vertices[i]; v.Kind == model.Label || v.Kind == model.Apex {
			out.Labels[v.Edge] = d.LabelRect(v).Center()
		}
	}
	return out
}

// joinChains returns each edge's corners, from its first end to its second.
// inside appends those between the terminals of a chain.
func (d router) joinChains(inside func(model.Chain, []scene.Point) []scene.Point) [][]scene.Point {
	lines := make([][]scene.Point, len(d.From))
	var line []scene.Point
	for _, s := range d.Chains {
		line = append(inside(s, append(line[:0], s.Terminals[top])), s.Terminals[bottom])
		if d.Segments[s.First].Ends[top] != d.From[s.Edge] {
			slices.Reverse(line)
		}
		lines[s.Edge] = append(lines[s.Edge], corners(line)...)
	}
	return lines
}

// corners drops the points of a line at which it does not turn.
func corners(line []scene.Point) []scene.Point {
	kept := line[:1]
	for i := 1; i+1 < len(line); i++ {
		from, to := kept[len(kept)-1], line[i+1]
		if chord := to.Sub(from); math.Abs(chord.Cross(line[i].Sub(from))) > num.Mul(snap, chord.Len()) {
			kept = append(kept, line[i])
		}
	}
	return append(kept, line[len(line)-1])
}
