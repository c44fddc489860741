package tfdp

import (
	"math"
	"slices"

	"github.com/netfig/netfig/internal/num"
)

// mesh sums repulsion in time that is linear in the nodes, however they crowd.
//
// Repulsion is the slope of the potential 1/(2(1+d²)), which is a mixture of
// Gaussians: ½∫exp(-t)·exp(-td²) dt. Taking one for each factor of 4 in t, each is
// twice as wide as the last. So the potential of all nodes is a weighted sum over
// an image pyramid of their density, in which each level is the one below,
// blurred and halved. Within a few cells the force is true to about a tenth.
type mesh struct {
	origin  vec     // of the finest level
	pitch   float32 // side of its cells
	levels  []level
	density []float32 // nodes in each of its cells, blurred
	scratch []float32
}

// level is one image of the pyramid, row by row. It holds masses on the way up
// and, on the way down, the potential in units of its own weight.
type level struct {
	width, height int
	values        []float32
}

const (
	finestPitch  = 0.4 // resolves the narrowest Gaussian that matters
	cellsPerNode = 32  // a sprawling drawing gets a coarser mesh rather than more cells
	fewestCells  = 1 << 17
	margin       = 2 // empty cells around a level's masses, which one blur fills
	border       = margin + 2
)

// solve computes the potential of nodes at the given positions.
func (m *mesh) solve(pos []vec, bounds box) {
	m.pitch = bounds.cellFor(finestPitch, max(fewestCells, cellsPerNode*len(pos)))
	m.origin = bounds.low.sub(vec{border, border}.scale(m.pitch))
	m.resize(int(bounds.size.x/m.pitch)+2*border+2, int(bounds.size.y/m.pitch)+2*border+2)
	m.deposit(pos)
	for i, fine := range m.levels[:len(m.levels)-1] {
		blurred := m.blurred(fine)
		if i == 0 {
			m.density = append(m.density[:0], blurred...)
		}
		m.levels[i+1].sample(blurred, fine)
	}
	for i, l := range slices.Backward(m.levels) {
		if i+1 < len(m.levels) {
			// Only one cell in four gets a value, which the blur shares out.
			l.addCoarse(m.levels[i+1], float32(4*m.weight(i+1)/m.weight(i)))
		}
		copy(l.values, m.blurred(l))
	}
}

// resize makes empty levels, up to one whose cells are as wide as the finest level.
func (m *mesh) resize(width, height int) {
	m.levels = m.levels[:0]
	for span := 2 * max(width, height); span > 1; span /= 2 {
		m.levels = slices.Grow(m.levels, 1)[:len(m.levels)+1]
		l := &m.levels[len(m.levels)-1]
		l.width, l.height, l.values = width, height, resized(l.values, width*height)
		clear(l.values)
		width, height = (width+1)/2+2*margin, (height+1)/2+2*margin
	}
}

// resized returns a slice of n values, which reuses s and its contents if it can.
func resized[T any](s []T, n int) []T { return slices.Grow(s[:0], n)[:n] }

// weight is the potential that a unit of blurred mass in a cell of a level stands for.
func (m *mesh) weight(level int) float64 {
	area := math.Ldexp(num.Sq(float64(m.pitch)), 2*level)
	// The variance of a level's Gaussian is that of the blurs on the way up and down.
	t := 1 / (2 * num.Mul(5.0/3, area))
	if level == 0 {
		t = 1 / (2 * num.Mul(1.5, area))
	}
	return math.Pi * math.Ln2 * num.Exp(-t) / area
}

// locate returns the cell of the finest level at or before a point, and how far on the point is.
func (m *mesh) locate(p vec, perPitch float32) (cell int, within vec) {
	at := p.sub(m.origin).scale(perPitch)
	col, row := int(at.x), int(at.y)
	return row*m.levels[0].width + col, at.sub(vec{float32(col), float32(row)})
}

// deposit shares each node's mass among the four cells around it.
func (m *mesh) deposit(pos []vec) {
	mass, width, perPitch := m.levels[0].values, m.levels[0].width, 1/m.pitch
	for _, p := range pos {
		i, f := m.locate(p, perPitch)
		both := mul(f.x, f.y)
		mass[i] += 1 - f.x - f.y + both
		mass[i+1] += f.x - both
		mass[i+width] += f.y - both
		mass[i+width+1] += both
	}
}

// blurred returns a level's values blurred along both axes, until the next call.
// Rows run into each other, which spoils nothing but the margins of a potential.
func (m *mesh) blurred(l level) []float32 {
	n, pad := len(l.values), margin*l.width
	m.scratch = resized(m.scratch, 2*n+2*pad)
	across, both := m.scratch[:n+2*pad], m.scratch[n+2*pad:]
	clear(across[:pad+margin])
	clear(across[pad+n-margin:])
	blur(across[pad+margin:pad+n-margin], l.values, 1)
	blur(both, across, l.width)
	return both
}

// sample takes every second row and column of the blurred masses of the level below.
func (l level) sample(blurred []float32, fine level) {
	for row := 0; row < fine.height; row += 2 {
		to := l.values[(row/2+margin)*l.width+margin:]
		from := blurred[row*fine.width:][:fine.width]
		for col := 0; col < len(from); col += 2 {
			to[col/2] = mul(4, from[col]) // a cell here is four of those
		}
	}
}

// addCoarse adds a multiple of the level above to the cells that it was sampled from.
func (l level) addCoarse(coarse level, factor float32) {
	for row := 0; row < l.height; row += 2 {
		from := coarse.values[(row/2+margin)*coarse.width+margin:]
		to := l.values[row*l.width:][:l.width]
		for col := 0; col < len(to); col += 2 {
			to[col] += mul(factor, from[col/2])
		}
	}
}

// repel adds the repulsion of all nodes to the loads of those at some points. The
// slope is interpolated as the mass was shared, so that a node does not push itself.
func (m *mesh) repel(loads []load, points []vec) {
	phi, width, perPitch := m.levels[0].values, m.levels[0].width, 1/m.pitch
	toForce := float32(m.weight(0)) / mul(2, m.pitch)
	toStiffness := crowdStiffness * math.Pi / mul(m.pitch, m.pitch)
	fall := func(i int) vec { return vec{phi[i-1] - phi[i+1], phi[i-width] - phi[i+width]} }
	between := func(a, b vec, t float32) vec { return a.add(b.sub(a).scale(t)) }
	for k, p := range points {
		i, f := m.locate(p, perPitch)
		force := between(between(fall(i), fall(i+1), f.x), between(fall(i+width), fall(i+width+1), f.x), f.y)
		loads[k].add(force.scale(toForce), mul(toStiffness, m.density[i]))
	}
}
