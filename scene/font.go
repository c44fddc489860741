package scene

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"github.com/netfig/netfig/internal/num"
)

// Font is a typeface with its metrics. It is safe for concurrent use. A nil or
// zero Font is [Sans].
type Font struct {
	families     []string
	generic      string // see [Font.Generic]
	bold, italic bool
	slant        float64 // by which glyphs are sheared to the right, for each unit of height

	italics     *Font
	italicsOnce sync.Once

	data []byte // of a built-in font, which is parsed at first use
	once sync.Once
	face *face
}

// ParseFont reads a TrueType or OpenType file, or the first font of a
// collection. A figure names the font and does not embed it; for viewers
// that lack it, set Outlines in the theme.
func ParseFont(data []byte) (*Font, error) {
	if len(data) == 0 {
		return nil, errors.New("the font file is empty")
	}
	if bytes.HasPrefix(data, []byte("wOF")) {
		return nil, errors.New("the font is a WOFF file: give its .ttf or .otf")
	}
	face, err := parseFace(bytes.Clone(data))
	if err != nil {
		return nil, fmt.Errorf("not a TrueType or OpenType font: %w", err)
	}
	family, err := face.file.Name(nil, sfnt.NameIDFamily)
	if err != nil || family == "" {
		return nil, errors.New("the font has no family name, so a figure cannot ask for it")
	}
	style, _ := face.file.Name(nil, sfnt.NameIDSubfamily) // without one it is regular
	style = strings.ToLower(style)
	return &Font{
		families: []string{family},
		bold:     strings.Contains(style, "bold"),
		italic:   strings.Contains(style, "italic") || strings.Contains(style, "oblique"),
		face:     face,
	}, nil
}

// Families is the font's family name, then those of others with its widths.
func (f *Font) Families() []string { return append([]string(nil), f.orSans().families...) }

// Bold reports whether the font is the bold of its family.
func (f *Font) Bold() bool { return f.orSans().bold }

// Italic reports whether the font is the italic of its family.
func (f *Font) Italic() bool { return f.orSans().italic }

func (f *Font) orSans() *Font {
	if f == nil || f.families == nil {
		return &sans
	}
	return f
}

func (f *Font) load() *face {
	f = f.orSans()
	f.once.Do(func() {
		if f.face == nil {
			f.face, _ = parseFace(f.data) // the built-in files are sound
		}
	})
	return f.face
}

// face is a parsed font. Its lengths are in ems.
type face struct {
	file      *sfnt.Font
	capHeight float64
	ascii     [utf8.RuneSelf]glyph
	buffers   sync.Pool // of *sfnt.Buffer
}

// glyph is a character's entry in a face. Index 0 means that the face lacks it.
type glyph struct {
	index   sfnt.GlyphIndex
	advance float64
}

// em is the size at which sfnt is asked for lengths. It is a power of two, so
// that scaling its whole numbers down is exact.
const em fixed.Int26_6 = 2048

func inEms(length fixed.Int26_6) float64 { return float64(float64(length) / float64(em)) }

func parseFace(data []byte) (*face, error) {
	collection, err := sfnt.ParseCollection(data)
	if err != nil {
		return nil, err
	}
	file, err := collection.Font(0)
	if err != nil {
		return nil, err
	}
	f := &face{file: file, capHeight: 0.7}
	f.buffers.New = func() any { return new(sfnt.Buffer) }
	var buf sfnt.Buffer
	for r := range f.ascii {
		f.ascii[r] = f.lookUp(&buf, rune(r))
	}
	if h := f.ascii['H'].index; h != 0 {
		if box, _, err := file.GlyphBounds(&buf, h, em, font.HintingNone); err == nil && box.Min.Y < 0 {
			f.capHeight = inEms(-box.Min.Y)
		}
	}
	return f, nil
}

func (f *face) lookUp(buf *sfnt.Buffer, r rune) glyph {
	index, err := f.file.GlyphIndex(buf, r)
	if err != nil || index == 0 {
		return glyph{}
	}
	advance, err := f.file.GlyphAdvance(buf, index, em, font.HintingNone)
	if err != nil {
		return glyph{}
	}
	return glyph{index, inEms(advance)}
}

func (f *face) glyph(buf *sfnt.Buffer, r rune) glyph {
	switch {
	case r == '\t':
		return f.ascii[' ']
	case r < ' ':
		return glyph{}
	case r < utf8.RuneSelf:
		return f.ascii[r]
	}
	return f.lookUp(buf, r)
}

// kern is what a pair of glyphs adds to the advance of the first.
func (f *face) kern(buf *sfnt.Buffer, a, b glyph) float64 {
	if a.index == 0 || b.index == 0 {
		return 0
	}
	k, err := f.file.Kern(buf, a.index, b.index, em, font.HintingNone)
	if err != nil {
		return 0
	}
	return inEms(k)
}

// width is the width of one line. Viewers differ in which pairs they kern, so
// only kerning that widens the line counts.
func (f *face) width(line string) float64 {
	buf := f.buffers.Get().(*sfnt.Buffer)
	defer f.buffers.Put(buf)
	var (
		sum      float64
		last     glyph
		lastRune rune
	)
	for _, r := range line {
		g := f.glyph(buf, r)
		switch {
		case r == emojiStyle:
			g = glyph{advance: max(0, emojiWidth-last.advance)}
		case r >= utf8.RuneSelf && joins(lastRune, r):
			g = glyph{}
		case g.index == 0:
			g.advance = estimate(r)
		case r >= 'א' && r <= 'ת': // librsvg may take Hebrew from a wider font
			g.advance = num.Mul(g.advance, 1.15)
		}
		sum += g.advance + max(0, f.kern(buf, last, g))
		last, lastRune = g, r
	}
	return sum
}
