package main

import (
	"context"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
)

func plotCommand() *cobra.Command {
	var figure figureFlags
	var output string
	cmd := &cobra.Command{
		Use:   "plot FILE",
		Short: "Draw a graph file as SVG",
		Long: "Draw a graph file as SVG. FILE may be - for standard input.\n\n" +
			"An ATTR is a column of the file, one that the layout computes, or a built-in\n" +
			"measure such as degree, closeness, betweenness, pagerank or community.\n" +
			"It may also be an expression of those, such as abs(weight) or in_degree(calls).",
		Example: "  netfig plot edges.csv --nodes nodes.csv --fill-by team --size-by degree -o team.svg\n" +
			"  netfig plot karate.gml --layout centrality --set cent=closeness -o karate.svg\n" +
			"  go mod graph | netfig plot - --layout layered --set subtype=right -o modules.svg",
		RunE: func(cmd *cobra.Command, args []string) error {
			p, _, err := figure.plot(cmd, args[0])
			if err != nil {
				return err
			}
			return flagged(writeFigure(cmd, p.Render, output))
		},
	}
	cmd.Flags().StringVarP(&output, "output", "o", "", "the SVG `FILE` to write; standard output if not given")
	figure.add(cmd)
	addInput(cmd)
	return cmd
}

// writeFigure refuses a name that promises another format than SVG.
func writeFigure(cmd *cobra.Command, render func(context.Context, io.Writer) error, path string) error {
	if ext := strings.ToLower(filepath.Ext(path)); slices.Contains([]string{".png", ".jpg", ".jpeg", ".pdf", ".eps", ".gif", ".webp", ".svgz"}, ext) {
		return usage(fmt.Errorf("-o %s: figures are SVG; convert one with a tool such as rsvg-convert", path))
	}
	return writeOutput(cmd, path, render)
}
