package pdf

import (
	"fmt"
	"math"
	"strings"

	"github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// link is an area that leads to an address. In PDF it can only be an upright rectangle.
type link struct {
	area scene.Rect
	url  string
}

// link notes a mark's link, if it has one. A line that slants is covered by a chain
// of small rectangles, since its bounds would take the clicks of all that lies beside it.
func (w *writer) link(m *scene.Mark, path scene.Path) {
	const (
		reach      = 2  // pixels beside a line that still count
		thickest   = 12 // of a rectangle of the chain, in pixels
		mostPerLeg = 32
	)
	if m.Link == "" {
		return
	}
	if path == nil || figure.Filled(m) || path[len(path)-1].Op == scene.Close {
		w.links = append(w.links, link{m.Shape.Bounds().Grow(num.Half(m.Style.Width)), m.Link})
		return
	}
	for start, end := 0, 1; start < len(path); start, end = end, end+1 {
		for end < len(path) && path[end].Op != scene.Move {
			end++
		}
		points := path[start:end].Flatten(reach)
		for i := 1; i < len(points); i++ {
			from, to := points[i-1], points[i]
			pieces := num.Clamp(math.Ceil(min(math.Abs(to.X-from.X), math.Abs(to.Y-from.Y))/thickest), 1, mostPerLeg)
			for k := 0.0; k < pieces; k++ {
				area := scene.Bounds(from.Lerp(to, k/pieces), from.Lerp(to, (k+1)/pieces))
				w.links = append(w.links, link{area.Grow(reach + num.Half(m.Style.Width)), m.Link})
			}
		}
	}
}

// annotations writes the links, and returns the list of them.
func (w *writer) annotations() string {
	var list strings.Builder
	for _, l := range w.links {
		lo, hi := l.area.Min.Scale(w.scale), l.area.Max.Scale(w.scale)
		annotation := w.add("<</Type/Annot/Subtype/Link/Border[0 0 0]/Rect[%s]/A<</S/URI/URI(%s)>>>>",
			numbers(fine, lo.X, w.page.H-hi.Y, hi.X, w.page.H-lo.Y), escapeURL(l.url))
		fmt.Fprintln(&list, annotation)
	}
	return list.String()
}

// escapeURL makes an address ASCII, as PDF wants it, and safe within a literal string.
func escapeURL(url string) string {
	var b strings.Builder
	for _, c := range []byte(strings.Trim(url, " ")) {
		switch {
		case c <= ' ' || c > '~':
			fmt.Fprintf(&b, "%%%02X", c)
		case c == '(' || c == ')' || c == '\\':
			b.Write([]byte{'\\', c})
		default:
			b.WriteByte(c)
		}
	}
	return b.String()
}
