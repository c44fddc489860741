package layout

import (
	"reflect"
	"slices"

	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/scene"
)

// A user's layout may run one of ours and then move its nodes, knowing nothing of
// groups or of the labels beside nodes and at the ends of edges.

func isUsers(l Layout) bool { return structOf(l).PkgPath() != reflect.TypeFor[Result]().PkgPath() }

func (r *Result) labelPlaces() []scene.Point {
	return slices.Concat(r.OutsideLabels, r.FromLabels, r.ToLabels)
}

// notePlaces keeps what dropWhatStayedBehind compares with.
func (r *Result) notePlaces() {
	t := trait.Of(r)
	t.NodesWere, t.LabelsWere = nil, r.labelPlaces()
	if len(r.Groups) > 0 || len(t.LabelsWere) > 0 {
		t.NodesWere = slices.Clone(r.Pos)
	}
}

// dropWhatStayedBehind forgets the places of labels that did not move with the nodes,
// so that the plot finds new ones, and all groups if a node has left its own.
func (r *Result) dropWhatStayedBehind() {
	t := trait.Of(r)
	if t.NodesWere == nil || slices.Equal(t.NodesWere, r.Pos) {
		return
	}
	if slices.Equal(t.LabelsWere, r.labelPlaces()) {
		r.OutsideLabels, r.FromLabels, r.ToLabels = nil, nil, nil
	}
	if slices.ContainsFunc(r.Groups, r.hasStray) {
		r.Groups, r.Ends = nil, nil
	}
}

func (r *Result) hasStray(g Group) bool {
	region := scene.Bounds(g.Outline...)
	return slices.ContainsFunc(g.Nodes, func(v int) bool { return !region.Contains(r.Pos[v]) })
}
