package stress

import (
	"cmp"
	"context"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/par"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/internal/rng"
)

// Stress has local minima. They differ most in small graphs, where trials are
// cheap, and in graphs that fit no drawing well.
const (
	// A graph gets up to maxTrials, as far as trialPairs pairs in all allow.
	maxTrials  = 24
	trialPairs = 1_000_000
	// A graph with few trials gets more, and slower ones, if the mean stress of a
	// pair is still above rugged.
	fewTrials = 4
	rugged    = 0.08

	usualPasses, slowPasses = 14, 24
	// Trials span this range of heat, as shares of the graph's reach. Most are mild,
	// and keep more of the start.
	mildest, hottest = 0.3, 1.1
	// Trials are compared after majorization to this tolerance.
	roughTol = 1e-3
)

// trial is one run of descent. Without passes it goes straight to majorization,
// which suits a start that is nearly right.
type trial struct {
	heat   float64
	passes int
}

// search returns the best drawing that it finds from start.
func (m *model) search(ctx context.Context, start Coords, o Options, r *rng.Rand) (Coords, error) {
	n := m.g.N()
	pairs := n * (n - 1) / 2
	count := min(maxTrials, 2*n-5, trialPairs/pairs)
	if count < 2 || o.Quick {
		count = 1
	}
	from, trials := m.drawing(start), m.trials(count, usualPasses, o)
	if count >= fewTrials || m.pinned {
		trials = append(trials, trial{})
	}
	best, err := m.bestOf(ctx, trials, from, o, r)
	if err != nil {
		return nil, err
	}
	if count < fewTrials && n > maxTrials && !o.Quick && best.now.stress > rugged*float64(pairs) {
		// Two trials on one block take two cores; on more blocks one takes them all.
		other, err := m.bestOf(ctx, m.trials(max(1, 3-m.blocks), slowPasses, o), from, o, r)
		if err != nil {
			return nil, err
		}
		best = slices.MinFunc([]*majorizer{best, other}, byStress)
	}
	if err := best.run(ctx, o.Iter, o.Tol); err != nil {
		return nil, err
	}
	return m.coords(best.now.pos), nil
}

func (m *model) trials(count, passes int, o Options) []trial {
	trials, scale := make([]trial, count), m.reach
	if o.RandomStart {
		scale = num.Mul(2, scale)
	}
	for k := range trials {
		trials[k] = trial{scale * num.Lerp(mildest, hottest, num.Sq(float64(2*k+1)/float64(2*count))), passes}
	}
	return trials
}

// bestOf makes the trials on all cores, and returns the result of least stress.
func (m *model) bestOf(ctx context.Context, trials []trial, from []float32, o Options, r *rng.Rand) (*majorizer, error) {
	results, seed, muted := make([]*majorizer, len(trials)), r.Uint64(), progress.With(ctx, nil)
	err := par.Do(ctx, len(trials), func(k int) (err error) {
		ctx, r := ctx, rng.New(seed+uint64(k))
		if k > 0 {
			ctx = muted
		}
		pos := m.shaken(from, r)
		if err := m.anneal(ctx, pos, trials[k], r); err != nil {
			return err
		}
		results[k], err = m.newMajorizer(ctx, pos)
		if err != nil {
			return err
		}
		return results[k].run(ctx, o.Iter, max(o.Tol, roughTol))
	})
	if err != nil {
		return nil, err
	}
	return slices.MinFunc(results, byStress), nil
}

func byStress(a, b *majorizer) int { return cmp.Compare(a.now.stress, b.now.stress) }
