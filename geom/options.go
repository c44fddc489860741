package geom

// Option sets a channel or another setting of a layer.
type Option func(*Settings)

// Apply returns what the options set. Of two that set one channel, the later counts.
func Apply(opts ...Option) Settings {
	var s Settings
	for _, set := range opts {
		if set != nil {
			set(&s)
		}
	}
	return s
}

// or is an optional number, or else its default.
func or(x *float64, otherwise float64) float64 {
	if x == nil {
		return otherwise
	}
	return *x
}

// Filter keeps a layer to the nodes or edges that meet a condition, and those of
// any other Filter. Layout and scales stay as they are; to take nodes out of the
// graph, with their edges, use the transform KeepNodes. A condition is an
// expression, or one comparison that needs no quotes:
//
//	degree >= 5 and team in ["ops", "web"]
//	from.team != to.team
//	club in Hi | John   one of several values
//	backbone            true, not zero, or any text
//	!backbone           false, zero or missing
//
// A missing value meets only != and a negation.
func Filter(condition string) Option {
	return func(s *Settings) { s.Filter = append(s.Filter[:len(s.Filter):len(s.Filter)], condition) }
}

// Arrow says which ends of an edge get an arrowhead: "none", "to", "from" or
// "both". The default is "to" in a directed graph or a diagram, unless the
// edge's colour or opacity runs; see [ColorTo].
func Arrow(ends string) Option {
	return func(s *Settings) { s.Arrow, s.ArrowBy, s.ArrowScale = ends, "", nil }
}

// ArrowSize sets the length of arrowheads, in pixels, and asks for them if [Arrow] is not given.
func ArrowSize(px float64) Option { return func(s *Settings) { s.ArrowSize = &px } }

// Strength multiplies how much edges bend or spread. Each layer says what that means.
func Strength(factor float64) Option { return func(s *Settings) { s.Strength = &factor } }

// Placement says where [NodeText] puts a text: "beside" its node wherever there
// is room, turned "outward", or on its "center". With "none" there is no text.
func Placement(where string) Option { return func(s *Settings) { s.Placement = where } }

// Wrap sets the width in pixels at which a text breaks into lines; 0 is never.
// The default is about 30 characters, and splits no word and no text that has line breaks.
func Wrap(px float64) Option { return func(s *Settings) { s.Wrap = &px } }

// Padding sets the room between a box or a hull and what it holds, in pixels.
func Padding(px float64) Option { return func(s *Settings) { s.Padding = &px } }

// Bold sets a text in the theme's bold font.
func Bold() Option { return func(s *Settings) { s.Bold = true } }
