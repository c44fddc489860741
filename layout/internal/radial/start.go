package radial

import (
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/procrustes"
	"github.com/netfig/netfig/scene"
)

// startFrom takes a drawing in the current unit, centres it, makes it as large as
// the rings, and turns it towards the nodes' arcs.
func (d *drawing) startFrom(pos []scene.Point) {
	procrustes.Shift(pos, d.centreOf(pos).Scale(-1))
	var wanted, drawn float64
	targets := make([]scene.Point, len(pos))
	for v, p := range pos {
		wanted, drawn = wanted+d.radii[v], drawn+p.Len()
		if c := d.cones[v]; !c.whole() {
			targets[v] = c.axis.Scale(d.radii[v])
		}
	}
	procrustes.Turn(pos, targets)
	scale := wanted / max(drawn, 1e-9)
	for v, p := range pos {
		d.put(v, p.Scale(scale))
	}
	d.unit = num.Mul(d.unit, scale)
	clear(d.motions)
}

// centreOf finds the point from which the nodes' distances are most nearly in
// proportion to their radii. It starts at the innermost nodes, and leaves them
// where the radii say little of the drawing's shape, as degrees may.
func (d *drawing) centreOf(pos []scene.Point) scene.Point {
	const steps = 20
	var innermost []scene.Point
	least := slices.Min(d.radii)
	for v, p := range pos {
		if d.radii[v] == least {
			innermost = append(innermost, p)
		}
	}
	centre, mean := procrustes.Centroid(innermost), procrustes.Centroid(pos)
	for range steps {
		var onRings scene.Point
		var wanted, drawn float64
		for v, p := range pos {
			onRings = onRings.Add(p.Sub(centre).Unit().Scale(d.radii[v]))
			wanted, drawn = wanted+d.radii[v], drawn+p.Dist(centre)
		}
		centre = mean.Sub(onRings.Scale(drawn / wanted / float64(len(pos))))
	}
	return centre
}
