package expr

import (
	"context"
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/quantity"
	"github.com/netfig/netfig/internal/suggest"
)

// Select tells which rows meet a condition, and warns of what looks like a slip.
//
// A condition is an expression, or a short form that needs no quotes at all: one
// attribute, an operator, and the rest as its value, as in "home town = New York".
// The short form is taken where it makes sense of the data.
func Select(ctx context.Context, condition string, scope Scope) (keep []bool, warnings []string, err error) {
	condition = strings.TrimSpace(condition)
	short, err := parseShort(condition)
	if err != nil && (condition == "" || scope.Rows() == 0) {
		return nil, nil, &fault.Value{Text: condition, Err: err}
	}
	if scope.Rows() == 0 {
		return nil, nil, nil
	}
	var v *Vector
	if err == nil {
		v, warnings, err = short.apply(ctx, scope)
	} else {
		v, warnings, err = evaluate(ctx, condition, scope)
	}
	if err != nil {
		return nil, nil, err
	}
	keep = make([]bool, scope.Rows())
	for i := range keep {
		keep[i] = v.truth(i) == 1
	}
	return keep, warnings, nil
}

// shortForm is a condition cut at its first operator.
type shortForm struct {
	source         string
	attr, operator string   // no operator tests for truth, and "!" for its lack
	end            int      // of the attribute in the source
	written        []string // the values
	values         []string // the same, without quotes
}

func parseShort(text string) (shortForm, error) {
	at, operator, skip := len(text), "", 0
	if name := strings.TrimPrefix(text, "!"); name != "" && (name[0] == '"' || name[0] == '\'') {
		skip = len(text) - len(name) + 1 + strings.IndexByte(name[1:], name[0]) // to the closing quote
	}
	for _, op := range []string{"==", "!=", "<=", ">=", "<", ">", "=", " in "} {
		if i := strings.Index(text[skip:], op); i >= 0 && skip+i < at {
			at, operator = skip+i, op
		}
	}
	f := shortForm{source: text, attr: Unquoted(text[:at]), end: len(strings.TrimSpace(text[:at])), operator: strings.TrimSpace(operator)}
	switch rest := text[at+len(operator):]; f.operator {
	case "":
		if attr, negated := strings.CutPrefix(text, "!"); negated {
			f.attr, f.operator = Unquoted(attr), "!"
		}
	case "in":
		f.written = strings.Split(rest, "|")
	default:
		if f.written = []string{rest}; strings.TrimSpace(rest) == "" {
			return f, fmt.Errorf("a value must follow %s", operator)
		}
	}
	for i, value := range f.written {
		f.written[i], f.values = strings.TrimSpace(value), append(f.values, Unquoted(value))
	}
	if f.attr == "" {
		return f, errors.New("it must start with an attribute, as in degree >= 5")
	}
	return f, nil
}

// Unquoted strips spaces, and the quotes that let an item of a list hold a comma.
func Unquoted(s string) string {
	s = strings.TrimSpace(s)
	if len(s) >= 2 && s[0] == s[len(s)-1] && (s[0] == '"' || s[0] == '\'') {
		return s[1 : len(s)-1]
	}
	return s
}

// apply evaluates the short form if it fits its attribute, and else the expression.
func (f shortForm) apply(ctx context.Context, scope Scope) (*Vector, []string, error) {
	c, err := scope.Column(ctx, f.attr)
	switch {
	case err != nil:
		return nil, nil, err
	case c == nil:
		return f.withoutAttribute(ctx, scope)
	case f.operator == "":
		return c, nil, nil
	case f.operator == "!":
		return negated(c), nil, nil
	case (c.Type == Text || c.Type == Missing) && !strings.ContainsAny(f.operator, "<>"):
		return f.ofText(ctx, scope, c)
	}
	if bounds := f.bounds(c); bounds != nil {
		v, err := f.ofNumbers(c, bounds)
		return v, nil, err
	}
	v, warnings, err := f.asExpression(ctx, scope)
	if err == nil || ctx.Err() != nil || slices.ContainsFunc(f.written, looksComputed) {
		return v, warnings, err
	}
	if c.Type == Missing { // it meets no bound, whatever that is
		return c, nil, nil
	}
	return nil, nil, f.misfit(c, scope, err)
}

// asExpression evaluates a condition that starts with an attribute, whose name is taken whole.
func (f shortForm) asExpression(ctx context.Context, scope Scope) (*Vector, []string, error) {
	return evaluate(ctx, f.source, scope, token{kind: quotedName, text: f.attr, end: f.end})
}

// withoutAttribute evaluates a condition whose start names no attribute.
func (f shortForm) withoutAttribute(ctx context.Context, scope Scope) (*Vector, []string, error) {
	if whole, err := scope.Column(ctx, f.source); whole != nil || err != nil {
		return whole, nil, err
	}
	v, warnings, err := evaluate(ctx, f.source, scope)
	switch {
	case err == nil && f.operator == "" && v.wording: // a mistyped name in quotes
	case err == nil || ctx.Err() != nil || !isName(f.attr) && (looksComputed(f.attr) || strings.ContainsAny(f.attr, "+*/^%`\"")):
		return v, warnings, err
	}
	return nil, nil, scope.Unknown(f.attr)
}

