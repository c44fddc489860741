package main

import (
	"cmp"
	"fmt"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio"
)

// What netfig runs beside, other than a program of Graphviz.
const (
	earlierBuild = "earlier build"
	tenfold      = "ten times the nodes"
)

// target is a job whose time is promised as a ratio to that of another.
type target struct {
	job
	beside  string
	quality measureOfLayout // nil if none is compared
}

func allTargets() []target {
	all := []target{
		{layoutJob("tfdp", "as20"), "sfdp", keptOf},
		{layoutJob("tfdp", "scale-free 100000"), "sfdp", keptOf},
		{layoutJob("tfdp", "scale-free 100000"), tenfold, nil},
		{job{name: "layered", graph: "chain 3000", args: "layout --directed --layout layered"}, earlierBuild, nil},
		{layoutJob("sparse_stress", "grid 316"), earlierBuild, stressOf},
		{layoutJob("stress", "1138_bus"), earlierBuild, stressOf},
		{layoutJob("stress", "USPowerGrid"), earlierBuild, stressOf},
		{job{name: "start-up", graph: "grid 2", args: "plot"}, earlierBuild, nil},
	}
	for _, dag := range strings.Fields("abstract world docker-images switch unix terraform-vault terraform-aws-large lean-proof-deps") {
		all = append(all, target{job{name: "layered to SVG", graph: dag, args: "plot --directed --layout layered"}, earlierBuild, nil})
	}
	return all
}

// targets prints a row for each target. Its name for -only is its job, its graph and what it runs beside.
func (b bench) targets() error {
	heading("job", "graph", "netfig", "beside", "its time", "its time ÷ netfig's", "memory, ours and its", "quality, ours and its")
	for _, t := range allTargets() {
		if !b.only.MatchString(t.name + " " + t.graph + " " + t.beside) {
			continue
		}
		if err := b.target(t); err != nil {
			return fmt.Errorf("%s on %s: %w", t.name, t.graph, err)
		}
	}
	if b.only.MatchString("diagrams with groups dot") {
		return b.diagramsWithGroups()
	}
	return nil
}

func (b bench) target(t target) error {
	input, err := b.file(t.graph)
	if err != nil {
		return err
	}
	if missing := b.missingFor(t, input); missing != "" {
		row(t.name, t.graph, "skipped: "+missing, t.beside, "", "", "", "")
		return nil
	}
	g, err := graphio.ReadFile(input)
	if err != nil {
		return err
	}
	outputs := []string{filepath.Join(b.scratch, "ours"), filepath.Join(b.scratch, "its")}
	ours, err := b.command("netfig", t.job, g, input, outputs[0])
	if err != nil {
		return err
	}
	its, err := b.commandBeside(t, g, input, outputs[1])
	if err != nil {
		return err
	}
	took, err := b.measure(ours, its)
	if err != nil {
		return err
	}
	quality, err := t.quality.ofFiles(g, outputs)
	if err != nil {
		return err
	}
	row(t.name, t.graph, duration(took[0].time), t.beside, duration(took[1].time), ratio(took[1].time, took[0].time),
		fmt.Sprintf("%.0f, %s", took[0].peak, took[1].memory()), cmp.Or(quality, "-"))
	return nil
}

// missingFor says why a target cannot be measured, or returns "".
func (b bench) missingFor(t target, input string) string {
	switch {
	case input == "":
		return "no such graph"
	case t.beside == earlierBuild && b.earlier == "":
		return "no -earlier"
	case t.beside == "sfdp" && b.noPeers:
		return "-no-peers"
	}
	return ""
}

func (b bench) commandBeside(t target, g *graph.Graph, input, output string) ([]string, error) {
	switch t.beside {
	case earlierBuild:
		b.vector = b.earlier
		return b.command("netfig", t.job, g, input, output)
	case tenfold:
		kind, _, _ := strings.Cut(t.graph, " ")
		larger, err := b.file(kind + " " + strconv.Itoa(10*g.NumNodes()))
		if err != nil {
			return nil, err
		}
		return b.command("netfig", t.job, nil, larger, output)
	}
	return b.command(t.beside, t.job, g, input, output)
}
