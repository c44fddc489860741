package position

import (
	"cmp"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

// Lengths in pixels.
const (
	hookReach = 18 // from a box to the first edge that runs along it: an arrowhead and a bend
	hookPitch = 7  // from there to each further one
)

var leftward, rightward = scene.Point{X: -1}, scene.Point{X: 1}

// hooked is a port that does not face the way that its edge goes.
type hooked struct {
	port   *model.Port
	reach  float64 // the least distance from the box at which it may turn
	facing float64 // 1 if the edge goes down from it, and -1 if up
}

// resolvePorts sets the ports of the links and flats, and keeps room for their hooks.
func (d placer) resolvePorts() {
	hooks := make([][2][]hooked, len(d.Boxes)) // on the left and right of each node
	resolve := func(e int32, end, side int) {
		v, facing := d.EndNode(e, end), model.Outward(side)
		lateral := d.lateral[[2]int32{e, int32(end)}]
		port := d.ResolvePort(e, end, facing, cmp.Or(lateral, rightward), cmp.Or(lateral, rightward).Scale(-1), facing.Scale(-1))
		if lateral == (scene.Point{}) && d.hasChoice(e, end, side) {
			return // until the nodes have their places
		}
		d.Ports[e][end] = port
		if port.Fixed() && port.Out != facing {
			hand := 1
			if cmp.Or(port.Out.X, lateral.X, port.At.X) < 0 {
				hand = 0
			}
			hooks[v][hand] = append(hooks[v][hand], hooked{&d.Ports[e][end], max(hookReach, d.Edge(e).Shaft(end)+hookPitch), facing.Y})
		}
	}
	for _, l := range d.Links {
		for side, v := range l.Ends {
			if int(v) < len(d.Boxes) {
				resolve(l.Edge, model.EdgeEnd(side, l.Backward), 1-side)
			}
		}
	}
	for _, f := range d.Flats {
		for end, v := range f.Ends {
			if int(v) < len(d.Boxes) && f.Side != model.Direct {
				resolve(f.Edge, model.EdgeEnd(end, f.Backward), f.Side)
			}
		}
	}
	for v := range hooks {
		d.reserveHooks(int32(v), hooks[v])
	}
}

// hasChoice reports whether an end of edge e, which leaves its node towards a side
// of the row, has to pass the box and could do so on either hand.
func (d placer) hasChoice(e int32, end, side int) bool {
	facing, away := model.Outward(side), model.Outward(1-side)
	left, right := d.ResolvePort(e, end, facing, leftward, rightward, away), d.ResolvePort(e, end, facing, rightward, leftward, away)
	return left.Out != right.Out || left.Out == away && math.Abs(left.At.X) <= snap
}

// reserveHooks leads the edges on each hand of node v out to tracks beside it. The
// nearer a port is to where its edge leaves the row, the nearer its track, so that they nest.
func (d placer) reserveHooks(v int32, hooks [2][]hooked) {
	vertex, half := &d.Vertices[v], num.Half(d.Boxes[v].H)
	for hand, room := range [2]*float64{&vertex.Left, &vertex.Right} {
		sign := float64(2*hand - 1)
		slices.SortStableFunc(hooks[hand], func(a, b hooked) int {
			return cmp.Or(
				cmp.Compare(math.Abs(a.port.Out.Y), math.Abs(b.port.Out.Y)),
				cmp.Compare(b.port.At.Y*b.facing, a.port.At.Y*a.facing),
				cmp.Compare(b.port.At.X*sign, a.port.At.X*sign))
		})
		beyond := half + hookReach // for those that start on the far side
		rim := *room
		for _, h := range hooks[hand] {
			*room = max(*room+hookPitch, rim+h.reach)
			x := num.Mul(sign, *room)
			if h.port.Out.X != 0 {
				h.port.Hook = []scene.Point{{X: x, Y: h.port.At.Y}}
				continue
			}
			y := num.Mul(h.port.Out.Y, beyond)
			h.port.Hook = []scene.Point{{X: h.port.At.X, Y: y}, {X: x, Y: y}}
			vertex.Height = max(vertex.Height, beyond+beyond)
			beyond += hookPitch
		}
	}
}

// chooseHands settles, for each end that may pass its box on either hand, the one
// on which its edge goes on. Where one box lies above the other, both ends take
// the same. It reports whether there is any such end.
func (d placer) chooseHands() bool {
	for _, chain := range d.Chains {
		for side, s := range [2]int32{chain.First, chain.Limit - 1} {
			end := model.EdgeEnd(side, d.Segments[s].Backward)
			if d.End(s, side).Kind != model.Box || !d.hasChoice(chain.Edge, end, 1-side) {
				continue
			}
			v := d.EndNode(chain.Edge, end)
			toward := d.heading(chain, end)
			hand := rightward
			if toward < -snap || d.Loops[v] != nil {
				hand = leftward
			}
			d.lateral[[2]int32{chain.Edge, int32(end)}] = hand
		}
	}
	return len(d.lateral) > 0
}

// heading is negative if a chain should leave the node at one end of its edge to the left.
func (d placer) heading(chain model.Chain, end int) float64 {
	v, other := d.EndNode(chain.Edge, end), d.EndNode(chain.Edge, 1-end)
	var passing float64 // on which hand it passes the layers between
	for s := chain.First + 1; s < chain.Limit; s++ {
		if dummy := d.End(s, top); !d.Rows[dummy.Row].Between {
			passing += dummy.X - d.Vertices[v].X
		}
	}
	toward := d.Vertices[other].X - d.Vertices[v].X
	switch {
	case math.Abs(passing) > snap:
		return passing
	case math.Abs(toward) < num.Half(d.Boxes[v].W+d.Boxes[other].W) && d.Edge(chain.Edge).Ends[1-end].HasPort():
		return d.Slant(chain.First) // the same for both ends
	}
	return toward
}
