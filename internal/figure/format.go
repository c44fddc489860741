package figure

import (
	"context"
	"fmt"
	"io"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// The formats, by the extensions of their files.
const (
	SVG = "svg"
	PNG = "png"
	PDF = "pdf"
)

// Formats lists the formats.
func Formats() []string { return []string{SVG, PNG, PDF} }

// FormatOf is the format that a file's name promises, or "" if it promises none of ours.
func FormatOf(path string) string {
	if format := strings.ToLower(strings.TrimPrefix(filepath.Ext(path), ".")); slices.Contains(Formats(), format) {
		return format
	}
	return ""
}

// CheckName refuses a file name that promises a format for which there is no writer.
func CheckName(path string) error {
	others := []string{".jpg", ".jpeg", ".eps", ".ps", ".gif", ".webp", ".avif", ".tif", ".tiff", ".bmp", ".emf", ".svgz"}
	if slices.Contains(others, strings.ToLower(filepath.Ext(path))) {
		return fmt.Errorf("%s: figures are SVG, PNG or PDF; convert one with another tool", path)
	}
	return nil
}

// A Writer streams a figure. Its warnings say what was drawn differently than asked.
// After an error, w may hold the start of the figure.
type Writer func(ctx context.Context, w io.Writer, f *Figure, r Resolution) (warnings []string, err error)

// The packages plot/png and plot/pdf set these writers, if they are linked.
var (
	WritePNG Writer
	WritePDF Writer
)

// Resolution says how a figure becomes pixels. A vector format has no use for it.
type Resolution struct {
	Scale     float64 // pixels of the image to one of the figure
	MaxPixels int
}

// PixelsPerInch is how many of a figure's pixels make an inch, as in CSS.
const PixelsPerInch = 96

// longestSide is the most pixels to a side that libpng reads by default.
const longestSide = 1_000_000

// Pixels is the size of the image of a figure that is shown at a size, or an error if that is too large.
func (r Resolution) Pixels(shown scene.Size) (width, height int, err error) {
	const roundingError = 1e-6
	side := func(length float64) float64 { return max(1, math.Ceil(num.Mul(length, r.Scale)-roundingError)) }
	w, h := side(shown.W), side(shown.H)
	if !(w*h <= float64(r.MaxPixels) && max(w, h) <= longestSide) {
		return 0, 0, fmt.Errorf("a PNG of %.0f by %.0f pixels is over the limit of %d in all, or %d to a side; lower the scale or dpi, or write SVG or PDF",
			w, h, r.MaxPixels, longestSide)
	}
	return int(w), int(h), nil
}
