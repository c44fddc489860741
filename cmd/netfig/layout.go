package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio"
	"github.com/netfig/netfig/internal/suggest"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
)

func layoutCommand() *cobra.Command {
	var figure figureFlags
	var output, format string
	var guard bool
	formats := []string{"csv", "json", "graphml", "dot", "node-link", "networkx"}
	cmd := &cobra.Command{
		Use:   "layout FILE",
		Short: "Print the coordinates of a graph's nodes",
		Long: `Print the coordinates of a graph's nodes, with the attributes that the layout computes.

  csv        id,x,y and z if there is one, in the layout's units, with y up
  json       centres, sizes and edges as plot draws them: pixels, with y down
  graphml, dot, node-link, networkx
             the whole graph with positions in pixels, for Gephi, neato -n, d3 or networkx`,
		Example: "  netfig layout edges.csv --layout focus --set v=ada\n" +
			"  netfig layout deps.dot --layout layered --format json",
		RunE: func(cmd *cobra.Command, args []string) error {
			if !slices.Contains(formats, format) {
				return usage(suggest.Unknown("output format", format, formats))
			}
			if guard && format != "csv" {
				return usage(errors.New("--guard-formulas: only csv has cells to guard"))
			}
			if !cmd.Flag("format").Changed && promisesOtherThanCSV(output) {
				warnTo(cmd)(fmt.Sprintf("-o %s: the file will hold CSV, whatever its name; choose with --format (%s)", output, strings.Join(formats, ", ")))
			}
			p, g, err := figure.plot(cmd, args[0])
			if err != nil {
				return err
			}
			err = writeOutput(cmd, output, func(ctx context.Context, w io.Writer) error {
				if format == "csv" {
					result, err := p.Place(ctx)
					if err != nil {
						return err
					}
					if guard {
						return writeCoordinates(ctx, w, g, result, guardFormula)
					}
					warnOfFormulas(warnTo(cmd), g, result)
					return writeCoordinates(ctx, w, g, result, func(text string) string { return text })
				}
				geometry, err := p.Geometry(ctx)
				switch {
				case err != nil:
					return err
				case format == "json":
					return writeGeometry(w, g, geometry)
				case len(geometry.Nodes) != g.NumNodes():
					return errors.New("the figure has a node in several panels, which only csv and json can hold")
				}
				pos := make([]scene.Point, g.NumNodes())
				for _, node := range geometry.Nodes {
					pos[node.Node] = scene.Point{X: hundredths(node.Center.X), Y: hundredths(geometry.Size.H - node.Center.Y)}
				}
				return writeGraph(w, g, pos, geometry.Layout, format)
			})
			return flagged(err)
		},
	}
	cmd.Flags().StringVar(&format, "format", "csv", "what to print: csv, json, graphml, dot, node-link or networkx")
	cmd.Flags().BoolVar(&guard, "guard-formulas", false, "in csv, put an apostrophe before text that a spreadsheet would run, such as =A1")
	cmd.Flags().StringVarP(&output, "output", "o", "", "the `FILE` to write; standard output if not given")
	complete(cmd, "format", func() []string { return formats })
	figure.add(cmd)
	addInput(cmd)
	return cmd
}

// promisesOtherThanCSV reports whether a file's name is that of another format of graphs, tables or figures.
func promisesOtherThanCSV(path string) bool {
	others := []string{".json", ".graphml", ".xml", ".dot", ".gv", ".gexf", ".gml", ".net", ".tsv", ".xlsx", ".svg", ".png", ".pdf", ".html", ".gz"}
	return slices.Contains(others, strings.ToLower(filepath.Ext(path)))
}

// writeGraph prints the graph with its positions, and the layout's columns whose names are free.
func writeGraph(w io.Writer, g *graph.Graph, pos []scene.Point, r *layout.Result, format string) error {
	errs := []error{
		g.NodeAttrs().SetColumn(graph.ColumnFunc("x", len(pos), func(v int) graph.Value { return graph.ValueOf(pos[v].X) })),
		g.NodeAttrs().SetColumn(graph.ColumnFunc("y", len(pos), func(v int) graph.Value { return graph.ValueOf(pos[v].Y) })),
	}
	add := func(table *graph.Table, columns []*graph.Column) {
		for _, c := range columns {
			if table.Column(c.Name()) == nil {
				errs = append(errs, table.SetColumn(c))
			}
		}
	}
	add(g.NodeAttrs(), r.NodeColumns)
	add(g.EdgeAttrs(), r.EdgeColumns)
	if err := errors.Join(errs...); err != nil {
		return err
	}
	if format == "node-link" {
		format = "json"
	}
	return graphio.Write(w, g, format)
}
