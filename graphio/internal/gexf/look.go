package gexf

import (
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/markup"
	"github.com/netfig/netfig/graphio/internal/richtext"
	"github.com/netfig/netfig/graphio/internal/viz"
)

// noteOpacity keeps that of a colour, which the attribute color leaves out.
func (c *class) noteOpacity(color *markup.Element, row int) {
	for _, name := range [...]string{"a", "alpha"} {
		if opacity := graph.ParseNumber(color.Attr(name)).Float(); 0 <= opacity && opacity < 1 {
			c.opacities[row] = opacity
		}
	}
}

// mark reads what the elements of the viz module have said of a row. size names that of its size.
func (c *class) mark(row int, size string) (m viz.Mark, shape string) {
	m = viz.Mark{Color: c.attrs.Get(row, c.unclaimed("color")).String(), Size: viz.Number(c.attrs, row, c.unclaimed(size))}
	if opacity, ok := c.opacities[row]; ok {
		m.Color = richtext.Faded(m.Color, opacity)
	}
	return m, c.attrs.Get(row, c.unclaimed("shape")).String()
}

func (r *reader) readLooks() {
	viz.Nodes(r.b, func(v int) viz.Mark {
		m, shape := r.nodes.mark(v, "size")
		m.Shape = viz.PointShape(r.b, shape)
		return m
	})
	viz.Edges(r.b, func(e int) viz.Mark {
		m, shape := r.edges.mark(e, "thickness")
		m.Dash = viz.Dash(shape)
		return m
	})
}
