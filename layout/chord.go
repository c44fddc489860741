package layout

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/scene"
)

var _ = define("chord", Chord{}, "flows as ribbons across a circle, as wide as their weights")

// Chord draws each node as an arc of the unit circle, clockwise from the top, and each edge as
// a ribbon between two arcs. Both ends of a ribbon are as wide as its weight, so an arc stands
// for all that leaves and enters its node. In a directed graph a ribbon ends in a point,
// unless it is a loop.
//
// It computes the node attribute "total", which counts a loop at both its ends.
type Chord struct {
	Seriation
	Weight  string   `param:"weight" doc:"edge attribute that the widths stand for, or 1 to count edges; if empty, the attribute weight, value, count, amount or flow"`
	Padding *float64 `param:"padding" min:"0" max:"90" doc:"degrees between arcs; if unset, 2.5, or less if there are many"`
	Width   float64  `param:"width" default:"0.05" above:"0" max:"0.5" doc:"thickness of the arcs, as a share of the radius"`
}

// Lengths as shares of the radius.
const (
	ribbonInset = 0.012 // between the arcs and the ribbons
	ribbonPoint = 0.055 // the length of a ribbon's point
)

// mostOwnHues is the number of nodes beyond which groups have a colour each, not nodes.
const mostOwnHues = 12

// Place implements [Layout].
func (l Chord) Place(ctx context.Context, in Input) (*Result, error) {
	g, n := in.Graph, in.Graph.NumNodes()
	w, err := in.flows(ctx, l.Weight)
	if err != nil {
		return nil, err
	}
	s, err := l.seriate(ctx, in, w.shares())
	if err != nil {
		return nil, err
	}
	totals, out := w.throughput(g)
	var whole float64
	for v := range totals {
		totals[v] += out[v]
		whole += totals[v]
	}
	gap, free := l.gap(n, whole > 0)
	sweep := func(weight float64) float64 { return num.Mul(weight/cmp.Or(whole, 1), free) }
	r := &Result{Pos: make([]scene.Point, n), Areas: make([]Area, n), Radial: true}
	angle := math.Pi/2 - num.Half(gap)
	for _, v := range s.order {
		arc := Area{Form: ArcBar, Radius: 1, Inner: 1 - l.Width, From: angle - sweep(totals[v]), To: angle}
		outward := scene.Polar(1, num.Half(arc.From+arc.To))
		r.Areas[v], r.Pos[v], angle = arc, outward.Scale(1-num.Half(l.Width)), arc.From-gap
		r.Headings = append(r.Headings, Heading{Node: v, At: outward, Outward: outward, Breadth: min(arc.To-arc.From+gap, 1)})
	}
	spans := chordEnds(g, places(s.order), r.Areas, func(e int) float64 { return sweep(w.values[e]) })
	r.Ends = slices.Repeat([][2]End{{AsRouted, AsRouted}}, len(spans))
	err = progress.Loop(ctx, "ribbons", len(spans), func(e int) {
		u, v := g.Ends(e)
		route, ribbon := chordRibbon(spans[e][0], spans[e][1], 1-l.Width-ribbonInset, g.Directed() && u != v)
		r.Routes, r.Ribbons = append(r.Routes, route), append(r.Ribbons, ribbon)
	})
	w.stateAmounts(r, totals)
	colorBySource(r, g, chordHues(s))
	for e := 0; e < len(spans) && !g.Directed(); e++ { // which has no source, so the larger end stands in
		if u, v := g.Ends(e); totals[v] > totals[u] {
			trait.Of(r).EdgeHue[e] = trait.Of(r).NodeHue[v]
		}
	}
	return r, err
}

// gap is the angle between arcs, and free the angle that they share.
func (l Chord) gap(n int, flows bool) (gap, free float64) {
	const usual, usualShare, mostShare = 2.5, 0.3, 0.8 // degrees; of the circle, by default and if asked
	each := 2 * math.Pi / float64(max(n, 1))
	switch {
	case !flows:
		return each, 0
	case l.Padding != nil:
		gap = min(num.Radians(*l.Padding), num.Mul(each, mostShare))
	default:
		gap = min(num.Radians(usual), num.Mul(each, usualShare))
	}
	return gap, 2*math.Pi - num.Mul(gap, float64(n))
}

