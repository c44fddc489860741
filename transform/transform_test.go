package transform_test

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/transform"
)

// build makes a directed graph of paths, with columns such as "node team=a|b" or "edge weight=1|2".
func build(t testing.TB, paths string, columns ...string) *graph.Graph {
	t.Helper()
	g := sample.Parse(paths)
	g.SetDirected(true)
	for _, column := range columns {
		table := g.NodeAttrs()
		if strings.HasPrefix(column, "edge ") {
			table = g.EdgeAttrs()
		}
		name, texts, _ := strings.Cut(column[len("node "):], "=")
		if err := table.SetColumn(graph.ParseColumn(name, strings.Split(texts, "|"))); err != nil {
			t.Fatal(err)
		}
	}
	return g
}

// describe writes the nodes, the edges and each column, with " / " between them.
func describe(g *graph.Graph) string {
	var nodes, edges []string
	for v := range g.NumNodes() {
		nodes = append(nodes, g.ID(v))
	}
	for e := range g.NumEdges() {
		u, v := g.Ends(e)
		edges = append(edges, g.ID(u)+map[bool]string{true: ">", false: "-"}[g.Directed()]+g.ID(v))
	}
	parts := []string{strings.Join(nodes, " "), strings.Join(edges, " ")}
	for i, table := range []*graph.Table{g.NodeAttrs(), g.EdgeAttrs()} {
		for _, c := range table.Columns() {
			cells := make([]string, []int{g.NumNodes(), g.NumEdges()}[i])
			for row := range cells {
				cells[row] = c.At(row).String()
			}
			parts = append(parts, c.Name()+"="+strings.Join(cells, "|"))
		}
	}
	return strings.Join(parts, " / ")
}

// run applies transforms that are written as flags, with " ; " between them.
func run(ctx context.Context, g *graph.Graph, flags string) (*graph.Graph, error) {
	var all []transform.Transform
	for flag := range strings.SplitSeq(flags, " ; ") {
		one, err := transform.Parse(flag)
		if err != nil {
			return nil, err
		}
		all = append(all, one)
	}
	return transform.Apply(ctx, g, all...)
}

func mustRun(t testing.TB, g *graph.Graph, flags string) *graph.Graph {
	t.Helper()
	out, err := run(t.Context(), g, flags)
	if err != nil {
		t.Fatal(err)
	}
	return out
}

