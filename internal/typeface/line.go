package typeface

import (
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/image/font/sfnt"
)

// ShaperPath is the package that sets [Shape].
const ShaperPath = "github.com/netfig/netfig/theme/shaping"

// Shape is nil unless a shaper is linked. It sets a line in the first of some faces that has each
// character. It returns the clusters from left to right, and leaves their X and Slant
// open. It reports false if it cannot read a face that it needs.
var Shape func(faces []*Face, line string, rightToLeft bool) ([]Cluster, bool)

// Line is a line of text as glyphs, from the origin along the x axis.
type Line struct {
	Clusters []Cluster // from left to right
	Width    float64
	Unshaped bool // it needed the shaper, which is not linked or has failed
}

// Cluster is the glyphs that show some characters, and cannot be divided among them.
type Cluster struct {
	Text        string // in the order of reading
	RightToLeft bool
	Face        *Face
	Slant       float64
	X, Advance  float64
	Glyphs      []Glyph
}

// Glyph is a glyph of a face, at an offset from the origin of its cluster.
type Glyph struct {
	ID     uint16 // 0 is the box that stands for a missing character
	Offset Point
}

// Missing reports whether no font had one of the cluster's characters.
func (c Cluster) Missing() bool {
	return slices.ContainsFunc(c.Glyphs, func(g Glyph) bool { return g.ID == 0 })
}

// Set sets one line of a text, whose direction is that which [RightToLeft] gives the whole.
func (f *Font) Set(line string, rightToLeft bool) Line {
	f = f.orSans()
	face := f.Face()
	forShaper := rightToLeft || strings.ContainsFunc(line, needsShaping) || Shape != nil && !face.hasAll(line)
	if forShaper && Shape != nil {
		if clusters, ok := Shape(f.Faces(), strings.ReplaceAll(line, "\t", " "), rightToLeft); ok {
			return f.lineOf(clusters)
		}
	}
	set := face.setSimply(line, f.slant)
	set.Unshaped = forShaper
	return set
}

// lineOf places shaped clusters. As in a browser, a space is as wide as the font's own.
func (f *Font) lineOf(clusters []Cluster) Line {
	set, space := Line{Clusters: clusters}, f.Face().ascii[' ']
	for i := range clusters {
		c := &clusters[i]
		if c.Text == " " && space.index != 0 {
			c.Advance = space.advance
		}
		c.X, c.Slant = set.Width, f.slantOf(c.Face)
		set.Width += c.Advance
	}
	return set
}

// setSimply gives each character its glyph, from left to right, and kerns them.
func (f *Face) setSimply(line string, slant float64) Line {
	buf := f.buffers.Get().(*sfnt.Buffer)
	defer f.buffers.Put(buf)
	count := utf8.RuneCountInString(line)
	set, glyphs := Line{Clusters: make([]Cluster, 0, count)}, make([]Glyph, count)
	var last entry
	for _, r := range line {
		g := f.glyph(buf, r)
		if g.index == 0 || !f.outline(g.index).ok {
			g = f.entryOf(buf, 0)
		}
		if r == '\t' {
			r = ' '
		}
		set.Width += f.kern(buf, last, g)
		glyphs[0].ID = uint16(g.index)
		set.Clusters = append(set.Clusters, Cluster{Text: string(r), Face: f, Slant: slant, X: set.Width, Advance: g.advance, Glyphs: glyphs[:1:1]})
		set.Width, glyphs, last = set.Width+g.advance, glyphs[1:], g
	}
	return set
}

func (f *Face) hasAll(line string) bool {
	return !strings.ContainsFunc(line, func(r rune) bool { return !f.Has(r) })
}

// needsShaping reports whether a character's glyph or place depends on its neighbours.
func needsShaping(r rune) bool {
	if r < utf8.RuneSelf {
		return false
	}
	return unicode.In(r, unicode.M, unicode.Cf) || inRightToLeftBlock(r) || unicode.IsLetter(r) && !unicode.In(r,
		unicode.Latin, unicode.Greek, unicode.Cyrillic, unicode.Armenian, unicode.Georgian, unicode.Common,
		unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Hangul, unicode.Bopomofo)
}

// RightToLeft reports whether a text runs from right to left. As in the Unicode
// bidirectional algorithm, its first letter or directional mark decides.
func RightToLeft(text string) bool {
	const leftToRightMark, rightToLeftMark, arabicLetterMark = '\u200e', '\u200f', '\u061c'
	for _, r := range text {
		switch {
		case r == rightToLeftMark || r == arabicLetterMark:
			return true
		case r == leftToRightMark || unicode.IsLetter(r):
			return inRightToLeftBlock(r)
		}
	}
	return false
}

// inRightToLeftBlock reports whether r is in a range that Unicode keeps for such scripts.
func inRightToLeftBlock(r rune) bool {
	return r >= 0x590 && r <= 0x8ff || r >= 0xfb1d && r <= 0xfdff || r >= 0xfe70 && r <= 0xfefc ||
		r >= 0x10800 && r <= 0x10fff || r >= 0x1e800 && r <= 0x1efff
}

// Width is the room that one line needs in any viewer. Only a font with fallbacks is
// measured by shaping, so that no width depends on whether a shaper happens to be linked.
func (f *Font) Width(line string) float64 {
	f = f.orSans()
	if f.fallbacks == nil || f.face.hasAll(line) {
		return f.Face().width(line)
	}
	return f.widths.get(line, f.shapedWidth)
}

func (f *Font) shapedWidth(line string) (width float64) {
	for _, c := range f.Set(line, RightToLeft(line)).Clusters {
		if c.Missing() { // a viewer will take it from a font of its own
			width += max(c.Advance, f.face.width(c.Text))
		} else {
			width += c.Advance
		}
	}
	return width
}

// widthCache keeps shaped widths, since a label is measured many times.
type widthCache struct {
	sync.Mutex
	byLine map[string]float64
}

func (c *widthCache) get(line string, measure func(string) float64) float64 {
	const mostLines = 1 << 16
	c.Lock()
	width, ok := c.byLine[line]
	c.Unlock()
	if ok {
		return width
	}
	width = measure(line)
	c.Lock()
	defer c.Unlock()
	if c.byLine == nil || len(c.byLine) == mostLines {
		c.byLine = map[string]float64{}
	}
	c.byLine[line] = width
	return width
}
