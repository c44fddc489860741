package main

import (
	"log"
	"strings"

	"github.com/netfig/netfig/graphio"
	"github.com/netfig/netfig/plot"
)

const releaseFlow = `digraph {
	label="From a commit to a release"; labelloc=t
	node [shape=box, style=rounded]
	push [label="Push a commit", shape=oval]
	build [label="go vet ./...\lgo test ./...\l", fontname=Courier, style=""]
	green [label="All green?", shape=diamond, style=filled, fillcolor="#fdf0c8"]
	tagged [label="Tagged?", shape=diamond, style=filled, fillcolor="#fdf0c8"]
	fix [label="Fix it", style="rounded,filled", fillcolor="#fbdcd5"]
	done [label="Done", shape=oval, peripheries=2]
	subgraph cluster_release {
		label="Release"
		sign [label="Build and sign"]
		registry [label="Registry", shape=cylinder, style=""]
		notes [label="Release notes", shape=note, style=""]
	}
	push -> build -> green
	green -> tagged [label=yes]
	green -> fix [label=no, color="#c0392b"]
	fix -> push [style=dashed]
	tagged -> sign [label=yes]
	tagged -> done [label=no]
	sign -> {registry notes}
	registry -> done
}`

// diagramFlowchart draws a DOT file as its author styled it.
func diagramFlowchart() plot.Plot {
	g, err := graphio.Read(strings.NewReader(releaseFlow), "dot")
	if err != nil {
		log.Fatal(err)
	}
	return plot.Graph(g).Alt("A commit is tested, and fixed if that fails. If it is tagged, it is built, signed and published with notes.")
}
