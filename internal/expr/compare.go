package expr

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/netfig/netfig/internal/quantity"
	"github.com/netfig/netfig/internal/suggest"
)

// comparison evaluates a comparison, or a test of membership.
func (e *evaluator) comparison(n *node) (*Vector, error) {
	left, err := e.subject(n)
	if err != nil {
		return nil, err
	}
	if strings.ContainsAny(n.text, "<>") {
		right, err := e.object(n.operands[1], left, false)
		if err != nil {
			return nil, err
		}
		return ordered(n.text, left, right)
	}
	found, texts := constant(Bool, 0), []string(nil)
	for _, choice := range n.operands[1:] {
		right, err := e.object(choice, left, true)
		if err != nil {
			return nil, err
		}
		if right.constant && comparesAsText(left, right) {
			texts = append(texts, right.Texts[0])
			continue
		}
		same, err := equal(left, right)
		if err != nil {
			return nil, e.at(choice, err)
		}
		found = joined(found, same, 1)
	}
	if texts != nil {
		among, strangers := left.among(texts)
		found = joined(found, among, 1)
		if n.operands[0].kind == nameNode {
			e.warnings = append(e.warnings, left.describeStrangers(strangers)...)
		}
	}
	if n.text == "!=" || n.text == "not in" {
		return negated(found), nil
	}
	return found, nil
}

// subject evaluates the left side of a comparison. A text that is compared with
// constants can only be meant as a name, as in "unit price" > 5.
func (e *evaluator) subject(n *node) (*Vector, error) {
	left := n.operands[0]
	if left.kind == textNode && !slices.ContainsFunc(n.operands, func(o *node) bool { return !o.isConstant() }) {
		left.kind, left.quoted = nameNode, true
	}
	return e.eval(left)
}

// object evaluates the right side of a comparison. What is written without
// quotes is read as the left side is: team == ops, or time > 1/15/2023.
func (e *evaluator) object(n *node, left *Vector, equality bool) (*Vector, error) {
	bare := n.kind == nameNode && !n.quoted
	if left.constant || !bare && !n.isConstant() {
		return e.eval(n)
	}
	if n.kind == literalNode && n.value.Type == Missing {
		return nil, e.at(n, fmt.Errorf("nothing equals null; write is_missing(%s)", left.Name))
	}
	written := e.sourceOf(n)
	if n.kind == textNode {
		written = n.text
	}
	isValue := equality && n.kind != textNode && left.has(written)
	if bare {
		v, err := e.column(n.text)
		switch {
		case err != nil:
			return nil, e.at(n, err)
		case v != nil && isValue:
			return nil, e.at(n, fmt.Errorf("%s is an attribute and also a value of %s; write `%[1]s` or %[1]q", written, left.Name))
		case v != nil:
			return v, nil
		}
	}
	if v := readLike(left, written, equality); v != nil {
		return v, nil
	}
	_, notNumbers := left.numeric()
	switch {
	case isValue, equality && n.kind == literalNode && (notNumbers != nil || hasCodes(left, written)):
		return textConstant(written), nil
	case bare && equality && left.Type == Text && !strings.HasPrefix(written, "from.") && !strings.HasPrefix(written, "to."):
		return nil, e.at(n, suggest.Unknown("attribute or value", written, slices.Concat(left.levels(), e.scope.Names())))
	}
	return e.eval(n)
}

// hasCodes reports whether a vector of text, or a number that it is compared with,
// has digits with a leading zero. Those are equal only as they are written.
func hasCodes(v *Vector, number string) bool {
	padded := func(text string) bool { return hasShape(text, "00") && text[0] == '0' }
	return v.Type == Text && (padded(number) || slices.ContainsFunc(v.Texts, padded))
}

// readLike reads a text as a value of v's own kind of quantity, or returns nil.
func readLike(v *Vector, text string, equality bool) *Vector {
	if truth, err := strconv.ParseBool(text); err == nil && v.Type == Bool {
		return constant(Bool, indicator(truth))
	}
	numbers, err := v.numeric()
	if err != nil || numbers.Unit == (quantity.Unit{}) || equality && numbers.Unit.Categorical() && v.has(text) {
		return nil
	}
	s, err := numbers.Unit.Parse(text)
	if err != nil {
		return nil
	}
	like := quantityConstant(s)
	like.Name = text
	return like
}

// comparesAsText reports whether two vectors are equal by their texts, as all
// are but those of one quantity: $5 equals $5.00, but the version 1.1 is not 1.10.
func comparesAsText(a, b *Vector) bool {
	if a.Type != Text || b.Type != Text {
		return false
	}
	x, err := a.numeric()
	if err != nil || x.Unit.Categorical() {
		return true
	}
	y, err := b.numeric()
	return err != nil || !x.Unit.Measures(y.Unit)
}

