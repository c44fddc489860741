package main

import (
	"encoding/json"
	"fmt"
	"io"
	"math"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/plot"
)

// object is a JSON object under construction, whose keys keep their order.
type object []byte

func (o object) with(key string, value any) object {
	name, _ := json.Marshal(key)
	text, err := json.Marshal(value)
	if err != nil { // an infinite number
		text = []byte("null")
	}
	if len(o) > 0 {
		o = append(o, ", "...)
	}
	return fmt.Appendf(o, "%s: %s", name, text)
}

func (o object) withHidden(hidden bool) object {
	if hidden {
		return o.with("hidden", true)
	}
	return o
}

// withRow adds the panel, if there is one, and a row of the layout's columns.
func (o object) withRow(panel string, columns []*graph.Column, row int) object {
	if panel != "" {
		o = o.with("panel", panel)
	}
	for _, c := range columns {
		switch v := c.At(row); v.Kind() {
		case graph.Missing:
			o = o.with(c.Name(), nil)
		case graph.Text:
			o = o.with(c.Name(), v.String())
		case graph.Bool:
			o = o.with(c.Name(), v.Float() == 1)
		default:
			o = o.with(c.Name(), v.Float())
		}
	}
	return o
}

// writeGeometry prints a node, an edge or a group on each line.
func writeGeometry(w io.Writer, g *graph.Graph, geometry plot.Geometry) error {
	var err error
	printf := func(format string, args ...any) {
		if err == nil {
			_, err = fmt.Fprintf(w, format, args...)
		}
	}
	line := func(i int, o object) { printf("%s\n  {%s}", ","[:min(i, 1)], o) }
	printf(`{%s, "nodes": [`, object{}.with("layout", geometry.Layout.Name).
		with("width", hundredths(geometry.Size.W)).with("height", hundredths(geometry.Size.H)))
	for i, n := range geometry.Nodes {
		line(i, object{}.with("id", g.ID(n.Node)).with("x", hundredths(n.Center.X)).with("y", hundredths(n.Center.Y)).
			with("width", hundredths(n.Size.W)).with("height", hundredths(n.Size.H)).
			withHidden(n.Hidden).withRow(n.Panel, geometry.Layout.NodeColumns, n.Node))
	}
	printf("\n], \"edges\": [")
	for i, e := range geometry.Edges {
		points := make([][2]float64, len(e.Points))
		for k, p := range e.Points {
			points[k] = [2]float64{hundredths(p.X), hundredths(p.Y)}
		}
		from, to := g.Ends(e.Edge)
		line(i, object{}.with("from", g.ID(from)).with("to", g.ID(to)).with("points", points).
			with("heads", e.Heads).withHidden(e.Hidden).withRow(e.Panel, geometry.Layout.EdgeColumns, e.Edge))
	}
	if len(geometry.Groups) > 0 {
		printf("\n], \"groups\": [")
	}
	for i, drawn := range geometry.Groups {
		group, center, size := geometry.Layout.Groups[drawn.Group], drawn.Box.Center(), drawn.Box.Size()
		var parent *string // null for an outermost group
		if group.Parent != "" {
			parent = &group.Parent
		}
		line(i, object{}.with("id", group.ID).with("label", group.Label).with("parent", parent).
			with("x", hundredths(center.X)).with("y", hundredths(center.Y)).with("width", hundredths(size.W)).with("height", hundredths(size.H)).
			withHidden(drawn.Hidden).withRow(drawn.Panel, nil, 0))
	}
	printf("\n]}\n")
	return err
}

func hundredths(x float64) float64 { return math.Round(num.Mul(x, 100))/100 + 0 }
