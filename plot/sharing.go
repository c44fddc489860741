package plot

import (
	"context"
	"errors"

	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot/internal/bind"
	"github.com/netfig/netfig/plot/internal/box"
	"github.com/netfig/netfig/plot/internal/legend"
	"github.com/netfig/netfig/scene"
	"github.com/netfig/netfig/theme"
)

// ShareScales says whether the parts of a composed plot share the scale and the
// legend of an attribute that several of them map with the same settings. They do
// unless told not to. A part with a theme or a legend position of its own shares
// the scale, but keeps its legends.
func (p Plot) ShareScales(share bool) Plot {
	if p.parts == nil {
		return p.failed(errors.New("plot.ShareScales: the plot has no parts; give the step to the result of plot.Compose"))
	}
	p.ownScales = !share
	return p
}

// sharing is the state of one render of a composed plot whose parts share scales.
// That takes two passes over the parts. The first stops each once its layers are
// bound, which tells what they map, and the second draws them.
type sharing struct {
	pool  *bind.Pool  // nil during the first pass
	parts []*pipeline // as the first pass left them
	drawn int         // how many the second pass has begun
}

// gathering reports whether the first pass is running. It is not, without sharing.
func (s *sharing) gathering() bool { return s != nil && s.pool == nil }

func (s *sharing) scales() *bind.Pool {
	if s == nil {
		return nil
	}
	return s.pool
}

// begin enters a part in the first pass, which is silent. In the second it returns the
// layout from the first, unless that made room for marks whose sizes may have changed.
func (s *sharing) begin(r *pipeline) *layout.Result {
	if s == nil {
		return nil
	}
	if s.gathering() {
		r.report, s.parts = func(string) {}, append(s.parts, r)
		return nil
	}
	first := s.parts[s.drawn]
	s.drawn++
	if first.measured && !s.pool.Empty() {
		return nil
	}
	r.flow = first.flow
	return first.placed
}

// renderComposed draws the parts, and beside them the legends that they share.
func (p Plot) renderComposed(ctx context.Context, style *theme.Style, room scene.Size, share float64, warn warner) (box.Block, error) {
	if p.ownScales || p.sharing != nil {
		return p.renderParts(ctx, style, room, share, warn)
	}
	s := &sharing{}
	p.sharing, p.ownLegends = s, false
	if _, err := p.renderParts(ctx, style, room, share, warn); err != nil {
		return box.Block{}, err
	}
	bound := make([][]*bind.Layer, len(s.parts))
	for i, part := range s.parts {
		bound[i] = part.bound
	}
	s.pool = bind.NewPool(bound)

	set := legend.Set{Position: p.legend, Style: *style, Explains: func(m *bind.Mapping) bool { return m.Shared != nil }}
	for _, part := range s.parts {
		if s.pool.Empty() || part.ownLegends {
			continue
		}
		if layers, err := part.bind(ctx, false); err == nil { // the second pass reports an error, with its part
			set.Layers = append(set.Layers, layers...)
		}
	}
	legends := set.Draw(nominalRoom(room, usualNodes, share))
	parts, err := p.renderParts(ctx, style, set.Remainder(room, room, legends), share, warn)
	if legends.Empty() {
		return parts, err
	}
	return set.Attach(parts, legends), err
}
