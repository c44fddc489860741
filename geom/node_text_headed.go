package geom

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
)

// leastHeading is the font size to which names shrink before some are left out, in pixels.
const leastHeading = 6

// heading is one of the layout's in pixels, for the node that is an item of the canvas.
type heading struct {
	layout.Heading
	item int
}

// headings lists those of the canvas's items.
func (c *Canvas) headings() (headings []heading) {
	after := make([]int, c.Graph.NumNodes()) // one more than the index among the items
	for i, v := range c.Items {
		after[v] = i + 1
	}
	for _, h := range c.Layout.Headings {
		if after[h.Node] > 0 {
			h.At, h.Outward, h.Breadth = c.Project(h.At), c.vector(h.Outward).Unit(), num.Mul(h.Breadth, c.Scale)
			headings = append(headings, heading{h, after[h.Node] - 1})
		}
	}
	return headings
}

// headed sets the names in the places that the layout has kept for them. They are level if all
// have the room, and otherwise turn outward. Where they would meet, the least important give way.
func (l nodeText) headed(ctx context.Context, c *Canvas) (d Drawing, err error) {
	headings := c.headings()
	if len(headings) == 0 {
		return d, nil
	}
	s := headingSetter{nodeText: l, c: c, gap: 4, level: true}
	breadths := make([]float64, len(headings))
	for i, h := range headings {
		breadths[i] = h.Breadth
	}
	slices.Sort(breadths)
	s.largest = max(math.Floor(breadths[len(breadths)/4]*2)/2, leastHeading)
	var bars []footprint
	for _, v := range c.Nodes {
		body := c.NodeBodies[v].Shape
		switch {
		case body == nil:
		case len(c.Layout.Cells) > 0:
			s.gap = tabGap + tabDepth + 3
		case len(c.Layout.Areas) > 0 && c.Layout.Areas[v].Form == layout.Tile:
			a := c.area(v)
			bars = append(bars, footprint{a.Center, a.Across, a.Up})
		}
	}
	if l.set.PriorityBy != "" {
		slices.SortStableFunc(headings, func(a, b heading) int { return cmp.Compare(c.Look(b.Node).Priority, c.Look(a.Node).Priority) })
	} else {
		slices.SortStableFunc(headings, func(a, b heading) int { return cmp.Compare(b.Breadth, a.Breadth) })
	}
	s.level = s.fitLevel(headings)
	s.amounts = s.level && c.traits().NodeAmount != nil && l.set.LabelBy == ""
	d, err = s.placeAll(ctx, headings, bars)
	if err != nil || !s.amounts || len(d.LeftOut) == 0 {
		return d, err
	}
	s.amounts = false // which may have taken the room of a name
	bare, err := s.placeAll(ctx, headings, bars)
	if len(bare.LeftOut) < len(d.LeftOut) {
		d = bare
	}
	return d, err
}

// headingSetter sets the names of one panel.
type headingSetter struct {
	nodeText
	c       *Canvas
	gap     float64 // between a heading's anchor and its text
	largest float64 // the font size that most headings have room for
	level   bool
	amounts bool // a name has what its node stands for below it
	taken   footprints
}

// fitLevel reports whether level names would stay apart at the headings that are not level themselves.
func (s *headingSetter) fitLevel(headings []heading) bool {
	taken := footprints{}
	for _, h := range headings {
		if h.Outward.Y == 0 {
			continue
		}
		room := s.stack(h, []Label{s.name(h.Node)})
		room.a.X += num.Half(s.gap)
		if !taken.claim(room) {
			return false
		}
	}
	return true
}

func (s *headingSetter) placeAll(ctx context.Context, headings []heading, obstacles []footprint) (d Drawing, err error) {
	s.taken = footprints{}
	for _, f := range obstacles {
		s.taken.add(f)
	}
	err = progress.Loop(ctx, "draw", len(headings), func(i int) {
		name := s.name(headings[i].Node)
		if blank(name.Text.Content) {
			return
		}
		labels := s.place(headings[i], name)
		if labels == nil {
			d.LeftOut = append(d.LeftOut, name.Text.Content)
		}
		d.Labels = append(d.Labels, labels...)
	})
	for i := 0; i < len(s.c.Items) && s.set.OutsideBy != ""; i++ {
		v := s.c.Items[i]
		if look := s.c.Look(v); !blank(look.Outside) {
			d.Labels = append(d.Labels, s.c.outsideLabel(s.set, v, look, s.gap))
		}
	}
	return d, err
}

