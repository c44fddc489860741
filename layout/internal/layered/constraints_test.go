package layered

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/internal/rng"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

// nested puts an unruly graph's nodes in random nested groups, with labels.
func nested(r *rng.Rand, g model.Graph) model.Graph {
	g.Groups, g.Nodes = []model.Group{{}}, make([]model.NodeRule, len(g.Boxes))
	for _, v := range r.Perm(len(g.Boxes)) {
		group := int32(r.IntN(len(g.Groups)))
		for r.IntN(4) == 0 {
			added := model.Group{
				Parent: group, LabelSide: scene.Point{Y: float64(1 - r.IntN(5)/4*2)}, LabelAlign: scene.Point{X: float64(r.IntN(3) - 1)},
			}
			if r.IntN(4) > 0 {
				added.Label = scene.Size{W: r.Between(20, 150), H: 15}
			}
			group, g.Groups = int32(len(g.Groups)), append(g.Groups, added)
		}
		g.Nodes[v].Group = group
	}
	return g
}

var flows = []scene.Point{{Y: -1}, {Y: 1}, {X: -1}, {X: 1}}

// demanding gives a nested graph every kind of rule, by chance.
func demanding(r *rng.Rand, g model.Graph) model.Graph {
	sometimes := func() bool { return r.IntN(8) == 0 }
	for v := range g.Nodes {
		rule := &g.Nodes[v]
		rule.Ordered[model.From], rule.Round = sometimes(), sometimes()
		if sometimes() {
			rule.Extreme = model.Extreme(r.IntN(5))
		} else if r.IntN(4) == 0 {
			rule.RankSet = int32(1 + r.IntN(2))
		}
		if sometimes() {
			rule.Outside = scene.Size{W: 30, H: 13}
		}
	}
	for i := range g.Groups {
		if sometimes() {
			g.Groups[i].Flow = flows[r.IntN(4)]
		}
	}
	looped := map[int32]bool{}
	for e, v := range g.From {
		looped[v] = looped[v] || v == g.To[e]
	}
	for e := range int32(len(g.From)) {
		rule := model.PlainEdge()
		rule.Unranked = sometimes()
		if sometimes() {
			rule.Weight, rule.MinLength = float64(r.IntN(4)), int32(r.IntN(4))
		}
		for i := range rule.Ends {
			end, v := &rule.Ends[i], g.EndNode(e, i)
			box := scene.Around(scene.Point{}, g.Boxes[v])
			switch kind := r.IntN(8); {
			case kind == 0 && !g.Holds(g.Nodes[v].Group, g.Nodes[g.EndNode(e, 1-i)].Group):
				end.Group = g.Nodes[v].Group
			case looped[v] && g.From[e] != g.To[e]: // a port's way out may cross the label of a loop
			case kind == 1:
				end.Compass = scene.Point{X: float64(r.IntN(3) - 1), Y: float64(r.IntN(3) - 1)}
			case kind == 2: // a row of a table
				y := box.Min.Y + box.Size().H*float64(r.IntN(3))/3
				end.Cell = scene.Rect{Min: scene.Point{X: box.Min.X, Y: y}, Max: scene.Point{X: box.Max.X, Y: y + box.Size().H/3}}
			}
			if r.IntN(64) == 0 {
				end.Label = scene.Size{W: 12, H: 12}
			}
		}
		if group := g.Nodes[g.From[e]].Group; g.From[e] == g.To[e] && r.IntN(2) == 0 {
			rule.Ends = [2]model.EndRule{{Group: group}, {Group: group}}
		}
		if g.From[e] == g.To[e] && (rule.Ends[model.From].HasPort() || rule.Ends[model.To].HasPort()) {
			g.Labels[e] = scene.Size{}
		}
		g.Edges = append(g.Edges, rule)
	}
	return g
}

func everyStyle(seed uint64) Options {
	return options(flows[seed%4], []model.Routing{model.Curved, model.Polyline, model.Orthogonal, model.Straight}[seed/4%4])
}

