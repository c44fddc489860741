package graph

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/netfig/netfig/internal/suggest"
)

// Table holds the attributes of a graph's nodes or of its edges, a row for each.
type Table struct {
	rows    int
	columns []*Column
	index   map[string]int
}

// Columns lists the attributes in the order in which they first appeared.
func (t *Table) Columns() []*Column { return slices.Clone(t.columns) }

// Column returns the named attribute, or nil. See also [Table.Find].
func (t *Table) Column(name string) *Column {
	if i, ok := t.index[name]; ok {
		return t.columns[i]
	}
	return nil
}

// Find is [Table.Column] with an error that suggests the nearest name.
func (t *Table) Find(name string) (*Column, error) {
	if c := t.Column(name); c != nil {
		return c, nil
	}
	names := make([]string, len(t.columns))
	for i, c := range t.columns {
		names[i] = c.name
	}
	return nil, suggest.Unknown("attribute", name, names)
}

// SetColumn stores a copy of c, in place of any column of that name. It must
// have a row for each node or edge.
func (t *Table) SetColumn(c *Column) error {
	if c == nil {
		return errors.New("graph: the column is nil")
	}
	if len(c.present) != t.rows {
		return fmt.Errorf("graph: column %q has %d values for %d rows", c.name, len(c.present), t.rows)
	}
	*t.ensure(c.name) = *c.clone()
	return nil
}

// Set gives attributes to one row, which must exist.
func (t *Table) Set(row int, attrs ...Attribute) error {
	if row < 0 || row >= t.rows {
		return fmt.Errorf("graph: no row %d in a table of %d", row, t.rows)
	}
	t.set(row, attrs)
	return nil
}

func (t *Table) addRow() {
	t.rows++
	for _, c := range t.columns {
		c.present = append(c.present, false)
	}
}

func (t *Table) set(row int, attrs []Attribute) {
	for _, a := range attrs {
		t.ensure(a.Name).set(row, a.Value)
	}
}

func (t *Table) ensure(name string) *Column {
	if c := t.Column(name); c != nil {
		return c
	}
	if t.index == nil {
		t.index = map[string]int{}
	}
	t.index[name] = len(t.columns)
	t.columns = append(t.columns, &Column{name: name, present: make([]bool, t.rows)})
	return t.columns[len(t.columns)-1]
}

// mapped returns a table of the given number of rows with each column passed through f.
func (t *Table) mapped(rows int, f func(*Column) *Column) Table {
	out := Table{rows: rows, index: maps.Clone(t.index)}
	for _, c := range t.columns {
		out.columns = append(out.columns, f(c))
	}
	return out
}

func (t *Table) pick(rows []int) Table {
	return t.mapped(len(rows), func(c *Column) *Column { return c.Pick(rows) })
}