// bounds reads the values as c's numbers or quantities, or returns nil if one is none.
func (f shortForm) bounds(c *Vector) (bounds []*Vector) {
	for _, text := range f.values {
		bound := readLike(c, text, false)
		if x, err := strconv.ParseFloat(text, 64); bound == nil && err == nil && !math.IsNaN(x) && c.Type != Bool {
			bound = constant(Float, x)
			bound.Name = text
		}
		if bound == nil {
			return nil
		}
		bounds = append(bounds, bound)
	}
	return bounds
}

func (f shortForm) ofNumbers(c *Vector, bounds []*Vector) (*Vector, error) {
	if strings.ContainsAny(f.operator, "<>") {
		return ordered(f.operator, c, bounds[0])
	}
	var plain, zoned []*Vector // dates of the two kinds are looked for on different clocks
	for _, bound := range bounds {
		if bound.Offsets == nil {
			plain = append(plain, bound)
		} else {
			zoned = append(zoned, bound)
		}
	}
	found := constant(Bool, 0)
	for _, like := range [][]*Vector{plain, zoned} {
		if like == nil {
			continue
		}
		among, err := c.amongNumbers(like)
		if err != nil {
			return nil, err
		}
		found = joined(found, among, 1)
	}
	if f.operator == "!=" {
		return negated(found), nil
	}
	return found, nil
}

// amongNumbers tells which rows equal one of some constants, of which all or none have a zone.
func (v *Vector) amongNumbers(constants []*Vector) (*Vector, error) {
	x, _, err := alike(v, constants[0])
	if err != nil {
		return nil, err
	}
	wanted := map[float64]bool{}
	for _, c := range constants {
		if x.Offsets == nil && c.Offsets != nil {
			c = c.onOwnClock()
		}
		wanted[c.number(0)] = true
	}
	return numbers(Bool, func(i int) float64 { return indicator(wanted[x.number(i)]) }, x), nil
}

// misfit words the error for a value that is not of its attribute's kind.
func (f shortForm) misfit(c *Vector, scope Scope, asExpression error) error {
	x, err := numeric(c)
	if err != nil {
		return err
	}
	for i, text := range f.values {
		one := shortForm{values: f.values[i : i+1]}
		root, syntaxErr := parse(f.written[i])
		switch {
		case one.bounds(c) != nil:
		case syntaxErr == nil && root.kind == operatorNode, errors.Is(asExpression, quantity.ErrDateOrder), suggest.Nearest(text, scope.Names()) != "":
			return asExpression
		case c.Type == Bool:
			return fault.Valuef(f.source, "attribute %q holds true or false, and %q is neither", f.attr, text)
		default:
			return fault.Valuef(f.source, "attribute %q holds %s, and %q is none", f.attr, x.Unit, text)
		}
	}
	return asExpression
}

// ofText tests a column of text for the values. Those that no row has may show
// that the condition is an expression, as to.team does in from.team == to.team.
func (f shortForm) ofText(ctx context.Context, scope Scope, c *Vector) (*Vector, []string, error) {
	found, strangers := c.among(f.values)
	if f.operator == "!=" {
		found = negated(found)
	}
	computed := false
	for i, text := range f.values {
		computed = computed || slices.Contains(strangers, text) && looksComputed(f.written[i])
	}
	if computed || len(strangers) == len(f.values) {
		if x, err := c.numeric(); err == nil && !x.Unit.Categorical() && f.bounds(c) != nil {
			if v, err := f.ofNumbers(c, f.bounds(c)); err == nil {
				return v, nil, nil
			}
		}
		v, warnings, err := f.asExpression(ctx, scope)
		if err == nil || computed || ctx.Err() != nil {
			return v, warnings, err
		}
	}
	if c.Type == Missing {
		return found, nil, nil
	}
	warnings := c.describeStrangers(strangers)
	if word := f.written[0]; len(strangers) == 0 && len(f.written) == 1 && word != f.attr && scope.IsData(word) {
		warnings = append(warnings, fmt.Sprintf("%s is taken as a value, though it is an attribute too; write %[1]q or `%[1]s`", word))
	}
	return found, warnings, nil
}

// looksComputed reports whether an unquoted text has what only an expression would.
func looksComputed(text string) bool {
	if tokens, err := lex(text); err == nil && len(tokens) == 2 && tokens[0].kind == textToken {
		return false
	}
	return signsOfExpression().MatchString(text)
}

var signsOfExpression = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(strings.Join([]string{
		"^[\\[`]", `^\(.*,`, // a list, or a quoted name
		`[<>=]|&&`,
		`(^|[\s(])(from|to)\.\S`,
		`\s(and|or)\s+(not\s|!)`, `\sin\s+[\[(]`,
		`[a-z0-9_]\(`, // a call
	}, "|"))
})