// among tells which rows hold one of some texts, and which of the texts no row holds.
func (v *Vector) among(texts []string) (found *Vector, strangers []string) {
	met := make(map[string]*bool, len(texts))
	for _, text := range texts {
		met[text] = new(bool)
	}
	found = numbers(Bool, func(i int) float64 {
		if v.missing(i) {
			return math.NaN()
		}
		flag := met[v.Texts[i]]
		if flag != nil {
			*flag = true
		}
		return indicator(flag != nil)
	}, v)
	return found, slices.DeleteFunc(slices.Clone(texts), func(text string) bool { return *met[text] })
}

// describeStrangers words a warning for each text that v was compared with and does not hold.
func (v *Vector) describeStrangers(strangers []string) (warnings []string) {
	const mostWarnings = 10
	if len(strangers) == 0 {
		return nil
	}
	levels := v.levels()
	slices.Sort(levels)
	for _, text := range strangers[:min(len(strangers), mostWarnings)] {
		warnings = append(warnings, suggest.Unknown("value", text, levels).Error())
	}
	if more := len(strangers) - mostWarnings; more > 0 {
		warnings = append(warnings, fmt.Sprintf("%d more of its values are in no row", more))
	}
	return warnings
}

func equal(a, b *Vector) (*Vector, error) {
	same := func(i int) bool { return a.text(i) == b.text(i) }
	if a.Type != Missing && b.Type != Missing && !comparesAsText(a, b) {
		var err error
		if a, b, err = alike(a, b); err != nil {
			return nil, err
		}
		spelled := a.Spell != nil && b.Spell != nil && a.Unit == quantity.Unit{}
		same = func(i int) bool {
			x := a.number(i)
			return x == b.number(i) && (math.Abs(x) < exactInts || !spelled || a.text(i) == b.text(i))
		}
	}
	return numbers(Bool, func(i int) float64 {
		if a.missing(i) || b.missing(i) {
			return math.NaN()
		}
		return indicator(same(i))
	}, a, b), nil
}

func ordered(operator string, a, b *Vector) (*Vector, error) {
	a, b, err := alike(a, b)
	if err != nil {
		return nil, err
	}
	if operator[0] == '>' {
		a, b = b, a
	}
	orEqual := strings.HasSuffix(operator, "=")
	return numbers(Bool, func(i int) float64 {
		x, y := a.number(i), b.number(i)
		if math.IsNaN(x) || math.IsNaN(y) {
			return math.NaN()
		}
		return indicator(x < y || orEqual && x == y)
	}, a, b), nil
}

// alike returns two vectors as numbers of one unit.
func alike(a, b *Vector) (_, _ *Vector, err error) {
	if a, b, err = numericPair(a, b); err != nil {
		return nil, nil, err
	}
	for _, pair := range [][2]*Vector{{a, b}, {b, a}} {
		if v, plain := pair[0], pair[1]; v.Unit.Kind == quantity.Percent && plain.Unit.Kind == quantity.Number && plain.constant && math.Abs(plain.number(0)) > 1 {
			return nil, nil, fmt.Errorf("%s holds percentages, of which 100%% is 1; write %s%%", v.Name, plain.Name)
		}
	}
	_, err = commonUnit(a, b)
	return a, b, err
}

// numericPair returns two vectors as numbers. Where only one has dates with
// zones, those are taken on their own clocks, as the other's are.
func numericPair(a, b *Vector) (_, _ *Vector, err error) {
	if a, err = numeric(a); err != nil {
		return nil, nil, err
	}
	if b, err = numeric(b); err != nil {
		return nil, nil, err
	}
	if a.Unit.Kind == quantity.Date && b.Unit.Kind == quantity.Date && (a.Offsets == nil) != (b.Offsets == nil) {
		return a.onOwnClock(), b.onOwnClock(), nil
	}
	return a, b, nil
}

func (v *Vector) onOwnClock() *Vector {
	out := *v
	out.Series, out.Origin = v.WithoutZones(), nil
	return &out
}

// commonUnit is the unit of vectors of numbers that can be compared or added up.
// Plain numbers go with any quantity but dates and durations, and 0 with durations too.
func commonUnit(vectors ...*Vector) (quantity.Unit, error) {
	model := vectors[0]
	for _, v := range vectors {
		if v.Unit.Kind != quantity.Number && (model.Unit.Kind == quantity.Number || model.constant && !v.constant) {
			model = v
		}
	}
	unit := model.Unit
	for _, v := range vectors {
		switch plain := v.Unit.Kind == quantity.Number; {
		case v.Type == Missing, unit.Measures(v.Unit):
		case plain && unit.Kind == quantity.Date:
			return unit, fmt.Errorf(`%s holds dates, and %s does not; write a date such as 2023-01-15, or take year(%[1]s)`, model.Name, v.Name)
		case plain && unit.Kind == quantity.Duration && (!v.constant || v.number(0) != 0):
			return unit, fmt.Errorf("%s holds durations, and %s has no unit such as s, h or d", model.Name, v.Name)
		case !plain:
			return unit, fmt.Errorf("%s holds %s, but %s holds %s", model.Name, unit, v.Name, v.Unit)
		}
	}
	return unit, nil
}
