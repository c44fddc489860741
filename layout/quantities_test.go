package layout_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/rng"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
)

func withTexts(t *testing.T, table *graph.Table, name, texts string) {
	t.Helper()
	if err := table.SetColumn(graph.ParseColumn(name, strings.Split(texts, "|"))); err != nil {
		t.Fatal(err)
	}
}

func frameLabels(r *layout.Result) string {
	var labels []string
	for _, f := range r.Frames {
		labels = append(labels, f.Label)
	}
	return strings.Join(labels, "|")
}

func TestDynamicFollowsTheOrderOfTime(t *testing.T) {
	for _, c := range []struct{ times, bin, want, warning string }{
		{"3/4/2024|11/20/2023|1/15/2023|2/3/2023", "", "1/15/2023|2/3/2023|11/20/2023|3/4/2024", ""},
		{"Mar|Apr|Jan|Feb", "", "Jan|Feb|Mar|Apr", ""},
		{"3/4/2024|11/20/2023|1/15/2023|2/3/2023", "year", "2023|2024", ""},
		{"2023-01-31|2023-02-01|2023-01-02|2023-01-08", "week", "2023-W01|2023-W05", ""},
		{"7|13|2|19", "10", "0|10", ""},
		{"3/4/2024|1/2/2023|1/2/2023|1/2/2023", "", "1/2/2023|3/4/2024", "--date-order"},
	} {
		g := sample.Parse("a-b-c-d-a")
		withTexts(t, g.EdgeAttrs(), "time", c.times)
		r := resultOf(t, layout.Dynamic{Bin: c.bin}, g)
		if warned := strings.Join(r.Warnings, ""); frameLabels(r) != c.want || !strings.Contains(warned, c.warning) || c.warning == "" && warned != "" {
			t.Errorf("%s by %q: got %s and %q", c.times, c.bin, frameLabels(r), r.Warnings)
		}
	}
	copies := sample.Parse("a b")
	withTexts(t, copies.NodeAttrs(), "time", "2024-01-01|2023-06-01")
	if r := resultOf(t, layout.Dynamic{Identity: "component"}, copies); frameLabels(r) != "2023-06-01|2024-01-01" {
		t.Errorf("the nodes' times come as %s", frameLabels(r))
	}
}

func TestSortBySeveralKeys(t *testing.T) {
	g := sample.Parse("a b c d")
	withTexts(t, g.NodeAttrs(), "team", "web|ops|web|ops")
	withTexts(t, g.NodeAttrs(), "cost", "$95|$800|$1,200|$15,000")
	withTexts(t, g.NodeAttrs(), "team, id", "4|3|2|1")
	for sorting, want := range map[layout.Sorting]string{
		{SortBy: "team, cost"}:                   "bdac",
		{SortBy: "team, desc(cost)"}:             "dbca",
		{SortBy: "desc(team), max(-cost, -900)"}: "cadb",
		{SortBy: "team,cost", Descending: true}:  "cadb",
		{SortBy: "team, id"}:                     "dcba",
	} {
		r, ids := resultOf(t, layout.Linear{Sorting: sorting}, g), []byte("abcd")
		slices.SortFunc(ids, func(a, b byte) int { return int(math.Copysign(1, r.Pos[a-'a'].X-r.Pos[b-'a'].X)) })
		if string(ids) != want {
			t.Errorf("%+v: got %s", sorting, ids)
		}
	}
}

// outbreak is a random tree whose nodes have a day, a year and a date, each later than its parent's.
func outbreak(n int, seed uint64) *graph.Graph {
	r, days := rng.New(seed), make([]int, n)
	g := sample.Build(n, func(link func(u, v int)) {
		for v := 1; v < n; v++ {
			parent := r.IntN(v)
			days[v] = days[parent] + 3 + r.IntN(12)
			link(parent, v)
		}
	})
	graph.SetAttr(g.NodeAttrs(), "day", func(v int) int { return days[v] })
	graph.SetAttr(g.NodeAttrs(), "year", func(v int) int { return 1995 + days[v]/3 })
	graph.SetAttr(g.NodeAttrs(), "onset", func(v int) time.Time { return time.Date(2021, 3, 1+days[v], 0, 0, 0, 0, time.UTC) })
	return g
}

// edgesThroughNodes counts the edges that pass within some pixels of a node, in a drawing of 680 by 510.
func edgesThroughNodes(g *graph.Graph, pos []scene.Point, pixels float64) (count int) {
	size := scene.Bounds(pos...).Size()
	reach := pixels * max(size.W/680, size.H/510)
	for e := range g.NumEdges() {
		u, v := g.Ends(e)
		for w, p := range pos {
			if w != u && w != v && curve.GapSquared(p, pos[u], pos[v]) < reach*reach {
				count++
			}
		}
	}
	return count
}

func TestNoEdgeRunsThroughANodeOnATimeAxis(t *testing.T) {
	uncleared := 0
	for seed := range uint64(12) {
		g := outbreak(20+2*int(seed), seed)
		for _, coord := range []string{"day", "year", "onset"} {
			l := layout.ConstrainedStress{Coord: coord, FixDim: []string{"x", "y"}[seed%2]}
			if count := edgesThroughNodes(g, resultOf(t, l, g).Pos, 8); count > 0 {
				t.Errorf("seed %d, %s: %d edges touch a node", seed, coord, count)
			}
			l.Clearance = new(0.0)
			uncleared += edgesThroughNodes(g, resultOf(t, l, g).Pos, 8)
		}
	}
	if uncleared == 0 {
		t.Error("clearance has no effect")
	}
}

func TestDatesOnAxesAndRings(t *testing.T) {
	g := outbreak(20, 1)
	r := resultOf(t, layout.ConstrainedStress{Coord: "onset"}, g)
	size := scene.Bounds(r.Pos...).Size()
	if r.Pos[0].X != 1614556800 || r.Axes[0].Quantity.String() != "dates" || len(r.Warnings) > 0 || size.H > size.W {
		t.Errorf("node 0 is at %v of %v, on %+v, with %q", r.Pos[0], size, r.Axes, r.Warnings)
	}
	r = resultOf(t, layout.Centrality{Cent: "onset"}, g)
	days, _ := graph.NewLookup(g).Node(t.Context(), "number(onset)")
	for _, ring := range r.Rings.At {
		if label := r.Rings.Quantity.Labels([]float64{ring.Value})[0]; len(label) != len(time.DateOnly) {
			t.Errorf("a ring is at %s", label)
		}
		for v, p := range r.Pos {
			if date := days.At(v).Float(); date < ring.Value && p.Len() < ring.Radius {
				t.Errorf("node %d lies inside the later ring %s", v, fmt.Sprint(ring))
			}
		}
	}
}
