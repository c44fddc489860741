package scene

// Class says what a layer shows. It is the class of the layer's group in the SVG.
type Class string

// The classes.
const (
	Edges       Class = "netfig-edges"
	Nodes       Class = "netfig-nodes"
	Labels      Class = "netfig-labels"
	Annotations Class = "netfig-annotations"
	Legend      Class = "netfig-legend"
)

// Mark is a shape with its look.
type Mark struct {
	Shape   Shape
	Style   Style
	Tooltip string
	Link    string // a relative, http, https or mailto address
	// Owner ties the mark to its node or edge, for hovering and animation. A layer copies it from the item's look.
	Owner Owner
}

// Owner stands for a node or an edge of a plot. The zero Owner is none.
type Owner int32

// Style is how a shape is painted. The zero Style paints nothing. Open strokes
// end square at their end points, and joins are round. On a [Text], Fill is the
// ink and Stroke a halo behind it.
type Style struct {
	Fill, Stroke Color
	Width        float64    // of the stroke
	Dash         [4]float64 // lengths of dash, gap, dash, gap; zeros are left out
}

// Shape is a [Line], [Circle], [Box], [Path] or [Text].
type Shape interface {
	// Bounds is the rectangle that holds the shape, without its stroke.
	Bounds() Rect
	shape()
}

// Line is a straight line.
type Line struct{ From, To Point }

// Circle is a circle.
type Circle struct {
	Center Point
	Radius float64
}

// Box is a rectangle whose corners are rounded by Radius.
type Box struct {
	Rect   Rect
	Radius float64
}

// Bounds implements [Shape].
func (l Line) Bounds() Rect { return Bounds(l.From, l.To) }

// Bounds implements [Shape].
func (c Circle) Bounds() Rect { return Rect{c.Center, c.Center}.Grow(c.Radius) }

// Bounds implements [Shape].
func (b Box) Bounds() Rect { return b.Rect }

func (Line) shape()   {}
func (Circle) shape() {}
func (Box) shape()    {}
func (Path) shape()   {}
func (Text) shape()   {}
