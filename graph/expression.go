package graph

import (
	"context"
	"maps"
	"slices"
	"strings"

	"github.com/netfig/netfig/internal/expr"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/quantity"
	"github.com/netfig/netfig/internal/suggest"
)

// The exported methods of scope implement [expr.Scope].

func (s scope) Rows() int { return s.table.rows }

func (s scope) Edges() expr.Scope { return scope{s.Lookup, &s.edges} }

func (s scope) Column(ctx context.Context, name string) (*expr.Vector, error) {
	c, err := s.named(ctx, name)
	if c == nil {
		return nil, err
	}
	return c.vector(s.table.rows), nil
}

func (s scope) IsData(name string) bool {
	if _, attr, ok := s.cutEnd(name); ok && s.nodes.stored(attr) != nil {
		return true
	}
	return s.stored(name) != nil
}

func (s scope) Names() []string {
	var all []string
	for _, c := range slices.Concat(s.table.columns, s.extra) {
		all = append(all, c.name)
	}
	for _, name := range slices.Sorted(maps.Keys(s.measures)) {
		if !slices.Contains(all, name) {
			all = append(all, name)
		}
	}
	return all
}

func (s scope) Unknown(name string) error {
	nodes := scope{s.Lookup, &s.nodes}
	if _, attr, ok := s.cutEnd(name); ok {
		return &fault.Value{Text: name, Err: nodes.Unknown(attr)}
	}
	for ggraph, ours := range map[string]string{"node1.": "from.", "node2.": "to."} {
		if attr, ok := strings.CutPrefix(name, ggraph); ok && s.ofEdges() {
			if attr == "name" && nodes.stored(attr) == nil {
				attr = "id"
			}
			return fault.Valuef(name, "no edge attribute %q (did you mean %q?)", name, ours+attr)
		}
	}
	if s.ofEdges() && slices.Contains(nodes.Names(), name) && suggest.Nearest(name, s.Names()) == "" {
		return fault.Valuef(name, "no edge attribute %q (the nodes have one; did you mean %q?)", name, "from."+name)
	}
	return suggest.Unknown(s.what+" attribute", name, s.Names())
}

// vector is the first rows of a column, as an expression takes them.
func (c *Column) vector(rows int) *expr.Vector {
	v := &expr.Vector{Name: c.name, Type: expr.Type(c.kind), Origin: c}
	if len(c.present) != rows { // a layout's column may be of any length
		c = c.Pick(index.UpTo[int](rows))
	}
	if c.kind == Text {
		v.Texts, v.Present = grown(slices.Clip(c.texts), rows), c.present
		v.Read = c.series
		return v
	}
	v.Series, _ = c.series()
	if c.kind == Int || c.spellings != nil {
		v.Spell = func(row int) string { return c.Spelling(c.At(row)) }
	}
	return v
}

// columnOf is the result of an expression as a column.
func columnOf(name string, v *expr.Vector) *Column {
	switch {
	case v.Type == expr.Text:
		return ColumnFunc(name, len(v.Texts), func(i int) Value {
			if !v.Present[i] {
				return Value{}
			}
			return ValueOf(v.Texts[i])
		})
	case v.Unit != quantity.Unit{}:
		return quantityColumn(name, v.Series)
	}
	return ColumnFunc(name, len(v.Values), func(i int) Value {
		x := ValueOf(v.Values[i])
		switch {
		case x.kind == Missing || v.Type == expr.Float:
			return x
		case v.Type == expr.Bool:
			return ValueOf(v.Values[i] != 0)
		}
		return ValueOf(int64(v.Values[i]))
	})
}
