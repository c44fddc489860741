// Package pdf lets plots be written as PDF.
//
// Importing it is enough for [plot.Plot.Save] to take a name that ends in .pdf, and
// for [plot.Output] to take the format "pdf":
//
//	import _ "github.com/netfig/netfig/plot/pdf"
//
// The file is one page of the figure's size, in vectors. Its text can be searched and
// copied, and its fonts are embedded as subsets. It has the figure's links, title and
// alt text, and the colours of light mode.
package pdf

import (
	"context"
	"io"

	"github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/internal/pdf"
	"github.com/netfig/netfig/plot"
	_ "github.com/netfig/netfig/theme/shaping" // no viewer will shape the text
)

func init() { figure.WritePDF = pdf.Write }

// Render streams a plot to w as PDF.
func Render(ctx context.Context, w io.Writer, p plot.Plot) error {
	return p.Output(plot.Output{Format: figure.PDF}).Render(ctx, w)
}
