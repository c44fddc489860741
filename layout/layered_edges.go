package layout

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

// longestMinLength is the limit of an edge's least length, in layers.
const longestMinLength = 1000

// longestHeads is the most room that is kept for the arrowheads of an edge, in pixels.
const longestHeads = 1000

// edgeColumns are the edge attributes that the parameters name; nil for each that names none.
type edgeColumns struct {
	weight, minLength, unranked *graph.Column
	port, side, group           [2]*graph.Column
}

func (r *ruleReader) edgeColumns(ctx context.Context) (c edgeColumns, err error) {
	for _, p := range []struct {
		name, attr string
		column     **graph.Column
	}{
		{"weight", r.Weight, &c.weight}, {"min_length", r.MinLength, &c.minLength}, {"unranked", r.Unranked, &c.unranked},
		{"from_port", r.FromPort, &c.port[model.From]}, {"to_port", r.ToPort, &c.port[model.To]},
		{"from_side", r.FromSide, &c.side[model.From]}, {"to_side", r.ToSide, &c.side[model.To]},
		{"from_group", r.FromGroup, &c.group[model.From]}, {"to_group", r.ToGroup, &c.group[model.To]},
	} {
		if p.attr == "" {
			continue
		}
		*p.column, err = r.in.Attrs.Edge(ctx, p.attr)
		if err != nil {
			return c, fault.In(p.name, err)
		}
	}
	return c, nil
}

func (r *ruleReader) readEdges(ctx context.Context) error {
	g := r.in.Graph
	c, err := r.edgeColumns(ctx)
	if err != nil {
		return err
	}
	_, looks := g.HasLooks()
	if !looks && c == (edgeColumns{}) && r.sizes.FromLabels == nil && r.sizes.ToLabels == nil && r.sizes.Heads == nil {
		return nil
	}
	r.graph.Edges = make([]model.EdgeRule, g.NumEdges())
	for e := range r.graph.Edges {
		rule, look := &r.graph.Edges[e], g.EdgeLook(e)
		*rule, err = r.edgeRule(c, e, look)
		if err != nil {
			return err
		}
		for end, stated := range [2]graph.EndLook{model.From: look.From, model.To: look.To} {
			stated.Port, stated.Side = textOr(c.port[end], e, stated.Port), textOr(c.side[end], e, stated.Side)
			if r.Group != "" { // the graph's own groups are not drawn
				stated.Group = ""
			}
			stated.Group = textOr(c.group[end], e, stated.Group)
			rule.Ends[end], err = r.endRule(e, end, stated)
			if err != nil {
				return err
			}
		}
		r.checkEndGroups(int32(e))
	}
	normalizeWeights(r.graph.Edges)
	return nil
}

// edgeRule reads what an edge asks for, its ends aside.
func (r *ruleReader) edgeRule(c edgeColumns, e int, look graph.EdgeLook) (model.EdgeRule, error) {
	rule, name := model.PlainEdge(), r.in.Graph.EdgeName
	rule.Hidden, rule.Unranked = look.Hidden, look.Unranked
	if e < len(r.sizes.Heads) && r.sizes.Heads[e] > 2*model.ArrowLength {
		rule.Heads = min(r.sizes.Heads[e], longestHeads)
	}
	length := float64(rule.MinLength)
	if look.Weight != nil {
		rule.Weight = *look.Weight
	}
	if look.MinLength != nil {
		length = float64(*look.MinLength)
	}
	rule.Weight, length = numberOr(c.weight, e, 1, rule.Weight), numberOr(c.minLength, e, 1, length)
	if !(rule.Weight >= 0 && num.Finite(rule.Weight)) {
		return rule, fault.Inf("weight", "%s has %s; it needs a finite number that is not negative", name(e), describeOr(c.weight, e, rule.Weight))
	}
	if length != math.Floor(length) || length < 0 || length > longestMinLength {
		return rule, fault.Inf("min_length", "%s has %s; it needs a whole number from 0 to %d", name(e), describeOr(c.minLength, e, length), longestMinLength)
	}
	rule.MinLength = int32(length)
	if c.unranked != nil {
		x := numberOr(c.unranked, e, 0, 0)
		if x != 0 && x != 1 {
			return rule, fault.Inf("unranked", "%s has %s; it needs true or false", name(e), c.unranked.Describe(e))
		}
		rule.Unranked = x == 1
	}
	return rule, nil
}

