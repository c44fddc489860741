package pdf

import (
	"encoding/binary"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// The operators of the dictionaries of the Compact Font Format.
const (
	keyFontBBox     = "\x05"
	keyCharset      = "\x0f"
	keyCharStrings  = "\x11"
	keyPrivate      = "\x12"
	keyNominalWidth = "\x15"
	keyROS          = "\x0c\x1e"
	keyCIDCount     = "\x0c\x22"
	keyFDArray      = "\x0c\x24"
	keyFDSelect     = "\x0c\x25"
)

// cff makes a CID-keyed font in the Compact Font Format, in which a glyph's CID is its index.
func cff(name string, bounds scene.Rect, glyphs []*glyph) []byte {
	const adobe, identity = 391, 392 // the first strings after the standard ones
	count := len(glyphs) + 1         // with .notdef, which is never shown
	programs := [][]byte{charString(&glyph{})}
	for _, g := range glyphs {
		programs = append(programs, charString(g))
	}
	// The charset is one range from CID 1, and one range gives all glyphs the one font dictionary.
	charset := binary.BigEndian.AppendUint16([]byte{2, 0, 1}, uint16(count-2))
	fdSelect := binary.BigEndian.AppendUint16([]byte{3, 0, 1, 0, 0, 0}, uint16(count))
	charStrings, private := index(programs...), entry(keyNominalWidth, 0)

	// Operands have a fixed length, so the head's length does not depend on the offsets in it.
	head := func(start int) []byte {
		top := slices.Concat(
			entry(keyROS, adobe, identity, 0), entry(keyCIDCount, count),
			entry(keyFontBBox, int(bounds.Min.X), int(bounds.Min.Y), int(bounds.Max.X), int(bounds.Max.Y)),
			entry(keyCharset, start), entry(keyFDSelect, start+len(charset)), entry(keyCharStrings, start+len(charset)+len(fdSelect)),
			entry(keyFDArray, start+len(charset)+len(fdSelect)+len(charStrings)+len(private)))
		header := []byte{1, 0, 4, 4} // version 1.0, its own length, and that of an offset
		return slices.Concat(header, index([]byte(name)), index(top), index([]byte("Adobe"), []byte("Identity")), index())
	}
	font := slices.Concat(head(len(head(0))), charset, fdSelect, charStrings)
	return slices.Concat(font, private, index(entry(keyPrivate, len(private), len(font))))
}

// entry is an operator of a dictionary after its operands.
func entry(key string, operands ...int) (b []byte) {
	const int32Follows = 29
	for _, n := range operands {
		b = binary.BigEndian.AppendUint32(append(b, int32Follows), uint32(n))
	}
	return append(b, key...)
}

// index is the format's list of byte strings.
func index(items ...[]byte) []byte {
	const offsetLength = 4
	b := binary.BigEndian.AppendUint16(nil, uint16(len(items)))
	if len(items) == 0 {
		return b
	}
	b = binary.BigEndian.AppendUint32(append(b, offsetLength), 1)
	end := 1
	for _, item := range items {
		end += len(item)
		b = binary.BigEndian.AppendUint32(b, uint32(end))
	}
	return append(b, slices.Concat(items...)...)
}

// The operators of Type 2 charstrings.
const (
	rlineto   = 5
	rrcurveto = 8
	endchar   = 14
	rmoveto   = 21
)

// charString is a glyph's width and then its outline, without hints. Contours close by themselves.
func charString(g *glyph) []byte {
	b := appendOperand(nil, float64(g.width))
	var pen scene.Point
	step := func(operator byte, points ...scene.Point) {
		for _, p := range points {
			b, pen = appendOperand(appendOperand(b, p.X-pen.X), p.Y-pen.Y), p
		}
		b = append(b, operator)
	}
	for _, s := range g.outline {
		switch s.Op {
		case scene.Move:
			step(rmoveto, s.To)
		case scene.Draw:
			step(rlineto, s.To)
		case scene.Curve:
			step(rrcurveto, s.C1, s.C2, s.To)
		case scene.Close:
		}
	}
	return append(b, endchar)
}

// appendOperand adds a whole number in one byte if it is small, and else in three.
func appendOperand(b []byte, x float64) []byte {
	const smallest, zero, int16Follows = -107, 139, 28
	n := int16(num.Clamp(x, math.MinInt16, math.MaxInt16))
	if n >= smallest && n <= -smallest {
		return append(b, byte(n+zero))
	}
	return binary.BigEndian.AppendUint16(append(b, int16Follows), uint16(n))
}
