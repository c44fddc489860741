package annotate

import (
	"context"
	"math"
	"slices"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/internal/catalog"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
)

var (
	_ = catalog.Add("backdrop", Backdrop)
	_ = catalog.Add("axis_hive", AxisHive)
)

// Backdrop draws what the layout geo or matrix is read against: the base map and graticule,
// or the grid and the frames of the groups. It takes [Color], for its lines, and [TextSize].
func Backdrop(opts ...Option) geom.Layer {
	return newAnnotation("Backdrop", "color text_size", opts, func(ctx context.Context, s sheet) (geom.Drawing, error) {
		return drawFeatures(ctx, s, false, s.lacking("backdrop", "use geo or matrix"))
	})
}

// AxisHive draws the axes of the layout hive, with their names. It takes [Color] and [TextSize].
func AxisHive(opts ...Option) geom.Layer {
	return newAnnotation("AxisHive", "color text_size", opts, func(ctx context.Context, s sheet) (geom.Drawing, error) {
		return drawFeatures(ctx, s, true, s.lacking("axes of a hive", "use hive"))
	})
}

// drawFeatures draws the layout's spokes, or all its other features. Where there are none, it returns lacking.
func drawFeatures(ctx context.Context, s sheet, spokes bool, lacking error) (d geom.Drawing, err error) {
	features := slices.DeleteFunc(slices.Clone(s.Layout.Backdrop), func(f layout.Feature) bool { return (f.Kind == layout.Spoke) != spokes })
	if len(features) == 0 && s.Graph.NumNodes() > 0 {
		return d, lacking
	}
	styles := s.featureStyles()
	const apart = 3 // pixels between labels
	var taken []scene.Rect
	for _, f := range features {
		if len(f.Path) > 0 {
			d.Marks = append(d.Marks, scene.Mark{Shape: f.Path.Map(s.Project), Style: styles[f.Kind]})
		}
		if f.Label == "" {
			continue
		}
		label := s.featureLabel(f)
		switch {
		case !slices.ContainsFunc(taken, label.Bounds().Overlaps):
			d.Labels, taken = append(d.Labels, label), append(taken, label.Bounds().Grow(apart))
		case f.Kind != layout.Graticule: // whose neighbours tell its value
			d.LeftOut = append(d.LeftOut, f.Label)
		}
	}
	return d, ctx.Err()
}

func (s sheet) featureStyles() map[layout.FeatureKind]scene.Style {
	style := s.Style
	line := s.color(style.Edge)
	seam := math.Round(num.Clamp(s.Layout.CellSide.Len()*s.Scale/14, 0.6, 2)*10) / 10 // as tiles leave it
	return map[layout.FeatureKind]scene.Style{
		layout.Ground:    {Fill: style.Box},
		layout.Land:      {Fill: style.Paper},
		layout.Border:    {Stroke: line.Mix(style.Paper, 0.5), Width: 0.6},
		layout.Graticule: {Stroke: line.Faded(0.22), Width: 0.6},
		layout.Seam:      {Stroke: style.Paper, Width: seam},
		layout.Divider:   {Stroke: s.color(style.Muted), Width: max(seam, 0.8)},
		layout.Spoke:     {Stroke: s.color(style.Muted), Width: 1.5},
	}
}

func (s sheet) featureLabel(f layout.Feature) geom.Label {
	font, gap := s.Style.BoldFont, 5.0
	switch f.Kind {
	case layout.Graticule:
		font, gap = s.Style.Font, 3
		if s.TextSize == 0 {
			s.TextSize = s.Style.FontSize - 2
		}
	case layout.Spoke:
		gap = 12 // past the outermost node
	}
	label := s.label(f.Label, scene.Point{}, font, s.Style.Muted)
	label.Text.At, label.Fixed = curve.Beyond(s.Project(f.At), scene.Point{X: f.Outward.X, Y: -f.Outward.Y}, label.Extent(), gap), true
	return label
}
