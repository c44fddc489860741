package svg

import (
	"image/color"
	"strings"

	"github.com/netfig/netfig/internal/typeface"
	"github.com/netfig/netfig/scene"
)

// property is a presentation attribute that an element inherits from its group.
type property int

const (
	fill property = iota
	fillOpacity
	stroke
	strokeOpacity
	strokeWidth
	dashes
	paintOrder
	fontFamily
	fontSize
	fontWeight
	fontStyle
	textAnchor
	properties // how many there are
)

var propertyNames = [properties]string{
	"fill", "fill-opacity", "stroke", "stroke-opacity", "stroke-width", "stroke-dasharray",
	"paint-order", "font-family", "font-size", "font-weight", "font-style", "text-anchor",
}

// value is a property's value as it will be printed, packed so that it is cheap
// to compare. A colour or an opacity has light mode in its low half and dark
// mode in its high half, a length is in fine steps, a keyword is its index in
// keywords, and a dash pattern or font family is its index in the sheet.
type value int64

const (
	unused value = -1 // the mark looks the same whatever the value
	none   value = -2
	opaque value = 255<<32 | 255
)

func modes(light, dark uint32) value { return value(dark)<<32 | value(light) }

func (v value) light() uint32 { return uint32(v) }
func (v value) dark() uint32  { return uint32(v >> 32) }

var keywords = [properties][3]string{
	paintOrder: {"normal", "stroke"},
	fontWeight: {"normal", "bold"},
	fontStyle:  {"normal", "italic"},
	textAnchor: {scene.Center: "middle", scene.Left: "start", scene.Right: "end"},
}

func flag(on bool) value {
	if on {
		return 1
	}
	return 0
}

// look is the value of each property.
type look [properties]value

func blankLook() (l look) {
	for p := range l {
		l[p] = unused
	}
	return l
}

// rootLook is what the root hands down. Fill and font are left open, to be
// stated wherever they are used, since pages often set them on svg elements.
func rootLook() look {
	return look{
		fill: unused, fillOpacity: opaque, stroke: none, strokeOpacity: opaque, strokeWidth: value(fine), dashes: none,
		fontFamily: unused, fontSize: unused, textAnchor: value(scene.Left),
	}
}

// over returns l, with the values of parent where it has none.
func (l look) over(parent look) look {
	for p, v := range l {
		if v == unused {
			l[p] = parent[p]
		}
	}
	return l
}

func visible(c scene.Color) bool { return c.Light.A > 0 || c.Dark.A > 0 }

func paint(c scene.Color) (rgb, opacity value) {
	if !visible(c) {
		return none, unused
	}
	pack := func(c color.NRGBA) uint32 { return uint32(c.R)<<16 | uint32(c.G)<<8 | uint32(c.B) }
	return modes(pack(c.Light), pack(c.Dark)), modes(uint32(c.Light.A), uint32(c.Dark.A))
}

func (w *writer) lookOf(m *scene.Mark) look {
	l := blankLook()
	l[stroke] = none
	if width := w.length(m.Style.Width, fine); m.Style.Width > 0 && visible(m.Style.Stroke) {
		l[stroke], l[strokeOpacity] = paint(m.Style.Stroke)
		l[strokeWidth] = value(max(width, 1))
		l[dashes] = w.dashPattern(m.Style.Dash)
	}
	if _, isLine := m.Shape.(scene.Line); isLine {
		return l
	}
	l[fill], l[fillOpacity] = paint(m.Style.Fill)
	text, isText := m.Shape.(scene.Text)
	if l[fill] != none && l[stroke] != none {
		l[paintOrder] = flag(isText)
	}
	if isText {
		l[fontFamily] = w.family(text.Font)
		l[fontSize] = value(w.length(text.Size, fine))
		l[fontWeight], l[fontStyle] = flag(text.Font.Bold()), flag(text.Font.Italic())
		l[textAnchor] = value(anchorOf(text))
	}
	return l
}

// anchorOf is a text's alignment as SVG has it, where a text from right to left starts on the right.
func anchorOf(t scene.Text) scene.Align {
	switch {
	case t.Align != scene.Left && t.Align != scene.Right:
		return scene.Center
	case !typeface.RightToLeft(t.Content):
		return t.Align
	case t.Align == scene.Left:
		return scene.Right
	}
	return scene.Left
}

func (w *writer) dashPattern(lengths [4]float64) value {
	if lengths == [4]float64{} {
		return none
	}
	var space [32]byte
	list := space[:0]
	for _, length := range lengths {
		if steps := w.length(length, fine); steps > 0 {
			list = append(appendSteps(list, steps, fine), ' ')
		}
	}
	if len(list) == 0 {
		return none
	}
	return w.sheet.intern(list[:len(list)-1])
}

// family is the font's families as a CSS list, escaped for an attribute.
func (w *writer) family(f *scene.Font) value {
	if v, ok := w.sheet.fonts[f]; ok {
		return v
	}
	var list []byte
	for _, name := range f.Families() {
		for _, escape := range [][2]string{{`\`, `\\`}, {`'`, `\'`}, {"\n", " "}} {
			name = strings.ReplaceAll(name, escape[0], escape[1])
		}
		list = append(appendEscaped(append(list, '\''), w.clean(name)), "',"...)
	}
	w.sheet.fonts[f] = w.sheet.intern(append(list, (*typeface.Font)(f).Generic()...))
	return w.sheet.fonts[f]
}

// attributes is what an element needs to look like l under a parent, each with
// a space before it. The class attribute starts with the given classes.
func (w *writer) attributes(l, parent look, classes ...string) string {
	var b []byte
	for p := range properties {
		v := l[p]
		if v == unused || v == parent[p] {
			continue
		}
		b = append(append(append(b, ' '), propertyNames[p]...), '=', '"')
		b = append(w.sheet.appendValue(b, p, v), '"')
		if p <= strokeOpacity && v != none && v.light() != v.dark() {
			classes = append(classes, w.sheet.darkClass(p, v.dark()))
		}
	}
	if len(classes) == 0 {
		return string(b)
	}
	return ` class="` + strings.Join(classes, " ") + `"` + string(b)
}

// appendValue prints v as it is in light mode.
func (s *sheet) appendValue(b []byte, p property, v value) []byte {
	if v == none {
		return append(b, "none"...)
	}
	switch p {
	case fill, stroke:
		return appendHex(append(b, '#'), v.light())
	case fillOpacity, strokeOpacity:
		return appendOpacity(b, v.light())
	case strokeWidth, fontSize:
		return appendSteps(b, int64(v), fine)
	case dashes, fontFamily:
		return append(b, s.texts[v]...)
	}
	return append(b, keywords[p][v]...)
}

func appendHex(b []byte, rgb uint32) []byte {
	for shift := 20; shift >= 0; shift -= 4 {
		b = append(b, "0123456789abcdef"[rgb>>shift&15])
	}
	return b
}

// appendOpacity prints alpha out of 255, in two decimals if they give it back.
func appendOpacity(b []byte, alpha uint32) []byte {
	if short := (alpha*100 + 127) / 255; (short*255+50)/100 == alpha {
		return appendSteps(b, int64(short), fine)
	}
	return appendSteps(b, int64(alpha*1000+127)/255, finest)
}
