package spec_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/netfig/netfig/spec"
)

func TestATextInAStatedFormatIsAGraph(t *testing.T) {
	for format, text := range map[string]string{"dot": "graph { web -- api }", "csv": "from,to\nweb,api\n", "edgelist": "web api\n"} {
		var svg strings.Builder
		figure, err := spec.Parse(t.Context(), []byte(text), spec.Options{Format: format, Line: 7})
		if err == nil {
			err = figure.Render(t.Context(), &svg)
		}
		if err != nil || !strings.Contains(svg.String(), ">api<") {
			t.Errorf("%s: %v\n%s", format, err, &svg)
		}
	}
	_, err := spec.Parse(t.Context(), []byte("graph {\n  a -- ;\n}"), spec.Options{Name: "page.md", Format: "dot", Line: 7})
	if err == nil || !strings.HasPrefix(err.Error(), "page.md:8:8: ") || errors.Is(err, errors.ErrUnsupported) {
		t.Errorf("a fault in the text: %v", err)
	}
	if _, err := spec.Parse(t.Context(), []byte("a -> b"), spec.Options{Format: "plantuml"}); !errors.Is(err, errors.ErrUnsupported) {
		t.Errorf("an unknown format: %v", err)
	}
}

func TestASpecMayHoldMermaid(t *testing.T) {
	const chart = "flowchart LR; accTitle: Two services\n    web --> api"
	for _, text := range []string{chart, "data: |\n    " + chart, "data:\n  mermaid: |\n    " + chart + "\ntitle: Calls"} {
		var svg strings.Builder
		figure, err := spec.Parse(t.Context(), []byte(text), spec.Options{})
		if err == nil {
			err = figure.Render(t.Context(), &svg)
		}
		if err != nil || !strings.Contains(svg.String(), ">api<") || !strings.Contains(svg.String(), "<desc>Two services<") {
			t.Errorf("%s: %v\n%s", text, err, &svg)
		}
	}
	_, err := spec.Parse(t.Context(), []byte("data:\n  mermaid: |\n    graph\n      a --> ;"), spec.Options{Name: "s.yaml"})
	if err == nil || !strings.HasPrefix(err.Error(), "s.yaml:4:13: ") {
		t.Errorf("a fault in the text: %v", err)
	}
}