func TestEachTransformAndParameter(t *testing.T) {
	chain := build(t, "x-y a-b-c-d-b c-c", "node n=1|2|3|4|5|6")
	mails := build(t, "a-b a-b b-a a-b", "edge kind=to|cc|to|to", "edge sent=1/15/2023|2/3/2023|2/4/2023|1/2/2023", "edge cost=$5|$1,000||$2.50")
	weighed := build(t, "a-b a-b b-c", "edge weight=2.5||4")
	teams := build(t, "a-b-c-d a-c d-e", "node team=x|x|y|y|", "node label=A|B|C|D|E", "node load=1|2|3||5")
	events := build(t, "p-e1 q-e1 r-e1 p-e2 q-e2 q-e2 lone", "node type=person|event|person|person|event|person")
	for _, c := range []struct {
		g                    *graph.Graph
		flags, want, warning string
	}{
		{chain, "keep_nodes=degree >= 2", "b c d / b>c c>d d>b c>c / n=4|5|6", ""},
		{chain, "keep_nodes=n > 9", " /  / n=", "nothing meets it"},
		{chain, "keep_nodes=id in [a, 'bb']", "a /  / n=3", `no value "bb"`},
		{chain, "keep_edges=from.n > to.n ; keep_nodes=degree > 0", "b d / d>b / n=4|6", ""},
		{chain, "drop_loops ; largest_component", "a b c d / a>b b>c c>d d>b / n=3|4|5|6", ""},
		{chain, "largest_component=strong=true", "b c d / b>c c>d d>b c>c / n=4|5|6", ""},
		{chain, "ego=a", "a b / a>b / n=3|4", ""},
		{chain, "ego=a, hops=2", "a b c d / a>b b>c c>d d>b c>c / n=3|4|5|6", ""},
		{chain, "ego=node=b,mode=out", "b c / b>c c>c / n=4|5", ""},
		{chain, "ego=b,mode=in", "a b d / a>b d>b / n=3|4|6", ""},
		{chain, "set_nodes=was = degree, big = was * $1 > $1,000, `a=b` = 1 ; ego=a", "a b / a>b / n=3|4 / was=1|3 / big=false|false / a=b=1|1", ""},
		{weighed, "set_edges=weight = coalesce(weight, 1) * 2, s = from.strength", "a b c / a>b a>b b>c / weight=5|2|8 / s=7|7|15", ""},
		{weighed, "reverse", "a b c / b>a b>a c>b / weight=2.5||4", ""},
		{weighed, "merge_edges", "a b c / a>b b>c / weight=3.5|4", ""},
		{weighed, "merge_edges=combine.weight=mean", "a b c / a>b b>c / weight=2.5|4", ""},
		{mails, "merge_edges", "a b / a>b b>a / kind=|to / sent=|2/4/2023 / cost=| / weight=3|1", `differ in "kind", "sent", "cost"`},
		{
			mails, "undirected ; merge_edges=combine.kind=join, combine.sent=min, combine.cost=sum",
			"a b / a-b / kind=to, cc / sent=1/2/2023 / cost=$1,007.50 / weight=4", "",
		},
		{mails, "merge_edges=combine.kind=min,combine.sent=max,combine.cost=count", "a b / a>b b>a / kind=cc|to / sent=2/3/2023|2/4/2023 / cost=3|0 / weight=3|1", ""},
		{mails, "merge_edges=combine.kind=same,combine.sent=first,combine.cost=last", "a b / a>b b>a / kind=|to / sent=1/15/2023|2/4/2023 / cost=$2.50| / weight=3|1", ""},
		{
			mails, "undirected ; merge_edges=kind, month(sent), combine.sent=drop, combine.cost=drop",
			"a b / a-b a-b b-a / kind=to|cc|to / month(sent)=1|2|2 / weight=2|1|1", "",
		},
		{
			teams, "contract=team, combine.load=sum",
			"x y e / x>x x>y y>y y>e / team=x|y| / label=x|y|E / load=3|3|5 / count=2|2|1 / weight=1|2|1|1", `1 of 5 nodes have no "team"`,
		},
		{
			mails, "contract=component, edges_by=kind, combine_edges.cost=max, combine_edges.sent=drop",
			"1 / 1>1 1>1 / component=1 / count=2 / kind=to|cc / cost=$5|$1,000 / weight=3|1", "",
		},
		{events, "project", "p q r / p-q p-r q-r / type=person|person|person / weight=2|1|1", ""},
		{events, "project=to", "e1 e2 / e1-e2 / type=event|event / weight=2", ""},
		{events, "project=type == person", "p q r lone / p-q p-r q-r / type=person|person|person|person / weight=2|1|1", ""},
		{teams, "project=id in a | d ; keep_nodes=id", "a d / a-d / team=x|y / label=A|D / load=1| / weight=1", "1 of 5 edges join nodes of one side"},
		{build(t, "a-b-c-d a-c a-d a-b b-b"), "reduce", "a b c d / a>b b>c c>d a>b b>b", ""},
		{build(t, "a-b-c-b c-d a-d"), "reduce", "a b c d / a>b b>c c>b c>d", `such as edge 2 ("b" -> "c")`},
	} {
		before := describe(c.g)
		out := mustRun(t, c.g, c.flags)
		if got := describe(out); got != c.want {
			t.Errorf("%s:\n got %s\nwant %s", c.flags, got, c.want)
		}
		if got := strings.Join(out.Warnings(), "\n"); !strings.Contains(got, c.warning) || c.warning == "" && got != "" {
			t.Errorf("%s: warns %q", c.flags, got)
		}
		out.AddNode(c.g.ID(0), graph.Attr("n", 99), graph.Attr("type", "changed"))
		out.AddEdge("new", "newer")
		if describe(c.g) != before || len(c.g.Warnings()) > 0 {
			t.Errorf("%s changed the graph that it was given", c.flags)
		}
	}
}

// everyTransform has a flag for each, which suits the graph of TestLooksAndGroupsAreKept.
var everyTransform = map[string]string{
	"keep_nodes": "=id != c", "keep_edges": "=to != c", "ego": "=a", "contract": "=team", "project": "=id in a | c",
	"set_nodes": "=x = 1", "set_edges": "=x = 1",
}

