package transform

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/internal/progress"
)

var _ = define("hierarchy", Hierarchy{}, "path", "add the tree that a column of paths, or several columns of levels, spell out")

// treeEdgeAttr is the edge attribute by which the tree layouts know a tree's own edges.
const treeEdgeAttr = "tree_edge"

// Hierarchy adds the tree that the nodes' paths spell out, such as a/b/c. The parent of a/b/c is
// the node whose path is a/b, which is added if there is none. The new edges lead
// from parent to child, and only they have the attribute tree_edge true, so that the
// tree layouts take any others for links. A node's label is the end of its path,
// unless it has a label or name already.
//
// Nodes that share a path hang below a new node for it. If most do, as under
// Path "division,team", the paths are taken for groups, and every node hangs below its own.
type Hierarchy struct {
	Path      string `param:"path" list:"true" doc:"node attribute with each node's path, or one for each level from the top; if empty, the attribute path, or else the id"`
	Separator string `param:"separator" doc:"what separates the steps of a path; if empty, / or else \\ in a single attribute, and nothing in several"`
}

func (t Hierarchy) apply(ctx context.Context, g *graph.Graph) (*graph.Graph, error) {
	if g.EdgeAttrs().Column(treeEdgeAttr) != nil {
		return nil, errors.New("the graph has a hierarchy already, in its edge attribute " + treeEdgeAttr)
	}
	levels, err := t.levels(ctx, g)
	if err != nil {
		return nil, fault.In("path", err)
	}
	paths := newPathTree(g, levels, t.separator(levels, g.NumNodes()))
	if err := progress.Loop(ctx, "hierarchy", g.NumNodes(), paths.add); err != nil {
		return nil, err
	}
	out := g.Clone()
	for _, warning := range paths.assign() {
		out.AddWarning("hierarchy: " + warning)
	}
	if err := paths.addTo(ctx, out); err != nil {
		return nil, err
	}
	if out.NumEdges() == g.NumEdges() && g.NumNodes() > 1 {
		out.AddWarning(fmt.Sprintf("hierarchy: no %s has more than one step, so there is no tree; set path or separator", levels[0].Name()))
	}
	isNew := func(e int) graph.Value { return graph.ValueOf(e >= g.NumEdges()) }
	return out, out.EdgeAttrs().SetColumn(graph.ColumnFunc(treeEdgeAttr, out.NumEdges(), isNew))
}

func (t Hierarchy) levels(ctx context.Context, g *graph.Graph) ([]*graph.Column, error) {
	names := param.Split(t.Path)
	if names == nil {
		names = []string{"id"}
		if g.NodeAttrs().Column("path") != nil {
			names = []string{"path"}
		}
	}
	attrs, levels := graph.NewLookup(g), make([]*graph.Column, len(names))
	for i, name := range names {
		var err error
		levels[i], err = attrs.Node(ctx, name)
		if err != nil {
			return nil, err
		}
	}
	return levels, nil
}

func (t Hierarchy) separator(levels []*graph.Column, nodes int) string {
	if t.Separator != "" || len(levels) > 1 {
		return t.Separator
	}
	for v := range nodes {
		if strings.Contains(levels[0].At(v).String(), "/") {
			return "/"
		}
	}
	return `\`
}
