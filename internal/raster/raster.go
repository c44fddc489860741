// Package raster paints a figure as anti-aliased pixels.
//
// Each mark becomes polygons, a stroke by its outline, and a pixel's coverage is the
// exact signed area of them that lies in it, as in FreeType and Anti-Grain Geometry.
//
// It is our own because the libraries fail on one count each. The stroker of
// srwiley/rasterx has fused multiply-adds on arm64, so its pixels can differ by
// processor. golang.org/x/image/vector has no stroker, and sums every pixel of a shape's
// bounding box, which makes edges of 600 pixels 20 times slower than they are here.
package raster

import (
	"cmp"
	"context"
	"image"
	"image/draw"
	"sync"

	"github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/par"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/scene"
)

// Marks are taken in batches, which bounds the memory. A batch is traced in chunks and
// then painted in bands of rows, both in parallel. Each pixel sees its marks in order.
const (
	marksPerChunk  = 128
	chunksPerBatch = 16
	rowsPerBand    = 32
)

// Draw paints a figure. It refuses one that is too large before it takes any memory.
func Draw(ctx context.Context, f *figure.Figure, r figure.Resolution) (img *image.RGBA, warnings []string, err error) {
	width, height, err := r.Pixels(f.Shown())
	if err != nil {
		return nil, nil, err
	}
	c := &canvas{img: image.NewRGBA(image.Rect(0, 0, width, height))}
	c.bands.New = func() any { return newBand(c.img) }
	for i := range c.tracers {
		c.tracers[i] = tracer{scale: num.Mul(r.Scale, cmp.Or(f.Zoom, 1)), polygons: polygons{height: float64(height)}}
	}
	draw.Draw(c.img, c.img.Rect, image.NewUniform(f.Background.Light), image.Point{}, draw.Src)
	done, total := 0, f.NumMarks()
	for _, g := range f.Groups {
		for marks := g.Marks; len(marks) > 0; {
			batch := marks[:min(len(marks), marksPerChunk*chunksPerBatch)]
			if err := cmp.Or(progress.Step(ctx, "paint", done, total), c.paint(ctx, batch)); err != nil {
				return nil, nil, err
			}
			marks, done = marks[len(batch):], done+len(batch)
		}
	}
	return c.img, c.faults.Warnings(figure.WrongGlyphs), progress.Step(ctx, "paint", total, total)
}

// canvas is the state of one call of [Draw].
type canvas struct {
	img     *image.RGBA
	tracers [chunksPerBatch]tracer
	bands   sync.Pool // of *band
	faults  figure.TextFaults
}

func (c *canvas) paint(ctx context.Context, batch []scene.Mark) error {
	tracers := c.tracers[:(len(batch)+marksPerChunk-1)/marksPerChunk]
	err := par.Do(ctx, len(tracers), func(i int) error {
		return tracers[i].trace(batch[i*marksPerChunk : min(len(batch), (i+1)*marksPerChunk)])
	})
	if err != nil {
		return err
	}
	for i := range tracers {
		for _, text := range tracers[i].faulty {
			text.Content = c.faults.Clean(text.Content)
			c.faults.Set(text)
		}
	}
	return par.Do(ctx, (c.img.Rect.Dy()+rowsPerBand-1)/rowsPerBand, func(i int) error {
		b := c.bands.Get().(*band)
		defer c.bands.Put(b)
		b.top, b.bottom = i*rowsPerBand, min((i+1)*rowsPerBand, c.img.Rect.Dy())
		for k := range tracers {
			if err := ctx.Err(); err != nil {
				return err
			}
			b.paint(&tracers[k].polygons)
		}
		return nil
	})
}
