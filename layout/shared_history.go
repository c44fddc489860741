package layout

import (
	"context"
	"fmt"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/fault"
)

// history is a changing graph cut into moments. An actor is what lasts through
// them: one node, or in a stack the copies of one.
type history struct {
	frames   []Frame // without positions
	actor    []int   // of each node
	actors   int
	warnings []string
}

func (in Input) history(ctx context.Context, time, bin, identity string) (history, error) {
	if identity == "" && in.Graph.NodeAttrs().Column(stackedID) != nil && in.Graph.NodeAttrs().Column(time) != nil {
		identity = stackedID
	}
	if identity != "" {
		return in.historyOfNodes(ctx, time, bin, identity)
	}
	return in.historyOfEdges(ctx, time, bin)
}

// moments returns a column of times, each in its bin if there are bins.
func (in Input) moments(times *graph.Column, bin string) (*graph.Column, error) {
	if bin == "" {
		in.checkOrder("time", times)
		return times, nil
	}
	binned, err := times.Binned(bin)
	return binned, fault.In("bin", err)
}

// mostRepeated bounds the copies that all frames hold of what always exists.
const mostRepeated = 20_000_000

// historyOfEdges reads a time from each edge. A node exists when one of its
// edges does. An edge without a time, and a node without an edge, always exist.
func (in Input) historyOfEdges(ctx context.Context, time, bin string) (history, error) {
	g := in.Graph
	h := history{actor: make([]int, g.NumNodes()), actors: g.NumNodes()}
	for v := range h.actor {
		h.actor[v] = v
	}
	if g.NumEdges() == 0 {
		return h, nil
	}
	c, err := in.Attrs.Edge(ctx, time)
	if err != nil {
		return h, fault.In("time", err)
	}
	if c, err = in.moments(c, bin); err != nil {
		return h, err
	}
	times := c.Levels()
	if len(times) == 0 {
		return h, fault.Inf("time", "no edge has a value for %q", time)
	}
	h.frames = framesAt(times)
	var timeless []int
	linked := make([]bool, g.NumNodes())
	for e, i := range ranks(c, g.NumEdges(), times) {
		u, v := g.Ends(e)
		linked[u], linked[v] = true, true
		if i < 0 {
			timeless = append(timeless, e)
		} else {
			h.frames[i].Edges = append(h.frames[i].Edges, e)
		}
	}
	if len(timeless) > 0 {
		h.warnings = []string{fmt.Sprintf("the edges without %q (%d in all) are shown at every time", time, len(timeless))}
	}
	lone := slices.DeleteFunc(slices.Clone(h.actor), func(v int) bool { return linked[v] })
	if always := len(lone) + len(timeless); len(times)*always > mostRepeated {
		return h, fault.Inf("time", "%d distinct times are too many to repeat %d isolated nodes and timeless edges at each; "+
			"group them with bin, as in --set bin=month for dates or --set bin=3600 for numbers", len(times), always)
	}
	for i := range h.frames {
		f := &h.frames[i]
		f.Nodes, f.Edges = slices.Clone(lone), append(f.Edges, timeless...)
		for _, e := range f.Edges {
			u, v := g.Ends(e)
			f.Nodes = append(f.Nodes, u, v)
		}
		slices.Sort(f.Edges)
		slices.Sort(f.Nodes)
		f.Nodes = slices.Compact(f.Nodes)
	}
	return h, nil
}

// historyOfNodes reads a time and an identity from each node. Times that are
// mere text, and those of a stack's list, keep the order in which they appear.
func (in Input) historyOfNodes(ctx context.Context, time, bin, identity string) (history, error) {
	g := in.Graph
	when, err := in.complete(ctx, "time", time)
	if err != nil {
		return history{}, err
	}
	if when, err = in.moments(when, bin); err != nil {
		return history{}, err
	}
	who, err := in.complete(ctx, "identity", identity)
	if err != nil {
		return history{}, err
	}
	times, actors := when.Levels(), asTheyAppear(who, g.NumNodes())
	if _, unit, _ := when.Numbers(); when.Kind() == graph.Text && (unit == graph.Unit{} || identity == stackedID && bin == "") {
		times = asTheyAppear(when, g.NumNodes())
	}
	h := history{frames: framesAt(times), actor: ranks(who, g.NumNodes(), actors), actors: len(actors)}
	frame, copies := ranks(when, g.NumNodes(), times), map[[2]int]int{}
	for v, i := range frame {
		if i < 0 {
			return h, fault.Inf("time", "node %q has no time; every node needs one", g.ID(v))
		}
		if u, twice := copies[[2]int{i, h.actor[v]}]; twice {
			return h, fault.Inf("identity", "nodes %q and %q are both %q at time %s", g.ID(u), g.ID(v), who.At(v), times[i])
		}
		copies[[2]int{i, h.actor[v]}], h.frames[i].Nodes = v, append(h.frames[i].Nodes, v)
	}
	for e := range g.NumEdges() {
		u, v := g.Ends(e)
		if frame[u] != frame[v] {
			return h, fault.Inf("time", "%s joins the times %s and %s; both its ends need the same", g.EdgeName(e), when.At(u), when.At(v))
		}
		h.frames[frame[u]].Edges = append(h.frames[frame[u]].Edges, e)
	}
	return h, nil
}

func framesAt(times []graph.Value) []Frame {
	frames := make([]Frame, len(times))
	for i, time := range times {
		frames[i].Label = time.String()
	}
	return frames
}

// union is the graph of the actors with the edges of all moments.
func (h history) union(in Input, lengths []float64) *adj.Graph {
	from, to := in.ends()
	for e := range from {
		from[e], to[e] = int32(h.actor[from[e]]), int32(h.actor[to[e]])
	}
	return adj.Undirected(h.actors, from, to, lengths)
}

// moment is the graph of one frame, with its nodes numbered as in f.Nodes.
func (in Input) moment(f Frame, lengths []float64) *adj.Graph {
	local := func(v int) int32 {
		k, _ := slices.BinarySearch(f.Nodes, v)
		return int32(k)
	}
	var from, to []int32
	var own []float64
	for _, e := range f.Edges {
		u, v := in.Graph.Ends(e)
		from, to = append(from, local(u)), append(to, local(v))
		if lengths != nil {
			own = append(own, lengths[e])
		}
	}
	return adj.Undirected(len(f.Nodes), from, to, own)
}

// stackedID is the attribute in which [graph.Stack] keeps a node's own id.
const stackedID = "original_id"
