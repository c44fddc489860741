package layout

import (
	"context"
	"fmt"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/ticks"
	"github.com/netfig/netfig/layout/internal/radial"
)

// circles is a radial layout that has its radii and still needs its angles.
type circles struct {
	g       *adj.Graph
	radii   []float64
	options radial.Options
	result  Result // all but the positions and sectors
}

func ringsAt(rings []radial.Ring) []Ring {
	at := make([]Ring, len(rings))
	for i, ring := range rings {
		at[i] = Ring(ring)
	}
	return at
}

func (c circles) place(ctx context.Context) (*Result, error) {
	pos, err := radial.Place(ctx, c.g, c.radii, c.options)
	if err != nil {
		return nil, err
	}
	c.result.Pos, c.result.Radial = pos, true
	return &c.result, nil
}

// grouping says how to cut the circle into sectors.
type grouping struct {
	attr   string
	shrink float64 // degrees
	equal  bool
}

func (c circles) placeGroups(ctx context.Context, in Input, by grouping) (*Result, error) {
	if by.attr == "" {
		by.attr = "community"
		if in.Graph.NodeAttrs().Column("group") != nil {
			by.attr = "group"
		}
	}
	column, err := in.column(ctx, "group", by.attr)
	if err != nil {
		return nil, err
	}
	r := &c.result
	group, labels, shares := c.groups(column)
	if len(labels) == 0 {
		return c.place(ctx)
	}
	if labels[0].Kind() == graph.Missing {
		r.Warnings = append(r.Warnings, fmt.Sprintf("the nodes without %q (%v in all) share a sector", by.attr, shares[0]))
	}
	if by.equal {
		shares = slices.Repeat([]float64{1}, len(shares))
	}
	// The gaps may take nine tenths of the circle; past that they get half.
	if count := float64(len(labels)); by.shrink*count > 324 {
		r.Warnings = append(r.Warnings,
			fmt.Sprintf("shrink %v leaves no room for %d groups; %.3g was used", by.shrink, len(labels), 180/count))
		by.shrink = 180 / count
	}
	sectors := radial.Sectors(c.g, group, shares, num.Radians(by.shrink))
	for i, s := range sectors {
		r.Sectors = append(r.Sectors, Sector{Label: ticks.Heading(by.attr, labels[i].String()), From: s.From, To: s.To})
	}
	r.Radial = true
	if r.Pos, err = radial.PlaceInSectors(ctx, c.g, c.radii, group, sectors, c.options); err != nil {
		return nil, err
	}
	return r, nil
}

// groups numbers the values of a column in their order, the missing one first,
// and counts their nodes. The node at the origin needs no sector: its group is -1.
func (c circles) groups(column *graph.Column) (group []int, labels []graph.Value, sizes []float64) {
	group = slices.Repeat([]int{-1}, len(c.radii))
	for _, v := range column.Sorted(len(group), graph.Ascending) {
		if c.radii[v] == 0 {
			continue
		}
		if label := column.At(v); len(labels) == 0 || label != labels[len(labels)-1] {
			labels, sizes = append(labels, label), append(sizes, 0)
		}
		group[v] = len(labels) - 1
		sizes[group[v]]++
	}
	return group, labels, sizes
}
