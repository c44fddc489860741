package main

import (
	"fmt"
	"os"
	"reflect"

	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/layout"
)

// namedLayout is [layout.Named] with the text of its file in place of each parameter that names one.
func namedLayout(name string, params layout.Params) (layout.Layout, error) {
	for _, d := range layout.Definitions() {
		if d.Name != name {
			continue
		}
		for _, f := range param.Fields(reflect.TypeOf(d.Layout)) {
			path, given := params[f.Name].(string)
			if !f.File || !given {
				continue
			}
			data, err := os.ReadFile(path)
			if err != nil {
				return nil, fmt.Errorf("--set %s: %w", f.Name, err)
			}
			if len(data) == 0 {
				return nil, fmt.Errorf("--set %s: %s is empty", f.Name, path)
			}
			params[f.Name] = string(data)
		}
	}
	return layout.Named(name, params)
}
