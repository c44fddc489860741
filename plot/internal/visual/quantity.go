package visual

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/ticks"
	"github.com/netfig/netfig/scale"
)

// suitsRamp reports whether a column of text holds quantities, and the scale has
// not been given a colour for each of them.
func (t *trainer) suitsRamp() bool {
	_, unit, err := t.column.Numbers()
	if err != nil || unit.Categorical() {
		return false
	}
	if t.Palette != "" {
		_, ramp := namedPalette(t.Palette, 0)
		return ramp
	}
	return t.Colors == nil || len(t.Colors) < len(t.column.Levels())
}

// readQuantities puts numbers in place of a column of text, for a scale that needs them.
func (t *trainer) readQuantities() error {
	if t.column.Kind() != graph.Text {
		return nil
	}
	numbers, unit, err := t.column.Numbers()
	switch {
	case slices.Contains([]scale.Kind{scale.Discrete, scale.Manual, scale.Identity}, t.Kind):
		if errors.Is(err, graph.ErrDateOrder) && t.Order == nil {
			t.warn("its dates are taken as text: %v", errors.Unwrap(err))
		}
		return nil
	case errors.Is(err, graph.ErrDateOrder):
		return errors.Unwrap(err)
	case err != nil:
		return fmt.Errorf("%w, and a %s scale of %s needs numbers", errors.Unwrap(err), t.Kind, t.out.Type)
	}
	t.m.numbers = map[graph.Value]graph.Value{}
	for i := range t.rows {
		t.m.numbers[t.column.At(i)] = numbers.At(i)
	}
	t.column, t.unit = numbers, unit
	return nil
}

// read is the number that a text stands for, where the scale takes quantities.
func (m *Mapping) read(v graph.Value) graph.Value {
	if m.numbers != nil && v.Kind() == graph.Text {
		return m.numbers[v]
	}
	return v
}

// IsMissing reports whether a value of the column is missing to the scale, as NA among dates is.
func (m *Mapping) IsMissing(v graph.Value) bool { return m.read(v).Kind() == graph.Missing }

// round returns about count round values of a domain.
func (t *trainer) round(d domain, count int) []float64 {
	if t.unit != (graph.Unit{}) {
		return t.unit.Ticks(d.lo, d.hi, count)
	}
	return ticks.Round(d.lo, d.hi, count, d.whole)
}

// warnOfSigns tells that a width or an opacity hides the strongest negative
// values, unless the user has chosen the limits or computed the values.
func (t *trainer) warnOfSigns(d domain) {
	computed := strings.Contains(t.column.Name(), "(")
	if t.out.Type == Number && t.Kind != scale.Diverging && t.Limits == nil && d.lo < 0 && d.hi > 0 && !computed && !t.unit.IsDate() {
		t.warn("it has both signs, so its most negative value, %s, is the faintest or thinnest; map abs(%s) for the strength, and colour for the sign",
			t.labels([]float64{d.lo})[0], t.column.Name())
	}
}
