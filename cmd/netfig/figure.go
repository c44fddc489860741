package main

import (
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/internal/typeface"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scene"
	"github.com/netfig/netfig/theme"
)

// figureFlags describe a figure. The command layout takes them too, since the
// marks' sizes and the figure's shape bear on where the nodes go.
type figureFlags struct {
	layout                        string
	set, setNode, setEdge         []string
	setFacet                      []string
	noLabels, outlines, plain     bool
	theme, font, legend, facet    string
	fallbackFonts                 []string
	reorder                       string
	title, subtitle, caption, alt string
	hover, animate                bool
	frameSeconds                  float64
	width, height                 float64
}

// shortcut is a flag that stands for one key of --set-node or --set-edge.
type shortcut struct {
	flag, key string
	edge      bool
	help      string
}

func shortcuts() []shortcut {
	return []shortcut{
		{"label", "label_by", false, "label the nodes with `ATTR`; id is their ids"},
		{"fill-by", "fill_by", false, "colour the nodes by `ATTR`, such as community"},
		{"fill-scale", "fill_scale.kind", false, "the `KIND` of that scale: discrete, continuous, log, sqrt, diverging, binned or identity"},
		{"size-by", "size_by", false, "size the nodes by `ATTR`, such as degree"},
		{"shape-by", "shape_by", false, "shape the nodes by `ATTR`"},
		{"edge-label", "label_by", true, "label the edges with `ATTR`"},
		{"edge-color-by", "color_by", true, "colour the edges by `ATTR`, such as from.community"},
		{"edge-width-by", "width_by", true, "widen the edges by `ATTR`, such as weight"},
		{"bundle", "bundle", true, "bundle the edges by a `METHOD`: hierarchy, path or force"},
	}
}

func (f *figureFlags) add(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVar(&f.layout, "layout", "auto", "the layout's `NAME`; see netfig layouts")
	flags.StringArrayVar(&f.set, "set", nil, "a parameter of the layout, as `KEY=VALUE`; a list is w=1,2,3")
	for _, s := range shortcuts() {
		flags.String(s.flag, "", s.help)
	}
	flags.BoolVar(&f.noLabels, "no-labels", false, "draw the nodes without labels: as points, unless they are areas")
	flags.StringArrayVar(&f.setNode, "set-node", nil, "any option of the nodes, as `KEY=VALUE`, such as size=4 or fill_scale.palette=magma")
	flags.StringArrayVar(&f.setEdge, "set-edge", nil, "any option of the edges, as `KEY=VALUE`, such as arrow=none")
	flags.StringVar(&f.reorder, "reorder-edges", "", "draw the edges in descending order of `ATTR`, or ascending with ATTR:asc")
	flags.StringVar(&f.facet, "facet", "", "draw a panel for each value of the node attribute `ATTR`")
	flags.StringArrayVar(&f.setFacet, "set-facet", nil, "any option of the panels, as `KEY=VALUE`, such as edges=sent, bin=month or measures=panel")
	flags.BoolVar(&f.plain, "plain", false, "drop the colours, fonts and shapes that the file states, but not its meaning")
	flags.StringVar(&f.theme, "theme", "light", "the theme's `NAME`: "+strings.Join(theme.Names(), ", "))
	flags.StringVar(&f.font, "font", "", "a TrueType or OpenType `FILE` to set the text in")
	flags.StringArrayVar(&f.fallbackFonts, "fallback-font", nil, "a font `FILE` for the characters that the font lacks; repeat it for more, and pick from a collection with FILE.ttc#FAMILY")
	flags.BoolVar(&f.outlines, "outlines", false, "draw text as outlines, for viewers that lack the font")
	flags.BoolVar(&f.hover, "hover", false, "let pointing at a node bring out its edges and neighbours, and show its name")
	flags.BoolVar(&f.animate, "animate", false, "show the frames of --layout dynamic one after another, in place of panels")
	flags.Float64Var(&f.frameSeconds, "frame-seconds", 0, "how many `SECONDS` each frame of an animation lasts (default 2)")
	flags.StringVar(&f.legend, "legend", "right", "the legends' `POSITION`: right, left, top, bottom or none")
	flags.StringVar(&f.title, "title", "", "the heading's `TEXT`")
	flags.StringVar(&f.subtitle, "subtitle", "", "the `TEXT` below the title")
	flags.StringVar(&f.caption, "caption", "", "the `TEXT` at the foot")
	flags.StringVar(&f.alt, "alt", "", "a `TEXT` for those who cannot see the figure")
	flags.Float64Var(&f.width, "width", 0, "the figure's width in `PX`; by default what the drawing needs")
	flags.Float64Var(&f.height, "height", 0, "the figure's height in `PX`")
	complete(cmd, "layout", layoutNames)
	complete(cmd, "theme", theme.Names)
}

