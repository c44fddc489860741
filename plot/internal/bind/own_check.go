package bind

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/arrowhead"
	"github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/internal/outline"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/internal/suggest"
	"github.com/netfig/netfig/scene"
)

// The limits of a look. A reader keeps within them; a program may not have.
const (
	mostLength   = 1e6 // pixels
	mostOutlines = 100
	mostSpan     = 1 << 16 // of a cell, in rows or columns
	mostNesting  = 100     // of tables, which also stops one that holds itself
)

// CheckLook fails, naming the place, for a value in the graph's own look that
// cannot be drawn. Links that are refused are left out, and only get a warning.
func CheckLook(ctx context.Context, g *graph.Graph, warn func(string)) error {
	var c checker
	c.whole(g.Look())
	if c.err != nil {
		return fmt.Errorf("the graph's look: %w", c.err)
	}
	ofNodes, ofEdges := g.HasLooks()
	groups := g.Groups()
	for _, part := range []struct {
		any   bool
		count int
		check func(i int)
		name  func(i int) string
	}{
		{ofNodes, g.NumNodes(), func(v int) { c.node(g.NodeLook(v)) }, func(v int) string { return fmt.Sprintf("node %q", g.ID(v)) }},
		{ofEdges, g.NumEdges(), func(e int) { c.edge(g.EdgeLook(e)) }, g.EdgeName},
		{true, len(groups), func(i int) { c.group(groups[i].Look) }, func(i int) string { return fmt.Sprintf("group %q", groups[i].ID) }},
	} {
		for i := 0; part.any && i < part.count; i++ {
			if i%1024 == 0 {
				if err := progress.Step(ctx, "look", i, part.count); err != nil {
					return err
				}
			}
			part.check(i)
			if c.err != nil {
				return fmt.Errorf("the look of %s: %w", part.name(i), c.err)
			}
		}
	}
	if c.refused > 0 {
		warn(fmt.Sprintf("%d of the graph's links are left out, the first since %v", c.refused, c.firstRefused))
	}
	return nil
}

// checker keeps the first fault that it is shown.
type checker struct {
	err          error
	refused      int
	firstRefused error
}

func (c *checker) note(field string, err error) {
	if err != nil && c.err == nil {
		c.err = fmt.Errorf("%s: %w", field, err)
	}
}

func (c *checker) color(field, text string) {
	if text != "" {
		_, err := scene.ParseColor(text)
		c.note(field, err)
	}
}

func (c *checker) oneOf(field, value string, names ...string) {
	if value != "" && !slices.Contains(names, value) {
		c.note(field, suggest.Unknown("value", value, names))
	}
}

func (c *checker) upTo(field string, x, most float64) {
	if !(x >= 0 && x <= most) {
		c.note(field, fmt.Errorf("%v is not a number from 0 to %.0f", x, most))
	}
}

func (c *checker) link(url string) {
	if err := figure.CheckLink(url); err != nil {
		c.refused, c.firstRefused = c.refused+1, cmp.Or(c.firstRefused, err)
	}
}

func (c *checker) whole(look graph.Look) {
	c.color("Background", look.Background)
	c.oneOf("Arrangement", look.Arrangement, "layers", "distances", "circle", "rings", "given")
	c.oneOf("Direction", look.Direction, "down", "up", "left", "right")
	c.oneOf("Routing", look.Routing, "curved", "polyline", "orthogonal", "straight")
	c.upTo("NodeGap", look.NodeGap, mostLength)
	c.upTo("LayerGap", look.LayerGap, mostLength)
	c.label("Title", &look.Title, 0)
	c.label("Caption", &look.Caption, 0)
}

func (c *checker) paint(p graph.Paint) {
	c.color("Fill", p.Fill)
	c.color("Color", p.Color)
	for _, stripe := range p.Stripes {
		c.color("Stripes", stripe)
	}
	if p.Width != nil {
		c.upTo("Width", *p.Width, mostLength)
	}
	if p.Dash != "" {
		c.oneOf("Dash", p.Dash, geom.Dashes()...)
	}
}

