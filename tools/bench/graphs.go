package main

import (
	"bufio"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/rng"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/scene"
)

// generated makes the graph of a name such as "grid 316", or returns nil.
func generated(name string) *graph.Graph {
	kind, count, _ := strings.Cut(name, " ")
	n, _ := strconv.Atoi(count)
	switch kind {
	case "grid":
		return sample.Grid(n, n)
	case "scale-free":
		return sample.ScaleFree(n, 2, 1)
	case "geometric":
		return geometric(n)
	case "chain":
		return chain(n)
	case "components":
		return components(n)
	}
	return nil
}

// geometric links random points within the distance that gives each about eight
// neighbours. An edge's attribute "length" is its length.
func geometric(n int) *graph.Graph {
	r, reach := rng.New(1), math.Sqrt(8/math.Pi)
	side := math.Sqrt(float64(n))
	g, cells := graph.New(), map[[2]int][]int{}
	points := make([]scene.Point, n)
	for v := range points {
		points[v] = scene.Point{X: r.Between(0, side), Y: r.Between(0, side)}
		cell := [2]int{int(points[v].X / reach), int(points[v].Y / reach)}
		for near := range 9 {
			for _, u := range cells[[2]int{cell[0] + near%3 - 1, cell[1] + near/3 - 1}] {
				if d := points[u].Dist(points[v]); d < reach {
					g.AddEdge(strconv.Itoa(u), strconv.Itoa(v), graph.Attr("length", math.Ceil(d*1000)/1000))
				}
			}
		}
		cells[cell] = append(cells[cell], v)
	}
	return g
}

// components has n random trees of two to six nodes.
func components(n int) *graph.Graph {
	r, g := rng.New(1), graph.New()
	for range n {
		first := g.NumNodes()
		for v, size := 1, 2+r.IntN(5); v < size; v++ {
			g.AddEdge(strconv.Itoa(first+r.IntN(v)), strconv.Itoa(first+v))
		}
	}
	return g
}

// file returns the CSV file of a graph: a generated one, or one in the data
// folder. It is "" if there is no such graph.
func (b bench) file(name string) (string, error) {
	path := filepath.Join(b.scratch, strings.ReplaceAll(name, " ", "-")+".csv")
	in := func(folder string) string { return filepath.Join(b.data, folder, name+".csv") }
	for _, known := range []string{path, in("graphs"), in("dags"), in("social")} {
		if _, err := os.Stat(known); err == nil {
			return known, nil
		}
	}
	g := generated(name)
	if g == nil {
		return "", nil
	}
	header, lengths := "from,to\n", g.EdgeAttrs().Column("length")
	if lengths != nil {
		header = "from,to,length\n"
	}
	return path, writeEdges(path, g, header, "", func(e int, from, to string) string {
		if lengths != nil {
			return from + "," + to + "," + lengths.At(e).String()
		}
		return from + "," + to
	})
}

// dotFile writes a graph for Graphviz, with boxes if it is directed.
func (b bench) dotFile(g *graph.Graph, directed bool) (string, error) {
	header, link := "graph { node [shape=point]\n", "--"
	if directed {
		header, link = "digraph { node [shape=box]\n", "->"
	}
	path := filepath.Join(b.scratch, "graph.dot")
	return path, writeEdges(path, g, header, "}\n", func(_ int, from, to string) string { return fmt.Sprintf("%q %s %q", from, link, to) })
}

func writeEdges(path string, g *graph.Graph, header, footer string, line func(e int, from, to string) string) error {
	f, err := os.Create(path)
	if err != nil {
		return err
	}
	defer f.Close()
	w := bufio.NewWriter(f)
	fmt.Fprint(w, header)
	for e := range g.NumEdges() {
		u, v := g.Ends(e)
		fmt.Fprintln(w, line(e, g.ID(u), g.ID(v)))
	}
	fmt.Fprint(w, footer)
	return w.Flush()
}
