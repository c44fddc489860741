package geom

import (
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/scale"
	"github.com/netfig/netfig/scene"
)

// A channel is defined in this file: by a field of Look, by the fields NAME,
// NAME_by, NAME_scale and NAME_format of Settings, as far as it has them, and by
// the options that set those. A plot binds it from the tags on its field of Look:
//
//	channel:"fill"   its NAME
//	shows:"color"    through a scale: color, name (of the enum of NAME, whose last is for
//	                 missing values), area, width or opacity; as it is: text, label, rows, link or number; or slices
//	sizing:"true"    it bears on the size of a mark, and so is bound before the layout
//	follows:"color"  unless it is set, it has that channel's value; it shares its scale

// Look is the value of every channel for one node or edge.
type Look struct {
	Fill  scene.Color `channel:"fill" shows:"color"`
	Color scene.Color `channel:"color" shows:"color"`
	// ColorTo is Color at an edge's second end.
	ColorTo scene.Color `channel:"color_to" shows:"color" follows:"color"`
	Shape   string      `channel:"shape" shows:"name" sizing:"true"`
	Dash    string      `channel:"dash" shows:"name"`
	Size    float64     `channel:"size" shows:"area" sizing:"true"`
	Width   float64     `channel:"width" shows:"width"`
	Alpha   float64     `channel:"alpha" shows:"opacity"`
	// AlphaTo is Alpha at an edge's second end.
	AlphaTo float64 `channel:"alpha_to" shows:"opacity" follows:"alpha"`

	Label    string  `channel:"label" shows:"label" sizing:"true"`
	Tooltip  string  `channel:"tooltip" shows:"text"`
	Group    string  `channel:"group" shows:"text"`
	Priority float64 `channel:"priority" shows:"number"`
	Link     string  `channel:"link" shows:"link"`

	// Owner goes on each mark of the node or edge, as [Look.Mark] puts it.
	Owner scene.Owner

	// Arrow is the ends of an edge that have a head. Where it or the next three are zero, the layer chooses.
	Arrow     string  `channel:"arrow" shows:"name" sizing:"true"`
	ArrowSize float64 `channel:"arrow_size" shows:"number"`
	Head      string  `channel:"head" shows:"name" sizing:"true"`
	// HeadFrom is Head at an edge's first end.
	HeadFrom string `channel:"head_from" shows:"name" follows:"head" sizing:"true"`

	// LabelColor and LabelSize are those of a text that belongs to another mark; zero unless they are set.
	LabelColor scene.Color `channel:"label_color" shows:"color"`
	LabelSize  float64     `channel:"label_size" shows:"area" sizing:"true"`
	FromLabel  string      `channel:"from_label" shows:"label" sizing:"true"`
	ToLabel    string      `channel:"to_label" shows:"label" sizing:"true"`
	Outside    string      `channel:"outside" shows:"label" sizing:"true"`
	// Rows is the sections of a node's table, separated by form feeds.
	Rows string `channel:"rows" shows:"rows" sizing:"true"`

	// Angle is that of a text, in degrees counterclockwise.
	Angle  float64 `channel:"angle" shows:"number"`
	Weight float64 `channel:"weight" shows:"number"`
	// Pie is nil for a node without slices.
	Pie *Pie `channel:"slices" shows:"slices"`

	Own Own
}

