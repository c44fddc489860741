package layered

import (
	"cmp"
	"context"
	"slices"

	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

// A group is closed if nothing ties its nodes to the outside: no edge but those that
// end on its outline, no shared layer and no pin. It can then be drawn on its own,
// in its own direction, and stand in the rest of the drawing as one box.

// standIn is the number in the whole graph of a box that stands for a group.
const standIn = -1

// closedGroups tells which groups are closed.
func closedGroups(g *model.Graph) []bool {
	closed := slices.Repeat([]bool{true}, len(g.Groups))
	open := func(from, upTo int32) {
		for ; from != upTo; from = g.Groups[from].Parent {
			closed[from] = false
		}
	}
	for e := range int32(len(g.From)) {
		if g.Edge(e).GroupLoop() != model.Root {
			continue
		}
		for end, rule := range g.Edge(e).Ends {
			group := g.Node(g.EndNode(e, end)).Group
			if rule.Group != model.Root {
				open(group, rule.Group) // it is cut off before them, but leads to a node in them
				group = g.Groups[rule.Group].Parent
			}
			open(group, g.Common(group, g.Owner(e)))
		}
	}
	sets := map[int32]int32{} // the innermost group that holds each rank set
	for _, rule := range g.Nodes {
		if common, known := sets[rule.RankSet]; known {
			sets[rule.RankSet] = g.Common(common, rule.Group)
		} else {
			sets[rule.RankSet] = rule.Group
		}
	}
	for v, rule := range g.Nodes {
		switch {
		case g.Pins[v] != model.Free:
			open(rule.Group, model.Root)
		case rule.Extreme != model.Anywhere:
			open(rule.Group, rule.Scope)
		case rule.RankSet != 0:
			open(rule.Group, sets[rule.RankSet])
		}
	}
	return closed
}

// apartGroups picks the outermost groups to draw on their own: the closed ones that
// have another direction, or edges that end on them. It never picks within, if
// that is not Root, since that is the group being drawn.
func apartGroups(g *model.Graph, flow scene.Point, within int32) (apart []int32, unmet []model.Unmet) {
	closed, endedOn := closedGroups(g), make([]bool, len(g.Groups))
	for _, rule := range g.Edges {
		endedOn[rule.Ends[model.From].Group], endedOn[rule.Ends[model.To].Group] = true, true
	}
	inApart := make([]bool, len(g.Groups))
	for i := within + 1; int(i) < len(g.Groups); i++ {
		group := &g.Groups[i]
		turned := group.Flow != scene.Point{} && group.Flow != flow
		switch {
		case inApart[group.Parent]:
			inApart[i] = true
		case closed[i] && (turned || endedOn[i]):
			inApart[i], apart = true, append(apart, i)
		case turned:
			unmet = append(unmet, model.Unmet{Rule: model.OwnFlow, Item: i})
		}
	}
	return apart, unmet
}

// drawNested draws a graph whose closed groups may have directions of their own.
func drawNested(ctx context.Context, g model.Graph, o Options, within int32, edges int) (*model.Drawing, error) {
	if !g.Grouped() {
		return drawComponents(ctx, &g, o, edges)
	}
	apart, unmet := apartGroups(&g, o.Flow, within)
	if apart == nil {
		whole, err := drawComponents(ctx, &g, o, edges)
		if err == nil {
			whole.Unmet = append(whole.Unmet, unmet...)
		}
		return whole, err
	}
	c := newCollapse(&g, apart)
	inner := make([]*model.Drawing, len(apart))
	for i, group := range apart {
		own := o
		own.Flow = cmp.Or(g.Groups[group].Flow, o.Flow)
		var err error
		inner[i], err = drawNested(ctx, c.inner[i].Graph, own, ownGroup, edges)
		if err != nil {
			return nil, err
		}
		c.outer.Boxes[c.box[i]] = inner[i].Groups[ownGroup].Size()
	}
	outer, err := drawComponents(ctx, &c.outer.Graph, o, edges)
	if err != nil {
		return nil, err
	}
	whole := model.NewDrawing(&g)
	whole.Unmet = unmet
	for i := range apart {
		c.inner[i].copyTo(whole, inner[i], outer.Pos[c.box[i]].Sub(inner[i].Groups[ownGroup].Center()).Add)
		for _, v := range c.inner[i].nodes {
			whole.Layer[v] = outer.Layer[c.box[i]]
		}
	}
	// This comes last, since a loop on a closed group is in both drawings.
	c.outer.copyTo(whole, outer, func(p scene.Point) scene.Point { return p })
	return whole, nil
}

// ownGroup is the number of a group in the graph that it is drawn as.
const ownGroup = 1

// collapse is a graph divided into some closed groups and the rest.
type collapse struct {
	inner []part
	outer part
	box   []int32 // the node of outer that stands for each of inner
}

func newCollapse(g *model.Graph, apart []int32) collapse {
	rest := int32(len(apart))
	apartOf := slices.Repeat([]int32{rest}, len(g.Groups)) // the index in apart of the group around each
	for i, group := range apart {
		apartOf[group] = int32(i)
	}
	c := collapse{box: slices.Repeat([]int32{-1}, len(apart)), outer: part{groups: []int32{model.Root}}}
	outer, localGroup := &c.outer, make([]int32, len(g.Groups))
	outer.Groups = []model.Group{{}}
	for i := 1; i < len(g.Groups); i++ {
		group := g.Groups[i]
		apartOf[i] = min(apartOf[i], apartOf[group.Parent])
		if apartOf[i] == rest {
			localGroup[i], group.Parent = int32(len(outer.Groups)), localGroup[group.Parent]
			outer.Groups, outer.groups = append(outer.Groups, group), append(outer.groups, int32(i))
		}
	}
	label, local := make([]int32, len(g.Boxes)), make([]int32, len(g.Boxes))
	for v, rule := range g.Nodes {
		i := apartOf[rule.Group]
		label[v], local[v] = i, int32(len(outer.nodes))
		switch {
		case i == rest:
			rule.Group, rule.Scope = localGroup[rule.Group], localGroup[rule.Scope]
			outer.addNode(int32(v), g.Boxes[v], g.Pins[v], rule)
		case c.box[i] < 0:
			c.box[i] = local[v]
			outer.addNode(standIn, scene.Size{}, model.Free, model.NodeRule{Group: localGroup[g.Groups[apart[i]].Parent]})
		default:
			local[v] = c.box[i]
		}
	}
	for e, u := range g.From {
		v, rule := g.To[e], *g.Edge(int32(e))
		if label[u] == label[v] && label[u] != rest && rule.GroupLoop() != apart[label[u]] {
			continue
		}
		for end := range rule.Ends {
			if label[g.EndNode(int32(e), end)] != rest {
				rule.Ends[end].Cell, rule.Ends[end].Compass = scene.Rect{}, scene.Point{}
			}
			rule.Ends[end].Group = localGroup[rule.Ends[end].Group]
		}
		outer.edges, outer.Labels = append(outer.edges, int32(e)), append(outer.Labels, g.Labels[e])
		outer.From, outer.To = append(outer.From, local[u]), append(outer.To, local[v])
		if g.Edges != nil {
			outer.Edges = append(outer.Edges, rule)
		}
	}
	c.inner = splitApart(g, apartOf, label, int(rest))
	return c
}

func (p *part) addNode(number int32, box scene.Size, pin int64, rule model.NodeRule) {
	p.nodes, p.Boxes, p.Pins, p.Nodes = append(p.nodes, number), append(p.Boxes, box), append(p.Pins, pin), append(p.Nodes, rule)
}

// splitApart returns the first count parts by a label, each without the groups around it.
func splitApart(g *model.Graph, apartOf, label []int32, count int) []part {
	cut := *g
	cut.Groups = slices.Clone(g.Groups)
	for i := range cut.Groups {
		if int(apartOf[cut.Groups[i].Parent]) == count {
			cut.Groups[i].Parent = model.Root
		}
	}
	return split(&cut, label, count+1)[:count]
}
