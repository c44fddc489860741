package geom_test

import (
	"context"
	"fmt"
	"log"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scale"
	"github.com/netfig/netfig/scene"
)

// inRow plots the nodes a, b and c from left to right, with edges such as "ab".
func inRow(edges ...string) plot.Plot {
	g := graph.New()
	for _, id := range []string{"a", "b", "c"} {
		g.AddNode(id)
	}
	for _, ends := range edges {
		g.AddEdge(ends[:1], ends[1:])
	}
	return plot.Graph(g).Layout("linear")
}

// fork plots a root with two children as a tree.
func fork() plot.Plot {
	g := graph.NewDirected()
	g.AddEdge("root", "left")
	g.AddEdge("root", "right")
	return plot.Graph(g).Layout("tree")
}

// measure says where a figure has its nodes and edges, in pixels.
func measure(p plot.Plot) plot.Geometry {
	drawn, err := p.Geometry(context.Background())
	if err != nil {
		log.Fatal(err)
	}
	return drawn
}

// extent is the width and height that an edge takes.
func extent(e plot.EdgeGeometry) scene.Size { return scene.Bounds(e.Points...).Size() }

// printCourse prints the directions that an edge takes, to the nearest 45 degrees.
func printCourse(e plot.EdgeGeometry) {
	names := []string{"right", "down and right", "down", "down and left", "left", "up and left", "up", "up and right"}
	var course []string
	for i := 1; i < len(e.Points); i++ {
		eighths := int(math.Round(e.Points[i].Sub(e.Points[i-1]).Angle() / (math.Pi / 4)))
		course = append(course, names[(eighths+len(names))%len(names)])
	}
	fmt.Println(strings.Join(slices.Compact(course), ", "))
}

// inLayer lists what a pattern's group matches in the SVG of one kind of layer, such as "labels".
func inLayer(p plot.Plot, class, pattern string) (found []string) {
	var svg strings.Builder
	if _, err := p.WriteTo(&svg); err != nil {
		log.Fatal(err)
	}
	for _, layer := range strings.Split(svg.String(), `<g class="netfig-`) {
		if strings.HasPrefix(layer, class) {
			for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(layer, -1) {
				found = append(found, match[1])
			}
		}
	}
	return found
}

// textsIn lists the texts in one kind of layer.
func textsIn(p plot.Plot, class string) []string { return inLayer(p, class, `>([^<]+)</text>`) }

func ExampleEdgeLink() {
	edge := measure(inRow("ab").Add(geom.EdgeLink(geom.Arrow("both")))).Edges[0]
	printCourse(edge)
	fmt.Println("heads:", edge.Heads)
	// Output:
	// right
	// heads: both
}

// Over a row of nodes, an arc is a half circle.
func ExampleEdgeArc() {
	size := extent(measure(inRow("ac").Add(geom.EdgeArc())).Edges[0])
	fmt.Printf("%.1f times as wide as high\n", size.W/size.H)
	// Output: 2.0 times as wide as high
}

func ExampleEdgeFan() {
	for _, edge := range measure(inRow("ab", "ab", "bc").Add(geom.EdgeFan())).Edges {
		fmt.Println("curved:", extent(edge).H > 1)
	}
	// Output:
	// curved: true
	// curved: true
	// curved: false
}

func ExampleEdgeParallel() {
	edges := measure(inRow("ab", "ab").Add(geom.EdgeParallel(), geom.NodePoint())).Edges
	printCourse(edges[0])
	printCourse(edges[1])
	fmt.Println("apart:", edges[0].Points[0].Y != edges[1].Points[0].Y)
	// Output:
	// right
	// right
	// apart: true
}

// Loops get a look of their own, and the other edges keep theirs.
func ExampleEdgeLoop() {
	for _, edge := range measure(inRow("ab", "bb").Add(geom.EdgeLink(), geom.EdgeLoop(geom.Arrow("to")), geom.NodePoint())).Edges {
		fmt.Println("edge", edge.Edge, "has heads:", edge.Heads)
	}
	// Output:
	// edge 0 has heads: none
	// edge 1 has heads: to
}

// The edge from a to c goes round b.
func ExampleEdgeRoute() {
	drawn := measure(inRow("ab", "ac").LayoutWith(layout.Grid{Columns: 3}).Add(geom.EdgeRoute(), geom.NodePoint(geom.Size(10))))
	fmt.Println("a-b is straight:", extent(drawn.Edges[0]).H < 1)
	fmt.Println("a-c bends by more than b's radius:", scene.Bounds(append(drawn.Edges[1].Points, drawn.Nodes[1].Center)...).Size().H > 10)
	// Output:
	// a-b is straight: true
	// a-c bends by more than b's radius: true
}

func ExampleEdgeElbow() {
	printCourse(measure(fork().Add(geom.EdgeElbow())).Edges[0])
	// Output: left, down
}

func ExampleEdgeBend() {
	printCourse(measure(fork().Add(geom.EdgeBend())).Edges[0])
	// Output: left, down and left, down
}

func ExampleEdgeDiagonal() {
	printCourse(measure(fork().Add(geom.EdgeDiagonal())).Edges[0])
	// Output: down, down and left, down
}

// The least and the greatest degree get the radii at the ends of the scale's range.
func ExampleNodePoint() {
	drawn := measure(inRow("ab", "bc").Add(geom.NodePoint(geom.SizeBy("degree", scale.Scale{Range: []float64{4, 10}}), geom.Width(0))))
	for _, node := range drawn.Nodes {
		fmt.Printf("%s is %.0f pixels wide\n", drawn.Graph.ID(node.Node), node.Size.W)
	}
	// Output:
	// a is 8 pixels wide
	// b is 20 pixels wide
	// c is 8 pixels wide
}

func ExampleNodeText() {
	p := inRow("ab", "bc").Add(geom.NodePoint(), geom.NodeText(geom.LabelBy("upper(id)"), geom.Filter("degree == 1")))
	fmt.Println(textsIn(p, "labels"))
	// Output: [A C]
}

// Each team gets a hull, which bears its name.
func ExampleNodeHull() {
	p := plot.Graph(clusters()).Add(geom.NodeHull(geom.FillBy("team"), geom.LabelBy("team")), geom.NodePoint())
	fmt.Println(textsIn(p, "annotations"))
	// Output: [front data]
}
