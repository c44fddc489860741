package layout

import (
	"context"
	"math"

	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/scene"
)

var _ = define("grid", Grid{}, "nodes in rows and columns")

// Grid sets the nodes 1 apart in rows, in reading order from the origin.
type Grid struct {
	Columns int `param:"columns" min:"0" doc:"nodes in a row; to suit the figure's shape if 0"`
	Sorting
}

// Place implements [Layout].
func (l Grid) Place(ctx context.Context, in Input) (*Result, error) {
	order, err := l.order(ctx, in)
	if err != nil {
		return nil, err
	}
	columns := l.Columns
	if columns == 0 {
		columns = columnsFor(len(order), in.Panel)
	}
	pos := make([]scene.Point, len(order))
	for i, v := range order {
		pos[v] = scene.Point{X: float64(i % columns), Y: float64(-(i / columns))}
	}
	r := &Result{Pos: pos}
	trait.Of(r).Lattice = true
	return r, nil
}

// columnsFor is the number of columns that gives n square cells the most room in
// a panel; of equally good ones the least, which leaves the last row fullest.
func columnsFor(n int, panel scene.Size) int {
	best, largest := 1, 0.0
	for columns := 1; columns <= n; columns++ {
		rows := math.Ceil(float64(n) / float64(columns))
		if cell := min(panel.W/float64(columns), panel.H/rows); cell > largest {
			best, largest = columns, cell
		}
	}
	return best
}
