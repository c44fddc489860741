package gml

import (
	"math"
	"strings"

	"github.com/netfig/netfig/graphio/internal/build"
	"github.com/netfig/netfig/graphio/internal/viz"
)

// readLooks turns the graphics of yEd, Cytoscape and Gephi into looks.
func readLooks(b *build.Builder) {
	text := func(table *build.Attrs, row int, name string) string {
		return strings.ToLower(table.Get(row, name).String())
	}
	viz.Nodes(b, func(v int) viz.Mark {
		return viz.Mark{
			Color: text(&b.Nodes, v, "graphics.fill"), Outline: text(&b.Nodes, v, "graphics.outline"),
			Size:  math.Sqrt(viz.Number(&b.Nodes, v, "graphics.w")*viz.Number(&b.Nodes, v, "graphics.h")) / 2,
			Shape: viz.PointShape(b, text(&b.Nodes, v, "graphics.type")),
		}
	})
	if b.Edges.Has("graphics.fill") || b.Edges.Has("graphics.width") || b.Edges.Has("graphics.style") {
		viz.Edges(b, func(e int) viz.Mark {
			return viz.Mark{
				Color: text(&b.Edges, e, "graphics.fill"), Size: viz.Number(&b.Edges, e, "graphics.width"),
				Dash: viz.Dash(text(&b.Edges, e, "graphics.style")),
			}
		})
	}
}
