package spec

import (
	"reflect"
	"slices"

	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/internal/typeface"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scene"
	"github.com/netfig/netfig/theme"
)

// themeSources is the keys of a theme that name what it is made from.
type themeSources struct {
	Base     string `param:"base" default:"light" doc:"the theme to start from"`
	Font     string `param:"font" doc:"path of a TrueType or OpenType file"`
	BoldFont string `param:"bold_font" doc:"path of the font for titles and bold labels"`

	FallbackFonts []string `param:"fallback_fonts" doc:"paths of fonts for the characters that those lack, in order; FILE.ttc#FAMILY picks from a collection"`
}

// darkFields is the colours of a theme, which are all that differs in dark mode.
func darkFields() []param.Field {
	return slices.DeleteFunc(fieldsOf[theme.Theme](), func(f param.Field) bool {
		return f.Type.Kind() != reflect.String && f.Type.Kind() != reflect.Slice
	})
}

func (r *reader) theme(p plot.Plot, v *value) (plot.Plot, error) {
	v, err := v.expand("theme", "base")
	if err != nil {
		return p, err
	}
	sources, own := fieldsOf[themeSources](), fieldsOf[theme.Theme]()
	if _, err := v.params("theme", slices.Concat(sources, own)); err != nil {
		return p, err
	}
	t := theme.Light()
	if base := v.get("base"); base != nil {
		if t, err = theme.Named(base.text); err != nil {
			return p, base.errorf("%w", err)
		}
	}
	if dark := v.get("dark"); dark != nil {
		if err := dark.only("theme.dark", param.Names(darkFields())); err != nil {
			return p, err
		}
		t.Dark = theme.Auto().Dark
	}
	if err := decode(&t, v.pick(own), "theme", own); err != nil {
		return p, err
	}
	if t.Font, err = r.font(v.get("font")); err != nil {
		return p, err
	}
	if t.BoldFont, err = r.font(v.get("bold_font")); err != nil {
		return p, err
	}
	for _, path := range v.get("fallback_fonts").each() {
		font, err := r.font(path)
		if err != nil {
			return p, err
		}
		t.FallbackFonts = append(t.FallbackFonts, font)
	}
	_, err = t.Resolve()
	return p.Theme(t), v.blame(err)
}

// font reads the file at a path, if there is one.
func (r *reader) font(path *value) (*scene.Font, error) {
	if path == nil {
		return nil, nil
	}
	file := *path
	var family string
	file.text, family = typeface.SplitPath(path.text)
	data, err := r.readAll(&file)
	if err != nil {
		return nil, err
	}
	font, err := scene.ParseFontFamily(data, family)
	if err != nil {
		return nil, path.errorf("%s: %w", path.text, err)
	}
	return font, nil
}
