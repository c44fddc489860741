package bind

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/suggest"
)

// condition is a parsed geom.Filter.
type condition struct {
	attr, operator string // no operator tests for truth, and "!" for its lack
	operands       []string
}

func (b binding) filters(ctx context.Context) error {
	for _, text := range b.layer.Settings.Filter {
		keep, err := b.filter(ctx, text)
		switch {
		case err == nil:
			b.layer.keeps = append(b.layer.keeps, keep)
		case !b.SizesOnly: // else it may name a column of the layout, and room is kept for all
			return &fault.Key{Name: "filter", Err: fault.Valuef(text, "filter %q: %w", text, err)}
		}
	}
	return nil
}

func (b binding) filter(ctx context.Context, text string) (func(int) bool, error) {
	cond, err := parseCondition(text)
	if err != nil {
		return nil, err
	}
	c, _, err := b.column(ctx, cond.attr)
	if err != nil {
		return nil, err
	}
	b.reportStrangers(text, cond, c)
	test, err := cond.test(c)
	return func(item int) bool { return test(c.At(item)) }, err
}

// reportStrangers warns of a text that a condition compares with and no row has:
// a slip of the pen, or two conditions written as one.
func (b binding) reportStrangers(text string, cond condition, c *graph.Column) {
	if c.Kind() != graph.Text || cond.operands == nil {
		return
	}
	var values []string
	for _, level := range c.Levels() {
		values = append(values, level.String())
	}
	for _, operand := range cond.operands {
		if !slices.Contains(values, operand) {
			b.Warn(fmt.Sprintf("%s: filter %q: %v", b.layer.Name, text, suggest.Unknown("value", operand, values)))
		}
	}
}

func parseCondition(text string) (condition, error) {
	text = strings.TrimSpace(text)
	at, operator, skip := len(text), "", 0
	if name := strings.TrimPrefix(text, "!"); name != "" && (name[0] == '"' || name[0] == '\'') {
		skip = len(text) - len(name) + 1 + strings.IndexByte(name[1:], name[0]) // to the closing quote
	}
	for _, op := range []string{"==", "!=", "<=", ">=", "<", ">", "=", " in "} {
		if i := strings.Index(text[skip:], op); i >= 0 && skip+i < at {
			at, operator = skip+i, op
		}
	}
	cond := condition{attr: unquoted(text[:at]), operator: strings.TrimSpace(operator)}
	switch rest := text[at+len(operator):]; cond.operator {
	case "":
		if attr, negated := strings.CutPrefix(text, "!"); negated {
			cond.attr, cond.operator = unquoted(attr), "!"
		}
	case "in":
		for operand := range strings.SplitSeq(rest, "|") {
			cond.operands = append(cond.operands, unquoted(operand))
		}
	default:
		if cond.operands = []string{unquoted(rest)}; strings.TrimSpace(rest) == "" {
			return cond, fmt.Errorf("a value must follow %s", operator)
		}
	}
	if cond.attr == "" {
		return cond, errors.New("it must start with an attribute, as in degree >= 5")
	}
	return cond, nil
}

func unquoted(s string) string {
	s = strings.TrimSpace(s)
	if len(s) >= 2 && s[0] == s[len(s)-1] && (s[0] == '"' || s[0] == '\'') {
		return s[1 : len(s)-1]
	}
	return s
}

// test returns the condition as a function of the values of a column.
func (cond condition) test(c *graph.Column) (func(graph.Value) bool, error) {
	if cond.operands == nil {
		return func(v graph.Value) bool { return (v.String() != "" && v.Float() != 0) == (cond.operator == "") }, nil
	}
	operands := make([]graph.Value, len(cond.operands))
	for i, text := range cond.operands {
		var err error
		if operands[i], err = operand(c, text); err != nil {
			return nil, err
		}
	}
	if ordering := strings.ContainsAny(cond.operator, "<>"); !ordering {
		return func(v graph.Value) bool {
			equal := slices.ContainsFunc(operands, func(o graph.Value) bool { return v == o || v.Float() == o.Float() })
			return equal != (cond.operator == "!=")
		}, nil
	}
	if err := needNumbers(c); err != nil {
		return nil, err
	}
	bound, below, orEqual := operands[0].Float(), cond.operator[0] == '<', len(cond.operator) == 2
	return func(v graph.Value) bool {
		x := v.Float()
		return below && x < bound || !below && x > bound || orEqual && x == bound
	}, nil
}

// operand reads a value of the column's kind.
func operand(c *graph.Column, text string) (graph.Value, error) {
	switch c.Kind() {
	case graph.Int, graph.Float:
		x, err := strconv.ParseFloat(text, 64)
		if err != nil || math.IsNaN(x) {
			return graph.Value{}, fmt.Errorf("attribute %q holds numbers, and %q is none", c.Name(), text)
		}
		return graph.ValueOf(x), nil
	case graph.Bool:
		truth, err := strconv.ParseBool(text)
		if err != nil {
			return graph.Value{}, fmt.Errorf("attribute %q holds true or false, and %q is neither", c.Name(), text)
		}
		return graph.ValueOf(truth), nil
	}
	return graph.ValueOf(text), nil
}
