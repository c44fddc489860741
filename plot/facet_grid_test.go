package plot_test

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/svgtest"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scene"
)

// crossedGraph has a pair of nodes for each team and site, with an edge of each kind and time.
func crossedGraph() *graph.Graph {
	g := graph.New()
	for _, team := range []string{"api", "data", "web"} {
		for _, site := range []string{"east", "west"} {
			u, v := team+site+"1", team+site+"2"
			g.AddNode(u, graph.Attr("team", team), graph.Attr("site", site))
			g.AddNode(v, graph.Attr("team", team), graph.Attr("site", site))
			for i, kind := range []string{"read", "write", "read", "write"} {
				g.AddEdge(u, v, graph.Attr("kind", kind), graph.Attr("time", i/2))
			}
		}
	}
	return g
}

func TestGridsHaveARowAndAColumnForEachValue(t *testing.T) {
	for _, c := range []struct {
		facet         plot.Facet
		rows, columns []string
	}{
		{plot.Facet{Nodes: "team", Edges: "kind"}, []string{"read", "write"}, []string{"api", "data", "web"}},
		{plot.Facet{Nodes: "team", RowNodes: "site", Order: "web, west"}, []string{"west", "east"}, []string{"web", "api", "data"}},
		{plot.Facet{Edges: "kind", RowNodes: "team", Order: "'write'"}, []string{"api", "data", "web"}, []string{"write", "read"}},
		{plot.Facet{RowEdges: "kind"}, []string{"read", "write"}, nil},
	} {
		p := plot.Graph(crossedGraph()).Layout("circle").Add(geom.EdgeLink(), geom.NodePoint()).Facet(c.facet).Size(600, 500)
		p = p.OnWarning(func(message string) { t.Errorf("%+v: %s", c.facet, message) })
		figure := svgtest.Render(t, p)
		if got, want := figure.Texts("annotations"), slices.Concat(c.columns, c.rows); !slices.Equal(got, want) {
			t.Errorf("%+v: the strips read %q, want %q", c.facet, got, want)
		}
		geometry, err := p.Geometry(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		// Each panel lies below those of earlier rows, and to the right of those of earlier columns.
		rank := func(titles []string, panel string) int {
			return slices.IndexFunc(titles, func(title string) bool { return strings.Contains(panel, title) })
		}
		for _, a := range geometry.Nodes {
			for _, b := range geometry.Nodes {
				apart := b.Center.Sub(a.Center)
				if rank(c.rows, a.Panel) < rank(c.rows, b.Panel) && apart.Y <= 0 || rank(c.columns, a.Panel) < rank(c.columns, b.Panel) && apart.X <= 0 {
					t.Fatalf("%+v: from %q to %q is %v", c.facet, a.Panel, b.Panel, apart)
				}
			}
		}
		if geometry.Size != (scene.Size{W: 600, H: 500}) {
			t.Errorf("%+v: the figure takes %v", c.facet, geometry.Size)
		}
	}
}

func TestFramesAreColumnsUnlessTheyAreAnimated(t *testing.T) {
	p := plot.Graph(crossedGraph()).Layout("dynamic").Add(geom.EdgeLink(), geom.NodePoint())
	for want, figure := range map[string]plot.Plot{
		"time 0|time 1|east|west": p.Facet(plot.Facet{RowNodes: "site"}),
		"time 0, read|time 1, read|time 0, write|east|time 1, write|east|west|west": p.Facet(plot.Facet{RowNodes: "site", Edges: "kind"}).Animate(1),
	} {
		var texts []string
		for _, m := range svgtest.Render(t, figure).Marks {
			if m.Tag == "text" {
				texts = append(texts, m.Text)
			}
		}
		if got := strings.Join(texts, "|"); !strings.HasSuffix(got, want) { // an animation starts with its still
			t.Errorf("the strips read %s, want %s", got, want)
		}
	}
}

func TestFacetOptionsWithoutEffectAreNamed(t *testing.T) {
	for want, facet := range map[string]plot.Facet{
		`no value "wbe" (did you mean "web"?)`: {Nodes: "team", Order: "wbe"},
		"order needs":                          {Order: "web"},
		"columns has no effect":                {RowNodes: "team", Columns: 2},
		`did you mean "site"`:                  {RowNodes: "sit"},
	} {
		var warned string
		_, err := plot.Graph(crossedGraph()).Facet(facet).OnWarning(func(message string) { warned += message }).WriteTo(io.Discard)
		if got := fmt.Sprint(warned, err); !strings.Contains(got, want) {
			t.Errorf("%+v gives %q, want %q", facet, got, want)
		}
	}
}
