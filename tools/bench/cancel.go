package main

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"time"

	"github.com/netfig/netfig/graph"
)

// cancel stops each task at ever later moments of its first seconds, on a million
// nodes or, if it refuses those, at the larger size of growth.
func (b bench) cancel() error {
	heading("task", "nodes", "longest until it returns", "until its work has ended")
	for _, t := range b.tasks() {
		nodes := 1_000_000
		if t.bounded {
			nodes = 10 * t.nodes
		}
		g := t.generate(nodes)
		var returned, ended time.Duration
		for after, cut := 20*time.Millisecond, true; cut && after < 5*time.Second; after = after * 9 / 5 {
			r, e, err := t.cancelled(g, after)
			if cut = errors.Is(err, context.DeadlineExceeded); err != nil && !cut {
				return fmt.Errorf("%s: %w", t.name, err)
			}
			returned, ended = max(returned, r), max(ended, e)
		}
		row(t.name, fmt.Sprint(nodes), duration(returned), duration(ended))
	}
	return nil
}

// cancelled runs the task with a deadline, and measures from then until it has
// returned, and until its last goroutine has ended.
func (t task) cancelled(g *graph.Graph, after time.Duration) (returned, ended time.Duration, err error) {
	runtime.GC()
	idle, deadline := runtime.NumGoroutine(), time.Now().Add(after)
	ctx, stop := context.WithDeadline(context.Background(), deadline)
	defer stop()
	err = t.run(ctx, g)
	returned = time.Since(deadline)
	for runtime.NumGoroutine() > idle {
		time.Sleep(time.Millisecond)
	}
	return returned, time.Since(deadline), err
}
