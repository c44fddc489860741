package layered

import (
	"cmp"
	"slices"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

// part is a piece of a graph, with its own numbers for nodes, edges and groups.
type part struct {
	model.Graph
	nodes, edges, groups []int32 // their numbers in the whole graph
}

// N is the number of nodes.
func (p part) N() int { return len(p.nodes) }

// components labels the nodes that have to be drawn together: those that edges,
// groups or a shared layer join. All with pins count as joined, so that a pinned
// layer is one row, and so do all that are to be first or last.
func components(g *model.Graph) (label []int32, count int) {
	from, to := slices.Clone(g.From), slices.Clone(g.To)
	type bond struct{ group, rankSet int32 }
	first := map[bond]int32{}
	join := func(v int32, b bond) {
		if u, known := first[b]; known {
			from, to = append(from, u), append(to, v)
		} else {
			first[b] = v
		}
	}
	outermost := make([]int32, len(g.Groups))
	for i := 1; i < len(outermost); i++ {
		outermost[i] = cmp.Or(outermost[g.Groups[i].Parent], int32(i))
	}
	// A first or last layer is that of the whole drawing.
	all := slices.ContainsFunc(g.Nodes, func(n model.NodeRule) bool { return n.Extreme != model.Anywhere && n.Scope == model.Root })
	for v := range int32(len(g.Boxes)) {
		rule := g.Node(v)
		if all || g.Pins[v] != model.Free {
			join(v, bond{})
		}
		if rule.Group != model.Root {
			join(v, bond{group: outermost[rule.Group]})
		}
		if rule.RankSet != 0 {
			join(v, bond{rankSet: rule.RankSet})
		}
	}
	return adj.Undirected(len(g.Boxes), from, to, nil).Components()
}

// split divides a graph into parts by a label for each node. An edge goes with its
// ends, and is left out if they part. A group goes with its nodes; one that has nodes in several
// parts is left out, and what it holds is then directly in the root.
func split(g *model.Graph, label []int32, count int) []part {
	parts, local := make([]part, count), make([]int32, len(g.Boxes))
	localGroup := splitGroups(g, label, parts)
	for v, c := range label {
		p := &parts[c]
		local[v], p.nodes = int32(len(p.nodes)), append(p.nodes, int32(v))
		p.Boxes, p.Pins = append(p.Boxes, g.Boxes[v]), append(p.Pins, g.Pins[v])
		if g.Nodes != nil {
			rule := g.Nodes[v]
			rule.Group, rule.Scope = localGroup[rule.Group], localGroup[rule.Scope]
			p.Nodes = append(p.Nodes, rule)
		}
	}
	for e, u := range g.From {
		if label[u] != label[g.To[e]] {
			continue
		}
		p := &parts[label[u]]
		p.edges, p.Labels = append(p.edges, int32(e)), append(p.Labels, g.Labels[e])
		p.From, p.To = append(p.From, local[u]), append(p.To, local[g.To[e]])
		if g.Edges != nil {
			rule := g.Edges[e]
			for end := range rule.Ends {
				rule.Ends[end].Group = localGroup[rule.Ends[end].Group]
			}
			p.Edges = append(p.Edges, rule)
		}
	}
	return parts
}

// splitGroups gives the parts their groups, and returns the number of each in its part.
func splitGroups(g *model.Graph, label []int32, parts []part) []int32 {
	const unseen, several = -1, -2
	local, partOf := make([]int32, max(1, len(g.Groups))), slices.Repeat([]int32{unseen}, len(g.Groups))
	note := func(group, c int32) {
		if partOf[group] != unseen && partOf[group] != c {
			c = several
		}
		partOf[group] = c
	}
	for v := 0; v < len(label) && g.Grouped(); v++ {
		note(g.Nodes[v].Group, label[v])
	}
	for i := len(g.Groups) - 1; i > model.Root; i-- {
		if partOf[i] != unseen {
			note(g.Groups[i].Parent, partOf[i])
		}
	}
	for i := 1; i < len(g.Groups); i++ {
		if partOf[i] == several || partOf[i] == unseen {
			continue
		}
		p, group := &parts[partOf[i]], g.Groups[i]
		if p.Groups == nil {
			p.Groups, p.groups = []model.Group{{}}, []int32{model.Root}
		}
		local[i], group.Parent = int32(len(p.Groups)), local[group.Parent]
		p.Groups, p.groups = append(p.Groups, group), append(p.groups, int32(i))
	}
	return local
}

// boxes lists those of the nodes, labels and groups in a drawing of the part.
func (p *part) boxes(d *model.Drawing) []scene.Rect {
	all := make([]scene.Rect, 0, len(d.Pos))
	add := func(center scene.Point, size scene.Size) {
		if size != (scene.Size{}) {
			all = append(all, scene.Around(center, size))
		}
	}
	for v, center := range d.Pos {
		all = append(all, scene.Around(center, p.Boxes[v]))
	}
	for v, rule := range p.Nodes {
		add(d.Outside[v], rule.Outside)
	}
	for e, size := range p.Labels {
		add(d.Labels[e], size)
	}
	for e, rule := range p.Edges {
		for end := range rule.Ends {
			add(d.EndLabels[e][end], rule.Ends[end].Label)
		}
	}
	return append(all, d.Groups[min(1, len(d.Groups)):]...)
}

// bounds holds a drawing of the part.
func (p *part) bounds(d *model.Drawing) scene.Rect {
	all := scene.Around(d.Pos[0], p.Boxes[0])
	for _, box := range p.boxes(d) {
		all = all.Union(box)
	}
	for _, route := range d.Routes {
		for _, s := range route {
			all = all.Union(scene.Bounds(s.To))
			if s.Op == scene.Curve {
				all = all.Union(scene.Bounds(s.C1, s.C2))
			}
		}
	}
	return all
}

// marks lists boxes that cover a drawing of the part closely.
func (p *part) marks(d *model.Drawing) []scene.Rect {
	const flatness, pieces = 2, 4 // pixels; to each straight stretch
	all := p.boxes(d)
	for _, route := range d.Routes {
		line := route.Flatten(flatness)
		for i := 1; i < len(line); i++ {
			for k := 0.0; k < pieces; k++ {
				all = append(all, scene.Bounds(line[i-1].Lerp(line[i], k/pieces), line[i-1].Lerp(line[i], (k+1)/pieces)))
			}
		}
	}
	return all
}

// copyTo moves a drawing of the part into that of the whole graph. It skips the
// nodes that the whole graph does not have.
func (p *part) copyTo(whole, d *model.Drawing, move func(scene.Point) scene.Point) {
	for k, v := range p.nodes {
		if v == standIn {
			continue
		}
		whole.Pos[v], whole.Layer[v] = move(d.Pos[k]), d.Layer[k]
		if d.Outside != nil {
			whole.Outside[v] = move(d.Outside[k])
		}
	}
	for k, e := range p.edges {
		whole.Routes[e], whole.Labels[e], whole.Backward[e] = d.Routes[k].Map(move), move(d.Labels[k]), d.Backward[k]
		if d.EndLabels != nil {
			whole.EndLabels[e] = [2]scene.Point{move(d.EndLabels[k][0]), move(d.EndLabels[k][1])}
		}
	}
	for k := 1; k < len(p.groups); k++ {
		g := p.groups[k]
		whole.Groups[g], whole.GroupLabels[g] = scene.Bounds(move(d.Groups[k].Min), move(d.Groups[k].Max)), move(d.GroupLabels[k])
	}
	for _, u := range d.Unmet {
		u.Item = [...][]int32{
			model.SameRank: p.nodes, model.Outermost: p.nodes, model.EdgeOrder: p.nodes,
			model.MinLength: p.edges, model.KeepOut: p.edges, model.OwnFlow: p.groups,
		}[u.Rule][u.Item]
		if u.Item != standIn {
			whole.Unmet = append(whole.Unmet, u)
		}
	}
}
