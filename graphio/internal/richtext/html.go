package richtext

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/source"
	"github.com/netfig/netfig/internal/num"
)

const (
	// usualFontSize is what relative sizes refer to where no size is stated, in pixels.
	usualFontSize = 11
	largestLength = 1000
)

// element is an open element of HTML, with what holds inside it.
type element struct {
	tag, align string
	font       graph.Font
}

// The elements that HTML has, by what they do to a text.
const (
	blockTags  = "p div center h1 h2 h3 h4 h5 h6 ul ol li dl dt dd table tr pre blockquote hr"
	inlineTags = "b strong i em u ins s del strike code tt kbd samp small big sub sup font span a mark abbr cite" +
		" html body thead tbody td th wbr nobr"
	hiddenTags  = "script style head"
	pictureTags = "img svg video"
)

func among(tags, tag string) bool { return strings.Contains(" "+tags+" ", " "+tag+" ") }

// HTML reads a fragment of a web page as lines of styled text. A tag that HTML does
// not have stays text, as in List<String>. notDrawn is told what is left out.
func HTML(markup string, font graph.Font, notDrawn func(what string)) graph.Label {
	var lines Lines
	open := []element{{font: font}}
	hiddenUntil := ""
	for _, t := range Scan(markup) {
		top := open[len(open)-1]
		switch {
		case hiddenUntil != "":
			if t.End && t.Tag == hiddenUntil {
				hiddenUntil = ""
			}
		case t.Tag == "br":
			lines.Break(top.align)
		case among(hiddenTags, t.Tag) && !t.End && !t.Empty:
			hiddenUntil = t.Tag
			notDrawn("the HTML element <" + t.Tag + ">")
		case among(pictureTags, t.Tag):
			notDrawn("images")
		case !among(blockTags, t.Tag) && !among(inlineTags, t.Tag):
			lines.Words(source.Unescape(t.Raw), top.font)
		default:
			if among(blockTags, t.Tag) && lines.Started() {
				lines.Break(top.align)
			}
			if t.End {
				open = closed(open, t.Tag)
			} else if !t.Empty && t.Tag != "hr" {
				open = append(open, opened(&lines, top, t, notDrawn))
			}
		}
	}
	return lines.Label(open[len(open)-1].align)
}

// closed ends an element, and the few that may have been left open inside it.
func closed(open []element, tag string) []element {
	const mostLeftOpen = 8
	for i, e := range slices.Backward(open) {
		if e.tag == tag {
			return open[:i]
		}
		if len(open)-i > mostLeftOpen {
			break
		}
	}
	return open
}

// opened starts an element within another.
func opened(lines *Lines, e element, t Token, notDrawn func(what string)) element {
	e.tag = t.Tag
	switch t.Tag {
	case "b", "strong", "h1", "h2", "h3", "h4", "h5", "h6":
		e.font.Bold = true
	case "i", "em", "cite":
		e.font.Italic = true
	case "u", "ins":
		e.font.Underline = true
	case "s", "del", "strike":
		e.font.Strike = true
	case "code", "tt", "kbd", "samp", "pre":
		e.font.Family = "mono"
	case "small", "sub", "sup":
		Restyle(&e.font, "font-size", "smaller")
		if t.Tag != "small" {
			notDrawn("the shift of subscripts and superscripts")
		}
	case "big":
		Restyle(&e.font, "font-size", "larger")
	case "font":
		Restyle(&e.font, "color", t.Attr("color"))
		Restyle(&e.font, "font-family", t.Attr("face"))
	case "td", "th":
		lines.Space(e.font)
	case "li":
		e.align = "left"
		lines.Words("• ", e.font)
	case "a":
		notDrawn("links within a text")
	}
	align := t.Attr("align")
	for declaration := range strings.SplitSeq(t.Attr("style"), ";") {
		property, value, _ := strings.Cut(strings.ToLower(declaration), ":")
		property, value = strings.TrimSpace(property), strings.TrimSpace(value)
		Restyle(&e.font, property, value)
		if property == "text-align" {
			align = value
		}
	}
	if align == "left" || align == "right" {
		e.align = align
	}
	return e
}

// Restyle applies a declaration of CSS to a font. It reports whether it knows the
// property and can read the value.
func Restyle(font *graph.Font, property, value string) bool {
	switch property {
	case "color":
		hex := Color(value)
		font.Color = cmp.Or(hex, font.Color)
		return hex != ""
	case "font-family":
		if value != "" {
			font.Family = Family(value)
		}
	case "font-weight":
		const leastBold = 600
		weight, _ := strconv.Atoi(value)
		font.Bold = strings.HasPrefix(value, "bold") || weight >= leastBold
	case "font-style":
		font.Italic = value == "italic" || value == "oblique"
	case "text-decoration":
		font.Underline, font.Strike = strings.Contains(value, "underline"), strings.Contains(value, "line-through")
	case "font-size":
		size, ok := Length(value, cmp.Or(font.Size, usualFontSize))
		if ok {
			font.Size = max(size, 1)
		}
		return ok
	default:
		return false
	}
	return true
}

// Length reads a length of CSS as pixels. A relative one refers to the length em.
func Length(text string, em float64) (pixels float64, ok bool) {
	const step = 1.2 // between the named sizes of a font
	switch text {
	case "smaller", "small":
		return em / step, true
	case "medium":
		return em, true
	case "larger", "large":
		return min(em*step, largestLength), true
	}
	digits := strings.TrimRight(text, "abcdefghijklmnopqrstuvwxyz%")
	x, err := strconv.ParseFloat(digits, 64)
	if err != nil || !num.Finite(x) {
		return 0, false
	}
	switch text[len(digits):] {
	case "", "px":
	case "pt":
		x = x * 4 / 3
	case "em", "rem":
		x *= em
	case "%":
		x = x * em / 100
	default:
		return 0, false
	}
	return num.Clamp(x, 0, largestLength), true
}
