package plot

import (
	"context"
	"fmt"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/internal/ticks"
)

// textChannels binds the channels that take an attribute's values as they are.
func (b binder) textChannels(ctx context.Context) error {
	s := b.layer.Settings
	format, err := ticks.ParseFormat(s.LabelFormat)
	if err != nil {
		return fmt.Errorf("label_format: %w", err)
	}
	label := func(v graph.Value) string {
		const longest = 10 // a longer number was computed, not typed
		if text := v.String(); !v.Kind().Numeric() || s.LabelFormat == "" && (v.Kind() == graph.Int || len(text) <= longest) {
			return text
		}
		return format(v.Float(), 4)
	}
	for _, ch := range []struct {
		name, attr string
		set        func(*geom.Look, graph.Value)
		check      func(c *graph.Column, rows int) error
	}{
		{"label", s.LabelBy, func(k *geom.Look, v graph.Value) { k.Label = label(v) }, b.checkFormat},
		{"tooltip", s.TooltipBy, func(k *geom.Look, v graph.Value) { k.Tooltip = v.String() }, nil},
		{"group", s.GroupBy, func(k *geom.Look, v graph.Value) { k.Group = v.String() }, nil},
		{"priority", s.PriorityBy, func(k *geom.Look, v graph.Value) { k.Priority = v.Float() }, needNumbers},
		{"link", s.LinkBy, setLink, b.reportLinks},
	} {
		if ch.attr == "" || b.sizesOnly && ch.name != "label" {
			continue
		}
		c, rows, err := b.column(ctx, ch.attr)
		if err == nil && ch.check != nil {
			err = ch.check(c, rows)
		}
		if err != nil {
			return fmt.Errorf("%s_by: %w", ch.name, err)
		}
		b.layer.texts = append(b.layer.texts, func(look *geom.Look, item int) { ch.set(look, c.At(item)) })
	}
	return nil
}

func (b binder) checkFormat(c *graph.Column, rows int) error {
	if b.layer.Settings.LabelFormat == "" {
		return nil
	}
	if err := needNumbers(c, rows); err != nil {
		return fmt.Errorf("label_format has no effect: %w", err)
	}
	return nil
}

func needNumbers(c *graph.Column, _ int) error {
	if levels := c.Levels(); c.Kind() == graph.Text && len(levels) > 0 {
		return fmt.Errorf("attribute %q holds text, such as %q, not numbers", c.Name(), levels[len(levels)-1])
	}
	return nil
}

func setLink(look *geom.Look, v graph.Value) {
	if link := v.String(); link != "" && figure.CheckLink(link) == nil {
		look.Link = link
	}
}

// reportLinks warns of the links that setLink refuses.
func (b binder) reportLinks(c *graph.Column, rows int) error {
	var refused []error
	for i := range rows {
		if link := c.At(i).String(); link != "" {
			if err := figure.CheckLink(link); err != nil {
				refused = append(refused, err)
			}
		}
	}
	if len(refused) > 0 {
		b.report(fmt.Sprintf("%s: %d links are left out, the first since %v", b.layer.Name, len(refused), refused[0]))
	}
	return nil
}
