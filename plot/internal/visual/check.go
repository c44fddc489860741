package visual

import (
	"slices"

	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/scale"
)

// checkUse fails for a field that would have no effect.
func checkUse(s scale.Scale, t Type) error {
	is := func(kinds ...scale.Kind) bool { return slices.Contains(kinds, s.Kind) }
	numeric, chosen := is(scale.Continuous, scale.Log, scale.Sqrt, scale.Diverging, scale.Binned), !is(scale.Identity, scale.Manual)
	for _, f := range []struct {
		name      string
		set, used bool
	}{
		{"limits", s.Limits != nil, numeric},
		{"midpoint", s.Midpoint != 0, is(scale.Diverging)},
		{"breaks", s.Breaks != nil, numeric},
		{"bins", s.Bins != 0, is(scale.Binned) && s.Breaks == nil},
		{"order", s.Order != nil, is(scale.Discrete, scale.Manual)},
		{"values", s.Values != nil, is(scale.Manual)},
		{"palette", s.Palette != "", chosen && t == Color && s.Colors == nil},
		{"colors", s.Colors != nil, chosen && t == Color},
		{"range", s.Range != nil, chosen && (t == Area || t == Number)},
		{"reverse", s.Reverse, chosen},
		{"title", s.Title != "", !is(scale.Identity)},
		{"labels", s.Labels != nil, is(scale.Discrete, scale.Manual)},
		{"format", s.Format != "", !is(scale.Identity)},
	} {
		if f.set && !f.used {
			return fault.Aboutf(f.name, "%s has no effect on this %s scale of %s", f.name, s.Kind, t)
		}
	}
	switch {
	case t == Name && is(scale.Continuous, scale.Log, scale.Sqrt, scale.Diverging):
		return fault.Aboutf("kind", "%s cannot be %s; use a discrete or binned scale", t, s.Kind)
	case s.Limits != nil && (len(s.Limits) != 2 || s.Limits[0] >= s.Limits[1]):
		return fault.Aboutf("limits", "limits must be two ascending numbers, not %v", s.Limits)
	case s.Range != nil && len(s.Range) != 2:
		return fault.Aboutf("range", "range must be two numbers, not %v", s.Range)
	}
	for i := 1; i < len(s.Breaks); i++ {
		if s.Breaks[i] <= s.Breaks[i-1] {
			return fault.Aboutf("breaks", "breaks must ascend, not %v", s.Breaks)
		}
	}
	return nil
}
