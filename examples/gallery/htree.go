package main

import (
	"strings"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scale"
)

// htree folds a binary tree into a square.
func htree() plot.Plot {
	g := graph.NewDirected()
	g.AddNode("code", graph.Attr("label", "start"))
	for code := range strings.FieldsSeq("E. T- I.. A.- N-. M-- S... U..- R.-. W.-- D-.. K-.- G--. O--- " +
		"H.... V...- F..-. Ü..-- L.-.. Ä.-.- P.--. J.--- B-... X-..- C-.-. Y-.-- Z--.. Q--.- Ö---. CH----") {
		signals := code[strings.IndexAny(code, ".-"):]
		last := len(signals) - 1
		g.AddNode("code"+signals, graph.Attr("label", strings.TrimSuffix(code, signals)))
		g.AddEdge("code"+signals[:last], "code"+signals, graph.Attr("signal", map[byte]string{'.': "dot", '-': "dash"}[signals[last]]))
	}
	return plot.Graph(g).
		Layout("htree").
		Add(
			geom.EdgeLink(geom.Arrow("none"), geom.Width(2), geom.DashBy("signal", scale.Scale{Values: map[string]string{"dot": "dotted", "dash": "dashed"}})),
			geom.NodeLabel(),
		).
		Size(560, 500).
		Title("Morse code").
		Alt("Thirty letters on nested letters H. A dot leads left or up from the start, and a dash right or down.")
}
