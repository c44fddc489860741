package bind

import (
	"reflect"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/plot/internal/visual"
	"github.com/netfig/netfig/scale"
)

// Pool is the scales that the parts of a composed plot share: those that several
// parts map from an attribute of one name, with the same settings. Each is trained
// on the values of all those parts.
type Pool struct{ scales []*Shared }

// Shared is one scale of a [Pool].
type Shared struct {
	name   string // as [Mapping.Domain]
	scale  scale.Scale
	pieces []domain // one of each part
	joined domain
	needed []bool // by row of joined; see [visual.Output]
	uses   []use
}

// use is a shared scale as trained for one kind of mark. Later parts take it as it
// is, so that a size means the same in a large panel as in a small one.
type use struct {
	layer, channel string
	noLegend       bool
	theme          visual.Output // its colours alone
	trained        *visual.Mapping
}

// NewPool finds what the parts can share, given the layers of each as bound without a pool.
func NewPool(parts [][]*Layer) *Pool {
	p := &Pool{}
	for _, layers := range parts {
		seen := map[*Shared]bool{}
		for _, l := range layers {
			for _, m := range l.Mappings {
				s := p.find(m.Domain, m.asked)
				if s == nil {
					s = &Shared{name: m.Domain, scale: m.asked}
					p.scales = append(p.scales, s)
				}
				if !seen[s] {
					seen[s], s.pieces = true, append(s.pieces, m.trainedOn)
					for i := range m.trainedOn.rows {
						s.needed = append(s.needed, m.out.Needed == nil || m.out.Needed[i])
					}
				}
			}
		}
	}
	p.scales = slices.DeleteFunc(p.scales, func(s *Shared) bool { return len(s.pieces) < 2 || !alike(s.pieces) })
	for _, s := range p.scales {
		s.joined = joined(s.pieces)
	}
	return p
}

// Empty reports whether the parts share no scale.
func (p *Pool) Empty() bool { return len(p.scales) == 0 }

// find returns the scale for a domain and settings, or nil. A nil pool has none.
func (p *Pool) find(name string, asked scale.Scale) *Shared {
	if p == nil {
		return nil
	}
	for _, s := range p.scales {
		asked.NoLegend = s.scale.NoLegend
		if s.name == name && reflect.DeepEqual(s.scale, asked) {
			return s
		}
	}
	return nil
}

// alike reports whether the domains hold values that one scale can take.
func alike(domains []domain) bool {
	kind := graph.Missing
	for _, d := range domains {
		switch {
		case d.Kind() == graph.Missing:
		case kind == graph.Missing:
			kind = d.Kind()
		case d.Kind() != kind && (!d.Kind().Numeric() || !kind.Numeric()):
			return false
		}
	}
	return true
}

func joined(domains []domain) domain {
	var values []graph.Value
	for _, d := range domains {
		for i := range d.rows {
			values = append(values, d.At(i))
		}
	}
	all := domains[0]
	all.Column, all.rows = graph.ColumnFunc(all.Name(), len(values), func(i int) graph.Value { return values[i] }), len(values)
	all.CopySpellings(domains[0].Column)
	return all
}

// conform gives a part's column the kind of the joined one, so that 1 and 1.0 are one category.
func (s *Shared) conform(c *graph.Column, rows int) *graph.Column {
	if c.Kind() != graph.Int || s.joined.Kind() != graph.Float {
		return c
	}
	return graph.ColumnFunc(c.Name(), rows, func(i int) graph.Value { return graph.ValueOf(c.At(i).Float()) })
}

// adopt returns the mapping of an earlier part that had the same use, or else records this one.
func (s *Shared) adopt(m *Mapping) *visual.Mapping {
	theme := visual.Output{Categories: m.out.Categories, Sequential: m.out.Sequential, Diverging: m.out.Diverging}
	mine := use{m.Layer.Name, m.Channel, m.asked.NoLegend, theme, m.Mapping}
	for _, u := range s.uses {
		if u.layer == mine.layer && u.channel == mine.channel && u.noLegend == mine.noLegend && reflect.DeepEqual(u.theme, theme) {
			return u.trained
		}
	}
	s.uses = append(s.uses, mine)
	return mine.trained
}
