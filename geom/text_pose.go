package geom

import (
	"cmp"
	"math"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/scene"
)

// Align says which part of a node's text is at the node, and how its lines line up: "left"
// starts it at the node's rim, "right" ends it there, and "center" puts it on the node. In
// a box it lines up the lines alone.
func Align(side string) Option { return func(s *Settings) { s.Align = side } }

// Nudge moves texts so many pixels to the right and up. With [Along] that is towards
// the edge's second end, and away from its line.
func Nudge(x, y float64) Option { return func(s *Settings) { s.NudgeX, s.NudgeY = &x, &y } }

// Along turns each edge's label to run beside its line, never on its head. One that
// finds no room there stays level, as a loop's does.
func Along() Option { return func(s *Settings) { s.Along = true } }

func (s Settings) angled() bool { return s.Angle != nil || s.AngleBy != "" }
func (s Settings) nudged() bool { return s.NudgeX != nil || s.NudgeY != nil }

// pinned reports whether the options give each node's text one place.
func (s Settings) pinned() bool { return s.Align != "" || s.angled() || s.nudged() }

// nudge is in pixels, with y pointing down.
func (s Settings) nudge() scene.Point { return scene.Point{X: or(s.NudgeX, 0), Y: -or(s.NudgeY, 0)} }

// checkPlacement fails for options that disagree on where a node's text goes.
func (s Settings) checkPlacement() error {
	if !s.pinned() || s.Placement == "" || s.Placement == "center" {
		return nil
	}
	return &param.Error{Err: fault.Aboutf("placement", "with placement %s it does not use align, angle, nudge_x or nudge_y", s.Placement)}
}

// checkAlong does that for an edge's.
func (s Settings) checkAlong() error {
	if !s.Along || !s.angled() {
		return nil
	}
	return &param.Error{Err: fault.Aboutf("along", "with along it does not use angle")}
}

func alignOf(side string) scene.Align {
	switch side {
	case "left":
		return scene.Left
	case "right":
		return scene.Right
	}
	return scene.Center
}

// turn is a look's angle as a text has it, clockwise. A missing one is 0.
func (l Look) turn() float64 {
	if !num.Finite(l.Angle) {
		return 0
	}
	return -math.Mod(l.Angle, 360)
}

// pin gives a node's label, which is on the node, the one place that the options ask for.
// It returns the text's own body if that stands in for the node.
func (l nodeText) pin(c *Canvas, label *Label, look Look) Body {
	const gap = 3 // pixels from the rim
	text, side, centered := label.Text, l.set.Align, l.set.Placement == "center" || len(c.Layout.Areas) > 0
	if l.set.angled() && !centered {
		side = cmp.Or(side, "left")
	}
	text.Align, text.Angle = alignOf(side), look.turn()
	sin, cos := num.SincosDegrees(text.Angle)
	var away scene.Point
	switch text.Align {
	case scene.Left:
		away = scene.Point{X: cos, Y: sin}
	case scene.Right:
		away = scene.Point{X: -cos, Y: -sin}
	}
	if !centered && label.Clearance > 0 {
		text.At = text.At.Add(away.Scale(label.Clearance + gap))
	}
	text.At = text.At.Add(l.set.nudge())
	if text.Angle != 0 {
		label.Marks = nil
	}
	if label.Marks != nil { // which lie about their middle
		text.At, text.Align = text.At.Add(away.Scale(num.Half(label.Size.W))), scene.Center
	}
	label.Text = text
	if l.set.Placement != "center" {
		label.Poses = []scene.Text{text}
		return Body{}
	}
	own := l.center(c, label, c.NodeBodies[label.Item])
	if !label.Bounds().Contains(c.Pos[label.Item]) {
		return Body{}
	}
	return own
}

// pose turns and moves an edge's label, which has its spots, as the options ask.
func (t edgeTexts) pose(label *Label, walk curve.Walk) {
	if u, v := t.c.Graph.Ends(t.e); t.set.Along && u != v {
		label.Poses = t.besideLine(label.Text, walk)
		return
	}
	if !t.set.angled() && !t.set.nudged() {
		return
	}
	for _, at := range label.Along {
		text := label.Text
		text.At, text.Angle = at.Add(t.set.nudge()), t.look.turn()
		label.Poses = append(label.Poses, text)
	}
	label.Text, label.Along = label.Poses[0], nil
}

// besideLine sets a text along an edge, from the middle outward and on either side:
// first outside its bend, or above it if it is straight.
func (t edgeTexts) besideLine(text scene.Text, walk curve.Walk) (poses []scene.Text) {
	const gap, straight = 1, 0.25 // pixels
	size, length := text.Extent(), max(walk.Len(), 1)
	half, push := num.Half(size.W)/length, or(t.set.NudgeX, 0)/length
	for _, share := range middleShares() {
		share = num.Clamp(share+push, 0, 1)
		start, middle, end := walk.At(max(share-half, 0)), walk.At(share), walk.At(min(share+half, 1))
		along := cmp.Or(end.Sub(start).Unit(), scene.Point{X: 1})
		text.Angle, _ = curve.Upright(along)
		side := along.Perp()
		bulge := middle.Sub(start).Dot(side)
		if bulge < -straight || bulge <= straight && side.Y > 0 {
			side, bulge = side.Scale(-1), -bulge
		}
		aside := num.Half(size.H+t.look.Width) + gap + or(t.set.NudgeY, 0)
		text.At = middle.Add(side.Scale(aside))
		poses = append(poses, text)
		text.At = middle.Sub(side.Scale(aside + max(bulge, 0)))
		poses = append(poses, text)
	}
	return poses
}

// aligned lines up the lines of a level, centred text on a side, and leaves it where it is.
func aligned(text scene.Text, side string) scene.Text {
	text.Align = alignOf(side)
	switch text.Align {
	case scene.Left:
		text.At.X -= num.Half(text.Extent().W)
	case scene.Right:
		text.At.X += num.Half(text.Extent().W)
	}
	return text
}

// withAlign does that for a styled label, if a side is given. A table keeps its own.
func withAlign(label graph.Label, side string) graph.Label {
	if side == "" {
		return label
	}
	if side == "center" {
		side = ""
	}
	label.Lines = slices.Clone(label.Lines)
	for i := range label.Lines {
		label.Lines[i].Align = side
	}
	return label
}
