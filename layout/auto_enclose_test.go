package layout_test

import (
	"testing"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
)

func TestADiagramAtItsOwnPositionsKeepsItsGroups(t *testing.T) {
	for _, c := range []struct {
		strangerY float64
		groups    int
	}{{300, 2}, {0, 0}} {
		g := graph.New()
		g.AddNode("a", graph.Attr("x", 0.0), graph.Attr("y", 0.0))
		g.AddNode("b", graph.Attr("x", 400.0), graph.Attr("y", 0.0))
		g.AddNode("stranger", graph.Attr("x", 200.0), graph.Attr("y", c.strangerY))
		g.SetLook(graph.Look{Arrangement: "given"})
		if g.AddGroup(graph.Group{ID: "outer"}, "a") != nil || g.AddGroup(graph.Group{ID: "inner", Parent: "outer"}, "b") != nil {
			t.Fatal("cannot add the groups")
		}
		r, err := layout.Run(t.Context(), layout.Auto{}, layout.Input{Graph: g})
		if err != nil || len(r.Groups) != c.groups {
			t.Fatalf("with the stranger at y = %v: %v and %+v, want %d groups", c.strangerY, err, r, c.groups)
		}
		for i, group := range r.Groups {
			box := scene.Bounds(group.Outline...)
			if box.Contains(r.Pos[0]) != (i == 0) || !box.Contains(r.Pos[1]) || box.Contains(r.Pos[2]) || !box.Contains(group.LabelAt) {
				t.Errorf("%s is %v around %v", group.ID, box, r.Pos)
			}
		}
	}
}
