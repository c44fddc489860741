package layered

import (
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

// contractAbove is the number of dummies from which paths are contracted. Below it
// they cost too little for the stiffer drawing to be worth it.
const contractAbove = 20_000

// contraction is a ranked diagram in which some paths are one tall box each. In a
// long, thin graph most layers hold a single node, which a single edge joins to the
// next. Nothing happens to the edges that pass such layers, so one dummy does for all
// of them, and the cost follows the ends of edges rather than the layers between.
type contraction struct {
	*model.Diagram
	whole *model.Diagram
	paths [][]int32 // the nodes of whole in each box, from the top down
	edges []int32   // the number in whole of each edge
	below []int32   // for each node of whole, the edge to the next in its path, or -1
}

// contractPaths returns the contraction of a ranked diagram, or nil if it is not worth it.
func contractPaths(d *model.Diagram) *contraction {
	if d.Tree != nil || d.Arranged() {
		return nil
	}
	var dummies int64
	for e, u := range d.From {
		span := d.Layer[d.To[e]] - d.Layer[u]
		dummies += max(span, -span, 1) - 1
	}
	if dummies < contractAbove {
		return nil
	}
	c := &contraction{whole: d, below: pathEdges(d)}
	follows := make([]bool, len(d.Boxes))
	for _, e := range c.below {
		if e >= 0 {
			follows[d.To[e]] = true
		}
	}
	if !slices.Contains(follows, true) {
		return nil
	}
	c.Diagram = &model.Diagram{Style: d.Style, Sideways: d.Sideways}
	boxOf := make([]int32, len(d.Boxes))
	for v := range int32(len(d.Boxes)) {
		if !follows[v] {
			for _, u := range c.addPath(v) {
				boxOf[u] = int32(len(c.paths) - 1)
			}
		}
	}
	// The search is as thorough with fewer steps, since each pass is shorter.
	c.Share = num.Mul(d.Share, float64(len(c.paths))/float64(len(d.Boxes)))
	for e, u := range d.From {
		if c.below[u] == int32(e) {
			continue
		}
		c.edges, c.Labels = append(c.edges, int32(e)), append(c.Labels, d.Labels[e])
		c.From, c.To = append(c.From, boxOf[u]), append(c.To, boxOf[d.To[e]])
		if d.Edges != nil {
			c.Edges = append(c.Edges, d.Edges[e])
		}
	}
	return c
}

// pathEdges finds for each node the edge along which it may be joined to the next,
// or -1. That is a plain edge to the next layer, the only one on the facing sides of
// its nodes, which are alone in their layers and have nothing beside them.
func pathEdges(d *model.Diagram) []int32 {
	inLayer, degree := map[int64]int{}, make([][2]int32, len(d.Boxes))
	for _, layer := range d.Layer {
		inLayer[layer]++
	}
	for e, u := range d.From { // a loop counts on both sides
		v := d.To[e]
		if d.Layer[u] > d.Layer[v] {
			u, v = v, u
		}
		degree[u][model.Bottom]++
		degree[v][model.Top]++
	}
	bare := make([]bool, len(d.Boxes))
	for v := range bare {
		bare[v] = inLayer[d.Layer[v]] == 1 && d.Node(int32(v)).Outside == scene.Size{}
	}
	for e, u := range d.From {
		bare[u] = bare[u] && u != d.To[e]
	}
	below := slices.Repeat([]int32{-1}, len(d.Boxes))
	for e, u := range d.From {
		v := d.To[e]
		plain := d.Labels[e] == scene.Size{} && *d.Edge(int32(e)) == model.PlainEdge()
		if plain && d.Layer[v] == d.Layer[u]+1 && bare[u] && bare[v] && degree[u][model.Bottom] == 1 && degree[v][model.Top] == 1 {
			below[u] = int32(e)
		}
	}
	return below
}

// addPath adds the box of the path that starts at a node, and returns the path.
func (c *contraction) addPath(first int32) []int32 {
	d, last := c.whole, first
	path, size := []int32{first}, d.Boxes[first]
	for c.below[last] >= 0 {
		last = d.To[c.below[last]]
		path = append(path, last)
		size = scene.Size{W: max(size.W, d.Boxes[last].W), H: size.H + d.LayerSeparation + d.Boxes[last].H}
	}
	c.paths, c.Boxes, c.Pins, c.Layer = append(c.paths, path), append(c.Boxes, size), append(c.Pins, model.Free), append(c.Layer, d.Layer[first])
	c.PortWidths = append(c.PortWidths, min(d.Boxes[first].W, d.Boxes[last].W))
	if d.Nodes != nil {
		rule := d.Nodes[first]
		rule.Round = rule.Round || d.Nodes[last].Round
		c.Nodes = append(c.Nodes, rule)
	}
	return path
}

// expand returns the drawing of the whole diagram, once the contraction has one.
func (c *contraction) expand() *model.Drawing {
	d, short, out := c.whole, c.Drawing, model.NewDrawing(&c.whole.Graph)
	firstLayer := make([]int64, len(c.Order)+1) // in the whole, of each layer
	for box, path := range c.paths {
		firstLayer[short.Layer[box]+1] = max(firstLayer[short.Layer[box]+1], int64(len(path)))
	}
	for l := range c.Order {
		firstLayer[l+1] += firstLayer[l]
	}
	for box, path := range c.paths {
		top := short.Pos[box].Sub(scene.Point{Y: num.Half(c.Boxes[box].H)})
		for i, v := range path {
			bottom := top.Add(scene.Point{Y: d.Boxes[v].H})
			out.Pos[v], out.Layer[v] = top.Lerp(bottom, 0.5), firstLayer[short.Layer[box]]+int64(i)
			top = bottom.Add(scene.Point{Y: d.LayerSeparation})
			if e := c.below[v]; e >= 0 {
				out.Routes[e], out.Labels[e] = scene.Polyline(bottom, top), bottom.Lerp(top, 0.5)
			}
			if out.Outside != nil {
				out.Outside[v] = short.Outside[box]
			}
		}
	}
	for k, e := range c.edges {
		out.Routes[e], out.Labels[e], out.Backward[e] = short.Routes[k], short.Labels[k], short.Backward[k]
		if out.EndLabels != nil {
			out.EndLabels[e] = short.EndLabels[k]
		}
	}
	return out
}
