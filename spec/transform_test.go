package spec_test

import (
	"io"
	"strings"
	"testing"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scale"
	"github.com/netfig/netfig/spec"
	"github.com/netfig/netfig/transform"
)

const mailSpec = `data:
  edges:
    - {from: a, to: b, sent: 1/2/2023}
    - {from: a, to: b, sent: 3/4/2023}
    - {from: b, to: c, sent: 5/6/2023}
    - {from: c, to: c, sent: 2/1/2023}
  date_order: dmy
`

func mails() plot.Plot {
	g := graph.New()
	for _, mail := range [][3]string{{"a", "b", "1/2/2023"}, {"a", "b", "3/4/2023"}, {"b", "c", "5/6/2023"}, {"c", "c", "2/1/2023"}} {
		g.AddEdge(mail[0], mail[1], graph.Attr("sent", mail[2]))
	}
	g.SetDayFirst(true)
	return plot.Graph(g)
}

func TestEveryFormOfATransform(t *testing.T) {
	const shown = "\nnodes: {label_by: 'concat(id, degree)'}\nedges: {}"
	for text, steps := range map[string][]transform.Transform{
		"drop_loops": {transform.DropLoops{}},
		"[merge_edges, {keep_nodes: degree >= 2}]":        {transform.MergeEdges{}, transform.KeepNodes{Where: "degree >= 2"}},
		"[{merge_edges: }, {ego: {node: a, hops: 1}}]":    {transform.MergeEdges{}, transform.Ego{Node: "a"}},
		"['ego=a, hops=2', undirected]":                   {transform.Ego{Node: "a", Hops: 2}, transform.Undirected{}},
		"{merge_edges: [year(sent), loop]}":               {transform.MergeEdges{By: "year(sent), loop"}},
		"{merge_edges: {combine: {sent: max}}}":           {transform.MergeEdges{Combine: transform.Combine{"sent": "max"}}},
		"{set_nodes: {z: degree, degree: 'max(z, 3)+1'}}": {transform.SetNodes{Columns: "z = degree, degree = max(z, 3) + 1"}},
		"{set_nodes: [degree = 7]}":                       {transform.SetNodes{Columns: "degree = 7"}},
		"{set_nodes: {columns: degree = 8}}":              {transform.SetNodes{Columns: "degree = 8"}},
	} {
		same(t, mailSpec+"transform: "+text+shown, mails().Transform(steps...).Nodes(geom.LabelBy("concat(id, degree)")).Edges())
	}
}

func TestQuantitiesInASpec(t *testing.T) {
	limits := scale.Scale{Limits: []float64{1672531200, 1704067200}}
	same(t, mailSpec+"edges: {color_by: sent, color_scale: {limits: [2023-01-01, 2024-01-01]}}\nfacet: {edges: sent, bin: quarter, measures: panel}",
		mails().Edges(geom.ColorBy("sent", limits)).Facet(plot.Facet{Edges: "sent", Bin: "quarter", Measures: "panel"}))
}

func drawError(t *testing.T, text string, limits spec.Limits) string {
	t.Helper()
	figure, err := spec.Parse(t.Context(), []byte(text), spec.Options{Limits: limits})
	if err == nil {
		err = figure.Render(t.Context(), io.Discard)
	}
	if err == nil {
		return ""
	}
	return err.Error()
}

func TestErrorsInTransformsAndExpressionsHaveTheirPlace(t *testing.T) {
	for text, want := range map[string]string{
		"transform: [merge_edge]":                             `spec:8:13: no transform "merge_edge" (did you mean "merge_edges"?)`,
		"transform: [reverse, {keep_nodes: 1 + degre > 2}]":   `spec:8:39: transform keep_nodes: "1 + degre > 2", at character 5: no node attribute "degre"`,
		"transform: {ego: {node: a, hop: 2}}":                 `spec:8:28: `,
		"transform: {ego: {hops: 2, node: z}}":                `spec:8:34: transform ego: node: no node "z"`,
		"transform: {merge_edges: {combine: {sent: latest}}}": `spec:8:43: `,
		"transform: {set_edges: {a: 1, b: a + c}}":            `spec:8:38: transform set_edges: b: `,
		"transform: {reverse: yes}":                           `spec:8:22: `,
		"transform: {reverse: , undirected: }":                `spec:8:12: a transform is a name`,
		"transform: keep_nodes":                               `spec:8:12: transform keep_nodes: where: is required`,
		`nodes: {size_by: "1 + log(degre)"}`:                  `spec:8:27: nodes: size_by: "1 + log(degre)", at character 9: `,
		"edges: {filter: [loop, from.id != to.idd]}":          `spec:8:35: edges: filter: `,
		"facet: {edges: sent, bin: moth}":                     `spec:8:27: facet: bin: `,
	} {
		if got := drawError(t, mailSpec+text, spec.Limits{}); !strings.HasPrefix(got, want) {
			t.Errorf("%s: got %s", text, got)
		}
	}
}

func TestLimitsBoundWhatTransformsAndExpressionsMake(t *testing.T) {
	star := "data: {edges: ["
	for _, leaf := range "abcdefghijklmnopqrstuvwxyz" {
		star += "[" + string(leaf) + ", hub], "
	}
	star += "]}\n"
	limits, long := spec.Limits{Bytes: 20_000, Nodes: 50, Edges: 50}, strings.Repeat("x", 400)
	for text, want := range map[string]string{
		"transform: [merge_edges, {set_nodes: {x: \"id + '!'\"}}]\nnodes: {label_by: \"x + '?'\"}": "",

		"transform: project":                            "more than 50 edges",
		"transform: {project: {max_edges: 1000}}":       "more than 50 edges",
		"nodes: {label_by: \"id + '" + long + "'\"}":    "marks, over the limit",
		"nodes: {label_by: \"depth + '" + long + "'\"}": "marks, over the limit",

		"transform: {set_nodes: 'x = id" + strings.Repeat(", x = x + x", 40) + "'}": "over the limit of 20000 bytes",
	} {
		if got := drawError(t, star+text, limits); !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("%.60s: got %.200s", text, got)
		}
	}
}