func (c *checker) node(look graph.NodeLook) {
	c.paint(look.Paint)
	if look.Shape != "" {
		c.note("Shape", outline.Check(look.Shape))
	}
	c.upTo("Outlines", float64(look.Outlines), mostOutlines)
	c.upTo("Radius", look.Radius, mostLength)
	c.upTo("MinWidth", look.MinWidth, mostLength)
	c.upTo("MinHeight", look.MinHeight, mostLength)
	c.oneOf("Ordering", look.Ordering, "out", "in")
	c.label("Label", look.Label, 0)
	c.label("Outside", &look.Outside, 0)
	c.link(look.Link)
}

func (c *checker) edge(look graph.EdgeLook) {
	c.paint(look.Paint)
	c.oneOf("Arrow", look.Arrow, "none", "to", "from", "both")
	c.upTo("ArrowSize", look.ArrowSize, mostLength)
	c.label("Label", look.Label, 0)
	c.link(look.Link)
	for _, end := range [...]graph.EndLook{look.From, look.To} {
		if end.Head != "" {
			c.note("Head", arrowhead.Check(end.Head))
		}
		c.oneOf("Side", end.Side, "n", "ne", "e", "se", "s", "sw", "w", "nw")
		c.label("an end's Label", &end.Label, 0)
	}
}

func (c *checker) group(look graph.GroupLook) {
	c.paint(look.Paint)
	c.oneOf("Shape", look.Shape, "box", "rounded")
	c.oneOf("LabelAlign", look.LabelAlign, "left", "center", "right")
	c.oneOf("Direction", look.Direction, "down", "up", "left", "right")
	c.label("Label", look.Label, 0)
	c.link(look.Link)
}

func (c *checker) label(field string, label *graph.Label, depth int) {
	if label == nil || c.err != nil || label.Lines == nil && label.Grid == nil {
		return
	}
	for _, line := range label.Lines {
		c.oneOf("Align", line.Align, "left", "center", "right")
		for _, span := range line.Spans {
			c.oneOf("Family", span.Font.Family, "sans", "serif", "mono")
			c.upTo("Size", span.Font.Size, mostLength)
			c.color("Color", span.Font.Color)
		}
	}
	if label.Grid != nil {
		c.grid(label.Grid, depth)
	}
	if c.err != nil && depth == 0 {
		c.err = fmt.Errorf("%s: %w", field, c.err)
	}
}

func (c *checker) grid(grid *graph.Grid, depth int) {
	if depth == mostNesting {
		c.note("Grid", fmt.Errorf("tables nest more than %d deep", mostNesting))
	}
	c.frame(grid.Frame)
	c.upTo("Spacing", grid.Spacing, mostLength)
	for _, row := range grid.Rows {
		for i, cell := range row {
			c.frame(cell.Frame)
			c.upTo("RowSpan", float64(cell.RowSpan), mostSpan)
			c.upTo("ColSpan", float64(cell.ColSpan), mostSpan)
			if cell.Padding != nil {
				c.upTo("Padding", *cell.Padding, mostLength)
			}
			c.oneOf("Align", cell.Align, "left", "center", "right")
			c.oneOf("VAlign", cell.VAlign, "top", "center", "bottom")
			c.label("", &row[i].Label, depth+1)
		}
	}
}

func (c *checker) frame(f graph.Frame) {
	c.paint(graph.Paint{Fill: f.Fill, Color: f.Color, Dash: f.Dash})
	c.upTo("Border", f.Border, mostLength)
	c.upTo("MinWidth", f.MinWidth, mostLength)
	c.upTo("MinHeight", f.MinHeight, mostLength)
	if strings.Trim(f.Sides, "LTRB") != "" {
		c.note("Sides", fmt.Errorf("%q has letters other than L, T, R and B", f.Sides))
	}
	c.link(f.Link)
}
