package svg

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/netfig/netfig/internal/figure"
)

// Hovering is CSS alone. A mark that fades has the class nf-h, and nf-aN for each
// node N that brings it out; the marks of N itself also have nf-n and nf-nN. Each
// rule asks what its own figure holds, and says the same in every figure, so
// figures on one page cannot disturb each other.

// fadedOpacity is that of the marks that have nothing to do with the node pointed at.
const fadedOpacity = ".12"

// hovers numbers the nodes of a figure's plots, one plot after another.
type hovers struct {
	first map[*figure.Hover]int
	nodes int
	stops map[stop]bool
}

// stop is where the keyboard's focus rests: on the first mark of a node, in the still or in a frame.
type stop struct{ node, frame int }

func (h *hovers) isNewStop(node int, cue *figure.Cue) bool {
	s := stop{node, -1}
	if cue != nil {
		s.frame = cue.Frame
	}
	isNew := !h.stops[s]
	h.stops[s] = true
	return isNew
}

func (h *hovers) firstOf(plot *figure.Hover) int {
	first, known := h.first[plot]
	if !known {
		if h.first == nil {
			h.first, h.stops = map[*figure.Hover]int{}, map[stop]bool{}
		}
		first, h.first[plot] = h.nodes, h.nodes
		h.nodes += len(plot.Names)
	}
	return first
}

// hoverAttributes is what the element around mark i of a group needs, if anything.
func (w *writer) hoverAttributes(g *figure.Group, i int) string {
	owner := int(g.Marks[i].Owner) - 1
	if g.Hover == nil || owner < 0 || owner >= len(g.Hover.Foci) {
		return ""
	}
	first := w.hovers.firstOf(g.Hover)
	number := strconv.Itoa(first + owner)
	if g.OnDemand {
		return ` class="nf-h nf-a` + number + `" visibility="hidden" pointer-events="none"`
	}
	attrs := []byte(` class="nf-h`)
	for _, v := range g.Hover.Foci[owner] {
		attrs = strconv.AppendInt(append(attrs, " nf-a"...), int64(first)+int64(v), 10)
	}
	if owner >= len(g.Hover.Names) { // an edge
		return string(attrs) + `"`
	}
	attrs = append(attrs, " nf-n nf-n"+number+`" pointer-events="visible"`...) // an open shape is a target too
	if w.hovers.isNewStop(first+owner, g.Cue) {
		attrs = append(appendEscaped(append(attrs, ` tabindex="0" role="img" aria-label="`...), w.clean(g.Hover.Names[owner])), '"')
	}
	return string(attrs)
}

// style is the rules for hovering, or nothing if the figure has none.
func (h *hovers) style() string {
	if h.nodes == 0 {
		return ""
	}
	const pointedAt = ":is(:hover,:focus)"
	var rules strings.Builder
	rules.WriteString("<style>\n.netfig:has(.nf-n" + pointedAt + ") .nf-h{opacity:" + fadedOpacity + "}\n")
	for v := range h.nodes {
		fmt.Fprintf(&rules, ".netfig:has(.nf-n%d%s) .nf-h.nf-a%[1]d{opacity:1;visibility:visible}\n", v, pointedAt)
	}
	return rules.String() + "</style>\n"
}

// role is that of the root. What lies in an image cannot take the keyboard's focus.
func role(f *figure.Figure) string {
	for _, g := range f.Groups {
		if g.Hover != nil {
			return "group"
		}
	}
	return "img"
}

// wrapped writes mark i of a group inside whatever hovering and moving need.
func (w *writer) wrapped(g *figure.Group, i int, attrs string) {
	m := &g.Marks[i]
	around := w.hoverAttributes(g, i)
	shift, reshape := w.moveOf(g, i)
	if around == "" && shift == "" {
		w.mark(m, attrs, reshape)
	} else {
		w.raw("<g" + around + ">" + shift)
		w.elements++
		w.mark(m, attrs, reshape)
		w.raw("</g>")
	}
	w.raw("\n")
}
