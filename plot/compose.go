package plot

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
	"github.com/netfig/netfig/theme"
)

// Compose sets plots in a grid with a number of columns, row by row, as one
// figure. Each keeps its own layout, scales, legends and titles, and takes the
// whole's theme, legend position and share of its size unless it has its own. If
// one draws its text as outlines, all do.
func Compose(columns int, plots ...Plot) Plot {
	p := Plot{parts: slices.Clone(plots), columns: min(columns, len(plots))}
	if p.columns < 1 {
		return p.failed(fmt.Errorf("plot.Compose: it needs at least one column and one plot, not %d and %d", columns, len(plots)))
	}
	for i, part := range plots {
		if part.err != nil || part.graph == nil && part.parts == nil {
			return p.failed(fmt.Errorf("plot %d: %w", i+1, cmp.Or(part.err, errors.New("it is empty; start with plot.Graph"))))
		}
	}
	return p
}

// Parts returns the plots that [Compose] was given, or nil for the plot of a graph.
func (p Plot) Parts() []Plot { return slices.Clone(p.parts) }

// composed draws the parts. A column is as wide, and a row as high, as its parts need.
func (p Plot) composed(ctx context.Context, style *theme.Style, room scene.Size, share float64, warn warner) (block, error) {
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
		part.theme, part.legend = cmp.Or(part.theme, p.theme), cmp.Or(part.legend, p.legend)
		part.titles.minor = true
		part.size = scene.Size{W: cmp.Or(part.size.W, cell(room.W, p.columns)), H: cmp.Or(part.size.H, cell(room.H, rows))}
		var err error
		pages[i], err = part.page(ctx, num.Mul(share, num.Pow(float64(max(p.columns, rows)), -0.75)), func(message string) {
			warn(fmt.Sprintf("plot %d: %s", i+1, message))
			part.warn(message)
		})
		if err != nil {
			return block{}, fmt.Errorf("plot %d: %w", i+1, err)
		}
		size := pages[i].size()
		widths[i%p.columns] = max(widths[i%p.columns], size.W, part.size.W)
		heights[i/p.columns] = max(heights[i/p.columns], size.H, part.size.H)
		style.Outlines = style.Outlines || pages[i].style.Outlines
	}
	cells, ownGround := make([]block, len(pages)), false
	for i, pg := range pages {
		size := scene.Size{W: widths[i%p.columns], H: heights[i/p.columns]}
		if pg.style.Background != style.Background {
			ground := scene.Mark{Shape: scene.Box{Rect: scene.Rect{Max: scene.Point{X: size.W, Y: size.H}}}, Style: scene.Style{Fill: pg.style.Background}}
			cells[i], ownGround = blockOf(scene.Annotations, ground), true
		}
		cells[i].put(pg.assemble(size), scene.Point{})
	}
	grid := gridOf(cells, p.columns, 0)
	if ownGround && p.titles.title+p.titles.subtitle+p.titles.caption != "" && room == (scene.Size{}) {
		return grid, nil // a coloured cell would run into the titles
	}
	var out block
	out.put(grid, scene.Point{X: -margin, Y: -margin})
	out.size = scene.Size{W: max(0, out.size.W-margin), H: max(0, out.size.H-margin)}
	return out, nil
}

// gridOf sets blocks in rows of a number of columns.
func gridOf(cells []block, columns int, gap float64) block {
	var rows []block
	for chunk := range slices.Chunk(cells, columns) {
		rows = append(rows, row(gap, atStart, chunk...))
	}
	return column(gap, atStart, rows...)
}
