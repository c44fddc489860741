package build

import (
	"slices"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/source"
)

// Attrs is the attributes of the nodes or of the edges.
type Attrs struct {
	b       *Builder
	columns []*column
	byName  map[string]*column
}

type column struct {
	name   string
	values []graph.Value
	// row replaces values for a whole column of edges, which is not worth a copy.
	row func(i int) graph.Value
	// parsed is the column that the values come from, if they were typed from text.
	parsed *graph.Column
}

func (c *column) at(i int) graph.Value {
	switch {
	case c.row != nil:
		return c.row(i)
	case i < len(c.values):
		return c.values[i]
	}
	return graph.Value{}
}

// Declare adds an attribute, as yet without values, unless it is there.
func (a *Attrs) Declare(name string) { a.column(name) }

func (a *Attrs) column(name string) *column {
	c := a.byName[name]
	if c == nil {
		if a.byName == nil {
			a.byName = map[string]*column{}
		}
		c = &column{name: name}
		a.columns, a.byName[name] = append(a.columns, c), c
	}
	return c
}

// Has reports whether there is an attribute of that name.
func (a *Attrs) Has(name string) bool { return a.byName[name] != nil }

// Names lists the attributes in order.
func (a *Attrs) Names() []string {
	names := make([]string, len(a.columns))
	for i, c := range a.columns {
		names[i] = c.name
	}
	return names
}

// Set gives a row a value.
func (a *Attrs) Set(row int, name string, v graph.Value) {
	c := a.column(name)
	if row >= len(c.values) {
		a.b.Spend(row + 1 - len(c.values))
		c.values = grown(c.values, row+1)
	}
	c.values[row] = v
}

// Get returns a row's value, which may be missing.
func (a *Attrs) Get(row int, name string) graph.Value {
	if c := a.byName[name]; c != nil {
		return c.at(row)
	}
	return graph.Value{}
}

// SetEdgeColumn gives all edges an attribute at once. It cannot be Set afterwards.
func (b *Builder) SetEdgeColumn(name string, row func(e int) graph.Value) {
	b.Edges.column(name).row = row
}

// Remove drops an attribute.
func (a *Attrs) Remove(name string) {
	a.columns = slices.DeleteFunc(a.columns, func(c *column) bool { return c.name == name })
	delete(a.byName, name)
}

// Infer retypes an attribute of text as what all its values spell.
func (a *Attrs) Infer(name string) {
	c := a.byName[name]
	if c == nil || !slices.ContainsFunc(c.values, isText) {
		return
	}
	texts := make([]string, len(c.values))
	for i, v := range c.values {
		texts[i] = v.String()
	}
	c.parsed = graph.ParseColumn(name, texts)
	for i := range c.values {
		c.values[i] = c.parsed.At(i)
	}
}

// SpellAs makes an attribute spell its values as the column that they come from does.
func (a *Attrs) SpellAs(name string, parsed *graph.Column) { a.column(name).parsed = parsed }

func isText(v graph.Value) bool { return v.Kind() == graph.Text }

// WeighByValue makes the edges' "value" their weight too, if they have no other.
// It is the name that GML and d3 use.
func (b *Builder) WeighByValue() {
	weighted := slices.ContainsFunc(b.Edges.Names(), func(name string) bool { return strings.EqualFold(name, "weight") })
	if c := b.Edges.byName["value"]; c != nil && !weighted && !b.Verbatim && !slices.ContainsFunc(c.values, isText) {
		b.Edges.column("weight").values = c.values
	}
}

// DefaultWeight gives the weight 1 to the edges without one, if others have one.
func (b *Builder) DefaultWeight(except map[int]bool) {
	for e := 0; e < b.NumEdges() && b.Edges.Has("weight"); e++ {
		if b.Edges.Get(e, "weight").Kind() == graph.Missing && !except[e] {
			b.Edges.Set(e, "weight", graph.ValueOf(1))
		}
	}
}

// MarkModes sets the type of a two-mode network's nodes: false for the first
// so many, and true for the rest, as igraph does.
func (b *Builder) MarkModes(first int) {
	for v := range b.NumNodes() {
		b.Nodes.Set(v, "type", graph.ValueOf(v >= first))
	}
}

// SetText gives a row a value that Infer will type. An empty one is missing.
func (a *Attrs) SetText(row int, name, text string) {
	if text != "" {
		a.Set(row, name, graph.ValueOf(text))
	}
}

func (a *Attrs) store(t *graph.Table, rows int) {
	for _, c := range a.columns {
		if c.row == nil {
			a.b.Spend(rows - len(c.values))
		}
	}
	for _, c := range a.columns {
		stored := graph.ColumnFunc(c.name, rows, c.at)
		if c.parsed != nil {
			stored.CopySpellings(c.parsed)
		}
		if err := t.SetColumn(stored); err != nil {
			a.b.Fail(source.Nowhere, "%v", err)
		}
		c.values, c.row, c.parsed = nil, nil, nil
	}
}

func (b *Builder) applyConventions() {
	b.Nodes.lower("label", "x", "y")
	b.Edges.lower("label", "weight")
	b.Nodes.Infer("x")
	b.Nodes.Infer("y")
	b.Edges.Infer("weight")
	b.Nodes.dropIfBlank("label", b.NumNodes())
	b.Edges.dropIfBlank("label", b.NumEdges())
	// igraph and Cytoscape number their nodes, and show the attribute "name".
	if names := b.Nodes.byName["name"]; names != nil && !b.Nodes.Has("label") {
		for v, name := range names.values {
			if name.Kind() == graph.Text && name.String() != b.ID(v) {
				b.Nodes.column("label").values = names.values
				break
			}
		}
	}
}

// lower gives each of the names to the first attribute that has it in another case.
func (a *Attrs) lower(names ...string) {
	for _, name := range names {
		i := slices.IndexFunc(a.columns, func(c *column) bool { return strings.EqualFold(c.name, name) })
		if i >= 0 && !a.Has(name) {
			c := a.columns[i]
			delete(a.byName, c.name)
			c.name, a.byName[name] = name, c
		}
	}
}

// dropIfBlank drops an attribute with nothing to show, such as the Label column
// that Gephi always writes.
func (a *Attrs) dropIfBlank(name string, rows int) {
	c := a.byName[name]
	if c == nil {
		return
	}
	for i := range rows {
		if c.at(i).String() != "" {
			return
		}
	}
	a.Remove(name)
}

// Rename passes the name of every attribute through a function.
func (a *Attrs) Rename(rename func(name string) string) {
	clear(a.byName)
	for _, c := range a.columns {
		c.name = rename(c.name)
		a.byName[c.name] = c
	}
}