// plot reads the file and returns its plot and graph. The flags are checked first.
func (f *figureFlags) plot(cmd *cobra.Command, file string) (plot.Plot, *graph.Graph, error) {
	describe, err := f.describe(cmd)
	if err != nil {
		return plot.Plot{}, nil, usage(err)
	}
	if _, err := describe(plot.Graph(graph.New())).LayoutWith(layout.Circle{}).Place(cmd.Context()); err != nil {
		return plot.Plot{}, nil, usage(err)
	}
	g, err := readInput(cmd, file, nil)
	if err != nil {
		return plot.Plot{}, nil, err
	}
	return describe(plot.Graph(g)).OnWarning(warnTo(cmd)), g, nil
}

// describe returns the steps that the flags add to a plot.
func (f *figureFlags) describe(cmd *cobra.Command) (func(plot.Plot) plot.Plot, error) {
	if f.frameSeconds != 0 && !f.animate {
		return nil, errors.New("--frame-seconds needs --animate")
	}
	params, err := pairs("set", f.set)
	if err != nil {
		return nil, err
	}
	l, layoutErr := namedLayout(f.layout, params)
	look, themeErr := f.look()
	nodes, nodesErr := options(cmd, "set-node", f.setNode, false)
	edges, edgesErr := options(cmd, "set-edge", f.setEdge, true)
	facet, facetErr := f.panels()
	return func(p plot.Plot) plot.Plot {
		p = p.LayoutWith(l).Theme(look).Size(f.width, f.height).Legend(f.legend).Edges(edges)
		if f.hover {
			p = p.Hover()
		}
		if f.animate {
			p = p.Animate(f.frameSeconds)
		}
		if f.plain {
			p = p.Plain()
		}
		if f.noLabels {
			p = p.Nodes(nodes, geom.Placement("none"))
		} else {
			p = p.Nodes(nodes)
		}
		if attr, ascending := strings.CutSuffix(f.reorder, ":asc"); ascending {
			p = p.ReorderEdges(attr, graph.Ascending)
		} else if attr != "" {
			p = p.ReorderEdges(strings.TrimSuffix(attr, ":desc"))
		}
		if facet != (plot.Facet{}) {
			p = p.Facet(facet)
		}
		return p.Title(f.title).Subtitle(f.subtitle).Caption(f.caption).Alt(f.alt)
	}, errors.Join(layoutErr, themeErr, nodesErr, edgesErr, facetErr)
}

// panels joins --facet and --set-facet.
func (f *figureFlags) panels() (plot.Facet, error) {
	facet := plot.Facet{Nodes: f.facet}
	values, err := pairs("set-facet", f.setFacet)
	if err != nil {
		return facet, err
	}
	if err := param.Decode(&facet, values); err != nil {
		return facet, fmt.Errorf("facet option: %w", err)
	}
	return facet, nil
}

func (f *figureFlags) look() (theme.Theme, error) {
	t, err := theme.Named(f.theme)
	if err != nil {
		return t, err
	}
	t.Outlines = f.outlines
	if f.font != "" {
		if t.Font, err = readFont(f.font); err != nil {
			return t, fmt.Errorf("--font: %w", err)
		}
	}
	for _, path := range f.fallbackFonts {
		font, err := readFont(path)
		if err != nil {
			return t, fmt.Errorf("--fallback-font %s: %w", path, err)
		}
		t.FallbackFonts = append(t.FallbackFonts, font)
	}
	return t, nil
}

func readFont(path string) (*scene.Font, error) {
	file, family := typeface.SplitPath(path)
	data, err := os.ReadFile(file)
	if err != nil {
		return nil, err
	}
	return scene.ParseFontFamily(data, family)
}

// options joins the KEY=VALUE words of a flag and its shortcuts into one option.
func options(cmd *cobra.Command, flag string, words []string, edge bool) (geom.Option, error) {
	values, err := pairs(flag, words)
	if err != nil {
		return nil, err
	}
	for _, s := range shortcuts() {
		if given := cmd.Flag(s.flag); given.Changed && s.edge == edge {
			values[s.key] = given.Value.String()
		}
	}
	var set geom.Settings
	if err := param.Decode(&set, values); err != nil {
		return nil, fmt.Errorf("%s option: %w", strings.TrimPrefix(flag, "set-"), err)
	}
	return func(s *geom.Settings) { *s = set }, nil
}

func pairs(flag string, words []string) (map[string]any, error) {
	values := map[string]any{}
	for _, word := range words {
		key, value, ok := strings.Cut(word, "=")
		if !ok {
			return nil, fmt.Errorf("--%s %s: want KEY=VALUE", flag, word)
		}
		if filters, _ := values[key].([]string); key == "filter" { // all must hold
			values[key] = append(filters, value)
			continue
		}
		values[key] = value
	}
	return values, nil
}
