package layout

import (
	"context"
	"math"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/scene"
)

var _ = define("hive", Hive{}, "nodes on axes from a centre, by one attribute, and along them by another")

// Hive sets the nodes on axes that radiate from the origin, clockwise, and routes the edges
// round the centre. The longest axis is 1 long. An axis that is split is drawn twice, with
// the edges within it between its two halves.
//
// It computes the node attributes "axis", the name of the node's, and "radius".
type Hive struct {
	Axis        string    `param:"axis" doc:"node attribute with a value for each axis; if empty, sources, relays and sinks if the graph has all three, or else thirds by degree"`
	AxisPos     []float64 `param:"axis_pos" above:"0" max:"1e6" doc:"the angle from each axis to the next, in any unit; equal if empty"`
	SortBy      string    `param:"sort_by" default:"degree" doc:"node attribute that orders each axis from the centre"`
	Descending  bool      `param:"descending" doc:"start with the greatest value of sort_by"`
	UseNumeric  bool      `param:"use_numeric" doc:"place nodes by their values of sort_by, not evenly by rank"`
	Normalize   *bool     `param:"normalize" default:"true" doc:"make the axes equally long; if false, they share one scale"`
	DivideBy    string    `param:"divide_by" doc:"node attribute that divides each axis into sections"`
	DivideOrder []string  `param:"divide_order" doc:"the values of divide_by that come first, from the centre"`
	DivideSize  *float64  `param:"divide_size" default:"0.05" min:"0" max:"10" doc:"gap between sections, as a share of an axis"`
	CenterSize  *float64  `param:"center_size" default:"0.15" min:"0" max:"10" doc:"radius of the empty centre, as a share of an axis"`
	Offset      *float64  `param:"offset" min:"-1000" max:"1000" doc:"direction of the first axis, in radians counterclockwise from the right; up if unset"`
	SplitAxes   string    `param:"split_axes" default:"loops" enum:"none,loops,all" doc:"the axes that are drawn twice; loops is those with edges within them"`
	SplitAngle  float64   `param:"split_angle" above:"0" max:"3.2" doc:"radians between the halves of a split axis; if unset, a third of the least angle between axes"`
}

// mostAxes is far more than can be read; beyond it the attribute is a mistake.
const mostAxes = 60

// hiveAxis has its nodes from the centre outward.
type hiveAxis struct {
	name  string
	nodes []int
	// angle is its direction. The halves of a split one lie spread to either side of that.
	angle, spread float64
	sections      [][2]float64 // from one radius to another
}

// Place implements [Layout].
func (l Hive) Place(ctx context.Context, in Input) (*Result, error) {
	g, n := in.Graph, in.Graph.NumNodes()
	axes, on, err := l.axes(ctx, in)
	if err != nil {
		return nil, err
	}
	radius, err := l.radii(ctx, in, axes)
	if err != nil {
		return nil, err
	}
	if err := l.turn(g, axes, on); err != nil {
		return nil, err
	}
	r := &Result{Pos: make([]scene.Point, n), Routes: make([]scene.Path, g.NumEdges()), Ends: make([][2]End, g.NumEdges())}
	twins := make([]scene.Point, n)
	for v, a := range on {
		r.Pos[v], twins[v] = scene.Polar(radius[v], axes[a].angle+axes[a].spread), scene.Polar(radius[v], axes[a].angle-axes[a].spread)
	}
	if !slices.Equal(twins, r.Pos) {
		r.Twins = twins
	}
	for _, axis := range axes {
		r.Backdrop = append(r.Backdrop, axis.spoke())
	}
	seen := repeats{}
	err = progress.Loop(ctx, "routes", g.NumEdges(), func(e int) {
		u, v := g.Ends(e)
		r.Routes[e], r.Ends[e] = hiveRoute(axes[on[u]], axes[on[v]], radius[u], radius[v], seen.next(u, v))
	})
	r.NodeColumns = []*graph.Column{
		graph.ColumnFunc("axis", n, func(v int) graph.Value { return graph.ValueOf(axes[on[v]].name) }), graph.NewColumn("radius", radius),
	}
	t := trait.Of(r)
	t.Given, t.NodeHue = true, make([]int, n)
	for v, a := range on {
		t.NodeHue[v] = int(a)
	}
	return r, err
}