// numberOr is a column's value, or missing if it has none, if there is a column;
// and otherwise what a look states.
func numberOr(c *graph.Column, row int, missing, stated float64) float64 {
	switch {
	case c == nil:
		return stated
	case c.At(row).Kind() == graph.Missing:
		return missing
	}
	return c.At(row).Float()
}

func describeOr(c *graph.Column, row int, stated float64) string {
	if c == nil {
		return fmt.Sprint(stated)
	}
	return c.Describe(row)
}

// normalizeWeights scales the weights so that the median of those above zero is 1.
func normalizeWeights(rules []model.EdgeRule) {
	var weights []float64
	for _, rule := range rules {
		if rule.Weight > 0 {
			weights = append(weights, rule.Weight)
		}
	}
	slices.Sort(weights)
	for e := 0; e < len(rules) && weights != nil; e++ {
		rules[e].Weight = min(rules[e].Weight/weights[(len(weights)-1)/2], model.MaxWeight)
	}
}

// compassPoint is the step towards a side or corner, with y pointing up.
func compassPoint(side string) (step scene.Point, ok bool) {
	i := slices.Index([]string{"sw", "s", "se", "w", "", "e", "nw", "n", "ne"}, side)
	return scene.Point{X: float64(i%3 - 1), Y: float64(i/3 - 1)}, i >= 0
}

// endRule reads what one end of an edge asks for.
func (r *ruleReader) endRule(e, end int, stated graph.EndLook) (rule model.EndRule, err error) {
	g, v := r.in.Graph, r.graph.EndNode(int32(e), end)
	if labels := [2][]scene.Size{r.sizes.FromLabels, r.sizes.ToLabels}[end]; labels != nil {
		rule.Label = labels[e]
	}
	compass, ok := compassPoint(stated.Side)
	if !ok {
		return rule, fault.Inf([2]string{"from_side", "to_side"}[end], "%s has %q; it needs n, ne, e, se, s, sw, w or nw", g.EdgeName(e), stated.Side)
	}
	if stated.Group != "" {
		rule.Group = r.endGroup(int32(e), end, stated.Group)
	}
	if rule.Group != model.Root {
		return rule, nil
	}
	rule.Compass = compass
	if stated.Port == "" {
		return rule, nil
	}
	found := false
	if r.sizes.Cell != nil {
		rule.Cell, found = r.sizes.Cell(int(v), stated.Port)
	}
	box := scene.Around(scene.Point{}, r.graph.Boxes[v])
	const rounding = 0.5 // pixels
	switch {
	case !found || !finite(rule.Cell.Min, rule.Cell.Max) || !box.Grow(rounding).Contains(rule.Cell.Center()):
		rule.Cell = scene.Rect{}
		r.note("an edge ends on its node, which has no such port", fmt.Sprintf("%q of node %q", stated.Port, g.ID(int(v))))
	case rule.Cell.Grow(rounding).Contains(box.Min) && rule.Cell.Grow(rounding).Contains(box.Max):
		rule.Cell = scene.Rect{} // it is all of the node
	}
	return rule, nil
}

// endGroup finds the group around one end of an edge that has an id, or else that label.
func (r *ruleReader) endGroup(e int32, end int, name string) int32 {
	g := &r.graph
	found := int32(model.Root)
	for group := g.Node(g.EndNode(e, end)).Group; group != model.Root; group = g.Groups[group].Parent {
		if own := &r.groups[group-1]; own.ID == name || own.Label == name && found == model.Root {
			found = group
		}
	}
	if found == model.Root {
		r.note("an edge ends on its node, since that is in no such group", fmt.Sprintf("%s and %q", r.in.Graph.EdgeName(int(e)), name))
	}
	return found
}

// checkEndGroups makes an edge from a group to itself a loop. Otherwise it lets an
// edge end on its node if the group that it should end on holds its other end too.
func (r *ruleReader) checkEndGroups(e int32) {
	g := &r.graph
	rule := &g.Edges[e]
	if rule.GroupLoop() != model.Root {
		g.To[e] = g.From[e]
		return
	}
	for end := range rule.Ends {
		if group := rule.Ends[end].Group; group != model.Root && g.Holds(group, g.Owner(e)) {
			rule.Ends[end].Group = model.Root
			r.note("an edge ends on its node, since the group holds its other end too", fmt.Sprintf("%s and %q", r.in.Graph.EdgeName(int(e)), r.groups[group-1].ID))
		}
	}
}
