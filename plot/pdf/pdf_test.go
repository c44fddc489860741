package pdf_test

import (
	"bytes"
	"strings"
	"testing"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graphio"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/internal/viewers"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/plot/pdf"
)

func TestALabelledNetworkIsSmallAndCanBeSearched(t *testing.T) {
	g, err := graphio.ReadFile(sample.Shared(t, "files/csv/got-edges.csv"))
	if err != nil {
		t.Fatal(err)
	}
	var file bytes.Buffer
	if err := pdf.Render(t.Context(), &file, plot.Graph(g).Nodes(geom.LabelBy("id")).Size(1400, 1400)); err != nil {
		t.Fatal(err)
	}
	if file.Len() >= 150_000 {
		t.Errorf("it takes %d bytes", file.Len())
	}
	text := viewers.Text(t, file.Bytes())
	for v := range g.NumNodes() {
		if !strings.Contains(text, g.ID(v)) {
			t.Errorf("%s is not found", g.ID(v))
		}
	}
}
