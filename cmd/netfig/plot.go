package main

import (
	"github.com/spf13/cobra"
)

func plotCommand() *cobra.Command {
	var figure figureFlags
	var to destination
	cmd := &cobra.Command{
		Use:   "plot FILE",
		Short: "Draw a graph file as SVG, PNG or PDF",
		Long: "Draw a graph file as SVG, PNG or PDF. FILE may be - for standard input.\n\n" +
			"An ATTR is a column of the file, one that the layout computes, or a built-in\n" +
			"measure such as degree, closeness, betweenness, pagerank or community.\n" +
			"It may also be an expression of those, such as abs(weight) or in_degree(calls).",
		Example: "  netfig plot edges.csv --nodes nodes.csv --fill-by team --size-by degree -o team.svg\n" +
			"  netfig plot karate.gml --layout centrality --set cent=closeness -o karate.png\n" +
			"  go mod graph | netfig plot - --layout layered --set subtype=right -o modules.svg",
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := to.resolve(cmd, ""); err != nil {
				return err
			}
			p, _, err := figure.plot(cmd, args[0])
			if err != nil {
				return err
			}
			return flagged(writeOutput(cmd, to.path, p.Output(to.output).Render))
		},
	}
	to.add(cmd)
	figure.add(cmd)
	addInput(cmd)
	return cmd
}
