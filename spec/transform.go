package spec

import (
	"fmt"
	"reflect"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/transform"
)

// transformed applies the steps of the key transform. That happens now rather
// than when the figure is drawn, so that the limits see what each step makes.
func (r *reader) transformed(g *graph.Graph, steps *value) (*graph.Graph, error) {
	for _, item := range steps.each() {
		t, at, err := readTransform(item)
		if err != nil {
			return nil, err
		}
		for _, step := range r.bounded(t, g) {
			out, err := transform.Apply(r.ctx, g, step)
			if err == nil {
				err = r.spendGrowth(g, out)
			}
			if err != nil {
				return nil, at.narrow(err).errorf("%w", err)
			}
			g = out
		}
	}
	return g, nil
}

// readTransform reads a name, or a map of one name to its main value or its
// parameters. It also returns the part of the spec that has those.
func readTransform(v *value) (t transform.Transform, at *value, err error) {
	name, at, params := v, v, &value{kind: mapping, line: v.line, column: v.column}
	switch {
	case v.kind == scalar && strings.Contains(v.text, "="):
		t, err = transform.Parse(v.text)
		return t, v, v.blame(err)
	case v.kind == mapping && len(v.entries) == 1:
		name, at = v.entries[0].key, v.entries[0].value
	case v.kind != scalar:
		return nil, nil, v.errorf("a transform is a name, or a map with one key such as keep_nodes; give several as a list")
	}
	d, err := choose(name, "transform", transform.Definitions(), func(d transform.Definition) string { return d.Name })
	switch {
	case err != nil:
		return nil, nil, err
	case at == v || at.kind == null:
	case isAssignments(d) && at.kind == mapping && (len(at.entries) != 1 || at.get(d.Main) == nil):
		params, err = assignments(d, at)
	case at.kind == mapping:
		params = at
	case d.Main == "":
		err = at.want(mapping, "transform "+d.Name)
	default:
		params.entries = []entry{{&value{kind: scalar, text: d.Main}, at}}
	}
	if err != nil {
		return nil, nil, err
	}
	values, err := params.params("transform "+d.Name, param.Fields(reflect.TypeOf(d.Transform)))
	if err != nil {
		return nil, nil, err
	}
	t, err = transform.Named(d.Name, values)
	return t, at, params.blame(err)
}

// isAssignments reports whether a transform also takes a map of column names to expressions.
func isAssignments(d transform.Definition) bool {
	switch d.Transform.(type) {
	case transform.SetNodes, transform.SetEdges:
		return true
	}
	return false
}

// assignments turns such a map into the transform's parameters.
func assignments(d transform.Definition, v *value) (*value, error) {
	all := *v
	all.kind, all.entries = list, nil
	for _, e := range v.entries {
		if err := e.value.want(scalar, e.key.text); err != nil {
			return nil, err
		}
		one := *e.value
		one.text = fmt.Sprintf("`%s` = %s", e.key.text, e.value.text)
		all.items = append(all.items, &one)
	}
	return &value{kind: mapping, entries: []entry{{&value{kind: scalar, text: d.Main}, &all}}, line: v.line, column: v.column}, nil
}

// bounded returns a transform as steps, none of which can make much more than the limits allow.
func (r *reader) bounded(t transform.Transform, g *graph.Graph) (steps []transform.Transform) {
	switch t := t.(type) {
	case transform.SetNodes:
		for _, column := range param.Split(t.Columns) {
			steps = append(steps, transform.SetNodes{Columns: column})
		}
	case transform.SetEdges:
		for _, column := range param.Split(t.Columns) {
			steps = append(steps, transform.SetEdges{Columns: column})
		}
	case transform.Project:
		t, _ = param.Resolve(t) // it has been checked
		if r.Limits.Edges > 0 {
			t.MaxEdges = min(t.MaxEdges, max(1, r.Limits.Edges-r.used.edges+g.NumEdges()))
		}
		return []transform.Transform{t}
	}
	if steps == nil {
		return []transform.Transform{t}
	}
	return steps
}

// spendGrowth counts what a transform has made, in place of what it was given.
func (r *reader) spendGrowth(before, after *graph.Graph) error {
	r.used.nodes, r.used.edges = r.used.nodes-before.NumNodes(), r.used.edges-before.NumEdges()
	if err := r.spendGraph(after); err != nil || r.Limits.Bytes <= 0 {
		return err
	}
	if r.spendBytes(max(0, dataBytes(after)-dataBytes(before))) != nil {
		return fmt.Errorf("with what the transform adds, the data is over the limit of %d bytes", r.Limits.Bytes)
	}
	return nil
}

// dataBytes is about the size of a graph's ids and attributes as a table.
func dataBytes(g *graph.Graph) (bytes int64) {
	const perCell = 4
	for v := range g.NumNodes() {
		bytes += int64(len(g.ID(v)))
	}
	for table, rows := range map[*graph.Table]int{g.NodeAttrs(): g.NumNodes(), g.EdgeAttrs(): g.NumEdges()} {
		for _, c := range table.Columns() {
			bytes += int64(perCell*rows + columnText(c, rows))
		}
	}
	return bytes
}

func transformSchema() schema {
	var names []string
	named := object(nil)
	named["minProperties"], named["maxProperties"] = 1, 1
	for _, d := range transform.Definitions() {
		fields := param.Fields(reflect.TypeOf(d.Transform))
		full := object(fields)
		forms := []schema{full}
		if full["required"] == nil {
			names, forms = append(names, d.Name), append(forms, schema{"type": "null"})
		}
		if properties, _ := full["properties"].(schema); d.Main != "" {
			main, _ := properties[d.Main].(schema)
			forms = append(forms, main)
		}
		if isAssignments(d) {
			forms = append(forms, schema{"type": "object", "additionalProperties": ref("text")})
		}
		named.with(d.Name, anyOf(forms...).about(d.Doc))
	}
	return oneOrMany(anyOf(schema{"enum": names}, schema{"type": "string", "pattern": "^[a-z_ ]+="}, named))
}
