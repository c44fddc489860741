package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio"
	"github.com/netfig/netfig/internal/sample"
)

// job is one task on one graph, with the peers that do the same.
type job struct {
	name, graph string
	args        string // of netfig, less the files
	peers       []string
}

func layoutJob(name, graph string, peers ...string) job {
	return job{name, graph, "layout --layout " + name, peers}
}

func (b bench) peers() error {
	jobs := []job{
		layoutJob("stress", "1138_bus", "graphlayouts stress"),
		// The slow peers stand apart, or they would leave time for one round only.
		{"stress, other peers", "1138_bus", "layout --layout stress", []string{"igraph kk", "neato", "gonum isomap"}},
		layoutJob("stress", "dwt_2680", "graphlayouts stress"),
		layoutJob("stress", "USPowerGrid", "graphlayouts stress"),
		{"focus", "1138_bus", "layout --layout focus --set v=0", []string{"graphlayouts focus"}},
		layoutJob("centrality", "1138_bus", "graphlayouts centrality"),
		layoutJob("sparse_stress", "grid 316", "graphlayouts sparse_stress", "sfdp"),
		layoutJob("pmds", "grid 316", "graphlayouts pmds"),
		layoutJob("fr", "1138_bus", "network fr"),
		layoutJob("kk", "1138_bus", "network kk"),
		{"file to SVG", "1138_bus", "plot", []string{"ggraph"}},
		{"with labels and legends", "lesmis", "plot --label id --fill-by community --size-by degree", []string{"ggraph labels"}},
	}
	for _, name := range []string{"matrix", "hive", "fabric"} {
		jobs = append(jobs, job{name + " to SVG", "lesmis", "plot --layout " + name, []string{"ggraph " + name}})
	}
	for _, dag := range strings.Fields("abstract world docker-images switch unix terraform-vault terraform-aws-large lean-proof-deps") {
		jobs = append(jobs, job{"layered to SVG", dag, "plot --directed --layout layered", []string{"dot"}})
	}
	heading("job", "graph", "tool", "time", "÷ netfig's", "peak memory", "stress or size")
	return b.compare(jobs)
}

// large runs netfig alone on graphs that take the peers minutes or hours.
func (b bench) large() error {
	heading("job", "graph", "tool", "time", "÷ netfig's", "peak memory", "stress or size")
	return b.compare([]job{
		layoutJob("sparse_stress", "grid 1000"),
		layoutJob("sparse_stress", "scale-free 100000"),
		{"sparse_stress, weighted", "geometric 100000", "layout --layout sparse_stress --set weights=length", nil},
		layoutJob("pmds", "grid 1000"),
		layoutJob("force", "scale-free 100000"),
		layoutJob("auto", "components 20000"),
		{"file to SVG, 1,000,000 edges", "grid 708", "plot --layout pmds", nil},
	})
}

func (b bench) compare(jobs []job) error {
	for _, j := range jobs {
		if !b.only.MatchString(j.name + " " + j.graph) {
			continue
		}
		input, err := b.file(j.graph)
		if err == nil && input != "" {
			err = b.compareOn(j, input)
		} else if err == nil {
			row(j.name, j.graph, "skipped: no such graph", "", "", "", "")
		}
		if err != nil {
			return fmt.Errorf("%s on %s: %w", j.name, j.graph, err)
		}
	}
	return nil
}

func (b bench) compareOn(j job, input string) error {
	g, err := graphio.ReadFile(input)
	if err != nil {
		return err
	}
	figure := strings.HasPrefix(j.args, "plot")
	output := func(i int) string { return filepath.Join(b.scratch, fmt.Sprint("output", i)) }
	tools := []string{"netfig", "netfig, purego"}
	if !b.noPeers {
		tools = append(tools, j.peers...)
	}
	commands := make([][]string, len(tools))
	for i, tool := range tools {
		if commands[i], err = b.command(tool, j, g, input, output(i)); err != nil {
			return err
		}
	}
	usages, err := b.measure(commands...)
	for i, u := range usages {
		quality, err := qualityOf(g, output(i), figure)
		if err != nil {
			return err
		}
		if i == 0 {
			row(j.name, j.graph, tools[i], duration(u.time), "", u.memory(), quality)
			continue
		}
		row("", "", tools[i], duration(u.time), fmt.Sprintf("%.3g", float64(u.time)/float64(usages[0].time)), u.memory(), quality)
	}
	return err
}

func (b bench) command(tool string, j job, g *graph.Graph, input, output string) ([]string, error) {
	switch tool {
	case "netfig":
		return append([]string{b.vector}, append(strings.Fields(j.args), input, "-o", output)...), nil
	case "netfig, purego":
		return append([]string{b.portable}, append(strings.Fields(j.args), input, "-o", output)...), nil
	case "gonum isomap":
		self, err := os.Executable()
		return []string{self, gonumCommand, input, output}, err
	case "dot":
		file, err := b.dotFile(g, true)
		return []string{tool, "-Tsvg", "-o", output, file}, err
	case "neato", "sfdp":
		file, err := b.dotFile(g, false)
		return []string{tool, "-Tplain", "-o", output, file}, err
	}
	return []string{"Rscript", "peers.R", tool, input, output}, nil
}

// qualityOf is the size of a figure, or the stress of positions, which are rows
// of id,x,y or Graphviz's plain format.
func qualityOf(g *graph.Graph, output string, figure bool) (string, error) {
	data, err := os.ReadFile(output)
	if err != nil || figure {
		return fmt.Sprintf("%.0f KB", float64(len(data))/1000), err
	}
	pos, err := positionsIn(string(data), g)
	if err != nil {
		return "", err
	}
	return fmt.Sprintf("%.5f", sample.Stress(sample.Adj(g), pos)), nil
}
