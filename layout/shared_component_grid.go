package layout

import (
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/layout/internal/pack"
	"github.com/netfig/netfig/scene"
)

// ComponentGrid says how the diagram layouts set a graph's components in rows.
// Lengths are pixels.
type ComponentGrid struct {
	GridWidth             float64  `param:"grid_width" default:"1500" late:"true" above:"0" doc:"width of the rows of components"`
	GridOffsetX           *float64 `param:"grid_offset_x" default:"50" late:"true" doc:"x of the left edge of the rows"`
	GridOffsetY           *float64 `param:"grid_offset_y" default:"50" late:"true" doc:"distance of the first row below y = 0"`
	GridComponentSpacingX *float64 `param:"grid_component_spacing_x" default:"50" late:"true" min:"0" doc:"gap between components in a row"`
	GridComponentSpacingY *float64 `param:"grid_component_spacing_y" default:"50" late:"true" min:"0" doc:"gap between rows"`
}

// shifts returns how far to move each component, given its bounds.
func (g ComponentGrid) shifts(boxes []scene.Rect) []scene.Point {
	g, _ = param.ResolveLate(g) // Run has checked those that were given
	shifts := pack.Rows(boxes, g.GridWidth, scene.Size{W: *g.GridComponentSpacingX, H: *g.GridComponentSpacingY})
	for i := range shifts {
		shifts[i] = shifts[i].Add(scene.Point{X: *g.GridOffsetX, Y: -*g.GridOffsetY})
	}
	return shifts
}
