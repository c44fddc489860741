package expr

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/quantity"
)

// function is one that an expression can call.
type function struct {
	name, usage string
	least, most int // arguments
	run         runner
}

type runner func(e *evaluator, arguments []*Vector) (*Vector, error)

func functions() []function {
	return []function{
		{"if", "condition, then, else", 2, 3, conditional},
		{"is_missing", "x", 1, 1, isMissing},
		{"coalesce", "x, y, …", 2, mostArguments, coalesce},

		{"abs", "x", 1, 1, absolute},
		{"sign", "x", 1, 1, mapped(Int, sign)},
		{"sqrt", "x", 1, 1, mapped(Float, math.Sqrt)},
		{"exp", "x", 1, 1, mapped(Float, num.Exp)},
		{"log", "x, base", 1, 2, logs},
		{"log2", "x", 1, 1, mapped(Float, func(x float64) float64 { return logarithm(x, 2) })},
		{"log10", "x", 1, 1, mapped(Float, func(x float64) float64 { return logarithm(x, 10) })},
		{"round", "x, decimals", 1, 2, rounding(math.Round)},
		{"floor", "x", 1, 1, rounding(math.Floor)},
		{"ceil", "x", 1, 1, rounding(math.Ceil)},
		{"number", "x", 1, 1, mapped(Float, func(x float64) float64 { return x })},
		{"bin", `x, width or "month"`, 2, 2, bin},

		{"rank", "x", 1, 1, rank},
		{"desc", "x", 1, 1, descending},
		{"count", "condition", 1, 1, count},
		{"sum", "x", 1, 1, sum},
		{"mean", "x", 1, 1, summary(Mean)},
		{"median", "x", 1, 1, summary(func(values []float64) float64 { return quantileOf(values, 0.5) })},
		{"quantile", "x, share", 2, 2, quantile},
		{"min", "x, …", 1, mostArguments, extreme(math.Min)},
		{"max", "x, …", 1, mostArguments, extreme(math.Max)},

		{"text", "x", 1, 1, rewritten(func(s string) string { return s })},
		{"concat", "x, y, …", 1, mostArguments, concat},
		{"format", "x, format", 2, 2, format},
		{"lower", "text", 1, 1, rewritten(strings.ToLower)},
		{"upper", "text", 1, 1, rewritten(strings.ToUpper)},
		{"trim", "text", 1, 1, rewritten(strings.TrimSpace)},
		{"length", "text", 1, 1, length},
		{"contains", "text, part", 2, 2, textTest(strings.Contains)},
		{"starts_with", "text, prefix", 2, 2, textTest(strings.HasPrefix)},
		{"ends_with", "text, suffix", 2, 2, textTest(strings.HasSuffix)},
		{"matches", "text, pattern", 2, 2, matches},
		{"extract", "text, pattern", 2, 2, extract},
		{"replace", "text, pattern, replacement", 3, 3, replace},

		{"date", `x, "dmy" or "mdy"`, 1, 2, date},
		{"year", "date", 1, 1, datePart(time.Time.Year)},
		{"quarter", "date", 1, 1, datePart(func(t time.Time) int { return (int(t.Month()) + 2) / 3 })},
		{"month", "date", 1, 1, datePart(func(t time.Time) int { return int(t.Month()) })},
		{"week", "date", 1, 1, datePart(isoWeek)},
		{"day", "date", 1, 1, datePart(time.Time.Day)},
		{"weekday", "date", 1, 1, datePart(func(t time.Time) int { return (int(t.Weekday())+6)%7 + 1 })},
		{"hour", "date", 1, 1, datePart(time.Time.Hour)},
		{"minute", "date", 1, 1, datePart(time.Time.Minute)},
	}
}

// functionNamed returns a function, whose run is nil if there is none.
func functionNamed(name string) function {
	all := functions()
	if i := slices.IndexFunc(all, func(f function) bool { return f.name == name }); i >= 0 {
		return all[i]
	}
	return function{}
}

// setting returns an argument that must be the same for all rows, as text.
func setting(v *Vector) (string, error) {
	if !v.constant || v.missing(0) {
		return "", fmt.Errorf("%s must be one value for all rows", v.Name)
	}
	return v.text(0), nil
}

func conditional(e *evaluator, arguments []*Vector) (*Vector, error) {
	condition, choices := arguments[0], append(slices.Clone(arguments[1:]), constant(Missing, math.NaN()))
	return e.choose(choices[:2], func(i int) int {
		if condition.missing(i) {
			return -1
		}
		return 1 - int(condition.truth(i))
	}, condition)
}

func coalesce(e *evaluator, arguments []*Vector) (*Vector, error) {
	return e.choose(arguments, func(i int) int {
		return slices.IndexFunc(arguments, func(v *Vector) bool { return !v.missing(i) })
	})
}

