package layout_test

import (
	"context"
	"fmt"
	"log"
	"math"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/layout"
)

// graphOf makes an undirected graph of paths such as "a-b-c".
func graphOf(paths ...string) *graph.Graph {
	g := graph.New()
	for _, path := range paths {
		ids := strings.Split(path, "-")
		for i := 1; i < len(ids); i++ {
			g.AddEdge(ids[i-1], ids[i])
		}
	}
	return g
}

// layOut runs a layout, and ends the program on an error.
func layOut(g *graph.Graph, l layout.Layout) *layout.Result {
	r, err := layout.Run(context.Background(), l, layout.Input{Graph: g})
	if err != nil {
		log.Fatal(err)
	}
	return r
}

// printPositions prints where a layout puts each node, to two decimals.
func printPositions(g *graph.Graph, l layout.Layout) {
	round := func(x float64) float64 { return math.Round(x*100)/100 + 0 } // adding 0 turns -0 into 0
	for v, p := range layOut(g, l).Pos {
		fmt.Println(g.ID(v), round(p.X), round(p.Y))
	}
}

func ExampleAuto() {
	g := graphOf("fetch-build-test")
	picked, _ := layout.Auto{}.Pick(g)
	fmt.Println("undirected:", picked.Name)
	g.SetDirected(true)
	picked, _ = layout.Auto{}.Pick(g)
	fmt.Println("directed:", picked.Name)
	// Output:
	// undirected: stress
	// directed: layered
}

func ExampleCircle() {
	printPositions(graphOf("a-b-c-d"), layout.Circle{})
	// Output:
	// a 0 1
	// b 1 0
	// c 0 -1
	// d -1 0
}

func ExampleLinear() {
	printPositions(graphOf("web-api-db"), layout.Linear{Sorting: layout.Sorting{SortBy: "id"}})
	// Output:
	// web 2 0
	// api 0 0
	// db 1 0
}

func ExampleGrid() {
	printPositions(graphOf("a-b-c-d"), layout.Grid{Columns: 3})
	// Output:
	// a 0 0
	// b 1 0
	// c 2 0
	// d 0 -1
}

func ExampleStar() {
	printPositions(graphOf("web-api-db"), layout.Star{Center: "db"})
	// Output:
	// web 0 1
	// api 0 -1
	// db 0 0
}

func ExampleBipartite() {
	g := graphOf("web-go", "api-go", "api-sql")
	pos := layOut(g, layout.Bipartite{}).Pos
	for v, p := range pos {
		fmt.Println(g.ID(v), "is in the row of web:", p.Y == pos[0].Y)
	}
	// Output:
	// web is in the row of web: true
	// go is in the row of web: false
	// api is in the row of web: true
	// sql is in the row of web: false
}

func ExampleManual() {
	g := graph.New()
	g.AddNode("pump", graph.Attr("east", 2), graph.Attr("north", 5))
	g.AddNode("tank", graph.Attr("east", 7), graph.Attr("north", 1))
	printPositions(g, layout.Manual{Coords: []string{"east", "north"}})
	// Output:
	// pump 2 5
	// tank 7 1
}

func ExampleAdjust() {
	printPositions(graphOf("a-b-c"), layout.Adjust{Layout: layout.Linear{}, Rotate: 90})
	// Output:
	// a 0 0
	// b 0 1
	// c 0 2
}

// A parent is centred over its children, and nodes of one depth are level.
func ExampleTree() {
	printPositions(graphOf("root-bin", "root-usr-lib"), layout.Tree{Rooting: layout.Rooting{Root: []string{"root"}}})
	// Output:
	// root 0 0
	// bin -0.5 -0.38
	// usr 0.5 -0.38
	// lib 0.5 -0.75
}

// The leaves are level, however deep they are.
func ExampleDendrogram() {
	printPositions(graphOf("root-bin", "root-usr-lib"), layout.Dendrogram{Rooting: layout.Rooting{Root: []string{"root"}}})
	// Output:
	// root 0.5 0.75
	// bin 0 0
	// usr 1 0.38
	// lib 1 0
}

