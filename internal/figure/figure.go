// Package figure is a finished figure: every mark in its place, in pixels. It is
// what a plot hands to a writer, and knows no format.
package figure

import "github.com/netfig/netfig/scene"

// Figure is a whole figure, ready to be written.
type Figure struct {
	Size        scene.Size
	Zoom        float64 // how much larger than Size it is shown; 0 means 1
	Title       string  // the figure's accessible name
	Description string  // its alternative text
	Background  scene.Color
	Outlines    bool // draw text as paths, for viewers that lack the font
	// Groups is the figure at rest.
	Groups []Group
	// Page, unless it is nil, stands in for Groups on a web page. It also has the
	// names that hovering shows, and all frames of an animation.
	Page []Group
}

// Group is the marks of one layer. Later groups and marks lie on top.
type Group struct {
	Class scene.Class
	Marks []scene.Mark

	Hover *Hover // nil unless the marks answer the pointer
	// OnDemand is set for marks that are shown only while their node is pointed at.
	OnDemand bool
	Cue      *Cue // nil unless the marks belong to one frame
}
