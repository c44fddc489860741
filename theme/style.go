package theme

import (
	"cmp"
	"errors"
	"fmt"
	"image/color"

	"github.com/netfig/netfig/internal/palette"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/internal/typeface"
	"github.com/netfig/netfig/scene"
)

// Style is a [Theme] with its colours read and its fonts chosen.
type Style struct {
	Background, Ink, Muted, Node, Edge, Box, Guide, Accent, Missing scene.Color
	// Paper is the opaque colour that marks are taken to lie on, and so the
	// colour of halos: Background, or without one, whatever Ink can be read on.
	Paper scene.Color

	Categories, Sequential, Diverging []scene.Color

	Font, BoldFont   *scene.Font // with their fallbacks
	FontSize, Margin float64
	Outlines         bool
}

// Resolve checks the theme and returns its style.
func (t Theme) Resolve() (Style, error) {
	s, err := t.resolve()
	if err != nil {
		return Style{}, fmt.Errorf("theme: %w", err)
	}
	return s, nil
}

func (t Theme) resolve() (Style, error) {
	if t.FontSize == 0 {
		return Style{}, errors.New("it has no font size; start from a theme such as theme.Light()")
	}
	if _, err := param.Resolve(t); err != nil {
		return Style{}, err
	}
	s, err := t.colors()
	if err != nil {
		return Style{}, err
	}
	if t.Dark != nil {
		dark, err := t.Dark.colors()
		if err != nil {
			return Style{}, param.Under("dark", err)
		}
		s.takeDark(dark)
	}
	if s.Font, s.BoldFont, err = t.fonts(); err != nil {
		return Style{}, err
	}
	s.FontSize, s.Margin, s.Outlines = t.FontSize, t.Margin, t.Outlines
	return s, nil
}

func (t Theme) fonts() (regular, bold *scene.Font, err error) {
	if len(t.FallbackFonts) > 0 && typeface.Shape == nil {
		return nil, nil, fmt.Errorf("fallback fonts need a shaper; add import _ %q", typeface.ShaperPath)
	}
	fallbacks := make([]*typeface.Font, len(t.FallbackFonts))
	for i, f := range t.FallbackFonts {
		if f == nil {
			return nil, nil, fmt.Errorf("fallback font %d is nil", i+1)
		}
		fallbacks[i] = (*typeface.Font)(f)
	}
	with := func(f *scene.Font) *scene.Font { return (*scene.Font)((*typeface.Font)(f).WithFallbacks(fallbacks)) }
	return with(cmp.Or(t.Font, scene.Sans())), with(cmp.Or(t.BoldFont, t.Font, scene.SansBold())), nil
}

func (s *Style) plain() []*scene.Color {
	return []*scene.Color{&s.Background, &s.Ink, &s.Muted, &s.Node, &s.Edge, &s.Box, &s.Guide, &s.Accent, &s.Missing, &s.Paper}
}

// colors reads the colours of one mode.
func (t Theme) colors() (s Style, err error) {
	for _, c := range []struct {
		name, text string
		into       *scene.Color
	}{
		{"background", t.Background, &s.Background}, {"ink", t.Ink, &s.Ink}, {"muted", t.Muted, &s.Muted},
		{"node", t.Node, &s.Node}, {"edge", t.Edge, &s.Edge}, {"box", t.Box, &s.Box},
		{"guide", t.Guide, &s.Guide}, {"accent", t.Accent, &s.Accent}, {"missing", t.Missing, &s.Missing},
	} {
		if *c.into, err = scene.ParseColor(c.text); err != nil {
			return s, param.Under(c.name, err)
		}
	}
	for _, p := range []struct {
		name  string
		texts []string
		into  *[]scene.Color
	}{
		{"categories", t.Categories, &s.Categories}, {"sequential", t.Sequential, &s.Sequential}, {"diverging", t.Diverging, &s.Diverging},
	} {
		if *p.into, err = palette.Parse(p.texts); err != nil {
			return s, param.Under(p.name, err)
		}
	}
	white := color.NRGBA{R: 0xff, G: 0xff, B: 0xff, A: 0xff}
	s.Paper = s.Background.Over(scene.Color{Light: white, Dark: white}.Readable(s.Ink))
	return s, nil
}

// takeDark makes dark's colours the dark mode of s.
func (s *Style) takeDark(dark Style) {
	for i, c := range s.plain() {
		c.Dark = dark.plain()[i].Dark
	}
	for i, c := range palette.Distinct(dark.Categories, len(s.Categories)) {
		s.Categories[i].Dark = c.Dark
	}
	s.Sequential, s.Diverging = pairRamps(s.Sequential, dark.Sequential), pairRamps(s.Diverging, dark.Diverging)
}

// pairRamps samples two ramps at the stops of both, so that each keeps its course.
func pairRamps(light, dark []scene.Color) []scene.Color {
	steps := max(1, len(light)-1) * max(1, len(dark)-1)
	paired := make([]scene.Color, steps+1)
	for i := range paired {
		t := float64(i) / float64(steps)
		paired[i] = scene.Color{Light: palette.At(light, t).Light, Dark: palette.At(dark, t).Dark}
	}
	return paired
}
