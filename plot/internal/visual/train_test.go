package visual_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/palette"
	"github.com/netfig/netfig/plot/internal/visual"
	"github.com/netfig/netfig/scale"
	"github.com/netfig/netfig/scene"
)

func colors(names string) []scene.Color {
	c, _ := palette.Parse(strings.Fields(names))
	return c
}

var (
	numbers = visual.Output{Type: visual.Number, Max: 1, Limit: 10, Missing: visual.Value{Number: -1}}
	areas   = visual.Output{Type: visual.Area, Max: 10, Limit: 100}
	names   = visual.Output{Type: visual.Name, Names: []string{"x", "y", "z"}, Missing: visual.Value{Name: "none"}}
	paints  = visual.Output{Categories: colors("red lime blue"), Sequential: colors("white black"), Diverging: colors("blue white red")}
)

func column[T graph.Scalar](values ...T) data { return data{graph.NewColumn("a", values), len(values)} }

type data struct {
	*graph.Column
	rows int
}

// looks trains a scale, and words the look of each row and the legend.
func looks(s scale.Scale, d data, out visual.Output) (rows, legend string, m *visual.Mapping, err error) {
	if m, err = visual.Train(s, d.Column, d.rows, out); err != nil {
		return "", "", nil, err
	}
	var shown, keys []string
	for i := range d.rows {
		v, _ := m.Map(d.At(i))
		c := v.Color.Light
		shown = append(shown, map[visual.Type]string{
			visual.Color: fmt.Sprintf("%02x%02x%02x", c.R, c.G, c.B), visual.Name: v.Name,
			visual.Area: fmt.Sprintf("%.3g", v.Number), visual.Number: fmt.Sprintf("%.3g", v.Number),
		}[out.Type])
	}
	for _, k := range m.Keys {
		keys = append(keys, k.Label)
	}
	return strings.Join(shown, " "), strings.Join(keys, "|"), m, nil
}

func TestKinds(t *testing.T) {
	type list = []float64
	for name, c := range map[string]struct {
		scale                 scale.Scale
		data                  data
		out                   visual.Output
		rows, legend, warning string
	}{
		"continuous":  {scale.Scale{}, column(0, 10, 40), numbers, "0 0.25 1", "0|20|40", ""},
		"area":        {scale.Scale{}, column(0, 10, 40), areas, "0 5 10", "0|20|40", ""},
		"least":       {scale.Scale{}, column(1, 36), numbers, "0 1", "1|10|20|30", ""},
		"one value":   {scale.Scale{}, column(7, 7), numbers, "0.5 0.5", "7", ""},
		"missing":     {scale.Scale{}, column(0, math.NaN(), 3), numbers, "0 -1 1", "0|1|2|3|missing", "1 of 3 values are missing"},
		"no value":    {scale.Scale{Missing: "4"}, column(math.NaN()), numbers, "4", "missing", "1 of 1"},
		"huge":        {scale.Scale{Breaks: list{0}}, column(-1e308, 0, 1e308), numbers, "0 0.5 1", "0", "both signs"},
		"log":         {scale.Scale{Kind: scale.Log, Format: "si"}, column(1, 100, 10000), numbers, "0 0.5 1", "1|10|100|1k|10k", ""},
		"sqrt":        {scale.Scale{Kind: scale.Sqrt, Breaks: list{1, 9}}, column(0, 4, 16), numbers, "0 0.5 1", "1|9", ""},
		"limits":      {scale.Scale{Limits: list{0, 3}}, column(-5, 1.5, math.Inf(1)), numbers, "0 0.5 1", "0|1|2|3", "2 of 3 values lie beyond"},
		"range":       {scale.Scale{Range: list{2, 4}, Reverse: true, NoLegend: true}, column(0, 1), numbers, "4 2", "", ""},
		"diverging":   {scale.Scale{Midpoint: 10}, column(6, 10, 14), paints, "0000ff ffffff ff0000", "6|8|10|12|14", ""},
		"lopsided":    {scale.Scale{Kind: scale.Diverging, Breaks: list{0}}, column(-1, 0, 4), numbers, "0.375 0.5 1", "0", ""},
		"binned":      {scale.Scale{Bins: 3}, column(1, 10, 19, 29), numbers, "0 0.5 0.5 1", "< 10|10 to < 20|≥ 20", ""},
		"bounds":      {scale.Scale{Kind: scale.Binned, Breaks: list{5}}, column(1, 5), names, "x y", "< 5|≥ 5", ""},
		"discrete":    {scale.Scale{}, column("g10", "g2", "g10"), paints, "00ff00 ff0000 00ff00", "g2|g10", ""},
		"codes":       {scale.Scale{Kind: scale.Discrete, Format: "%02d"}, column(5, 3), paints, "00ff00 ff0000", "03|05", ""},
		"order":       {scale.Scale{Order: []string{"c", "q"}}, column("a", "c"), paints, "0000ff ff0000", "c|q|a", ""},
		"labels":      {scale.Scale{Labels: map[string]string{"true": "yes"}}, column(true, false), numbers, "1 0", "false|yes", ""},
		"stray label": {scale.Scale{Labels: map[string]string{"q": "yes"}}, column("a"), names, "x", "a", `labels lists "q"`},
		"own colors":  {scale.Scale{Colors: []string{"#123", "#456"}}, column("a", "b"), paints, "112233 445566", "a|b", ""},
		"palette":     {scale.Scale{Palette: "viridis"}, column("a", "b"), paints, "440154 fde725", "a|b", ""},
		"too many":    {scale.Scale{}, column("a", "b", "c", "d", "d"), names, "x y none z z", "a|b|d|other", "1 rarest"},
		"identity":    {scale.Scale{Kind: scale.Identity}, column("teal", "#fff"), paints, "008080 ffffff", "", ""},
		"manual":      {scale.Scale{Values: map[string]string{"1": "z"}}, column(1, 2), names, "z none", "1|other", `such as "2"`},
	} {
		rows, legend, m, err := looks(c.scale, c.data, c.out)
		if err != nil {
			t.Errorf("%s: %v", name, err)
			continue
		}
		warnings := strings.Join(m.Warnings, "; ") + m.MissingWarning
		if rows != c.rows || legend != c.legend || !strings.Contains(warnings, c.warning) || (warnings == "") != (c.warning == "") {
			t.Errorf("%s: looks %q, legend %q, warnings %q\nwant %q, %q, %q", name, rows, legend, warnings, c.rows, c.legend, c.warning)
		}
	}
}

