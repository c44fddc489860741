// Package theme is the look of a figure: its colours, fonts and margin.
//
// A theme is a plain value. Start from one of the four and change what you like:
//
//	t := theme.Light()
//	t.Background, t.FontSize = "ivory", 13
//	p = p.Theme(t)
//
// A plot resolves its theme to a [Style], from which layers take their defaults
// and scales their palettes.
package theme

import (
	"github.com/netfig/netfig/internal/suggest"
	"github.com/netfig/netfig/scene"
)

// Theme is a figure's look. Colours are written as [scene.ParseColor] reads them.
type Theme struct {
	Background string `param:"background" doc:"colour behind the figure, or none"`
	Ink        string `param:"ink" doc:"colour of labels and titles"`
	Muted      string `param:"muted" doc:"colour of subtitles, captions and a diagram's edges"`
	Node       string `param:"node" doc:"fill of points"`
	Edge       string `param:"edge" doc:"colour of edges"`
	Box        string `param:"box" doc:"fill of boxed labels"`
	Guide      string `param:"guide" doc:"colour of rings, planes and axes"`
	Accent     string `param:"accent" doc:"colour of highlights and notes"`
	Missing    string `param:"missing" doc:"colour of marks whose value is missing"`

	Categories []string `param:"categories" doc:"colours of discrete scales"`
	Sequential []string `param:"sequential" doc:"colours of continuous scales, from low to high"`
	Diverging  []string `param:"diverging" doc:"colours of diverging scales, from low to high"`

	FontSize float64 `param:"font_size" min:"1" max:"200" doc:"size of labels in pixels; titles and legends follow it"`
	Margin   float64 `param:"margin" min:"0" max:"1000" doc:"room around the figure in pixels"`
	Outlines bool    `param:"outlines" doc:"draw text as outlines, for viewers that lack the font"`

	// Font is Liberation Sans if nil; see [scene.ParseFont]. BoldFont is for
	// titles; if nil, it is Liberation Sans Bold, or Font if that is set.
	Font, BoldFont *scene.Font
	// FallbackFonts supply, in order, the characters that a text's own font lacks.
	// Bold text tries the bold ones first, and other text tries them last. They need
	// the package theme/shaping to be imported, as plot/png and plot/pdf do.
	FallbackFonts []*scene.Font

	// Dark, if set, gives the colours that the figure takes in dark mode.
	Dark *Theme `param:"dark" doc:"the colours to take in dark mode"`
}

// Light is dark marks on white. It is the default. Its first seven categories
// are Okabe and Ito's and the next two Tol's; the last three lie as far from
// those as colour-blind readers can tell. Its ramps follow Brewer's.
func Light() Theme {
	return Theme{
		Background: "#ffffff", Ink: "#1f2630", Muted: "#566170", Node: "#33669f", Edge: "#7a8595",
		Box: "#edf2f9", Guide: "#a5cbe8", Accent: "#d55e00", Missing: "#c3c7cc",
		Categories: []string{
			"#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00",
			"#f0e442", "#332288", "#882255", "#b6d4b1", "#7e5c44", "#433f01",
		},
		Sequential: []string{"#b4dfa8", "#62bfb9", "#2495c0", "#225ea8", "#1b2170"},
		Diverging:  []string{"#2166ac", "#67a9cf", "#e6e4df", "#ef8a62", "#b2182b"},
		FontSize:   11, Margin: 16,
	}
}

// Dark is light marks on near black.
func Dark() Theme {
	t := Light()
	t.Background, t.Ink, t.Muted, t.Node, t.Edge = "#14181f", "#e6eaf0", "#a3adba", "#79b0ee", "#7a8799"
	t.Box, t.Guide, t.Accent, t.Missing = "#232c3a", "#31536f", "#ff9248", "#565d66"
	t.Categories = []string{
		"#2f8fd3", "#f0ab1a", "#10b083", "#dd8bb8", "#8ccff5", "#e86f1a",
		"#f0e442", "#6158ab", "#997694", "#d4e9c2", "#756040", "#276d6f",
	}
	t.Sequential = []string{"#46479a", "#2a788e", "#22a884", "#7ad151", "#fde725"}
	t.Diverging = []string{"#6cb6f5", "#3a74a8", "#4a4d54", "#b8603f", "#ff9a70"}
	return t
}

// Print uses greys alone. They tell about five categories apart; map a shape or
// a dash for more.
func Print() Theme {
	t := Light()
	t.Ink, t.Muted, t.Node, t.Edge = "#000000", "#444444", "#333333", "#777777"
	t.Box, t.Guide, t.Accent, t.Missing = "#f2f2f2", "#cccccc", "#000000", "#f7f7f7"
	t.Categories = []string{"#1a1a1a", "#d4d4d4", "#757575", "#a6a6a6", "#484848"}
	t.Sequential = []string{"#d9d9d9", "#111111"}
	t.Diverging = []string{"#e8e8e8", "#808080", "#111111"}
	return t
}

// Auto is [Light] or [Dark], as the reader's system prefers. Inline in a page it
// follows the page's own switch first, such as the class "dark" on an ancestor.
func Auto() Theme {
	t, dark := Light(), Dark()
	t.Dark = &dark
	return t
}

// Names lists what [Named] takes.
func Names() []string { return []string{"light", "dark", "print", "auto"} }

// Named returns the theme of a name.
func Named(name string) (Theme, error) {
	switch name {
	case "light":
		return Light(), nil
	case "dark":
		return Dark(), nil
	case "print":
		return Print(), nil
	case "auto":
		return Auto(), nil
	}
	return Theme{}, suggest.Unknown("theme", name, Names())
}
