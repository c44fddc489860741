package scene

import "github.com/netfig/netfig/internal/typeface"

// Font is a typeface with its metrics. It is safe for concurrent use. A nil or
// zero Font is [Sans].
type Font typeface.Font

func (f *Font) inner() *typeface.Font { return (*typeface.Font)(f) }

// ParseFont reads a TrueType or OpenType file, or the first font of a collection.
// A PDF embeds the font. An SVG only names it; for viewers that lack it, set
// Outlines in the theme.
func ParseFont(data []byte) (*Font, error) { return ParseFontFamily(data, "") }

// ParseFontFamily is [ParseFont] for the first font of a family in a collection,
// such as "Noto Sans CJK SC".
func ParseFontFamily(data []byte, family string) (*Font, error) {
	f, err := typeface.Parse(data, family)
	return (*Font)(f), err
}

// Families is the font's family name, then those of others with its widths, and
// then those of the theme's fallback fonts, if the font is a theme's.
func (f *Font) Families() []string { return f.inner().Families() }

// Bold reports whether the font is the bold of its family.
func (f *Font) Bold() bool { return f.inner().Bold() }

// Italic reports whether the font is the italic of its family.
func (f *Font) Italic() bool { return f.inner().Italic() }

// InItalics returns the font's italic. Except for [Serif] and [SerifBold], it is the upright font,
// slanted.
func (f *Font) InItalics() *Font { return (*Font)(f.inner().InItalics()) }
