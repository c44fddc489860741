package main

import (
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/scene"
)

// measureOfLayout scores positions, and names its score.
type measureOfLayout func(g *graph.Graph, pos []scene.Point) (name string, score float64)

// ofFiles scores the layouts in some files. It is "" for a nil measure.
func (m measureOfLayout) ofFiles(g *graph.Graph, files []string) (string, error) {
	if m == nil {
		return "", nil
	}
	var title string
	var scores []string
	for _, file := range files {
		data, err := os.ReadFile(file)
		if err != nil {
			return "", err
		}
		pos, err := positionsIn(string(data), g)
		if err != nil {
			return "", err
		}
		name, score := m(g, pos)
		title, scores = name, append(scores, fmt.Sprintf("%.4g", score))
	}
	return title + " " + strings.Join(scores, ", "), nil
}

// positionsIn reads rows of id,x,y, or Graphviz's plain format.
func positionsIn(text string, g *graph.Graph) ([]scene.Point, error) {
	pos, placed := make([]scene.Point, g.NumNodes()), 0
	for line := range strings.Lines(text) {
		fields := strings.FieldsFunc(strings.TrimPrefix(line, "node "), func(r rune) bool { return strings.ContainsRune(", \"\n", r) })
		if v, ok := g.Index(fields[0]); ok && len(fields) >= 3 {
			pos[v].X, _ = strconv.ParseFloat(fields[1], 64)
			pos[v].Y, _ = strconv.ParseFloat(fields[2], 64)
			placed++
		}
	}
	if placed != len(pos) {
		return nil, fmt.Errorf("%d of %d nodes are placed", placed, len(pos))
	}
	return pos, nil
}

func stressOf(g *graph.Graph, pos []scene.Point) (string, float64) {
	return "stress", sample.Stress(sample.Adj(g), pos)
}

// keptOf is the mean Jaccard index of a node's k neighbours and the k nodes nearest
// to it; higher is better. Of a large graph it takes evenly spaced nodes.
func keptOf(g *graph.Graph, pos []scene.Point) (string, float64) {
	const mostNodes = 10_000
	network := sample.Adj(g)
	var sum, count float64
	for v := 0; v < len(pos); v += (len(pos) + mostNodes - 1) / mostNodes {
		neighbours, shared := network.Neighbours(v), 0
		if len(neighbours) == 0 {
			continue
		}
		for _, u := range nearest(pos, v, len(neighbours)) {
			if slices.Contains(neighbours, u) {
				shared++
			}
		}
		sum, count = sum+float64(shared)/float64(2*len(neighbours)-shared), count+1
	}
	return "kept", sum / count
}

// nearest lists the k other nodes that are nearest to v.
func nearest(pos []scene.Point, v, k int) []int32 {
	var nodes []int32
	var squares []float64 // of their distances, ascending
	for u, p := range pos {
		way := p.Sub(pos[v])
		square := way.Dot(way)
		if u == v || len(nodes) == k && square >= squares[k-1] {
			continue
		}
		at, _ := slices.BinarySearch(squares, square)
		size := min(len(nodes)+1, k)
		nodes, squares = slices.Insert(nodes, at, int32(u))[:size], slices.Insert(squares, at, square)[:size]
	}
	return nodes
}
