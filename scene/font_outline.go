package scene

import (
	"unicode"

	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"github.com/netfig/netfig/internal/num"
)

// Outline returns the shapes of the text's glyphs, where the text is. It
// reports false if the font lacks a glyph, or if the script takes more than
// setting glyphs from left to right, as Arabic, Hebrew and Devanagari do.
func (t Text) Outline() (Path, bool) {
	face, turn := t.Font.load(), t.direction()
	var block Path
	for i, line := range t.Lines() {
		glyphs, width, ok := face.outline(line)
		if !ok {
			return nil, false
		}
		origin := Point{t.Align.start(num.Mul(width, t.Size)), t.Baseline(i)}
		block = append(block, glyphs.Map(func(p Point) Point {
			p.X -= num.Mul(p.Y, t.Font.orSans().slant)
			return t.At.Add(origin.Add(p.Scale(t.Size)).Turn(turn))
		})...)
	}
	return block, true
}

// outline sets one line, kerned, from the origin along the x axis.
func (f *face) outline(line string) (p Path, width float64, ok bool) {
	buf := f.buffers.Get().(*sfnt.Buffer)
	defer f.buffers.Put(buf)
	var last glyph
	for _, r := range line {
		g := f.glyph(buf, r)
		if g.index == 0 || needsShaping(r) {
			return nil, 0, false
		}
		width += f.kern(buf, last, g)
		contours, err := f.file.LoadGlyph(buf, g.index, em, nil)
		if err != nil {
			return nil, 0, false
		}
		p = appendContours(p, contours, width)
		width += g.advance
		last = g
	}
	return p, width, true
}

func needsShaping(r rune) bool {
	return unicode.In(r, unicode.L, unicode.M) && !unicode.In(r,
		unicode.Latin, unicode.Greek, unicode.Cyrillic, unicode.Armenian, unicode.Georgian, unicode.Common,
		unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Hangul, unicode.Bopomofo)
}

// appendContours adds a glyph whose origin is at x.
func appendContours(p Path, contours sfnt.Segments, x float64) Path {
	at := func(q fixed.Point26_6) Point { return Point{x + inEms(q.X), inEms(q.Y)} }
	for i, s := range contours {
		a, b, c := at(s.Args[0]), at(s.Args[1]), at(s.Args[2])
		switch s.Op {
		case sfnt.SegmentOpMoveTo:
			p = p.MoveTo(a)
		case sfnt.SegmentOpLineTo:
			p = p.LineTo(a)
		case sfnt.SegmentOpQuadTo:
			p = p.CurveTo(p[len(p)-1].To.Lerp(a, 2.0/3), b.Lerp(a, 2.0/3), b)
		case sfnt.SegmentOpCubeTo:
			p = p.CurveTo(a, b, c)
		}
		if i+1 == len(contours) || contours[i+1].Op == sfnt.SegmentOpMoveTo {
			p = p.Closed()
		}
	}
	return p
}