// Settings is what a layer's options have set. The tags are the keys of a layer
// in a spec file. Lengths are pixels.
type Settings struct {
	Fill       string       `param:"fill" doc:"colour inside the mark"`
	FillBy     string       `param:"fill_by" doc:"attribute that sets the fill"`
	FillScale  *scale.Scale `param:"fill_scale" doc:"scale of fill_by"`
	Color      string       `param:"color" doc:"colour of the line, outline or text"`
	ColorBy    string       `param:"color_by" doc:"attribute that sets the colour"`
	ColorScale *scale.Scale `param:"color_scale" doc:"scale of color_by"`
	Alpha      *float64     `param:"alpha" min:"0" max:"1" doc:"opacity"`
	AlphaBy    string       `param:"alpha_by" doc:"attribute that sets the opacity"`
	AlphaScale *scale.Scale `param:"alpha_scale" doc:"scale of alpha_by"`
	Size       *float64     `param:"size" min:"0" max:"1000" doc:"radius of a point, or font size of a text"`
	SizeBy     string       `param:"size_by" doc:"attribute that sets the area"`
	SizeScale  *scale.Scale `param:"size_scale" doc:"scale of size_by"`
	Width      *float64     `param:"width" min:"0" max:"1000" doc:"width of the line or outline"`
	WidthBy    string       `param:"width_by" doc:"attribute that sets the width"`
	WidthScale *scale.Scale `param:"width_scale" doc:"scale of width_by"`
	Shape      string       `param:"shape" enum:"circle,square,triangle,diamond,triangle_down,plus,star,pentagon,hexagon,cross,box,rounded,plain,underline,subroutine,lined_box,divided_box,window_pane,box3d,component,stacked_box,tab,folder,ellipse,double_circle,egg,stadium,delay,display,stored_data,cylinder,cylinder_horizontal,cloud,heptagon,octagon,house,house_down,parallelogram,parallelogram_left,trapezium,trapezium_down,arrow_right,arrow_left,flag,marked_diamond,marked_square,marked_circle,note,card,loop_limit,manual_input,document,stacked_document,tape,brace_left,brace_right,braces,point,bullseye,bar,crossed_circle,hourglass,bolt" doc:"shape around a text, or of a point, which takes the first ten"`
	ShapeBy    string       `param:"shape_by" doc:"attribute that sets the shape"`
	ShapeScale *scale.Scale `param:"shape_scale" doc:"scale of shape_by"`
	Dash       string       `param:"dash" enum:"solid,dashed,dotted,dot_dash,long_dash,two_dash,sparse" doc:"pattern of the line or outline"`
	DashBy     string       `param:"dash_by" doc:"attribute that sets the dash"`
	DashScale  *scale.Scale `param:"dash_scale" doc:"scale of dash_by"`

	ColorTo   string   `param:"color_to" doc:"colour at an edge's second end"`
	ColorToBy string   `param:"color_to_by" doc:"attribute that sets the colour at the second end, on the scale of color_by"`
	AlphaTo   *float64 `param:"alpha_to" min:"0" max:"1" doc:"opacity at an edge's second end"`

	LabelBy     string `param:"label_by" doc:"attribute with the text to show"`
	LabelFormat string `param:"label_format" doc:"of numbers in labels: comma, percent, scientific, si, or a pattern such as %.1f km"`
	TooltipBy   string `param:"tooltip_by" doc:"attribute with the text to show on hovering"`
	LinkBy      string `param:"link_by" doc:"attribute with the address to link to"`
	GroupBy     string `param:"group_by" doc:"attribute whose values get a hull each"`
	PriorityBy  string `param:"priority_by" doc:"attribute that is highest for the labels to keep"`

	LabelColor      string       `param:"label_color" doc:"colour of the text of a box, an edge or a group"`
	LabelColorBy    string       `param:"label_color_by" doc:"attribute that sets the text's colour"`
	LabelColorScale *scale.Scale `param:"label_color_scale" doc:"scale of label_color_by"`
	LabelSize       *float64     `param:"label_size" above:"0" max:"1000" doc:"font size of an edge's texts"`
	LabelSizeBy     string       `param:"label_size_by" doc:"attribute that sets the area of an edge's texts"`
	LabelSizeScale  *scale.Scale `param:"label_size_scale" doc:"scale of label_size_by"`
	FromLabelBy     string       `param:"from_label_by" doc:"attribute with the text at an edge's first end"`
	ToLabelBy       string       `param:"to_label_by" doc:"attribute with the text at an edge's second end"`
	OutsideBy       string       `param:"outside_by" doc:"attribute with a second text, beside the node"`
	RowsBy          string       `param:"rows_by" list:"true" doc:"attributes with the sections of a node's table; rows end at ; or a line break, and cells at |"`

	ArrowBy    string       `param:"arrow_by" doc:"attribute that sets the ends that get an arrowhead"`
	ArrowScale *scale.Scale `param:"arrow_scale" doc:"scale of arrow_by"`
	Head       string       `param:"head" doc:"kind of arrowhead, such as open, vee, diamond, dot, tee or crow; + joins up to four, from the node outward"`
	HeadBy     string       `param:"head_by" doc:"attribute that sets the kind of arrowhead"`
	HeadScale  *scale.Scale `param:"head_scale" doc:"scale of head_by"`
	HeadFrom   string       `param:"head_from" doc:"kind of arrowhead at an edge's first end"`
	HeadFromBy string       `param:"head_from_by" doc:"attribute that sets the arrowhead at the first end, on the scale of head_by"`

	Filter []string `param:"filter" doc:"conditions that a node or edge must meet, such as degree >= 5"`

	Arrow     string   `param:"arrow" enum:"none,to,from,both" doc:"the ends that get an arrowhead; to, if the graph is directed or a diagram"`
	ArrowSize *float64 `param:"arrow_size" above:"0" max:"1000" doc:"length of arrowheads; by default it follows the width"`
	Strength  *float64 `param:"strength" min:"-10" max:"10" doc:"how much an edge bends or spreads, as a multiple of the default"`
	Placement string   `param:"placement" enum:"beside,outward,center,none" doc:"where a text goes; by default what suits the layout"`
	Wrap      *float64 `param:"wrap" min:"0" doc:"width at which a text breaks into lines; 0 for never"`
	Padding   *float64 `param:"padding" min:"0" max:"1000" doc:"room between a box, a hull or the cells' frame and what it holds"`
	Bold      bool     `param:"bold" doc:"use the theme's bold font"`
	Italic    bool     `param:"italic" doc:"set the text in italics"`
	Font      string   `param:"font" enum:"sans,serif,mono" doc:"the kind of font; sans is the theme's"`

	Align   string   `param:"align" enum:"left,center,right" doc:"the part of a text that is at its node, and how its lines line up"`
	NudgeX  *float64 `param:"nudge_x" min:"-1000" max:"1000" doc:"how far a text moves to the right; with along, towards the edge's second end"`
	NudgeY  *float64 `param:"nudge_y" min:"-1000" max:"1000" doc:"how far a text moves up; with along, away from the edge"`
	Angle   *float64 `param:"angle" min:"-360" max:"360" doc:"degrees to turn a text, counterclockwise"`
	AngleBy string   `param:"angle_by" doc:"attribute with the degrees to turn a text"`
	Along   bool     `param:"along" doc:"turn an edge's label to run beside it"`

	LegendTitle string `param:"legend_title" doc:"title of the legend of the edges' direction or density"`
	NoLegend    bool   `param:"no_legend" doc:"leave out the legend of the edges' direction or density"`

	SlicesBy    string       `param:"slices_by" list:"true" doc:"attributes with the sizes of a pie's slices; or one whose values are counted among a node's edges or neighbours"`
	SlicesScale *scale.Scale `param:"slices_scale" doc:"scale of the slices' colours"`
	Concavity   *float64     `param:"concavity" min:"0" max:"1" doc:"how closely a hull follows its nodes; 0, the default, is convex"`
	MaxRadius   *float64     `param:"max_radius" above:"0" max:"100000" doc:"how far a Voronoi cell reaches from its node; by default it follows their spacing"`
	WeightBy    string       `param:"weight_by" doc:"attribute with how much an edge adds to the density"`
	Bands       *int         `param:"bands" min:"1" max:"32" doc:"number of shades of a density; 8 by default"`
	Bandwidth   *float64     `param:"bandwidth" min:"0.1" max:"10" doc:"how far a density is smoothed, as a multiple of the default"`

	Bundle                 string   `param:"bundle" enum:"hierarchy,path,force" doc:"how edges are bundled; by default along the layout's tree, or else along paths"`
	Tension                *float64 `param:"tension" min:"0" max:"1" doc:"how closely edges keep to their bundles; 0 is straight"`
	MaxDistortion          *float64 `param:"max_distortion" min:"1" max:"100" doc:"under bundle path, the longest detour as a multiple of the edge; 2 by default"`
	CompatibilityThreshold *float64 `param:"compatibility_threshold" min:"0" max:"1" doc:"under bundle force, how alike two edges must be to attract each other; 0.6 by default"`
}

