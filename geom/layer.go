package geom

import (
	"context"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
	"github.com/netfig/netfig/theme"
)

// Layer draws one kind of mark. A plot may call each method several times, and
// from several goroutines, so neither may change anything.
type Layer interface {
	// Declare says what the layer draws and which options it takes.
	Declare(env Env) (Declaration, error)
	// Draw makes the marks for one panel. The plot shrinks the layout until all fit.
	Draw(ctx context.Context, c *Canvas) (Drawing, error)
}

// Env is what a layer's defaults may depend on.
type Env struct {
	Graph *graph.Graph
	// Layout is flat. While a layout asks how big the marks are, it is a
	// stand-in with every node at the origin.
	Layout *layout.Result
	Style  theme.Style
	Panel  scene.Size // about the room of one panel
	Layers []Layer    // those that were added to the plot
	// PanelNodes and PanelEdges are the most that one panel holds, or 0 before that is known.
	PanelNodes, PanelEdges int
}

// traits is what the layout states of its drawing.
func (e Env) traits() *trait.Traits { return trait.Of(e.Layout) }

// Subject is what a layer makes a mark for.
type Subject uint8

// The subjects.
const (
	PerPanel Subject = iota // neither nodes nor edges, as an annotation
	PerNode
	PerEdge
	PerLoop  // the loops, which the layers of all edges then leave out
	PerGroup // the groups of the layout's result, by their index there
)

// Declaration is what a plot needs to know of a layer before it draws.
type Declaration struct {
	Name  string // for messages, such as "geom.NodePoint"
	Class scene.Class
	Per   Subject
	// Over puts an annotation over a plot's default layers, not under them.
	Over bool
	// Boxes says that the marks are shapes around texts. The channel shape then takes
	// [BoxShapes], and the plot keeps the marks from covering each other.
	Boxes bool
	// Takes lists the options that the layer uses, by their names in [Settings].
	// A channel's name covers its mapping, and every layer of nodes or edges
	// takes a filter.
	Takes    []string
	Settings Settings
	// Default is the look of whatever the settings leave open. An Alpha of 0 means 1.
	Default Look
	// Sizes and Widths are the ranges that mappings use unless a scale gives one.
	// If zero, they span from half to twice the default.
	Sizes, Widths [2]float64
	// Tint, from 0 to 1, pales the theme's palettes towards the paper for fills.
	Tint float64
	// Key draws a legend's key about the origin. If nil, the key is a line for
	// edges and a symbol for nodes.
	Key func(look Look) []scene.Mark
	// Guide, if it can be drawn, stands after the legends of the scales.
	Guide Guide
	// Prepare, if set, does the costly work that holds at any scale. A plot calls it
	// once for each panel, and has the layer that it returns draw that panel.
	Prepare func(ctx context.Context, c *Canvas) (Layer, error)
}

// Canvas is one panel, in pixels with y pointing down. A layer must not change it.
type Canvas struct {
	Env
	Attrs *graph.Lookup
	// Nodes and Edges are those of the panel, in the order of drawing.
	Nodes, Edges []int
	// Items is the layer's own nodes or edges among them: those that pass its filter.
	// Those that the graph hides come in a call of their own, of which only the bodies are kept.
	Items []int
	// Look is the look of one of Items.
	Look func(item int) Look
	// Pos is the centre of each node of the panel, by its number.
	Pos []scene.Point
	// Project turns a point of the layout into pixels. A unit is Scale pixels long.
	Project func(scene.Point) scene.Point
	Scale   float64
	// NodeBodies and EdgeBodies are by number too. Whatever the order in the
	// figure, layers of the class Nodes are run first, then node labels, then
	// edges and then the rest, so each sees the bodies of those before.
	NodeBodies, EdgeBodies []Body
	// GroupBodies are those of the layout's groups, whose layers are run before all others.
	GroupBodies []Body
	// Ports are those of the layers that have been run.
	Ports map[Port]scene.Rect
}

// Body is the room that a node or edge takes. Edges end on a node's body, and
// labels keep off both.
type Body struct {
	// Shape is a node's outline, or an edge's line from tip to tip; nil if not drawn.
	Shape scene.Shape
	Fill  scene.Color
	// Heads is the ends of an edge that have an arrowhead, as [Arrow] names them.
	Heads string
	// FromHead and ToHead are how much of its line the heads take, or would if it were longer.
	FromHead, ToHead float64
	// Hidden is set if it takes room but is not drawn, and Text if it is the room of the
	// node's own label. Labels may lie on either.
	Hidden, Text bool
	// Boxed is set for a shape around a text. No edge runs on under it, as one may under an opaque point.
	Boxed bool
}

// Port is a named cell of a node's table.
type Port struct {
	Node int
	Name string
}

// Drawing is what a layer makes of a panel.
type Drawing struct {
	Marks []scene.Mark
	// Over are marks that lie over those of all layers, as an edge does that ends within a table.
	Over []scene.Mark
	// Bodies is nil, or has the body of each of the canvas's Items in turn.
	Bodies []Body
	// Labels are placed once all layers are drawn, and lie on top of all marks.
	Labels   []Label
	Warnings []string
	// LeftOut are the texts of the labels that the layer itself found no room for. The plot counts them with the others.
	LeftOut []string
	// Ports are the boxes of the cells on which edges can end.
	Ports map[Port]scene.Rect
}

// Label is a text that the plot finds a free spot for. By default that is beside
// Text.At, or farther off with a leader line. Where not all labels fit, those of
// the lowest priority are left out.
type Label struct {
	Text          scene.Text
	Style         scene.Style
	Tooltip, Link string
	Item          int // the node or edge that it names, in a layer of those
	Role          Role
	Priority      float64
	TieBreak      float64 // decides between equal priorities
	Clearance     float64 // how far to keep from Text.At, such as a node's radius

	// Marks, if set, are drawn in place of Text: a block of Size about the origin, as of
	// several fonts or a table. They do not turn.
	Marks []scene.Mark
	Size  scene.Size

	Fixed   bool          // it stays as it is, and the others avoid it
	Along   []scene.Point // it sits on the first of these points that is free
	Outward scene.Point   // it runs from Text.At along this unit vector, upright
	// Poses are ways to set Text, of which it takes the best that is free; if none is, it falls back on
	// Along. A single pose is kept whatever marks lie there, and gives way only to other labels.
	Poses []scene.Text
	// Pointer, if set, draws the way from where the text went, in place of a leader line.
	Pointer func(text scene.Rect) []scene.Mark
}
