package geo

import (
	"math"
	"strconv"

	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// GridLine is a meridian or a parallel. Its label, if it has one, lies beyond At, in the direction Outward.
type GridLine struct {
	Path        scene.Path
	Label       string
	At, Outward scene.Point
}

// Graticule is the meridians and parallels in view, at round steps. around is a place in the view.
func (m Map) Graticule(around Place) (lines []GridLine) {
	const (
		across = 7  // about how many steps the view's longer side takes
		reach  = 30 // steps from the place that may be in view
	)
	size := m.View.Size()
	span := num.Degrees(max(size.W, size.H)/earthRadius) / across
	_, cos := num.SincosDegrees(around.Lat)
	lonStep, latStep := roundStep(span), roundStep(span)
	switch m.Kind {
	case Mercator:
		latStep = roundStep(span * cos)
	case Azimuthal, EqualEarth:
		lonStep = roundStep(span / cos)
	}
	for _, lon := range multiples(lonStep, around.Lon, min(num.Mul(reach, lonStep), 180)) {
		if lon-around.Lon < 180 {
			path := m.Line([]Place{{lon, -90}, {lon, 90}})
			lines = m.appendLine(lines, path, degrees(wrap(lon), "W", "E"), scene.Point{Y: -1})
		}
	}
	for _, lat := range multiples(latStep, around.Lat, num.Mul(reach, latStep)) {
		if west := m.Center.Lon - 180; math.Abs(lat) < 90 {
			path := m.Line([]Place{{west, lat}, {west + 120, lat}, {west + 240, lat}, {west + 360, lat}})
			lines = m.appendLine(lines, path, degrees(lat, "S", "N"), scene.Point{X: -1})
		}
	}
	return lines
}

// appendLine adds a line that is in view. It is labelled where it ends on the view's left or lower
// side, whichever outward leads to, or else at its start if that is on the sphere's rim.
func (m Map) appendLine(lines []GridLine, path scene.Path, label string, outward scene.Point) []GridLine {
	if path == nil {
		return lines
	}
	line := GridLine{Path: path, Outward: outward}
	side := m.View.Min.Dot(outward)
	for _, end := range []scene.Point{path[0].To, curve.End(path)} {
		if math.Abs(end.Dot(outward)-side) < m.Tolerance {
			line.Label, line.At = label, end
		}
	}
	if line.Label == "" && m.Kind != Azimuthal && m.View.Grow(-m.Tolerance).Contains(path[0].To) {
		line.Label, line.At = label, path[0].To
	}
	return append(lines, line)
}

// roundStep is the round number of degrees nearest to x, up to 30.
func roundStep(x float64) float64 {
	step := 30.0
	for _, next := range []float64{20, 10, 5, 2, 1, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.005, 0.002, 0.001, 0.0005, 0.0002, 0.0001} {
		if num.Mul(step, next) < num.Sq(x) {
			break
		}
		step = next
	}
	return step
}

// multiples lists those of a step that lie within a distance of x.
func multiples(step, x, distance float64) (values []float64) {
	for k := math.Ceil((x - distance) / step); num.Mul(k, step) <= x+distance; k++ {
		values = append(values, num.Mul(k, step))
	}
	return values
}

// degrees writes an angle such as 30°W.
func degrees(angle float64, negative, positive string) string {
	size := math.Round(math.Abs(angle)*1e4) / 1e4
	text := strconv.FormatFloat(size, 'f', -1, 64) + "°"
	switch {
	case size == 0 || size == 180:
		return text
	case angle < 0:
		return text + negative
	}
	return text + positive
}
