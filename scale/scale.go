// Package scale says how data turn into visual values.
//
// A mapped channel picks its scale from its column: text is discrete, and numbers,
// dates and other quantities are continuous. Pass a [Scale] to say more:
//
//	geom.FillBy("income", scale.Scale{Kind: scale.Log, Palette: "magma", Format: "si"})
//
// A plot trains each scale on its whole column, whatever a layer's filter or a
// facet shows of it, so a value looks the same in every layer and panel.
package scale

// Kind is how a scale treats its values.
type Kind string

// The kinds. The zero Kind is Manual if Values are given, Identity for a column of
// colours or of the names of dashes or shapes, Discrete for other text and booleans,
// and Continuous for numbers.
const (
	Discrete   Kind = "discrete"   // a visual value for each distinct value, numbers too
	Continuous Kind = "continuous" // linear
	Log        Kind = "log"        // linear in the logarithm; values must be positive
	Sqrt       Kind = "sqrt"       // linear in the square root; values must not be negative
	Diverging  Kind = "diverging"  // linear on both sides of Midpoint, at one rate
	Binned     Kind = "binned"     // a visual value for each interval
	Identity   Kind = "identity"   // the data are the visual values; no legend
	Manual     Kind = "manual"     // as listed in Values
)

// Scale says how a channel shows an attribute. The zero Scale is the default. A
// field that the kind or the channel has no use for is an error.
type Scale struct {
	Kind     Kind              `param:"kind" enum:"discrete,continuous,log,sqrt,diverging,binned,identity,manual" doc:"how values are treated; by default discrete for text and continuous for numbers"`
	Limits   []float64         `param:"limits" quantity:"true" doc:"the lowest and highest value; those beyond take the end's look"`
	Midpoint float64           `param:"midpoint" quantity:"true" doc:"diverging: the value in the middle"`
	Breaks   []float64         `param:"breaks" quantity:"true" doc:"the values in the legend; binned: the bounds between bins"`
	Bins     int               `param:"bins" min:"2" max:"40" doc:"binned: about how many bins, with round bounds; 5 if not given"`
	Order    []string          `param:"order" doc:"discrete: the values that come first; each keeps its colour in a figure that lacks others"`
	Values   map[string]string `param:"values" doc:"manual: the colour, number or name for each value"`

	Palette string    `param:"palette" enum:"viridis,magma,cividis,blues,oranges,greys,blue_red,purple_green,okabe_ito,tol,Accent,Blues,BrBG,BuGn,BuPu,Dark2,GnBu,Greens,Greys,OrRd,Oranges,PRGn,Paired,Pastel1,Pastel2,PiYG,PuBu,PuBuGn,PuOr,PuRd,Purples,RdBu,RdGy,RdPu,RdYlBu,RdYlGn,Reds,Set1,Set2,Set3,Spectral,YlGn,YlGnBu,YlOrBr,YlOrRd" doc:"named colours in place of the theme's; those with capitals are ColorBrewer's"`
	Colors  []string  `param:"colors" doc:"colours in place of the theme's: one for each category, or the stops of a ramp"`
	Range   []float64 `param:"range" min:"0" doc:"the least and greatest size, width or alpha"`
	Reverse bool      `param:"reverse" doc:"run through the colours, names or range backwards"`
	Missing string    `param:"missing" doc:"the colour, number or name for a missing value"`

	Title    string            `param:"title" doc:"the legend's title; the attribute's name if not given"`
	Labels   map[string]string `param:"labels" doc:"discrete, manual: the legend's text for a value"`
	Format   string            `param:"format" doc:"of the legend's numbers: comma, percent, scientific, si, or a pattern such as %.1f km"`
	NoLegend bool              `param:"no_legend" doc:"leave the legend out"`
}
