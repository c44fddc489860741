package main

import (
	"fmt"
	"os"
	"reflect"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/layout"
)

// namedLayout is [layout.Named] with the text of its file in place of each parameter that names one.
func namedLayout(name string, params layout.Params) (layout.Layout, error) {
	for _, key := range fileParams(name) {
		path, given := params[key].(string)
		if !given {
			continue
		}
		data, err := os.ReadFile(path)
		if err != nil {
			return nil, fmt.Errorf("--set %s: %w", key, err)
		}
		if len(data) == 0 {
			return nil, fmt.Errorf("--set %s: %s is empty", key, path)
		}
		params[key] = string(data)
	}
	return layout.Named(name, params)
}

// layoutFiles lists the files that a command's --set flags name.
func layoutFiles(cmd *cobra.Command) (paths []string) {
	name, _ := cmd.Flags().GetString("layout") // none if the command has no such flags
	words, _ := cmd.Flags().GetStringArray("set")
	for _, word := range words {
		if key, path, _ := strings.Cut(word, "="); slices.Contains(fileParams(name), key) {
			paths = append(paths, path)
		}
	}
	return paths
}

// fileParams lists the parameters of a layout that name a file.
func fileParams(name string) (keys []string) {
	for _, d := range layout.Definitions() {
		if d.Name != name {
			continue
		}
		for _, f := range param.Fields(reflect.TypeOf(d.Layout)) {
			if f.File {
				keys = append(keys, f.Name)
			}
		}
	}
	return keys
}
