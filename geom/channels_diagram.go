package geom

import (
	"strings"

	"github.com/netfig/netfig/scale"
)

// LabelColor sets the colour of the text of a box, an edge or a group.
func LabelColor(color string) Option {
	return func(s *Settings) { s.LabelColor, s.LabelColorBy, s.LabelColorScale = color, "", nil }
}

// LabelColorBy maps an attribute to the colour of the text of a box, an edge or a group.
func LabelColorBy(attr string, by ...scale.Scale) Option {
	chosen := last(by)
	return func(s *Settings) { s.LabelColor, s.LabelColorBy, s.LabelColorScale = "", attr, chosen }
}

// LabelSize sets the font size of an edge's texts, in pixels.
func LabelSize(px float64) Option {
	return func(s *Settings) { s.LabelSize, s.LabelSizeBy, s.LabelSizeScale = &px, "", nil }
}

// LabelSizeBy maps an attribute to the area of an edge's texts.
func LabelSizeBy(attr string, by ...scale.Scale) Option {
	chosen := last(by)
	return func(s *Settings) { s.LabelSize, s.LabelSizeBy, s.LabelSizeScale = nil, attr, chosen }
}

// FromLabelBy names the attribute with the text at an edge's first end, such as a multiplicity.
func FromLabelBy(attr string) Option { return func(s *Settings) { s.FromLabelBy = attr } }

// ToLabelBy names the attribute with the text at an edge's second end.
func ToLabelBy(attr string) Option { return func(s *Settings) { s.ToLabelBy = attr } }

// OutsideBy names the attribute with a second text, which stands beside the node.
func OutsideBy(attr string) Option { return func(s *Settings) { s.OutsideBy = attr } }

// RowsBy makes each node a table, as of a schema or a class: its label is the heading,
// and each attribute a section below that. In an attribute's text, a semicolon or a
// line break ends a row, and a bar or a tab ends a cell:
//
//	id | uuid; name | text
//
// A row is a port, by the text of its first cell. A node without rows stays a plain box.
func RowsBy(attrs ...string) Option {
	joined := strings.Join(attrs, ",")
	return func(s *Settings) { s.RowsBy = joined }
}

// ArrowBy maps an attribute to the ends that get an arrowhead; see [Arrow].
func ArrowBy(attr string, by ...scale.Scale) Option {
	chosen := last(by)
	return func(s *Settings) { s.Arrow, s.ArrowBy, s.ArrowScale = "", attr, chosen }
}

// Head sets the kind of arrowheads to one of [Heads], or to up to four joined by "+" from
// the node outward, such as "crow+open_dot". It asks for one at the second end if [Arrow] is not given.
func Head(kind string) Option {
	return func(s *Settings) { s.Head, s.HeadBy, s.HeadScale = kind, "", nil }
}

// HeadBy maps an attribute to the kind of arrowhead.
func HeadBy(attr string, by ...scale.Scale) Option {
	chosen := last(by)
	return func(s *Settings) { s.Head, s.HeadBy, s.HeadScale = "", attr, chosen }
}

// HeadFrom sets the kind of the arrowhead at an edge's first end, and asks for it if [Arrow] is not given.
func HeadFrom(kind string) Option { return func(s *Settings) { s.HeadFrom, s.HeadFromBy = kind, "" } }

// HeadFromBy maps an attribute to the arrowhead at an edge's first end, on the scale of [HeadBy].
func HeadFromBy(attr string) Option { return func(s *Settings) { s.HeadFrom, s.HeadFromBy = "", attr } }

// Italic sets a text in italics.
func Italic() Option { return func(s *Settings) { s.Italic = true } }

// Font sets a text in "sans", which is the theme's font, "serif" or "mono".
func Font(kind string) Option { return func(s *Settings) { s.Font = kind } }
