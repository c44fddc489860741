package spec

import (
	"reflect"
	"slices"
	"strconv"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
)

// version is that of the format which this package reads.
const version = 1

// page is the keys of single values that every plot takes, composed or not.
type page struct {
	Schema       string  `param:"$schema" doc:"where an editor finds the JSON Schema; netfig does not read it"`
	Version      int     `param:"version" default:"1" min:"1" max:"1" doc:"of the spec format"`
	Title        string  `param:"title" doc:"the heading, and the figure's name for a screen reader"`
	Subtitle     string  `param:"subtitle" doc:"the line below the title"`
	Caption      string  `param:"caption" doc:"the small text at the foot"`
	Alt          string  `param:"alt" doc:"a description for those who cannot see the figure"`
	Legend       string  `param:"legend" enum:"right,left,top,bottom,none" doc:"where the legends go"`
	Plain        bool    `param:"plain" doc:"drop the colours, fonts and shapes that the data states, but not its meaning"`
	Hover        bool    `param:"hover" doc:"pointing at a node brings out its edges and neighbours, and shows its name"`
	Animate      bool    `param:"animate" doc:"show the frames of a layout such as dynamic one after another, in place of panels"`
	FrameSeconds float64 `param:"frame_seconds" default:"2" min:"0.05" max:"600" doc:"how long each frame of an animation lasts"`
	Width        float64 `param:"width" min:"16" max:"100000" doc:"in pixels; by default what the drawing needs"`
	Height       float64 `param:"height" min:"16" max:"100000" doc:"in pixels; by default what the drawing needs"`
}

// grid is how a composed plot sets its parts.
type grid struct {
	Columns     int   `param:"columns" min:"1" doc:"plots in a row; by default all"`
	ShareScales *bool `param:"share_scales" doc:"plots that map one attribute alike share its scale and legend; true if not given"`
}

// step is a key that stands for a method of a plot.
type step struct {
	key, doc string
	apply    func(r *reader, p plot.Plot, v *value) (plot.Plot, error)
	schema   func() schema
}

// graphSteps are those that only the plot of a graph takes.
func graphSteps() []step {
	return []step{
		{"layout", "where the nodes go: a name, or a name with parameters", (*reader).layout, layoutSchema},
		{"layers", "what is drawn, from the bottom up", (*reader).layers, layersSchema},
		{"nodes", "options of the nodes that suit the layout", (*reader).defaultNodes, func() schema { return object(defaultNodeFields()) }},
		{"edges", "options of the edges that suit the layout", (*reader).defaultEdges, func() schema { return object(defaultEdgeFields()) }},
		{"reorder_edges", "the edge attributes that set the order of drawing", (*reader).reorder, reorderSchema},
		{"facet", "a panel for each value of an attribute", (*reader).facet, facetSchema},
	}
}

// plot reads a whole spec, or one part of a composed one.
func (r *reader) plot(v *value) (p plot.Plot, err error) {
	if v.kind != mapping {
		return p, v.errorf("a spec is a map of keys such as data and layout, or a graph in DOT or Mermaid; this is %s", v.kind)
	}
	if given := v.get("version"); given != nil { // first, since a later version has other keys
		if n, _ := strconv.ParseFloat(given.text, 64); n > version {
			return p, given.errorf("the spec is of version %s, and this netfig reads version %d; upgrade netfig", given.text, version)
		}
	}
	ofGraph, ofGrid := []string{"data", "transform"}, append([]string{"plots"}, param.Names(fieldsOf[grid]())...)
	for _, s := range graphSteps() {
		ofGraph = append(ofGraph, s.key)
	}
	nested := slices.Concat(ofGraph, ofGrid, []string{"theme", "output"})
	if err := v.only("spec", slices.Concat(nested, param.Names(fieldsOf[page]()))); err != nil {
		return p, err
	}
	var pg page
	if err := decode(&pg, v.without(nested...), "spec", fieldsOf[page]()); err != nil {
		return p, err
	}
	composed := v.get("plots") != nil
	for _, e := range v.entries {
		switch {
		case composed && slices.Contains(ofGraph, e.key.text):
			return p, e.key.errorf("a spec with plots takes no %s; give it to each plot", e.key.text)
		case !composed && e.key.text == "columns":
			return p, e.key.errorf("columns needs plots; for panels, give it to facet")
		case !composed && slices.Contains(ofGrid, e.key.text):
			return p, e.key.errorf("%s needs plots, and goes beside that key", e.key.text)
		}
	}
	if composed {
		p, err = r.composed(v)
	} else {
		p, err = r.drawn(v)
	}
	if look := v.get("theme"); look != nil && err == nil {
		p, err = r.theme(p, look)
	}
	if pg.Hover {
		p = p.Hover()
	}
	switch {
	case err != nil:
	case pg.Animate && composed:
		err = v.entry("animate").key.errorf("a spec with plots takes no animate; give it to each plot")
	case pg.Animate:
		p = p.Animate(pg.FrameSeconds)
	case pg.FrameSeconds != 0:
		err = v.entry("frame_seconds").key.errorf("frame_seconds needs animate: true")
	}
	if pg.Plain {
		p = p.Plain()
	}
	if pg.Legend != "" {
		p = p.Legend(pg.Legend)
	}
	return p.Size(pg.Width, pg.Height).Title(pg.Title).Subtitle(pg.Subtitle).Caption(pg.Caption).Alt(pg.Alt), err
}

