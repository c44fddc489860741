package pajek

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/netfig/netfig/graphio/internal/build"
	"github.com/netfig/netfig/graphio/internal/viz"
)

// unitRadius is that of a vertex that is not magnified, in pixels.
const unitRadius = 4

// readLooks turns the parameters of vertices and lines into looks.
func readLooks(b *build.Builder) {
	text := func(table *build.Attrs, row int, name string) string {
		return strings.ToLower(table.Get(row, name).String())
	}
	sized := b.Nodes.Has("x_fact") || b.Nodes.Has("y_fact") || b.Nodes.Has("s_size")
	viz.Nodes(b, func(v int) viz.Mark {
		m := viz.Mark{
			Color: color(text(&b.Nodes, v, "color")), Outline: color(text(&b.Nodes, v, "bc")),
			Shape: viz.PointShape(b, text(&b.Nodes, v, "shape")),
		}
		if sized {
			factor := func(name string) float64 { return cmp.Or(viz.Number(&b.Nodes, v, name), 1) }
			m.Size = unitRadius * factor("s_size") * math.Sqrt(factor("x_fact")*factor("y_fact"))
		}
		return m
	})
	if b.Edges.Has("color") || b.Edges.Has("w") || b.Edges.Has("p") {
		viz.Edges(b, func(e int) viz.Mark {
			return viz.Mark{Color: color(text(&b.Edges, e, "color")), Size: viz.Number(&b.Edges, e, "w"), Dash: viz.Dash(text(&b.Edges, e, "p"))}
		})
	}
}

// inks has the colours that Pajek names after those of dvips, as percentages of
// cyan, magenta, yellow and black.
const inks = ` greenyellow=15,0,69,0 yellow=0,0,100,0 goldenrod=0,10,84,0 dandelion=0,29,84,0 apricot=0,32,52,0
 peach=0,50,70,0 melon=0,46,50,0 yelloworange=0,42,100,0 orange=0,61,87,0 burntorange=0,51,100,0 bittersweet=0,75,100,24
 redorange=0,77,87,0 mahogany=0,85,87,35 maroon=0,87,68,32 brickred=0,89,94,28 orangered=0,100,50,0 rubinered=0,100,13,0
 wildstrawberry=0,96,39,0 salmon=0,53,38,0 carnationpink=0,63,0,0 violetred=0,81,0,0 rhodamine=0,82,0,0
 mulberry=34,90,0,2 redviolet=7,90,0,34 fuchsia=47,91,0,8 lavender=0,48,0,0 thistle=12,59,0,0 orchid=32,64,0,0
 darkorchid=40,80,20,0 purple=45,86,0,0 plum=50,100,0,0 violet=79,88,0,0 royalpurple=75,90,0,0 blueviolet=86,91,0,4
 periwinkle=57,55,0,0 cadetblue=62,57,23,0 cornflowerblue=65,13,0,0 midnightblue=98,13,0,43 navyblue=94,54,0,0
 royalblue=100,50,0,0 cerulean=94,11,0,0 processblue=96,0,0,0 skyblue=62,0,12,0 turquoise=85,0,20,0 tealblue=86,0,34,2
 aquamarine=82,0,30,0 bluegreen=85,0,33,0 emerald=100,0,50,0 junglegreen=99,0,52,0 seagreen=69,0,50,0 green=100,0,100,0
 forestgreen=91,0,88,12 pinegreen=92,0,59,25 limegreen=50,0,100,0 yellowgreen=44,0,74,0 springgreen=26,0,76,0
 olivegreen=64,0,95,40 rawsienna=0,72,100,45 sepia=0,83,100,70 brown=0,81,100,60 tan=14,42,56,0
`

// color respells one of Pajek's colours, in lower case, for CSS. Any other text stays as it is.
func color(name string) string {
	if name == "" {
		return ""
	}
	if digits, ok := strings.CutPrefix(name, "rgb"); ok && len(digits) == len("rrggbb") && digits[0] != '(' {
		return "#" + digits
	}
	var c, m, y, k float64 // in percent
	percent, err := strconv.ParseUint(strings.TrimPrefix(name, "gray"), 10, 8)
	_, ink, named := strings.Cut(inks, " "+name+"=")
	switch {
	case named && scans(ink, "%g,%g,%g,%g", &c, &m, &y, &k):
	case strings.HasPrefix(name, "gray") && err == nil:
		k = float64(percent)
	case scans(name, "cmyk(%g,%g,%g,%g)", &c, &m, &y, &k):
		return fmt.Sprintf("rgb(%g%%,%g%%,%g%%)", 100*(1-c-k), 100*(1-m-k), 100*(1-y-k))
	case scans(name, "rgb(%g,%g,%g)", &c, &m, &y) && max(c, m, y) <= 1:
		return fmt.Sprintf("rgb(%g%%,%g%%,%g%%)", 100*c, 100*m, 100*y)
	default:
		return name
	}
	return fmt.Sprintf("rgb(%g%%,%g%%,%g%%)", 100-c-k, 100-m-k, 100-y-k)
}

func scans(text, format string, numbers ...any) bool {
	_, err := fmt.Sscanf(text, format, numbers...)
	return err == nil
}
