package geom

import (
	"cmp"
	"slices"

	"github.com/netfig/netfig/internal/arrowhead"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
)

// Heads lists the kinds of arrowhead, in the order in which a scale hands them out.
// The last is a stretch of bare line, which leaves a gap between heads that are joined by "+".
// Alone it means no head.
func Heads() []string { return arrowhead.Names() }

// Stroke draws edge e for a layer of one's own, as the built-in layers do. The path
// runs from the centre of its first node to that of its second. Stroke cuts it at
// their outlines and puts the look's arrowheads on it, by default one at the second
// end if the graph is directed and no tree's shape shows that already. The body is
// the edge's entry in [Drawing].Bodies.
func (c *Canvas) Stroke(e int, path scene.Path, look Look) ([]scene.Mark, Body) {
	if len(path) < 2 {
		return nil, Body{}
	}
	var d Drawing
	p := newPen(c, Settings{})
	body, _ := p.stroke(&d, e, path, false, look)
	return append(d.Marks, p.heads...), body
}

// pen turns the path of an edge into marks: cut at the nodes' rims, with
// arrowheads, and in pieces if its colour runs.
type pen struct {
	c *Canvas
	// arrow is the ends that get a head where an edge's look does not say.
	arrow string
	// loose tells the ends of the path at hand that are not the edge's; see strokeBroken.
	loose [2]bool
	heads []scene.Mark // kept apart, so that like marks stay together
	// pieces and length are those of the last head.
	pieces []arrowhead.Piece
	length float64
}

func newPen(c *Canvas, s Settings) *pen {
	runs := s.ColorTo+s.ColorToBy != "" || s.AlphaTo != nil
	// An undirected graph in a hierarchy's layout is read as one, unless it was written as a diagram.
	directed := c.Graph.Directed() || c.Layout.Boxes && c.Layout.Flow != scene.Point{} && c.Graph.Look().Arrangement == ""
	directed = directed && !c.showsDirection()
	p := &pen{c: c, arrow: "none"}
	switch atTo := directed && !runs || s.ArrowSize != nil || s.Head+s.HeadBy != ""; {
	case s.HeadFrom+s.HeadFromBy != "" && atTo:
		p.arrow = "both"
	case s.HeadFrom+s.HeadFromBy != "":
		p.arrow = "from"
	case atTo:
		p.arrow = "to"
	}
	return p
}

// showsDirection reports whether the drawing is a tree of points whose edges all lead
// away from the root, or all towards it. Heads would say nothing there, and fuse.
func (e Env) showsDirection() bool {
	tree := e.traits().Tree
	return tree != nil && tree.OneWay && !e.Layout.Boxes && (e.Layout.Flow != scene.Point{} || e.Layout.Radial)
}

// ends tells which ends of an edge get a head.
func (p *pen) ends(look Look) (atFrom, atTo bool) {
	arrow := cmp.Or(look.Arrow, p.arrow)
	return (arrow == "from" || arrow == "both") && look.HeadFrom != "none", (arrow == "to" || arrow == "both") && look.Head != "none"
}

// stroke draws an edge, and returns its line from tip to tip. An edge that lies
// wholly within its nodes is drawn plainly; ok is false if that cost it an arrowhead.
func (p *pen) stroke(d *Drawing, e int, path scene.Path, routed bool, look Look) (body Body, ok bool) {
	if at := breakIn(path); routed && at > 1 && at < len(path)-1 {
		return p.strokeBroken(d, e, [2]scene.Path{path[:at], path[at:]}, look)
	}
	atFrom, atTo := p.ends(look)
	cut := p.trimmed(e, path, routed, atFrom, atTo)
	line, ok := cut, len(cut) > 1
	body.Heads = "none"
	if !ok {
		cut, line = path, path
		body.FromHead, body.ToHead = p.room(look, look.HeadFrom, atFrom), p.room(look, look.Head, atTo)
	}
	if ok && atTo {
		line = p.head(line, look, look.Head, look.ColorTo.Faded(look.AlphaTo))
		body.Heads, body.ToHead = "to", p.length
	}
	if ok && atFrom {
		if line == nil { // the other head took it all
			p.head(cut.Reversed(), look, look.HeadFrom, look.Color.Faded(look.Alpha))
		} else {
			line = p.head(line.Reversed(), look, look.HeadFrom, look.Color.Faded(look.Alpha)).Reversed()
		}
		body.Heads, body.FromHead = "from", p.length
		if atTo {
			body.Heads = "both"
		}
	}
	body.Shape = curve.Simplest(cut)
	switch {
	case line == nil: // all arrowhead
	case look.Color != look.ColorTo || look.Alpha != look.AlphaTo:
		d.Marks = append(d.Marks, running(line, look)...)
	case look.Own.Color && len(p.c.Graph.EdgeLook(e).Stripes) > 0:
		d.Marks = append(d.Marks, striped(line, look, p.c.Graph.EdgeLook(e).Stripes)...)
	case atFrom || atTo:
		d.Marks = append(d.Marks, look.Mark(curve.Simplest(line)))
	default:
		d.Marks = append(d.Marks, look.Mark(body.Shape))
	}
	return body, ok || !atFrom && !atTo
}

