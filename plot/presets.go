package plot

import (
	"github.com/netfig/netfig/internal/expr"
	"github.com/netfig/netfig/plot/internal/bind"
)

// preset is the default layers of one kind of drawing. They take the options of
// [Plot.Edges] and [Plot.Nodes]. Where a list is nil, the usual layers stand in.
type preset struct {
	edges, nodes []bind.Source
	edgesOnTop   bool
}

// preset returns the default layers that suit what the layout has made. A new
// kind of drawing adds a function to the list, from a file of its own.
func (r *pipeline) preset() preset {
	for _, suggest := range []func() (preset, bool){
		r.ribbonPreset, r.matrixPreset, r.fabricPreset, r.hivePreset, r.measuringPreset,
		r.areaPreset, r.linksPreset, r.bundlePreset,
	} {
		if suggested, ok := suggest(); ok {
			return suggested
		}
	}
	return preset{}
}

// hasFormForEnds reports whether "from." before a node attribute gives that of an edge's first end.
// Before most expressions it would apply to their first name alone.
func (r *pipeline) hasFormForEnds(attr string) bool {
	return attr != "" && (r.graph.NodeAttrs().Column(attr) != nil || expr.IsTerm(attr))
}