// Fill sets the colour inside a mark, written as [scene.ParseColor] reads it.
func Fill(color string) Option {
	return func(s *Settings) { s.Fill, s.FillBy, s.FillScale = color, "", nil }
}

// FillBy maps an attribute to the fill, through a scale if one is given.
//
// A node attribute of group codes is taken for categories: whole numbers from 0 or
// 1 up to at most 20, with no gap and at least two nodes to a code on average. A
// scale with a kind, limits, breaks, bins or a midpoint overrides that.
func FillBy(attr string, by ...scale.Scale) Option {
	chosen := last(by)
	return func(s *Settings) { s.Fill, s.FillBy, s.FillScale = "", attr, chosen }
}

// Color sets the colour of a line, an outline or a text. It also fills a point
// that has no fill of its own.
func Color(color string) Option {
	return func(s *Settings) { s.Color, s.ColorBy, s.ColorScale = color, "", nil }
}

// ColorBy maps an attribute to the colour. An edge takes an attribute of one of
// its ends as "from.club" or "to.club", in the colours that the nodes have for it.
func ColorBy(attr string, by ...scale.Scale) Option {
	chosen := last(by)
	return func(s *Settings) { s.Color, s.ColorBy, s.ColorScale = "", attr, chosen }
}

// Alpha sets the opacity, from 0 to 1.
func Alpha(alpha float64) Option {
	return func(s *Settings) { s.Alpha, s.AlphaBy, s.AlphaScale = &alpha, "", nil }
}

// AlphaBy maps an attribute to the opacity.
func AlphaBy(attr string, by ...scale.Scale) Option {
	chosen := last(by)
	return func(s *Settings) { s.Alpha, s.AlphaBy, s.AlphaScale = nil, attr, chosen }
}

// Size sets the radius of a point or the font size of a text, in pixels.
func Size(px float64) Option {
	return func(s *Settings) { s.Size, s.SizeBy, s.SizeScale = &px, "", nil }
}

