package expr

import (
	"fmt"
	"math"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/quantity"
)

// joinsText reports whether + joins two vectors rather than adds them. It never
// joins a number to an attribute of text, which is more often one that was misread.
func joinsText(a, b *Vector) bool {
	x, xErr := a.numeric()
	y, yErr := b.numeric()
	bothText := a.Type == Text && b.Type == Text
	if xErr == nil && yErr == nil {
		return bothText && x.Unit.Categorical() && y.Unit.Categorical()
	}
	return bothText && (xErr != nil && yErr != nil || x.Unit.Categorical() && y.Unit.Categorical()) || a.wording || b.wording
}

func signed(sign string, v *Vector) (*Vector, error) {
	x, err := numeric(v)
	if err != nil {
		return nil, fmt.Errorf("%w; desc(%s) reverses its order", err, v.Name)
	}
	if sign == "+" {
		return x, nil
	}
	out := numbers(max(x.Type, Int), func(i int) float64 { return -x.number(i) }, x)
	if x.Unit.Kind != quantity.Date {
		out.Unit = measured(x.Unit)
	}
	return out, nil
}

// measured is a unit, unless it is that of names, on which arithmetic gives plain numbers.
func measured(u quantity.Unit) quantity.Unit {
	if u.Categorical() || u.Kind == quantity.Number {
		return quantity.Unit{}
	}
	return u
}

func arithmetic(operator string, a, b *Vector) (*Vector, error) {
	a, b, err := numericPair(a, b)
	if err != nil {
		return nil, err
	}
	if operator == "+" && b.Unit.Kind == quantity.Date {
		a, b = b, a
	}
	unit, err := resultUnit(operator, a, b)
	if err != nil {
		return nil, err
	}
	t := max(a.Type, b.Type, Int)
	var operate func(x, y float64) float64
	switch operator {
	case "+":
		operate = func(x, y float64) float64 { return x + y }
	case "-":
		operate = func(x, y float64) float64 { return x - y }
	case "*":
		operate = num.Mul
	case "%":
		operate = remainder
	case "/":
		t, operate = Float, func(x, y float64) float64 { return x / (y + 0) }
	default:
		t, operate = Float, power
	}
	out := numbers(t, func(i int) float64 { return operate(a.number(i), b.number(i)) }, a, b)
	if out.Unit = measured(unit); unit.Kind == quantity.Date {
		out.Offsets = a.expanded(out.rows()).Offsets
	}
	return out, nil
}

// resultUnit is the unit of an operation on two vectors of numbers.
func resultUnit(operator string, a, b *Vector) (quantity.Unit, error) {
	var plain quantity.Unit
	x, y := a.Unit.Kind, b.Unit.Kind
	isFactor := func(k quantity.Kind) bool { return k == quantity.Number || k == quantity.Percent }
	switch sum := operator == "+" || operator == "-"; {
	case sum && x == quantity.Date && (y == quantity.Duration || b.Type == Missing):
		return a.Unit, nil
	case operator == "-" && x == quantity.Date && y == quantity.Date:
		return quantity.Unit{Kind: quantity.Duration}, nil
	case x == quantity.Date || y == quantity.Date:
		return plain, fmt.Errorf("%s %s %s: a date takes only + or - a duration such as 7d, or - another date", a.Name, operator, b.Name)
	case sum || operator == "%":
		return commonUnit(a, b)
	case operator == "*" && !isFactor(x) && !isFactor(y), operator == "^":
		return plain, nil
	case operator == "*" && !isFactor(y):
		return b.Unit, nil
	case !isFactor(x) && isFactor(y), operator == "/" && x == quantity.Percent && y == quantity.Number:
		return a.Unit, nil
	}
	return plain, nil
}

// remainder has the sign of y, as in R and Python.
func remainder(x, y float64) float64 {
	r := math.Mod(x, y)
	if r != 0 && (r < 0) != (y < 0) {
		return r + y
	}
	return r
}

func power(x, y float64) float64 {
	switch {
	case math.IsNaN(x) || math.IsNaN(y):
		return math.NaN()
	case y == 0.5:
		return math.Sqrt(x)
	case x < 0 && y == math.Trunc(y): // num.Pow takes a negative base only to small powers
		return num.Mul(num.Pow(-x, y), 1-num.Mul(2, math.Abs(math.Mod(y, 2))))
	}
	return num.Pow(x, y)
}

// logarithm to a base is exact at the base's whole powers.
func logarithm(x, base float64) float64 {
	y := num.Log(x) / num.Log(base)
	if whole := math.Round(y); num.Pow(base, whole) == x {
		return whole
	}
	return y
}

// roundTo rounds to some decimals, in the way that toWhole rounds.
func roundTo(x, decimals float64, toWhole func(float64) float64) float64 {
	scale := num.Pow(10, math.Abs(decimals))
	if decimals < 0 {
		return num.Mul(toWhole(x/scale), scale)
	}
	scaled := num.Mul(x, scale)
	switch whole := math.Round(scaled); {
	case !(math.Abs(scaled) < exactInts), whole/scale == x: // 0.07 * 100 is just over 7
		return x
	default:
		return toWhole(scaled) / scale
	}
}
