package layout

import (
	"context"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// enclosure is the room between a group's box and what it holds, in pixels.
const enclosure = 10

// enclose draws a box around each of the graph's groups, where r has put their
// nodes. If any box would hold a stranger or cut another box, it draws none.
func enclose(ctx context.Context, in Input, r *Result) error {
	groups, groupOf, err := in.groups(ctx, "group", "")
	if err != nil || len(groups) == 0 || len(r.Groups) > 0 {
		return err
	}
	sizes, err := in.measure(r.Boxes)
	if err != nil {
		return err
	}
	labels, err := sizes.groupLabels(groups)
	if err != nil {
		return err
	}
	// held has the boxes that are directly in each group, after those that are in none.
	held := make([][]scene.Rect, len(groups)+1)
	for v, i := range groupOf {
		if !in.Graph.NodeLook(v).Hidden {
			held[i+1] = append(held[i+1], scene.Around(r.Pos[v], sizes.Nodes[v]))
		}
	}
	for i := range slices.Backward(groups) {
		if len(held[i+1]) == 0 {
			return nil // nothing says where it is
		}
		box := groups[i].surround(held[i+1], labels[i])
		held[groups[i].Outer+1] = append(held[groups[i].Outer+1], box)
	}
	if !slices.ContainsFunc(held, anyTwoMeet) {
		r.Groups = groups
	}
	return nil
}

// surround sets a group's region to a box around others, with its label on top, and returns that box.
func (g *Group) surround(boxes []scene.Rect, label scene.Size) scene.Rect {
	inner := boxes[0]
	for _, box := range boxes {
		inner = inner.Union(box)
	}
	g.LabelAt = scene.Point{X: inner.Center().X, Y: inner.Max.Y + num.Half(enclosure+label.H)}
	heading := scene.Around(g.LabelAt, scene.Size{W: label.W, H: max(label.H-enclosure, 0)})
	box := inner.Union(heading).Grow(enclosure)
	g.Outline = boxOutline(box)
	return box
}

func anyTwoMeet(boxes []scene.Rect) bool {
	for i, a := range boxes {
		if slices.ContainsFunc(boxes[:i], a.Overlaps) {
			return true
		}
	}
	return false
}
