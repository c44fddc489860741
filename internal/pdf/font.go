package pdf

import (
	"context"
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/typeface"
	"github.com/netfig/netfig/scene"
)

// fonts is the subsets that a page uses. Each is made anew from outlines, whatever
// kind of file they came from, and has one glyph for each cluster that occurs.
type fonts struct {
	all    []*font
	open   map[source]*font // the last of each source, which takes its new glyphs
	glyphs map[glyphKey]*glyph
}

// source is where a subset's outlines come from.
type source struct {
	face  *typeface.Face
	slant float64
}

type font struct {
	source
	number int
	glyphs []*glyph // by CID, from 1
}

type glyphKey struct {
	source
	text  string
	width int
	parts string // the face's glyphs with their offsets
}

// glyph is a glyph of a subset. Its lengths are whole units, and y points up.
type glyph struct {
	font    *font
	cid     int
	text    string
	width   int
	outline scene.Path
	halo    float64 // the widest stroke that it is given, if any
}

// mostGlyphs leaves a font's glyphs within what two bytes can count.
const mostGlyphs = 65_000

func (fs *fonts) glyph(c typeface.Cluster) *glyph {
	var parts []byte
	for _, g := range c.Glyphs {
		parts = fmt.Appendln(parts, g.ID, inUnits(g.Offset.X), inUnits(g.Offset.Y))
	}
	key := glyphKey{source{c.Face, c.Slant}, c.Text, inUnits(c.Advance), string(parts)}
	if g := fs.glyphs[key]; g != nil {
		return g
	}
	if fs.glyphs == nil {
		fs.open, fs.glyphs = map[source]*font{}, map[glyphKey]*glyph{}
	}
	f := fs.open[key.source]
	if f == nil || len(f.glyphs) == mostGlyphs {
		f = &font{source: key.source, number: len(fs.all) + 1}
		fs.open[key.source], fs.all = f, append(fs.all, f)
	}
	g := &glyph{font: f, cid: len(f.glyphs) + 1, text: c.Text, width: key.width, outline: outlineOf(c)}
	fs.glyphs[key], f.glyphs = g, append(f.glyphs, g)
	return g
}

func outlineOf(c typeface.Cluster) (path scene.Path) {
	at := func(p typeface.Point) scene.Point {
		return scene.Point{X: float64(inUnits(p.X)), Y: float64(-inUnits(p.Y))}
	}
	for s := range c.Outline() {
		path = append(path, scene.Segment{Op: scene.Op(s.Op), C1: at(s.C1), C2: at(s.C2), To: at(s.To)})
	}
	return path
}

// embed writes the fonts and the forms of halos, and returns their entries in the page's resources.
func (fs *fonts) embed(ctx context.Context, out *file) (string, error) {
	var fonts, forms strings.Builder
	for _, f := range fs.all {
		fmt.Fprintf(&fonts, "/F%d %v", f.number, f.embed(out))
		for _, g := range f.glyphs {
			if err := ctx.Err(); err != nil {
				return "", err
			}
			if g.halo > 0 {
				var c content
				c.paint(g.outline, "S")
				box := corners(g.outline.Bounds().Grow(num.Half(g.halo) + 1))
				fmt.Fprintf(&forms, "/H%d_%d %v", f.number, g.cid, out.addStream("/Subtype/Form/Resources<<>>/BBox["+box+"]", c))
			}
		}
	}
	return fmt.Sprintf("/Font<<%s>>/XObject<<%s>>", &fonts, &forms), nil
}

func corners(r scene.Rect) string { return numbers(whole, r.Min.X, r.Min.Y, r.Max.X, r.Max.Y) }

func (f *font) embed(out *file) ref {
	// A reader takes the height of selected text from these. Being the same for all
	// fonts, they keep the scripts of one line on one line.
	const ascent, descent = 900, -220
	const symbolic = 4 // the flag of a font that is not limited to the Latin characters
	var widths []float64
	extremes := []scene.Point{{}}
	for _, g := range f.glyphs {
		bounds := g.outline.Bounds()
		widths, extremes = append(widths, float64(g.width)), append(extremes, bounds.Min, bounds.Max)
	}
	name, bounds := f.name(), scene.Bounds(extremes...).Grow(1)
	program := out.addStream("/Subtype/CIDFontType0C", cff(name, bounds, f.glyphs))
	descriptor := out.add("<</Type/FontDescriptor/FontName/%s/Flags %d/FontBBox[%s]/ItalicAngle %s/Ascent %d/Descent %d/CapHeight %d/StemV 80/FontFile3 %v>>",
		name, symbolic, corners(bounds), numbers(whole, -num.Degrees(num.Atan2(f.slant, 1))), ascent, descent, inUnits(f.face.CapHeight()), program)
	descendant := out.add("<</Type/Font/Subtype/CIDFontType0/BaseFont/%s/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>/FontDescriptor %v/W[1[%s]]>>",
		name, descriptor, numbers(whole, widths...))
	return out.add("<</Type/Font/Subtype/Type0/BaseFont/%s/Encoding/Identity-H/DescendantFonts[%v]/ToUnicode %v>>",
		name, descendant, out.addStream("", f.toUnicode()))
}

// name is the face's, after six capitals that tell this subset from others, as in
// figures that share a document.
func (f *font) name() string {
	const longest = 56 // with the tag, within the 63 characters of a PostScript name
	sum := sha256.New()
	for _, g := range f.glyphs {
		sum.Write(charString(g))
	}
	tag := sum.Sum(nil)[:6]
	for i := range tag {
		tag[i] = 'A' + tag[i]%26
	}
	name := strings.Map(func(r rune) rune {
		if r <= ' ' || r > '~' || strings.ContainsRune("()<>[]{}/%#", r) {
			return -1
		}
		return r
	}, f.face.Name())
	if name == "" {
		name = "Font"
	}
	return string(tag) + "+" + name[:min(len(name), longest)]
}

// toUnicode is the map from glyphs back to text.
func (f *font) toUnicode() []byte {
	const mostPerBlock = 100
	b := []byte("/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n" +
		"/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def\n" +
		"/CMapName /Adobe-Identity-UCS def /CMapType 2 def\n1 begincodespacerange\n<0000> <FFFF>\nendcodespacerange\n")
	for block := range slices.Chunk(f.glyphs, mostPerBlock) {
		b = fmt.Appendf(b, "%d beginbfchar\n", len(block))
		for _, g := range block {
			b = fmt.Appendf(b, "<%04X> <%s>\n", g.cid, utf16Hex(g.text))
		}
		b = append(b, "endbfchar\n"...)
	}
	return append(b, "endcmap CMapName currentdict /CMap defineresource pop end end\n"...)
}
