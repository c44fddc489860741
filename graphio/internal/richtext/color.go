package richtext

import (
	"fmt"
	"image/color"
	"math"
	"strconv"
	"strings"

	colorful "github.com/lucasb-eyer/go-colorful"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// hexOf writes a colour as a look holds it: #rrggbb, or #rrggbbaa unless it is opaque.
func hexOf(c color.NRGBA) string {
	if c.A == 0xff {
		return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B)
	}
	return fmt.Sprintf("#%02x%02x%02x%02x", c.R, c.G, c.B, c.A)
}

// Color reads a colour of CSS: a name, hexadecimal digits, rgb() or hsl(). It
// returns "" for any other text.
func Color(text string) string {
	text = strings.ToLower(strings.TrimSpace(text))
	if function, arguments, ok := strings.Cut(text, "("); ok {
		return functionColor(strings.TrimSuffix(function, "a"), strings.TrimSuffix(arguments, ")"))
	}
	c, err := scene.ParseColor(text)
	if err != nil {
		return ""
	}
	return hexOf(c.Light)
}

func functionColor(function, arguments string) string {
	words := strings.FieldsFunc(arguments, func(r rune) bool { return r == ',' || r == ' ' || r == '/' })
	if len(words) != 3 && len(words) != 4 || function != "rgb" && function != "hsl" {
		return ""
	}
	full := [4]float64{255, 255, 255, 1}
	if function == "hsl" {
		full = [4]float64{360, 100, 100, 1}
	}
	share := [4]float64{3: 1}
	for i, word := range words {
		digits, percent := strings.CutSuffix(strings.TrimSuffix(word, "deg"), "%")
		x, err := strconv.ParseFloat(digits, 64)
		if err != nil || !num.Finite(x) {
			return ""
		}
		if percent {
			full[i] = 100
		}
		share[i] = num.Clamp(x/full[i], 0, 1)
	}
	if function == "hsl" {
		c := colorful.Hsl(math.Mod(num.Mul(share[0], 360), 360), share[1], share[2])
		share[0], share[1], share[2] = c.R, c.G, c.B
	}
	return hexOf(color.NRGBA{R: level(share[0]), G: level(share[1]), B: level(share[2]), A: level(share[3])})
}

// level turns a share in [0, 1] into a colour's channel.
func level(share float64) uint8 { return uint8(math.Round(num.Clamp(share, 0, 1) * 255)) }

// Faded multiplies the opacity of a colour of a look, which may be "", by a share.
func Faded(hex string, share float64) string {
	c, err := scene.ParseColor(hex)
	if err != nil {
		return hex
	}
	return hexOf(c.Faded(share).Light)
}