func TestErrorsNameTheAttributeAndTheValue(t *testing.T) {
	for want, c := range map[string]struct {
		scale scale.Scale
		data  data
		out   visual.Output
	}{
		`text, such as "many"`:      {scale.Scale{}, column("1", "many", "3"), areas},
		"no place for the value 0":  {scale.Scale{Kind: scale.Log}, column(1, 0), areas},
		"no place for the value -4": {scale.Scale{Kind: scale.Sqrt}, column(-4), areas},
		"value +Inf":                {scale.Scale{}, column(math.Inf(1)), paints},
		`no colour "blu"`:           {scale.Scale{Kind: scale.Identity}, column("blu"), paints},
		`"11" is not a number`:      {scale.Scale{Kind: scale.Identity}, column(11), numbers},
		"palette has no effect":     {scale.Scale{Palette: "magma"}, column(1), areas},
		"format has no effect":      {scale.Scale{Format: "si"}, column("a"), paints},
		"limits has no effect":      {scale.Scale{Limits: []float64{0, 1}}, column("a"), paints},
		"two ascending numbers":     {scale.Scale{Limits: []float64{1, 0}}, column(1), paints},
		"the break 9 lies outside":  {scale.Scale{Breaks: []float64{9}}, column(1, 2), paints},
		`did you mean "log"`:        {scale.Scale{Kind: "lgo"}, column(1), paints},
		"cannot be continuous":      {scale.Scale{Kind: scale.Continuous}, column(1), names},
		"4 bins are more":           {scale.Scale{Kind: scale.Binned, Breaks: []float64{1, 2, 3}}, column(1), names},
	} {
		if _, _, _, err := looks(c.scale, c.data, c.out); err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), `attribute "a"`) {
			t.Errorf("error %v, want %q in it", err, want)
		}
	}
}

func TestFortyCategoriesDiffer(t *testing.T) {
	var values []string
	for i := range 40 {
		values = append(values, fmt.Sprint("g", i))
	}
	out := paints
	out.Categories = colors("red lime blue orange teal purple brown pink olive navy")
	rows, _, _, err := looks(scale.Scale{}, column(values...), out)
	seen := map[string]bool{}
	for _, c := range strings.Fields(rows) {
		seen[c] = true
	}
	if len(seen) != 40 {
		t.Errorf("%d colours, error %v", len(seen), err)
	}
}
