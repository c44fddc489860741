package scene

import (
	"image/color"
	"math"
	"strconv"
	"strings"

	colorful "github.com/lucasb-eyer/go-colorful"
	"golang.org/x/image/colornames"

	"github.com/netfig/netfig/internal/colors"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/suggest"
)

// Color is a paint, as it shows in light mode and in dark mode. The two differ
// only under a theme that follows the page. The zero Color paints nothing.
type Color struct{ Light, Dark color.NRGBA }

// ParseColor reads #rgb, #rgba, #rrggbb, #rrggbbaa, a CSS name, one of R's such as
// steelblue3 or grey25, or "none". Where CSS and R share a name, CSS decides.
func ParseColor(s string) (Color, error) {
	name := strings.ToLower(strings.TrimSpace(s))
	if digits, ok := strings.CutPrefix(name, "#"); ok {
		c, ok := parseHex(digits)
		if !ok {
			return Color{}, fault.Valuef(s, "%q is no colour: after # come 3, 4, 6 or 8 hexadecimal digits", s)
		}
		return Color{c, c}, nil
	}
	c, ok := parseName(name)
	if !ok {
		return Color{}, suggest.Unknown("colour", s, append([]string{"#rrggbb", "grey25", "none"}, colornames.Names...))
	}
	return Color{c, c}, nil
}

func parseHex(digits string) (color.NRGBA, bool) {
	if len(digits) == 3 || len(digits) == 4 {
		var doubled []byte
		for _, d := range []byte(digits) {
			doubled = append(doubled, d, d)
		}
		digits = string(doubled)
	}
	if len(digits) == 6 {
		digits += "ff"
	}
	n, err := strconv.ParseUint(digits, 16, 32)
	return color.NRGBA{R: uint8(n >> 24), G: uint8(n >> 16), B: uint8(n >> 8), A: uint8(n)}, err == nil && len(digits) == 8
}

func parseName(name string) (color.NRGBA, bool) {
	if c, ok := colornames.Map[name]; ok {
		return color.NRGBA(c), true
	}
	switch name {
	case "none", "transparent":
		return color.NRGBA{}, true
	case "rebeccapurple": // the one CSS name that SVG 1.1 lacks
		return color.NRGBA{R: 0x66, G: 0x33, B: 0x99, A: 0xff}, true
	}
	digits, grey := strings.CutPrefix(strings.Replace(name, "gray", "grey", 1), "grey")
	percent, err := strconv.ParseUint(digits, 10, 8)
	if !grey || err != nil || percent > 100 {
		hex, ok := colors.X11(name)
		c, _ := parseHex(strings.TrimPrefix(hex, "#"))
		return c, ok
	}
	level := uint8(num.Mul(float64(percent), 2.55) + 0.5) // in this form grey50 is 127, as in R
	return color.NRGBA{R: level, G: level, B: level, A: 0xff}, true
}

// Faded returns c with its opacity multiplied by alpha, in [0, 1].
func (c Color) Faded(alpha float64) Color {
	alpha = num.Clamp(alpha, 0, 1)
	c.Light.A = uint8(math.Round(float64(c.Light.A) * alpha))
	c.Dark.A = uint8(math.Round(float64(c.Dark.A) * alpha))
	return c
}

// Mix is c at t = 0 and d at t = 1, blended in the perceptual space Oklab.
func (c Color) Mix(d Color, t float64) Color {
	return c.each(d, func(a, b color.NRGBA) color.NRGBA { return mix(a, b, t) })
}

// Over is what c looks like on an opaque ground.
func (c Color) Over(ground Color) Color { return c.each(ground, over) }

// Readable returns c, darkened or lightened no more than text needs to reach a
// contrast of 4.5:1 (WCAG 2) on an opaque ground.
func (c Color) Readable(ground Color) Color { return c.each(ground, readable) }

// each applies f in both modes, and only once where they are the same.
func (c Color) each(d Color, f func(a, b color.NRGBA) color.NRGBA) Color {
	light := f(c.Light, d.Light)
	if c.Light == c.Dark && d.Light == d.Dark {
		return Color{light, light}
	}
	return Color{light, f(c.Dark, d.Dark)}
}

func mix(a, b color.NRGBA, t float64) color.NRGBA {
	alpha := uint8(math.Round(num.Lerp(float64(a.A), float64(b.A), num.Clamp(t, 0, 1))))
	out := a
	switch {
	case t >= 1 || a.A == 0:
		out = b
	case t > 0 && b.A > 0:
		// go-colorful's last bits vary by processor, far below what 8 bits keep.
		blend := toColorful(a).BlendOkLab(toColorful(b), t).Clamped()
		out = color.NRGBA{R: toByte(blend.R), G: toByte(blend.G), B: toByte(blend.B)}
	}
	out.A = alpha
	return out
}

func over(c, ground color.NRGBA) color.NRGBA {
	blend := func(a, b uint8) uint8 { return uint8((int(a)*int(c.A) + int(b)*(255-int(c.A)) + 127) / 255) }
	return color.NRGBA{R: blend(c.R, ground.R), G: blend(c.G, ground.G), B: blend(c.B, ground.B), A: 0xff}
}

func readable(ink, ground color.NRGBA) color.NRGBA {
	const needed, steps = 4.5, 20
	black, white := color.NRGBA{A: 0xff}, color.NRGBA{R: 0xff, G: 0xff, B: 0xff, A: 0xff}
	pole := black // one of the two reaches 4.58:1 on any ground
	if contrast(white, ground) > contrast(black, ground) {
		pole = white
	}
	if (luminance(ink) < luminance(ground)) != (pole == black) && contrast(ink, ground) < needed {
		return pole // a mix would have to cross the ground's own lightness
	}
	for step := range steps {
		if c := mix(ink, pole, float64(step)/steps); contrast(c, ground) >= needed {
			return c
		}
	}
	return pole
}

func contrast(a, b color.NRGBA) float64 {
	x, y := luminance(a), luminance(b)
	return (max(x, y) + 0.05) / (min(x, y) + 0.05)
}

func luminance(c color.NRGBA) float64 {
	r, g, b := toColorful(c).LinearRgb()
	return num.Mul(0.2126, r) + num.Mul(0.7152, g) + num.Mul(0.0722, b)
}

func toColorful(c color.NRGBA) colorful.Color {
	return colorful.Color{R: float64(c.R) / 255, G: float64(c.G) / 255, B: float64(c.B) / 255}
}

func toByte(x float64) uint8 { return uint8(math.Round(x * 255)) }
