package stress

import (
	"context"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/par"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/internal/rng"
)

const (
	// coldest is the last step size in units of near². A pass then moves a node
	// about so many times as far as majorization would, which takes over.
	coldest = 6
	// leastCooling is the least factor by which the step size falls.
	leastCooling = 20
	// clumping is the step size, in units of near² times the blocks, above which
	// a square tile may not be relaxed alone.
	clumping = 2

	// A chunk has a run for every nodesPerChunkRun nodes, up to maxChunkRuns. Longer
	// chunks are read faster, but leave a small graph too few orders to shuffle among.
	nodesPerChunkRun, maxChunkRuns = 128, 8
	// A pass over a single block cools once for every nodesPerStep nodes, up to
	// maxStepsPerPass times, so that the step size falls smoothly.
	nodesPerStep, maxStepsPerPass = 32, 4
)

// anneal runs stochastic gradient descent on pos, visiting each pair t.passes
// times. Its step size eta falls geometrically from t.heat². Pairs nearer than
// √eta are put right at once, so hot steps settle the overall shape and cold
// ones the detail.
func (m *model) anneal(ctx context.Context, pos []float32, t trial, r *rng.Rand) error {
	if t.passes == 0 {
		return nil
	}
	d := m.newDescent(pos, r)
	step, steps := d.stepOneBlock, t.passes*d.stepsPerPass()
	if m.blocks > 1 {
		step, steps = d.stepRound, t.passes*(m.blocks-1)
	}
	d.eta = num.Sq(t.heat)
	cold := min(coldest*num.Sq(m.near), d.eta/leastCooling)
	cooling := num.Pow(cold/d.eta, 1/float64(steps))
	for k := range steps {
		d.eta *= cooling
		step(ctx, k)
		if err := progress.Step(ctx, "stress", k+1, steps); err != nil {
			return err
		}
	}
	return nil
}

// descent is the state of one run of stochastic gradient descent.
type descent struct {
	*model
	pos       []float32
	eta       float64
	schedules [][]schedule // of each tile, by round
	batches   [][]run      // room for the runs of each task of a step
}

func (m *model) newDescent(pos []float32, r *rng.Rand) *descent {
	d := &descent{model: m, pos: pos, schedules: make([][]schedule, len(m.rounds)), batches: make([][]run, ceilDiv(m.blocks, 2))}
	chunkRuns := min(ceilDiv(m.g.N(), nodesPerChunkRun), maxChunkRuns)
	for k, round := range m.rounds {
		for _, t := range round {
			chunks := slices.AppendSeq(make([][]run, 0, ceilDiv(len(t.runs), chunkRuns)), slices.Chunk(t.runs, chunkRuns))
			d.schedules[k] = append(d.schedules[k], schedule{chunks: chunks, r: *rng.New(r.Uint64())})
		}
	}
	const tilesPerBatch = 3 // a square and its two triangles
	for k := range d.batches {
		d.batches[k] = make([]run, 0, tilesPerBatch*(m.size+chunkRuns))
	}
	return d
}

// stepsPerPass is how many steps of cooling there are to a pass over a single block.
func (d *descent) stepsPerPass() int { return min(maxStepsPerPass, ceilDiv(d.size, nodesPerStep)) }

// relaxRuns moves the two nodes of each pair of the runs towards their distance.
func (d *descent) relaxRuns(runs []run) {
	d.relax(batch{d.pos, d.free, d.stride, d.codes, runs}, float32(d.eta))
}

// stepOneBlock relaxes a part of the only tile.
func (d *descent) stepOneBlock(context.Context, int) {
	only, runs := &d.schedules[0][0], d.batches[0]
	for range ceilDiv(len(only.chunks), d.stepsPerPass()) {
		runs = only.appendNext(runs)
	}
	d.relaxRuns(runs)
}

// stepRound relaxes the square tiles of a round in parallel, each mixed with runs
// of the triangles of its two blocks.
//
// A square alone is a bipartite graph, and if its nodes can move far in one
// visit, its blocks fall apart into two clumps. So hot steps give the triangles
// as much weight as the square, and only cold steps their fair share.
func (d *descent) stepRound(ctx context.Context, step int) {
	round, fair := 1+step%(d.blocks-1), 1/float64(d.blocks-1)
	share := fair
	if d.eta > clumping*float64(d.blocks)*num.Sq(d.near) {
		share = 1
	}
	_ = par.Do(ctx, len(d.batches), func(k int) error { // the caller checks ctx
		t, square, triangles := d.rounds[round][k], &d.schedules[round][k], d.schedules[0]
		runs := d.batches[k]
		due := 0.5 // chunks of each triangle; starting at a half rounds to the nearest
		for range int(float64(len(square.chunks)) * ((1 + fair) / (1 + share))) {
			runs = square.appendNext(runs)
			due += num.Half(share) // a triangle has half as many runs
			if due >= 1 {
				runs = triangles[t.a].appendNext(runs)
				runs = triangles[t.b].appendNext(runs)
				due--
			}
		}
		d.relaxRuns(runs)
		return nil
	})
}

// schedule gives out a tile's runs over and over, shuffled anew for each pass. They
// come in chunks that lie together in memory, so that the processor can read ahead.
type schedule struct {
	chunks    [][]run
	remaining int // chunks not yet given out in this pass
	r         rng.Rand
}

// appendNext appends the next chunk, by one step of a Fisher-Yates shuffle.
func (s *schedule) appendNext(runs []run) []run {
	if s.remaining == 0 {
		s.remaining = len(s.chunks)
	}
	k := s.r.IntN(s.remaining)
	s.remaining--
	s.chunks[k], s.chunks[s.remaining] = s.chunks[s.remaining], s.chunks[k]
	return append(runs, s.chunks[s.remaining]...)
}
