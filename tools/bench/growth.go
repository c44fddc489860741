package main

import (
	"context"
	"fmt"
	"io"
	"math"
	"runtime"
	"slices"
	"strings"
	"time"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
)

// task is library work on a graph of any size.
type task struct {
	name     string
	nodes    int // the smaller of the two sizes
	generate func(n int) *graph.Graph
	bounded  bool // it refuses a million nodes
	run      func(context.Context, *graph.Graph) error
}

func scaleFree(n int) *graph.Graph { return sample.Furnish(sample.ScaleFree(n, 2, 1)) }
func tree(n int) *graph.Graph      { return sample.ScaleFree(n, 1, 1) }

// mesh is a grid whose positions are a little off.
func mesh(n int) *graph.Graph {
	side := int(math.Round(math.Sqrt(float64(n))))
	g := sample.Grid(side, side)
	for v := range g.NumNodes() {
		g.AddNode(g.ID(v), graph.Attr("x", float64(v%side)+float64(v*7%10)/25), graph.Attr("y", float64(v/side)+float64(v*13%10)/25))
	}
	return g
}

func layoutTask(name string) task {
	t := task{name: name, nodes: 10_000, generate: scaleFree}
	params := sample.Required(name)
	among := func(names string) bool { return slices.Contains(strings.Fields(names), name) }
	switch {
	case among("tree dendrogram diagram_tree"):
		t.generate = tree
	case among("metro"):
		t.nodes, t.generate = 200, mesh
	case among("fixed_coords"):
		t.nodes, t.bounded, params["coords"] = 400, true, "x,unknown"
	case among("stress stress3d constrained_stress constrained_stress3d focus focus_group centrality centrality_group " +
		"dynamic multilevel kk"):
		t.nodes, t.bounded = 400, true
	case among("backbone layered"):
		t.nodes = 400
	case among("umap"):
		t.nodes, params["pivots"] = 2000, 100
	case among("eigen fr"):
		t.nodes = 2000
	}
	t.run = func(ctx context.Context, g *graph.Graph) error {
		g.AddNode(g.ID(0), graph.Attr("unknown", 0))
		l, err := layout.Named(name, params)
		if err == nil {
			_, err = layout.Run(ctx, l, layout.Input{Graph: g})
		}
		return err
	}
	return t
}

func (b bench) tasks() []task {
	var tasks []task
	for _, d := range layout.Definitions() {
		if d.Name != "auto" {
			tasks = append(tasks, layoutTask(d.Name))
		}
	}
	for _, name := range strings.Fields("closeness betweenness pagerank eigenvector coreness community component") {
		t := task{name, 10_000, scaleFree, false, func(ctx context.Context, g *graph.Graph) error {
			_, err := graph.NewLookup(g).Node(ctx, name)
			return err
		}}
		if name == "closeness" || name == "betweenness" {
			t.nodes = 1000
		}
		tasks = append(tasks, t)
	}
	drawing := func(name string, nodes int, steps func(plot.Plot) plot.Plot) task {
		return task{name, nodes, mesh, false, func(ctx context.Context, g *graph.Graph) error {
			return steps(plot.Graph(g)).Render(ctx, io.Discard)
		}}
	}
	tasks = append(tasks,
		drawing("drawing", 50_000, func(p plot.Plot) plot.Plot { return p }),
		drawing("labels", 500, func(p plot.Plot) plot.Plot { return p.Nodes(geom.LabelBy("id")) }),
		drawing("separate", 2000, func(p plot.Plot) plot.Plot {
			return p.LayoutWith(layout.Adjust{Separate: true}).Add(geom.NodeLabel())
		}),
	)
	return slices.DeleteFunc(tasks, func(t task) bool { return !b.only.MatchString(t.name) })
}

// timed is the least time of up to five runs.
func (t task) timed(g *graph.Graph) (time.Duration, error) {
	least := time.Duration(math.MaxInt64)
	for i, begun := 0, time.Now(); i == 0 || i < 5 && time.Since(begun) < time.Second; i++ {
		runtime.GC()
		start := time.Now()
		if err := t.run(context.Background(), g); err != nil {
			return 0, fmt.Errorf("%s: %w", t.name, err)
		}
		least = min(least, time.Since(start))
	}
	return least, nil
}

func (b bench) growth() error {
	heading("task", "nodes", "time", "ten times the nodes", "factor")
	for _, t := range b.tasks() {
		small, err := t.timed(t.generate(t.nodes))
		if err != nil {
			return err
		}
		large, err := t.timed(t.generate(10 * t.nodes))
		if err != nil {
			return err
		}
		row(t.name, fmt.Sprint(t.nodes), duration(small), duration(large), fmt.Sprintf("%.0f", float64(large)/float64(small)))
	}
	return nil
}
