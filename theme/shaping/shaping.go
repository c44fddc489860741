// Package shaping lets figures use a theme's fallback fonts, and draw as outlines the
// scripts that join, reorder or run from right to left, such as Arabic, Devanagari and
// Hebrew. It is imported for its effect:
//
//	import _ "github.com/netfig/netfig/theme/shaping"
//
// The packages plot/png and plot/pdf import it themselves. It stands apart so that
// other programs need not link go-text/typesetting, the port of HarfBuzz that does
// the work. That is asked only for whole font units, so they are the same everywhere.
package shaping

import (
	"bytes"
	"sync"
	"unicode"

	"github.com/go-text/typesetting/bidi"
	"github.com/go-text/typesetting/di"
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/shaping"
	"golang.org/x/image/math/fixed"

	"github.com/netfig/netfig/internal/typeface"
)

func init() { typeface.Shape = shape }

// setter is the working memory for one line at a time.
type setter struct {
	paragraph bidi.Paragraph
	segmenter shaping.Segmenter
	shaper    shaping.HarfbuzzShaper
	loaded    map[*typeface.Face]*font.Face // which are not safe for concurrent use

	faces      []*typeface.Face // of this line
	last       *typeface.Face   // that was chosen for a character
	unreadable bool
}

// mostFaces keeps a setter from holding on to every font that a server has ever read.
const mostFaces = 32

var setters = sync.Pool{New: func() any { return &setter{loaded: map[*typeface.Face]*font.Face{}} }}

func shape(faces []*typeface.Face, line string, rightToLeft bool) (clusters []typeface.Cluster, ok bool) {
	if line == "" {
		return nil, true
	}
	s := setters.Get().(*setter)
	defer func() {
		if recover() != nil { // as the library does on some damaged fonts
			clusters, ok = nil, false
		} else if len(s.loaded) <= mostFaces {
			setters.Put(s)
		}
	}()
	s.faces, s.last, s.unreadable = faces, faces[0], false
	text := []rune(line)
	for i, r := range text {
		if r == paragraphSeparator || unicode.IsControl(r) { // at which the bidirectional algorithm would stop
			text[i] = ' '
		}
	}
	whole := shaping.Input{Text: text, RunEnd: len(text), Direction: di.DirectionLTR}
	if rightToLeft {
		whole.Direction = di.DirectionRTL
	}
	runs := s.segmenter.Split(whole, s)
	if s.unreadable {
		return nil, false
	}
	for _, run := range inVisualOrder(runs, levels(&s.paragraph, text, rightToLeft)) {
		clusters = s.appendRun(clusters, run)
	}
	return clusters, true
}

const paragraphSeparator = '\u2029'

// ResolveFace implements [shaping.Fontmap]. A mark stays in the face of its base if it can.
func (s *setter) ResolveFace(r rune) *font.Face {
	if !unicode.IsMark(r) || !s.last.Has(r) {
		s.last = s.faces[0]
		for _, face := range s.faces {
			if face.Has(r) {
				s.last = face
				break
			}
		}
	}
	if s.loaded[s.last] == nil {
		tables, _ := s.last.Parsed(parse).(*font.Font)
		if tables == nil {
			s.unreadable = true
			return nil
		}
		s.loaded[s.last] = font.NewFace(tables)
	}
	return s.loaded[s.last]
}

// parse returns a *font.Font, or nil.
func parse(file []byte, index int) any {
	loaders, err := opentype.NewLoaders(bytes.NewReader(file))
	if err != nil || index >= len(loaders) {
		return nil
	}
	tables, err := font.NewFont(loaders[index])
	if err != nil {
		return nil
	}
	return tables
}

// appendRun shapes characters of one face, script and direction.
func (s *setter) appendRun(clusters []typeface.Cluster, run shaping.Input) []typeface.Cluster {
	var face *typeface.Face
	for _, f := range s.faces {
		if s.loaded[f] == run.Face {
			face = f
		}
	}
	run.Size = fixed.I(int(run.Face.Upem()))
	inEms := func(length fixed.Int26_6) float64 { return float64(length) / float64(run.Size) }
	glyphs := s.shaper.ShapeNoExtents(run).Glyphs
	for i, g := range glyphs {
		if start := g.TextIndex(); i == 0 || start != glyphs[i-1].TextIndex() {
			clusters = append(clusters, typeface.Cluster{
				Text: string(run.Text[start : start+g.RunesCount()]), Face: face, RightToLeft: run.Direction == di.DirectionRTL,
			})
		}
		c := &clusters[len(clusters)-1]
		if g.GlyphID != font.EmptyGlyph { // which is a space that the face lacks
			offset := typeface.Point{X: c.Advance + inEms(g.XOffset), Y: inEms(-g.YOffset)}
			c.Glyphs = append(c.Glyphs, typeface.Glyph{ID: uint16(g.GlyphID), Offset: offset})
		}
		c.Advance += inEms(g.Advance)
	}
	return clusters
}
