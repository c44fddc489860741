package layout

import (
	"math"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// Form is the shape of an [Area].
type Form uint8

const (
	// NoArea is for a node that has none, such as one that weighs nothing.
	NoArea Form = iota
	// Tile is a rectangle at any angle.
	Tile
	// Disc is a circle.
	Disc
	// ArcBar is a part of a ring.
	ArcBar
)

// Area is the region that stands for a node, in the layout's units.
type Area struct {
	Form Form
	// Center is the middle of a tile or a disc, or of an arc bar's ring.
	Center scene.Point

	// Across and Up lead from a tile's centre to the middles of two adjacent sides.
	Across, Up scene.Point
	// Header is the depth of the strip that a tile keeps for its label, along the
	// side that Up leads to.
	Header float64

	// Radius is a disc's, or the outer one of an arc bar, whose other is Inner.
	Radius, Inner float64
	// From and To are the angles between which an arc bar runs counterclockwise,
	// in radians from the x axis, From <= To.
	From, To float64
}

// TileOf is the tile that fills an upright rectangle.
func TileOf(r scene.Rect) Area {
	size := r.Size()
	return Area{Form: Tile, Center: r.Center(), Across: scene.Point{X: num.Half(size.W)}, Up: scene.Point{Y: num.Half(size.H)}}
}

// Bounds is the least upright rectangle that holds the area.
func (a Area) Bounds() scene.Rect {
	point := scene.Rect{Min: a.Center, Max: a.Center}
	switch a.Form {
	case Tile:
		half := scene.Point{X: math.Abs(a.Across.X) + math.Abs(a.Up.X), Y: math.Abs(a.Across.Y) + math.Abs(a.Up.Y)}
		return scene.Rect{Min: a.Center.Sub(half), Max: a.Center.Add(half)}
	case Disc:
		return point.Grow(a.Radius)
	case ArcBar:
		from, to := scene.Polar(1, a.From), scene.Polar(1, a.To)
		bounds := scene.Bounds(from.Scale(a.Inner), from.Scale(a.Radius), to.Scale(a.Inner), to.Scale(a.Radius))
		const quarter = math.Pi / 2
		first := math.Ceil(a.From / quarter)
		for k := 0.0; k < 4 && num.Mul(first+k, quarter) < a.To; k++ { // where it crosses an axis
			p := heading(num.Mul(first+k, 90)).Scale(a.Radius)
			bounds = bounds.Union(scene.Rect{Min: p, Max: p})
		}
		return bounds.Move(a.Center)
	}
	return point
}

// move passes the area through a visitor's linear map, which multiplies lengths by stretch.
func (a *Area) move(at site, v visitor, stretch float64) {
	v.vector(at, &a.Center)
	v.vector(at, &a.Across)
	v.vector(at, &a.Up)
	a.Header, a.Radius, a.Inner = a.Header*stretch, a.Radius*stretch, a.Inner*stretch
	if a.Form == ArcBar {
		v.arc(at, &a.From, &a.To)
	}
}

func (c *checker) areas(at site, areas []Area) {
	for v := 0; v < len(areas) && c.fits(at, len(areas)); v++ {
		switch a := &areas[v]; {
		case !finite(a.Center, a.Across, a.Up) || !num.Finite(a.Header+a.Radius+a.Inner+a.From+a.To):
			c.notFinite(at, v)
		case a.Form > ArcBar:
			c.failf("its area of node %q has the unknown form %d", c.g.ID(v), a.Form)
		case a.Header < 0 || a.Inner < 0 || a.Radius < a.Inner || a.To < a.From || a.To-a.From > 2*math.Pi+lineTolerance:
			c.failf("its area of node %q needs 0 <= Header, 0 <= Inner <= Radius and From <= To <= From + 2π", c.g.ID(v))
		}
	}
}
