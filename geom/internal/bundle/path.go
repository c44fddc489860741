package bundle

import (
	"cmp"
	"context"
	"slices"

	"github.com/netfig/netfig/internal/heap"
	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/par"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/scene"
)

// Paths leads each long edge along a path of shorter ones between its ends, so that
// no bundle suggests a connection that the graph lacks (after Wallinger, Archambault,
// Auber, Nöllenburg and Peltonen, "Edge-path bundling", 2022).
//
// The edges that stay straight are a greedy spanner: shortest first, each that has no
// path of at most distortion times its length. The others prefer paths of short edges,
// by the sum of squared lengths. In a directed graph, paths follow the edges' direction.
func Paths(ctx context.Context, pos []scene.Point, edges []Edge, directed bool, distortion float64) ([][]scene.Point, error) {
	length := make([]float64, len(edges))
	for i, e := range edges {
		length[i] = pos[e.From].Dist(pos[e.To])
	}
	order := index.UpTo[int](len(edges))
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(length[i], length[j]) })
	spanner := make([][]arc, len(pos))
	newSearch := func() *search { return &search{pos: pos, arcs: spanner, visits: make([]visit, len(pos))} }
	courses, s := make([][]scene.Point, len(edges)), newSearch()
	var detoured []int
	for k, i := range order {
		if err := progress.Step(ctx, "bundle", k, len(edges)); err != nil {
			return nil, err
		}
		e := edges[i]
		courses[i] = s.find(e, num.Mul(length[i], distortion), false)
		if courses[i] != nil {
			detoured = append(detoured, i)
			continue
		}
		courses[i], spanner[e.From] = []scene.Point{pos[e.From], pos[e.To]}, append(spanner[e.From], arc{e.To, length[i]})
		if !directed {
			spanner[e.To] = append(spanner[e.To], arc{e.From, length[i]})
		}
	}
	return courses, par.With(ctx, len(detoured), newSearch, func(s *search, k int) error {
		i := detoured[k]
		if len(courses[i]) <= 2 { // it has a twin that stays straight
			return nil
		}
		if course := s.find(edges[i], num.Mul(length[i], distortion), true); course != nil {
			courses[i] = course
		}
		courses[i] = halved(courses[i])
		return nil
	})
}

// halved adds the middle of each side, which holds a spline closer to the polygon.
func halved(points []scene.Point) []scene.Point {
	out := append(make([]scene.Point, 0, 2*len(points)), points[0])
	for i, p := range points[1:] {
		out = append(out, points[i].Lerp(p, 0.5), p)
	}
	return out
}

type arc struct {
	to     int
	length float64
}

// search looks for paths in the spanner.
type search struct {
	pos    []scene.Point
	arcs   [][]arc
	visits []visit
	stamp  int // of the visits of the present search
	queue  heap.Min[int]
}

// visit is the best way to a node so far.
type visit struct {
	stamp, from  int
	cost, length float64
	settled      bool
}

// mostArcs bounds a search, so that time is linear even in a hairball. An edge whose
// search is cut short stays straight, or keeps the shortest path.
const mostArcs = 3000

// find returns a path no longer than limit, or nil. It is the shortest, by A*, or if
// squares is set, the one that Dijkstra's search by squared lengths finds within the limit.
func (s *search) find(e Edge, limit float64, squares bool) []scene.Point {
	s.stamp++
	s.visits[e.From], s.queue = visit{stamp: s.stamp, from: -1}, s.queue[:0]
	s.queue.Push(0, e.From)
	for tried := 0; len(s.queue) > 0 && tried < mostArcs; {
		_, u := s.queue.Pop()
		here := &s.visits[u]
		if u == e.To {
			return s.trace(u)
		}
		if here.settled {
			continue
		}
		here.settled, tried = true, tried+len(s.arcs[u])
		for _, a := range s.arcs[u] {
			next := visit{stamp: s.stamp, from: u, cost: here.cost + a.length, length: here.length + a.length}
			least := next.length + s.pos[a.to].Dist(s.pos[e.To])
			key := least
			if squares {
				next.cost = here.cost + num.Sq(a.length)
				key = next.cost
			}
			if known := &s.visits[a.to]; least <= limit && (known.stamp != s.stamp || !known.settled && next.cost < known.cost) {
				*known = next
				s.queue.Push(key, a.to)
			}
		}
	}
	return nil
}

func (s *search) trace(end int) (path []scene.Point) {
	for v := end; v >= 0; v = s.visits[v].from {
		path = append(path, s.pos[v])
	}
	slices.Reverse(path)
	return path
}
