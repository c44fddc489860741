package plot

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/plot/internal/box"
	"github.com/netfig/netfig/scene"
	"github.com/netfig/netfig/theme"
)

// Compose sets plots in a grid with a number of columns, row by row, as one
// figure. Each keeps its own layout and titles, and takes the whole's theme, legend
// position and share of its size unless it has its own. If one draws its text as
// outlines, all do. They share the scales of like attributes; see [Plot.ShareScales].
func Compose(columns int, plots ...Plot) Plot {
	p := Plot{parts: slices.Clone(plots), columns: min(columns, len(plots))}
	if p.columns < 1 {
		return p.failed(fmt.Errorf("plot.Compose: it needs at least one column and one plot, not %d and %d", columns, len(plots)))
	}
	for i, part := range plots {
		if part.err != nil || part.graph == nil && part.parts == nil {
			return p.failed(&fault.Part{Index: i, Err: cmp.Or(part.err, errors.New("it is empty; start with plot.Graph"))})
		}
	}
	return p
}

// Parts returns the plots that [Compose] was given, or nil for the plot of a graph.
func (p Plot) Parts() []Plot { return slices.Clone(p.parts) }

// partShrink is the power by which the parts' default size falls with their number
// along a side. Below 1, the whole figure grows a little with each.
const partShrink = 0.75

// renderParts draws the parts. A column is as wide, and a row as high, as its parts need.
func (p Plot) renderParts(ctx context.Context, style *theme.Style, room scene.Size, share float64, warn warner) (box.Block, error) {
	rows := (len(p.parts) + p.columns - 1) / p.columns
	// The parts' own margins stand in for the whole's, so that all titles line up.
	margin := style.Margin
	cell := func(side float64, count int) float64 {
		if side == 0 {
			return 0
		}
		return math.Floor((side + margin + margin) / float64(count))
	}
	pages := make([]page, len(p.parts))
	widths, heights := slices.Repeat([]float64{cell(room.W, p.columns)}, p.columns), slices.Repeat([]float64{cell(room.H, rows)}, rows)
	for i, part := range p.parts {
		if !p.ownScales {
			part.sharing, part.ownLegends = p.sharing, p.ownLegends || part.theme != nil || part.legend != ""
		}
		part.hover = part.hover || p.hover
		part.theme, part.legend = cmp.Or(part.theme, p.theme), cmp.Or(part.legend, p.legend)
		part.titles.minor = true
		part.size = scene.Size{W: cmp.Or(part.size.W, cell(room.W, p.columns)), H: cmp.Or(part.size.H, cell(room.H, rows))}
		var err error
		pages[i], err = part.page(ctx, num.Mul(share, num.Pow(float64(max(p.columns, rows)), -partShrink)), func(message string) {
			warn(fmt.Sprintf("plot %d: %s", i+1, message))
			part.warn(message)
		})
		if err != nil {
			return box.Block{}, &fault.Part{Index: i, Err: err}
		}
		size := pages[i].size()
		widths[i%p.columns] = max(widths[i%p.columns], size.W, part.size.W)
		heights[i/p.columns] = max(heights[i/p.columns], size.H, part.size.H)
		style.Outlines = style.Outlines || pages[i].style.Outlines
	}
	cells, ownGround := make([]box.Block, len(pages)), false
	for i, pg := range pages {
		size := scene.Size{W: widths[i%p.columns], H: heights[i/p.columns]}
		if pg.style.Background != style.Background {
			ground := scene.Mark{Shape: scene.Box{Rect: scene.Rect{Max: scene.Point{X: size.W, Y: size.H}}}, Style: scene.Style{Fill: pg.style.Background}}
			cells[i], ownGround = box.Of(scene.Annotations, ground), true
		}
		cells[i].Put(pg.assemble(size), scene.Point{})
	}
	grid := box.Grid(cells, p.columns, 0)
	if ownGround && p.titles.title+p.titles.subtitle+p.titles.caption != "" && room == (scene.Size{}) {
		return grid, nil // a coloured cell would run into the titles
	}
	var out box.Block
	out.Put(grid, scene.Point{X: -margin, Y: -margin})
	out.Size = scene.Size{W: max(0, out.Size.W-margin), H: max(0, out.Size.H-margin)}
	return out, nil
}
