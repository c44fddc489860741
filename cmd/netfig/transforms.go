package main

import (
	"fmt"
	"slices"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/netfig/netfig/internal/suggest"
	"github.com/netfig/netfig/transform"
)

func transformsCommand() *cobra.Command {
	return &cobra.Command{
		Use:       "transforms [NAME]",
		Short:     "List the steps that --transform takes, or one step's parameters",
		Example:   "  netfig transforms\n  netfig transforms ego",
		Args:      cobra.MaximumNArgs(1),
		ValidArgs: transformNames(),
		RunE: func(cmd *cobra.Command, args []string) error {
			table, all := tabwriter.NewWriter(cmd.OutOrStdout(), 0, 0, 2, ' ', 0), transform.Definitions()
			if len(args) == 0 {
				for _, d := range all {
					fmt.Fprintf(table, "%s\t%s\n", d.Name, d.Doc)
				}
				return table.Flush()
			}
			i := slices.Index(transformNames(), args[0])
			if i < 0 {
				return usage(suggest.Unknown("transform", args[0], transformNames()))
			}
			d := all[i]
			heading := fmt.Sprintf("Parameters, for --transform '%s=KEY=VALUE, KEY=VALUE':", d.Name)
			if d.Main != "" {
				heading = fmt.Sprintf("Parameters, for --transform '%s=VALUE, KEY=VALUE', where a value without a key is %s:", d.Name, d.Main)
			}
			fmt.Fprintf(table, "%s: %s\n", d.Name, d.Doc)
			printParameters(table, heading, d.Transform)
			return table.Flush()
		},
	}
}

func transformNames() []string {
	var names []string
	for _, d := range transform.Definitions() {
		names = append(names, d.Name)
	}
	return names
}

// transformsOf reads the flags --transform of a command that addInput has set up.
func transformsOf(cmd *cobra.Command) (transforms []transform.Transform, err error) {
	steps, _ := cmd.Flag("transform").Value.(interface{ GetSlice() []string })
	for _, step := range steps.GetSlice() {
		t, err := transform.Parse(step)
		if err != nil {
			return nil, fmt.Errorf("--transform: %w", err)
		}
		transforms = append(transforms, t)
	}
	return transforms, nil
}
