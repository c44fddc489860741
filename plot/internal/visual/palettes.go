package visual

import (
	"slices"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/colors"
	"github.com/netfig/netfig/scale"
	"github.com/netfig/netfig/scene"
)

// Palette is one of a theme's lists of colours that unrelated scales should not share.
type Palette uint8

// The palettes.
const (
	NoPalette Palette = iota
	Categories
	Sequential
)

// namedPalette returns a palette's colours, and whether they are a ramp. Those named
// in lower case are safe for colour-blind readers. They are sampled from the work of
// Smith and van der Walt (viridis, magma), Nuñez et al. (cividis), Brewer, Okabe and
// Ito, and Tol. The others are Brewer's, as designed for so many classes, if not 0.
func namedPalette(name string, classes int) (texts []string, ramp bool) {
	own, ok := map[string]string{
		"viridis":      "#440154 #472d7b #3b528b #2c728e #21918c #28ae80 #5ec962 #addc30 #fde725",
		"magma":        "#000004 #1d1147 #51127c #832681 #b73779 #e75263 #fc8961 #fec488 #fcfdbf",
		"cividis":      "#00224e #434e6c #7d7c78 #bcae6c #fee838",
		"blues":        "#c6dbef #9ecae1 #6baed6 #3182bd #08519c #08306b",
		"oranges":      "#fdd0a2 #fdae6b #fd8d3c #e6550d #a63603 #7f2704",
		"greys":        "#d9d9d9 #969696 #525252 #000000",
		"blue_red":     "#2166ac #67a9cf #f7f7f7 #ef8a62 #b2182b",
		"purple_green": "#762a83 #af8dc3 #f7f7f7 #7fbf7b #1b7837",
		"okabe_ito":    "#e69f00 #56b4e9 #009e73 #f0e442 #0072b2 #d55e00 #cc79a7 #000000",
		"tol":          "#cc6677 #332288 #ddcc77 #117733 #88ccee #882255 #44aa99 #999933 #aa4499",
	}[name]
	if ok {
		return strings.Fields(own), name != "okabe_ito" && name != "tol"
	}
	const mostClasses = 12
	p, _ := colors.Brewer(name, mostClasses)
	if p.Kind == "qualitative" {
		return p.Colors, false
	}
	if classes > 0 {
		p, _ = colors.Brewer(name, classes)
	}
	return p.Colors, true
}

// classes is the number of categories of a discrete scale, and 0 for any other.
func (t *trainer) classes() int {
	if t.Kind != scale.Discrete {
		return 0
	}
	return len(t.levels())
}

// notePalette records what the scale takes of the theme's palettes.
func (t *trainer) notePalette() {
	if t.out.Type != Color || t.Palette != "" || t.Colors != nil {
		return
	}
	switch t.Kind {
	case scale.Discrete:
		t.m.FromTheme, t.m.Takes = Categories, t.classes()
	case scale.Continuous, scale.Log, scale.Sqrt, scale.Binned:
		t.m.FromTheme, t.m.Takes = Sequential, 1
	}
}

// literal reports whether the column holds the channel's own values, such as
// colours or the names of dashes, and the scale asks for no others and no legend.
func (t *trainer) literal(out Output) bool {
	asked := t.Palette != "" || t.Colors != nil || t.Reverse || t.Order != nil || t.Labels != nil || t.Values != nil || t.Title != ""
	if asked || t.column.Kind() != graph.Text || out.Type != Color && out.Type != Name {
		return false
	}
	shows := false
	for i := range t.rows { // which mostly ends at the first
		if v := t.column.At(i); v.Kind() != graph.Missing {
			value, err := out.parse(v.String())
			if err != nil {
				return false
			}
			shows = shows || value != Value{}
		}
	}
	return shows
}

// forLines returns o with no ramp that fades into the paper, if it colours lines.
func (o Output) forLines() Output {
	if o.LinesOn == nil {
		return o
	}
	light := func(c scene.Color) scene.Color { return scene.Color{Light: c.Light, Dark: c.Light} }
	dark := func(c scene.Color) scene.Color { return scene.Color{Light: c.Dark, Dark: c.Dark} }
	ramps := []*[]scene.Color{&o.Sequential}
	if !o.PaleMiddle {
		ramps = append(ramps, &o.Diverging)
	}
	for _, ramp := range ramps {
		*ramp = slices.Clone(*ramp)
		for i, c := range *ramp {
			(*ramp)[i] = scene.Color{
				Light: visibleAsLine(light(c), light(*o.LinesOn)).Light,
				Dark:  visibleAsLine(dark(c), dark(*o.LinesOn)).Dark,
			}
		}
	}
	return o
}

// visibleAsLine darkens a colour of one mode, or lightens it on a dark paper, until a thin line of it shows.
func visibleAsLine(c, paper scene.Color) scene.Color {
	const (
		leastLuma = 75 // between the line and the paper, of 255
		steps     = 20
	)
	luma := func(c scene.Color) int { return (2*int(c.Light.R) + 7*int(c.Light.G) + int(c.Light.B)) / 10 }
	readable, out := c.Readable(paper), c
	for step := 1; step <= steps && max(luma(out)-luma(paper), luma(paper)-luma(out)) < leastLuma; step++ {
		out = c.Mix(readable, float64(step)/steps)
	}
	return out
}
