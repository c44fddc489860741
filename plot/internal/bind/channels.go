package bind

import (
	"cmp"
	"context"
	"reflect"
	"slices"
	"sync"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/scene"
)

// channel is a field of [geom.Look], as its tags define it.
type channel struct {
	name, shows string
	field       int
	sizing      bool
	leader      *channel
}

var allChannels = sync.OnceValue(func() (all []channel) {
	for f := range reflect.TypeFor[geom.Look]().Fields() {
		ch := channel{name: f.Tag.Get("channel"), shows: f.Tag.Get("shows"), field: f.Index[0], sizing: f.Tag.Get("sizing") == "true"}
		if i := slices.IndexFunc(all, func(c channel) bool { return c.name == f.Tag.Get("follows") }); i >= 0 {
			ch.leader = new(all[i])
		}
		if ch.name != "" {
			all = append(all, ch)
		}
	}
	return all
})

// in is the channel's field in a look.
func (ch channel) in(look *geom.Look) reflect.Value {
	return reflect.ValueOf(look).Elem().Field(ch.field)
}

// setColor is for a channel that shows colours.
func (ch channel) setColor(look *geom.Look, c scene.Color) {
	field, _ := reflect.TypeAssert[*scene.Color](ch.in(look).Addr())
	*field = c
}

// setting is the layer's option of a key, or zero if there is no such key.
func setting[T any](l *Layer, key string) T {
	return param.Get[T](reflect.ValueOf(&l.Settings).Elem(), key)
}

// channels sets the layer's constant channels and binds the mapped ones.
func (b binding) channels(ctx context.Context) error {
	l := b.layer
	l.Base = l.Default
	l.Base.Alpha = cmp.Or(l.Base.Alpha, 1)
	for _, ch := range allChannels() {
		constant, err := b.constant(ch)
		if err != nil {
			return fault.In(ch.name, err)
		}
		attr := setting[string](l, ch.name+"_by")
		if attr == "" && !constant && ch.leader != nil {
			l.followers = append(l.followers, ch)
		}
		if attr == "" || b.SizesOnly && !ch.sizing {
			continue
		}
		switch _, scaled := scaledTypes[ch.shows]; {
		case scaled:
			err = b.mapChannel(ctx, ch, attr)
		case ch.shows == "rows":
			err = b.eachPanel(func(b binding) error { return b.bindRows(ctx, attr) })
		case ch.shows == "slices":
			err = b.bindSlices(ctx, param.Split(attr))
		default:
			err = b.eachPanel(func(b binding) error { return b.copyChannel(ctx, ch, attr) })
		}
		if err != nil {
			return fault.In(ch.name+"_by", err)
		}
	}
	if l.Settings.FillBy+l.Settings.ColorBy == "" && l.Class != scene.Labels {
		l.neutral = new(b.Style.Missing)
	}
	l.Settle(&l.Base)
	return nil
}

// constant sets a channel to the value that the layer's options give it, if they do.
func (b binding) constant(ch channel) (given bool, err error) {
	base := &b.layer.Base
	text, number := setting[string](b.layer, ch.name), setting[*float64](b.layer, ch.name)
	switch {
	case number != nil:
		ch.in(base).SetFloat(*number)
	case text == "":
		return false, nil
	case ch.shows == "color":
		var c scene.Color
		c, err = scene.ParseColor(text)
		ch.setColor(base, c)
	default:
		ch.in(base).SetString(text)
	}
	return true, err
}

// channelColumn is the column that a channel shows.
func (b binding) channelColumn(ctx context.Context, ch channel, attr string) (*graph.Column, error) {
	if c := b.layer.Source.Columns[ch.name]; c != nil {
		return c, nil
	}
	c, _, err := b.column(ctx, attr)
	return c, err
}
