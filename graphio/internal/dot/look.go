package dot

import (
	"cmp"
	"slices"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/richtext"
	"github.com/netfig/netfig/graphio/internal/source"
)

// translator turns Graphviz's attributes into groups and looks.
type translator struct {
	*parser
	// The labels as they were written, before they became the text of the attribute label.
	nodeLabels, edgeLabels []graph.Value
	// The innermost cluster of each node, or nil.
	clusters []*subgraph
	// clusterNamed finds the clusters that have become groups.
	clusterNamed map[string]*subgraph
	// ports has the ports of the nodes' tables, by their names in lower case.
	ports  map[nodePort]string
	colors map[[2]string]string // by text and scheme
}

type nodePort struct {
	node int
	name string
}

func (p *parser) newTranslator() *translator {
	return &translator{
		parser:     p,
		nodeLabels: column(&p.b.Nodes, "label", p.b.NumNodes()), edgeLabels: column(&p.b.Edges, "label", p.b.NumEdges()),
		clusters: p.innermostClusters(), clusterNamed: map[string]*subgraph{},
		ports: map[nodePort]string{}, colors: map[[2]string]string{},
	}
}

func (t *translator) translate() {
	t.wholeLook()
	t.groups()
	t.nodeLooks()
	t.ranks()
	t.orderings()
	t.edgeLooks()
	t.b.At = source.Nowhere
}

func (t *translator) wholeLook() {
	a, look := t.graphAttrs(&t.root), &t.b.Look
	look.Arrangement = t.arrangement(a)
	look.Description = t.ownName(a, "description")
	look.Direction = ours(directionNames, strings.ToUpper(a.word("rankdir")))
	look.Routing = ours(routingNames, a.word("splines"))
	look.NodeGap, look.LayerGap = a.inches("nodesep"), a.inches("ranksep")
	if color := t.flatColor(a("bgcolor"), a("colorscheme")); !isTransparent(color) {
		look.Background = color
	}
	s := t.setting(a, "", escapes{'G': t.root.name})
	if strings.HasPrefix(a.word("labelloc"), "t") {
		look.Title, look.Caption = t.styled(a("label"), s), t.styled(a(ownCaption), s)
	} else {
		look.Caption = t.styled(a("label"), s)
	}
	if a.flag("concentrate") {
		t.b.NotDrawn("the merging of edges by concentrate")
	}
	if a.flag("landscape") || a.numberOr("rotate", 0) == 90 || strings.HasPrefix(a.word("orientation"), "l") {
		t.b.NotDrawn("the turn to landscape")
	}
	if a("layers") != "" {
		t.b.NotDrawn("layers")
	}
}

func isTransparent(hex string) bool {
	return len(hex) == len("#rrggbbaa") && strings.HasSuffix(hex, "00")
}

// arrangement is that of the engine that the file names. If it names none, it is
// that of dot, unless all nodes have positions and nothing speaks of layers.
func (t *translator) arrangement(a attrs) string {
	if t.b.Verbatim {
		return strings.TrimPrefix(t.ownName(a, "arrangement"), anyArrangement)
	}
	engine := a.word("layout")
	named := ours(engineNames, engine)
	if engine != "" && named == "" {
		t.b.NotDrawn("the layout " + source.Quote(engine))
	}
	placed := t.b.NumNodes() > 0
	for v := 0; v < t.b.NumNodes() && placed; v++ {
		placed = t.b.Nodes.Get(v, "x").Kind() != graph.Missing && t.b.Nodes.Get(v, "y").Kind() != graph.Missing
	}
	layered := a("rankdir") != "" || slices.ContainsFunc(t.subgraphs, func(g *subgraph) bool { return g.isCluster || t.graphAttrs(g)("rank") != "" })
	if placed && (named == "distances" || named == "" && !layered) {
		return "given"
	}
	return cmp.Or(named, "layers")
}

// ownName reads a name that our files give beside Graphviz's attributes, where those cannot say it.
func (t *translator) ownName(a attrs, what string) string {
	if !t.b.Verbatim {
		return ""
	}
	return a(ownLook + what)
}

// ownLabel completes a label with what only our files say of it.
func (t *translator) ownLabel(a attrs, label graph.Label) graph.Label {
	label.Wrap = t.ownName(a, "wrap") == "true" && !richtext.IsBlank(label)
	return label
}
