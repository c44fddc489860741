package plot

import (
	"fmt"
	"slices"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/plot/internal/bind"
	"github.com/netfig/netfig/scene"
)

// The largest graph that gets [Plot.Hover]. A browser tries a rule for each node on
// every mark, and beyond this falls behind the pointer.
const (
	mostHoverNodes = 1000
	mostHoverEdges = 5000
)

// Hover makes an SVG answer the pointer and the keyboard: pointing at a node, or
// focusing it, brings out its edges and neighbours and shows its name, even if
// that was left out. It takes no script, but works only inline or as a document of
// its own, not in an img element. A graph of more than 1,000 nodes or 5,000 edges
// is drawn without it, with a warning.
func (p Plot) Hover() Plot {
	p.hover = true
	return p
}

// hoverFits reports whether the plot asks for hovering, and is small enough.
func (r *pipeline) hoverFits() bool {
	return r.hover && r.graph.NumNodes() <= mostHoverNodes && r.graph.NumEdges() <= mostHoverEdges
}

// owner is that of the marks that a layer makes for an item. Only hovering and animation need any.
func (r *pipeline) owner(l *bind.Layer, item int) scene.Owner {
	switch {
	case !r.hoverFits() && r.frameSeconds == 0:
	case l.IsBody():
		return scene.Owner(1 + item)
	case l.OfEdges():
		return scene.Owner(1 + r.graph.NumNodes() + item)
	}
	return 0
}

// owned is a layer's looks with their owners.
func (r *pipeline) owned(l *bind.Layer) func(item int) geom.Look {
	if r.owner(l, 0) == 0 {
		return l.Look
	}
	return func(item int) geom.Look {
		look := l.Look(item)
		look.Owner = r.owner(l, item)
		return look
	}
}

// neighbourhoods says what each node brings out, or is nil if the plot does not hover.
func (r *pipeline) neighbourhoods(sketches []*sketch) *figure.Hover {
	n, m := r.graph.NumNodes(), r.graph.NumEdges()
	if !r.hoverFits() {
		if r.hover {
			r.report(fmt.Sprintf("hover is left out: it takes up to %d nodes and %d edges, and the graph has %d and %d", mostHoverNodes, mostHoverEdges, n, m))
		}
		return nil
	}
	h := &figure.Hover{Names: r.hoverNames(), Foci: make([][]int32, n+m)}
	for e := range m {
		u, v := r.graph.Ends(e)
		h.Foci[n+e] = slices.Compact([]int32{int32(u), int32(v)})
		shown := func(s *sketch) bool { return s.canvas.EdgeBodies[e].Shape != nil && !s.canvas.EdgeBodies[e].Hidden }
		if slices.ContainsFunc(sketches, shown) {
			h.Foci[u], h.Foci[v] = append(h.Foci[u], int32(v)), append(h.Foci[v], int32(u))
		}
	}
	for v := range n {
		h.Foci[v] = slices.Compact(slices.Sorted(slices.Values(append(h.Foci[v], int32(v)))))
	}
	return h
}

// hoverNames is each node's label as a layer has it, or else as [geom.LabelBy] takes it by default.
func (r *pipeline) hoverNames() []string {
	names := make([]string, r.graph.NumNodes())
	for v := range names {
		names[v] = r.graph.ID(v)
		for _, attr := range []string{"name", "label"} {
			if c := r.graph.NodeAttrs().Column(attr); c != nil && c.At(v).Kind() != graph.Missing {
				names[v] = c.Spelling(c.At(v))
			}
		}
		for _, l := range r.bound {
			if l.IsBody() && l.Look(v).Label != "" {
				names[v] = l.Look(v).Label
			}
		}
	}
	return names
}

// hovering returns a panel's groups as they answer the pointer, and after them the
// names of the nodes that show no text, kept within a rectangle.
func (r *pipeline) hovering(h *figure.Hover, s *sketch, groups []figure.Group, within scene.Rect) []figure.Group {
	drawn, named := make([]bool, len(h.Names)), make([]bool, len(h.Names))
	for k := range groups {
		groups[k].Hover = h
		for _, m := range groups[k].Marks {
			v := int(m.Owner) - 1
			if v < 0 || v >= len(h.Names) || m.Shape == nil {
				continue
			}
			_, isText := m.Shape.(scene.Text)
			drawn[v], named[v] = true, named[v] || isText
		}
	}
	spare := figure.Group{Class: scene.Labels, Hover: h, OnDemand: true}
	for _, v := range s.canvas.Nodes {
		if drawn[v] && !named[v] && h.Names[v] != "" {
			spare.Marks = append(spare.Marks, r.nameTag(s, v, h.Names[v], within.Grow(r.env.Style.Margin))...)
		}
	}
	return append(groups, spare)
}

// nameTag is a name on a plate above its node, or below where there is no room.
func (r *pipeline) nameTag(s *sketch, v int, name string, within scene.Rect) []scene.Mark {
	const padding, gap, wrapEms = 3, 2, 15
	style, at := r.env.Style, s.canvas.Pos[v]
	text := scene.Text{Content: name, Font: style.Font, Size: style.FontSize}.Wrapped(num.Mul(style.FontSize, wrapEms))
	plate, node := text.Bounds().Grow(padding), scene.Rect{Min: at, Max: at}
	if body := s.canvas.NodeBodies[v].Shape; body != nil {
		node = body.Bounds()
	}
	text.At = scene.Point{X: max(min(at.X, within.Max.X-plate.Max.X), within.Min.X-plate.Min.X), Y: node.Min.Y - gap - plate.Max.Y}
	if text.At.Y+plate.Min.Y < within.Min.Y {
		text.At.Y = min(node.Max.Y+gap-plate.Min.Y, within.Max.Y-plate.Max.Y)
	}
	owner := scene.Owner(1 + v)
	return []scene.Mark{
		{Shape: scene.Box{Rect: plate.Move(text.At), Radius: padding}, Style: scene.Style{Fill: style.Paper, Stroke: style.Edge, Width: 0.5}, Owner: owner},
		{Shape: text, Style: scene.Style{Fill: style.Ink}, Owner: owner},
	}
}
