package spec

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/netfig/netfig/annotate"
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/catalog"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
)

// layerType is a value of the key geom.
type layerType struct {
	key    string
	fields []param.Field // those that it takes
	read   func(v *value, t layerType) (geom.Layer, error)
}

var layerTypes = sync.OnceValue(func() (types []layerType) {
	for _, e := range catalog.All[func(...geom.Option) geom.Layer]() {
		types = append(types, geomType(e.Name, e.New))
	}
	for _, e := range catalog.All[func(...annotate.Option) geom.Layer]() {
		types = append(types, annotationType(e.Name, e.New, e.Required...))
	}
	return types
})

// declaration is what a layer says of itself. It does so even where it lacks a setting.
func declaration(l geom.Layer) geom.Declaration {
	d, _ := l.Declare(geom.Env{Graph: graph.New(), Layout: &layout.Result{}})
	return d
}

func geomType(key string, build func(...geom.Option) geom.Layer) layerType {
	return layerType{key, geomFields(build()), func(v *value, t layerType) (geom.Layer, error) {
		option, err := geomOption(v, t.key, t.fields)
		return build(option), err
	}}
}

// geomFields is the settings that any of the layers takes.
func geomFields(layers ...geom.Layer) []param.Field {
	takes := []string{"filter"}
	for _, l := range layers {
		takes = append(takes, declaration(l).Takes...)
	}
	return slices.DeleteFunc(fieldsOf[geom.Settings](), func(f param.Field) bool {
		channel, _ := param.Channel(f.Name)
		return !slices.Contains(takes, channel)
	})
}

// geomOption returns one option for all keys of a map.
func geomOption(v *value, what string, fields []param.Field) (geom.Option, error) {
	var set geom.Settings
	err := decodeTaken(&set, v, what, fields)
	return func(s *geom.Settings) { *s = set }, err
}

func annotationType(key string, build func(...annotate.Option) geom.Layer, required ...string) layerType {
	d := declaration(build())
	fields := slices.DeleteFunc(fieldsOf[annotate.Settings](), func(f param.Field) bool { return !slices.Contains(d.Takes, f.Name) })
	for i, f := range fields {
		fields[i].Required = slices.Contains(required, f.Name)
	}
	return layerType{key, fields, func(v *value, t layerType) (geom.Layer, error) {
		var set annotate.Settings
		err := decodeTaken(&set, v, t.key, t.fields)
		for i := 0; i < len(required) && err == nil; i++ {
			_, err = v.need(t.key, required[i])
		}
		return build(func(s *annotate.Settings) { *s = set }), err
	}}
}

// decodeTaken is decode, but tells a setting that this layer has no use for from a slip.
func decodeTaken[T any](target *T, v *value, what string, taken []param.Field) error {
	names := param.Names(taken)
	if idle := v.without(names...).entries; len(idle) > 0 && slices.Contains(param.Names(fieldsOf[T]()), idle[0].key.text) {
		return idle[0].key.errorf("%s does not use %s (it takes %s)", what, idle[0].key.text, strings.Join(names, ", "))
	}
	return decode(target, v, what, taken)
}

func (*reader) layers(p plot.Plot, v *value) (plot.Plot, error) {
	var layers []geom.Layer
	seen := map[string]bool{}
	for i, item := range v.each() {
		item, t, err := layerOf(item)
		if err != nil {
			return p, err
		}
		l, err := t.read(item.without("geom"), t)
		if err != nil {
			return p, err
		}
		if seen[t.key] {
			l = numbered{l, i}
		}
		layers, seen[t.key] = append(layers, l), true
	}
	return p.Add(layers...), nil
}

// layerOf returns an item of layers as a map, and its type.
func layerOf(item *value) (_ *value, t layerType, err error) {
	if item, err = item.expand("layers", "geom"); err != nil {
		return nil, t, err
	}
	name, err := item.need("a layer", "geom")
	if err != nil {
		return nil, t, err
	}
	t, err = choose(name, "geom", layerTypes(), func(t layerType) string { return t.key })
	return item, t, err
}

// numbered is a layer that is not the first of its type, and says in warnings which it is.
type numbered struct {
	geom.Layer
	index int
}

func (l numbered) Declare(env geom.Env) (geom.Declaration, error) {
	d, err := l.Layer.Declare(env)
	d.Name = fmt.Sprintf("%s (layer %d)", d.Name, l.index+1)
	return d, err
}

func defaultNodeFields() []param.Field {
	return geomFields(geom.NodePoint(), geom.NodeText(), geom.NodeLabel())
}

func defaultEdgeFields() []param.Field { return geomFields(geom.EdgeLink(), geom.EdgePoint()) }

func (*reader) defaultNodes(p plot.Plot, v *value) (plot.Plot, error) {
	option, err := geomOption(v, "nodes", defaultNodeFields())
	return p.Nodes(option), err
}

func (*reader) defaultEdges(p plot.Plot, v *value) (plot.Plot, error) {
	option, err := geomOption(v, "edges", defaultEdgeFields())
	return p.Edges(option), err
}
