package position

import (
	"context"
	"slices"

	"github.com/netfig/netfig/layout/internal/tree"
)

// placeTree sets x by the tidy tree method. Dummies and labels are nodes of the tree.
func (d placer) placeTree(ctx context.Context) error {
	rootSide := d.Tree.RootSide
	// Numbering by row gives siblings the order that they have in the rows.
	first := make([]int32, len(d.Rows))
	var vertices []int32
	for r, row := range d.Rows {
		first[r], vertices = int32(len(vertices)), append(vertices, row.Vertices...)
	}
	parent := slices.Repeat([]int32{tree.None}, len(vertices))
	for i, v := range vertices {
		for _, s := range d.Vertices[v].Sides[rootSide] {
			p := d.End(s, rootSide)
			parent[i] = first[p.Row] + p.Pos
		}
	}
	spacing := func(left, right int32) float64 { return d.Separation(vertices[left], vertices[right]) }
	places, err := tree.Tidy(ctx, tree.NewForest(parent), spacing)
	for i, x := range places {
		d.Vertices[vertices[i]].X = x
	}
	return err
}
