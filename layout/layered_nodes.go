package layout

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/layout/internal/layered"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

// ruleReader gathers the constraints of [Layered], from its parameters' attributes
// and else from the graph's looks. In the model, group i has the number i+1.
type ruleReader struct {
	Layered
	in     Input
	sizes  Sizes
	groups []Group
	graph  model.Graph
	notes  []note
}

func (r *ruleReader) read(ctx context.Context) error {
	g := &r.graph
	g.From, g.To = r.in.ends()
	g.Boxes, g.Labels = slices.Clip(r.sizes.Nodes), r.sizes.EdgeLabels
	if g.Labels == nil {
		g.Labels = make([]scene.Size, len(g.From))
	}
	for _, step := range []func(context.Context) error{r.readPins, r.readNodes, r.readGroups, r.readEdges} {
		if err := step(ctx); err != nil {
			return err
		}
	}
	return nil
}

func (r *ruleReader) readPins(ctx context.Context) error {
	r.graph.Pins = slices.Repeat([]int64{model.Free}, r.in.Graph.NumNodes())
	if r.Layer == "" {
		return nil
	}
	values, err := r.in.numbers(ctx, "layer", r.Layer, true)
	if err != nil {
		return err
	}
	for v, x := range values {
		if math.IsNaN(x) {
			continue
		}
		if x != math.Floor(x) || math.Abs(x) > 1e9 {
			return fault.Inf("layer", "node %q has %s = %v; it needs a whole number between -1e9 and 1e9", r.in.Graph.ID(v), r.Layer, x)
		}
		r.graph.Pins[v] = int64(x)
	}
	return nil
}

// textOr is a column's value as text, if there is a column, and otherwise what a look states.
func textOr(c *graph.Column, row int, stated string) string {
	if c == nil {
		return stated
	}
	if value := c.At(row); value.Kind() != graph.Missing {
		return c.Spelling(value)
	}
	return ""
}

// nodeColumn is the node attribute that a parameter names, or nil if it names none.
func (r *ruleReader) nodeColumn(ctx context.Context, parameter, attr string) (*graph.Column, error) {
	if attr == "" {
		return nil, nil
	}
	return r.in.column(ctx, parameter, attr)
}

func (r *ruleReader) readNodes(ctx context.Context) error {
	g := r.in.Graph
	groups, groupOf, err := r.in.groups(ctx, "group", r.Group)
	if err != nil {
		return err
	}
	r.groups = groups
	ranks, err := r.nodeColumn(ctx, "rank", r.Rank)
	if err != nil {
		return err
	}
	orderings, err := r.nodeColumn(ctx, "ordering", r.Ordering)
	if err != nil {
		return err
	}
	looks, _ := g.HasLooks()
	if !looks && groups == nil && ranks == nil && orderings == nil && r.sizes.OutsideLabels == nil {
		return nil
	}
	extremes := map[string]model.Extreme{"first": model.First, "source": model.Source, "last": model.Last, "sink": model.Sink}
	sets := map[string]int32{}
	r.graph.Nodes = make([]model.NodeRule, g.NumNodes())
	for v := range r.graph.Nodes {
		rule, look := &r.graph.Nodes[v], g.NodeLook(v)
		rule.Group, rule.Round = int32(groupOf[v]+1), leavesCorners(look.Shape)
		if r.sizes.OutsideLabels != nil {
			rule.Outside = r.sizes.OutsideLabels[v]
		}
		switch rank := textOr(ranks, v, look.Rank); {
		case extremes[rank] != model.Anywhere:
			rule.Extreme = extremes[rank]
			if ranks == nil && r.Group == "" { // a file says it of the node among its own
				rule.Scope = rule.Group
			}
		case rank != "":
			rule.RankSet = cmp.Or(sets[rank], int32(len(sets)+1))
			sets[rank] = rule.RankSet
		}
		ordering := textOr(orderings, v, look.Ordering)
		rule.Ordered = [2]bool{model.From: ordering == "out", model.To: ordering == "in"}
		if ordering != "" && rule.Ordered == [2]bool{} {
			return fault.Inf("ordering", "node %q has %q; it needs out or in", g.ID(v), ordering)
		}
	}
	return nil
}

// leavesCorners reports whether a shape leaves the corners of its box well empty.
func leavesCorners(shape string) bool {
	switch shape {
	case "ellipse", "circle", "double_circle", "egg", "diamond", "pentagon", "heptagon", "triangle", "triangle_down",
		"house", "house_down", "star", "cloud", "point", "bullseye", "crossed_circle", "marked_diamond", "marked_circle":
		return true
	}
	return false
}

// showsNoBox reports whether a group asks for neither a fill nor an outline.
func showsNoBox(look graph.GroupLook) bool {
	const transparent = "#00000000"
	return cmp.Or(look.Fill, transparent) == transparent && (look.Color == transparent || look.Width != nil && *look.Width == 0)
}

func (r *ruleReader) readGroups(ctx context.Context) error {
	subtypes, err := r.nodeColumn(ctx, "group_subtype", r.GroupSubtype)
	if err != nil {
		return err
	}
	if r.groups == nil {
		if subtypes != nil {
			r.note("group_subtype has no effect without groups", "")
		}
		return nil
	}
	labels, err := r.sizes.groupLabels(r.groups)
	if err != nil {
		return err
	}
	g := &r.graph
	g.Groups = make([]model.Group, 1, len(r.groups)+1)
	holdsGroup := make([]bool, len(r.groups)+1)
	for i, group := range r.groups {
		rule := model.Group{Parent: int32(group.Outer + 1), Label: labels[i], LabelSide: scene.Point{Y: 1}, LabelAlign: scene.Point{X: -1}}
		if group.Look.LabelBelow {
			rule.LabelSide.Y = -1
		}
		if showsNoBox(group.Look) {
			rule.LabelAlign.X = 0 // it has no corner to stand in
		}
		if x, stated := (map[string]float64{"left": -1, "center": 0, "right": 1})[group.Look.LabelAlign]; stated {
			rule.LabelAlign.X = x
		}
		subtype := group.Look.Direction
		for _, v := range group.Nodes {
			subtype = cmp.Or(textOr(subtypes, v, ""), subtype)
		}
		rule.Flow = flowOfSubtype(subtype)
		if subtype != "" && rule.Flow == (scene.Point{}) {
			return fault.Inf("group_subtype", "group %q has %q; it needs down, up, left or right", group.ID, subtype)
		}
		g.Groups, holdsGroup[rule.Parent] = append(g.Groups, rule), true
		if g.Depth(int32(i+1)) > layered.MaxNesting {
			return fmt.Errorf("group %q is nested more than %d deep, which is the limit", group.ID, layered.MaxNesting)
		}
	}
	for i, group := range r.groups {
		if group.Nodes == nil && !holdsGroup[i+1] { // a node without size gives it a place
			g.Boxes, g.Pins, g.Nodes = append(g.Boxes, scene.Size{}), append(g.Pins, model.Free), append(g.Nodes, model.NodeRule{Group: int32(i + 1)})
		}
	}
	return nil
}
