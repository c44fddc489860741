// Package png lets plots be written as PNG, and as an [image.Image].
//
// Importing it is enough for [plot.Plot.Save] to take a name that ends in .png, and
// for [plot.Output] to take the format "png":
//
//	import _ "github.com/netfig/netfig/plot/png"
//
// The picture is anti-aliased, and transparent where the theme has no background. It
// has the colours of light mode, and no links or tooltips. The file records its dots
// per inch, and the figure's title and alt text.
//
// It encodes the file itself. Package image/png writes none of those three, and always
// tries five filters on each row, which takes most of a figure's time and makes its
// flat colours compress worse.
package png

import (
	"context"
	"image"
	"io"

	"github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/internal/raster"
	"github.com/netfig/netfig/plot"
	_ "github.com/netfig/netfig/theme/shaping" // no viewer will shape the text
)

func init() { figure.WritePNG = write }

// Render streams a plot to w as PNG. The step [plot.Plot.Output] sets its resolution.
func Render(ctx context.Context, w io.Writer, p plot.Plot) error {
	return p.Output(plot.Output{Format: figure.PNG}).Render(ctx, w)
}

// Image returns the picture that [Render] would encode.
func Image(ctx context.Context, p plot.Plot) (*image.RGBA, error) {
	kept := &keeper{Writer: io.Discard}
	if err := Render(ctx, kept, p); err != nil {
		return nil, err
	}
	return kept.img, nil
}

// keeper is a destination that takes the picture itself in place of its bytes.
type keeper struct {
	io.Writer
	img *image.RGBA
}

func write(ctx context.Context, w io.Writer, f *figure.Figure, r figure.Resolution) ([]string, error) {
	img, warnings, err := raster.Draw(ctx, f, r)
	if err != nil {
		return nil, err
	}
	if kept, ok := w.(*keeper); ok {
		kept.img = img
		return warnings, nil
	}
	return warnings, encode(ctx, w, img, f, r)
}
