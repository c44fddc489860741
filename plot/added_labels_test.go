package plot_test

import (
	"strings"
	"testing"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/svgtest"
	"github.com/netfig/netfig/plot"
)

func TestAddedNamesReplaceTheDefaultOnes(t *testing.T) {
	g := graph.New()
	g.AddEdge("web", "api")
	g.AddEdge("api", "db")
	base := plot.Graph(g).Edges().Nodes(geom.Fill("teal"))
	g.AddNode("api", graph.Attr("label", "API"))
	labelled := plot.Graph(g).Nodes()
	for name, c := range map[string]struct {
		plot plot.Plot
		want map[string]int // how often each text is written
	}{
		"names":              {base.Add(geom.NodeText(geom.Bold())), map[string]int{"web": 1, "api": 1}},
		"some names":         {base.Add(geom.NodeText(geom.Filter("degree > 1"))), map[string]int{"web": 0, "api": 1}},
		"the graph's labels": {labelled.Add(geom.NodeText()), map[string]int{"API": 1}},
		"another text":       {base.Add(geom.NodeText(geom.LabelBy("upper(id)"))), map[string]int{"api": 1, "API": 1}},
		"labels from Nodes":  {base.Nodes(geom.LabelBy("upper(id)")).Add(geom.NodeText()), map[string]int{"api": 1, "API": 1}},
	} {
		svg := svgtest.Render(t, c.plot).Source
		for text, want := range c.want {
			if got := strings.Count(svg, ">"+text+"</text>"); got != want {
				t.Errorf("%s: %q is written %d times, want %d", name, text, got, want)
			}
		}
	}
}
