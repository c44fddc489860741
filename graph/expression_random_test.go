package graph_test

import (
	"strings"
	"testing"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/rng"
)

// randomExpression is well formed, though its types seldom fit.
func randomExpression(r *rng.Rand, depth int) string {
	one := func(words string) string {
		all := strings.Fields(words)
		return all[r.IntN(len(all))]
	}
	if depth == 0 || r.IntN(4) == 0 {
		return one("team size `unit_price` share since seen uid zip up vague blank id degree calls wait " +
			"null true 0 2 0.5 1e308 10% $5 7d 2023-01-15 2023-01-15T10:00Z 'ops' '' 'month' 'dmy' '%d' 'Jan' ops")
	}
	inner := func() string { return randomExpression(r, depth-1) }
	switch r.IntN(5) {
	case 0:
		return "(" + one("- not") + " " + inner() + ")"
	case 1, 2:
		return "(" + inner() + " " + one("+ - * / % ^ == != < >= and or in") + " " + inner() + ")"
	}
	arguments := []string{inner()}
	for r.IntN(5) < 2 {
		arguments = append(arguments, inner())
	}
	return one("if is_missing coalesce abs sign log round floor number bin rank desc count sum mean quantile min max text concat format "+
		"length contains matches extract replace date year week in_degree pagerank betweenness distance") + "(" + strings.Join(arguments, ", ") + ")"
}

func TestAnyExpressionGivesAColumnOrAnError(t *testing.T) {
	g, r := services(t), rng.New(1)
	g.AddNode("api", graph.Attr("unit_price", "$3"), graph.Attribute{Name: "blank"})
	whole := graph.NewLookup(g)
	lookups, columns := []*graph.Lookup{whole, whole.Within([]int{0, 1}, []int{0}), whole.Within(nil, nil)}, 0
	const trials = 3000
	for i := range trials {
		source := randomExpression(r, 3)
		func() {
			defer func() {
				if cause := recover(); cause != nil {
					t.Errorf("%s: %v", source, cause)
				}
			}()
			if c, err := lookups[i%len(lookups)].Node(t.Context(), source); err == nil {
				columns++
				c.Levels()
				if err := g.Clone().NodeAttrs().SetColumn(c); err != nil {
					t.Errorf("%s: %v", source, err)
				}
			}
		}()
	}
	if columns < trials/5 {
		t.Errorf("only %d expressions had a value", columns)
	}
}
