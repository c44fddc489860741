package main

import (
	"bytes"
	"io"
	"os"

	"github.com/spf13/cobra"

	formats "github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/spec"
)

func renderCommand() *cobra.Command {
	var to destination
	cmd := &cobra.Command{
		Use:   "render SPEC",
		Short: "Draw a YAML or JSON spec as SVG, PNG or PDF",
		Long: "Draw a YAML or JSON spec as SVG, PNG or PDF. Its paths are relative to its folder.\n" +
			"SPEC may be - for standard input, with paths relative to the working folder.",
		Example: "  netfig render services.netfig.yaml -o services.svg",
		Args:    cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			name, text, err := readSpec(cmd, args[0])
			if err != nil {
				return err
			}
			if namedIn(text, to.path) {
				return lostInput(to.path)
			}
			figure, err := spec.Parse(cmd.Context(), text, spec.Options{Name: name})
			if err != nil {
				return err
			}
			if err := to.resolve(cmd, figure.Output.Format); err != nil {
				return err
			}
			figure.Plot = figure.Plot.OnWarning(warnTo(cmd)).Output(to.output)
			return writeOutput(cmd, to.path, figure.Render)
		},
	}
	to.add(cmd)
	return cmd
}

// namedIn reports whether a path leads to a file, other than a figure, whose name a spec has in it.
func namedIn(text []byte, path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular() && formats.FormatOf(path) == "" && bytes.Contains(text, []byte(info.Name()))
}

func readSpec(cmd *cobra.Command, file string) (name string, text []byte, err error) {
	if file == "-" {
		text, err = io.ReadAll(cmd.InOrStdin())
		return "standard input", text, err
	}
	text, err = os.ReadFile(file)
	return file, text, err
}

func schemaCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "schema",
		Short:   "Print the JSON Schema of specs, for editors",
		Example: "  netfig schema > netfig.schema.json",
		Args:    cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			_, err := cmd.OutOrStdout().Write(spec.Schema())
			return err
		},
	}
}
