package bind

import (
	"context"
	"errors"
	"reflect"
	"slices"
	"strconv"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/plot/internal/visual"
	"github.com/netfig/netfig/scale"
	"github.com/netfig/netfig/scene"
)

// scaledTypes are the values of the tag shows that take a scale.
var scaledTypes = map[string]visual.Type{
	"color": visual.Color, "name": visual.Name, "area": visual.Area, "width": visual.Number, "opacity": visual.Number,
}

// Mapping is a channel that is mapped from an attribute, with its scale trained.
type Mapping struct {
	*visual.Mapping
	Channel string
	Layer   *Layer
	Column  *graph.Column // by the layer's items
	Domain  string        // names the trained column, whose mappings may share a legend
	Limits  []float64     // of its scale, if it has any

	into  channel
	shown visual.Type
}

// Apply sets the mapping's channel. If the value is not the item's own but the
// neutral one, the mark is also greyed, unless its colour says something.
func (m *Mapping) Apply(look *geom.Look, value visual.Value, own bool) {
	switch m.shown {
	case visual.Color:
		m.into.setColor(look, value.Color)
	case visual.Name:
		m.into.in(look).SetString(value.Name)
	default:
		m.into.in(look).SetFloat(value.Number)
	}
	if !own && m.Layer.neutral != nil {
		m.Layer.Paint(look, *m.Layer.neutral)
	}
}

// mapChannel trains a channel's scale.
func (b binding) mapChannel(ctx context.Context, ch channel, attr string) error {
	column, err := b.channelColumn(ctx, ch, attr)
	if err != nil {
		return err
	}
	trained, err := b.domainOf(ctx, ch, attr)
	if err != nil {
		return err
	}
	scaleKey := ch.name + "_scale"
	if ch.leader != nil {
		scaleKey = ch.leader.name + "_scale"
	}
	given, out := setting[*scale.Scale](b.layer, scaleKey), b.output(ch)
	var s scale.Scale
	if given != nil {
		s = *given
	}
	m := &Mapping{Channel: ch.name, Layer: b.layer, Column: column, Domain: "edge " + trained.Name(), into: ch, shown: out.Type}
	if trained.ofNodes {
		m.Domain = "node " + trained.Name()
		if traits := trait.Of(b.Layout); traits.Tree != nil && (traits.Tree.Told || len(b.Layout.Areas) > 0) {
			out.Needed = traits.Leaf // parents there only hold their children together
		}
		if out.Type == visual.Color {
			s = b.nodeColors(s, given == nil, trained.Column)
		}
	}
	if ch.name == "shape" && b.layer.Boxes {
		s = withUsualShapes(s, trained.Column, out.Names)
	}
	m.Limits = s.Limits
	m.Mapping, err = visual.Train(s, trained.Column, trained.rows, out)
	if errors.As(err, new(*fault.Key)) || errors.As(err, new(*param.Error)) {
		return &fault.Key{Name: scaleKey, Err: err} // the fault is in one of the scale's own keys
	} else if err != nil {
		return err
	}
	b.layer.Mappings = append(b.layer.Mappings, m)
	for _, warning := range m.Warnings {
		b.Warn(warning)
	}
	return nil
}

// faintest is the lower end of a mapped opacity.
const faintest = 0.15

// output is what a channel can show.
func (b binding) output(ch channel) visual.Output {
	l, fields := b.layer, param.Fields(reflect.TypeFor[geom.Settings]())
	var option param.Field
	if i := slices.Index(param.Names(fields), ch.name); i >= 0 {
		option = fields[i]
	}
	var ends [2]float64
	switch ch.shows {
	case "color":
		if ch.name == "fill" {
			return b.colors(l.Tint)
		}
		return b.colors(0)
	case "name":
		return l.names(ch, option.Enum)
	case "area":
		ends = l.Sizes
	case "width":
		ends = l.Widths
	case "opacity":
		ends = [2]float64{faintest, 1}
	}
	if usual := ch.in(&l.Default).Float(); ends == [2]float64{} {
		ends = [2]float64{num.Half(usual), usual + usual}
	}
	limit, _ := strconv.ParseFloat(option.Max, 64) // every number of a layer has a bound
	return visual.Output{Type: scaledTypes[ch.shows], Min: ends[0], Max: ends[1], Limit: limit, Missing: visual.Value{Number: ends[0]}}
}

// colors is the theme's palettes, paled by a tint.
func (b binding) colors(tint float64) visual.Output {
	style := b.Style
	tinted := func(colors ...scene.Color) []scene.Color {
		out := make([]scene.Color, len(colors))
		for i, c := range colors {
			out[i] = c.Mix(style.Paper, tint)
		}
		return out
	}
	return visual.Output{
		Type: visual.Color, Categories: tinted(style.Categories...), Sequential: tinted(style.Sequential...),
		Diverging: tinted(style.Diverging...), Missing: visual.Value{Color: tinted(style.Missing)[0]},
	}
}

// nodeColors settles the scale of colours for a node column. If open, it is the
// one that the nodes' own marks have for that column.
func (b binding) nodeColors(s scale.Scale, open bool, c *graph.Column) scale.Scale {
	for _, other := range b.all {
		switch set := other.Settings; {
		case !open || b.layer.Class == scene.Nodes || other.Class != scene.Nodes:
		case set.FillBy == c.Name() && set.FillScale != nil:
			s, open = *set.FillScale, false
		case set.ColorBy == c.Name() && set.ColorScale != nil:
			s, open = *set.ColorScale, false
		}
	}
	numeric := s.Limits != nil || s.Breaks != nil || s.Bins != 0 || s.Midpoint != 0
	if s.Kind == "" && s.Values == nil && !numeric && b.Graph.NodeAttrs().Column(c.Name()) == c && isCodes(c, b.Graph.NumNodes()) {
		s.Kind = scale.Discrete
	}
	return s
}

// isCodes reports whether a column looks like the numbers of groups; see [geom.FillBy].
func isCodes(c *graph.Column, rows int) bool {
	if !c.Kind().Numeric() {
		return false
	}
	levels := c.Levels()
	if len(levels) < 2 || 2*len(levels) > rows || levels[0].Float() != 0 && levels[0].Float() != 1 {
		return false
	}
	for i, level := range levels {
		if level.Float() != levels[0].Float()+float64(i) || level.Float() > 20 {
			return false
		}
	}
	return true
}
