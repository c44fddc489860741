package legend

import (
	"cmp"
	"reflect"
	"slices"

	"github.com/netfig/netfig/plot/internal/box"
	"github.com/netfig/netfig/scene"
)

// guides draws the legends that the layers have without a scale. Layers with the same one share it.
func (s Set) guides() (blocks []box.Block) {
	for _, l := range s.Layers {
		if !s.Guides || l.Guide.Draw == nil || l.Settings.NoLegend || len(l.All()) == 0 {
			continue
		}
		look := l.Base
		if l.Settings.FillBy+l.Settings.ColorBy != "" {
			l.Paint(&look, s.Style.Edge)
			l.Settle(&look)
		}
		marks := l.Guide.Draw(look)
		if marks == nil {
			continue
		}
		title, key := s.text(cmp.Or(l.Settings.LegendTitle, l.Guide.Title), s.Style.BoldFont), box.Of(scene.Legend, marks...)
		block := box.Column(titleGap, box.AtStart, title, key)
		if s.horizontal() {
			block = box.Row(2*titleGap, box.AtStart, title, key)
		}
		if !slices.ContainsFunc(blocks, func(b box.Block) bool { return reflect.DeepEqual(b, block) }) {
			blocks = append(blocks, block)
		}
	}
	return blocks
}