func (r *reader) composed(v *value) (plot.Plot, error) {
	var parts []plot.Plot
	for _, item := range v.get("plots").each() {
		if e := item.entry("output"); e.value != nil {
			return plot.Plot{}, e.key.errorf("output is for the whole figure; give it beside plots")
		}
		part, err := r.plot(item)
		if err != nil {
			return part, err
		}
		parts = append(parts, part)
	}
	if len(parts) == 0 {
		return plot.Plot{}, v.get("plots").errorf("plots: the list is empty")
	}
	g := grid{Columns: len(parts)}
	err := decode(&g, v.pick(fieldsOf[grid]()), "spec", fieldsOf[grid]())
	return plot.Compose(g.Columns, parts...).ShareScales(g.ShareScales == nil || *g.ShareScales), err
}

func (r *reader) drawn(v *value) (p plot.Plot, err error) {
	for _, key := range []string{"nodes", "edges"} {
		if e := v.entry(key); e.value != nil && (e.value.kind == list || e.value.kind == scalar) {
			return p, e.key.errorf("here %[1]s is a map of options, such as color; the graph's %[1]s go under data", key)
		}
	}
	if v.get("data") == nil {
		return p, v.errorf("the spec needs data, or plots")
	}
	g, err := r.data(v.get("data"))
	if err != nil {
		return p, err
	}
	if g, err = r.transformed(g, v.get("transform")); err != nil {
		return p, err
	}
	p = plot.Graph(g)
	for _, s := range graphSteps() {
		if given := v.get(s.key); given != nil {
			if p, err = s.apply(r, p, given); err != nil {
				return p, err
			}
		}
	}
	return p, r.spendMarks(g, v)
}

// layoutFields is a layout's own parameters, and then those that every layout takes.
func layoutFields(d layout.Definition) []param.Field {
	fields := param.Fields(reflect.TypeOf(d.Layout))
	for _, f := range fieldsOf[layout.Adjust]() {
		if !slices.Contains(param.Names(fields), f.Name) {
			fields = append(fields, f)
		}
	}
	return fields
}

func (r *reader) layout(p plot.Plot, v *value) (plot.Plot, error) {
	v, err := v.expand("layout", "name")
	if err != nil {
		return p, err
	}
	name, err := v.need("layout", "name")
	if err != nil {
		return p, err
	}
	d, err := choose(name, "layout", layout.Definitions(), func(d layout.Definition) string { return d.Name })
	if err != nil {
		return p, err
	}
	values, err := v.without("name").params("layout "+d.Name, layoutFields(d))
	if err != nil {
		return p, err
	}
	if err := r.readFiles(v, layoutFields(d), values); err != nil {
		return p, err
	}
	l, err := layout.Named(d.Name, values)
	return p.LayoutWith(l), v.blame(err)
}

type edgeOrder struct {
	By    string `param:"by" required:"true" doc:"edge attribute to sort by; the last edge lies on top"`
	Order string `param:"order" enum:"descending,ascending" default:"descending" doc:"direction of the sort"`
}

func (*reader) reorder(p plot.Plot, v *value) (plot.Plot, error) {
	for _, item := range v.each() {
		o, err := decodeShort[edgeOrder](item, "reorder_edges", "by")
		if err != nil {
			return p, err
		}
		order := graph.Descending
		if o.Order == "ascending" {
			order = graph.Ascending
		}
		p = p.ReorderEdges(o.By, order)
	}
	return p, nil
}

func (*reader) facet(p plot.Plot, v *value) (plot.Plot, error) {
	f, err := decodeShort[plot.Facet](v, "facet", "nodes")
	if err == nil && f == (plot.Facet{}) {
		err = v.errorf("facet needs nodes, edges or columns")
	}
	return p.Facet(f), err
}