// turn gives the axes their directions, and splits them.
func (l Hive) turn(g *graph.Graph, axes []hiveAxis, on []int32) error {
	steps := l.AxisPos
	if len(steps) == 0 {
		steps = slices.Repeat([]float64{1}, len(axes))
	}
	if len(axes) == 0 {
		return nil
	}
	if len(steps) != len(axes) {
		return fault.Inf("axis_pos", "want an angle for each of the %d axes, got %d", len(axes), len(steps))
	}
	var whole float64
	for _, step := range steps {
		whole += step
	}
	least := 2 * math.Pi * slices.Min(steps) / whole
	split := min(least, math.Pi) / 3
	if l.SplitAngle > 0 {
		split = l.SplitAngle
	}
	if split >= least && l.SplitAxes != "none" {
		return fault.Inf("split_angle", "must be less than the angle between two axes, %.3g", least)
	}
	angle := math.Pi / 2
	if l.Offset != nil {
		angle = *l.Offset
	}
	for i := range axes {
		axes[i].angle, angle = angle, angle-2*math.Pi*steps[i]/whole
		if l.SplitAxes == "all" {
			axes[i].spread = num.Half(split)
		}
	}
	for e := 0; e < g.NumEdges() && l.SplitAxes == "loops"; e++ {
		if u, v := g.Ends(e); on[u] == on[v] {
			axes[on[u]].spread = num.Half(split)
		}
	}
	return nil
}

// spoke is an axis's line, or its two, with its name beyond.
func (a hiveAxis) spoke() Feature {
	f := Feature{Kind: Spoke, Label: a.name, Outward: scene.Polar(1, a.angle)}
	for _, angle := range slices.Compact([]float64{a.angle + a.spread, a.angle - a.spread}) {
		for _, section := range a.sections {
			f.Path = f.Path.MoveTo(scene.Polar(section[0], angle)).LineTo(scene.Polar(section[1], angle))
			f.At = f.Outward.Scale(section[1])
		}
	}
	return f
}

// hiveRoute leads the shorter way round the centre, between the nearer halves of two axes, and
// meets both at right angles. It bulges for each parallel edge before it.
func hiveRoute(from, to hiveAxis, fromRadius, toRadius float64, repeat int) (scene.Path, [2]End) {
	sweep := math.Remainder(to.angle-from.angle, 2*math.Pi) // which is exact
	if sweep == 0 && from.spread == 0 {
		if fromRadius == toRadius {
			return nil, [2]End{}
		}
		a, b := scene.Polar(fromRadius, from.angle), scene.Polar(toRadius, from.angle)
		return arch(a, b, b.Sub(a).Perp().Scale(0.2+num.Mul(0.05, float64(repeat)))), [2]End{}
	}
	// A node's own place is on the counterclockwise half of its axis, and its twin on the other.
	start, ends := from.angle+math.Copysign(from.spread, sweep), [2]End{OnNode, OnTwin}
	switch {
	case sweep == 0:
		start, sweep = from.angle+from.spread, num.Mul(-2, from.spread)
	case sweep < 0:
		sweep, ends = sweep+from.spread+to.spread, [2]End{OnTwin, OnNode}
	default:
		sweep -= from.spread + to.spread
	}
	for i, axis := range [2]hiveAxis{from, to} {
		if axis.spread == 0 {
			ends[i] = OnNode
		}
	}
	quarter := scene.Polar(1, num.Mul(sweep, 0.25))
	handle := num.Mul(4./3*quarter.Y/quarter.X, 1+num.Mul(0.12, float64(repeat))) // that of a circle's arc
	route, b := scene.Polyline(scene.Polar(fromRadius, start)), scene.Polar(toRadius, start+sweep)
	a := curve.End(route)
	return route.CurveTo(a.Add(a.Perp().Scale(handle)), b.Sub(b.Perp().Scale(handle)), b), ends
}
