package main

import (
	"errors"
	"fmt"
	"reflect"
	"strings"

	"github.com/spf13/cobra"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio"
	_ "github.com/netfig/netfig/graphio/xlsx" // lets graphio read workbooks
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/transform"
)

// inputFlag is the flag of an option of graphio. "--format" is taken: the
// command layout names its output with it.
func inputFlag(option string) string {
	if option == "format" {
		return "input-format"
	}
	return strings.ReplaceAll(option, "_", "-")
}

// addInput gives a command the argument FILE, a flag for each option of graphio, and --transform.
func addInput(cmd *cobra.Command) {
	cmd.Args = func(_ *cobra.Command, args []string) error {
		if len(args) != 1 {
			return fmt.Errorf("want one FILE, or - for standard input, and got %d", len(args))
		}
		return nil
	}
	for _, f := range param.Fields(reflect.TypeFor[graphio.Options]()) {
		name := inputFlag(f.Name)
		if f.Type == reflect.TypeFor[*bool]() {
			cmd.Flags().Bool(name, false, f.Doc)
			continue
		}
		cmd.Flags().String(name, f.Default, f.Doc)
		if f.Enum != nil {
			complete(cmd, name, func() []string { return f.Enum })
		}
	}
	cmd.Flags().StringArray("transform", nil, "reshape the graph by a `STEP` such as merge_edges or 'keep_nodes=degree >= 2', in the order given; see netfig transforms")
	complete(cmd, "transform", transformNames)
}

// readInput reads the graph of a command that addInput has set up.
// It sets ends, unless that is nil.
func readInput(cmd *cobra.Command, file string, ends *graphio.Ends) (*graph.Graph, error) {
	opts := graphio.Options{Ends: ends}
	for _, f := range param.Fields(reflect.TypeOf(opts)) {
		if flag := cmd.Flag(inputFlag(f.Name)); flag.Changed {
			if err := param.Decode(&opts, map[string]any{f.Name: flag.Value.String()}); err != nil {
				return nil, usage(fmt.Errorf("--%s: %w", flag.Name, errors.Unwrap(err)))
			}
		}
	}
	transforms, err := transformsOf(cmd)
	if err != nil {
		return nil, usage(err)
	}
	g, err := progress.Promptly(cmd.Context(), func() (*graph.Graph, error) {
		if file == "-" {
			return graphio.Read(cmd.InOrStdin(), "standard input", opts)
		}
		return graphio.ReadFile(file, opts)
	})
	if err != nil || len(transforms) == 0 {
		return g, err
	}
	return transform.Apply(cmd.Context(), g, transforms...)
}

// complete has the shell offer a flag's values.
func complete(cmd *cobra.Command, flag string, values func() []string) {
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(flag, func(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
		return values(), cobra.ShellCompDirectiveNoFileComp
	}))
}