func (s *headingSetter) sized() bool { return s.set.Size != nil || s.set.SizeBy != "" }

// name is a node's label at the origin, on one line unless the layer has a wrap.
func (s *headingSetter) name(v int) Label {
	c, look, set := s.c, s.c.Look(v), s.set
	if !s.sized() {
		look.Size = min(look.Size, s.largest)
	}
	set.Wrap = cmp.Or(set.Wrap, new(0.0))
	label := Label{Text: c.text(set, c.nodeName(set, v, look), look.Size, scene.Point{}), Tooltip: look.Tooltip, Link: look.Link, Item: v, Fixed: true}
	label.Style.Fill = s.ink(c.Env, look)
	if len(c.Layout.Cells) == 0 { // beside a matrix, nothing lies under it
		label.Style = c.Halo(label.Style.Fill, look.Size)
	}
	return label
}

// place tries a name on one line, on two and in a smaller font, each on both sides of its node if it may.
func (s *headingSetter) place(h heading, name Label) []Label {
	const smaller = 0.82
	texts, sides := []scene.Text{name.Text}, []heading{h}
	if s.set.Wrap == nil {
		wide := name.Text.Extent().W
		two := name.Text.WrappedAtSpaces(num.Mul(wide, 0.7))
		switch {
		case wide > num.Mul(name.Text.Size, wrapEms) && two.Extent().H <= h.Breadth:
			texts = []scene.Text{two, name.Text}
		case h.EitherSide:
			texts = append(texts, two)
		}
	}
	if h.EitherSide {
		h.At, h.Outward = s.c.Pos[h.Node].Scale(2).Sub(h.At), h.Outward.Scale(-1)
		sides = append(sides, h)
		for i := 0; i < len(texts) && !s.sized() && texts[i].Size == name.Text.Size; i++ {
			small := texts[i]
			small.Size = rounded(num.Mul(small.Size, smaller), 2)
			if small.Size >= leastHeading {
				texts = append(texts, small)
			}
		}
	}
	for _, name.Text = range texts {
		for _, side := range sides {
			for _, labels := range [2][]Label{s.withAmount(side, name), {name}} {
				if labels != nil && s.taken.claim(s.stack(side, labels)) {
					return labels
				}
			}
		}
	}
	return nil
}

// withAmount is a name with what its node stands for, or nil if that has no room below it.
func (s *headingSetter) withAmount(h heading, name Label) []Label {
	if !s.amounts {
		return nil
	}
	amount := name
	amount.Text.Content, amount.Text.Size = s.c.traits().NodeAmount(h.Node), max(name.Text.Size-1, leastHeading)
	amount.Style.Fill = name.Style.Fill.Mix(s.c.Style.Muted, 0.6)
	if name.Text.Extent().H+amount.Text.Extent().H > h.Breadth {
		return nil
	}
	return []Label{name, amount}
}

// stack sets labels one below the other at a heading, and returns the room that their letters take.
func (s *headingSetter) stack(h heading, labels []Label) footprint {
	var block scene.Size
	for _, label := range labels {
		extent := label.Text.Extent()
		block = scene.Size{W: max(block.W, extent.W), H: block.H + extent.H}
	}
	angle, align := curve.Upright(h.Outward)
	anchor := h.At.Add(h.Outward.Scale(s.gap))
	center := anchor.Add(h.Outward.Scale(num.Half(block.W)))
	if s.level && h.Outward.Y != 0 {
		center = curve.Beyond(h.At, h.Outward, block, s.gap)
		angle, align, anchor = 0, scene.Center, center
	}
	along := scene.Polar(1, num.Radians(angle))
	y := -num.Half(block.H)
	for i := range labels {
		text := &labels[i].Text
		height := text.Extent().H
		text.At, text.Angle, text.Align = anchor.Add(along.Perp().Scale(y+num.Half(height))), angle, align
		y += height
	}
	leading := num.Mul(labels[0].Text.Size, scene.LineHeight-0.97) // which neighbours may share
	return footprint{center, along.Scale(num.Half(block.W) + 1), along.Perp().Scale(num.Half(block.H - leading))}
}
