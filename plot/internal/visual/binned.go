package visual

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/netfig/netfig/graph"
)

// binned cuts the domain at its bounds. A value on a bound is in the upper bin.
func (t *trainer) binned() error {
	d, err := t.domain()
	if err != nil {
		return err
	}
	bounds := t.Breaks
	if bounds == nil && !d.empty {
		bounds = t.round(d, cmp.Or(t.Bins, 5))
		bounds = slices.DeleteFunc(bounds, func(x float64) bool { return x <= d.lo || x >= d.hi })
	}
	if room := t.out.capacity(); len(bounds) >= room {
		return fmt.Errorf("%d bins are more than the %d %s that there are", len(bounds)+1, room, t.out.Type)
	}
	visuals := t.out.steps(len(bounds) + 1)
	t.m.visual = func(v graph.Value) (Value, bool) {
		bin, on := slices.BinarySearch(bounds, v.Float())
		if on {
			bin++
		}
		return visuals[bin], true
	}
	if !d.empty {
		for i, label := range t.binLabels(bounds, d) {
			t.m.Keys = append(t.m.Keys, Key{Label: label, Visual: visuals[i]})
		}
	}
	return nil
}

func (t *trainer) binLabels(bounds []float64, d domain) []string {
	if len(bounds) == 0 {
		ends := t.labels(slices.Compact([]float64{d.lo, d.hi}))
		if len(ends) == 1 {
			return ends
		}
		return []string{ends[0] + " to " + ends[1]}
	}
	texts := t.labels(bounds)
	labels := []string{"< " + texts[0]}
	for i := 1; i < len(texts); i++ {
		labels = append(labels, texts[i-1]+" to < "+texts[i])
	}
	return append(labels, "≥ "+texts[len(texts)-1])
}
