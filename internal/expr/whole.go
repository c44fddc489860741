package expr

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/natural"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/internal/quantity"
)

// counted lists the rows of v that a whole-column function takes in.
func (e *evaluator) counted(v *Vector) []int {
	rows, mask := make([]int, 0, e.scope.Rows()), e.scope.Counted()
	for i := range e.scope.Rows() {
		if !v.missing(i) && (mask == nil || mask[i]) {
			rows = append(rows, i)
		}
	}
	return rows
}

func (e *evaluator) values(x *Vector) []float64 {
	rows := e.counted(x)
	values := make([]float64, len(rows))
	for k, i := range rows {
		values[k] = x.number(i)
	}
	return values
}

// summary reduces a column to one value of its unit. Of no values it is missing.
func summary(reduce func(values []float64) float64) runner {
	return func(e *evaluator, arguments []*Vector) (*Vector, error) {
		x, err := numeric(arguments[0])
		if err != nil {
			return nil, err
		}
		out := constant(Float, math.NaN())
		if values := e.values(x); len(values) > 0 {
			out.Values[0] = reduce(values)
		}
		if out.Unit = measured(x.Unit); len(x.Offsets) > 0 {
			out.Offsets = []int32{x.Unit.Offset()}
		}
		return out, nil
	}
}

// Sum adds values in order, and carries the rounding error along (Neumaier's
// method), so that ten times 0.1 is 1.
func Sum(values []float64) float64 {
	var total, lost float64
	for _, x := range values {
		next := total + x
		if math.Abs(total) >= math.Abs(x) {
			lost += (total - next) + x
		} else {
			lost += (x - next) + total
		}
		total = next
	}
	if !num.Finite(total) {
		return total
	}
	return total + lost
}

// Mean is the mean of some values.
func Mean(values []float64) float64 { return Sum(values) / float64(len(values)) }

func sum(e *evaluator, arguments []*Vector) (*Vector, error) {
	x, err := amount(arguments[0])
	if err != nil {
		return nil, err
	}
	out := constant(max(x.Type, Int), Sum(e.values(x)))
	out.Unit = measured(x.Unit)
	return out, nil
}

func count(e *evaluator, arguments []*Vector) (*Vector, error) {
	v := arguments[0]
	rows := slices.DeleteFunc(e.counted(v), func(i int) bool { return v.Type == Bool && v.number(i) == 0 })
	return constant(Int, float64(len(rows))), nil
}

func quantile(e *evaluator, arguments []*Vector) (*Vector, error) {
	share := arguments[1]
	if share.Type == Text || !share.constant || !(share.number(0) >= 0 && share.number(0) <= 1) {
		return nil, errors.New("the share must be one number from 0 to 1, such as 0.9 or 90%")
	}
	return summary(func(values []float64) float64 { return quantileOf(values, share.number(0)) })(e, arguments)
}

// quantileOf interpolates between the two nearest values, as R and numpy do by default. It sorts them.
func quantileOf(values []float64, share float64) float64 {
	slices.Sort(values)
	whole, fraction := math.Modf(num.Mul(share, float64(len(values)-1)))
	below := int(whole)
	if fraction == 0 || values[below] == values[below+1] {
		return values[below]
	}
	return num.Lerp(values[below], values[below+1], fraction)
}

// extreme is the least or greatest value of one column, or of several in each row.
func extreme(better func(x, y float64) float64) runner {
	return func(e *evaluator, arguments []*Vector) (*Vector, error) {
		if len(arguments) == 1 {
			return summary(func(values []float64) float64 {
				best := values[0]
				for _, x := range values {
					best = better(best, x)
				}
				return best
			})(e, arguments)
		}
		t := Int
		for k, v := range arguments {
			var err error
			if arguments[k], err = numeric(v); err != nil {
				return nil, err
			}
			t = max(t, arguments[k].Type)
		}
		unit, err := commonUnit(arguments...)
		return picked(t, unit, arguments, func(i int) (best int) {
			for k, v := range arguments {
				x := v.number(i)
				if math.IsNaN(x) {
					return -1
				}
				if better(arguments[best].number(i), x) == x {
					best = k
				}
			}
			return best
		}, arguments), err
	}
}

// rank counts from 1 for the least value. Equal values share the lowest of their ranks.
func rank(e *evaluator, arguments []*Vector) (*Vector, error) {
	v := arguments[0].expanded(e.scope.Rows())
	order := func(i, j int) int { return natural.Compare(v.Texts[i], v.Texts[j]) }
	x, err := v.numeric()
	switch {
	case errors.Is(err, quantity.ErrDateOrder):
		return nil, err
	case err == nil && (v.Type != Text || x.Unit != quantity.Unit{}):
		v, order = x, func(i, j int) int { return cmp.Compare(x.Values[i], x.Values[j]) }
	}
	rows := e.counted(v)
	if err := progress.Sort(e.ctx, rows, order); err != nil {
		return nil, err
	}
	out := numbers(Int, func(int) float64 { return math.NaN() }, v)
	for k, i := range rows {
		out.Values[i] = float64(k + 1)
		if k > 0 && order(rows[k-1], i) == 0 {
			out.Values[i] = out.Values[rows[k-1]]
		}
	}
	return out, nil
}

// descending gives numbers in the reverse order of any column, text too.
func descending(e *evaluator, arguments []*Vector) (*Vector, error) {
	ranks, err := rank(e, arguments)
	if err != nil {
		return nil, err
	}
	return signed("-", ranks)
}
