package layout_test

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
)

// roadTriangle has sides of 3, 4 and 5 km.
func roadTriangle() *graph.Graph {
	g := graph.New()
	g.AddEdge("depot", "mill", graph.Attr("km", 3))
	g.AddEdge("mill", "port", graph.Attr("km", 4))
	g.AddEdge("port", "depot", graph.Attr("km", 5))
	return g
}

func ExampleStress() {
	pos := layOut(roadTriangle(), layout.Stress{Weights: "km"}).Pos
	fmt.Printf("%.1f %.1f %.1f\n", pos[0].Dist(pos[1]), pos[1].Dist(pos[2]), pos[2].Dist(pos[0]))
	// Output: 3.0 4.0 5.0
}

func ExampleKK() {
	pos := layOut(roadTriangle(), layout.KK{Weights: "km"}).Pos
	fmt.Printf("%.0f %.0f %.0f\n", pos[0].Dist(pos[1]), pos[1].Dist(pos[2]), pos[2].Dist(pos[0]))
	// Output: 3 4 5
}

// Three pivots are enough to straighten a path.
func ExampleSparseStress() {
	pos := layOut(graphOf("a-b-c-d-e-f-g-h-i"), layout.SparseStress{Pivots: 3}).Pos
	fmt.Printf("the ends are %.0f edges apart\n", pos[0].Dist(pos[8]))
	// Output: the ends are 8 edges apart
}

func ExamplePMDS() {
	pos := layOut(graphOf("a-b-c-d-e-f-g-h-i"), layout.PMDS{Pivots: 3}).Pos
	fmt.Printf("the ends are %.0f edges apart\n", pos[0].Dist(pos[8])/pos[0].Dist(pos[1]))
	// Output: the ends are 8 edges apart
}

// Four nodes can all be one edge apart in space, though not in a plane.
func ExampleStress3D() {
	g := graphOf("a-b-c-d-a-c", "b-d")
	r := layOut(g, layout.Stress3D{})
	for v := 1; v < g.NumNodes(); v++ {
		apart := scene.Point{X: r.Pos[0].Dist(r.Pos[v]), Y: r.Z[0] - r.Z[v]}
		fmt.Printf("a to %s: %.1f\n", g.ID(v), apart.Len())
	}
	// Output:
	// a to b: 1.0
	// a to c: 1.0
	// a to d: 1.0
}

// releases is three versions of a program, each with its year.
func releases() *graph.Graph {
	g := graphOf("v1-v2-v3")
	for v, year := range []int{2020, 2021, 2023} {
		g.AddNode(g.ID(v), graph.Attr("year", year))
	}
	return g
}

func ExampleConstrainedStress() {
	pos := layOut(releases(), layout.ConstrainedStress{Coord: "year"}).Pos
	fmt.Println(pos[0].X, pos[1].X, pos[2].X)
	// Output: 2020 2021 2023
}

func ExampleConstrainedStress3D() {
	fmt.Println(layOut(releases(), layout.ConstrainedStress3D{Coord: "year", FixDim: "z"}).Z)
	// Output: [2020 2021 2023]
}

// The node without coordinates finds its place between the two that have them.
func ExampleFixedCoords() {
	g := graphOf("pump-valve-tank")
	g.AddNode("pump", graph.Attr("x", 0), graph.Attr("y", 0))
	g.AddNode("tank", graph.Attr("x", 3), graph.Attr("y", 0))
	printPositions(g, layout.FixedCoords{EdgeLength: 1})
	// Output:
	// pump 0 0
	// valve 1.5 0
	// tank 3 0
}

// The Laplacian's eigenvectors draw a cycle as a regular polygon.
func ExampleEigen() {
	pos := layOut(graphOf("a-b-c-d-e-f-a"), layout.Eigen{}).Pos
	fmt.Printf("a hexagon is %.2f sides across\n", pos[0].Dist(pos[3])/pos[0].Dist(pos[1]))
	// Output: a hexagon is 2.00 sides across
}

func ExampleForce() {
	pos := layOut(graphOf("a-b-c-a"), layout.Force{NodeDistance: 80}).Pos
	fmt.Printf("the mean edge is %.0f long\n", (pos[0].Dist(pos[1])+pos[1].Dist(pos[2])+pos[2].Dist(pos[0]))/3)
	// Output: the mean edge is 80 long
}

// Repulsion opens a cycle of four into a square.
func ExampleFR() {
	pos := layOut(graphOf("a-b-c-d-a"), layout.FR{}).Pos
	fmt.Printf("the diagonal is %.1f sides long\n", pos[0].Dist(pos[2])/pos[0].Dist(pos[1]))
	// Output: the diagonal is 1.4 sides long
}

// Two cliques that one edge joins become two clusters.
func ExampleUMAP() {
	g := graphOf("a-b-c-d-a-c", "b-d", "w-x-y-z-w-y", "x-z", "d-w")
	pos := layOut(g, layout.UMAP{NNeighbors: 4}).Pos
	nodes := []int{0, 1, 2, 3, 4, 5, 6, 7}
	slices.SortFunc(nodes, func(u, v int) int { return cmp.Compare(pos[u].Dist(pos[0]), pos[v].Dist(pos[0])) })
	for _, v := range slices.Sorted(slices.Values(nodes[1:4])) {
		fmt.Println(g.ID(v), "is among the three nearest to a")
	}
	// Output:
	// b is among the three nearest to a
	// c is among the three nearest to a
	// d is among the three nearest to a
}

// An edge whose ends share no neighbours is no part of the backbone, unless the graph would fall apart without it.
func ExampleBackbone() {
	g := graphOf("a-b-c-a", "c-d-e-c", "e-f-g-e", "a-g")
	kept := layOut(g, layout.Backbone{}).EdgeColumns[0]
	fmt.Println("a-b:", kept.At(0))
	fmt.Println("a-g:", kept.At(g.NumEdges()-1))
	// Output:
	// a-b: true
	// a-g: false
}

func ExampleDynamic() {
	g := graph.New()
	g.AddEdge("web", "db", graph.Attr("year", 2023))
	g.AddEdge("web", "api", graph.Attr("year", 2024))
	g.AddEdge("api", "db", graph.Attr("year", 2024))
	for _, frame := range layOut(g, layout.Dynamic{Time: "year"}).Frames {
		fmt.Println(frame.Label, "has the edges", frame.Edges)
	}
	// Output:
	// 2023 has the edges [0]
	// 2024 has the edges [1 2]
}

func ExampleMultilevel() {
	g := graphOf("web-api", "host1-host2", "web-host1", "api-host2")
	for v, level := range []string{"service", "service", "machine", "machine"} {
		g.AddNode(g.ID(v), graph.Attr("level", level))
	}
	for v, p := range layOut(g, layout.Multilevel{Level: "level", Project2D: new(false)}).Pos {
		fmt.Println(g.ID(v), "is above the ground:", p.Y > 0)
	}
	// Output:
	// web is above the ground: true
	// api is above the ground: true
	// host1 is above the ground: false
	// host2 is above the ground: false
}
