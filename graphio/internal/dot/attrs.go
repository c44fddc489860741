package dot

import (
	"math"
	"strconv"
	"strings"

	"github.com/netfig/netfig/graphio/internal/build"
	"github.com/netfig/netfig/internal/num"
)

// A point, Graphviz's unit of fonts and lines, is one of our pixels.
const pixelsPerInch = 72

// largest bounds every number of a look, so that no file can ask for an endless figure.
const largest = 10_000

// attrs gives the attributes of one node, edge, subgraph or tag by name, or "".
type attrs func(name string) string

// bytesPerCell is how much text counts as one value towards the builder's limit.
// A long default is read again for each node, edge or subgraph that takes it.
const bytesPerCell = 64

func (p *parser) rowAttrs(table *build.Attrs, row int) attrs {
	return func(name string) string { return p.spent(table.Get(row, name).String()) }
}

func (p *parser) graphAttrs(g *subgraph) attrs {
	return func(name string) string {
		for _, a := range g.styling {
			if a.name == name {
				return p.spent(a.value)
			}
		}
		return ""
	}
}

// spent returns a text that it has accounted for.
func (p *parser) spent(text string) string {
	p.b.Spend(len(text) / bytesPerCell)
	return text
}

// first returns the first of some attributes that is set.
func (a attrs) first(names ...string) string {
	for _, name := range names {
		if value := a(name); value != "" {
			return value
		}
	}
	return ""
}

// word returns an attribute that is a keyword.
func (a attrs) word(name string) string { return strings.ToLower(strings.TrimSpace(a(name))) }

// signed reads the number that an attribute starts with, as in "1.5 equally" or "12pt".
func (a attrs) signed(name string) (x float64, ok bool) {
	text := strings.TrimSpace(a(name))
	if text == "" {
		return 0, false
	}
	x, err := strconv.ParseFloat(text, 64)
	if err != nil {
		x, err = strconv.ParseFloat(text[:len(text)-len(strings.TrimLeft(text, "+-.0123456789"))], 64)
	}
	if err != nil || !num.Finite(x) {
		return 0, false
	}
	return num.Clamp(x, -largest, largest), true
}

// number is signed for an attribute that cannot be negative.
func (a attrs) number(name string) (x float64, ok bool) {
	x, ok = a.signed(name)
	return max(x, 0), ok
}

// numberOr is number, with a value for an attribute that is not set.
func (a attrs) numberOr(name string, unset float64) float64 {
	if x, ok := a.number(name); ok {
		return x
	}
	return unset
}

// optional is number, or nil for an attribute that is not set.
func (a attrs) optional(name string) *float64 {
	if x, ok := a.number(name); ok {
		return new(x)
	}
	return nil
}

// inches reads a length as pixels, to a hundredth. It is 0 if it is not set.
func (a attrs) inches(name string) float64 {
	return min(math.Round(a.numberOr(name, 0)*(100*pixelsPerInch))/100, largest)
}

// flag reads a boolean: true, yes, or a number other than 0.
func (a attrs) flag(name string) bool {
	x, _ := a.signed(name)
	return x != 0 || a.word(name) == "true" || a.word(name) == "yes"
}

// isLabel reports whether an attribute is text that may be HTML.
func isLabel(name string) bool {
	return name == "label" || name == "xlabel" || name == "headlabel" || name == "taillabel" || name == ownCaption
}

// isStyling reports whether an attribute has a say in a look.
func isStyling(name string) bool {
	switch name {
	case "URL", "arrowhead", "arrowsize", "arrowtail", "bgcolor", "color", "colorscheme", "compound", "concentrate",
		"constraint", "decorate", "dir", "distortion", "edgeURL", "edgehref", "edgetooltip", "fillcolor", "fixedsize",
		"fontcolor", "fontname", "fontsize", "group", "headURL", "headhref", "headport", "height", "href", "image",
		"labelURL", "labelfontcolor", "labelfontname", "labelfontsize", "labelhref", "labeljust", "labelloc", "labeltooltip",
		"landscape", "layers", "layout", "lhead", "ltail", "margin", "minlen", "newrank", "nodesep", "ordering", "orientation",
		"pencolor", "penwidth", "peripheries", "rank", "rankdir", "ranksep", "regular", "rotate", "samehead", "sametail",
		"shape", "shapefile", "sides", "skew", "splines", "style", "tailURL", "tailhref", "tailport", "tooltip", "weight", "width":
		return true
	}
	return isLabel(name) || strings.HasPrefix(name, ownLook)
}
