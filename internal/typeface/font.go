// Package typeface reads fonts, measures lines of text and sets them as glyphs. It is
// what lies behind scene.Font, to which a *Font converts. All lengths are in ems, and
// y points down.
//
// It sets by itself only what one font can show from left to right. The rest is left
// to [Shape], so that a program links a shaper only if it asks for one.
package typeface

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"golang.org/x/image/font/sfnt"

	"github.com/netfig/netfig/internal/suggest"
)

// Font is a face with its names and fallbacks. It is safe for concurrent use. A nil
// or zero Font is [Sans].
type Font struct {
	families     []string
	generic      string // see [Font.Generic]
	bold, italic bool
	slant        float64 // by which glyphs are sheared to the right, for each unit of height

	italics     *Font
	italicsOnce sync.Once

	data []byte // of a built-in font, which is parsed at first use
	once sync.Once
	face *Face

	fallbacks []*Font  // in the order in which they are tried
	bare      *Font    // the same without fallbacks, if it has some
	variants  sync.Map // of *Font by *Font; see [Font.Lend]
	widths    widthCache
}

// Parse reads the first font of a family in a file, or without a family the first of all.
func Parse(data []byte, family string) (*Font, error) {
	if len(data) == 0 {
		return nil, errors.New("the font file is empty")
	}
	if bytes.HasPrefix(data, []byte("wOF")) {
		return nil, errors.New("the font is a WOFF file: give its .ttf or .otf")
	}
	data = bytes.Clone(data)
	collection, err := sfnt.ParseCollection(data)
	if err != nil {
		return nil, fmt.Errorf("not a TrueType or OpenType font: %w", err)
	}
	var others []string
	for i := range collection.NumFonts() {
		file, err := collection.Font(i)
		if err != nil {
			return nil, fmt.Errorf("not a TrueType or OpenType font: %w", err)
		}
		name, err := file.Name(nil, sfnt.NameIDFamily)
		if err != nil || name == "" {
			return nil, errors.New("the font has no family name, so a figure cannot ask for it")
		}
		if family != "" && name != family {
			others = append(others, name)
			continue
		}
		style, _ := file.Name(nil, sfnt.NameIDSubfamily) // without one it is regular
		style = strings.ToLower(style)
		return &Font{
			families: []string{name},
			bold:     strings.Contains(style, "bold"),
			italic:   strings.Contains(style, "italic") || strings.Contains(style, "oblique"),
			face:     newFace(data, i, file),
		}, nil
	}
	return nil, suggest.Unknown("font family", family, slices.Compact(others))
}

// SplitPath cuts the family from a path such as "NotoSansCJK.ttc#Noto Sans CJK SC".
// A # that does not follow the name of a collection is part of the path.
func SplitPath(path string) (file, family string) {
	if i := strings.LastIndexByte(path, '#'); i >= 0 {
		if ext := strings.ToLower(filepath.Ext(path[:i])); ext == ".ttc" || ext == ".otc" {
			return path[:i], path[i+1:]
		}
	}
	return path, ""
}

func (f *Font) orSans() *Font {
	if f == nil || f.families == nil {
		return &Sans
	}
	return f
}

// Face is the font's own face.
func (f *Font) Face() *Face {
	f = f.orSans()
	f.once.Do(func() {
		if f.face == nil {
			file, _ := sfnt.Parse(f.data) // the built-in files are sound
			f.face = newFace(f.data, 0, file)
		}
	})
	return f.face
}

// Families is the font's family name, those of others with its widths, and those of its fallbacks.
func (f *Font) Families() []string {
	names := slices.Clone(f.orSans().families)
	for _, fallback := range f.orSans().fallbacks {
		if name := fallback.families[0]; !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}

// Generic is the generic family of CSS that the font belongs to.
func (f *Font) Generic() string { return cmp.Or(f.orSans().generic, "sans-serif") }

// Bold reports whether the font is the bold of its family.
func (f *Font) Bold() bool { return f.orSans().bold }

// Italic reports whether the font is the italic of its family.
func (f *Font) Italic() bool { return f.orSans().italic }

// obliqueSlant is the tangent of the 12 degrees by which an oblique font leans.
const obliqueSlant = 0.2126

// InItalics returns the font's italic, or if it has none, the font slanted.
func (f *Font) InItalics() *Font {
	f = f.orSans()
	if f.italic {
		return f
	}
	f.italicsOnce.Do(func() {
		switch {
		case f.bare != nil:
			f.italics = f.bare.InItalics().WithFallbacks(f.fallbacks)
		case f.italics == nil:
			f.italics = &Font{families: f.families, generic: f.generic, bold: f.bold, italic: true, slant: obliqueSlant, face: f.Face()}
		}
	})
	return f.italics
}

// WithFallbacks returns the font with others for the characters that it lacks, in
// place of any that it had. Those of its own weight are tried first.
func (f *Font) WithFallbacks(fonts []*Font) *Font {
	if len(fonts) == 0 {
		return f
	}
	f = f.orSans()
	var alike, others []*Font
	for _, fallback := range fonts {
		if fallback.Bold() == f.bold {
			alike = append(alike, fallback.orSans())
		} else {
			others = append(others, fallback.orSans())
		}
	}
	return &Font{
		families: f.families, generic: f.generic, bold: f.bold, italic: f.italic, slant: f.slant, face: f.Face(),
		fallbacks: append(alike, others...), bare: cmp.Or(f.bare, f),
	}
}

// Lend returns another font with the fallbacks of f, and the same one each time.
func (f *Font) Lend(to *Font) *Font {
	f = f.orSans()
	if f.fallbacks == nil {
		return to
	}
	variant, ok := f.variants.Load(to)
	if !ok {
		variant, _ = f.variants.LoadOrStore(to, to.WithFallbacks(f.fallbacks))
	}
	return variant.(*Font)
}

// Faces is the font's own face, and then those of its fallbacks.
func (f *Font) Faces() []*Face {
	faces := []*Face{f.Face()}
	for _, fallback := range f.orSans().fallbacks {
		faces = append(faces, fallback.Face())
	}
	return faces
}

// slantOf is the shear of one of the font's faces: in an italic text, an upright fallback leans.
func (f *Font) slantOf(face *Face) float64 {
	for _, fallback := range f.fallbacks {
		if face != f.face && face == fallback.Face() && f.italic && !fallback.italic {
			return obliqueSlant
		}
	}
	if face == f.Face() {
		return f.slant
	}
	return 0
}
