package layout

import (
	"context"
	"errors"
	"math"

	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

var _ = define("grouped", Grouped{}, "each group in a region of its own, drawn by any layout of points")

// Grouped keeps each group in a box of its own, and sets the boxes that share many
// edges near each other. Groups may nest. The nodes directly in a group are laid out
// as a graph of their own, by Inner or by the layout that Layout names.
type Grouped struct {
	Group string `param:"group" list:"true" doc:"node attributes whose values are the groups, outermost first; if empty, the graph's own groups, or else community"`

	Inner        Layout            `nested:"true"`
	Layout       string            `param:"layout" doc:"name of the layout within each group; tfdp or stress, as suits the group, if empty"`
	LayoutParams map[string]string `param:"layout_params" doc:"parameters of that layout"`

	Padding *float64 `param:"padding" default:"14" min:"0" max:"1000" doc:"room between a region's outline and what it holds, in pixels"`
	Gap     *float64 `param:"gap" default:"22" min:"0" max:"1000" doc:"least room between regions, in pixels"`
}

// Place implements [Layout].
func (l Grouped) Place(ctx context.Context, in Input) (*Result, error) {
	inner, err := l.inner()
	if err != nil {
		return nil, err
	}
	if l.Group == "" && len(in.Graph.Groups()) == 0 {
		l.Group = "community"
	}
	groups, groupOf, err := in.groups(ctx, "group", l.Group)
	if err != nil {
		return nil, err
	}
	sizes, err := in.measure(false)
	if err != nil {
		return nil, err
	}
	labels, err := sizes.groupLabels(groups)
	if err != nil {
		return nil, err
	}
	pieces, err := drawPieces(ctx, in, inner, groups, groupOf)
	if err != nil {
		return nil, err
	}
	n := nesting{
		groups: groups, labels: labels, pieces: pieces, nodes: sizes.Nodes,
		padding: *l.Padding, gap: *l.Gap, aspect: in.Panel.W / in.Panel.H,
	}
	if err := n.link(ctx, in.Graph); err != nil {
		return nil, err
	}
	r, err := n.fit(ctx, in.Panel)
	if err != nil {
		return nil, err
	}
	faceNeighbours(in.Graph, pieces, r.Pos)
	r.adoptPieces(in.Graph, pieces)
	return r, nil
}

// inner is the layout within each group, or nil if each is to get what suits it.
func (l Grouped) inner() (Layout, error) {
	switch {
	case l.Layout != "" && l.Inner != nil:
		return nil, fault.In("layout", errors.New("give Inner or Layout, not both"))
	case l.Layout == "" && l.LayoutParams != nil:
		return nil, fault.In("layout_params", errors.New("it needs layout"))
	case l.Layout == "" || l.Layout == "auto" && l.LayoutParams == nil:
		return l.Inner, nil
	}
	params := Params{}
	for name, value := range l.LayoutParams {
		params[name] = value
	}
	inner, err := Named(l.Layout, params)
	if err != nil {
		return nil, fault.In("layout", err)
	}
	return inner, nil
}

// fit arranges the groups in pixels, with as much room for each node as lets them fill
// the panel. If marks and labels need more than that, the result keeps its size.
func (n *nesting) fit(ctx context.Context, panel scene.Size) (*Result, error) {
	const (
		nodeShare = 0.4 // of the panel, at first
		tries     = 4
		tight     = 0.9 // the least scale at which the room for marks and labels is still enough
	)
	pitch := math.Sqrt(nodeShare * panel.W * panel.H / float64(max(1, len(n.nodes))))
	for try := 1; ; try++ {
		r, size, err := n.arrange(ctx, pitch)
		if err != nil {
			return nil, err
		}
		scale := min(panel.W/size.W, panel.H/size.H)
		if scale >= tight || try == tries {
			r.Pixels = scale < tight
			return r, nil
		}
		pitch = num.Mul(pitch, max(num.Pow(scale, 1.3), 0.7)) // labels and gaps do not shrink with it
	}
}
