package plot

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/plot/internal/box"
	"github.com/netfig/netfig/scene"
)

// Animate shows the frames of a layout such as "dynamic" one after another in one
// place, in a loop, for so many seconds each: 2 if that is 0. Nodes and edges
// glide to their next places, or fade out and in.
//
// The SVG plays in an img element too. It shows its last frame at rest to a reader
// who asks for less motion and in a viewer without animation, as other formats do.
func (p Plot) Animate(seconds float64) Plot {
	const usual, least, most = 2, 0.05, 600
	p.frameSeconds = cmp.Or(seconds, usual)
	if !(p.frameSeconds >= least && p.frameSeconds <= most) {
		return p.failed(fmt.Errorf("plot.Animate: a frame must last from %v to %v seconds, not %v", least, most, seconds))
	}
	return p.ofGraph("Animate")
}

// mostGliding is the number of nodes and edges in all frames beyond which frames
// only cut to the next. Each that glides takes about 200 bytes, and a browser's time.
const mostGliding = 10_000

// stacked is how many panels share one place: the frames of an animation, or else 1.
func (r *pipeline) stacked() int {
	if r.frameSeconds == 0 {
		return 1
	}
	return max(len(r.env.Layout.Frames), 1)
}

// byPlace reorders panels that come frame by frame, so that those that share a place follow each other.
func (r *pipeline) byPlace(panels []panel) []panel {
	frames := r.stacked()
	if r.frameSeconds > 0 && frames < 2 {
		r.report("plot.Animate: there is nothing to animate; that takes a layout with several frames, such as dynamic")
	}
	places, sorted := len(panels)/frames, make([]panel, len(panels))
	for i, p := range panels {
		sorted[i%places*frames+i/places] = p
	}
	return sorted
}

// glides reports whether the frames are few and small enough for their marks to move.
func (r *pipeline) glides(panels []panel) bool {
	items := countEdges(panels)
	for _, p := range panels {
		items += len(p.nodes)
	}
	if r.stacked() > 1 && items > mostGliding {
		r.report(fmt.Sprintf("plot.Animate: the frames hold %d nodes and edges in all; beyond %d, each cuts to the next", items, mostGliding))
	}
	return items <= mostGliding
}

// cast finds what lasts from frame to frame.
type cast struct {
	*pipeline
	actor []int // of each node; nil if nodes stay themselves
}

// role names a node by its actor, twice, or an edge by those of its ends.
type role struct {
	from, to int
	isEdge   bool
}

// roleOf returns an owner's role, and its nodes in that order.
func (c cast) roleOf(owner scene.Owner) (_ role, u, v int) {
	u, v = int(owner)-1, int(owner)-1
	isEdge := u >= c.graph.NumNodes()
	if isEdge {
		u, v = c.graph.Ends(u - c.graph.NumNodes())
	}
	from, to := u, v
	if c.actor != nil {
		from, to = c.actor[u], c.actor[v]
	}
	if from > to && !c.graph.Directed() {
		from, to, u, v = to, from, v, u
	}
	return role{from, to, isEdge}, u, v
}

// stage is where the roles of a frame stand: the positions of their two nodes.
type stage map[role][2]scene.Point

func (c cast) stageOf(s *sketch) stage {
	all := stage{}
	add := func(owner int) {
		role, u, v := c.roleOf(scene.Owner(owner))
		all[role] = [2]scene.Point{s.canvas.Pos[u], s.canvas.Pos[v]}
	}
	for _, v := range s.canvas.Nodes {
		add(1 + v)
	}
	for _, e := range s.canvas.Edges {
		add(1 + c.graph.NumNodes() + e)
	}
	return all
}

// cued splits the groups of one of a place's frames by how their marks come and go.
func (r *pipeline) cued(frames []*sketch, frame int, groups []figure.Group, glides bool) (cued []figure.Group) {
	c := cast{r, trait.Of(r.env.Layout).Actor}
	var before, after stage // nil where the frame cuts
	if glides && frame > 0 {
		before = c.stageOf(frames[frame-1])
	}
	if glides && frame+1 < len(frames) {
		after = c.stageOf(frames[frame+1])
	}
	for _, g := range groups {
		first := len(cued)
		for _, m := range g.Marks {
			if m.Shape == nil {
				continue
			}
			cue := figure.Cue{Animation: r.animation(), Frame: frame}
			var move figure.Move
			if m.Owner != 0 {
				role, u, v := c.roleOf(m.Owner)
				_, was := before[role]
				next, stays := after[role]
				cue.FadesIn, cue.FadesOut = before != nil && !was, after != nil && !stays
				if pos := frames[frame].canvas.Pos; stays {
					move = moveOf(m.Shape, [2]scene.Point{pos[u], pos[v]}, next)
				}
			}
			i := slices.IndexFunc(cued[first:], func(g figure.Group) bool { return g.Cue.FadesIn == cue.FadesIn && g.Cue.FadesOut == cue.FadesOut })
			if i < 0 {
				i = len(cued) - first
				cued = append(cued, figure.Group{Class: g.Class, Hover: g.Hover, OnDemand: g.OnDemand, Cue: &cue})
			}
			part := &cued[first+i]
			part.Marks = append(part.Marks, m)
			if after != nil && !cue.FadesOut {
				part.Cue.Moves = append(part.Cue.Moves, move)
			}
		}
	}
	return cued
}

func (r *pipeline) animation() figure.Animation {
	return figure.Animation{Frames: r.stacked(), Seconds: r.frameSeconds}
}

// moveOf takes a mark along with the two nodes that it belongs to, which are one for a node or a loop.
func moveOf(shape scene.Shape, from, to [2]scene.Point) figure.Move {
	path, span := curve.Stroke(shape), from[1].Sub(from[0])
	if len(path) == 0 || span.Len() < 1 {
		return figure.Move{Shift: to[0].Lerp(to[1], 0.5).Sub(from[0].Lerp(from[1], 0.5))}
	}
	next := to[1].Sub(to[0])
	turn := scene.Point{X: span.Dot(next), Y: span.Cross(next)}.Scale(1 / span.Dot(span))
	start := to[0].Add(path[0].To.Sub(from[0]).Turn(turn))
	return figure.Move{Shift: start.Sub(path[0].To), Turn: turn}
}

// stack lays the cells of each place on top of each other.
func (r *pipeline) stack(cells []box.Block) (places []box.Block) {
	if r.stacked() == 1 {
		return cells
	}
	for frames := range slices.Chunk(cells, r.stacked()) {
		var place box.Block
		for frame, cell := range frames {
			cell.Cue(figure.Cue{Animation: r.animation(), Frame: frame})
			place.Put(cell, scene.Point{})
		}
		places = append(places, place)
	}
	return places
}
