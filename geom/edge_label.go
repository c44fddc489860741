package geom

import (
	"cmp"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/typeset"
	"github.com/netfig/netfig/scene"
)

// edgeTexts sets the labels of one edge.
type edgeTexts struct {
	c      *Canvas
	set    Settings
	e      int
	look   Look
	body   scene.Shape
	routed bool
}

// appendTo adds those of the edge's three labels that it has.
func (t edgeTexts) appendTo(labels []Label) []Label {
	look, kept := t.look, t.c.Layout
	if !blank(look.Label) {
		labels = append(labels, t.label(MainLabel, look.Label, look.Own.Label, kept.EdgeLabels))
	}
	if !blank(look.FromLabel) {
		labels = append(labels, t.label(FromLabel, look.FromLabel, look.Own.FromLabel, kept.FromLabels))
	}
	if !blank(look.ToLabel) {
		labels = append(labels, t.label(ToLabel, look.ToLabel, look.Own.ToLabel, kept.ToLabels))
	}
	return labels
}

// label puts a text where the layout kept room for it, or else on the edge, as near its place as there is room.
func (t edgeTexts) label(role Role, content string, styled *graph.Label, kept []scene.Point) Label {
	c, look := t.c, t.look
	label := Label{
		Text: c.text(t.set, content, cmp.Or(look.LabelSize, look.Size), scene.Point{}), Role: role,
		Tooltip: look.Tooltip, Link: look.Link, Item: t.e, Priority: look.Width, Fixed: t.routed && len(kept) > 0,
	}
	if role == MainLabel && (t.set.Along || t.set.angled() || t.set.nudged()) {
		label.Fixed = false
	}
	var walk curve.Walk
	if label.Fixed {
		label.Text.At = c.Project(kept[t.e])
	} else {
		walk = curve.NewWalk(curve.Stroke(t.body))
		label.Text.At = walk.At([...]float64{MainLabel: 0.5, FromLabel: 0, ToLabel: 1}[role])
	}
	ink, given, exact := labelInk(t.set, look)
	if !given {
		ink = typeset.Legible(c.Style.Muted, c.ground(label.Text.At))
		if (look.colored(t.set) || !c.Layout.Boxes && look.Color != c.Style.Edge) && look.Color.Light.A > 0 {
			ink = look.Color.Over(c.Style.Paper)
		}
	}
	c.haloed(&label, ink, exact)
	if !label.Fixed {
		label.Style.Width = num.Mul(label.Text.Size, 0.45) // enough to clear the edge from between words
	}
	c.restyle(&label, styled, t.set, look.LabelSize > 0, given)
	if label.Fixed {
		return label
	}
	if role == MainLabel {
		label.Along = t.alongMiddle(walk, label.Extent())
	} else {
		label.Along = besideEnd(walk, role, label.Extent())
	}
	label.Text.At = label.Along[0]
	if role == MainLabel {
		t.pose(&label, walk)
	}
	return label
}

func (t edgeTexts) alongMiddle(walk curve.Walk, size scene.Size) (spots []scene.Point) {
	if u, v := t.c.Graph.Ends(t.e); u == v { // a text would hide most of a loop
		spots = append(spots, curve.Beyond(walk.At(0.5), walk.At(0.5).Sub(t.c.Pos[u]).Unit(), size, 1))
	}
	for _, share := range middleShares() {
		spots = append(spots, walk.At(share))
	}
	return spots
}

// middleShares are the places for a label along an edge, best first.
func middleShares() []float64 { return []float64{0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74} }

// besideEnd lists spots on both sides of an edge, from one of its ends inward.
func besideEnd(walk curve.Walk, end Role, size scene.Size) (spots []scene.Point) {
	const step, aside = 8, 5 // pixels; the latter clears an arrowhead
	at := func(distance float64) scene.Point {
		share := min(distance/max(walk.Len(), 1), 0.5)
		if end == ToLabel {
			share = 1 - share
		}
		return walk.At(share)
	}
	inward := at(step).Sub(at(0)).Unit()
	first := curve.Beyond(scene.Point{}, inward, size, 3).Len()
	for i := range 4 {
		on := at(first + num.Mul(float64(i), step))
		spots = append(spots, curve.Beyond(on, inward.Perp(), size, aside), curve.Beyond(on, inward.Perp().Scale(-1), size, aside))
	}
	return spots
}
