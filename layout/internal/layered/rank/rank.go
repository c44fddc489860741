// Package rank is the second phase of a layered drawing. It assigns the nodes to
// layers by network simplex, so that the edges are shortest in sum, by their
// weights, and the groups span few layers.
package rank

import (
	"context"
	"math"
	"slices"

	"github.com/netfig/netfig/layout/internal/layered/acyclic"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/layout/internal/layered/simplex"
)

// The price of one layer more.
const (
	edgePull  = 1 << 10      // in an edge of weight 1
	groupPull = 2 * edgePull // in a group
	// idlePull is so weak that it only moves nodes that nothing else places, to the top.
	idlePull = 1
	// firm outweighs all edges, yet gives way where it cannot be kept.
	firm = 1 << 32
)

// AssignLayers sets d.Layer. No free node comes before layer 0, or before the least
// pin if that is negative. Only a pin can make a ranked edge shorter than its least length.
func AssignLayers(ctx context.Context, d *model.Diagram) error {
	if d.Tree != nil {
		d.Layer = treeLayers(d.Tree)
		return nil
	}
	p := newProgram(d)
	p.addEdges()
	if d.Pinned() {
		p.addPins()
	}
	if d.Arranged() {
		p.addGroups()
		p.addExtremes()
	}
	if _, err := simplex.Solve(ctx, p.layer, p.constraints, math.MaxInt); err != nil {
		return err
	}
	d.Layer = make([]int64, len(d.Boxes))
	for v, leader := range d.Leader {
		d.Layer[v] = p.layer[leader]
	}
	zero := p.layer[p.zero]
	if !d.Pinned() {
		zero = slices.Min(d.Layer)
	}
	for v := range d.Layer {
		d.Layer[v] -= zero
	}
	p.noteUnmet()
	return nil
}

// treeLayers counts each node's layer from the root.
func treeLayers(t *model.Tree) []int64 {
	layer, last := make([]int64, t.N()), int64(t.Levels()-1)
	for v, depth := range t.Depth {
		layer[v] = int64(depth)
		if t.RootSide == model.Bottom {
			layer[v] = last - layer[v]
		}
	}
	return layer
}

// program is the linear program. Its variables are the layers of the nodes, of
// which only leaders count; layer 0; and the first and last layer of each group.
type program struct {
	*model.Diagram
	layer       []int64
	zero        int32
	floor       int64 // the least layer of a free node
	constraints []simplex.Constraint
	// wishes are the firm constraints that are reported if they give way.
	wishes []wish
}

type wish struct {
	constraint int
	unmet      model.Unmet
}

// newProgram starts each node in the first layer that its pin or its predecessors allow.
func newProgram(d *model.Diagram) *program {
	n := len(d.Boxes)
	p := &program{Diagram: d, layer: make([]int64, n+1), zero: int32(n), constraints: make([]simplex.Constraint, 0, len(d.From))}
	for _, pin := range d.Pins {
		if pin != model.Free {
			p.floor = min(p.floor, pin)
		}
	}
	for v, pin := range d.Pins {
		p.layer[v] = max(pin, p.floor)
	}
	var edges []acyclic.Edge
	var lengths []int64
	for e := range int32(len(d.From)) {
		if u, v, ranked := p.ends(e); ranked && d.Pins[v] == model.Free {
			edges, lengths = append(edges, acyclic.Edge{From: u, To: v}), append(lengths, int64(d.Edge(e).MinLength))
		}
	}
	for _, i := range acyclic.Topological(n, edges) {
		p.layer[edges[i].To] = max(p.layer[edges[i].To], p.layer[edges[i].From]+lengths[i])
	}
	return p
}

// ends returns the leaders at the upper and lower end of edge e, and whether it has a say in their layers.
func (p *program) ends(e int32) (upper, lower int32, ranked bool) {
	upper, lower = p.Leader[p.From[e]], p.Leader[p.To[e]]
	if p.Reversed[e] {
		upper, lower = lower, upper
	}
	return upper, lower, upper != lower && !p.Edge(e).Unranked
}

// atLeast asks that to be at least length after from, with a force.
func (p *program) atLeast(from, to int32, length, force, pull int64) {
	p.constraints = append(p.constraints, simplex.Constraint{From: from, To: to, Len: length, Push: force, Pull: pull})
}

func (p *program) addEdges() {
	for e := range int32(len(p.From)) {
		u, v, ranked := p.ends(e)
		if !ranked {
			continue
		}
		length := int64(p.Edge(e).MinLength)
		if p.Pins[v] != model.Free { // the edge follows the flow if the pins leave it the room
			length = min(length, p.layer[v]-p.layer[u])
		}
		p.atLeast(u, v, length, simplex.Rigid, max(2*idlePull, int64(p.Edge(e).Weight*edgePull)))
	}
}

func (p *program) addPins() {
	for v, pin := range p.Pins {
		if pin != model.Free {
			p.atLeast(p.zero, int32(v), pin, simplex.Rigid, simplex.Rigid)
		} else {
			p.atLeast(p.zero, int32(v), p.floor, simplex.Rigid, 0)
		}
	}
}

// noteUnmet reports the wishes that gave way, and the stated lengths that pins or shared layers undercut.
func (p *program) noteUnmet() {
	for _, w := range p.wishes {
		if c := p.constraints[w.constraint]; p.layer[c.To]-p.layer[c.From] < c.Len {
			p.Unmet = append(p.Unmet, w.unmet)
		}
	}
	for e, rule := range p.Edges {
		span := p.Layer[p.To[e]] - p.Layer[p.From[e]]
		// Within a layer, a least length keeps the nodes apart instead.
		if rule.MinLength > 1 && !rule.Unranked && span != 0 && max(span, -span) < int64(rule.MinLength) {
			p.Unmet = append(p.Unmet, model.Unmet{Rule: model.MinLength, Item: int32(e)})
		}
	}
}
