package layered

import (
	"errors"
	"fmt"
	"iter"
	"math"
	"slices"

	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

// inspect checks what every drawing promises.
func inspect(g model.Graph, o Options, d *model.Drawing) error {
	var rects []scene.Rect // boxes, then labels
	for v, size := range g.Boxes {
		rects = append(rects, scene.Around(d.Pos[v], size))
		if pin := g.Pins[v]; pin != model.Free && d.Layer[v] != pin {
			return fmt.Errorf("node %d is in layer %d, not %d", v, d.Layer[v], pin)
		}
	}
	for e, size := range g.Labels {
		if size.W > 0 {
			rects = append(rects, scene.Around(d.Labels[e], size))
		}
	}
	for i, r := range rects {
		if j := slices.IndexFunc(rects[:i], r.Overlaps); j >= 0 {
			return fmt.Errorf("rectangles %d and %d overlap", j, i)
		}
	}
	for e := range d.Routes {
		if err := inspectEdge(g, o, d, e, rects); err != nil {
			return fmt.Errorf("edge %d (%d to %d): %w", e, g.From[e], g.To[e], err)
		}
	}
	if o.Routing == model.Orthogonal {
		return inspectRuns(d.Routes, g.Edges != nil)
	}
	return nil
}

func inspectEdge(g model.Graph, o Options, d *model.Drawing, e int, rects []scene.Rect) error {
	u, v, route := g.From[e], g.To[e], d.Routes[e]
	if len(route) < 2 {
		return errors.New("it has no route")
	}
	for end, p := range [2]scene.Point{route[0].To, route[len(route)-1].To} {
		if err := inspectEnd(g, d, int32(e), end, p); err != nil {
			return err
		}
	}
	ownFlow := slices.ContainsFunc(g.Groups, func(g model.Group) bool { return g.Flow != scene.Point{} }) ||
		slices.ContainsFunc(g.Edges, func(e model.EdgeRule) bool { return e.Ends[0].Group+e.Ends[1].Group != model.Root })
	if advance := d.Pos[v].Sub(d.Pos[u]).Dot(o.Flow); (advance > 0) != (d.Layer[v] > d.Layer[u]) && !ownFlow {
		return errors.New("its layers disagree with the flow")
	}
	ends := g.Edge(int32(e)).Ends
	label, nearest := scene.Around(d.Labels[e], g.Labels[e]), math.Inf(1)
	for p := range along(route) {
		k := slices.IndexFunc(rects, func(r scene.Rect) bool { return r.Grow(-0.2).Contains(p) })
		toCell := k == int(u) && ends[model.From].Cell != scene.Rect{} || k == int(v) && ends[model.To].Cell != scene.Rect{}
		if k >= 0 && !toCell {
			return fmt.Errorf("it runs through rectangle %d of %d boxes", k, len(g.Boxes))
		}
		nearest = min(nearest, max(label.Min.X-p.X, p.X-label.Max.X, label.Min.Y-p.Y, p.Y-label.Max.Y))
	}
	if g.Labels[e].W > 0 && nearest > 20 && (u != v || o.Routing != model.Orthogonal) {
		return fmt.Errorf("its label is %v away", nearest)
	}
	for f := range e {
		if slices.Equal(d.Routes[e], d.Routes[f]) && !ends[model.From].HasPort() {
			return fmt.Errorf("it hides edge %d", f)
		}
	}
	return nil
}

// inspectEnd checks that an edge ends on its group, its cell or its node, and on the right side.
func inspectEnd(g model.Graph, d *model.Drawing, e int32, end int, p scene.Point) error {
	rule, v := g.Edge(e).Ends[end], g.EndNode(e, end)
	target := scene.Around(d.Pos[v], g.Boxes[v])
	if rule.Group != model.Root {
		target = d.Groups[rule.Group]
	}
	const slack = 2 * model.Snap
	if !target.Grow(slack).Contains(p) || target.Grow(-slack).Contains(p) {
		return fmt.Errorf("end %d is at %v, not on the rim of %v", end, p, target)
	}
	if cell := rule.Cell.Move(d.Pos[v]).Grow(slack); rule.Cell != (scene.Rect{}) && !cell.Contains(p) {
		return fmt.Errorf("end %d is at %v, not on the cell %v", end, p, cell)
	}
	if rule.Compass != (scene.Point{}) && p.Dist(model.OnSide(target, rule.Compass)) > 10.1 {
		return fmt.Errorf("end %d is at %v, not towards %v of %v", end, p, rule.Compass, target)
	}
	return nil
}

// along yields points a few pixels apart on a route.
func along(route scene.Path) iter.Seq[scene.Point] {
	return func(yield func(scene.Point) bool) {
		line := route.Flatten(0.1)
		for i, b := range line[1:] {
			for t, steps := 0.0, math.Ceil(line[i].Dist(b)/3); t <= steps; t++ {
				if !yield(line[i].Lerp(b, t/max(steps, 1))) {
					return
				}
			}
		}
	}
}

// inspectRuns checks that routes have right angles and never run on each other,
// which those that share a port have to.
func inspectRuns(routes []scene.Path, ports bool) error {
	var runs []scene.Rect
	for e, route := range routes {
		others := runs
		for i, s := range route[1:] {
			run := scene.Bounds(route[i].To, s.To)
			if size := run.Size(); s.Op != scene.Draw || min(size.W, size.H) > 1e-6 {
				return fmt.Errorf("edge %d slants", e)
			}
			for _, r := range others {
				w, h := min(r.Max.X, run.Max.X)-max(r.Min.X, run.Min.X), min(r.Max.Y, run.Max.Y)-max(r.Min.Y, run.Min.Y)
				if min(w, h) > -0.5 && max(w, h) > 1 && !ports {
					return fmt.Errorf("edge %d runs on another at %v", e, run)
				}
			}
			runs = append(runs, run)
		}
	}
	return nil
}

// crossings counts where edges with no node in common cross.
func crossings(g model.Graph, d *model.Drawing) (count int) {
	straddles := func(a, b, p, q scene.Point) bool { return b.Sub(a).Cross(p.Sub(a))*b.Sub(a).Cross(q.Sub(a)) < 0 }
	var lines [][]scene.Point
	for e, route := range d.Routes {
		line := route.Flatten(0.3)
		for f, other := range lines {
			if g.From[e] == g.From[f] || g.From[e] == g.To[f] || g.To[e] == g.From[f] || g.To[e] == g.To[f] {
				continue
			}
			for i, b := range line[1:] {
				for j, q := range other[1:] {
					if straddles(line[i], b, other[j], q) && straddles(other[j], q, line[i], b) {
						count++
					}
				}
			}
		}
		lines = append(lines, line)
	}
	return count
}
