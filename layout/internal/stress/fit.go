package stress

import (
	"context"
	"math"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/paths"
	"github.com/netfig/netfig/layout/internal/dense"
)

// Fit returns the factor for g's lengths that suits some held coordinates. It is
// 1 unless they are far out of scale, as pixels or shares would be, which would
// flatten the drawing into a line. g need not be connected.
func Fit(ctx context.Context, g *adj.Graph, held Coords) (float64, error) {
	const most, least = 2, 0.25 // beyond most, the held values alone overstretch the edges
	if held.holdsAll() {
		return 1, nil
	}
	var apart, along float64
	for _, values := range held {
		nearest, dist, err := nearestHeld(ctx, g, values)
		if err != nil {
			return 0, err
		}
		// Each held node is compared with the nearest of another value. The path
		// to that has an edge whose ends are nearest to one and to the other.
		gap, path := make([]float64, g.N()), make([]float64, g.N())
		for u, own := range nearest {
			for k := g.Start[u]; k < g.Start[u+1]; k++ {
				v := g.To[k]
				differ, length := math.Abs(values[own]-values[nearest[v]]), dist[u]+g.Length(k)+dist[v]
				if differ > 0 && (gap[own] == 0 || length < path[own]) {
					gap[own], path[own] = differ, length
				}
			}
		}
		for v := range gap {
			apart, along = apart+gap[v], along+path[v]
		}
	}
	if fit := apart / along; num.Finite(fit) && fit > 0 && (fit > most || fit < least) {
		return fit, nil
	}
	return 1, nil
}

// nearestHeld gives each node the nearest node that has a value, or itself if there
// is none, and its distance from that.
func nearestHeld(ctx context.Context, g *adj.Graph, values []float64) (nearest []int, dist []float64, err error) {
	nearest, dist = make([]int, g.N()), make([]float64, g.N())
	for v, x := range values {
		nearest[v] = v
		if math.IsNaN(x) {
			dist[v] = math.Inf(1)
		}
	}
	search := paths.NewSearch(g)
	for source, x := range values {
		if err := ctx.Err(); err != nil {
			return nil, nil, err
		}
		if !math.IsNaN(x) {
			for _, v := range search.Lower(source, dist) {
				nearest[v] = source
			}
		}
	}
	return nearest, dist, nil
}

// align turns, mirrors and shifts c to fit the held values best (Procrustes).
func (c Coords) align(held Coords) {
	// fit[b][a] is the covariance of c's axis b with the values held on axis a.
	fit := Coords(dense.Matrix(len(c), len(c)))
	for a, values := range held {
		centre := mean(values)
		for v, x := range values {
			if !math.IsNaN(x) {
				for b, axis := range c {
					fit[b][a] += num.Mul(num.Clamp(axis[v], -1e100, 1e100), num.Clamp(x-centre, -1e100, 1e100))
				}
			}
		}
	}
	image, imageFit := c.clone(), fit.clone()
	dense.Scale(image[0], -1)
	dense.Scale(imageFit[0], -1)
	if plain := c.turnToFit(fit); image.turnToFit(imageFit) > plain {
		c.set(image)
	}
	for a, axis := range c {
		gaps := make([]float64, len(axis))
		for v, x := range axis {
			gaps[v] = held[a][v] - x
		}
		shift(axis, mean(gaps))
	}
}

// turnToFit turns c so that the trace of fit is greatest, and returns that.
func (c Coords) turnToFit(fit Coords) (trace float64) {
	c.turnBy(fit, func(a, b int) float64 { return num.Atan2(fit[b][a]-fit[a][b], fit[a][a]+fit[b][b]) })
	for a := range fit {
		trace += fit[a][a]
	}
	return trace
}
