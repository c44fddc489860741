package transform

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/progress"
)

// pathTree is the paths of a graph's nodes and all their starts.
type pathTree struct {
	g         *graph.Graph
	levels    []*graph.Column
	separator string
	steps     []step // each after its parent
	find      map[stepKey]int
	ends      []int // the last step of each node's path, or none
}

const none = -1

type stepKey struct {
	parent int
	name   string
}

// step is the end of a path.
type step struct {
	stepKey
	path     string
	first    int // the first node whose path leads through it
	levels   int // how many of that node's levels it completes
	children int
	nodes    int // how many paths end here
	owner    int // the node that it is, or none
}

func newPathTree(g *graph.Graph, levels []*graph.Column, separator string) *pathTree {
	n := g.NumNodes()
	return &pathTree{g: g, levels: levels, separator: separator, find: make(map[stepKey]int, n), ends: make([]int, n), steps: make([]step, 0, n)}
}

// add enters the path of node v. Empty steps are skipped, but for the root of an absolute path.
func (t *pathTree) add(v int) {
	at := none
	for level, c := range t.levels {
		text, before := c.Spelling(c.At(v)), at
		if at == none && t.separator != "" && strings.HasPrefix(text, t.separator) {
			at = t.step(stepKey{none, t.separator}, t.separator, v, level)
		}
		for rest, more := text, true; more; {
			name := rest
			if more = t.separator != ""; more {
				name, rest, more = strings.Cut(rest, t.separator)
			}
			if name == "" {
				continue
			}
			path := name
			switch {
			case len(t.levels) == 1 && more: // a slice of the text, since copies would take quadratic memory
				path = text[:len(text)-len(rest)-len(t.separator)]
			case len(t.levels) == 1:
				path = text
			case at != none:
				path = t.steps[at].path + cmp.Or(t.separator, "/") + name
			}
			at = t.step(stepKey{at, name}, path, v, level)
		}
		if at != before && t.steps[at].first == v {
			t.steps[at].levels = level + 1
		}
	}
	t.ends[v] = at
	if at != none {
		t.steps[at].nodes++
	}
}

// step finds or makes a step on the path of node v.
func (t *pathTree) step(key stepKey, path string, v, level int) int {
	i, known := t.find[key]
	if !known {
		i, t.find[key] = len(t.steps), len(t.steps)
		t.steps = append(t.steps, step{stepKey: key, path: path, first: v, levels: level, owner: none})
		if key.parent != none {
			t.steps[key.parent].children++
		}
	}
	return i
}

// assign settles which nodes are their paths' ends, and which hang below them.
func (t *pathTree) assign() (warnings []string) {
	var pathless, sharing []int
	for v, end := range t.ends {
		switch {
		case end == none:
			pathless = append(pathless, v)
		case t.steps[end].nodes > 1:
			sharing = append(sharing, v)
		}
	}
	if len(pathless) > 0 {
		warnings = append(warnings, fmt.Sprintf("node %q has no path; such nodes (%d in all) are roots", t.g.ID(pathless[0]), len(pathless)))
	}
	if 2*len(sharing) > len(t.ends)-len(pathless) {
		return warnings
	}
	if len(sharing) > 0 {
		warnings = append(warnings, fmt.Sprintf("node %q shares its path %q; such nodes (%d in all) hang below it",
			t.g.ID(sharing[0]), t.steps[t.ends[sharing[0]]].path, len(sharing)))
	}
	for v, end := range t.ends {
		if end != none && t.steps[end].nodes == 1 {
			t.steps[end].owner = v
		}
	}
	return warnings
}

// root is the first step to keep. Those before it are what all paths start with.
func (t *pathTree) root() (root int) {
	if slices.ContainsFunc(t.steps[min(1, len(t.steps)):], func(s step) bool { return s.parent == none }) {
		return 0
	}
	for root+1 < len(t.steps) && t.steps[root].nodes == 0 && t.steps[root].children == 1 && t.steps[root+1].children > 0 {
		root++
	}
	return root
}

// addTo gives a copy of the graph the new nodes and edges, and the labels.
func (t *pathTree) addTo(ctx context.Context, out *graph.Graph) error {
	root, ids := t.root(), make([]string, len(t.steps))
	labels := make([]string, t.g.NumNodes(), t.g.NumNodes()+len(t.steps))
	for v := range labels {
		labels[v] = t.givenLabel(v)
	}
	err := progress.Loop(ctx, "hierarchy", len(t.steps)-root, func(k int) {
		s := t.steps[root+k]
		if k == 0 {
			s.name = s.path
		}
		v := s.owner
		if v == none {
			v, labels = t.addNode(out, s), append(labels, "")
		}
		ids[root+k], labels[v] = out.ID(v), cmp.Or(labels[v], s.name)
		if s.parent >= root {
			out.AddEdge(ids[s.parent], out.ID(v))
		}
	})
	if err != nil {
		return err
	}
	for v, end := range t.ends {
		if labels[v] = cmp.Or(labels[v], t.g.ID(v)); end != none && t.steps[end].owner != v {
			out.AddEdge(ids[end], t.g.ID(v))
		}
	}
	return out.NodeAttrs().SetColumn(graph.NewColumn("label", labels))
}

// addNode makes the node of a step, with the values of the levels that it completes.
// Its id is its path, with as many separators after that as make it new.
func (t *pathTree) addNode(out *graph.Graph, s step) int {
	id := s.path
	for _, taken := out.Index(id); taken; _, taken = out.Index(id) {
		id += cmp.Or(strings.Trim(t.separator, `\`), "/")
	}
	var attrs []graph.Attribute
	for _, c := range t.levels[:s.levels] {
		if t.g.NodeAttrs().Column(c.Name()) == c {
			attrs = append(attrs, graph.Attribute{Name: c.Name(), Value: c.At(s.first)})
		}
	}
	return out.AddNode(id, attrs...)
}

// givenLabel is a node's label or name, unless that is part of its path.
func (t *pathTree) givenLabel(v int) string {
	for _, name := range []string{"label", "name"} {
		c := t.g.NodeAttrs().Column(name)
		if c == nil || c.At(v).Kind() == graph.Missing {
			continue
		}
		if !slices.ContainsFunc(t.levels, func(level *graph.Column) bool { return level.At(v) == c.At(v) }) {
			return c.Spelling(c.At(v))
		}
	}
	return ""
}
