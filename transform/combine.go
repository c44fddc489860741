package transform

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/expr"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/natural"
	"github.com/netfig/netfig/internal/suggest"
)

// Combine says how the values of merged nodes or edges become one, by attribute.
// Missing values take no part. The rules are
//
//	same         the value that all have, and else none; the default
//	first, last  in the graph's order
//	sum, mean    of numbers and quantities
//	min, max     also of text
//	count        how many have a value
//	join         the distinct values, with commas between them
//	drop         leave the attribute out
type Combine = map[string]string

func rules() []string {
	return []string{"same", "first", "last", "sum", "mean", "min", "max", "count", "join", "drop"}
}

// combined merges the rows of some columns by class. It also lists the attributes
// that had no rule and lost values.
func (c classes) combined(ctx context.Context, table *graph.Table, combine Combine) (columns []*graph.Column, lost []string, err error) {
	for _, name := range slices.Sorted(maps.Keys(combine)) {
		if _, err := table.Find(name); err != nil && len(c.of) > 0 {
			return nil, nil, &fault.Key{Name: name, Err: err}
		}
		if !slices.Contains(rules(), combine[name]) {
			return nil, nil, fault.In(name, suggest.Unknown("rule", combine[name], rules()))
		}
	}
	for _, column := range table.Columns() {
		var merged *graph.Column
		switch rule := combine[column.Name()]; rule {
		case "drop":
			continue
		case "", "same":
			var differ bool
			merged, differ = c.agreed(column)
			if differ && rule == "" {
				lost = append(lost, column.Name())
			}
		default:
			if merged, err = c.byRule(column, rule); err != nil {
				return nil, nil, &fault.Key{Name: column.Name(), Err: fmt.Errorf("%s: %w", rule, err)}
			}
		}
		if err := ctx.Err(); err != nil {
			return nil, nil, err
		}
		columns = append(columns, merged)
	}
	return columns, lost, nil
}

// lostWarning words what combined has lost. The key is the parameter with the rules.
func lostWarning(name, key, what string, lost []string) []string {
	if len(lost) == 0 {
		return nil
	}
	quoted := make([]string, len(lost))
	for i, attr := range lost {
		quoted[i] = strconv.Quote(attr)
	}
	return []string{fmt.Sprintf("%s: merged %s that differ in %s get no value there; give a rule, as in %s.%s=first, sum or drop",
		name, what, strings.Join(quoted, ", "), key, lost[0])}
}

// best returns the first of some rows that has a value and that no later one beats, or -1.
func best(column *graph.Column, rows []int32, beats func(row, best int) bool) int32 {
	winner := int32(-1)
	for _, row := range rows {
		if column.At(int(row)).Kind() != graph.Missing && (winner < 0 || beats(int(row), int(winner))) {
			winner = row
		}
	}
	return winner
}

func (c classes) agreed(column *graph.Column) (merged *graph.Column, anyDiffer bool) {
	merged = c.pick(column, func(rows []int32) int32 {
		if len(rows) == 1 {
			return rows[0]
		}
		differ := false
		first := best(column, rows, func(row, first int) bool {
			differ = differ || column.At(row) != column.At(first)
			return false
		})
		if differ {
			anyDiffer = true
			return -1
		}
		return first
	})
	return merged, anyDiffer
}

func (c classes) byRule(column *graph.Column, rule string) (*graph.Column, error) {
	switch rule {
	case "first", "last":
		return c.pick(column, func(rows []int32) int32 { return best(column, rows, func(int, int) bool { return rule == "last" }) }), nil
	case "min", "max":
		return c.extremes(column, rule == "max")
	case "sum":
		return c.totals(column, math.NaN(), false)
	case "mean":
		return c.totals(column, math.NaN(), true)
	}
	return graph.ColumnFunc(column.Name(), c.count(), func(k int) graph.Value {
		var distinct []string
		count, seen := 0, map[graph.Value]bool{}
		for _, row := range c.rows(k) {
			v := column.At(int(row))
			if v.Kind() == graph.Missing {
				continue
			}
			count++
			if rule == "join" && !seen[v] {
				seen[v], distinct = true, append(distinct, column.Spelling(v))
			}
		}
		switch {
		case rule == "count":
			return graph.ValueOf(count)
		case count == 0:
			return graph.Value{}
		}
		return graph.ValueOf(strings.Join(distinct, ", "))
	}), nil
}

func (c classes) extremes(column *graph.Column, greatest bool) (*graph.Column, error) {
	keys, _, err := column.Numbers()
	less := func(i, j int) bool { return keys.At(i).Float() < keys.At(j).Float() }
	switch {
	case errors.Is(err, graph.ErrDateOrder):
		return nil, err
	case err != nil:
		keys, less = column, func(i, j int) bool { return natural.Compare(column.At(i).String(), column.At(j).String()) < 0 }
	}
	return c.pick(column, func(rows []int32) int32 {
		return best(keys, rows, func(row, best int) bool { return greatest && less(best, row) || !greatest && less(row, best) })
	}), nil
}

// totals gives each class the sum or the mean of its values. A missing one counts as filler, unless that is NaN.
func (c classes) totals(column *graph.Column, filler float64, mean bool) (*graph.Column, error) {
	numbers, unit, err := column.Numbers()
	if err != nil {
		return nil, err
	}
	if !mean && unit.IsDate() {
		return nil, fmt.Errorf("attribute %q holds dates, which have no sum", column.Name())
	}
	totals := make([]float64, c.count())
	whole := !mean && column.Kind() < graph.Float
	var values []float64
	for k := range totals {
		values = values[:0]
		for _, row := range c.rows(k) {
			if x := numbers.At(int(row)).Float(); !math.IsNaN(x) {
				values = append(values, x)
			} else if !math.IsNaN(filler) {
				values = append(values, filler)
			}
		}
		totals[k] = expr.Sum(values)
		if mean || len(values) == 0 {
			totals[k] = expr.Mean(values)
		}
		whole = whole && !(math.Abs(totals[k]) > 1<<53)
	}
	if !whole {
		return unit.Column(column.Name(), totals), nil
	}
	return graph.ColumnFunc(column.Name(), len(totals), func(k int) graph.Value {
		if math.IsNaN(totals[k]) {
			return graph.Value{}
		}
		return graph.ValueOf(int64(totals[k]))
	}), nil
}

// sizes is a column with the number of rows in each class.
func (c classes) sizes(name string) *graph.Column {
	return graph.ColumnFunc(name, c.count(), func(k int) graph.Value { return graph.ValueOf(len(c.rows(k))) })
}

// withColumn puts a column in place of that of its name, or else at the end.
func withColumn(columns []*graph.Column, c *graph.Column) []*graph.Column {
	if i := slices.IndexFunc(columns, func(own *graph.Column) bool { return own.Name() == c.Name() }); i >= 0 {
		return slices.Replace(columns, i, i+1, c)
	}
	return append(columns, c)
}

// withDefault returns the rules with one for an attribute of the table that has none.
func withDefault(combine Combine, table *graph.Table, attr, rule string) Combine {
	if combine[attr] != "" || table.Column(attr) == nil {
		return combine
	}
	out := Combine{attr: rule}
	maps.Copy(out, combine)
	return out
}
