package layout

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/component"
	"github.com/netfig/netfig/layout/internal/force"
	"github.com/netfig/netfig/scene"
)

var _ = define("kk", KK{}, "Kamada-Kawai: springs between all pairs, by simulated annealing")

// KK anneals Kamada and Kawai's springs between all pairs of nodes. It takes
// components of up to 10,000 nodes; for more there is [SparseStress]. In the
// defaults, n is the number of nodes.
type KK struct {
	NIter     int         `param:"niter" default:"1000" min:"1" doc:"sweeps, in each of which every node is offered a move"`
	Sigma     float64     `param:"sigma" above:"0" doc:"standard deviation of the first moves, in edges; n/4, of each component, if not set"`
	IniTemp   float64     `param:"initemp" default:"10" above:"0" doc:"first temperature"`
	CoolExp   float64     `param:"cool_exp" default:"0.99" above:"0" max:"1" doc:"factor by which a sweep lowers the temperature and the size of moves"`
	KKConst   float64     `param:"kkconst" above:"0" doc:"strength of the springs; n² if not set"`
	ELen      [][]float64 `param:"elen" doc:"matrix of the distances to draw, in the order of the nodes; those in the graph if not set"`
	D         []string    `param:"d" doc:"elen as node attributes: one for each node, in order, with the distances from it"`
	Weights   string      `param:"weights" doc:"edge attribute with lengths; every edge is 1 long if empty"`
	SeedCoord []string    `param:"seed_coord" doc:"two node attributes with the x and y to start from; a Gaussian cloud if not set"`
	Seed      int         `param:"seed" doc:"seed of the random choices"`
}

// Place implements [Layout].
func (l KK) Place(ctx context.Context, in Input) (*Result, error) {
	start, err := in.seedCoord(ctx, l.SeedCoord)
	if err != nil {
		return nil, err
	}
	place := l.byPaths
	if len(l.ELen) > 0 || len(l.D) > 0 {
		place = l.byMatrix
	}
	pos, err := place(ctx, in, start)
	if err != nil {
		return nil, err
	}
	return &Result{Pos: pos}, nil
}

// byPaths draws each component by the distances in it.
func (l KK) byPaths(ctx context.Context, in Input, start seedCoord) ([]scene.Point, error) {
	g, err := in.simple(ctx, l.Weights)
	if err != nil {
		return nil, err
	}
	if err := (component.Limit{Nodes: force.MaxSprung, Method: "kk", Advice: "use sparse_stress or force"}).Check(g); err != nil {
		return nil, err
	}
	return in.apart(ctx, g, 0, start.drawer(func(ctx context.Context, part *adj.Graph, start []scene.Point) ([]scene.Point, error) {
		springs, err := force.Geodesic(ctx, part)
		if err != nil {
			return nil, err
		}
		return force.Anneal(ctx, springs, l.options(part.N(), g.N(), start))
	}))
}

// byMatrix draws all nodes by the given distances, whatever the edges.
func (l KK) byMatrix(ctx context.Context, in Input, start seedCoord) ([]scene.Point, error) {
	n := in.Graph.NumNodes()
	if l.Weights != "" || len(l.ELen) > 0 && len(l.D) > 0 {
		return nil, errors.New("elen, d and weights each give the distances; set only one of them")
	}
	if n > force.MaxSprung {
		return nil, fmt.Errorf("the graph has %d nodes, and kk takes at most %d; use sparse_stress or force", n, force.MaxSprung)
	}
	matrix, err := l.matrix(ctx, in)
	if err != nil {
		return nil, err
	}
	springs, err := force.Given(ctx, matrix)
	if err != nil {
		return nil, err
	}
	return force.Anneal(ctx, springs, l.options(n, n, start))
}

// matrix reads and checks the distances in ELen or D.
func (l KK) matrix(ctx context.Context, in Input) ([][]float64, error) {
	g, parameter, matrix := in.Graph, "elen", l.ELen
	if len(l.D) > 0 {
		parameter, matrix = "d", make([][]float64, len(l.D))
	}
	if len(matrix) != g.NumNodes() {
		return nil, fault.Inf(parameter, "want a row of distances for each of the %d nodes, got %d", g.NumNodes(), len(matrix))
	}
	for u, attr := range l.D {
		var err error
		if matrix[u], err = in.numbers(ctx, "d", attr, true); err != nil {
			return nil, err
		}
	}
	for u, row := range matrix {
		if len(row) != len(matrix) {
			return nil, fault.Inf(parameter, "the row of node %q has %d distances, not %d", g.ID(u), len(row), len(matrix))
		}
		for v, d := range row {
			if u != v && (d <= 0 || !num.Finite(d)) {
				return nil, fault.Inf(parameter, "the distance from %q to %q is %v; it must be positive and finite", g.ID(u), g.ID(v), d)
			}
		}
	}
	return matrix, nil
}

// options are those of a component of n nodes in a graph of the given total.
func (l KK) options(n, total int, start []scene.Point) force.Annealing {
	// Runs end in different minima, most of all in small graphs, where runs are cheap.
	const mostTrials, trialNodes = 8, 800
	return force.Annealing{
		Iter: l.NIter, Sigma: cmp.Or(l.Sigma, float64(n)/4), Temp: l.IniTemp, Cooling: l.CoolExp,
		Strength: cmp.Or(l.KKConst, num.Sq(float64(total))), Trials: max(1, min(mostTrials, trialNodes/total)),
		Start: start, Seed: uint64(l.Seed),
	}
}
