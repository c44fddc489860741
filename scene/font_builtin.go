package scene

import (
	"codeberg.org/go-fonts/liberation/liberationmonobold"
	"codeberg.org/go-fonts/liberation/liberationmonoregular"
	"codeberg.org/go-fonts/liberation/liberationsansbold"
	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"codeberg.org/go-fonts/liberation/liberationserifbold"
	"codeberg.org/go-fonts/liberation/liberationserifbolditalic"
	"codeberg.org/go-fonts/liberation/liberationserifitalic"
	"codeberg.org/go-fonts/liberation/liberationserifregular"
)

// The built-in fonts are parsed at first use. The italics of Sans and Mono have the
// widths of their upright fonts, so those are slanted, which saves 1.4 MB in every program.
var (
	arialLike   = []string{"Liberation Sans", "Arial", "Helvetica"}
	timesLike   = []string{"Liberation Serif", "Times New Roman", "Times"}
	courierLike = []string{"Liberation Mono", "Courier New", "Courier"}

	sans     = Font{families: arialLike, data: liberationsansregular.TTF}
	sansBold = Font{families: arialLike, bold: true, data: liberationsansbold.TTF}
	mono     = Font{families: courierLike, generic: "monospace", data: liberationmonoregular.TTF}
	monoBold = Font{families: courierLike, generic: "monospace", bold: true, data: liberationmonobold.TTF}

	serif           = Font{families: timesLike, generic: "serif", data: liberationserifregular.TTF, italics: &serifItalic}
	serifBold       = Font{families: timesLike, generic: "serif", bold: true, data: liberationserifbold.TTF, italics: &serifBoldItalic}
	serifItalic     = Font{families: timesLike, generic: "serif", italic: true, data: liberationserifitalic.TTF}
	serifBoldItalic = Font{families: timesLike, generic: "serif", bold: true, italic: true, data: liberationserifbolditalic.TTF}
)

// Sans is Liberation Sans, which has the widths of Arial and Helvetica.
func Sans() *Font { return &sans }

// SansBold is the bold of [Sans].
func SansBold() *Font { return &sansBold }

// Serif is Liberation Serif, which has the widths of Times.
func Serif() *Font { return &serif }

// SerifBold is the bold of [Serif].
func SerifBold() *Font { return &serifBold }

// Mono is Liberation Mono, which has the widths of Courier.
func Mono() *Font { return &mono }

// MonoBold is the bold of [Mono].
func MonoBold() *Font { return &monoBold }

// obliqueSlant is the tangent of the 12 degrees by which an oblique font leans.
const obliqueSlant = 0.2126

// InItalics returns the font's italic. But for [Serif] and [SerifBold], that is
// measured and outlined as the font itself, slanted.
func (f *Font) InItalics() *Font {
	f = f.orSans()
	if f.italic {
		return f
	}
	f.italicsOnce.Do(func() {
		if f.italics == nil {
			f.italics = &Font{families: f.families, generic: f.generic, bold: f.bold, italic: true, slant: obliqueSlant, face: f.load()}
		}
	})
	return f.italics
}

// Generic is the kind of font that stands in where a viewer has none of its
// families: "sans-serif", "serif" or "monospace".
func (f *Font) Generic() string {
	if generic := f.orSans().generic; generic != "" {
		return generic
	}
	return "sans-serif"
}
