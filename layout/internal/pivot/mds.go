package pivot

import (
	"context"
	"math"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/par"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/layout/internal/dense"
	"github.com/netfig/netfig/layout/internal/spectral"
)

const (
	// gramLimit is the most pivots for which forming C'C is cheaper than
	// multiplying by C and C' at each step of the eigensolver.
	gramLimit = 500
	// A task takes span nodes, block at a time, so that their rows stay in the cache.
	span, block = 4096, 16
	// stretch is how many distances from one pivot are read in a row. It is no power
	// of two, which would put the same node of every pivot into one set of the cache.
	stretch = 9 * block
)

// MDS returns dim coordinate axes for the nodes, given each pivot's distances
// to them. With every node a pivot this is classical scaling, and with fewer it
// keeps about that scale. An axis that the distances do not span is zero.
func MDS(ctx context.Context, dist [][]float32, dim int) ([][]float64, error) {
	return mdsBy(ctx, dist, dist, dim)
}

// Sketch is close to [MDS], and quicker for many nodes: it finds the axes from
// some thousands of them, evenly spaced, and projects all onto those.
func Sketch(ctx context.Context, dist [][]float32, dim int) ([][]float64, error) {
	const fewest = 4000
	step := max(1, len(dist[0])/fewest)
	sample := make([][]float32, len(dist))
	for p, row := range dist {
		sample[p] = make([]float32, len(row)/step)
		for i := range sample[p] {
			sample[p][i] = row[i*step]
		}
	}
	return mdsBy(ctx, sample, dist, dim)
}

// mdsBy places the nodes of dist on the principal axes of those of sample.
func mdsBy(ctx context.Context, sample, dist [][]float32, dim int) ([][]float64, error) {
	c, err := centre(ctx, sample)
	if err != nil {
		return nil, err
	}
	problem, err := c.gram(ctx)
	if err != nil {
		return nil, err
	}
	pairs, err := problem.Lowest(ctx, dim)
	if err != nil {
		return nil, err
	}
	// C's singular values are those of the whole matrix times √(k/n).
	share := float64(c.k) / float64(c.n)
	var directions [][]float64
	for _, pair := range pairs {
		if square := -pair.Value; square > problem.Tol*problem.Norm {
			dense.Scale(pair.Vector, 1/math.Sqrt(math.Sqrt(square*share)))
			directions = append(directions, pair.Vector)
		}
	}
	c.n, c.dist = len(dist[0]), dist
	axes := dense.Matrix(dim, c.n)
	return axes, c.project(ctx, axes, directions)
}

// centred is the matrix C of squared distances, with a row for each node and a
// column for each pivot, double-centred and times -1/2. It is never stored.
type centred struct {
	n, k      int
	dist      [][]float32
	pivotMean []float64
}

func centre(ctx context.Context, dist [][]float32) (centred, error) {
	c := centred{len(dist[0]), len(dist), dist, make([]float64, len(dist))}
	return c, par.Do(ctx, c.k, func(p int) error {
		var sum float64
		for _, d := range dist[p] {
			sum += num.Sq(float64(d))
		}
		c.pivotMean[p] = sum / float64(c.n)
		return nil
	})
}

// scan calls visit with the rows of nodes lo to hi, a block at a time.
func (c centred) scan(lo, hi int, visit func(first int, rows [][]float64)) {
	width := min(stretch, hi-lo)
	room, columns, means := dense.Matrix(min(block, width), c.k), dense.Matrix(c.k, width), make([]float64, width)
	for ; lo < hi; lo += stretch {
		means := means[:min(stretch, hi-lo)]
		clear(means)
		for p, column := range columns {
			c.column(column[:len(means)], p, lo)
			for i, x := range column[:len(means)] {
				means[i] += x
			}
		}
		for i := range means {
			means[i] /= float64(c.k)
		}
		for first := 0; first < len(means); first += block {
			rows := room[:min(block, len(means)-first)]
			for i, row := range rows {
				at, mean := first+i, means[first+i]
				for p, column := range columns[:len(row)] {
					row[p] = column[at] - mean
				}
			}
			visit(lo+first, rows)
		}
	}
}

