package main

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/plot"
	_ "github.com/netfig/netfig/plot/pdf"
	_ "github.com/netfig/netfig/plot/png"
)

// addFormat gives a command the flags of a [plot.Output].
func addFormat(cmd *cobra.Command, o *plot.Output, formatHelp string) {
	cmd.Flags().StringVar(&o.Format, "format", "", formatHelp)
	cmd.Flags().Float64Var(&o.Scale, "scale", 0, "a PNG's size as a `FACTOR` of the figure's (default 2)")
	cmd.Flags().Float64Var(&o.DPI, "dpi", 0, "a PNG's `DOTS` per inch, in place of --scale; the figure has 96")
	complete(cmd, "format", figure.Formats)
}

// checkFormat checks the flags of addFormat.
func checkFormat(cmd *cobra.Command, o plot.Output) error {
	scale, dpi := cmd.Flag("scale").Changed, cmd.Flag("dpi").Changed
	switch {
	case scale && dpi:
		return usage(errors.New("--scale and --dpi exclude each other"))
	case (scale || dpi) && o.Scale == 0 && o.DPI == 0:
		return usage(errors.New("--scale and --dpi must be positive"))
	}
	if _, err := param.Resolve(o); err != nil {
		return usage(fmt.Errorf("--%w", err))
	}
	return nil
}

// destination is where a command writes one figure, and how.
type destination struct {
	path   string
	output plot.Output
}

func (d *destination) add(cmd *cobra.Command) {
	cmd.Flags().StringVarP(&d.path, "output", "o", "", "the `FILE` to write, ending in .svg, .png or .pdf; standard output if not given")
	addFormat(cmd, &d.output, "the `FORMAT` where no file's name says it: svg (default), png or pdf")
}

// resolve checks the flags and settles the format: by the file's name or the flag, or
// else as a spec has stated it.
func (d *destination) resolve(cmd *cobra.Command, stated string) error {
	if err := figure.CheckName(d.path); err != nil {
		return usage(fmt.Errorf("-o %w", err))
	}
	if err := checkFormat(cmd, d.output); err != nil {
		return err
	}
	named, o := figure.FormatOf(d.path), &d.output
	if named != "" && o.Format != "" && named != o.Format {
		return usage(fmt.Errorf("--format %s does not suit the name %s", o.Format, d.path))
	}
	o.Format = cmp.Or(named, o.Format, stated, figure.SVG)
	name := strings.ToUpper(o.Format)
	switch {
	case o.Format != figure.PNG && (o.Scale != 0 || o.DPI != 0):
		return usage(fmt.Errorf("--scale and --dpi are for PNG, and the figure is %s; --width and --height set its size", name))
	case o.Format != figure.SVG && (d.path == "" || d.path == "-") && isTerminal(cmd.OutOrStdout()):
		return usage(fmt.Errorf("a %s is not for a terminal; name a file with -o, or redirect the output", name))
	}
	return nil
}
