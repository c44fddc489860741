package layered

import (
	"slices"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

// face turns a point of a diagram to the flow. The first in a layer is leftmost or topmost.
func (o Options) face(p scene.Point) scene.Point {
	across := scene.Point{X: 1}
	if o.Flow.Y == 0 {
		across = scene.Point{Y: -1}
	}
	return across.Scale(p.X).Add(o.Flow.Scale(p.Y))
}

// upright is a size as a diagram has it: W across the flow and H along it.
func (o Options) upright(s scene.Size) scene.Size {
	if o.Flow.Y == 0 {
		return scene.Size{W: s.H, H: s.W}
	}
	return s
}

// part is a component, with upright sizes.
type part struct {
	model.Graph
	nodes, edges []int32 // their numbers in the whole graph
	drawing      *model.Drawing
}

// N is the number of nodes.
func (p part) N() int { return len(p.nodes) }

// split returns g's components. All that have pins count as one, so that a
// pinned layer is one row.
func split(g model.Graph, o Options) []part {
	from, to := slices.Clone(g.From), slices.Clone(g.To)
	first := slices.IndexFunc(g.Pins, func(pin int64) bool { return pin != model.Free })
	for v, pin := range g.Pins {
		if pin != model.Free {
			from, to = append(from, int32(first)), append(to, int32(v))
		}
	}
	label, count := adj.Undirected(len(g.Boxes), from, to, nil).Components()
	parts, local := make([]part, count), make([]int32, len(g.Boxes))
	for v, c := range label {
		p := &parts[c]
		local[v], p.nodes = int32(len(p.nodes)), append(p.nodes, int32(v))
		p.Boxes, p.Pins = append(p.Boxes, o.upright(g.Boxes[v])), append(p.Pins, g.Pins[v])
	}
	for e, u := range g.From {
		p := &parts[label[u]]
		p.edges, p.Labels = append(p.edges, int32(e)), append(p.Labels, o.upright(g.Labels[e]))
		p.From, p.To = append(p.From, local[u]), append(p.To, local[g.To[e]])
	}
	return parts
}

// bounds holds the part's drawing once it faces the flow.
func (p *part) bounds(o Options) scene.Rect {
	all := scene.Around(p.drawing.Pos[0], p.Boxes[0])
	for v, center := range p.drawing.Pos {
		all = all.Union(scene.Around(center, p.Boxes[v]))
	}
	for e, route := range p.drawing.Routes {
		all = all.Union(scene.Around(p.drawing.Labels[e], p.Labels[e]))
		for _, s := range route {
			all = all.Union(scene.Bounds(s.To))
			if s.Op == scene.Curve {
				all = all.Union(scene.Bounds(s.C1, s.C2))
			}
		}
	}
	return scene.Bounds(o.face(all.Min), o.face(all.Max))
}

func (p *part) copyTo(whole *model.Drawing, move func(scene.Point) scene.Point) {
	for k, v := range p.nodes {
		whole.Pos[v], whole.Layer[v] = move(p.drawing.Pos[k]), p.drawing.Layer[k]
	}
	for k, e := range p.edges {
		whole.Routes[e], whole.Labels[e] = p.drawing.Routes[k].Map(move), move(p.drawing.Labels[k])
	}
}
