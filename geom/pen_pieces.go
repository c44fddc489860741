package geom

import (
	"slices"

	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// breakIn is the index at which a route starts anew, as at the other side of a map, or 0.
func breakIn(path scene.Path) int {
	return 1 + slices.IndexFunc(path[min(1, len(path)):], func(s scene.Segment) bool { return s.Op == scene.Move })
}

// strokeBroken is stroke for a route in two pieces. Only their outer ends are cut and get
// arrowheads, and the longer piece is the edge's body.
func (p *pen) strokeBroken(d *Drawing, e int, pieces [2]scene.Path, look Look) (body Body, ok bool) {
	lengths := [2]float64{curve.NewWalk(pieces[0]).Len(), curve.NewWalk(pieces[1]).Len()}
	share := lengths[0] / max(lengths[0]+lengths[1], 1)
	first, second := look, look
	first.Head, second.HeadFrom = "none", "none"
	if look.Color != look.ColorTo || look.Alpha != look.AlphaTo {
		first.ColorTo, first.AlphaTo = look.Color.Mix(look.ColorTo, share), num.Lerp(look.Alpha, look.AlphaTo, share)
		second.Color, second.Alpha = first.ColorTo, first.AlphaTo
	}
	p.loose = [2]bool{false, true}
	start, startOK := p.stroke(d, e, pieces[0], true, first)
	p.loose = [2]bool{true, false}
	body, ok = p.stroke(d, e, pieces[1], true, second)
	p.loose = [2]bool{}
	if lengths[0] > lengths[1] {
		body = start
	}
	return body, ok && startOK
}

// toTwin ends a path on the rim of node v at its second place.
func (p *pen) toTwin(path scene.Path, v int) scene.Path {
	shape := p.c.NodeBodies[v].Shape
	if shape == nil || len(p.c.Layout.Twins) == 0 {
		return path
	}
	return curve.TrimEnd(path, curve.Inside(curve.Move(shape, p.c.Project(p.c.Layout.Twins[v]).Sub(p.c.Pos[v]))))
}

// withTwins adds a copy of each item's mark at the node's second place, if it has one. marks are by item.
func (c *Canvas) withTwins(marks []scene.Mark) []scene.Mark {
	for i := 0; i < len(c.Items) && len(c.Layout.Twins) > 0; i++ {
		v := c.Items[i]
		if twin := c.Layout.Twins[v]; twin != c.Layout.Pos[v] {
			mark := marks[i]
			mark.Shape = curve.Move(mark.Shape, c.Project(twin).Sub(c.Pos[v]))
			marks = append(marks, mark)
		}
	}
	return marks
}
