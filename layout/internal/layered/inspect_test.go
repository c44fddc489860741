package layered

import (
	"errors"
	"fmt"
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
		return inspectRuns(d.Routes)
	}
	return nil
}

func inspectEdge(g model.Graph, o Options, d *model.Drawing, e int, rects []scene.Rect) error {
	u, v, line := g.From[e], g.To[e], d.Routes[e].Flatten(0.1)
	onRim := func(p scene.Point, r scene.Rect) bool { return r.Grow(1e-6).Contains(p) && !r.Grow(-1e-6).Contains(p) }
	if len(line) < 2 || !onRim(line[0], rects[u]) || !onRim(line[len(line)-1], rects[v]) {
		return errors.New("it does not run from rim to rim")
	}
	if advance := d.Pos[v].Sub(d.Pos[u]).Dot(o.Flow); (advance > 0) != (d.Layer[v] > d.Layer[u]) {
		return errors.New("its layers disagree with the flow")
	}
	label, nearest := scene.Around(d.Labels[e], g.Labels[e]), math.Inf(1)
	for i, b := range line[1:] {
		for t, steps := 0.0, math.Ceil(line[i].Dist(b)/3); t <= steps; t++ {
			p := line[i].Lerp(b, t/steps)
			if k := slices.IndexFunc(rects, func(r scene.Rect) bool { return r.Grow(-0.2).Contains(p) }); k >= 0 {
				return fmt.Errorf("it runs through rectangle %d of %d boxes", k, len(g.Boxes))
			}
			nearest = min(nearest, max(label.Min.X-p.X, p.X-label.Max.X, label.Min.Y-p.Y, p.Y-label.Max.Y))
		}
	}
	if g.Labels[e].W > 0 && nearest > 20 && (u != v || o.Routing != model.Orthogonal) {
		return fmt.Errorf("its label is %v away", nearest)
	}
	for f := range e {
		if slices.Equal(d.Routes[e], d.Routes[f]) {
			return fmt.Errorf("it hides edge %d", f)
		}
	}
	return nil
}

// inspectRuns checks that routes have right angles and never run on each other.
func inspectRuns(routes []scene.Path) error {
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
				if min(w, h) > -0.5 && max(w, h) > 1 {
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
