package transform_test

import (
	"context"
	"fmt"
	"log"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/transform"
)

// calls is a log of calls between services.
func calls() *graph.Graph {
	g := graph.NewDirected()
	for _, s := range [][2]string{{"shop", "web"}, {"api", "core"}, {"db", "core"}, {"cron", "ops"}} {
		g.AddNode(s[0], graph.Attr("team", s[1]))
	}
	g.AddEdge("shop", "api", graph.Attr("wait", "80ms"))
	g.AddEdge("shop", "api", graph.Attr("wait", "1.2s"))
	g.AddEdge("api", "db", graph.Attr("wait", "5ms"))
	g.AddEdge("shop", "db", graph.Attr("wait", "9ms"))
	g.AddEdge("cron", "cron", graph.Attr("wait", "2s"))
	return g
}

// show prints the edges of a graph after some transforms, with their attributes.
func show(g *graph.Graph, transforms ...transform.Transform) {
	g, err := transform.Apply(context.Background(), g, transforms...)
	if err != nil {
		log.Fatal(err)
	}
	for e := range g.NumEdges() {
		u, v := g.Ends(e)
		fmt.Print(g.ID(u), " ", g.ID(v))
		for _, c := range g.EdgeAttrs().Columns() {
			fmt.Printf(" %s=%s", c.Name(), c.At(e))
		}
		fmt.Println()
	}
}

func ExampleApply() {
	g, err := transform.Apply(context.Background(), calls(), transform.MergeEdges{}, transform.LargestComponent{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(g.NumNodes(), "nodes,", g.NumEdges(), "edges")
	// Output: 3 nodes, 3 edges
}

func ExampleKeepNodes() {
	show(calls(), transform.KeepNodes{Where: `team in ["core", "ops"]`})
	// Output:
	// api db wait=5ms
	// cron cron wait=2s
}

func ExampleKeepEdges() {
	show(calls(), transform.KeepEdges{Where: "from.team != to.team and wait > 1s"})
	// Output: shop api wait=1.2s
}

func ExampleMergeEdges() {
	show(calls(), transform.MergeEdges{Combine: transform.Combine{"wait": "max"}})
	// Output:
	// shop api wait=1.2s weight=2
	// api db wait=5ms weight=1
	// shop db wait=9ms weight=1
	// cron cron wait=2s weight=1
}

func ExampleLargestComponent() {
	show(calls(), transform.LargestComponent{})
	// Output:
	// shop api wait=80ms
	// shop api wait=1.2s
	// api db wait=5ms
	// shop db wait=9ms
}

func ExampleEgo() {
	show(calls(), transform.Ego{Node: "api", Mode: "out"})
	// Output: api db wait=5ms
}

func ExampleContract() {
	show(calls(), transform.Contract{By: "team", CombineEdges: transform.Combine{"wait": "sum"}})
	// Output:
	// web core wait=1.289s weight=3
	// core core wait=5ms weight=1
	// ops ops wait=2s weight=1
}

func ExampleProject() {
	uses := graph.New()
	for _, use := range [][2]string{{"api", "redis"}, {"api", "postgres"}, {"jobs", "redis"}, {"jobs", "postgres"}, {"shop", "redis"}} {
		uses.AddEdge(use[0], use[1])
	}
	show(uses, transform.Project{Onto: "from"})
	// Output:
	// api jobs weight=2
	// api shop weight=1
	// jobs shop weight=1
}

func ExampleReduce() {
	show(calls(), transform.LargestComponent{}, transform.Reduce{})
	// Output:
	// shop api wait=80ms
	// shop api wait=1.2s
	// api db wait=5ms
}

func ExampleReverse() {
	show(calls(), transform.KeepEdges{Where: "to == db"}, transform.Reverse{})
	// Output:
	// db api wait=5ms
	// db shop wait=9ms
}

func ExampleUndirected() {
	g := graph.NewDirected()
	g.AddEdge("api", "db")
	g.AddEdge("db", "api")
	show(g, transform.Undirected{}, transform.MergeEdges{})
	// Output: api db weight=2
}

func ExampleDropLoops() {
	show(calls(), transform.KeepEdges{Where: "wait > 1s"}, transform.DropLoops{})
	// Output: shop api wait=1.2s
}

func ExampleSetNodes() {
	show(calls(), transform.SetNodes{Columns: "waited = out_degree(wait), slow = waited > 1.5s"}, transform.KeepNodes{Where: "slow"})
	// Output: cron cron wait=2s
}

func ExampleSetEdges() {
	show(calls(), transform.KeepEdges{Where: "to == db"}, transform.SetEdges{Columns: "share = round(wait / sum(wait), 2)"})
	// Output:
	// api db wait=5ms share=0.36
	// shop db wait=9ms share=0.64
}

func ExampleParse() {
	t, err := transform.Parse("ego=api, hops=2")
	fmt.Printf("%+v %v\n", t, err)
	// Output: {Node:api Hops:2 Mode:} <nil>
}
