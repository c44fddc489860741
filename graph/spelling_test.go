package graph_test

import (
	"context"
	"strings"
	"testing"

	"github.com/netfig/netfig/graph"
)

func TestValuesKeepTheirSpelling(t *testing.T) {
	for texts, kind := range map[string]graph.Kind{
		"True FALSE":       graph.Bool,
		"1.10 2.0 3 4.25":  graph.Float,
		"+1 -2 30":         graph.Int,
		"1.9 1.10 1.1":     graph.Text,
		"250.0 250.00 251": graph.Text,
	} {
		words := strings.Fields(texts)
		c := graph.ParseColumn("v", words)
		if c.Kind() != kind {
			t.Errorf("%s are %s, want %s", texts, c.Kind(), kind)
		}
		for i, want := range words {
			if got := c.Spelling(c.At(i)); got != want {
				t.Errorf("%s is spelled %s", want, got)
			}
		}
	}
}

func TestMeasurementsInTwoSpellingsStayNumbers(t *testing.T) {
	for _, c := range [][]string{{"Weight", "1.5", "1.50"}, {"v", "1", "1.0", "2.5"}, {"v", "1.5", "1.50", "-2"}, {"v", "1.5", "1.50", "1e3"}} {
		if kind := graph.ParseColumn(c[0], c[1:]).Kind(); kind != graph.Float {
			t.Errorf("%v is %s", c, kind)
		}
	}
}

func TestSpellingsFollowTheirValues(t *testing.T) {
	g := graph.New()
	g.AddEdge("a", "b")
	if err := g.NodeAttrs().SetColumn(graph.ParseColumn("v", []string{"1.10", "2.50"})); err != nil {
		t.Fatal(err)
	}
	c, err := graph.NewLookup(g.Clone().Subgraph(nil, nil)).Edge(context.Background(), "to.v")
	if err != nil {
		t.Fatal(err)
	}
	if got := c.Spelling(c.At(0)); got != "2.50" || c.At(0) != graph.ValueOf(2.5) {
		t.Errorf("got %v, spelled %s", c.At(0), got)
	}
}
