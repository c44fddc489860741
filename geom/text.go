package geom

import (
	"cmp"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/typeset"
	"github.com/netfig/netfig/scene"
)

// wrapEms is the default width of a text, in multiples of its font size.
const wrapEms = 15

// What has more bytes than longestIdentifier and is wider than widestEms is no name but
// data, such as a key, and is split rather than stretch the figure.
const longestIdentifier, widestEms = 150, 75

// named returns the settings with the attribute that names nodes by default. The
// attribute "name" gives way to the labels of the graph's look, so nodeName reads it then.
func (e Env) named(s Settings) Settings {
	styled, _ := e.Graph.HasLooks()
	switch attrs := e.Graph.NodeAttrs(); {
	case s.LabelBy != "":
	case attrs.Column("label") != nil:
		s.LabelBy = "label"
	case attrs.Column("name") != nil && (!styled || s.LabelFormat != ""):
		s.LabelBy = "name"
	}
	return s
}

// nodeName is a node's label. Without an attribute of the user's choice, a node
// that has none goes by its id.
func (c *Canvas) nodeName(s Settings, v int, look Look) string {
	if s.LabelBy != "" || look.Label != "" || look.Own.Label != nil {
		return look.Label
	}
	if attrs := c.Graph.NodeAttrs(); attrs.Column("name") != nil && attrs.Column("label") == nil {
		return cmp.Or(attrs.Column("name").Spelling(attrs.Column("name").At(v)), c.Graph.ID(v))
	}
	return c.Graph.ID(v)
}

// text sets a label in the layer's font. Unless the layer has a wrap of its own, it keeps
// the lines of a text that its author has broken, and breaks another only between words.
func (e Env) text(s Settings, content string, size float64, at scene.Point) scene.Text {
	t := scene.Text{Content: content, At: at, Font: typeset.Face(graph.Font{Family: s.Font, Bold: s.Bold, Italic: s.Italic}, &e.Style), Size: size}
	switch {
	case s.Wrap != nil:
		return t.Wrapped(*s.Wrap)
	case strings.Contains(content, "\n"):
		return t
	}
	// Beside a long identifier, short words on lines of their own would save little width.
	const worthwhile = 0.75
	limit := num.Mul(size, wrapEms)
	wrapped := t.WrappedAtSpaces(limit)
	if wrapped.Content != t.Content && wrapped.Extent().W <= max(limit, num.Mul(t.Extent().W, worthwhile)) {
		t = wrapped
	}
	if len(content) > longestIdentifier {
		return t.Wrapped(num.Mul(size, widestEms))
	}
	return t
}

// fontSizes is the range of a mapped font size.
func (e Env) fontSizes() [2]float64 {
	return [2]float64{num.Mul(e.Style.FontSize, 0.8), num.Mul(e.Style.FontSize, 2)}
}

func blank(label string) bool { return strings.TrimSpace(label) == "" }
