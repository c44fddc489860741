package stress

import (
	"context"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/par"
	"github.com/netfig/netfig/internal/paths"
	"github.com/netfig/netfig/internal/rng"
)

// graphModel is the stress function of a connected graph, at a scale that suits
// float32. Nothing changes it once it is filled.
type graphModel struct {
	*distances
	g      *adj.Graph // in the model's units
	unit   float64    // the length that is 1 in the model
	reach  float64    // at least half the longest distance, and at most all of it
	stride int        // slots on an axis
	weight []float32  // the sum of 1/d² over the pairs of each slot
	// near is the distance at which one pair would weigh as much as all of a
	// typical node's: the scale of the drawing's finest detail.
	near float64
}

// newGraphModel returns a model that has yet to be filled.
func newGraphModel(g *adj.Graph) (*graphModel, error) {
	if err := Check(g); err != nil {
		return nil, err
	}
	m := &graphModel{}
	m.rescale(g)
	return m, nil
}

// fill finds the distances and the weights.
func (m *graphModel) fill(ctx context.Context, r *rng.Rand) (err error) {
	m.distances, err = measure(ctx, m.g, r)
	if err != nil {
		return err
	}
	m.stride = m.blocks * m.span
	m.weight = make([]float32, m.stride)
	weigh := fastestKernels(2).weigh
	if _, err := m.visit(ctx, m.weight, m.weight, func(b batch) float64 { weigh(b); return 0 }); err != nil {
		return err
	}
	weights := make([]float32, m.g.N())
	for k := range weights {
		weights[k] = m.weight[m.slot(k)]
	}
	slices.Sort(weights)
	m.near = 1 / math.Sqrt(float64(weights[len(weights)/2]))
	return nil
}

// rescale picks the unit. Equal lengths become hops. Others are scaled so that
// reach is about 8, where float32 still resolves the shortest code.
func (m *graphModel) rescale(g *adj.Graph) {
	m.g, m.unit = &adj.Graph{Start: g.Start, To: g.To}, 1
	if g.Len != nil {
		m.unit = slices.Max(g.Len)
		if slices.Min(g.Len) < m.unit {
			m.g.Len = make([]float64, len(g.Len))
			for k, l := range g.Len {
				m.g.Len[k] = max(l/m.unit, 0x1p-1000)
			}
		}
	}
	search, dist := paths.NewSearch(m.g), make([]float64, g.N())
	rim := search.From(0, dist)[g.N()-1]
	search.From(int(rim), dist)
	m.reach = slices.Max(dist)
	if m.g.Len == nil {
		return
	}
	_, exponent := math.Frexp(m.reach / 8)
	m.unit, m.reach = math.Ldexp(m.unit, exponent), math.Ldexp(m.reach, -exponent)
	for k, l := range m.g.Len {
		m.g.Len[k] = num.Clamp(math.Ldexp(l, -exponent), shortest, longest)
	}
}

// visit calls kernel on every pair, a round at a time on all cores, and sums what it returns.
func (m *graphModel) visit(ctx context.Context, pos, aux []float32, kernel func(batch) float64) (sum float64, err error) {
	if m.blocks == 1 {
		return kernel(batch{pos, aux, m.stride, m.codes, m.rounds[0][0].runs}), nil
	}
	for _, round := range m.rounds {
		sums := make([]float64, len(round))
		err := par.Do(ctx, len(round), func(k int) error {
			sums[k] = kernel(batch{pos, aux, m.stride, m.codes, round[k].runs})
			return nil
		})
		if err != nil {
			return 0, err
		}
		for _, part := range sums {
			sum += part
		}
	}
	return sum, nil
}

// model is a graph's stress function on some axes, with some coordinates held.
// Its drawings are float32 slices, by axis and slot.
type model struct {
	*graphModel
	kernels
	held   Coords     // in the caller's units
	origin [3]float64 // what is taken off each axis, so that far-off values keep their digits
	free   []float32  // 1 for each coordinate that may move, else 0
	pinned bool       // some coordinate is held
}

// newModel returns the model for drawings that lie about where start does.
func newModel(shared *graphModel, held, start Coords) *model {
	m := &model{graphModel: shared, held: held, pinned: held.holdsAny()}
	for a, axis := range start {
		m.origin[a] = num.Half(slices.Min(axis)) + num.Half(slices.Max(axis))
	}
	// Only the kernels for three axes can hold coordinates; a plane has its third at zero.
	stored := len(held)
	if m.pinned {
		stored = 3
	}
	m.kernels, m.free = fastestKernels(stored), make([]float32, stored*m.stride)
	for a, axis := range held {
		for v, x := range axis {
			if math.IsNaN(x) {
				m.free[m.index(a, v)] = 1
			}
		}
	}
	return m
}

func (m *model) index(axis, v int) int { return axis*m.stride + m.slot(int(m.number[v])) }

// farthest limits coordinates, so that no product in a kernel overflows.
const farthest = 0x1p40

// drawing converts coordinates in the caller's units, with the held ones in their places.
func (m *model) drawing(c Coords) []float32 {
	pos := make([]float32, len(m.free))
	for a, axis := range m.held.or(c) {
		for v, x := range axis {
			pos[m.index(a, v)] = float32(num.Clamp((x-m.origin[a])/m.unit, -farthest, farthest))
		}
	}
	return pos
}

// coords converts a drawing back, with the held values exactly as given.
func (m *model) coords(pos []float32) Coords {
	return m.held.filled(func(a, v int) float64 { return m.origin[a] + num.Mul(float64(pos[m.index(a, v)]), m.unit) })
}

// shaken returns pos with each free coordinate moved a little, since no force
// parts nodes that are on one spot or takes them off a common line.
func (m *model) shaken(pos []float32, r *rng.Rand) []float32 {
	pos = slices.Clone(pos)
	for k, free := range m.free {
		if free != 0 {
			pos[k] += float32(r.Between(-1, 1) * m.near / 100)
		}
	}
	return pos
}
