package bind

import (
	"cmp"
	"context"
	"fmt"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/internal/ticks"
)

// copyChannel binds a channel that takes an attribute's values as they are.
func (b binding) copyChannel(ctx context.Context, ch channel, attr string) error {
	c, err := b.channelColumn(ctx, ch, attr)
	if err != nil {
		return err
	}
	text := c.Spelling
	switch ch.shows {
	case "number":
		numbers, _, err := c.Numbers()
		b.layer.texts = append(b.layer.texts, func(look *geom.Look, item int) { ch.in(look).SetFloat(numbers.At(item).Float()) })
		return err
	case "label":
		text, err = labelsOf(c, b.rows(), ch.name+"_format", setting[string](b.layer, ch.name+"_format"))
	case "link":
		text = safeLink
		b.reportLinks(c)
	}
	b.layer.texts = append(b.layer.texts, func(look *geom.Look, item int) { ch.in(look).SetString(text(c.At(item))) })
	return err
}

// labelsOf returns how a column's values are written, under the pattern that a key gives.
func labelsOf(c *graph.Column, rows int, key, pattern string) (func(graph.Value) string, error) {
	format, err := ticks.ParseFormat(pattern)
	if err != nil {
		return nil, fault.In(key, err)
	}
	read := map[graph.Value]graph.Value{} // the numbers of quantities
	if pattern != "" && c.Kind() == graph.Text {
		numbers, unit, err := c.Numbers()
		if unit.IsDate() {
			err = fmt.Errorf("attribute %q holds dates", c.Name())
		}
		if err != nil {
			return nil, fmt.Errorf("%s has no effect: %w", key, err)
		}
		for i := range rows {
			read[c.At(i)] = numbers.At(i)
		}
	}
	return func(v graph.Value) string {
		v = cmp.Or(read[v], v)
		const longest, digits = 10, 4 // a longer number was computed, not typed
		if text := c.Spelling(v); !v.Kind().Numeric() || pattern == "" && (v.Kind() == graph.Int || len(text) <= longest) {
			return text
		}
		return format(v.Float(), digits)
	}, nil
}

func safeLink(v graph.Value) string {
	if figure.CheckLink(v.String()) != nil {
		return ""
	}
	return v.String()
}

// reportLinks warns of the links that safeLink refuses.
func (b binding) reportLinks(c *graph.Column) {
	var refused []error
	for i := range b.rows() {
		if err := figure.CheckLink(c.At(i).String()); err != nil {
			refused = append(refused, err)
		}
	}
	if len(refused) > 0 {
		b.Warn(fmt.Sprintf("%s: %d links are left out, the first since %v", b.layer.Name, len(refused), refused[0]))
	}
}
