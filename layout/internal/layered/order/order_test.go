package order

import (
	"math"
	"slices"
	"testing"

	"github.com/netfig/netfig/internal/rng"
	"github.com/netfig/netfig/layout/internal/layered/model"
)

// randomProblem links nodes of different rows by chance.
func randomProblem(r *rng.Rand, nodes, rows, tries int) problem {
	p := problem{Range: slices.Repeat([]span{{0, int32(rows - 1)}}, nodes), Share: 1}
	for v := range nodes {
		p.Row = append(p.Row, int32(v%rows))
	}
	for range tries {
		if u, v := int32(r.IntN(nodes)), int32(r.IntN(nodes)); p.Row[u] < p.Row[v] {
			p.Links = append(p.Links, link{u, v})
		}
	}
	return p
}

// crossingsOf counts pair by pair, and fails if a link misses a row.
func crossingsOf(t *testing.T, p problem, rows [][]model.Item) (count int) {
	t.Helper()
	ways := make([]map[int]int, len(p.Links)) // each link's position in each row
	for e, l := range p.Links {
		ways[e] = map[int]int{}
		first, last := len(rows), 0
		for r, row := range rows {
			for i, item := range row {
				if item == (model.Item{Kind: model.Dummy, Index: int32(e)}) || item.Kind == model.Box && slices.Contains(l[:], item.Index) {
					ways[e][r], first, last = i, min(first, r), r
				}
			}
		}
		if len(ways[e]) != last-first+1 || rows[first][ways[e][first]] != (model.Item{Index: l[up]}) || first == last {
			t.Fatalf("link %v is broken: %v", l, ways[e])
		}
		for _, other := range ways[:e] {
			for r := first; r < last; r++ {
				a, above := other[r]
				if b, below := other[r+1]; above && below && (a-ways[e][r])*(b-ways[e][r+1]) < 0 {
					count++
				}
			}
		}
	}
	return count
}

func (s *state) items() [][]model.Item {
	rows, linkOf := make([][]model.Item, len(s.rows)), s.dummyLinks()
	for r, row := range s.rows {
		for _, v := range row {
			item := model.Item{Index: v}
			if v >= s.n {
				item = model.Item{Kind: model.Dummy, Index: linkOf[v]}
			}
			rows[r] = append(rows[r], item)
		}
	}
	return rows
}

func solved(t *testing.T, p problem) [][]model.Item {
	t.Helper()
	s, err := solve(t.Context(), p)
	if err != nil {
		t.Fatal(err)
	}
	return s.items()
}

func laid(p problem, r *rng.Rand) *searcher {
	s := &searcher{state: *newState(newGraph(p)), rand: r}
	for e := range p.Links {
		s.lay(int32(e))
	}
	s.traverse(true)
	return s
}

func TestExtendFindsTheCheapestWay(t *testing.T) {
	r := rng.New(1)
	for range 100 {
		s := laid(randomProblem(r, 16, 4, 50), r)
		s.channel.load(&s.state, 2, up, bendCost)
		reach, cost, via := make([]int32, len(s.rows[1])+1), make([]int32, len(s.rows[2])+1), make([]int32, len(s.rows[2])+1)
		for i := range reach {
			reach[i] = int32(r.IntN(5)) * crossingCost
		}
		s.channel.extend(reach, cost, via)
		for j := range int32(len(cost)) {
			least, from := int32(math.MaxInt32), 0
			for i, total := range reach {
				for _, seg := range s.channel.segments {
					if (seg.source < int32(i)) != (seg.target < j) {
						total += seg.price
					}
				}
				if total <= least {
					least, from = total, i
				}
			}
			if cost[j] != least || int(via[j]) != from {
				t.Fatalf("gap %d costs %d from %d, want %d from %d", j, cost[j], via[j], least, from)
			}
		}
	}
}

func TestSiftingKeepsTheStateWholeAndGains(t *testing.T) {
	r := rng.New(2)
	for range 20 {
		p := randomProblem(r, 30, 5, 120)
		p.fix(7)
		s := laid(p, r)
		before := s.crossings()
		s.sift(t.Context(), math.MaxInt)
		s.reinsert(s.pickConnected(nil), 0)
		s.reinsert(s.pickShift(nil, down), 1)
		if got, want := s.crossings(), crossingsOf(t, p, s.items()); got != want || got >= before {
			t.Fatalf("counted %d crossings of %d, and began with %d", got, want, before)
		}
		if s.row[7] != p.Row[7] {
			t.Fatal("a fixed node changed its row")
		}
	}
}

// lattice is a grid standing on its corner, with its nodes numbered by name.
func lattice(side int, name []int32) problem {
	p := problem{Row: make([]int32, side*side), Range: slices.Repeat([]span{{0, int32(2*side - 2)}}, side*side), Share: 1}
	for v := range side * side {
		p.Row[name[v]] = int32(v/side + v%side)
		if v%side+1 < side {
			p.Links = append(p.Links, link{name[v], name[v+1]})
		}
		if v/side+1 < side {
			p.Links = append(p.Links, link{name[v], name[v+side]})
		}
		if v%side+1 < side && v/side+1 < side && v%3 == 0 {
			p.Links = append(p.Links, link{name[v], name[v+side+1]})
		}
	}
	return p
}

func TestAShuffledLatticeIsUntangled(t *testing.T) {
	for seed := range uint64(5) {
		p := lattice(7, rng.New(seed).Perm(49))
		rows := solved(t, p)
		if n := crossingsOf(t, p, rows); n > 0 {
			t.Errorf("seed %d: %d crossings", seed, n)
		}
	}
}

// Links are added by chance to rows in their given order, as long as each
// finds a way without a crossing.
func TestAGivenOrderWithoutCrossingsIsKept(t *testing.T) {
	r := rng.New(3)
	for range 100 {
		all := randomProblem(r, 24, 6, 150)
		s := &searcher{state: *newState(newGraph(all)), rand: r}
		p := problem{Row: all.Row, Range: all.Range, Share: 1}
		for e, l := range all.Links {
			s.lay(int32(e))
			s.reroute(int32(e))
			if s.crossings() == 0 {
				p.Links = append(p.Links, l)
				continue
			}
			s.unlay(int32(e))
			s.close(0, 5)
		}
		rng.Shuffle(r, p.Links)
		rows := solved(t, p)
		for i, row := range rows {
			want := []model.Item{{Index: int32(i)}, {Index: int32(i + 6)}, {Index: int32(i + 12)}, {Index: int32(i + 18)}}
			if got := slices.DeleteFunc(slices.Clone(row), func(item model.Item) bool { return item.Kind == model.Dummy }); !slices.Equal(got, want) {
				t.Errorf("row %d is %v", i, got)
				break
			}
		}
		if n := crossingsOf(t, p, rows); n > 0 {
			t.Errorf("%d crossings", n)
		}
	}
}