// Without a plot to measure them, boxes are 60 by 30 pixels.
func ExampleDiagramTree() {
	g := graphOf("root-bin", "root-usr")
	g.SetDirected(true)
	pos := layOut(g, layout.DiagramTree{Subtype: "right", HorizontalSeparation: new(40.0)}).Pos
	fmt.Println("from root to bin:", pos[1].Sub(pos[0]))
	fmt.Println("from root to usr:", pos[2].Sub(pos[0]))
	// Output:
	// from root to bin: {100 20}
	// from root to usr: {100 -20}
}

// Every edge points down, so release lies below test although it also follows build.
func ExampleLayered() {
	g := graphOf("build-release", "build-test-release")
	g.SetDirected(true)
	pos := layOut(g, layout.Layered{LayerSeparation: 70}).Pos
	for v, p := range pos {
		fmt.Printf("%s is %.0f pixels below build\n", g.ID(v), pos[0].Y-p.Y)
	}
	// Output:
	// build is 0 pixels below build
	// release is 200 pixels below build
	// test is 100 pixels below build
}

// Stations move a little, so that each stretch is level, upright or diagonal.
func ExampleMetro() {
	g := graphOf("harbour-market-park")
	g.AddNode("harbour", graph.Attr("x", 0.0), graph.Attr("y", 0.0))
	g.AddNode("market", graph.Attr("x", 10.0), graph.Attr("y", 2.0))
	g.AddNode("park", graph.Attr("x", 21.0), graph.Attr("y", -1.0))
	pos := layOut(g, layout.Metro{}).Pos
	fmt.Println("level:", pos[0].Y == pos[1].Y && pos[1].Y == pos[2].Y)
	// Output: level: true
}

func ExampleFocus() {
	g := graphOf("web-api-db-backup", "api-mail")
	for v, p := range layOut(g, layout.Focus{Node: "api"}).Pos {
		fmt.Printf("%s is on ring %.1f\n", g.ID(v), p.Len())
	}
	// Output:
	// web is on ring 1.0
	// api is on ring 0.0
	// db is on ring 1.0
	// backup is on ring 2.0
	// mail is on ring 1.0
}

func ExampleCentrality() {
	g := graphOf("web-api-db-backup", "api-mail")
	for v, p := range layOut(g, layout.Centrality{Cent: "degree"}).Pos {
		fmt.Printf("%s is %.0f from the centre\n", g.ID(v), p.Len())
	}
	// Output:
	// web is 100 from the centre
	// api is 0 from the centre
	// db is 50 from the centre
	// backup is 100 from the centre
	// mail is 100 from the centre
}

// twoTeams is a gateway with three services of one team and one of another.
func twoTeams() *graph.Graph {
	g := graphOf("gateway-cart", "gateway-orders", "gateway-payments", "gateway-login")
	for v, team := range []string{"platform", "checkout", "checkout", "checkout", "platform"} {
		g.AddNode(g.ID(v), graph.Attr("team", team))
	}
	return g
}

func ExampleFocusGroup() {
	r := layOut(twoTeams(), layout.FocusGroup{Node: "gateway", Group: "team", Sectors: "equal", Shrink: new(20.0)})
	for _, sector := range r.Sectors {
		fmt.Printf("%s takes %.0f°\n", sector.Label, math.Abs(sector.To-sector.From)*180/math.Pi)
	}
	// Output:
	// checkout takes 160°
	// platform takes 160°
}

// By default a group's sector is as wide as its share of the nodes. The gateway, at the centre, needs none.
func ExampleCentralityGroup() {
	r := layOut(twoTeams(), layout.CentralityGroup{Cent: "degree", Group: "team", Shrink: new(0.0)})
	for _, sector := range r.Sectors {
		fmt.Printf("%s takes %.0f°\n", sector.Label, math.Abs(sector.To-sector.From)*180/math.Pi)
	}
	// Output:
	// checkout takes 270°
	// platform takes 90°
}
