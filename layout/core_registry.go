package layout

import (
	"errors"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"
	"sync"

	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/internal/suggest"
)

// Params are a layout's parameters by name. Text stands for any type, as on a
// command line: "500", "true", "100,100,1,1,100".
type Params map[string]any

// Definition is a layout that can be asked for by name.
type Definition struct {
	Name   string
	Doc    string // one line on what it shows
	Layout Layout // the value to which [Named] adds the parameters
}

var registry = struct {
	sync.RWMutex
	byName map[string]Definition
	byType map[reflect.Type]Definition // the first of each
	byUser []string                    // the names that Register has given
}{byName: map[string]Definition{}, byType: map[reflect.Type]Definition{}}

// define registers one of this package's layouts. It has a result so that it can
// stand in a declaration, next to the type.
//
//nolint:unparam // see above
func define(name string, l Layout, doc string) struct{} {
	registry.byName[name] = Definition{Name: name, Doc: doc, Layout: l}
	if _, known := registry.byType[structOf(l)]; !known {
		registry.byType[structOf(l)] = registry.byName[name]
	}
	return struct{}{}
}

// reservedNames are those of the first release. Add none: programs may have registered any other.
const reservedNames = `auto backbone bipartite centrality centrality_group circle constrained_stress
	constrained_stress3d dendrogram diagram_tree dynamic eigen fixed_coords focus focus_group force fr grid kk
	layered linear manual metro multilevel pmds sparse_stress star stress stress3d tree umap`

// Register makes a layout known to [Named], and so to plots and spec files. It
// fails if the name is taken by an earlier call, or by a layout of netfig's first
// release. If it is the name of a layout that netfig added later, yours takes the name, and
// netfig's can still be used by its type.
func Register(name string, l Layout, doc string) error {
	if name == "" || isNil(l) {
		return errors.New("layout.Register: it needs a name and a layout")
	}
	registry.Lock()
	defer registry.Unlock()
	if slices.Contains(registry.byUser, name) || slices.Contains(strings.Fields(reservedNames), name) {
		return fmt.Errorf("layout.Register: the name %q is taken", name)
	}
	define(name, l, doc)
	registry.byUser = append(registry.byUser, name)
	return nil
}

// Definitions lists the layouts that have names, sorted by name.
func Definitions() []Definition {
	registry.RLock()
	defer registry.RUnlock()
	var all []Definition
	for _, name := range slices.Sorted(maps.Keys(registry.byName)) {
		all = append(all, registry.byName[name])
	}
	return all
}

// Named returns the layout of a name with the given parameters, which may
// include those of [Adjust]. Where maps repeat a parameter, the last counts.
func Named(name string, params ...Params) (Layout, error) {
	all := Definitions()
	i := slices.IndexFunc(all, func(d Definition) bool { return d.Name == name })
	if i < 0 {
		names := make([]string, len(all))
		for i, d := range all {
			names[i] = d.Name
		}
		return nil, suggest.Unknown("layout", name, names)
	}
	values := Params{}
	for _, p := range params {
		maps.Copy(values, p)
	}
	l, err := configure(all[i].Layout, values)
	if err != nil {
		return nil, fmt.Errorf("layout %s: %w", name, err)
	}
	return l, nil
}

// configure returns a copy of l with the values set, inside an Adjust if any are its.
func configure(l Layout, values Params) (Layout, error) {
	own := param.Names(param.Fields(reflect.TypeOf(l)))
	common := param.Names(param.Fields(reflect.TypeFor[Adjust]()))
	adjusting := Params{}
	for _, name := range common {
		if value, ok := values[name]; ok && !slices.Contains(own, name) {
			adjusting[name] = value
			delete(values, name)
		}
	}
	prototype := reflect.Indirect(reflect.ValueOf(l))
	fresh := reflect.New(prototype.Type())
	fresh.Elem().Set(prototype)
	if err := param.Decode(fresh.Interface(), values); err != nil {
		if fault := (*param.Error)(nil); errors.As(err, &fault) && fault.Unknown && len(fault.Path) == 1 {
			fault.Err = suggest.Unknown("parameter", fault.Path[0], append(own, common...))
			if fault.Path[0] == "direction" && slices.Contains(own, "mode") {
				fault.Err = errors.New(`no parameter "direction" (ggraph's is called "mode" here)`)
			}
			if _, auto := l.(Auto); auto {
				fault.Err = fmt.Errorf("%w; name a layout to set its own parameters", fault.Err)
			}
		}
		return nil, err
	}
	if reflect.TypeOf(l).Kind() != reflect.Pointer {
		fresh = fresh.Elem()
	}
	l, _ = fresh.Interface().(Layout)
	if _, err := param.Resolve(l); err != nil || len(adjusting) == 0 {
		return l, err
	}
	adjusted := Adjust{Layout: l}
	err := param.Decode(&adjusted, adjusting)
	return adjusted, err
}

// definitionOf is the definition of l's type. One that is not registered goes by its type's name.
func definitionOf(l Layout) Definition {
	registry.RLock()
	defer registry.RUnlock()
	if d, ok := registry.byType[structOf(l)]; ok {
		return d
	}
	return Definition{Name: fmt.Sprintf("%T", l), Layout: l}
}

// structOf is the type of a layout, or of the one that it points to.
func structOf(l Layout) reflect.Type { return reflect.Indirect(reflect.ValueOf(l)).Type() }
