package model

// Lengths in pixels.
const (
	ArrowLength, ArrowWidth = 8, 6 // of the usual arrowhead
	ArrowRoom               = 12   // kept free next to a layer, for arrowheads

	PortPitch  = 12 // between the ports on a box, if it has the room
	LeastPitch = 8  // to which they may slide together: an arrowhead and some air
	cornerRoom = 5  // between a port and the corner of its box

	LabelGap  = 5 // between a label and its edge
	LabelSway = 6 // how far an edge may stray from its dummy as it passes its label

	ApexDepth = 4 // from the top of its row to the turn of an edge within a layer
	ApexWidth = 16

	Snap = 0.05 // a slant that is only rounding
	Tiny = 1e-9 // stands in for a length of zero in a divisor
)

// Edges are thin, so they need only these shares of the gap between two boxes.
const (
	dummyGapShare = 0.45 // between two edges
	mixedGapShare = 0.7  // between an edge and a box or label
)
