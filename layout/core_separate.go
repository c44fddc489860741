package layout

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/overlap"
	"github.com/netfig/netfig/scene"
)

// separate returns the flat result r in pixels, with a gap between its nodes.
func separate(ctx context.Context, in Input, r *Result, givenGap *float64) (*Result, error) {
	sizes, err := in.measure(r.Boxes)
	if err != nil {
		return nil, fault.In("separate", err)
	}
	scale, gap := 1.0, typicalGap(sizes.Nodes)
	if givenGap != nil {
		gap = *givenGap
	}
	if !r.Pixels {
		scale = fitScale(r.extent(), in.Panel, sizes.Nodes, gap)
	}
	r = r.scaled(scale)
	r.Pixels, r.Warnings = true, slices.Clone(r.Warnings)
	for i, frame := range r.Frames {
		present := make([]scene.Size, len(frame.Nodes))
		for k, v := range frame.Nodes {
			present[k] = sizes.Nodes[v]
		}
		r.Frames[i].Pos, err = overlap.Remove(ctx, frame.Pos, present, gap)
		if err != nil {
			return nil, err
		}
	}
	before := r.Pos
	r.Pos, err = overlap.Remove(ctx, before, sizes.Nodes, gap)
	if err != nil {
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
	const share = 0.4
	return num.Mul(share, sides[len(sides)/2])
}

// extent is the size of all that r draws, taking nodes as points.
func (r *Result) extent() scene.Size {
	var points []scene.Point
	r.visit(visitor{
		points: func(at site, more []scene.Point, _ *[]float64) {
			if at.of != ofEdges { // an edge's label lies along it
				points = append(points, more...)
			}
		},
		paths: func(_ site, paths []scene.Path) {
			for _, path := range paths {
				for _, s := range path {
					points = append(points, s.To)
				}
			}
		},
		radius: func(_ site, radius *float64) {
			points = append(points, scene.Point{X: -*radius, Y: -*radius}, scene.Point{X: *radius, Y: *radius})
		},
	})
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

// unnoticed is the longest move that nobody sees, in pixels.
const unnoticed = 0.5

// followNodes bends the routes and moves the labels of edges whose ends have moved.
func (r *Result) followNodes(g *graph.Graph, before []scene.Point) {
	moves := func(e int) (first, last scene.Point) {
		u, v := g.Ends(e)
		return r.Pos[u].Sub(before[u]), r.Pos[v].Sub(before[v])
	}
	var bent int
	r.visit(visitor{
		points: func(at site, points []scene.Point, _ *[]float64) {
			for e := 0; e < len(points) && at.of == ofEdges; e++ {
				first, last := moves(e)
				points[e] = points[e].Add(first.Lerp(last, 0.5))
			}
		},
		paths: func(at site, paths []scene.Path) {
			for e := 0; e < len(paths) && at.of == ofEdges; e++ {
				if first, last := moves(e); len(paths[e]) > 1 {
					paths[e] = dragged(paths[e], first, last)
					if first.Dist(last) > unnoticed {
						bent++
					}
				}
			}
		},
	})
	if bent > 0 {
		r.Warnings = append(r.Warnings, fmt.Sprintf(
			"separate bent the routes of %d of %d edges, which may now cross others", bent, g.NumEdges()))
	}
}

// dragged returns a path whose ends have made two moves, and its other points a blend of them.
func dragged(path scene.Path, first, last scene.Point) scene.Path {
	path, move := slices.Clone(path), first
	for i, s := range path {
		previous := move
		move = first.Lerp(last, float64(i)/float64(len(path)-1))
		path[i].To = s.To.Add(move)
		if s.Op == scene.Curve {
			path[i].C1, path[i].C2 = s.C1.Add(previous), s.C2.Add(move)
		}
	}
	return path
}

// dropUntrueGuides takes away the rings, axes, sectors or planes that would now
// say something false of a node. They stay while every node's mark still touches
// the ring, value, sector or plane that its centre was on.
func (r *Result) dropUntrueGuides(before []scene.Point, sizes []scene.Size) {
	r.visit(visitor{guides: func(name string, guides []guide, drop func()) {
		for _, strays := range guides {
			for v, from := range before {
				if strays(from, r.Pos[v]) > num.Half(max(sizes[v].W, sizes[v].H))+unnoticed {
					r.Warnings = append(r.Warnings, fmt.Sprintf("separate moved nodes off their %s, so those are left out", name))
					drop()
					return
				}
			}
		}
	}})
}

func (Ring) strays(from, to scene.Point) float64 { return math.Abs(to.Len() - from.Len()) }

func (a Axis) strays(from, to scene.Point) float64 { return math.Abs(to.Sub(from).Dot(a.Unit.Unit())) }

func (s Sector) strays(from, to scene.Point) float64 { return leaves(s.outside, from, to) }

func (plane Plane) strays(from, to scene.Point) float64 { return leaves(plane.outside, from, to) }

// leaves is how far a move ends outside a region, if it starts inside.
func leaves(outside func(scene.Point) float64, from, to scene.Point) float64 {
	const rounding = 1e-6
	if from == to || outside(from) > rounding {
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