func TestEmptyGraphsAndEndedContexts(t *testing.T) {
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	for _, name := range strings.Fields("keep_nodes keep_edges merge_edges largest_component contract project reduce reverse undirected drop_loops set_nodes set_edges") {
		flag := name + everyTransform[name]
		if out := mustRun(t, graph.New(), flag); out.NumNodes() > 0 {
			t.Errorf("%s makes nodes of nothing", name)
		}
		mustRun(t, build(t, "a b c", "node team=x|x|y"), flag)
		if _, err := run(ended, graph.New(), flag); !errors.Is(err, context.Canceled) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestLooksAndGroupsAreKept(t *testing.T) {
	g := build(t, "a-b a-b b-c", "node team=||x")
	g.SetLook(graph.Look{Direction: "left"})
	g.AddWarning("of the file")
	red := graph.Paint{Color: "red"}
	err := errors.Join(g.SetNodeLook(0, graph.NodeLook{Shape: "diamond"}), g.SetEdgeLook(0, graph.EdgeLook{Paint: red}),
		g.AddGroup(graph.Group{ID: "outer"}, "b"), g.AddGroup(graph.Group{ID: "inner", Parent: "outer"}, "a"))
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range strings.Fields("keep_nodes keep_edges merge_edges largest_component ego contract project reduce reverse undirected drop_loops set_nodes set_edges") {
		out := mustRun(t, g, name+everyTransform[name])
		group, grouped := out.GroupOf(0)
		if !grouped || out.Groups()[group].Parent != "outer" || out.NodeLook(0).Shape != "diamond" || out.Look().Direction != "left" {
			t.Errorf("%s loses a group or a look", name)
		}
		if out.Warnings()[0] != "of the file" || name != "project" && out.EdgeLook(0).Color != "red" {
			t.Errorf("%s loses a warning, or an edge's look", name)
		}
	}
	merged := mustRun(t, g, "contract=id == c")
	if group, _ := merged.GroupOf(0); len(merged.Groups()) != 1 || merged.Groups()[group].ID != "outer" || merged.NodeLook(0).Shape != "" {
		t.Errorf("a contracted node has the groups %v and the look %v", merged.Groups(), merged.NodeLook(0))
	}
}

func TestEndsOfALookFollowTheirNodes(t *testing.T) {
	g := build(t, "a-b")
	if err := g.SetEdgeLook(0, graph.EdgeLook{Arrow: "to", From: graph.EndLook{Port: "out"}, To: graph.EndLook{Head: "diamond"}}); err != nil {
		t.Fatal(err)
	}
	if look := mustRun(t, g, "reverse").EdgeLook(0); look.To.Port != "out" || look.To.Head != "diamond" || look.From.Head != "" {
		t.Errorf("reversed: %+v", look)
	}
	if look := mustRun(t, g, "undirected").EdgeLook(0); look.Arrow != "" || look.From.Port != "out" {
		t.Errorf("undirected: %+v", look)
	}
}

func TestErrors(t *testing.T) {
	g := build(t, "a-b-c a-b d-b", "edge weight=heavy|||", "edge day=2023-01-15|||")
	for flags, want := range map[string]string{
		"merge_edge":                     `no transform "merge_edge" (did you mean "merge_edges"?)`,
		"keep_nodes":                     "where: is required",
		"reverse=yes":                    "takes no value",
		"ego=a, hop=2":                   `did you mean "hops"`,
		"ego=a, hops=0":                  "at least 1",
		"ego=z":                          `transform ego: node: no node "z"`,
		"undirected ; ego=a,mode=in":     "needs a directed graph",
		"keep_nodes=degre > 1":           `did you mean "degree"`,
		"merge_edges":                    `attribute "weight": it holds text`,
		"merge_edges=combine.wight=sum":  `did you mean "weight"`,
		"merge_edges=combine.weight=sun": `did you mean "sum"`,
		"merge_edges=combine.day=sum":    "no sum",
		"contract=team":                  `by: no node attribute "team"`,
		"project":                        `node "b" is at the from end of one edge and the to end of another`,
		"project=id != b, max_edges=2":   `more than 2 edges, as "b" alone has 3 neighbours`,
		"set_nodes=degree > 2":           "want NAME = EXPRESSION",
		"set_nodes=x = degree +":         `x: "degree +", at character 9`,
	} {
		if _, err := run(t.Context(), g, flags); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", flags, err)
		}
	}
	_, err := transform.Apply(t.Context(), g, &transform.Reverse{}, nil)
	if step := new(fault.Step); !errors.As(err, &step) || step.Index != 1 {
		t.Errorf("got %v", err)
	}
}

func TestFuncGetsACopy(t *testing.T) {
	g := build(t, "a-b")
	out, err := transform.Apply(t.Context(), g, transform.Func(func(_ context.Context, g *graph.Graph) (*graph.Graph, error) {
		g.AddEdge("b", "c")
		return g, nil
	}))
	if err != nil || out.NumEdges() != 2 || g.NumEdges() != 1 {
		t.Errorf("got %v", err)
	}
}

func TestMainParametersExist(t *testing.T) {
	for _, d := range transform.Definitions() {
		fields := fmt.Sprint(reflect.VisibleFields(reflect.TypeOf(d.Transform)))
		if d.Main != "" && !strings.Contains(fields, `param:"`+d.Main+`"`) {
			t.Errorf("%s has no parameter %s", d.Name, d.Main)
		}
	}
}