// SizeBy maps an attribute to the area of a point or a text.
func SizeBy(attr string, by ...scale.Scale) Option {
	chosen := last(by)
	return func(s *Settings) { s.Size, s.SizeBy, s.SizeScale = nil, attr, chosen }
}

// Width sets the width of a line or an outline, in pixels.
func Width(px float64) Option {
	return func(s *Settings) { s.Width, s.WidthBy, s.WidthScale = &px, "", nil }
}

// WidthBy maps an attribute to the width.
func WidthBy(attr string, by ...scale.Scale) Option {
	chosen := last(by)
	return func(s *Settings) { s.Width, s.WidthBy, s.WidthScale = nil, attr, chosen }
}

// Shape sets the shape of a point to one of [Shapes], or that around a text to one of [BoxShapes].
func Shape(name string) Option {
	return func(s *Settings) { s.Shape, s.ShapeBy, s.ShapeScale = name, "", nil }
}

// ShapeBy maps an attribute to the shape.
func ShapeBy(attr string, by ...scale.Scale) Option {
	chosen := last(by)
	return func(s *Settings) { s.Shape, s.ShapeBy, s.ShapeScale = "", attr, chosen }
}

// Dash sets the pattern of a line or an outline to one of [Dashes].
func Dash(name string) Option {
	return func(s *Settings) { s.Dash, s.DashBy, s.DashScale = name, "", nil }
}

// DashBy maps an attribute to the dash.
func DashBy(attr string, by ...scale.Scale) Option {
	chosen := last(by)
	return func(s *Settings) { s.Dash, s.DashBy, s.DashScale = "", attr, chosen }
}

// ColorTo makes an edge's colour run to another at its second end.
func ColorTo(color string) Option { return func(s *Settings) { s.ColorTo, s.ColorToBy = color, "" } }

// ColorToBy maps an attribute to the colour at an edge's second end, on the
// scale of [ColorBy]: from "from.club" to "to.club", for instance.
func ColorToBy(attr string) Option { return func(s *Settings) { s.ColorTo, s.ColorToBy = "", attr } }

// AlphaTo makes an edge's opacity run to another at its second end.
func AlphaTo(alpha float64) Option { return func(s *Settings) { s.AlphaTo = &alpha } }

// LabelBy names the attribute with the text to show. For nodes the default is
// "label", else "name", else the id.
func LabelBy(attr string) Option { return func(s *Settings) { s.LabelBy = attr } }

// LabelFormat says how labels write numbers, as the Format of a [scale.Scale]
// does. By default a fraction of over ten characters is cut to four digits.
func LabelFormat(format string) Option { return func(s *Settings) { s.LabelFormat = format } }

// TooltipBy names the attribute with the text that a browser shows on hovering.
func TooltipBy(attr string) Option { return func(s *Settings) { s.TooltipBy = attr } }

// LinkBy names the attribute with the address that a mark links to. Any but a
// relative, http, https or mailto address is left out, with a warning.
func LinkBy(attr string) Option { return func(s *Settings) { s.LinkBy = attr } }

// GroupBy names the attribute whose values get a hull each.
func GroupBy(attr string) Option { return func(s *Settings) { s.GroupBy = attr } }

// PriorityBy names the attribute that is highest for the labels to keep where
// not all fit. By default bigger nodes win, and then those with more edges.
func PriorityBy(attr string) Option { return func(s *Settings) { s.PriorityBy = attr } }

// Angle turns texts by so many degrees, counterclockwise. A node's text then starts at its rim, unless [Align] is given.
func Angle(degrees float64) Option { return func(s *Settings) { s.Angle, s.AngleBy = &degrees, "" } }

// AngleBy names the attribute with each text's angle. Where that is missing, the text is level.
func AngleBy(attr string) Option { return func(s *Settings) { s.Angle, s.AngleBy = nil, attr } }

// WeightBy names the attribute with how much each edge adds to [EdgeDensity].
func WeightBy(attr string) Option { return func(s *Settings) { s.WeightBy = attr } }

// SlicesBy says what the slices of [NodePie] show, and takes a scale for their colours.
// Several node attributes, separated by commas, give a slice each: "reads, writes". One
// attribute gives a slice for each of its values, which are counted among the node's
// edges, or among their other ends if it is an attribute of nodes.
func SlicesBy(attrs string, by ...scale.Scale) Option {
	chosen := last(by)
	return func(s *Settings) { s.SlicesBy, s.SlicesScale = attrs, chosen }
}

// last copies the scale that counts, so that later changes to it do not show.
func last(scales []scale.Scale) *scale.Scale {
	if len(scales) == 0 {
		return nil
	}
	s := param.Clone(scales[len(scales)-1])
	return &s
}
