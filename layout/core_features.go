package layout

import "github.com/netfig/netfig/scene"

// Ribbon is the band that stands for an edge. Its middle is the edge's route.
type Ribbon struct {
	Outline scene.Path // closed
	Width   float64    // at its ends
}

// Heading is a place that a layout has kept for a node's name. A node may have several.
type Heading struct {
	Node int
	// The name starts at At and runs along the unit vector Outward.
	At, Outward scene.Point
	// Breadth is the room across it, before it would meet that of a neighbour.
	Breadth float64
	// EitherSide is set if the name may stand on the node's opposite side instead.
	EitherSide bool
}

// Feature is a part of what a drawing is read against, such as a map's land or a matrix's grid.
type Feature struct {
	Kind FeatureKind
	Path scene.Path
	// Label, if any, lies just beyond At, in the direction of the unit vector Outward.
	Label       string
	At, Outward scene.Point
}

// FeatureKind says what a [Feature] is, and so how it is painted.
type FeatureKind uint8

const (
	// Ground is the region that a drawing lies on: the sphere of a map, the square of a matrix.
	Ground FeatureKind = iota
	// Land is a region of a base map.
	Land
	// Border is a line of a base map.
	Border
	// Graticule is a meridian or a parallel.
	Graticule
	// Seam parts the rows or columns of a matrix.
	Seam
	// Divider sets a group apart from the others.
	Divider
	// Spoke is an axis of a hive plot.
	Spoke
)

// point visits a position that is in no list.
func (v visitor) point(at site, p *scene.Point) {
	points := []scene.Point{*p}
	v.points(at, points, nil)
	if v.writes {
		*p = points[0]
	}
}

// path visits a path that is in no list.
func (v visitor) path(at site, p *scene.Path) {
	paths := []scene.Path{*p}
	v.paths(at, paths)
	if v.writes {
		*p = paths[0]
	}
}

// length visits a distance in the layout's units.
func (v visitor) length(at site, length *float64) {
	vector := scene.Point{X: *length}
	v.vector(at, &vector)
	if v.writes {
		*length = vector.Len()
	}
}

// pointNodes reports whether each node is one point, which can move without making the drawing untrue.
func (r *Result) pointNodes() bool {
	return len(r.Areas)+len(r.Headings)+len(r.Ranges)+len(r.Twins)+len(r.Cells)+len(r.Ribbons) == 0
}
