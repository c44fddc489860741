package stress

import (
	"context"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/paths"
)

// strip holds the distances from some nodes to those of higher numbers.
type strip interface {
	// search takes the nodes numbered lo to hi as the sources.
	search(ctx context.Context, lo, hi int) error
	// read sets dst[k] to the distance from source i+k to the node numbered j+k.
	read(dst []code, i, j int)
}

// floodStrip serves a graph without lengths that is not very long.
type floodStrip struct {
	flood     *paths.Flood
	node      []int32
	low, high []uint8 // the bytes of the hops, a row for each number
}

// codeOfHops is several times faster than encode.
var codeOfHops = func() (codes [256]code) {
	for hops := range codes {
		codes[hops] = encode(float64(hops))
	}
	return codes
}()

func (s *floodStrip) search(ctx context.Context, lo, hi int) error {
	if err := s.flood.From(ctx, s.node[lo:hi]); err != nil {
		return err
	}
	fill := func(table []uint8, row func(int, []uint8)) []uint8 {
		if table == nil {
			table = make([]uint8, len(s.node)*paths.FloodWidth)
		}
		for j := lo + 1; j < len(s.node); j++ {
			row(int(s.node[j]), table[j*paths.FloodWidth:][:paths.FloodWidth])
		}
		return table
	}
	s.low = fill(s.low, s.flood.Low)
	if s.flood.Far() {
		s.high = fill(s.high, s.flood.High)
	}
	return nil
}

func (s *floodStrip) read(dst []code, i, j int) {
	const step = paths.FloodWidth + 1
	at := j*paths.FloodWidth + i
	if s.flood.Far() {
		for k := range dst {
			dst[k] = encode(float64(int(s.high[at+k*step])<<8 | int(s.low[at+k*step])))
		}
		return
	}
	low := s.low[at:]
	for k := range dst {
		dst[k] = codeOfHops[low[k*step]]
	}
}

// searchWidth is how many codes fill a line of the cache.
const searchWidth = 32

// searchStrip serves any graph.
type searchStrip struct {
	from  *paths.Search
	node  []int32
	dist  []float64
	codes []code // a row for each source
}

func newSearchStrip(g *adj.Graph, node []int32) strip {
	n := g.N()
	return &searchStrip{paths.NewSearch(g), node, make([]float64, n), make([]code, min(n, searchWidth)*n)}
}

func (s *searchStrip) search(ctx context.Context, lo, hi int) error {
	for i := lo; i < hi && ctx.Err() == nil; i++ {
		s.from.From(int(s.node[i]), s.dist)
		row := s.codes[(i-lo)*len(s.node):]
		for j := i + 1; j < len(s.node); j++ {
			row[j] = encode(s.dist[s.node[j]])
		}
	}
	return ctx.Err()
}

func (s *searchStrip) read(dst []code, i, j int) {
	n := len(s.node)
	codes := s.codes[i*n+j:]
	for k := range dst {
		dst[k] = codes[k*(n+1)]
	}
}
