package main

import (
	"fmt"
	"io"
	"reflect"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/internal/suggest"
	"github.com/netfig/netfig/layout"
)

func layoutsCommand() *cobra.Command {
	return &cobra.Command{
		Use:       "layouts [NAME]",
		Short:     "List the layouts, or one layout's parameters",
		Example:   "  netfig layouts\n  netfig layouts centrality",
		Args:      cobra.MaximumNArgs(1),
		ValidArgs: layoutNames(),
		RunE: func(cmd *cobra.Command, args []string) error {
			table, all := tabwriter.NewWriter(cmd.OutOrStdout(), 0, 0, 2, ' ', 0), layout.Definitions()
			if len(args) == 0 {
				for _, d := range all {
					fmt.Fprintf(table, "%s\t%s\n", d.Name, d.Doc)
				}
				return table.Flush()
			}
			i := slices.Index(layoutNames(), args[0])
			if i < 0 {
				return usage(suggest.Unknown("layout", args[0], layoutNames()))
			}
			fmt.Fprintf(table, "%s: %s\n", all[i].Name, all[i].Doc)
			printParameters(table, "Parameters, for --set KEY=VALUE:", all[i].Layout)
			printParameters(table, "Every layout also takes:", layout.Adjust{})
			return table.Flush()
		},
	}
}

func layoutNames() []string {
	var names []string
	for _, d := range layout.Definitions() {
		names = append(names, d.Name)
	}
	return names
}

func printParameters(w io.Writer, heading string, tagged any) {
	for i, f := range param.Fields(reflect.TypeOf(tagged)) {
		if i == 0 {
			fmt.Fprintf(w, "\n%s\n", heading)
		}
		doc := f.Doc
		if f.Enum != nil {
			doc += "; one of " + strings.Join(f.Enum, ", ")
		}
		switch {
		case f.Required:
			doc += " (required)"
		case f.Default != "":
			doc += " (default " + f.Default + ")"
		}
		fmt.Fprintf(w, "  %s\t%s\t%s\n", f.Name, param.TypeName(f.Type), doc)
	}
}
