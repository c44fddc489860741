package layout

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/overlap"
	"github.com/netfig/netfig/scene"
)

// separate returns the flat result r in pixels, with a gap between its nodes.
func separate(ctx context.Context, in Input, r *Result, givenGap *float64) (*Result, error) {
	sizes, err := in.measure(r.Boxes)
	if err != nil {
		return nil, fmt.Errorf("separate: %w", err)
	}
	scale, gap := 1.0, typicalGap(sizes.Nodes)
	if givenGap != nil {
		gap = *givenGap
	}
	if !r.Pixels {
		scale = fitScale(r.extent(), in.Panel, sizes.Nodes, gap)
	}
	r = r.inPixels(scale)
	for i, frame := range r.Frames {
		present := make([]scene.Size, len(frame.Nodes))
		for k, v := range frame.Nodes {
			present[k] = sizes.Nodes[v]
		}
		if r.Frames[i].Pos, err = overlap.Remove(ctx, frame.Pos, present, gap); err != nil {
			return nil, err
		}
	}
	before := r.Pos
	if r.Pos, err = overlap.Remove(ctx, before, sizes.Nodes, gap); err != nil {
		return nil, err
	}
	r.followNodes(in.Graph, before)
	r.dropUntrueGuides(before, sizes.Nodes)
	return r, nil
}

// typicalGap is enough to show the edge between two nodes of the median size.
func typicalGap(nodes []scene.Size) float64 {
	if len(nodes) == 0 {
		return 0
	}
	sides := make([]float64, len(nodes))
	for v, s := range nodes {
		sides[v] = min(s.W, s.H)
	}
	slices.Sort(sides)
	return num.Mul(0.4, sides[len(sides)/2])
}

// extent is the size of all that r draws, taking nodes as points.
func (r *Result) extent() scene.Size {
	points := slices.Clone(r.Pos)
	for _, frame := range r.Frames {
		points = append(points, frame.Pos...)
	}
	for _, plane := range r.Planes {
		points = append(points, plane.Corners...)
	}
	for _, ring := range r.Rings.At {
		points = append(points, scene.Point{X: -ring.Radius, Y: -ring.Radius}, scene.Point{X: ring.Radius, Y: ring.Radius})
	}
	for _, route := range r.Routes {
		for _, s := range route {
			points = append(points, s.To)
		}
	}
	return scene.Bounds(points...).Size()
}

// fitScale is the pixels to a unit at which a drawing and its nodes fill the
// panel. Where the nodes would cover too much of it to leave the edges and the
// drawing's shape visible, the panel is enlarged.
func fitScale(drawing, panel scene.Size, nodes []scene.Size, gap float64) float64 {
	const mostCover = 0.3
	var largest scene.Size
	var area float64
	for _, s := range nodes {
		largest, area = scene.Size{W: max(largest.W, s.W), H: max(largest.H, s.H)}, area+num.Mul(s.W+gap, s.H+gap)
	}
	grow := max(1, math.Sqrt(area/(mostCover*panel.W*panel.H)))
	along := func(room, node, extent float64) float64 { return max(num.Mul(grow, room)-node, room/4) / extent }
	if scale := min(along(panel.W, largest.W, drawing.W), along(panel.H, largest.H, drawing.H)); num.Finite(scale) {
		return scale
	}
	return 1 // the drawing is a point
}

// inPixels returns a copy of r, scaled about the origin.
func (r *Result) inPixels(scale float64) *Result {
	out := r.mapped(func(p scene.Point) scene.Point { return p.Scale(scale) })
	out.Pixels, out.Flow, out.Rings.At, out.Warnings = true, r.Flow, slices.Clone(r.Rings.At), slices.Clone(r.Warnings)
	for i := range out.Rings.At {
		out.Rings.At[i].Radius *= scale
	}
	return out
}

// followNodes bends the routes and moves the labels of edges whose ends have moved.
func (r *Result) followNodes(g *graph.Graph, before []scene.Point) {
	var bent int
	for e := range g.NumEdges() {
		u, v := g.Ends(e)
		first, last := r.Pos[u].Sub(before[u]), r.Pos[v].Sub(before[v])
		if len(r.EdgeLabels) > 0 {
			r.EdgeLabels[e] = r.EdgeLabels[e].Add(first.Lerp(last, 0.5))
		}
		if len(r.Routes) == 0 || len(r.Routes[e]) < 2 {
			continue
		}
		if first.Dist(last) > 0.5 {
			bent++
		}
		route, move := r.Routes[e], first
		for i, s := range route {
			previous := move
			move = first.Lerp(last, float64(i)/float64(len(route)-1))
			if route[i].To = s.To.Add(move); s.Op == scene.Curve {
				route[i].C1, route[i].C2 = s.C1.Add(previous), s.C2.Add(move)
			}
		}
	}
	if bent > 0 {
		r.Warnings = append(r.Warnings, fmt.Sprintf(
			"separate bent the routes of %d of %d edges, which may now cross others", bent, g.NumEdges()))
	}
}

// dropUntrueGuides takes away the rings, axes, sectors or planes that would now
// say something false of a node. They stay while every node's mark still touches
// the ring, value, sector or plane that its centre was on.
func (r *Result) dropUntrueGuides(before []scene.Point, sizes []scene.Size) {
	untrue := func(guides string, count int, strays func(guide int, from, to scene.Point) float64) bool {
		for v, from := range before {
			for guide := range count {
				if strays(guide, from, r.Pos[v]) > num.Half(max(sizes[v].W, sizes[v].H))+0.5 {
					r.Warnings = append(r.Warnings, fmt.Sprintf("separate moved nodes off their %s, so those are left out", guides))
					return true
				}
			}
		}
		return false
	}
	if untrue("rings", min(len(r.Rings.At), 1), func(_ int, from, to scene.Point) float64 { return math.Abs(to.Len() - from.Len()) }) {
		r.Rings = Rings{}
	}
	if untrue("axes", len(r.Axes), func(i int, from, to scene.Point) float64 { return math.Abs(to.Sub(from).Dot(r.Axes[i].Unit.Unit())) }) {
		r.Axes = nil
	}
	if untrue("sectors", len(r.Sectors), func(i int, from, to scene.Point) float64 { return leaves(r.Sectors[i].outside, from, to) }) {
		r.Sectors = nil
	}
	if untrue("planes", len(r.Planes), func(i int, from, to scene.Point) float64 { return leaves(r.Planes[i].outside, from, to) }) {
		r.Planes = nil
	}
}

// leaves is how far a move ends outside a region, if it starts inside.
func leaves(outside func(scene.Point) float64, from, to scene.Point) float64 {
	if from == to || outside(from) > 1e-6 {
		return 0
	}
	return outside(to)
}

// outside is how far p is from the sector.
func (s Sector) outside(p scene.Point) float64 {
	off := math.Abs(p.Turn(scene.Polar(1, -num.Half(s.From+s.To))).Angle()) - num.Half(s.To-s.From)
	sin, _ := num.Sincos(num.Clamp(off, 0, math.Pi/2))
	return p.Len() * sin
}

// outside is how far p is beyond a side of the plane, which is convex.
func (plane Plane) outside(p scene.Point) float64 {
	var beyond float64
	middle := scene.Bounds(plane.Corners...).Center()
	for i, corner := range plane.Corners {
		side := plane.Corners[(i+1)%len(plane.Corners)].Sub(corner).Unit()
		beyond = max(beyond, side.Cross(p.Sub(corner))*-math.Copysign(1, side.Cross(middle.Sub(corner))))
	}
	return beyond
}