func holds(outer, inner scene.Rect) bool {
	return outer.Contains(inner.Min) && outer.Contains(inner.Max)
}

// inspectGroups checks that boxes nest as their groups do, and that edges keep out of foreign ones.
func inspectGroups(g model.Graph, d *model.Drawing) error {
	for i := int32(1); int(i) < len(g.Groups); i++ {
		box, label := d.Groups[i], scene.Around(d.GroupLabels[i], g.Groups[i].Label)
		if !holds(box, label) {
			return fmt.Errorf("the label of group %d is outside it", i)
		}
		check := func(what string, k int, r scene.Rect, group int32) error {
			if inside := g.Holds(i, group); inside && !holds(box.Grow(-1), r) || !inside && box.Grow(1).Overlaps(r) || r.Overlaps(label) {
				return fmt.Errorf("%s %d is at %v, and group %d at %v", what, k, r, i, box)
			}
			return nil
		}
		var err error
		for v, size := range g.Boxes {
			err = cmp.Or(err, check("node", v, scene.Around(d.Pos[v], size), g.Nodes[v].Group))
		}
		for k := i + 1; int(k) < len(g.Groups); k++ {
			err = cmp.Or(err, check("group", int(k), d.Groups[k], k))
		}
		if err != nil {
			return err
		}
		for e, route := range d.Routes {
			for p := range along(route) {
				if g.Foreign(int32(e), i) && box.Contains(p) {
					return fmt.Errorf("edge %d runs through group %d", e, i)
				}
				if g.Holds(i, g.Owner(int32(e))) && g.Edge(int32(e)).GroupLoop() != i && !box.Contains(p) {
					return fmt.Errorf("edge %d leaves group %d", e, i)
				}
			}
		}
	}
	return nil
}

// inspectRanks checks that each rule on layers is kept or reported.
func inspectRanks(g model.Graph, d *model.Drawing) error {
	unmet := func(rule model.Rule) bool {
		return slices.ContainsFunc(d.Unmet, func(u model.Unmet) bool { return u.Rule == rule })
	}
	for v, rule := range g.Nodes {
		for u, other := range g.Nodes {
			ahead := (d.Layer[u] - d.Layer[v]) * int64(1-2*rule.Extreme.Side())
			if rule.RankSet != 0 && rule.RankSet == other.RankSet && ahead != 0 && !unmet(model.SameRank) {
				return fmt.Errorf("nodes %d and %d are not level", u, v)
			}
			crowds := ahead == 0 && rule.Extreme.Alone() && other.Extreme == model.Anywhere
			if rule.Extreme != model.Anywhere && (ahead < 0 || crowds) && !unmet(model.Outermost) && !unmet(model.SameRank) {
				return fmt.Errorf("node %d is in layer %d, and the outermost node %d in %d", u, d.Layer[u], v, d.Layer[v])
			}
		}
	}
	return nil
}

var seeds = uint64(128)

func TestNestedGraphsKeepToTheirBoxes(t *testing.T) {
	for seed := range seeds {
		r := rng.New(seed)
		g, o := nested(r, unruly(r)), everyStyle(seed)
		d := draw(t, g, o)
		if err := cmp.Or(inspect(g, o, d), inspectGroups(g, d)); err != nil {
			t.Errorf("seed %d, %s towards %v: %v", seed, o.Routing, o.Flow, err)
		}
	}
}

func TestEveryKindOfRuleAtOnce(t *testing.T) {
	for seed := range seeds {
		r := rng.New(seed)
		g, o := demanding(r, nested(r, unruly(r))), everyStyle(seed)
		d := draw(t, g, o)
		if err := cmp.Or(inspect(g, o, d), inspectGroups(g, d), inspectRanks(g, d)); err != nil {
			t.Errorf("seed %d, %s towards %v: %v", seed, o.Routing, o.Flow, err)
		}
	}
}

