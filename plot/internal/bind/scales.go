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
	Shared  *Shared       // the scale that it shares with other parts of a composed plot, if any

	into      channel
	out       visual.Output
	asked     scale.Scale // as the layers give it
	scale     scale.Scale // as it is trained
	trainedOn domain
	byPanel   []*graph.Column // in place of Column, where panels have measures of their own
	// sliced is not nil if it colours the slices of pies, and lists the category of each. Column is then not by item.
	sliced []graph.Value
}

// Apply sets the mapping's channel. If the value is not the item's own but the
// neutral one, the mark is also greyed, unless its colour says something.
func (m *Mapping) Apply(look *geom.Look, value visual.Value, own bool) {
	switch m.out.Type {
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
	m := &Mapping{
		Channel: ch.name, Layer: b.layer, Column: column, Domain: "edge " + trained.Name(),
		into: ch, out: b.output(ch), trainedOn: trained,
	}
	if m.byPanel, err = b.panelColumns(ctx, ch, attr); err != nil {
		return err
	}
	if trained.ofNodes {
		m.Domain = "node " + trained.Name()
		if traits := trait.Of(b.Layout); traits.Tree != nil && len(traits.Leaf) == trained.rows && (traits.Tree.Told || len(b.Layout.Areas) > 0) {
			m.out.Needed = traits.Leaf // parents there only hold their children together
		}
	}
	b.settleScale(m, setting[*scale.Scale](b.layer, scaleKey))
	err = m.train(m.out)
	if errors.As(err, new(*fault.Key)) || errors.As(err, new(*param.Error)) {
		return &fault.Key{Name: scaleKey, Err: err} // the fault is in one of the scale's own keys
	} else if err != nil {
		return err
	}
	if m.Shared != nil {
		m.Mapping = m.Shared.adopt(m)
	}
	b.layer.Mappings = append(b.layer.Mappings, m)
	return nil
}

// settleScale decides on a mapping's scale and what it is trained on. given may be nil.
func (b binding) settleScale(m *Mapping, given *scale.Scale) {
	own := m.trainedOn
	nodeColors := own.ofNodes && m.out.Type == visual.Color
	if given != nil {
		m.asked = *given
	} else if nodeColors {
		m.asked = b.borrowedScale(own.Column)
	}
	if b.layer.OfEdges() && m.out.Type == visual.Color {
		m.out.Missing.Color = b.Style.Edge // the theme's is as pale as a grid line
		if !nodeColors {                   // which must stay those of the nodes
			m.out.LinesOn = &b.Style.Paper
			m.out.PaleMiddle = m.Channel == "fill" && len(b.Layout.Cells) > 0 // like a matrix's empty cells
		}
	}
	m.scale, m.Limits, m.Shared = m.asked, m.asked.Limits, b.Pool.find(m.Domain, m.asked)
	if m.Shared != nil {
		m.trainedOn, m.Column = m.Shared.joined, m.Shared.conform(m.Column, b.rows())
		m.out.Needed = m.Shared.needed
	}
	stored := b.Graph.NodeAttrs().Column(own.Name()) == own.Column // and so no measure
	if nodeColors && stored && takesCodes(m.asked) && isCodes(m.trainedOn.Column, m.trainedOn.rows) {
		m.scale.Kind = scale.Discrete
	}
	if m.Channel == "shape" && b.layer.Boxes {
		m.scale = withUsualShapes(m.scale, m.trainedOn.Column, m.out.Names)
	}
}

func (m *Mapping) train(out visual.Output) (err error) {
	m.Mapping, err = visual.Train(m.scale, m.trainedOn.Column, m.trainedOn.rows, out)
	return err
}

// scaleWarnings passes on those of a layer's scales. Missing values matter only if it draws one.
func (b binding) scaleWarnings(context.Context) error {
	for _, m := range b.layer.Mappings {
		for _, warning := range m.Warnings {
			b.Warn(warning)
		}
		if m.MissingWarning != "" && slices.ContainsFunc(slices.Collect(m.Drawn()), m.IsMissing) {
			b.Warn(m.MissingWarning)
		}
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
		return b.colors(l.tint(ch))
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
