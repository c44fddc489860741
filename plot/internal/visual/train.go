// Package visual trains a scale on a column, to give each value its colour, size
// or shape, and a legend its keys.
package visual

import (
	"cmp"
	"fmt"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/internal/ticks"
	"github.com/netfig/netfig/scale"
	"github.com/netfig/netfig/scene"
)

// Mapping is a scale that has been trained on a column.
type Mapping struct {
	// Title and Keys make the legend. There are no keys if it needs none.
	Title string
	Keys  []Key
	// Continuous is set if the keys are samples, with other looks between them.
	Continuous bool
	// Ramp is the colour bar of a continuous scale of colours, from low to high.
	Ramp []scene.Color
	// Warnings say what will be shown differently than asked.
	Warnings []string
	// MissingWarning counts the missing values, if there are any.
	MissingWarning string
	// FromTheme is the theme's palette that it uses, and Takes how many of its categories, or 1 for a ramp.
	FromTheme Palette
	Takes     int

	visual  func(graph.Value) (Value, bool)
	missing Value
	numbers map[graph.Value]graph.Value // of each text, if the scale reads them as quantities
}

// Key is one entry of a legend.
type Key struct {
	Label  string
	Visual Value
	// Value is the category or the sample; missing for a bin and the neutral key.
	Value graph.Value
	// At is the key's place along Ramp, in [0, 1].
	At float64
	// Neutral is set for the key of the values that have no look of their own.
	Neutral bool
}

// Map returns the look of a value of the column. It is the neutral one, and own
// is false, if the value is missing or has none of its own.
func (m *Mapping) Map(v graph.Value) (look Value, own bool) {
	if v = m.read(v); v.Kind() != graph.Missing {
		if look, own = m.visual(v); own {
			return look, true
		}
	}
	return m.missing, false
}

// trainer holds what every kind of scale is trained from.
type trainer struct {
	scale.Scale
	column *graph.Column
	rows   int
	out    Output
	format ticks.Format
	unit   graph.Unit // of the column, once its texts have been read as numbers
	m      *Mapping
	others int // distinct values left without a look of their own
}

// Train fits a scale to the first rows of a column. An error names the attribute
// and the value at fault.
func Train(s scale.Scale, c *graph.Column, rows int, out Output) (*Mapping, error) {
	t := trainer{Scale: s, column: c, rows: rows, m: &Mapping{Title: cmp.Or(s.Title, c.Name())}}
	if err := t.train(out); err != nil {
		return nil, fmt.Errorf("attribute %q: %w", c.Name(), err)
	}
	return t.m, nil
}

func (t *trainer) train(out Output) (err error) {
	if _, err := param.Resolve(t.Scale); err != nil {
		return err
	}
	if t.Kind == "" && t.literal(out) {
		t.Kind = scale.Identity
	}
	t.Kind = cmp.Or(t.Kind, t.defaultKind(out.Type))
	if err := checkUse(t.Scale, out.Type); err != nil {
		return err
	}
	if t.Format != "" && t.column.Kind() == graph.Text && (t.Kind == scale.Discrete || t.Kind == scale.Manual) {
		return fault.Aboutf("format", "format has no effect on text; labels renames values")
	}
	if t.out, err = out.customized(t.Scale, t.classes); err != nil {
		return err
	}
	if t.format, err = ticks.ParseFormat(t.Format); err != nil {
		return &fault.Key{Name: "format", Err: err}
	}
	if err := t.readQuantities(); err != nil {
		return err
	}
	switch t.m.missing = t.out.Missing; t.Kind {
	case scale.Discrete:
		t.discrete()
	case scale.Manual:
		err = t.manual()
	case scale.Identity:
		err = t.identity()
	case scale.Binned:
		err = t.binned()
	default:
		err = t.continuous()
	}
	if err != nil {
		return err
	}
	t.addNeutralKey()
	t.notePalette()
	if t.NoLegend || t.Kind == scale.Identity {
		t.m.Keys, t.m.Ramp = nil, nil
	}
	return nil
}

// defaultKind leaves text that is no quantity to fail on a size, as a continuous
// scale: it has no order, and is more often a number that was read wrongly.
func (t *trainer) defaultKind(shown Type) scale.Kind {
	kind := t.column.Kind()
	switch {
	case t.Values != nil:
		return scale.Manual
	case t.Bins != 0 || shown == Name && kind == graph.Float:
		return scale.Binned
	case t.Midpoint != 0:
		return scale.Diverging
	case t.Order != nil || t.Labels != nil || shown == Name || kind == graph.Bool || kind == graph.Text && shown == Color && !t.suitsRamp():
		return scale.Discrete
	}
	return scale.Continuous
}

func (t *trainer) addNeutralKey() {
	missing := 0
	for i := range t.rows {
		if t.column.At(i).Kind() == graph.Missing && (t.out.Needed == nil || t.out.Needed[i]) {
			missing++
		}
	}
	label := "missing"
	if missing > 0 {
		t.m.MissingWarning = fmt.Sprintf("attribute %q: %d of %d values are missing, and get a neutral look", t.column.Name(), missing, t.rows)
	}
	switch {
	case missing > 0 && t.others > 0:
		label = "other or missing"
	case t.others > 0:
		label = "other"
	case missing == 0:
		return
	}
	t.m.Keys = append(t.m.Keys, Key{Label: label, Visual: t.m.missing, Neutral: true})
}

func (t *trainer) warn(format string, args ...any) {
	t.m.Warnings = append(t.m.Warnings, fmt.Sprintf("attribute %q: ", t.column.Name())+fmt.Sprintf(format, args...))
}
