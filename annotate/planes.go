package annotate

import (
	"context"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/internal/catalog"
	"github.com/netfig/netfig/scene"
)

var _ = catalog.Add("planes", Planes)

// Planes draws the sheet on which each level of a multilevel layout lies, with
// its name at the left corner. It takes [Color] and [TextSize].
func Planes(opts ...Option) geom.Layer {
	return newAnnotation("Planes", "color text_size", opts, drawPlanes)
}

func drawPlanes(_ context.Context, s sheet) (d geom.Drawing, err error) {
	if len(s.Layout.Planes) == 0 && s.Graph.NumNodes() > 0 {
		return d, s.lacking("planes", "use multilevel")
	}
	color := s.color(s.Style.Guide)
	for _, plane := range s.Layout.Planes {
		if len(plane.Corners) == 0 {
			continue
		}
		outline := scene.Polyline(plane.Corners...).Map(s.Project)
		d.Marks = append(d.Marks, scene.Mark{Shape: outline.Closed(), Style: scene.Style{Fill: color.Faded(0.18), Stroke: color, Width: 1}})
		left := outline[0].To
		for _, corner := range outline {
			if corner.To.X < left.X {
				left = corner.To
			}
		}
		label := s.label(plane.Label, scene.Point{X: left.X - 6, Y: left.Y}, s.Style.BoldFont, s.Style.Muted)
		label.Text.Align, label.Fixed = scene.Right, true
		d.Labels = append(d.Labels, label)
	}
	return d, nil
}
