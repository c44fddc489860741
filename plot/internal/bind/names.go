package bind

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/arrowhead"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/outline"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/plot/internal/visual"
	"github.com/netfig/netfig/scale"
)

// names is what a channel that shows names can show. A scale hands them out in order,
// and keeps the last for missing values.
func (l *Layer) names(ch channel, enum []string) visual.Output {
	out := visual.Output{Type: visual.Name}
	switch {
	case ch.name == "shape" && l.Boxes:
		enum, out.CheckName = []string{
			"rounded", "ellipse", "diamond", "hexagon", "parallelogram", "cylinder", "note", "trapezium", "stadium", "house", "folder", "box",
		}, outline.Check
	case ch.name == "shape":
		enum = geom.Shapes()
	case ch.name == "head" || ch.name == "head_from":
		enum, out.CheckName = geom.Heads(), arrowhead.Check
	case ch.name == "arrow":
		enum = []string{"to", "from", "both", "none"}
	}
	out.Names, out.Missing.Name = enum[:len(enum)-1], enum[len(enum)-1]
	return out
}

// checkNames fails for a constant shape or arrowhead that the layer cannot draw.
func (l *Layer) checkNames() error {
	if shape := l.Settings.Shape; shape != "" && !l.Boxes && !slices.Contains(geom.Shapes(), shape) {
		return param.Under("shape", fault.Valuef(shape,
			"%q is a shape around a text, as node_label draws; a point is one of %s", shape, strings.Join(geom.Shapes(), ", ")))
	}
	for _, key := range []string{"head", "head_from"} {
		if head := setting[string](l, key); head != "" {
			if err := arrowhead.Check(head); err != nil {
				return param.Under(key, err)
			}
		}
	}
	return nil
}

// bindRows joins the texts of a list of attributes, as the field Rows of [geom.Look] has them.
func (b binding) bindRows(ctx context.Context, attrs string) error {
	var columns []*graph.Column
	for _, attr := range param.Split(attrs) {
		c, _, err := b.column(ctx, attr)
		if err != nil {
			return err
		}
		columns = append(columns, c)
	}
	if columns == nil {
		return fmt.Errorf("%q names no attribute", attrs)
	}
	b.layer.texts = append(b.layer.texts, func(look *geom.Look, item int) {
		sections := make([]string, len(columns))
		for i, c := range columns {
			sections[i] = c.Spelling(c.At(item))
		}
		look.Rows = strings.Join(sections, "\f")
	})
	return nil
}

// withUsualShapes has a scale that lists no shapes give the values that are terms of
// flowcharts their usual ones, and the other values those of names that are left.
func withUsualShapes(s scale.Scale, c *graph.Column, names []string) scale.Scale {
	if s.Kind != "" || s.Values != nil || s.Reverse || c.Kind() != graph.Text {
		return s
	}
	levels, shapes, taken := c.Levels(), map[string]string{}, map[string]bool{}
	if !slices.ContainsFunc(levels, func(v graph.Value) bool { return outline.Check(v.String()) != nil }) {
		return s // they are shapes already
	}
	for _, level := range levels {
		if shape := usualShape(level.String()); shape != "" && !taken[shape] {
			shapes[level.String()], taken[shape] = shape, true
		}
	}
	left := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return taken[name] })
	if len(shapes) == 0 || len(levels)-len(shapes) > len(left) {
		return s
	}
	for _, level := range levels {
		if shapes[level.String()] == "" {
			shapes[level.String()], left = left[0], left[1:]
		}
	}
	s.Values = shapes
	return s
}

// usualShape is the shape that flowcharts have for a term, if any.
func usualShape(term string) string {
	switch strings.ToLower(term) {
	case "process", "step", "task", "action", "service":
		return "rounded"
	case "decision", "choice", "condition":
		return "diamond"
	case "terminal", "terminator", "start", "end":
		return "stadium"
	case "data", "input", "output":
		return "parallelogram"
	case "database", "db", "store", "storage":
		return "cylinder"
	case "queue":
		return "cylinder_horizontal"
	case "document", "note", "folder", "component", "cloud", "subroutine", "delay", "display":
		return strings.ToLower(term)
	}
	return ""
}
