package visual

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/ticks"
	"github.com/netfig/netfig/scale"
)

// rampSteps is how many colours a continuous scale has. It is odd, so that a
// diverging scale has its middle, and few enough for like marks to be batched.
const rampSteps = 129

// domain is the interval of the data that a numeric scale spans.
type domain struct {
	lo, hi float64
	whole  bool // every value is an integer
	empty  bool
}

func (t *trainer) continuous() error {
	d, err := t.domain()
	if t.m.visual = func(graph.Value) (Value, bool) { return Value{}, false }; err != nil || d.empty {
		return err
	}
	if t.Kind == scale.Diverging {
		reach := max(math.Abs(d.lo-t.Midpoint), math.Abs(d.hi-t.Midpoint))
		if t.out.Sequential = t.out.Diverging; t.Limits == nil {
			d.lo, d.hi = t.Midpoint-reach, t.Midpoint+reach
		}
	}
	t.warnOfSigns(d)
	place := t.placer(d)
	look := t.out.at
	if t.out.Type == Color {
		ramp := t.out.steps(rampSteps)
		look = func(at float64) Value { return ramp[int(math.Round(at*(rampSteps-1)))] }
	}
	t.m.visual = func(v graph.Value) (Value, bool) { return look(place(v.Float())), true }

	breaks, err := t.breaks(d)
	if err != nil {
		return err
	}
	along := place
	t.m.Continuous = true
	if from, to := place(d.lo), place(d.hi); from < to {
		along = func(x float64) float64 { return (place(x) - from) / (to - from) }
		for i := 0; i < rampSteps && t.out.Type == Color; i += 4 {
			t.m.Ramp = append(t.m.Ramp, look(num.Lerp(from, to, float64(i)/(rampSteps-1))).Color)
		}
	}
	for i, label := range t.labels(breaks) {
		t.m.Keys = append(t.m.Keys, Key{Label: label, Visual: look(place(breaks[i])), Value: graph.ValueOf(breaks[i]), At: along(breaks[i])})
	}
	return nil
}

// labels writes ascending numbers for a legend. Without a format, millions are written as 15M.
func (t *trainer) labels(numbers []float64) []string {
	const million, beyondPrefixes = 1e6, 1e15
	long := func(x float64) bool { return math.Abs(x) >= million && math.Abs(x) < beyondPrefixes }
	if t.Format == "" && t.unit != (graph.Unit{}) {
		return t.unit.Labels(numbers)
	}
	if t.Format == "" && slices.ContainsFunc(numbers, long) {
		si, _ := ticks.ParseFormat("si")
		return si.Labels(numbers)
	}
	return t.format.Labels(numbers)
}

// placer returns the function from a value to its place in [0, 1].
func (t *trainer) placer(d domain) func(float64) float64 {
	if d.lo == d.hi {
		return func(float64) float64 { return 0.5 }
	}
	transform := num.Half // halved, so that no difference overflows
	from, to := d.lo, d.hi
	switch t.Kind {
	case scale.Log:
		transform = num.Log
	case scale.Sqrt:
		transform = math.Sqrt
	case scale.Diverging:
		reach := max(t.Midpoint-d.lo, d.hi-t.Midpoint)
		from, to = t.Midpoint-reach, t.Midpoint+reach
	}
	from, to = transform(from), transform(to)
	return func(x float64) float64 {
		at := (transform(num.Clamp(x, d.lo, d.hi)) - from) / (to - from)
		if math.IsNaN(at) { // the ends are too near or too far to tell apart
			return 0.5
		}
		return num.Clamp(at, 0, 1)
	}
}

// domain checks every value, and returns the limits or else the data's range.
func (t *trainer) domain() (domain, error) {
	d := domain{lo: math.Inf(1), hi: math.Inf(-1), whole: true}
	beyond := 0
	for i := range t.rows {
		x := t.column.At(i).Float()
		if math.IsNaN(x) {
			continue
		}
		if t.Limits != nil && (x < t.Limits[0] || x > t.Limits[1]) {
			beyond++
		} else if err := t.checkValue(x); err != nil {
			return d, err
		}
		d.lo, d.hi, d.whole = min(d.lo, x), max(d.hi, x), d.whole && x == math.Trunc(x)
	}
	if t.Limits == nil {
		d.empty = d.lo > d.hi
		return d, nil
	}
	if beyond > 0 {
		t.warn("%d of %d values lie beyond the limits, and look like the nearer one", beyond, t.rows)
	}
	d.lo, d.hi = t.Limits[0], t.Limits[1]
	return d, t.checkValue(d.lo)
}

func (t *trainer) checkValue(x float64) error {
	if !num.Finite(x) || t.Kind == scale.Log && x <= 0 || t.Kind == scale.Sqrt && x < 0 {
		return fmt.Errorf("a %s scale has no place for the value %v; set limits that leave it out", t.Kind, x)
	}
	return nil
}

// breaks returns the values that the legend shows.
func (t *trainer) breaks(d domain) ([]float64, error) {
	if t.Breaks != nil {
		for _, x := range t.Breaks {
			if x < d.lo || x > d.hi {
				return nil, fault.Aboutf("breaks", "the break %v lies outside the scale, which runs from %v to %v; set limits", x, d.lo, d.hi)
			}
		}
		return t.Breaks, nil
	}
	if t.Kind == scale.Log && d.hi/d.lo >= 8 {
		return logBreaks(d.lo, d.hi), nil
	}
	count := 4
	if t.out.Type == Color {
		count = 5
	}
	breaks := t.round(d, count)
	// The smallest marks are usually the most, so a count's least value gets a key too.
	if counts := d.whole && !t.unit.IsDate() && !t.unit.IsDuration(); t.out.Type != Color && counts && len(breaks) > 1 && breaks[0]-d.lo >= num.Half(breaks[1]-breaks[0]) {
		breaks = slices.Insert(breaks, 0, roundCount(d.lo, breaks[0]))
	}
	return breaks, nil
}

// roundCount is a count of up to two digits itself, and otherwise the least round
// number from it up to the next break.
func roundCount(count, next float64) float64 {
	if math.Abs(count) < 100 {
		return count
	}
	return ticks.Round(count, next, 6, true)[0]
}

// logBreaks returns at most seven of 1, 2 and 5 times the powers of ten.
func logBreaks(lo, hi float64) []float64 {
	first, last := math.Floor(num.Log(lo)/math.Ln10), math.Ceil(num.Log(hi)/math.Ln10)
	var breaks []float64
	for _, multiples := range [][]string{{"1", "2", "5"}, {"1", "3"}, {"1"}} {
		breaks = breaks[:0]
		for e := first; e <= last; e++ {
			for _, m := range multiples {
				if x, _ := strconv.ParseFloat(m+"e"+strconv.Itoa(int(e)), 64); lo <= x && x <= hi {
					breaks = append(breaks, x)
				}
			}
		}
		if len(breaks) <= 7 {
			return breaks
		}
	}
	var thinned []float64
	for i := 0; i < len(breaks); i += (len(breaks) + 6) / 7 {
		thinned = append(thinned, breaks[i])
	}
	return thinned
}
