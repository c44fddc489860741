package dot

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/build"
	"github.com/netfig/netfig/graphio/internal/richtext"
	"github.com/netfig/netfig/graphio/internal/source"
	"github.com/netfig/netfig/internal/colors"
	"github.com/netfig/netfig/internal/num"
)

const (
	defaultFill = "#d3d3d3" // of what is filled and names no colour
	boldWidth   = 2.0
	mostStripes = 64
)

// color reads one colour in a scheme, which is X11 if empty. It is "" if the text is, or names none.
func (t *translator) color(text, scheme string) string {
	text = strings.ToLower(strings.TrimSpace(text))
	if text == "" {
		return ""
	}
	key := [2]string{text, scheme}
	hex, known := t.colors[key]
	if !known {
		hex = parseColor(text, strings.ToLower(scheme))
		t.colors[key] = hex
	}
	if hex == "" {
		t.b.NotDrawn("the colour " + source.Quote(text))
	}
	return hex
}

func parseColor(text, scheme string) string {
	if rest, ok := strings.CutPrefix(text, "/"); ok {
		named, name, both := strings.Cut(rest, "/")
		if !both {
			return namedColor(rest)
		}
		text, scheme = name, cmp.Or(named, scheme)
	}
	if strings.HasPrefix(text, "#") {
		return richtext.Color(strings.ReplaceAll(text, " ", ""))
	}
	if scheme == "svg" {
		return cmp.Or(richtext.Color(text), namedColor(text))
	}
	return cmp.Or(brewerColor(text, scheme), hsvColor(text), namedColor(text))
}

// namedColor knows X11's names as Graphviz has them, and then those of CSS.
func namedColor(name string) string {
	switch name {
	case "invis", "invisible":
		return build.Transparent
	case "gray", "grey":
		return "#c0c0c0"
	}
	if hex, ok := colors.X11(name); ok {
		return hex
	}
	return richtext.Color(strings.TrimPrefix(name, "web"))
}

// brewerColor reads a number from 1 in a scheme such as "blues9", which ends in its size.
func brewerColor(text, scheme string) string {
	i, err := strconv.Atoi(text)
	if err != nil || i < 1 {
		return ""
	}
	for cut := max(len(scheme)-2, 0); cut < len(scheme); cut++ { // "set312" and "set13" both have a digit in their name
		size, err := strconv.Atoi(scheme[cut:])
		palette, ok := colors.Brewer(scheme[:cut], size)
		if err == nil && ok && size == len(palette.Colors) && i <= size {
			return palette.Colors[i-1]
		}
	}
	return ""
}

// hsvColor reads "H,S,V" or "H S V", each in [0, 1], and perhaps an opacity.
func hsvColor(text string) string {
	words := strings.Fields(strings.ReplaceAll(text, ",", " "))
	if len(words) != 3 && len(words) != 4 {
		return ""
	}
	hsva := [4]float64{3: 1}
	for i, word := range words {
		x, err := strconv.ParseFloat(word, 64)
		if err != nil || !num.Finite(x) {
			return ""
		}
		hsva[i] = num.Clamp(x, 0, 1)
	}
	hue, s, v := num.Mul(math.Mod(hsva[0], 1), 6), hsva[1], hsva[2]
	sector := math.Floor(hue)
	dimmed := func(share float64) float64 { return num.Mul(v, 1-num.Mul(s, share)) }
	low, falling, rising := dimmed(1), dimmed(hue-sector), dimmed(1-(hue-sector))
	rgb := [6][3]float64{{v, rising, low}, {falling, v, low}, {low, v, rising}, {low, falling, v}, {rising, low, v}, {v, low, falling}}[int(sector)%6]
	level := func(x float64) int { return int(x * 255) } // Graphviz rounds down
	hex := fmt.Sprintf("#%02x%02x%02x", level(rgb[0]), level(rgb[1]), level(rgb[2]))
	if hsva[3] < 1 {
		hex += fmt.Sprintf("%02x", level(hsva[3]))
	}
	return hex
}

// colorList reads colours separated by ":", each perhaps with a share after ";".
func (t *translator) colorList(text, scheme string) (first string, rest []string) {
	for item := range strings.SplitSeq(text, ":") {
		name, _, shared := strings.Cut(item, ";")
		if shared {
			t.b.NotDrawn("the shares in a list of colours")
		}
		switch hex := t.color(name, scheme); {
		case hex == "":
		case first == "":
			first = hex
		case len(rest) == mostStripes:
			t.b.NotDrawn(fmt.Sprintf("more than %d stripes", mostStripes))
			return first, rest
		default:
			rest = append(rest, hex)
		}
	}
	return first, rest
}

// flatColor reads a colour that may be a gradient, of which it keeps the start.
func (t *translator) flatColor(text, scheme string) string {
	first, rest := t.colorList(text, scheme)
	if len(rest) > 0 {
		t.b.NotDrawn("gradients")
	}
	return first
}

// style is what the attribute style says.
type style struct {
	filled, striped, rounded, hidden bool
	dash                             string
	width                            *float64
}

func (t *translator) style(text string) style {
	var s style
	for word := range strings.FieldsSeq(strings.ReplaceAll(strings.ToLower(text), ",", " ")) {
		switch name, argument, _ := strings.Cut(word, "("); name {
		case "filled", "radial":
			s.filled = true
		case "striped", "wedged":
			s.filled, s.striped = true, true
		case "rounded":
			s.rounded = true
		case "invis", "invisible":
			s.hidden = true
		case "solid":
			s.dash = ""
		case "dashed", "dotted":
			s.dash = name
		case "bold":
			s.width = new(boldWidth)
		case "setlinewidth":
			s.width = attrs(func(string) string { return argument }).optional("")
		case "unfilled", "none":
		default:
			t.b.NotDrawn("the style " + source.Quote(name))
		}
	}
	return s
}

// line is the width and dashes of an outline or edge.
func (t *translator) line(a attrs, s style) graph.Paint {
	return graph.Paint{Width: cmp.Or(a.optional("penwidth"), s.width), Dash: cmp.Or(t.ownName(a, "dash"), s.dash)}
}

// paint is that of a node or cluster. If it is filled, the first of the attributes fills that is set gives the colour.
func (t *translator) paint(a attrs, s style, fills ...string) graph.Paint {
	paint, scheme := t.line(a, s), a("colorscheme")
	paint.Color, _ = t.colorList(a.first("pencolor", "color"), scheme)
	switch fill := a.first(fills...); {
	case s.striped || s.filled && strings.Contains(fill, ";"):
		paint.Fill, paint.Stripes = t.colorList(fill, scheme)
	case s.filled:
		paint.Fill = t.flatColor(fill, scheme)
	}
	if s.filled && paint.Fill == "" {
		paint.Fill = defaultFill
	}
	if outlines, ok := a.number("peripheries"); ok && outlines == 0 {
		paint.Width = new(0.0)
	}
	return paint
}
