package route

import (
	"slices"
	"sort"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

// solids is what edges have to stay out of. It has their labels only if those will not move.
type solids struct {
	router
	rows []solidRow
}

type solidRow struct {
	y      [2]float64   // with its margins
	rects  []scene.Rect // from left to right
	groups []int32
}

// labelAir is kept between a curve and a label, in pixels. A text has air of its own.
const labelAir = 0.5

func (d router) solids() solids {
	all := solids{d, make([]solidRow, len(d.Rows))}
	fixedLabels := !d.searchable()
	for r := range d.Rows {
		row, solid := &d.Rows[r], &all.rows[r]
		solid.y = [2]float64{row.Y[top] - row.Margin[top], row.Y[bottom] + row.Margin[bottom]}
		for _, id := range row.Vertices {
			switch v := &d.Vertices[id]; v.Kind {
			case model.Box:
				solid.rects = d.appendNodeSolids(solid.rects, id)
			case model.Label, model.TurnLabel:
				if fixedLabels {
					solid.rects = append(solid.rects, d.LabelRect(v).Grow(labelAir))
				}
			case model.LeftBorder:
				solid.groups = append(solid.groups, v.Group)
			}
		}
	}
	return all
}

// appendNodeSolids appends a node's outside label, its box, and the room of its loops.
func (d router) appendNodeSolids(rects []scene.Rect, id int32) []scene.Rect {
	v := &d.Vertices[id]
	center := scene.Point{X: v.X, Y: d.Rows[v.Row].Middle()}
	if outside := d.Node(id).Outside; outside != (scene.Size{}) {
		rects = append(rects, scene.Around(center.Add(v.LabelAt), outside))
	}
	box := scene.Around(center, d.Boxes[id])
	rects = append(rects, box.Grow(-snap))
	if d.Loops[id] != nil {
		rects = append(rects, scene.Rect{
			Min: scene.Point{X: box.Max.X + snap, Y: center.Y - num.Half(v.Height)},
			Max: scene.Point{X: v.X + v.Right, Y: center.Y + num.Half(v.Height)},
		})
	}
	return rects
}

// clear reports whether edge e can run from a to b: through no box, label or foreign group.
func (s solids) clear(e int32, a, b scene.Point) bool {
	span := scene.Bounds(a, b)
	first := sort.Search(len(s.rows), func(r int) bool { return s.rows[r].y[bottom] > span.Min.Y })
	// A group also covers the gap after a row.
	for r := max(0, first-1); r < len(s.rows) && s.rows[r].y[top] < span.Max.Y; r++ {
		rects := s.rows[r].rects
		i := sort.Search(len(rects), func(i int) bool { return rects[i].Max.X > span.Min.X })
		for ; i < len(rects) && rects[i].Min.X < span.Max.X; i++ {
			if meets(rects[i], a, b) {
				return false
			}
		}
		for _, g := range s.rows[r].groups {
			if meets(s.Frames[g].Rect.Grow(closeGap), a, b) && s.blocks(e, g, a, b) {
				return false
			}
		}
	}
	return true
}

// blocks reports whether a group that the line from a to b meets is in the way of edge e.
func (s solids) blocks(e, group int32, a, b scene.Point) bool {
	return s.Foreign(e, group) || s.Groups[group].LabelSide.X == 0 && meets(s.frameLabel(group), a, b)
}

// shortcut drops each corner of edge e's line that a straight line can do without.
// It keeps the hooks of ports, and the whole line of an edge with a label or a turn.
func (s solids) shortcut(e int32, line []scene.Point) []scene.Point {
	first, last := len(s.Port(e, model.From).Hook), len(line)-1-len(s.Port(e, model.To).Hook)
	if first >= last || s.Labels[e] != (scene.Size{}) || s.Layer[s.From[e]] == s.Layer[s.To[e]] {
		return line
	}
	kept := slices.Clone(line[:first+1])
	for i := first; i < last; {
		const mostSkipped = 32
		j := min(last, i+mostSkipped)
		for j > i+1 && !s.clear(e, line[i], line[j]) {
			j--
		}
		kept, i = append(kept, line[j]), j
	}
	return append(kept, line[last+1:]...)
}
