package visual

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/palette"
	"github.com/netfig/netfig/internal/suggest"
	"github.com/netfig/netfig/scale"
	"github.com/netfig/netfig/scene"
)

// Type is the kind of visual value that a channel takes.
type Type uint8

// The types.
const (
	Color  Type = iota
	Area        // a radius or font size, whose square is linear in the data
	Number      // a width or an opacity
	Name        // a shape or a dash
)

func (t Type) String() string {
	return [...]string{"colours", "sizes", "numbers", "shapes or dashes"}[min(t, Name)]
}

// Value is a visual value. The field in use is that of the channel's [Type].
type Value struct {
	Color  scene.Color
	Number float64
	Name   string
}

// Output is what a channel can show, and shows unless a scale says otherwise.
type Output struct {
	// Needed, if not nil, tells the rows whose missing values are worth a warning and a key.
	Needed                            []bool
	Type                              Type
	Categories, Sequential, Diverging []scene.Color
	Min, Max                          float64 // the range of an Area or a Number
	Limit                             float64 // the greatest Area or Number that is allowed
	Names                             []string
	// CheckName, if set, accepts the names that a scale may give, which are then more than Names.
	CheckName func(name string) error
	Missing   Value
	LinesOn   *scene.Color // the paper, if the colours are those of lines, which must show on it
	// PaleMiddle exempts a diverging ramp from LinesOn, for marks whose absence means the middle value too.
	PaleMiddle bool
}

// mostColors is how many categories get a colour each. Readers can match far fewer.
const mostColors = 48

// customized returns o with the scale's colours, range and missing value.
func (o Output) customized(s scale.Scale, classes func() int) (Output, error) {
	var err error
	if s.Missing != "" {
		if o.Missing, err = o.parse(s.Missing); err != nil {
			return o, fault.In("missing", err)
		}
	}
	if s.Range != nil {
		if o.Min, o.Max = s.Range[0], s.Range[1]; max(o.Min, o.Max) > o.Limit {
			return o, fault.Aboutf("range", "range must not go above %v, as %v does", o.Limit, s.Range)
		}
	}
	texts, ramp := s.Colors, false
	if s.Palette != "" {
		texts, ramp = namedPalette(s.Palette, classes())
	}
	if texts != nil {
		colors, err := palette.Parse(texts)
		if err != nil {
			return o, fault.In("colors", err)
		}
		if o.Categories, o.Sequential, o.Diverging = colors, colors, colors; ramp {
			o.Categories = nil // to be sampled from the ramp
		}
	}
	if s.Colors == nil {
		o = o.forLines()
	}
	if s.Reverse {
		o.Min, o.Max = o.Max, o.Min
		o.Categories, o.Sequential, o.Diverging = reversed(o.Categories), reversed(o.Sequential), reversed(o.Diverging)
		o.Names = reversed(o.Names)
	}
	return o, nil
}

func reversed[T any](s []T) []T {
	s = slices.Clone(s)
	slices.Reverse(s)
	return s
}

// parse reads a visual value from text.
func (o Output) parse(text string) (Value, error) {
	switch o.Type {
	case Color:
		c, err := scene.ParseColor(text)
		return Value{Color: c}, err
	case Name:
		if o.CheckName != nil {
			return Value{Name: text}, o.CheckName(text)
		}
		if all := append(slices.Clone(o.Names), o.Missing.Name); !slices.Contains(all, text) {
			return Value{}, suggest.Unknown("name", text, all)
		}
		return Value{Name: text}, nil
	}
	x, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	if err != nil || !(x >= 0 && x <= o.Limit) {
		return Value{}, fault.Valuef(text, "%q is not a number from 0 to %v", text, o.Limit)
	}
	return Value{Number: x}, nil
}

// at is the visual value at t in [0, 1] of a type that has an order.
func (o Output) at(t float64) Value {
	switch o.Type {
	case Color:
		return Value{Color: palette.At(o.Sequential, t)}
	case Area:
		return Value{Number: math.Sqrt(num.Lerp(num.Sq(o.Min), num.Sq(o.Max), t))}
	}
	return Value{Number: num.Lerp(o.Min, o.Max, t)}
}

// steps returns n visual values in order, evenly spread.
func (o Output) steps(n int) []Value {
	visuals := make([]Value, n)
	for i := range visuals {
		switch {
		case o.Type == Name:
			visuals[i] = Value{Name: o.Names[i]}
		case n == 1:
			visuals[i] = o.at(0.5)
		default:
			visuals[i] = o.at(float64(i) / float64(n-1))
		}
	}
	return visuals
}

// categories returns n visual values that differ as much as they can.
func (o Output) categories(n int) []Value {
	if o.Type != Color || o.Categories == nil {
		return o.steps(n)
	}
	visuals := make([]Value, n)
	for i, c := range palette.Distinct(o.Categories, n) {
		visuals[i].Color = c
	}
	return visuals
}

// capacity is how many categories the channel can show.
func (o Output) capacity() int {
	if o.Type == Name {
		return len(o.Names)
	}
	return max(mostColors, len(o.Categories))
}
