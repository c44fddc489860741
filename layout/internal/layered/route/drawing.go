package layered

import (
	"math"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// drawing reads the places off a finished diagram, given the strands' routes.
func (d *diagram) drawing(layer []int64, routes []scene.Path) *Drawing {
	out := &Drawing{make([]scene.Point, len(layer)), layer, routes, make([]scene.Point, len(routes))}
	for v := range int32(len(layer)) {
		out.Pos[v] = scene.Point{X: d.vertices[v].x, Y: d.rows[d.vertices[v].row].middle()}
		if d.loops[v] != nil {
			d.drawLoops(out, v)
		}
	}
	for _, e := range d.abreast {
		u, v := d.From[e], d.To[e]
		along := out.Pos[v].Sub(out.Pos[u]).Unit()
		from, to := out.Pos[u].Add(along.Scale(num.Half(d.Boxes[u].W))), out.Pos[v].Sub(along.Scale(num.Half(d.Boxes[v].W)))
		routes[e], out.Labels[e] = scene.Polyline(from, to), from.Lerp(to, 0.5)
	}
	for _, s := range d.strands {
		route := routes[s.edge]
		half, _ := route[len(route)/2].Split(route[len(route)/2-1].To, 0.5)
		out.Labels[s.edge] = half.To
	}
	for i := range d.vertices {
		if v := &d.vertices[i]; v.kind == label || v.kind == apex {
			out.Labels[v.edge] = d.labelRect(v).Center()
		}
	}
	return out
}

// joinStrands returns each edge's corners, from its first end to its second.
// inside appends those between the terminals of a strand.
func (d *diagram) joinStrands(inside func(strand, []scene.Point) []scene.Point) [][]scene.Point {
	lines := make([][]scene.Point, len(d.From))
	var line []scene.Point
	for _, s := range d.strands {
		line = append(inside(s, append(line[:0], s.terminals[top])), s.terminals[bottom])
		if d.segments[s.first].ends[top] != d.From[s.edge] {
			slices.Reverse(line)
		}
		lines[s.edge] = append(lines[s.edge], corners(line)...)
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
