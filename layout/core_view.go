package layout

import (
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// View is an isometric projection, with y up. The scene is turned about the y
// axis by Beta and then tipped towards the viewer by Alpha, both in degrees.
type View struct{ Alpha, Beta float64 }

// Projected returns r as seen through r.View: without Z and with Depth. A result
// that has no Z comes back as it is.
func (r *Result) Projected() *Result {
	if len(r.Z) == 0 {
		return r
	}
	out := r.visited(visitor{points: func(_ site, points []scene.Point, z *[]float64) {
		if z != nil {
			flat, _ := r.View.project(points, *z)
			copy(points, flat)
			*z = nil
		}
	}})
	_, out.Depth = r.View.project(r.Pos, r.Z)
	out.Axes, out.Areas = nil, nil // a projection shears them
	out.describePositions()
	return out
}

func (v View) project(xy []scene.Point, z []float64) (flat []scene.Point, depth []float64) {
	turn, tip := heading(v.Beta), heading(-v.Alpha)
	flat, depth = make([]scene.Point, len(xy)), make([]float64, len(xy))
	for i, p := range xy {
		ground := scene.Point{X: p.X, Y: z[i]}.Turn(turn)  // X across, Y away
		side := scene.Point{X: p.Y, Y: ground.Y}.Turn(tip) // X up, Y away
		flat[i], depth[i] = scene.Point{X: ground.X, Y: side.X}, side.Y
	}
	return flat, depth
}

// heading is the unit vector at an angle in degrees, exact at right angles.
func heading(degrees float64) scene.Point {
	sin, cos := num.SincosDegrees(degrees)
	return scene.Point{X: cos, Y: sin}
}
