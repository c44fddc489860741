package model

// Lengths in pixels.
const (
	ArrowLength = 8 // of the usual arrowhead
	ArrowWidth  = 6
	ArrowRoom   = 12 // kept free next to a layer, for arrowheads

	PortPitch  = 12 // between the ports on a box, if it has the room
	LeastPitch = 8  // to which they may slide together: an arrowhead and some air
	cornerRoom = 5  // between a port and the corner of its box

	LabelGap  = 5 // between a label and its edge
	LabelSway = 6 // how far an edge may stray from its dummy as it passes its label

	GroupPadding  = 12 // between a group's outline and what it holds
	GroupLabelGap = 6  // around a group's label

	Snap = 0.05 // a slant that is only rounding
	Tiny = 1e-9 // stands in for a length of zero in a divisor
)

// Edges are thin, so they need only these shares of the gap between two boxes.
const (
	dummyGapShare = 0.45 // between two edges
	denseGapShare = 0.35 // likewise, where hundreds run side by side
	mixedGapShare = 0.7  // between an edge and a box or label
)

// roundPortShare is the part of a round shape's width that has ports. Further out,
// an edge would glance off its outline.
const roundPortShare = 0.55

// FlatPortShare is how far from the middle of a box's side a flat edge may end, as a
// share of the box's height.
const FlatPortShare = 0.3
