package order

import (
	"context"
	"maps"
	"slices"

	"github.com/netfig/netfig/layout/internal/layered/model"
)

// maxDummies bounds time and memory, which grow with the layers that edges and groups pass.
const maxDummies = 4_000_000

// ReduceCrossings sets d.Order, d.Links and d.Flats. It may move a node to another layer.
func ReduceCrossings(ctx context.Context, d *model.Diagram) error {
	if d.Tree != nil {
		return arrangeTree(ctx, d)
	}
	layers, spacer := usedLayers(d)
	p, err := newProblem(d, layers)
	if err != nil {
		return err
	}
	s, err := solve(ctx, p)
	if err != nil {
		return err
	}
	if d.Grouped() {
		s.addDetours(ctx)
	}
	d.Unmet = append(d.Unmet, s.unmet()...)
	s.writeTo(d, spacer)
	numberLayers(d, s, layers)
	return ctx.Err()
}

// usedLayers lists the layers that get a row: those with a node, and the spacers,
// which an edge passes for the sake of its least length.
func usedLayers(d *model.Diagram) (layers []int64, spacer []bool) {
	spacers := map[int64]bool{}
	for e, rule := range d.Edges {
		from, to := d.Layer[d.From[e]], d.Layer[d.To[e]]
		for l := min(from, to) + 1; !rule.Unranked && l < min(max(from, to), min(from, to)+int64(rule.MinLength)); l++ {
			spacers[l] = true
		}
	}
	layers = slices.AppendSeq(slices.Clone(d.Layer), maps.Keys(spacers))
	slices.Sort(layers)
	layers = slices.Compact(layers)
	spacer = make([]bool, len(layers))
	for r, l := range layers {
		spacer[r] = spacers[l]
	}
	return layers, spacer
}

// numberLayers sets each node's layer. Pins keep their numbers; otherwise the layers are counted.
func numberLayers(d *model.Diagram, s *searcher, layers []int64) {
	pinned := d.Pinned()
	for r, items := range d.Order {
		for _, item := range items {
			switch {
			case item.Kind != model.Box:
			case pinned:
				d.Layer[item.Index] = layers[s.row[item.Index]]
			default:
				d.Layer[item.Index] = int64(r)
			}
		}
	}
}

// writeTo gives d the arrangement. It leaves out the rows that nodes have moved
// out of, and a group's borders before its first node and after its last.
func (s *searcher) writeTo(d *model.Diagram, spacer []bool) {
	kept := slices.Clone(spacer)
	for v := range s.n {
		kept[s.row[v]] = kept[s.row[v]] || !s.isBorder(v)
	}
	number := make([]int32, len(s.Links)) // of each link in d
	d.Links = make([]model.Link, 0, len(s.Links))
	for e, l := range s.Links {
		if !s.isBorder(l[up]) {
			number[e] = int32(len(d.Links))
			d.Links = append(d.Links, model.Link{Edge: s.Parts[e].edge, Ends: l, Backward: s.Parts[e].backward})
		}
	}
	occupied, linkOf := s.occupiedRows(), s.dummyLinks()
	layer := make([]int32, len(s.rows))
	for r, row := range s.rows {
		layer[r] = int32(len(d.Order))
		if !kept[r] {
			continue
		}
		items := make([]model.Item, 0, len(row))
		for _, v := range row {
			switch {
			case v >= s.n:
				items = append(items, model.Item{Kind: model.Dummy, Index: number[linkOf[v]]})
			case int(v) < len(d.Boxes):
				items = append(items, model.Item{Kind: model.Box, Index: v})
			case !s.isBorder(v):
				items = append(items, model.Item{Kind: model.Waypoint, Index: v})
			case occupied[s.group[v]].has(int32(r)):
				kind := model.RightBorder
				if s.borders(s.group[v], int32(r))[0] == v {
					kind = model.LeftBorder
				}
				items = append(items, model.Item{Kind: kind, Index: s.group[v]})
			}
		}
		d.Order = append(d.Order, items)
		d.Dense = d.Dense || s.dummiesIn(row) > denseDummies
	}
	if s.rules != nil {
		for i, side := range s.flatSides() {
			f := s.flats[i]
			if s.pos[f.ends[0]] > s.pos[f.ends[1]] {
				f.ends, f.backward = [2]int32{f.ends[1], f.ends[0]}, !f.backward
			}
			d.Flats = append(d.Flats, model.Flat{Edge: f.edge, Layer: layer[s.row[f.ends[0]]], Ends: f.ends, Backward: f.backward, Side: side})
		}
	}
}

// denseDummies is how many edges have to pass a layer for a diagram to be dense.
const denseDummies = 300

func (s *state) dummiesIn(row []int32) (count int) {
	for _, v := range row {
		if v >= s.n {
			count++
		}
	}
	return count
}

// dummyLinks gives the link of each dummy, by vertex.
func (s *state) dummyLinks() []int32 {
	linkOf := make([]int32, len(s.pos))
	for e, slot := range s.slot[down] {
		for v := s.next[down][slot]; v >= s.n; v = s.next[down][s.dummySlot(v)] {
			linkOf[v] = int32(e)
		}
	}
	return linkOf
}

// unmet lists the constraints that the arrangement breaks.
func (s *searcher) unmet() (all []model.Unmet) {
	if s.rules == nil {
		return nil
	}
	for _, e := range s.trespassers() {
		all = append(all, model.Unmet{Rule: model.KeepOut, Item: e})
	}
	for _, v := range s.ported {
		if s.portPenalty(v, orderedPort) > 0 {
			all = append(all, model.Unmet{Rule: model.EdgeOrder, Item: v})
		}
	}
	return all
}
