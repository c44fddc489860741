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
}

// mostColors is how many categories get a colour each. Readers can match far fewer.
const mostColors = 48

// customized returns o with the scale's colours, range and missing value.
func (o Output) customized(s scale.Scale) (Output, error) {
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
		texts, ramp = namedPalette(s.Palette)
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

// namedPalette returns a palette's colours, and whether they are a ramp. All are
// safe for colour-blind readers. They are sampled from the work of Smith and van
// der Walt (viridis, magma), Nuñez et al. (cividis), Brewer, Okabe and Ito, and Tol.
func namedPalette(name string) (colors []string, ramp bool) {
	return strings.Fields(map[string]string{
		"viridis":      "#440154 #472d7b #3b528b #2c728e #21918c #28ae80 #5ec962 #addc30 #fde725",
		"magma":        "#000004 #1d1147 #51127c #832681 #b73779 #e75263 #fc8961 #fec488 #fcfdbf",
		"cividis":      "#00224e #434e6c #7d7c78 #bcae6c #fee838",
		"blues":        "#c6dbef #9ecae1 #6baed6 #3182bd #08519c #08306b",
		"oranges":      "#fdd0a2 #fdae6b #fd8d3c #e6550d #a63603 #7f2704",
		"greys":        "#d9d9d9 #969696 #525252 #000000",
		"blue_red":     "#2166ac #67a9cf #f7f7f7 #ef8a62 #b2182b",
		"purple_green": "#762a83 #af8dc3 #f7f7f7 #7fbf7b #1b7837",
		"okabe_ito":    "#e69f00 #56b4e9 #009e73 #f0e442 #0072b2 #d55e00 #cc79a7 #000000",
		"tol":          "#cc6677 #332288 #ddcc77 #117733 #88ccee #882255 #44aa99 #999933 #aa4499",
	}[name]), name != "okabe_ito" && name != "tol"
}
