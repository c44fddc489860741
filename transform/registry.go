package transform

import (
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/internal/suggest"
)

// Definition is a transform that specs and flags can name.
type Definition struct {
	Name string
	Doc  string // one line on what it does
	// Main is the parameter that a lone value sets, as in keep_nodes=degree > 2. It may be empty.
	Main      string
	Transform Transform // with no parameter set
}

// registry never changes once the package is initialised.
var registry []Definition

// define registers a transform. It has a result so that it can stand in a
// declaration, next to the type.
//
//nolint:unparam // see above
func define(name string, t Transform, main, doc string) struct{} {
	registry = append(registry, Definition{Name: name, Doc: doc, Main: main, Transform: t})
	return struct{}{}
}

// Definitions lists the transforms, sorted by name.
func Definitions() []Definition {
	return slices.SortedFunc(slices.Values(registry), func(a, b Definition) int { return strings.Compare(a.Name, b.Name) })
}

func definitionNamed(name string) (Definition, error) {
	var names []string
	for _, d := range Definitions() {
		if d.Name == name {
			return d, nil
		}
		names = append(names, d.Name)
	}
	return Definition{}, suggest.Unknown("transform", name, names)
}

func nameOf(t Transform) string {
	for _, d := range registry {
		if own := reflect.TypeOf(d.Transform); reflect.TypeOf(t) == own || reflect.TypeOf(t) == reflect.PointerTo(own) {
			return d.Name
		}
	}
	return fmt.Sprintf("of type %T", t)
}

// Named returns the transform of a name with the given parameters. Text stands
// for any type, as on a command line.
func Named(name string, params map[string]any) (Transform, error) {
	d, err := definitionNamed(name)
	if err != nil {
		return nil, err
	}
	fresh := reflect.New(reflect.TypeOf(d.Transform))
	err = param.Decode(fresh.Interface(), params)
	t, _ := fresh.Elem().Interface().(Transform)
	if err == nil {
		_, err = param.Resolve(t)
	}
	if err != nil {
		return nil, fmt.Errorf("transform %s: %w", name, err)
	}
	return t, nil
}

// Parse reads a transform as the flag --transform writes it: its name, and then
// perhaps "=" and the value of its main parameter, KEY=VALUE pairs, or both.
//
//	merge_edges
//	keep_nodes=degree >= 2
//	ego=ada, hops=2
//	merge_edges=combine.calls=sum
func Parse(text string) (Transform, error) {
	name, rest, _ := strings.Cut(text, "=")
	d, err := definitionNamed(strings.TrimSpace(name))
	if err != nil {
		return nil, err
	}
	keys := param.Names(param.Fields(reflect.TypeOf(d.Transform)))
	params, rest := map[string]any{}, strings.TrimSpace(rest)
	if len(keys) == 1 && d.Main != "" && rest != "" { // all of it is the value, whatever it holds
		return Named(d.Name, map[string]any{d.Main: rest})
	}
	key := d.Main
	for i, item := range param.Split(rest) {
		own, value, paired := strings.Cut(item, "=")
		own = strings.TrimSpace(own)
		outer, _, _ := strings.Cut(own, ".")
		if paired && !strings.HasPrefix(value, "=") && (slices.Contains(keys, outer) || i > 0 && !strings.ContainsAny(own, " ()<>!")) {
			key, item = own, strings.TrimSpace(value)
		} else if earlier, listed := params[key].(string); listed {
			item = earlier + ", " + item
		}
		if key == "" {
			return nil, fmt.Errorf("transform %s: it takes no value such as %q", d.Name, item)
		}
		params[key] = item
	}
	return Named(d.Name, params)
}