// trimmed ends a path on what edge e joins: the outlines of nodes or groups, or
// wherever a route that it follows ends exactly.
func (p *pen) trimmed(e int, path scene.Path, routed, atFrom, atTo bool) scene.Path {
	u, v := p.c.Graph.Ends(e)
	var on [2]layout.End
	if routed && len(p.c.Layout.Ends) > 0 {
		on = p.c.Layout.Ends[e]
	}
	cut := path
	for end, loose := range p.loose {
		if loose {
			on[end] = layout.AsRouted
		}
	}
	if on[1] == layout.OnTwin {
		cut = p.toTwin(cut, v)
	}
	if on[0] == layout.OnTwin {
		cut = p.toTwin(cut.Reversed(), u).Reversed()
	}
	if on[1] == layout.OnNode && (atTo || !p.hides(v, curve.End(path))) {
		cut = p.toRim(cut, v, routed)
	}
	if on[0] == layout.OnNode && (atFrom || !p.hides(u, path[0].To)) {
		cut = p.toRim(cut.Reversed(), u, routed).Reversed()
	}
	if len(p.c.GroupBodies) == 0 || routed || cut == nil {
		return cut
	}
	own := p.c.Graph.EdgeLook(e)
	if inside := p.c.endGroup(own.To.Group); inside != nil && !inside(cut[0].To) {
		cut = curve.TrimEnd(cut, inside)
	}
	if inside := p.c.endGroup(own.From.Group); inside != nil && cut != nil && !inside(curve.End(cut)) {
		cut = curve.TrimEnd(cut.Reversed(), inside).Reversed()
	}
	return cut
}

// hides reports whether a path that ends at end needs no cutting, since it
// reaches the centre of an opaque point or of no mark at all.
func (p *pen) hides(v int, end scene.Point) bool {
	body := p.c.NodeBodies[v]
	_, box := body.Shape.(scene.Box)
	return end == p.c.Pos[v] && (body.Shape == nil || body.Fill.Light.A == 0xff && !box && !body.Boxed)
}

// toRim ends a path on the rim of node v, whether it ran to the centre or fell short.
// A route that stops at the bounds of a shape goes straight on, if that meets it.
func (p *pen) toRim(path scene.Path, v int, routed bool) scene.Path {
	if path == nil {
		return nil
	}
	shape := p.c.NodeBodies[v].Shape
	inside := curve.Inside(shape)
	if end := curve.End(path); end != p.c.Pos[v] && !inside(end) {
		target := p.c.Pos[v]
		if routed {
			target = ahead(path, curve.Reach(shape), inside, target)
		}
		path = slices.Clip(path).LineTo(target)
	}
	return curve.TrimEnd(path, inside)
}

// ahead is a point inside a region that a path would meet within a distance if it
// went straight on, or else another point.
func ahead(path scene.Path, distance float64, inside func(scene.Point) bool, otherwise scene.Point) scene.Point {
	last := path[len(path)-1]
	before := path[max(len(path)-2, 0)].To
	if last.Op == scene.Curve && last.C2 != last.To {
		before = last.C2
	}
	const steps = 16
	step := last.To.Sub(before).Unit().Scale(distance / steps)
	for i := 1; i <= steps; i++ {
		if q := last.To.Add(step.Scale(float64(i))); inside(q) {
			return q
		}
	}
	return otherwise
}

// head puts an arrowhead on the end of a path, and returns what is left for the line.
func (p *pen) head(path scene.Path, look Look, kind string, color scene.Color) scene.Path {
	size := arrowhead.Size{Length: look.ArrowSize, Line: look.Width, Stroke: num.Clamp(look.Width, 1, 2.5)}
	if size.Length == 0 {
		size.Length = p.c.headLength(look.Width)
		if len(path) == 2 && path[1].Op == scene.Draw {
			size.Length = min(size.Length, num.Mul(curve.End(path).Dist(path[0].To), 0.8))
		}
	}
	p.length = arrowhead.Length(kind, size)
	p.pieces, path = arrowhead.Draw(p.pieces[:0], path, kind, size)
	for _, piece := range p.pieces {
		style := scene.Style{Stroke: color, Width: size.Stroke}
		if fill := look.Own.HeadFill; piece.Filled && fill != nil && *fill != color {
			style.Fill, style.Width = *fill, 1
		} else if piece.Filled {
			style = scene.Style{Fill: color}
		}
		p.heads = append(p.heads, scene.Mark{Shape: piece.Shape, Style: style, Tooltip: look.Tooltip, Link: look.Link, Owner: look.Owner})
	}
	return path
}

// headLength is that of a plain head on a line of a width.
func (e *Env) headLength(width float64) float64 {
	length := min(num.Mul(width, 7), num.Mul(width, 2.4)+5.4)
	if e.Layout.Boxes { // in a diagram the direction is the message, even of a hairline
		return max(length+1.2, 7)
	}
	return length
}

// room is how much of a long line a head would take, if it is wanted.
func (p *pen) room(look Look, kind string, wanted bool) float64 {
	if !wanted {
		return 0
	}
	return arrowhead.Length(kind, arrowhead.Size{Length: cmp.Or(look.ArrowSize, p.c.headLength(look.Width))})
}