func TestDenseNestedGraphsKeepToTheirBoxes(t *testing.T) {
	for seed := range seeds / 50 {
		r := rng.New(seed)
		g, o := nested(r, randomDAG(r, 30, 60)), everyStyle(5*seed)
		d := draw(t, g, o)
		if err := cmp.Or(inspect(g, o, d), inspectGroups(g, d)); err != nil {
			t.Errorf("seed %d, %s towards %v: %v", seed, o.Routing, o.Flow, err)
		}
	}
}

// Three groups side by side in the same layers, each joined to both others in the
// middle: whatever the order, one edge has to go around the group between.
func TestAnEdgeGoesAroundAGroupThatItCannotAvoid(t *testing.T) {
	var ends []int32
	for v := range int32(12) {
		if v%4 < 3 {
			ends = append(ends, v, v+1)
		}
	}
	g := plain(12, append(ends, 1, 6, 5, 10, 9, 2)...)
	g.Groups = make([]model.Group, 4)
	for v := range int32(12) {
		g.Nodes = append(g.Nodes, model.NodeRule{Group: 1 + v/4, RankSet: 1 + v%4})
	}
	for seed := range uint64(16) {
		o := everyStyle(seed)
		d := draw(t, g, o)
		if err := cmp.Or(inspect(g, o, d), inspectGroups(g, d)); err != nil || d.Unmet != nil {
			t.Errorf("%s towards %v: %v, %v", o.Routing, o.Flow, err, d.Unmet)
		}
	}
}

func TestLabelsAreNearestTheirOwnEdges(t *testing.T) {
	labels, doubtful := 0, 0
	for seed := range seeds {
		g, o := unruly(rng.New(seed)), everyStyle(seed)
		d := draw(t, g, o)
		for e, size := range g.Labels {
			if size.W == 0 || g.From[e] == g.To[e] {
				continue
			}
			box, own, other := scene.Around(d.Labels[e], size), math.Inf(1), math.Inf(1)
			for f, route := range d.Routes {
				for p := range along(route) {
					distance := math.Hypot(max(0, box.Min.X-p.X, p.X-box.Max.X), max(0, box.Min.Y-p.Y, p.Y-box.Max.Y))
					if f == e {
						own = min(own, distance)
					} else {
						other = min(other, distance)
					}
				}
			}
			labels++
			if other < own+3 {
				doubtful++
			}
		}
	}
	if 50*doubtful > labels { // in such dense graphs a few have no good place
		t.Errorf("%d of %d labels are not plainly nearest their edge", doubtful, labels)
	}
}

func TestAnEdgePastALabelHasNoStairSteps(t *testing.T) {
	g := plain(4, 0, 1, 0, 2, 1, 3, 2, 3)
	g.Labels = slices.Repeat([]scene.Size{{W: 30, H: 13}}, 4)
	for e, route := range draw(t, g, options(flows[0], model.Polyline)).Routes {
		if corners := len(route) - 2; corners > 0 {
			t.Errorf("edge %d has %d corners: %v", e, corners, route)
		}
	}
}

func TestEveryKindOfRuleSurvivesExtremeLengths(t *testing.T) {
	for seed := range seeds / 2 {
		r := rng.New(seed)
		length := func() float64 { return []float64{1e-6, 1, 30, 1e5}[r.IntN(4)] }
		g, o := unruly(r), everyStyle(seed)
		o.NodeDistance, o.LayerSeparation = length(), length()
		for v := range g.Boxes {
			g.Boxes[v] = scene.Size{W: length() * float64(r.IntN(2)), H: length() * float64(r.IntN(2))}
		}
		d := draw(t, demanding(r, nested(r, g)), o)
		if text := fmt.Sprint(*d); strings.Contains(text, "NaN") || strings.Contains(text, "Inf") {
			t.Errorf("seed %d: %s", seed, text)
		}
	}
}
