package dot

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/build"
	"github.com/netfig/netfig/graphio/internal/richtext"
	"github.com/netfig/netfig/graphio/internal/source"
)

// cluster returns the innermost cluster that is or holds a subgraph, or nil.
func (g *subgraph) cluster() *subgraph {
	for ; g.parent != nil; g = g.parent {
		if g.isCluster {
			return g
		}
	}
	return nil
}

func (g *subgraph) within(outer *subgraph) bool {
	for g != nil && g != outer {
		g = g.parent
	}
	return g != nil
}

// innermostClusters gives each node the innermost cluster that holds it, or the
// first of two that both claim it.
func (p *parser) innermostClusters() []*subgraph {
	of := make([]*subgraph, p.b.NumNodes())
	for i, v := range p.mentions {
		if g := p.homes[i].cluster(); g != nil && (of[v] == nil || g.within(of[v])) {
			of[v] = g
		}
	}
	return of
}

// groups makes a group of each cluster that holds a node; Graphviz draws no other.
// Our own files keep their empty groups.
func (t *translator) groups() {
	members, occupied := map[*subgraph][]int{}, map[*subgraph]bool{}
	for v, g := range t.clusters {
		if g != nil {
			members[g] = append(members[g], v)
		}
		for ; g != nil && !occupied[g]; g = g.parent {
			occupied[g] = true
		}
	}
	uses := map[string]int{}
	for _, g := range t.subgraphs {
		if !g.isCluster || !occupied[g] && !t.b.Verbatim {
			continue
		}
		name := cmp.Or(t.ownName(t.graphAttrs(g), "id"), g.name, "cluster")
		for g.id = name; uses[g.id] > 0; uses[name]++ { // only the subgraphs of one parent have distinct names
			g.id = name + "_" + strconv.Itoa(uses[name]+1)
		}
		uses[g.id]++
		t.clusterNamed[g.name] = cmp.Or(t.clusterNamed[g.name], g)
		t.b.AddGroup(t.group(g), members[g])
	}
}

func (t *translator) group(g *subgraph) graph.Group {
	a := t.graphAttrs(g)
	group := graph.Group{ID: g.id}
	if parent := g.parent.cluster(); parent != nil {
		group.Parent = parent.id
	}
	for _, own := range g.data {
		kind, text, _ := strings.Cut(own.value, ":")
		value := t.b.Declared(source.Nowhere, own.name, text, build.KindOf(kind))
		group.Attrs = append(group.Attrs, graph.Attribute{Name: own.name, Value: value})
	}

	style, look := t.style(a("style")), &group.Look
	look.Paint, look.Hidden = t.paint(a, style, "fillcolor", "color", "bgcolor"), style.hidden
	if !style.filled {
		look.Fill = t.flatColor(a("bgcolor"), a("colorscheme"))
	}
	if style.rounded {
		look.Shape = "rounded"
	}
	look.Shape = cmp.Or(t.ownName(a, "shape"), look.Shape)
	look.Direction = t.ownName(a, "direction")

	names := escapes{'G': g.name}
	label := t.ownLabel(a, t.styled(a("label"), t.setting(a, look.Color, names)))
	group.Label = strings.TrimSpace(label.Text())
	look.Label = richtext.UnlessPlain(label, group.Label)
	look.LabelAlign, look.LabelBelow = alignment(a.word("labeljust")), strings.HasPrefix(a.word("labelloc"), "b")
	if strings.HasPrefix(a.word("labeljust"), "c") {
		look.LabelAlign = "center"
	}
	look.Link, look.Tooltip = t.anchor(a, names, []string{"URL", "href"}, []string{"tooltip"})
	return group
}

// ranks gives the nodes of each subgraph with a rank one name for it. Subgraphs
// that share a node share a rank.
func (t *translator) ranks() {
	leader := map[int]int{} // a union-find forest, whose roots are the first nodes of their sets
	find := func(v int) int {
		for leader[v] != v {
			leader[v] = leader[leader[v]]
			v = leader[v]
		}
		return v
	}
	names := map[int]string{} // of the ranks, by root
	newRank := t.graphAttrs(&t.root).flag("newrank")
	for _, g := range t.subgraphs {
		rank := t.graphAttrs(g).word("rank")
		if rank != "same" && ours(rankNames, rank) == "" || g.isCluster && !newRank {
			continue
		}
		members := t.members(operand{subgraph: g})
		for _, m := range members {
			if _, known := leader[m.node]; !known {
				leader[m.node] = m.node
			}
			u, v := find(members[0].node), find(m.node)
			u, v = min(u, v), max(u, v)
			leader[v], names[u] = u, cmp.Or(names[u], names[v], ours(rankNames, rank))
		}
	}
	for v := 0; v < t.b.NumNodes() && len(leader) > 0; v++ {
		if _, ranked := leader[v]; ranked {
			root := find(v)
			if names[root] == "" {
				names[root] = "with " + t.b.ID(root)
			}
			t.b.NodeLook(v).Rank = names[root]
		}
	}
}

// orderings hands the ordering of the graph, or of a subgraph, to its nodes.
func (t *translator) orderings() {
	if ordering := ordering(t.graphAttrs(&t.root)); ordering != "" {
		for v := range t.b.NumNodes() {
			t.b.NodeLook(v).Ordering = ordering
		}
		return
	}
	for _, g := range t.subgraphs {
		if ordering := ordering(t.graphAttrs(g)); ordering != "" {
			for _, m := range t.members(operand{subgraph: g}) {
				t.b.NodeLook(m.node).Ordering = ordering
			}
		}
	}
}

func ordering(a attrs) string {
	if word := a.word("ordering"); word == "out" || word == "in" {
		return word
	}
	return ""
}