// gram poses the eigenproblem of -C'C, whose lowest vectors are C's leading directions.
func (c centred) gram(ctx context.Context) (spectral.Problem, error) {
	problem := spectral.Problem{N: c.k, Tol: spectral.Exact}
	if c.k > gramLimit {
		return c.implicitGram(ctx, problem), nil
	}
	m := dense.Matrix(c.k, c.k)
	err := c.sum(ctx, m, func(part, rows [][]float64) {
		var coef [block]float64
		for p, out := range part {
			for i, row := range rows {
				coef[i] = -row[p]
			}
			// The lower triangle, rounded up to whole vectors.
			dense.Combine(out[:min(c.k, p|3+1)], coef[:], rows, 0)
		}
	})
	for p, row := range m {
		problem.Norm -= row[p]
		for q := range p {
			m[q][p] = row[q]
		}
	}
	problem.Apply = func(dst, x []float64) { copy(dst, dense.Dots(x, m)) }
	return problem, err
}

// implicitGram leaves errors to the eigensolver: they are all ctx's, which it checks.
func (c centred) implicitGram(ctx context.Context, problem spectral.Problem) spectral.Problem {
	ctx = progress.With(ctx, nil)
	trace := dense.Matrix(1, 1)
	_ = c.sum(ctx, trace, func(part, rows [][]float64) {
		for _, row := range rows {
			part[0][0] += dense.Dot(row, row)
		}
	})
	problem.Norm = trace[0][0]
	problem.Apply = func(dst, x []float64) {
		clear(dst)
		_ = c.sum(ctx, [][]float64{dst}, func(part, rows [][]float64) {
			dense.Combine(part[0], dense.Dots(x, rows), rows, 0)
		})
		dense.Scale(dst, -1)
	}
	return problem
}

// sum adds to total what add makes of all of C's rows, in a fixed order.
func (c centred) sum(ctx context.Context, total [][]float64, add func(part, rows [][]float64)) error {
	const wave = 16 // tasks whose parts are held at once
	size := max(block, span*100/max(c.k, 100)/block*block)
	for first := 0; first < c.n; first += wave * size {
		parts := make([][][]float64, wave)
		err := par.Chunks(ctx, min(wave*size, c.n-first), size, func(lo, hi int) {
			part := dense.Matrix(len(total), len(total[0]))
			c.scan(first+lo, first+hi, func(_ int, rows [][]float64) { add(part, rows) })
			parts[lo/size] = part
		})
		if err == nil {
			err = progress.Step(ctx, "pivot MDS", min(first+wave*size, c.n), c.n)
		}
		if err != nil {
			return err
		}
		for _, part := range parts {
			for i, row := range part {
				num.AddScaled(total[i], 1, row)
			}
		}
	}
	return nil
}

// project sets each axis to C times its direction. A direction sums to zero, as
// C's rows do, so the nodes' means drop out.
func (c centred) project(ctx context.Context, axes, directions [][]float64) error {
	return par.Chunks(ctx, c.n, span, func(lo, hi int) {
		room := dense.Matrix(4, hi-lo)
		for first := 0; first < c.k; first += len(room) {
			columns := room[:min(len(room), c.k-first)]
			for i, column := range columns {
				c.column(column, first+i, lo)
			}
			for a, direction := range directions {
				dense.Combine(axes[a][lo:hi], direction[first:], columns, 0)
			}
		}
	})
}

// column sets dst to pivot p's column of C from node lo on, less the nodes' means.
func (c centred) column(dst []float64, p, lo int) {
	mean := c.pivotMean[p]
	for v, d := range c.dist[p][lo:][:len(dst)] {
		dst[v] = num.Half(mean - num.Sq(float64(d)))
	}
}