// choose takes each row from the choice that pick names; -1 leaves it missing.
// The result is text if a choice is, unless all are quantities of one kind.
func (e *evaluator) choose(choices []*Vector, pick func(row int) int, others ...*Vector) (*Vector, error) {
	operands := slices.Concat(choices, others)
	t, asNumbers, readable := Missing, make([]*Vector, len(choices)), true
	for k, v := range choices {
		var err error
		asNumbers[k], err = v.numeric()
		t = max(t, asNumbers[k].Type)
		readable = readable && err == nil && (v.Type != Text || !v.wording && !asNumbers[k].Unit.Categorical())
	}
	if !readable {
		return e.texts(func(i int) (string, bool) {
			if k := pick(i); k >= 0 && !choices[k].missing(i) {
				return choices[k].text(i), true
			}
			return "", false
		}, operands...)
	}
	unit, err := commonUnit(asNumbers...)
	if err != nil {
		return nil, err
	}
	return picked(t, unit, asNumbers, pick, operands), nil
}

// picked is choose for numbers. A date keeps its zone.
func picked(t Type, unit quantity.Unit, choices []*Vector, pick func(row int) int, operands []*Vector) *Vector {
	out := numbers(t, func(i int) float64 {
		if k := pick(i); k >= 0 {
			return choices[k].number(i)
		}
		return math.NaN()
	}, operands...)
	out.Unit = measured(unit)
	if slices.ContainsFunc(choices, func(v *Vector) bool { return v.Offsets != nil }) {
		out.Offsets = make([]int32, out.rows())
		for i := range out.Offsets {
			if k := pick(i); k >= 0 && choices[k].Offsets != nil {
				out.Offsets[i] = choices[k].Offsets[choices[k].index(i)]
			}
		}
	}
	return out
}

func isMissing(_ *evaluator, arguments []*Vector) (*Vector, error) {
	v := arguments[0]
	if x, err := v.numeric(); err == nil { // NA among dates
		v = x
	}
	return numbers(Bool, func(i int) float64 { return indicator(v.missing(i)) }, v), nil
}

// mapped is a function of one number, whose result has no unit.
func mapped(t Type, f func(float64) float64) runner {
	return func(_ *evaluator, arguments []*Vector) (*Vector, error) {
		x, err := numeric(arguments[0])
		if err != nil {
			return nil, err
		}
		return numbers(t, func(i int) float64 { return f(x.number(i)) }, x), nil
	}
}

func sign(x float64) float64 {
	if x == 0 || math.IsNaN(x) {
		return x
	}
	return math.Copysign(1, x)
}

// amount returns a vector as numbers that are no dates.
func amount(v *Vector) (*Vector, error) {
	x, err := numeric(v)
	if err == nil && x.Unit.Kind == quantity.Date {
		return nil, fmt.Errorf("%s holds dates, and amounts are needed", v.Name)
	}
	return x, err
}

func absolute(_ *evaluator, arguments []*Vector) (*Vector, error) {
	x, err := amount(arguments[0])
	if err != nil {
		return nil, err
	}
	out := numbers(max(x.Type, Int), func(i int) float64 { return math.Abs(x.number(i)) }, x)
	out.Unit = measured(x.Unit)
	return out, nil
}

func logs(e *evaluator, arguments []*Vector) (*Vector, error) {
	if len(arguments) == 1 {
		return mapped(Float, num.Log)(e, arguments)
	}
	x, base, err := numericPair(arguments[0], arguments[1])
	if err != nil {
		return nil, err
	}
	return numbers(Float, func(i int) float64 { return logarithm(x.number(i), base.number(i)) }, x, base), nil
}

// rounding rounds to a whole number or to some decimals, which for a percentage are those of its text.
func rounding(toWhole func(float64) float64) runner {
	return func(_ *evaluator, arguments []*Vector) (*Vector, error) {
		x, err := amount(arguments[0])
		if err != nil {
			return nil, err
		}
		t, decimals := Int, 0.0
		if len(arguments) > 1 {
			if d := arguments[1]; d.Type != Int || !d.constant || !(math.Abs(d.number(0)) <= 15) {
				return nil, errors.New("the decimals must be one whole number from -15 to 15")
			}
			t, decimals = Float, arguments[1].number(0)
		}
		if x.Unit.Kind == quantity.Percent {
			decimals += 2
		}
		unit := measured(x.Unit)
		if unit != (quantity.Unit{}) {
			t = Float
		}
		out := numbers(t, func(i int) float64 { return roundTo(x.number(i), decimals, toWhole) }, x)
		out.Unit = unit
		return out, nil
	}
}

func bin(_ *evaluator, arguments []*Vector) (*Vector, error) {
	x, err := numeric(arguments[0])
	if err != nil {
		return nil, err
	}
	width, err := setting(arguments[1])
	if err != nil {
		return nil, err
	}
	s, err := x.Binned(width)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", x.Name, err)
	}
	return &Vector{Type: Float, Series: s, constant: x.constant}, nil
}
