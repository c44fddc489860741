package main

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/markdown"
)

func buildCommand() *cobra.Command {
	var site markdown.Site
	var check, watch bool
	cmd := &cobra.Command{
		Use:   "build DIR",
		Short: "Draw the spec files and Markdown blocks below a folder",
		Long: `Draw the spec files and Markdown blocks below a folder, beside their sources.

  NAME.netfig.yaml, .yml or .json   NAME.svg, or .png or .pdf by its key output
  a netfig block in PAGE.md         PAGE.netfig-HASH.svg
  a block with {file="NAME.svg"}    NAME.svg
  a block with {file="NAME.png"}    NAME.png and PAGE.netfig-HASH.svg; likewise .pdf

Only what has changed is written. No file is replaced or removed but those that
it wrote, which it lists in .netfig-outputs. A spec reads only below DIR.`,
		Example: "  netfig build content && hugo\n  netfig build docs --fences dot,mermaid --check",
		Args:    cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			site.Dir = args[0]
			if err := checkFormat(cmd, site.Output); err != nil {
				return err
			}
			switch l := site.Limits; {
			case check && watch:
				return usage(errors.New("--check and --watch exclude each other"))
			case l.Time < 0 || l.Bytes < 0 || l.Nodes < 0 || l.Edges < 0:
				return usage(errors.New("a limit must be positive"))
			case watch:
				return badOption(watchSite(cmd, site))
			}
			run := site.Build
			if check {
				run = site.Check
			}
			report, err := run(cmd.Context())
			if err != nil {
				return badOption(err)
			}
			return printReport(cmd, site, report, check)
		},
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.BoolVar(&check, "check", false, "write nothing; name what is stale, and fail if anything is")
	flags.BoolVar(&watch, "watch", false, "build again whenever a source or its data changes")
	flags.StringVar(&site.Theme, "theme", "", "the `NAME` of the theme of figures that state none; auto follows dark mode")
	flags.StringVar(&site.Fences, "fences", "", "also draw the blocks fenced in these `LANGUAGES`: dot (with graphviz), mermaid")
	addFormat(cmd, &site.Output, "the `FORMAT` of spec files that state none: svg (default), png or pdf")
	flags.BoolVar(&site.Limits.NoHidden, "no-hidden", false, "forbid specs to read hidden files, such as .env")
	flags.DurationVar(&site.Limits.Time, "max-time", 0, "the longest `TIME` that a figure may take (default 30s)")
	flags.Int64Var(&site.Limits.Bytes, "max-bytes", 0, "the most bytes that a figure may read (default 8 MiB)")
	flags.IntVar(&site.Limits.Nodes, "max-nodes", 0, "the most nodes of a figure (default 5000)")
	flags.IntVar(&site.Limits.Edges, "max-edges", 0, "the most edges of a figure (default 50000)")
	return cmd
}

// badOption marks a fault in a flag such as --fences as a usageError.
func badOption(err error) error {
	if errors.As(err, new(*fault.Key)) {
		return usage(fmt.Errorf("--%w", err))
	}
	return err
}

// watchSite goes on past bad figures. An interrupt is the way to end it, and no failure.
func watchSite(cmd *cobra.Command, site markdown.Site) error {
	err := site.Watch(cmd.Context(), func(report markdown.Report) {
		if err := printReport(cmd, site, report, false); err != nil {
			fmt.Fprintln(cmd.ErrOrStderr(), "netfig:", err)
		}
	})
	if errors.Is(err, context.Canceled) {
		return nil
	}
	return err
}

// printReport names files from the working folder, so that an editor can open
// them. Its error sums up what fails the command.
func printReport(cmd *cobra.Command, site markdown.Site, report markdown.Report, check bool) error {
	out, prefix := cmd.OutOrStdout(), ""
	dir := filepath.ToSlash(filepath.Clean(site.Dir))
	if dir != "." {
		prefix = dir + "/"
	}
	for _, warning := range report.Warnings {
		warnTo(cmd)(prefix + warning.String())
	}
	for _, err := range report.Errors {
		fmt.Fprintf(cmd.ErrOrStderr(), "netfig: %s%v\n", prefix, err)
	}
	wrote, removed := "wrote %s%s\n", "removed %s%s\n"
	if check {
		wrote, removed = "stale: %s%s\n", "stale: %s%s (its figure is gone)\n"
	}
	for _, name := range report.Written {
		fmt.Fprintf(out, wrote, prefix, name)
	}
	for _, name := range report.Removed {
		fmt.Fprintf(out, removed, prefix, name)
	}
	switch stale := len(report.Written) + len(report.Removed); {
	case len(report.Errors) > 0:
		return fmt.Errorf("%s in %s", counted(len(report.Errors), "error"), counted(report.Figures, "figure"))
	case check && stale > 0:
		return fmt.Errorf("%s stale; run netfig build %s%s", counted(stale, "file"), dir, outputFlags(cmd))
	}
	fmt.Fprintf(out, "%s up to date\n", counted(report.Figures, "figure"))
	return nil
}

// outputFlags repeats the flags of a build that decide which files it writes.
func outputFlags(cmd *cobra.Command) (words string) {
	for _, name := range []string{"fences", "theme", "format", "scale", "dpi"} {
		if flag := cmd.Flag(name); flag.Changed {
			words += " --" + name + " " + flag.Value.String()
		}
	}
	return words
}

func counted(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}
