package annotate

import (
	"context"
	"math"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/internal/catalog"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

var _ = catalog.Add("sectors", Sectors)

// Sectors marks each group of focus_group or centrality_group with an arc around
// the drawing and its name. It takes [Color] and [TextSize].
func Sectors(opts ...Option) geom.Layer {
	return newAnnotation("Sectors", "color text_size", opts, drawSectors)
}

func drawSectors(_ context.Context, s sheet) (d geom.Drawing, err error) {
	if len(s.Layout.Sectors) == 0 && s.Graph.NumNodes() > 1 {
		return d, s.lacking("sectors", "use focus_group or centrality_group")
	}
	center := s.Project(scene.Point{})
	var radius float64
	for _, ring := range s.Layout.Rings.At {
		radius = max(radius, num.Mul(ring.Radius, s.Scale))
	}
	for _, v := range s.Nodes {
		radius = max(radius, s.Canvas.Pos[v].Dist(center)+curve.Reach(s.NodeBodies[v].Shape))
	}
	radius += 12
	for _, sector := range s.Layout.Sectors {
		// The page's y points down, so angles change sign. An arc is never too short to see.
		middle, sweep := -num.Half(sector.From+sector.To), max(sector.To-sector.From, 4/radius)
		arc := curve.Arc(scene.Polyline(center.Add(scene.Polar(radius, middle-num.Half(sweep)))), center, sweep)
		d.Marks = append(d.Marks, scene.Mark{Shape: arc, Style: scene.Style{Stroke: s.color(s.Style.Edge), Width: 2}})

		label := s.label(sector.Label, scene.Point{}, s.Style.BoldFont, s.Style.Muted)
		label.Text = label.Text.Wrapped(num.Mul(label.Text.Size, 12))
		for _, share := range []float64{0, 0.15, -0.15, 0.3, -0.3, 0.45, -0.45} {
			out := scene.Polar(1, middle+num.Mul(share, math.Min(sweep, 1)))
			label.Along = append(label.Along, beyond(center.Add(out.Scale(radius+2)), out, label.Text))
		}
		label.Text.At = label.Along[0]
		d.Labels = append(d.Labels, label)
	}
	return d, nil
}
