package legend

import (
	"slices"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/plot/internal/bind"
	"github.com/netfig/netfig/plot/internal/visual"
	"github.com/netfig/netfig/scene"
)

// legend explains the mappings of one attribute that can share their keys.
type legend struct {
	mappings []*bind.Mapping
	lead     *bind.Mapping // gives the title and the keys
}

// entry is a key of a legend, drawn.
type entry struct {
	visual.Key
	glyph []scene.Mark // about the origin
}

// gather merges the layers' mappings into legends, those of the nodes first.
func (s Set) gather() []*legend {
	var legends []*legend
	for _, l := range s.Layers {
		for _, m := range l.Mappings {
			if len(m.Keys) == 0 || !s.Explains(m) {
				continue
			}
			i := slices.IndexFunc(legends, func(g *legend) bool { return g.fits(m) })
			if i < 0 {
				i, legends = len(legends), append(legends, &legend{lead: m})
			}
			g := legends[i]
			g.mappings = append(g.mappings, m)
			if g.lead.Ramp != nil && m.Ramp == nil {
				g.lead = m // keys can show a colour, but a colour bar cannot show a size
			}
		}
	}
	slices.SortStableFunc(legends, func(a, b *legend) int { return a.rank() - b.rank() })
	return legends
}

func (g *legend) fits(m *bind.Mapping) bool {
	if m.Domain != g.lead.Domain || m.Title != g.lead.Title {
		return false
	}
	if m.Shared != g.lead.Shared && m.Channel == g.lead.Channel && m.Layer.Name == g.lead.Layer.Name {
		return false // parts of a composed plot that show the attribute differently
	}
	if m.Ramp != nil && g.lead.Ramp != nil {
		return slices.Equal(m.Ramp, g.lead.Ramp) && sameLabels(m, g.lead)
	}
	return m.Continuous && g.lead.Continuous && slices.Equal(m.Limits, g.lead.Limits) || sameLabels(m, g.lead)
}

func sameLabels(a, b *bind.Mapping) bool {
	return slices.EqualFunc(a.Keys, b.Keys, func(j, k visual.Key) bool { return j.Label == k.Label })
}

func (g *legend) rank() int {
	if slices.ContainsFunc(g.mappings, func(m *bind.Mapping) bool { return !m.Layer.OfEdges() }) {
		return 0
	}
	return 1
}

// entries draws the keys, less those of categories that no mark shows.
func (s Set) entries(g *legend) []entry {
	shown, neutral := map[graph.Value]bool{}, false
	for _, m := range g.mappings {
		if m.Continuous && !m.Keys[len(m.Keys)-1].Neutral {
			continue
		}
		for v := range m.Drawn() {
			if _, own := m.Map(v); !own {
				neutral = true
			} else if !m.Continuous {
				shown[v] = true
			}
		}
	}
	var entries []entry
	for i, key := range g.lead.Keys {
		category := !g.lead.Continuous && key.Value.Kind() != graph.Missing
		if category && !shown[key.Value] || key.Neutral && !neutral {
			continue
		}
		e := entry{Key: key}
		shownBy := map[string]bool{} // the parts of a composed plot have like layers
		for _, l := range s.Layers {
			if g.lead.Shared == nil || !shownBy[l.Name] {
				glyph := s.glyph(l, g, i)
				e.glyph, shownBy[l.Name] = append(e.glyph, glyph...), len(glyph) > 0
			}
		}
		entries = append(entries, e)
	}
	return entries
}

// glyph draws a layer's mark for key i of a legend, if it has a part in it.
func (s Set) glyph(l *bind.Layer, g *legend, i int) []scene.Mark {
	mine := slices.DeleteFunc(slices.Clone(g.mappings), func(m *bind.Mapping) bool { return m.Layer != l })
	if len(mine) == 0 {
		return nil
	}
	look, key := l.Base, g.lead.Keys[i]
	if l.Settings.FillBy+l.Settings.ColorBy != "" && l.Class != scene.Labels {
		// Any colour of the palette would be taken for a category.
		l.Paint(&look, s.Style.Edge.Mix(s.Style.Paper, l.Tint))
	}
	if l.OfEdges() { // one faint hairline would not show
		look.Alpha, look.Width = max(look.Alpha, 0.9), max(look.Width, 2)
	}
	for _, m := range mine {
		value, _ := m.Map(key.Value)
		if sameLabels(m, g.lead) {
			value = m.Keys[i].Visual
		}
		m.Apply(&look, value, !key.Neutral)
		if m.Channel == "color_to" {
			look.Color = look.ColorTo // a key is one plain line
		}
	}
	if l.Key != nil {
		l.Settle(&look)
		return l.Key(look)
	}
	return []scene.Mark{plainKey(l, look)}
}

func plainKey(l *bind.Layer, look geom.Look) scene.Mark {
	if l.OfEdges() {
		return look.Mark(scene.Line{From: scene.Point{X: -12}, To: scene.Point{X: 12}})
	}
	if look.Size == 0 {
		look.Size = 5
	}
	return look.Mark(look.Symbol(scene.Point{}))
}
