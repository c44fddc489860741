// Package annotate is the layers that explain a figure rather than draw its
// nodes and edges: the rings, sectors, planes and axes of a layout, and notes and
// highlights.
//
//	plot.Graph(g).Layout("focus", layout.Params{"v": "ada"}).
//		Add(annotate.DrawCircle(annotate.MaxCircle(3)), annotate.Note("grace", "Joined in May"))
//
// Annotations read the layout's result, so nothing is told twice. A plot with the
// default layers draws its layout's guides by itself; add one to change its
// options. Their text lies over all marks, with a halo. Titles are steps of the plot.
package annotate

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/scene"
)

// annotation is a layer made of its settings and a function that draws.
type annotation struct {
	name  string
	takes []string
	set   Settings
	over  bool // it marks nodes or edges, and so lies over them
	draw  func(ctx context.Context, s sheet) (geom.Drawing, error)
}

// sheet is what an annotation draws from.
type sheet struct {
	*geom.Canvas
	Settings
	chosen *scene.Color // the option Color, read
}

func newAnnotation(name, takes string, opts []Option, draw func(context.Context, sheet) (geom.Drawing, error)) annotation {
	a := annotation{name: "annotate." + name, takes: strings.Fields(takes), draw: draw}
	for _, set := range opts {
		if set != nil {
			set(&a.set)
		}
	}
	return a
}

func (a annotation) onTop() annotation {
	a.over = true
	return a
}

func (a annotation) Declare(geom.Env) (geom.Declaration, error) {
	d := geom.Declaration{Name: a.name, Class: scene.Annotations, Over: a.over, Takes: a.takes}
	for _, key := range param.Given(a.set) {
		if !slices.Contains(a.takes, key) {
			return d, fault.Aboutf(key, "it does not use %s (it takes %s)", key, strings.Join(a.takes, ", "))
		}
	}
	_, err := param.Resolve(a.set)
	return d, err
}

func (a annotation) Draw(ctx context.Context, c *geom.Canvas) (geom.Drawing, error) {
	s := sheet{Canvas: c, Settings: a.set}
	if a.set.Color != "" {
		color, err := scene.ParseColor(a.set.Color)
		if err != nil {
			return geom.Drawing{}, fault.In("color", err)
		}
		s.chosen = &color
	}
	return a.draw(ctx, s)
}

// find returns the node whose id a key gives.
func (s sheet) find(key, id string) (int, error) {
	v, err := s.Graph.Find(id)
	if err != nil {
		return 0, &fault.Key{Name: key, Err: err}
	}
	return v, nil
}

// color is the option Color, or else a colour of the theme.
func (s sheet) color(otherwise scene.Color) scene.Color {
	if s.chosen != nil {
		return *s.chosen
	}
	return otherwise
}

// label sets a text in the option Color, or else in a colour of the theme made readable.
func (s sheet) label(content string, at scene.Point, font *scene.Font, otherwise scene.Color) geom.Label {
	text := scene.Text{Content: content, At: at, Font: font, Size: s.Style.FontSize}
	if s.TextSize > 0 {
		text.Size = s.TextSize
	}
	return geom.Label{Text: text, Style: s.Halo(s.color(otherwise.Readable(s.Style.Paper)), text.Size), Priority: first}
}

// first is the priority of an annotation's text, which no node's label displaces.
const first = 1e300

// lacking is the error for a guide that the layout has nothing for.
func (s sheet) lacking(what, layouts string) error {
	return fmt.Errorf("the layout %s has no %s; %s", s.Layout.Name, what, layouts)
}

// beyond is the centre of a text that lies just past a point, in a direction.
func beyond(p, direction scene.Point, text scene.Text) scene.Point {
	return curve.Beyond(p, direction, text.Extent(), 3)
}