func chordHues(s series) []int {
	hues := places(s.order)
	for v := 0; v < len(hues) && s.group != nil && (len(hues) > mostOwnHues || s.names != nil); v++ {
		hues[v] = int(s.group[v])
	}
	return hues
}

// angles is a part of the circle that runs clockwise, so that from >= to.
type angles struct{ from, to float64 }

func (a angles) middle() float64 { return num.Half(a.from + a.to) }

// chordEnds shares each arc out to the ends of its ribbons, so that no two with a common node cross.
// Clockwise, they lead ever farther back round the circle.
func chordEnds(g *graph.Graph, place []int, arcs []Area, sweep func(e int) float64) [][2]angles {
	type end struct{ edge, side, node, back, tie int }
	n, ends := len(place), make([]end, 0, 2*g.NumEdges())
	for e := range g.NumEdges() {
		u, v := g.Ends(e)
		for side, pair := range [2][2]int{{u, v}, {v, u}} {
			near, far := place[pair[0]], place[pair[1]]
			// Parallel ribbons nest if their ends are in opposite orders.
			ends = append(ends, end{e, side, pair[0], (near - far + n) % n, e * cmp.Or(cmp.Compare(near, far), 1)})
		}
	}
	slices.SortFunc(ends, func(a, b end) int {
		return cmp.Or(cmp.Compare(a.node, b.node), cmp.Compare(a.back, b.back), cmp.Compare(a.tie, b.tie), cmp.Compare(a.side, b.side))
	})
	spans := make([][2]angles, g.NumEdges())
	var angle float64
	for i, at := range ends {
		if i == 0 || ends[i-1].node != at.node {
			angle = arcs[at.node].To
		}
		spans[at.edge][at.side] = angles{angle, angle - sweep(at.edge)}
		angle = spans[at.edge][at.side].to
	}
	return spans
}

// chordRibbon joins two parts of a circle, and gives the line along its middle.
func chordRibbon(source, target angles, radius float64, pointed bool) (scene.Path, Ribbon) {
	sweep := source.from - source.to
	outline := curve.Arc(scene.Polyline(scene.Polar(radius, source.from)), scene.Point{}, -sweep)
	if pointed {
		base := radius - ribbonPoint
		outline = across(outline, scene.Polar(base, target.from))
		outline = spiral(spiral(outline, base, radius, target.from, target.middle()), radius, base, target.middle(), target.to)
	} else {
		outline = curve.Arc(across(outline, scene.Polar(radius, target.from)), scene.Point{}, -sweep)
	}
	route := across(scene.Polyline(scene.Polar(radius, source.middle())), scene.Polar(radius, target.middle()))
	return route, Ribbon{Outline: across(outline, outline[0].To).Closed(), Width: num.Mul(sweep, radius)}
}

// across continues a path from one point of a circle about the origin to another, along the
// circle that meets it at right angles. Two such lines cross only if their ends alternate.
func across(path scene.Path, to scene.Point) scene.Path {
	from := curve.End(path)
	sin := min(num.Half(from.Unit().Dist(to.Unit())), 1) // of half the angle between them
	pull := 4. / 3 * sin / (1 + sin)
	return path.CurveTo(from.Scale(1-pull), to.Scale(1-pull), to)
}

// spiral continues a path about the origin, from one radius and angle to another.
func spiral(path scene.Path, fromRadius, toRadius, from, to float64) scene.Path {
	const step = 0.04 // radians
	steps := max(math.Ceil(math.Abs(to-from)/step), 1)
	for i := 1.0; i <= steps; i++ {
		path = path.LineTo(scene.Polar(num.Lerp(fromRadius, toRadius, i/steps), num.Lerp(from, to, i/steps)))
	}
	return path
}
