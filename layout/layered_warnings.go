package layout

import (
	"fmt"
	"slices"
	"strings"

	"github.com/netfig/netfig/layout/internal/layered/model"
)

// note is one kind of thing that [Layered] did otherwise than asked, and where.
type note struct {
	what   string
	places []string // the first few
	more   int
}

func (r *ruleReader) note(what, where string) {
	const mostNamed = 3
	i := slices.IndexFunc(r.notes, func(n note) bool { return n.what == what })
	if i < 0 {
		i, r.notes = len(r.notes), append(r.notes, note{what: what})
	}
	switch n := &r.notes[i]; {
	case where == "" || slices.Contains(n.places, where):
	case len(n.places) < mostNamed:
		n.places = append(n.places, where)
	default:
		n.more++
	}
}

func (r *ruleReader) noteUnmet(u model.Unmet) {
	g, item := r.in.Graph, int(u.Item)
	node := func() string { return fmt.Sprintf("node %q", g.ID(item)) }
	switch u.Rule {
	case model.SameRank:
		r.note("a node is not in the layer of its rank, since it is pinned to another", node())
	case model.Outermost:
		r.note("a node is not in the first or last layer, or not alone there, since pins, edges or other ranks forbid it", node())
	case model.EdgeOrder:
		r.note("a node's edges cross to keep their order, since its neighbours cannot all lie in it", node())
	case model.MinLength:
		r.note("an edge is shorter than its least length, since pins hold its ends", g.EdgeName(item))
	case model.KeepOut:
		r.note("an edge runs through a group that holds neither of its ends", g.EdgeName(item))
	case model.OwnFlow:
		r.note("a group follows the direction around it, since edges, ranks or pins tie its nodes to the outside", fmt.Sprintf("group %q", r.groups[item-1].ID))
	}
}

// warnings has one line for each kind of note.
func (r *ruleReader) warnings() (lines []string) {
	for _, n := range r.notes {
		line := n.what
		if n.places != nil {
			line += ": " + strings.Join(n.places, ", ")
		}
		if n.more > 0 {
			line += fmt.Sprintf(" and %d more", n.more)
		}
		lines = append(lines, line)
	}
	return lines
}
