// Package data holds the small networks that the examples draw. README.md
// gives the source and licence of each.
//
// Each function returns a new graph, which the caller may change.
package data

import (
	"embed"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio"
)

//go:embed *.csv *.gml
var files embed.FS

// LesMiserables is the novel's characters; an edge's weight counts the
// chapters that two of them share.
func LesMiserables() *graph.Graph { return undirected("lesmis.csv", "") }

// Karate is the members of Zachary's karate club, with the club that each
// joined when it split.
func Karate() *graph.Graph { return undirected("karate.gml", "") }

// Florentine is the marriages between families of Renaissance Florence.
func Florentine() *graph.Graph { return undirected("florentine.csv", "") }

// SouthernWomen joins women to the events that they attended. A node's kind is
// "woman" or "event".
func SouthernWomen() *graph.Graph {
	return undirected("southern-women.csv", "southern-women-nodes.csv")
}

// HighSchool is the friends whom boys named in a year, 1957 or 1958.
func HighSchool() *graph.Graph { return directed("highschool.csv", "") }

// Multilevel is an example network whose nodes have a level, lvl, and a group.
func Multilevel() *graph.Graph { return undirected("multilevel.csv", "multilevel-nodes.csv") }

// Planted is a random graph whose edges are denser within each group.
func Planted() *graph.Graph { return undirected("planted.csv", "planted-nodes.csv") }

// FlareTree is the packages and classes of the Flare library, each with its
// name, its top package and, for a class, its size.
func FlareTree() *graph.Graph { return directed("flare-tree.csv", "flare-nodes.csv") }

// FlareImports is [FlareTree] with an edge from each class to those that it imports.
// The attribute tree_edge is true for the edges of the tree, and false for those.
func FlareImports() *graph.Graph {
	g, imports := FlareTree(), directed("flare-imports.csv", "")
	branches := g.NumEdges()
	for e := range imports.NumEdges() {
		from, to := imports.Ends(e)
		g.AddEdge(imports.ID(from), imports.ID(to))
	}
	isBranch := func(e int) graph.Value { return graph.ValueOf(e < branches) }
	if err := g.EdgeAttrs().SetColumn(graph.ColumnFunc("tree_edge", g.NumEdges(), isBranch)); err != nil {
		panic(err) // the column has a row for each edge
	}
	return g
}

// GoSizes is the public packages of Go's standard library, each with its path and
// the bytes of its own source files. It has no edges.
func GoSizes() *graph.Graph { return undirected("go-sizes.csv", "") }

// GoImports leads from each public package of Go's standard library to those
// that it imports.
func GoImports() *graph.Graph { return directed("go-imports.csv", "") }

// Flights is the busy routes between 50 airports of the United States, with
// their number of flights in 2008. An airport has its city, its departures, and
// x and y in kilometres.
func Flights() *graph.Graph { return undirected("flights.csv", "flights-nodes.csv") }

// States joins the contiguous United States that share a border. Each has its
// full name as state, its region, population and hurricanes, and its capital's
// longitude and latitude.
func States() *graph.Graph { return undirected("states.csv", "states-nodes.csv") }

// UBahn is Berlin's underground, with an edge for each line between two
// stations, and x and y in kilometres.
func UBahn() *graph.Graph { return undirected("u-bahn.csv", "u-bahn-nodes.csv") }

// Berlin is the city's stops, joined by the mode of transport between them.
func Berlin() *graph.Graph { return undirected("berlin.csv", "") }

// Routes is the Internet routes that lead to Los Alamos, which is node "0".
func Routes() *graph.Graph { return undirected("routes.csv", "") }

// TCP is the states of a TCP connection. An edge has the event that causes it,
// and the role that usually takes it.
func TCP() *graph.Graph { return directed("tcp.csv", "") }

// Company is the roles of a fictional company, each with its division.
func Company() *graph.Graph { return directed("company.csv", "company-nodes.csv") }

// Languages is a family tree of some Indo-European languages, each with its branch.
func Languages() *graph.Graph { return directed("languages.csv", "languages-nodes.csv") }

func undirected(edges, nodes string) *graph.Graph {
	g, err := graphio.ReadFS(files, edges, graphio.Options{Nodes: nodes})
	if err != nil {
		panic(err) // the files are compiled in, and the tests read each
	}
	return g
}

func directed(edges, nodes string) *graph.Graph {
	g := undirected(edges, nodes)
	g.SetDirected(true)
	return g
}
