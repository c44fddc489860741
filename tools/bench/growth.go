package main

import (
	"context"
	"fmt"
	"math"
	"runtime"
	"slices"
	"strings"
	"time"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/layout"
)

// task is library work on a graph of any size.
type task struct {
	name     string
	nodes    int // the smaller of the two sizes
	generate func(n int) *graph.Graph
	bounded  bool // it refuses a million nodes
	run      func(context.Context, *graph.Graph) error
}

func layoutTask(name string) task {
	t := task{name: name, nodes: 10_000, generate: scaleFree}
	params := sample.Required(name)
	among := func(names string) bool { return slices.Contains(strings.Fields(names), name) }
	switch {
	case among("tree dendrogram diagram_tree treemap circlepack partition cactustree unrooted"):
		t.generate = tree
	case among("htree"):
		t.generate = binaryTree
	case among("sankey chord"):
		t.nodes, t.generate, t.bounded = 3000, stages, name == "sankey"
	case among("geo"):
		t.nodes, t.generate = 3000, places
	case among("grouped"):
		t.nodes, t.generate, params["group"] = 1000, teams, "team"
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
	tasks = slices.Concat(tasks, drawingTasks(), transformTasks())
	return slices.DeleteFunc(tasks, func(t task) bool { return !b.only.MatchString(t.name) })
}

// timed is the least time of up to five runs.
func (b bench) timed(t task, g *graph.Graph) (time.Duration, error) {
	least := time.Duration(math.MaxInt64)
	for i, begun := 0, time.Now(); i == 0 || i < 5 && time.Since(begun) < time.Second; i++ {
		runtime.GC()
		start := b.now()
		if err := t.run(context.Background(), g); err != nil {
			return 0, fmt.Errorf("%s: %w", t.name, err)
		}
		least = min(least, b.now()-start)
	}
	return least, nil
}

func (b bench) growth() error {
	heading("task", "nodes", "time", "ten times the nodes", "factor")
	for _, t := range b.tasks() {
		small, err := b.timed(t, t.generate(t.nodes))
		if err != nil {
			return err
		}
		large, err := b.timed(t, t.generate(10*t.nodes))
		if err != nil {
			return err
		}
		row(t.name, fmt.Sprint(t.nodes), duration(small), duration(large), fmt.Sprintf("%.0f", float64(large)/float64(small)))
	}
	return nil
}
