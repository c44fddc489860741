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
	Groups      []Group
}

// Group is the marks of one layer. Later groups and marks lie on top.
type Group struct {
	Class scene.Class
	Marks []scene.Mark
}
