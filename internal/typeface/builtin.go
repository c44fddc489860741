package typeface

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

	Sans     = Font{families: arialLike, data: liberationsansregular.TTF}
	SansBold = Font{families: arialLike, bold: true, data: liberationsansbold.TTF}
	Mono     = Font{families: courierLike, generic: "monospace", data: liberationmonoregular.TTF}
	MonoBold = Font{families: courierLike, generic: "monospace", bold: true, data: liberationmonobold.TTF}

	Serif           = Font{families: timesLike, generic: "serif", data: liberationserifregular.TTF, italics: &serifItalic}
	SerifBold       = Font{families: timesLike, generic: "serif", bold: true, data: liberationserifbold.TTF, italics: &serifBoldItalic}
	serifItalic     = Font{families: timesLike, generic: "serif", italic: true, data: liberationserifitalic.TTF}
	serifBoldItalic = Font{families: timesLike, generic: "serif", bold: true, italic: true, data: liberationserifbolditalic.TTF}
)
