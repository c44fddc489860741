package geom

import (
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/scene"
)

// Own is what a [Look] has from the graph's own look; see [graph.Look]. That fills
// the channels which a layer's options leave open, and no legend explains it.
type Own struct {
	// Fill, Color and Size are set if that channel's value is the graph's.
	Fill, Color, Size bool
	// HeadFill, if not nil, fills an edge's solid arrowheads, which are then outlined in its colour.
	HeadFill *scene.Color
	// The texts with their styles, or nil. The channels hold them without.
	Label, FromLabel, ToLabel, Outside *graph.Label
}

// filled reports whether an option or the graph asked for the look's fill.
func (l Look) filled(s Settings) bool { return l.Own.Fill || s.Fill != "" || s.FillBy != "" }

// colored is likewise for the colour.
func (l Look) colored(s Settings) bool { return l.Own.Color || s.Color != "" || s.ColorBy != "" }
