package svg

import (
	"strings"

	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// An animation is SMIL, which plays in an img element and needs no ids. It is
// hidden, and its still shown, unless the viewer reads the rule below and its
// user has not asked for less motion.
const motionStyle = "<style>\n" +
	"@media (prefers-reduced-motion:no-preference){.netfig .nf-still{display:none}.netfig .nf-motion{display:inline}}\n" +
	"</style>\n"

// A frame passes into the next in three stages, so that no edge is ever seen off its
// nodes: what goes fades out, what stays glides, and what comes fades in. These are
// their shares of a frame's time.
const (
	fading  = 0.09
	gliding = 0.22
)

// timePrecision keeps the moments of thousands of frames apart.
const timePrecision precision = 1_000_000

// stills writes the groups of the figure at rest, and the labels that it shows on demand.
func (w *writer) stills(groups []figure.Group) {
	for _, g := range groups {
		if g.Cue == nil {
			w.group(g)
		} else if g.Cue.Frame == g.Cue.Still() {
			g.Cue = nil
			w.openGroup(`class="nf-still"`)
			w.group(g)
			w.canvas.Gend()
		}
	}
}

// motion writes the groups that have cues, if any do.
func (w *writer) motion(groups []figure.Group) {
	opened := false
	for _, g := range groups {
		if g.Cue == nil {
			continue
		}
		if !opened {
			w.openGroup(`class="nf-motion" display="none"`)
			opened = true
		}
		w.cued(g)
	}
	if opened {
		w.canvas.Gend()
		w.raw(motionStyle)
	}
}

// cued writes a group that is shown only in its frame.
func (w *writer) cued(g figure.Group) {
	c := g.Cue
	start, end := float64(c.Frame), float64(c.Frame+1)
	appear, vanish, last := start, end, "1"
	if c.FadesIn {
		appear -= fading
	}
	if c.FadesOut {
		vanish, last = end-fading-gliding, "0"
	}
	if c.Frame == c.Still() {
		w.raw("<g>\n")
	} else {
		w.raw(`<g display="none">` + "\n")
	}
	w.raw(w.animate(`animate attributeName="display" calcMode="discrete"`, c, []float64{0, appear, vanish}, "none", "inline", "none") + "\n")
	if c.FadesIn || c.FadesOut {
		times := []float64{0, appear, start, vanish - fading, vanish, float64(c.Frames)}
		w.raw(w.animate(`animate attributeName="opacity"`, c, times, "0", "0", "1", "1", last, last) + "\n")
	}
	w.group(g)
	w.canvas.Gend()
	w.elements++
}

// moveOf returns the element that moves mark i of a group, if it moves: one for
// a group around the mark, or one for within its path.
func (w *writer) moveOf(g *figure.Group, i int) (shift, reshape string) {
	if g.Cue == nil || g.Cue.Moves == nil {
		return "", ""
	}
	c, move := g.Cue, g.Cue.Moves[i]
	arrive := float64(c.Frame+1) - fading
	times := []float64{0, arrive - gliding, arrive, float64(c.Frames)}
	if path := curve.Stroke(g.Marks[i].Shape); move.Turn != (scene.Point{}) && len(path) > 0 {
		from, to := w.pathData(path), w.pathData(move.Apply(path))
		if from == to {
			return "", ""
		}
		return "", w.animate(`animate attributeName="d"`, c, times, from, from, to, to)
	}
	to := w.capture(func() { w.pair(move.Shift) })
	if to == "0 0" {
		return "", ""
	}
	return w.animate(`animateTransform attributeName="transform" type="translate"`, c, times, "0 0", "0 0", to, to), ""
}

// animate is an element that takes values at times, which count frames.
func (w *writer) animate(start string, c *figure.Cue, times []float64, values ...string) string {
	w.elements++
	return w.capture(func() {
		w.raw("<" + start + ` values="` + strings.Join(values, ";") + `" keyTimes="`)
		for i, t := range times {
			if i > 0 {
				w.raw(";")
			}
			w.number(t/float64(c.Frames), timePrecision)
		}
		w.raw(`" dur="`)
		w.number(num.Mul(c.Seconds, float64(c.Frames)), finest)
		w.raw(`s" repeatCount="indefinite"/>`)
	})
}

func (w *writer) pathData(path scene.Path) string {
	return w.capture(func() { (&pen{output: w.output, precision: coarse}).path(path) })
}

// capture returns what write would have added to the document.
func (w *writer) capture(write func()) string {
	start := len(w.buf)
	write()
	text := string(w.buf[start:])
	w.buf = w.buf[:start]
	return text
}
