package layout

import (
	"errors"
	"fmt"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/scene"
)

// stretchAxis returns the flat result r scaled along one axis: by a factor or, if that
// is 0, until it has the panel's shape.
func stretchAxis(r *Result, axis string, factor float64, panel scene.Size) (*Result, error) {
	switch {
	case r.Pixels:
		return nil, param.Under("stretch", fmt.Errorf("the layout %s works in pixels; set its own gaps", r.Name))
	case len(r.Areas)+len(r.Rings.At)+len(r.Sectors) > 0:
		return nil, param.Under("stretch", errors.New("it would make the layout's areas, rings or sectors untrue"))
	case !r.pointNodes():
		return nil, param.Under("stretch", fmt.Errorf("the nodes of the layout %s are not single points", r.Name))
	}
	if factor == 0 {
		size := r.extent()
		factor = panel.W / panel.H * size.H / size.W
		if axis == "y" {
			factor = 1 / factor
		}
	}
	if factor == 0 || !num.Finite(factor) { // the drawing is a line, which has no shape to change
		return r, nil
	}
	v := moving(func(p scene.Point) scene.Point {
		if axis == "x" {
			return scene.Point{X: num.Mul(p.X, factor), Y: p.Y}
		}
		return scene.Point{X: p.X, Y: num.Mul(p.Y, factor)}
	})
	v.direction = nil
	return r.visited(v), nil
}
