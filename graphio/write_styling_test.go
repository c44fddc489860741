package graphio_test

import (
	"strings"
	"testing"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio"
)

func TestGraphvizGetsTheStylingThatOnlyTheDataHas(t *testing.T) {
	g, err := graphio.Read(strings.NewReader(`digraph { a [image="a.png", color=red]; a -> b [samehead=h]; c }`), "-")
	if err != nil {
		t.Fatal(err)
	}
	g.AddNode("b", graph.Attr("color", "blue"), graph.Attr("shape", "star"))
	g.AddNode("c", graph.Attr("color", "dappled"), graph.Attr("shape", "cat"))
	file := string(keptByDOT(t, g))
	for attribute, want := range map[string]int{
		` image="a.png"`: 1, ` samehead="h"`: 1, ` color="blue"`: 1, ` shape="star"`: 1,
		` color="red"`: 0, ` color="dappled"`: 0, ` shape="cat"`: 0,
	} {
		if got := strings.Count(file, attribute); got != want {
			t.Errorf("%s comes %d times, want %d, in\n%s", attribute, got, want, file)
		}
	}
}
