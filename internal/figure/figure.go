// Package figure is a finished figure: every mark in its place, in pixels. It is
// what a plot hands to a writer, and knows no format.
package figure

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/netfig/netfig/scene"
)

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

// CheckName refuses a file name that promises a format for which there is no writer.
func CheckName(path string) error {
	others := []string{".png", ".jpg", ".jpeg", ".pdf", ".eps", ".ps", ".gif", ".webp", ".avif", ".tif", ".tiff", ".bmp", ".emf", ".svgz"}
	if slices.Contains(others, strings.ToLower(filepath.Ext(path))) {
		return fmt.Errorf("%s: figures are SVG; convert one with a tool such as rsvg-convert", path)
	}
	return nil
}
