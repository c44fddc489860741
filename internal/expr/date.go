package expr

import (
	"fmt"
	"math"
	"time"

	"github.com/netfig/netfig/internal/quantity"
	"github.com/netfig/netfig/internal/suggest"
)

// date reads Unix times in seconds, or texts with the day and month in a given order.
func date(_ *evaluator, arguments []*Vector) (*Vector, error) {
	v := arguments[0]
	if len(arguments) > 1 {
		name, err := setting(arguments[1])
		if err != nil {
			return nil, err
		}
		order, ok := map[string]quantity.DateOrder{"dmy": quantity.DayFirst, "mdy": quantity.MonthFirst}[name]
		if !ok {
			return nil, suggest.Unknown("order", name, []string{"dmy", "mdy"})
		}
		if v.Type != Text && v.Type != Missing {
			return nil, fmt.Errorf("%s holds no text, so it takes no order", v.Name)
		}
		inOrder := *v
		inOrder.Read = func() (quantity.Series, error) { return arguments[0].readAs(order) }
		v = &inOrder
	}
	x, err := numeric(v)
	switch {
	case err != nil:
		return nil, err
	case x.Unit.Kind == quantity.Date:
		return &Vector{Type: Float, Series: x.Series, constant: x.constant}, nil
	case x.Unit.Kind != quantity.Number:
		return nil, fmt.Errorf("%s holds %s, not dates", v.Name, x.Unit)
	}
	s, err := quantity.UnixTimes(x.Values)
	return &Vector{Type: Float, Series: s, constant: x.constant}, err
}

// datePart takes a part of each date, on the clock of its own zone.
func datePart(part func(time.Time) int) runner {
	return func(_ *evaluator, arguments []*Vector) (*Vector, error) {
		x, err := numeric(arguments[0])
		if err != nil {
			return nil, err
		}
		if x.Unit.Kind != quantity.Date && x.Type != Missing {
			return nil, fmt.Errorf("%s holds %s, not dates; date(%[1]s) reads Unix times", x.Name, x.Unit)
		}
		return numbers(Int, func(i int) float64 {
			if x.missing(i) {
				return math.NaN()
			}
			return float64(part(x.Time(i)))
		}, x), nil
	}
}

func isoWeek(t time.Time) int {
	_, week := t.ISOWeek()
	return week
}
