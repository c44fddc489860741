package geom

import (
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// Guide is a legend for something that a layer shows without a scale.
type Guide struct {
	Title string
	// Draw makes its marks, anywhere. The look has the layer's constant channels, and grey for a mapped colour.
	Draw func(look Look) []scene.Mark
}

// LegendTitle sets the title of a layer's own legend: that of the direction of edges
// whose colour or opacity runs, or that of [EdgeDensity].
func LegendTitle(title string) Option { return func(s *Settings) { s.LegendTitle = title } }

// NoLegend leaves out a layer's own legend; see [LegendTitle]. That of a scale is left out by the
// scale's field NoLegend.
func NoLegend() Option { return func(s *Settings) { s.NoLegend = true } }

// guideLength is the width of a guide, which starts at the origin.
func (e Env) guideLength() float64 { return num.Mul(e.Style.FontSize, 7) }

// guideEnds names the two ends of a guide that lies above the origin.
func (e Env) guideEnds(start, end string) []scene.Mark {
	first := scene.Text{Content: start, At: scene.Point{Y: num.Mul(e.Style.FontSize, 0.85)}, Align: scene.Left, Font: e.Style.Font, Size: e.Style.FontSize}
	second := first
	second.Content, second.At.X, second.Align = end, e.guideLength(), scene.Right
	ink := scene.Style{Fill: e.Style.Ink}
	return []scene.Mark{{Shape: first, Style: ink}, {Shape: second, Style: ink}}
}

// showsEnds reports whether a look runs alike on all edges of a directed graph, and so tells their ends apart.
func (e Env) showsEnds(s Settings) bool {
	return e.Graph.Directed() && (s.ColorTo != "" || s.AlphaTo != nil)
}

// directionGuide is an edge whose look runs, with its ends named. There is none if both ends look the same.
func (e Env) directionGuide(look Look) []scene.Mark {
	if look.Color == look.ColorTo && look.Alpha == look.AlphaTo {
		return nil
	}
	const width = 4 // a hairline would not show its colours
	look.Width, look.Dash = width, ""
	line := scene.Polyline(scene.Point{Y: -width / 2}, scene.Point{X: e.guideLength(), Y: -width / 2})
	return append(running(line, look), e.guideEnds("from", "to")...)
}
