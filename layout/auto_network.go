package layout

import (
	"fmt"
	"math"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/paths"
)

const (
	fullStress    = 6000 // nodes of one component that full stress does in about a second
	smallestWorld = 30   // nodes below which stress shows any groups as well, and more evenly
)

// chooseForNetwork has a layout for any graph. It goes by the largest component.
func chooseForNetwork(g *graph.Graph) choice {
	from, to := adj.Ends(g)
	simple := adj.Undirected(g.NumNodes(), from, to, nil)
	component, count := simple.Components()
	members := make([][]int32, count)
	for v, c := range component {
		members[c] = append(members[c], int32(v))
	}
	var pairs float64
	var largest []int32
	for _, nodes := range members {
		pairs += num.Sq(float64(len(nodes)))
		if len(nodes) > len(largest) {
			largest = nodes
		}
	}
	if len(largest) >= smallestWorld {
		if w := worldOf(simple, largest); w.small() {
			return choice{TFDP{}, fmt.Sprintf("the graph is a small world, whose nodes are about %.1f steps apart", w.distance)}
		}
	}
	if pairs <= fullStress*fullStress {
		return choice{Stress{}, "all distances fit in a moment's work"}
	}
	return choice{SparseStress{}, fmt.Sprintf("%d nodes are too many to take all distances quickly", g.NumNodes())}
}

// world is the rough shape of a connected graph.
type world struct {
	nodes, degree float64 // the mean degree
	unevenness    float64 // the standard deviation of the degrees over their mean
	distance      float64 // mean hops between two nodes, from a sample
	shortcuts     float64 // the share of edges that are in no triangle, from a sample
	tree          bool
}

// worldOf measures the component of g that has the given nodes.
func worldOf(g *adj.Graph, nodes []int32) world {
	var sum, squares float64
	for _, v := range nodes {
		degree := float64(g.Degree(int(v)))
		sum, squares = sum+degree, squares+num.Sq(degree)
	}
	n := float64(len(nodes))
	w := world{nodes: n, degree: sum / n, tree: sum < 2*n}
	w.unevenness = math.Sqrt(max(0, squares/n-num.Sq(w.degree))) / w.degree

	// A large graph gets fewer searches, whose means also differ less.
	const fewest, most, visits = 3, 32, 400_000
	sources := min(len(nodes), max(fewest, min(most, visits/len(nodes))))
	search, dist := paths.NewSearch(g), make([]float64, g.N())
	var hops float64
	for i := range sources {
		for _, v := range search.From(int(nodes[(2*i+1)*len(nodes)/(2*sources)]), dist) {
			hops += dist[v]
		}
	}
	w.distance = hops / float64(sources) / (n - 1)
	w.shortcuts = shortcutsOf(g, nodes)
	return w
}

func shortcutsOf(g *adj.Graph, nodes []int32) float64 {
	const sample, mostDegree = 200, 64 // hubs are slow to compare, and no mesh has any
	var edges, shortcuts float64
	for i := 0; i < len(nodes); i += 1 + len(nodes)/sample {
		own := g.Neighbours(int(nodes[i]))
		if len(own) > mostDegree {
			continue
		}
		for _, v := range own {
			shared := func(u int32) bool { _, found := slices.BinarySearch(g.Neighbours(int(v)), u); return found }
			edges++
			if !slices.ContainsFunc(own, shared) {
				shortcuts++
			}
		}
	}
	return shortcuts / max(edges, 1)
}

// small reports whether distances go with the logarithm of the nodes, as in social
// networks, and not with a root, as in meshes, roads and power grids. No plane can
// show such distances, so stress would draw a ball.
func (w world) small() bool {
	const (
		even       = 0.4  // unevenness below which a graph may be a mesh
		flatMesh   = 0.35 // no mesh in the plane has a distance below this times √n
		overRandom = 1.7  // how far a graph of even degrees may exceed a random one's distance
		// The longest distances, in multiples of ln n: with shortcuts, and by unevenness.
		withShortcuts        = 1.25
		base, slope, loosest = 0.8, 0.45, 1.6
	)
	logN := num.Log(w.nodes)
	switch {
	case w.tree:
		return false
	case w.unevenness < even:
		// A solid mesh has short distances too, but either all or none of its edges are in triangles.
		rewired := w.shortcuts > 0.01 && w.shortcuts < 0.5 && w.distance < withShortcuts*logN
		return w.distance < flatMesh*math.Sqrt(w.nodes) && (rewired || w.distance < overRandom*logN/num.Log(w.degree))
	}
	// Hubs speak for a small world, so they allow for longer distances.
	return w.distance < logN*min(base+num.Mul(slope, w.unevenness), loosest)
}
