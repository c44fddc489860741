package transform_test

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio"
	"github.com/netfig/netfig/internal/rng"
)

// mailLog is a table of edges among a tenth as many nodes, each to a later one, of which some repeat.
func mailLog(edges int) []byte {
	r, nodes := rng.New(1), edges/10
	text := []byte("from,to,weight,kind\n")
	for range edges {
		u := r.IntN(nodes)
		text = fmt.Appendf(text, "n%d,n%d,%d,k%d\n", u, u+r.IntN(1+r.IntN(nodes-u)), 1+r.IntN(100), r.IntN(5))
	}
	return text
}

func read(b *testing.B, text []byte) *graph.Graph {
	g, err := graphio.Read(bytes.NewReader(text), "log.csv", graphio.Options{})
	if err != nil {
		b.Fatal(err)
	}
	g.SetDirected(true)
	return g
}

// BenchmarkGrowth shows each transform's cost for an edge, which is the same at both sizes if it is linear.
func BenchmarkGrowth(b *testing.B) {
	for _, edges := range []int{100_000, 1_000_000} {
		g := mustRun(b, read(b, mailLog(edges)), "set_nodes=team = text(rank(id) % 100)")
		for _, flag := range []string{
			"keep_nodes=degree >= 15", "keep_edges=weight > 50", "merge_edges", "largest_component", "ego=n0, hops=12", "contract=team",
			"reverse", "undirected", "drop_loops", "set_nodes=x = log(degree) + 1", "set_edges=x = abs(weight - 50)", "project=team == 1", "reduce",
		} {
			name, _, _ := strings.Cut(flag, "=")
			b.Run(fmt.Sprintf("%s/%d", name, edges), func(b *testing.B) {
				for b.Loop() {
					mustRun(b, g, flag)
				}
				b.ReportMetric(float64(b.Elapsed())/float64(b.N*edges), "ns/edge")
			})
		}
	}
}

// BenchmarkFilterAgainstReading times the reading of a million edges, and filters on them.
func BenchmarkFilterAgainstReading(b *testing.B) {
	text := mailLog(1_000_000)
	b.Run("read", func(b *testing.B) {
		for b.Loop() {
			read(b, text)
		}
	})
	g := read(b, text)
	for _, condition := range []string{"weight > 50", "kind == k1", "weight > 50 and from.degree < to.degree"} {
		b.Run(condition, func(b *testing.B) {
			for b.Loop() {
				mustRun(b, g, "keep_edges="+condition)
			}
		})
	}
}
