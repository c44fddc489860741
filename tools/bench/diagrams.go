package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/netfig/netfig/graphio"
	"github.com/netfig/netfig/plot"
)

// diagramsWithGroups sums, over the DOT files that have groups, the library's time
// from file to SVG, and that of dot less what dot takes for a lone node. That node
// has a label, so loading the fonts counts as dot's start-up too.
func (b bench) diagramsWithGroups() error {
	files, err := filepath.Glob(filepath.Join(b.data, "diagrams", "*.gv"))
	if err != nil {
		return err
	}
	lone := filepath.Join(b.scratch, "lone.gv")
	if err := os.WriteFile(lone, []byte("digraph { a }\n"), 0o666); err != nil {
		return err
	}
	var ours, its time.Duration
	count := 0
	for _, file := range files {
		g, err := graphio.ReadFile(file)
		if err != nil {
			return err
		}
		if len(g.Groups()) == 0 || b.noPeers {
			continue
		}
		inLibrary, inDot, err := b.besideDot(file, lone)
		if err != nil {
			return fmt.Errorf("%s: %w", file, err)
		}
		ours, its, count = ours+inLibrary, its+inDot, count+1
	}
	const name, beside = "diagrams with groups, in the library", "dot, less its start-up"
	if count == 0 {
		row(name, "", "skipped: no such graphs, or -no-peers", beside, "", "", "", "")
		return nil
	}
	row(name, fmt.Sprint(count, " files, in sum"), duration(ours), beside, duration(its), ratio(its, ours), "-", "-")
	return nil
}

// besideDot returns the medians of some rounds.
func (b bench) besideDot(file, lone string) (inLibrary, inDot time.Duration, err error) {
	const rounds = 5
	var ours, whole, startUp []time.Duration
	for range rounds {
		start := b.now()
		if err := drawFile(file); err != nil {
			return 0, 0, err
		}
		ours = append(ours, b.now()-start)
		for input, times := range map[string]*[]time.Duration{file: &whole, lone: &startUp} {
			u, err := b.once([]string{"dot", "-Tsvg", "-o", filepath.Join(b.scratch, "its"), input}, false)
			if err != nil {
				return 0, 0, err
			}
			*times = append(*times, u.time)
		}
	}
	median := func(times []time.Duration) time.Duration { return slices.Sorted(slices.Values(times))[rounds/2] }
	return median(ours), median(whole) - median(startUp), nil
}

func drawFile(file string) error {
	g, err := graphio.ReadFile(file)
	if err != nil {
		return err
	}
	return plot.Graph(g).OnWarning(func(string) {}).Render(context.Background(), io.Discard)
}
