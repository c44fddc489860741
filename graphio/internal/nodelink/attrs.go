package nodelink

import (
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/build"
)

// store sets an item's members, but for the used ones, as attributes of a row.
func (r reader) store(table *build.Attrs, row int, item value, used ...value) {
	cytoscape := item.get("data").get("id", "source").exists() && !r.b.Verbatim
	for key, v := range item.members() {
		switch {
		case slices.Contains(used, v), cytoscape && isViewState(key):
		case key == "position" && v.get("x").isNumber() && v.get("y").isNumber(): // on the screen, with y down
			x, y := v.get("x"), v.get("y")
			table.Set(row, "x", graph.ValueOf(x.scalar().Float()))
			table.Set(row, "y", graph.ValueOf(-y.scalar().Float()))
			r.flatten(table, row, key+".", v, []value{x, y})
		case key == "pos" && v.head().isNumber() && v.last() == v.i+3: // networkx
			table.Set(row, "x", v.head().scalar())
			table.Set(row, "y", value{v.d, v.i + 2}.scalar())
		case v.isObject() && holdsAttributes(key):
			r.flatten(table, row, "", v, used)
		case v.isObject():
			r.flatten(table, row, key+".", v, used)
		default:
			table.Set(row, key, v.scalar())
		}
	}
}

func (r reader) flatten(table *build.Attrs, row int, prefix string, object value, used []value) {
	for key, v := range object.members() {
		switch r.b.Spend(len(prefix) / 16); {
		case slices.Contains(used, v):
		case v.isObject():
			r.flatten(table, row, prefix+key+".", v, used)
		default:
			table.Set(row, prefix+key, v.scalar())
		}
	}
}

func holdsAttributes(key string) bool {
	return key == "data" || key == "attributes" || key == "metadata" || key == "properties" || key == "value"
}

// isViewState reports whether a key of Cytoscape's tells of the screen, not the graph.
func isViewState(key string) bool {
	switch key {
	case "group", "removed", "selected", "selectable", "locked", "grabbed", "grabbable", "pannable":
		return true
	}
	return false
}
