package typeface

import (
	"sync"
	"unicode/utf8"

	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"github.com/netfig/netfig/internal/num"
)

// Face is a parsed font file. It is safe for concurrent use.
type Face struct {
	data      []byte
	index     int // in a collection
	file      *sfnt.Font
	capHeight float64
	ascii     [utf8.RuneSelf]entry
	buffers   sync.Pool // of *sfnt.Buffer
	outlines  sync.Map  // of outline by sfnt.GlyphIndex

	parseOnce sync.Once
	parsed    any
}

// entry is a character's glyph in a face. Index 0 means that the face lacks it.
type entry struct {
	index   sfnt.GlyphIndex
	advance float64
}

// em is the size at which sfnt is asked for lengths. It is a power of two, so
// that scaling its whole numbers down is exact.
const em fixed.Int26_6 = 2048

func inEms(length fixed.Int26_6) float64 { return float64(float64(length) / float64(em)) }

func newFace(data []byte, index int, file *sfnt.Font) *Face {
	f := &Face{data: data, index: index, file: file, capHeight: 0.7}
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
	return f
}

// Name is the face's PostScript name, if it has one.
func (f *Face) Name() string {
	name, _ := f.file.Name(nil, sfnt.NameIDPostScript)
	return name
}

// CapHeight is the height of a capital letter.
func (f *Face) CapHeight() float64 { return f.capHeight }

// Has reports whether the face can draw a character: a glyph that is only a
// bitmap, as of a colour emoji, does not count.
func (f *Face) Has(r rune) bool {
	buf := f.buffers.Get().(*sfnt.Buffer)
	defer f.buffers.Put(buf)
	g := f.glyph(buf, r)
	return g.index != 0 && f.outline(g.index).ok
}

// Parsed returns what parse made, the first time, of the face's file and its index
// in that. A shaper keeps its own tables here, so that they go when the face does.
func (f *Face) Parsed(parse func(file []byte, index int) any) any {
	f.parseOnce.Do(func() { f.parsed = parse(f.data, f.index) })
	return f.parsed
}

func (f *Face) lookUp(buf *sfnt.Buffer, r rune) entry {
	index, err := f.file.GlyphIndex(buf, r)
	if err != nil || index == 0 {
		return entry{}
	}
	return f.entryOf(buf, index)
}

func (f *Face) entryOf(buf *sfnt.Buffer, index sfnt.GlyphIndex) entry {
	advance, err := f.file.GlyphAdvance(buf, index, em, font.HintingNone)
	if err != nil {
		return entry{}
	}
	return entry{index, inEms(advance)}
}

func (f *Face) glyph(buf *sfnt.Buffer, r rune) entry {
	switch {
	case r == '\t':
		return f.ascii[' ']
	case r < ' ':
		return entry{}
	case r < utf8.RuneSelf:
		return f.ascii[r]
	}
	return f.lookUp(buf, r)
}

// kern is what a pair of glyphs adds to the advance of the first.
func (f *Face) kern(buf *sfnt.Buffer, a, b entry) float64 {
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
func (f *Face) width(line string) float64 {
	buf := f.buffers.Get().(*sfnt.Buffer)
	defer f.buffers.Put(buf)
	var (
		sum      float64
		last     entry
		lastRune rune
	)
	for _, r := range line {
		g := f.glyph(buf, r)
		switch {
		case r == emojiStyle:
			g = entry{advance: max(0, emojiWidth-last.advance)}
		case r >= utf8.RuneSelf && Joins(lastRune, r):
			g = entry{}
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
