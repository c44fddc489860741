package main

import (
	"context"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/transform"
)

func transformTasks() (tasks []task) {
	for _, flag := range []string{
		"contract=team", "drop_loops", "ego=0, hops=12", "hierarchy", "keep_edges=time > 1", "keep_nodes=degree > 2",
		"largest_component", "merge_edges", "project=lvl == 1", "reduce", "reverse", "set_edges=late = abs(time - 1)",
		"set_nodes=rank = log(degree) + 1", "undirected",
	} {
		name, _, _ := strings.Cut(flag, "=")
		t := task{"transform " + name, 10_000, teams, false, func(ctx context.Context, g *graph.Graph) error {
			step, err := transform.Parse(flag)
			if err == nil {
				_, err = transform.Apply(ctx, g, step)
			}
			return err
		}}
		if name == "reduce" {
			t.generate = acyclic
		}
		tasks = append(tasks, t)
	}
	return tasks
}
