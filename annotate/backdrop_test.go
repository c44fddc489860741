package annotate_test

import (
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/annotate"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
)

func TestBackdropsNeedTheirLayouts(t *testing.T) {
	p := plot.Graph(sample.Parse("a-b-c"))
	for want, wrong := range map[string]plot.Plot{
		"use geo or matrix": p.Layout("hive").Add(annotate.Backdrop()), "use hive": p.Layout("matrix").Add(annotate.AxisHive()),
	} {
		if _, err := wrong.WriteTo(io.Discard); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// printTexts prints those of a figure.
func printTexts(p plot.Plot) {
	var svg strings.Builder
	if _, err := p.WriteTo(&svg); err != nil {
		fmt.Println(err)
	}
	var texts []string
	for _, match := range regexp.MustCompile(`>([^<]+)</text>`).FindAllStringSubmatch(svg.String(), -1) {
		if !slices.Contains(texts, match[1]) { // as its halo
			texts = append(texts, match[1])
		}
	}
	fmt.Println(strings.Join(texts, " "))
}

func ExampleBackdrop() {
	g := graph.New()
	g.AddNode("Suva", graph.Attr("lon", 178.4), graph.Attr("lat", -18.1))
	g.AddNode("Apia", graph.Attr("lon", -171.8), graph.Attr("lat", -13.8))
	printTexts(plot.Graph(g).LayoutWith(layout.Geo{}).Size(500, 0).Add(annotate.Backdrop(annotate.Color("teal"))))
	// Output: 178°E 180° 178°W 176°W 174°W 172°W 18°S 16°S 14°S Suva Apia
}

func ExampleAxisHive() {
	g := graph.NewDirected()
	g.AddEdge("web", "api")
	g.AddEdge("api", "db")
	printTexts(plot.Graph(g).Layout("hive").Add(annotate.AxisHive(annotate.TextSize(14))))
	// Output: sources relays sinks web api db
}
