package bind

import (
	"cmp"
	"slices"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/internal/outline"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/internal/typeset"
	"github.com/netfig/netfig/scene"
)

// opening tells which channels of a layer the graph's own look may fill: those that
// it takes and that none of its options sets. The look has passed [CheckLook].
type opening struct {
	fill, color, colorTo, alpha, width, dash, shape, radius bool
	label, fromLabel, toLabel, outside, link, tooltip       bool
	arrow, arrowSize, head, headFrom                        bool
	// takesFill is set if the layer has a fill at all.
	takesFill bool
}

func (l *Layer) opening() opening {
	given := param.Given(l.Settings)
	unset := func(name string) bool { return !slices.Contains(given, name) && !slices.Contains(given, name+"_by") }
	open := func(name string) bool { return l.takes(name) && unset(name) }
	o := opening{
		// The look's label is the attribute "label" with its styles.
		label: l.takes("label") && (l.Settings.LabelBy == "" || l.Settings.LabelBy == "label"), outside: open("outside"),
		fromLabel: open("from_label"), toLabel: open("to_label"), link: open("link"), tooltip: open("tooltip"),
		// Which way an edge points is meaning, so it reaches any layer that draws heads.
		arrow: unset("arrow"), arrowSize: unset("arrow_size"), head: unset("head"), headFrom: unset("head") && unset("head_from"),
	}
	if l.Class != scene.Labels { // a text has the colour of its font, not that of its node
		o.fill, o.color, o.colorTo, o.alpha = open("fill"), open("color"), unset("color_to"), unset("alpha") && unset("alpha_to")
		o.width, o.dash, o.shape, o.takesFill = open("width"), open("dash"), open("shape"), l.takes("fill")
		o.radius = open("size") && !l.takes("label") // where it would be the size of a font
	}
	return o
}

// ownLook has the layer follow the graph's own look, wherever its options leave a channel open.
func (b binding) ownLook() {
	l, g := b.layer, b.Graph
	ofNodes, ofEdges := g.HasLooks()
	switch {
	case l.Per == geom.PerGroup:
		o, groups := l.opening(), b.Layout.Groups
		l.hidden = func(i int) bool { return groups[i].Look.Hidden }
		l.own = func(look *geom.Look, i int) { o.group(look, groups[i].Group) }
	case l.Per == geom.PerNode && ofNodes:
		l.hidden = func(v int) bool { return g.NodeLook(v).Hidden }
		if l.IsBody() {
			o, covered := l.opening(), b.covered("outside")
			l.own = func(look *geom.Look, v int) { o.node(look, g.NodeLook(v), l.Boxes, !covered(v)) }
		}
	case l.OfEdges() && (ofEdges || g.Look().Arrangement != ""):
		o, covered := l.opening(), b.covered("label")
		var labels *graph.Column
		if g.Look().Arrangement != "" && l.Settings.LabelBy == "" && o.label { // a diagram's labels are part of its look
			labels = g.EdgeAttrs().Column("label")
		}
		l.hidden = func(e int) bool { return g.EdgeLook(e).Hidden }
		l.own = func(look *geom.Look, e int) {
			own := g.EdgeLook(e)
			o.edge(look, own)
			if l.Settings.LabelBy != "" || !covered(e) {
				if labels != nil {
					look.Label = labels.Spelling(labels.At(e))
				}
				o.edgeTexts(look, own)
			}
		}
	}
}

// covered tells the items whose own texts a later layer draws, as it takes their channel.
func (b binding) covered(channel string) func(item int) bool {
	later := slices.DeleteFunc(slices.Clone(b.all[slices.Index(b.all, b.layer)+1:]), func(l *Layer) bool {
		return l.OfEdges() != b.layer.OfEdges() || !l.takes(channel)
	})
	return func(item int) bool { return slices.ContainsFunc(later, func(l *Layer) bool { return l.passes(item) }) }
}

func (o opening) paint(look *geom.Look, p graph.Paint) {
	if !o.takesFill {
		p.Color = cmp.Or(p.Color, p.Fill)
	} else if !o.fill && p.Color == p.Fill { // the outline was a part of the fill that an option has replaced
		p.Color = ""
	}
	if o.fill && p.Fill != "" {
		look.Fill, look.Own.Fill = typeset.Color(p.Fill, look.Fill), true
	}
	if o.color && p.Color != "" {
		look.Color, look.Own.Color = typeset.Color(p.Color, look.Color), true
	}
	if o.alpha && (look.Own.Fill || look.Own.Color) {
		look.Alpha, look.AlphaTo = 1, 1
	}
	if o.width && p.Width != nil {
		look.Width = *p.Width
	}
	fillIn(&look.Dash, o.dash, p.Dash)
}

// fillIn gives a channel a stated value, if it is open.
func fillIn[T comparable](channel *T, open bool, stated T) {
	if open {
		*channel = cmp.Or(stated, *channel)
	}
}

func (o opening) links(look *geom.Look, link, tooltip string) {
	fillIn(&look.Link, o.link && figure.CheckLink(link) == nil, link)
	fillIn(&look.Tooltip, o.tooltip, tooltip)
}

func (o opening) mainLabel(look *geom.Look, label *graph.Label) {
	if o.label && label != nil {
		look.Label, look.Own.Label = label.Text(), label
	}
}

// styled returns a label's text and a copy of it, or nothing if it is blank.
func styled(label graph.Label) (string, *graph.Label) {
	if label.Lines == nil && label.Grid == nil {
		return "", nil
	}
	return label.Text(), new(label)
}

func (o opening) node(look *geom.Look, own graph.NodeLook, boxes, outside bool) {
	o.paint(look, own.Paint)
	o.links(look, own.Link, own.Tooltip)
	o.mainLabel(look, own.Label)
	if !boxes && own.Shape != "" {
		own.Shape = cmp.Or(outline.Named(own.Shape).Symbol, "square")
	}
	fillIn(&look.Shape, o.shape, own.Shape)
	if o.radius && own.Radius > 0 {
		look.Size, look.Own.Size = own.Radius, true
	}
	if o.outside && outside {
		look.Outside, look.Own.Outside = styled(own.Outside)
	}
}

func (o opening) edge(look *geom.Look, own graph.EdgeLook) {
	if o.color && own.Fill != "" {
		look.Own.HeadFill = new(typeset.Color(own.Fill, look.Color))
	}
	own.Fill = "" // a line has none
	o.paint(look, own.Paint)
	if look.Own.Color && o.colorTo {
		look.ColorTo = look.Color
	}
	o.links(look, own.Link, own.Tooltip)
	fillIn(&look.Arrow, o.arrow, own.Arrow)
	fillIn(&look.ArrowSize, o.arrowSize, own.ArrowSize)
	fillIn(&look.Head, o.head, own.To.Head)
	fillIn(&look.HeadFrom, o.headFrom, own.From.Head)
}

func (o opening) edgeTexts(look *geom.Look, own graph.EdgeLook) {
	o.mainLabel(look, own.Label)
	if o.fromLabel {
		look.FromLabel, look.Own.FromLabel = styled(own.From.Label)
	}
	if o.toLabel {
		look.ToLabel, look.Own.ToLabel = styled(own.To.Label)
	}
}

func (o opening) group(look *geom.Look, group graph.Group) {
	if o.label && look.Label == "" {
		look.Label = group.Label
	}
	o.paint(look, group.Look.Paint)
	o.links(look, group.Look.Link, group.Look.Tooltip)
	o.mainLabel(look, group.Look.Label)
}
