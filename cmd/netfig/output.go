package main

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"os"
	"slices"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"

	"github.com/netfig/netfig/internal/atomicfile"
	"github.com/netfig/netfig/internal/typeface"
	"github.com/netfig/netfig/layout"
)

// writeOutput runs write, with a progress bar, on a file that is replaced whole
// or not at all, or on standard output if the path is empty or "-".
func writeOutput(cmd *cobra.Command, path string, write func(context.Context, io.Writer) error) error {
	toFile := path != "" && path != "-"
	if toFile && isInput(cmd, path) {
		return lostInput(path)
	}
	ctx := cmd.Context()
	if isTerminal(cmd.ErrOrStderr()) {
		bar := &progressBars{out: unescaped(cmd.ErrOrStderr()), start: time.Now(), skipWrite: !toFile && isTerminal(cmd.OutOrStdout())}
		defer bar.clear()
		ctx = layout.WithProgress(ctx, bar.report)
	}
	buffered := func(w io.Writer) error {
		b := bufio.NewWriterSize(stoppableWriter{ctx, forData(w)}, 1<<16)
		if err := write(ctx, b); err != nil {
			return err
		}
		return b.Flush()
	}
	if toFile {
		return atomicfile.Write(path, buffered)
	}
	return buffered(cmd.OutOrStdout())
}

func lostInput(path string) error {
	return usage(fmt.Errorf("-o %s: that file is an input, and would be lost; name another", path))
}

// isInput reports whether a path leads to a file that the command line names for
// reading, or that is standard input.
func isInput(cmd *cobra.Command, path string) bool {
	output, err := os.Stat(path)
	if err != nil || !output.Mode().IsRegular() {
		return false
	}
	if stdin, ok := cmd.InOrStdin().(*os.File); ok {
		if input, err := stdin.Stat(); err == nil && os.SameFile(input, output) {
			return true
		}
	}
	inputs := slices.Concat(cmd.Flags().Args(), layoutFiles(cmd))
	for _, name := range []string{"nodes", "font"} {
		if flag := cmd.Flag(name); flag != nil {
			inputs = append(inputs, flag.Value.String())
		}
	}
	fallbacks, _ := cmd.Flags().GetStringArray("fallback-font") // none if the command has no such flag
	return slices.ContainsFunc(append(inputs, fallbacks...), func(name string) bool {
		name, _ = typeface.SplitPath(name)
		input, err := os.Stat(name)
		return err == nil && os.SameFile(input, output)
	})
}

// warnTo returns the function that prints a command's warnings.
func warnTo(cmd *cobra.Command) func(string) {
	return func(message string) {
		if isTerminal(cmd.ErrOrStderr()) {
			fmt.Fprint(unescaped(cmd.ErrOrStderr()), "\r\x1b[K") // over the progress bar
		}
		fmt.Fprintln(cmd.ErrOrStderr(), "netfig: warning:", message)
	}
}

// progressBars shows a bar for each stage, once the work has gone on for a while.
type progressBars struct {
	out       io.Writer
	start     time.Time
	skipWrite bool // the figure itself goes to the terminal
	stage     string
	bar       *progressbar.ProgressBar
}

func (p *progressBars) report(stage string, done, total int) {
	const patience = 400 * time.Millisecond
	if stage != p.stage {
		p.clear()
	}
	if time.Since(p.start) < patience || total <= 0 || p.skipWrite && stage == "write" {
		return
	}
	if p.bar == nil {
		p.stage, p.bar = stage, progressbar.NewOptions(1000, progressbar.OptionSetWriter(p.out), progressbar.OptionSetDescription(stage),
			progressbar.OptionSetPredictTime(false), progressbar.OptionThrottle(50*time.Millisecond), progressbar.OptionSetWidth(30))
	}
	_ = p.bar.Set(min(999, int(1000*int64(done)/int64(total)))) // a bar that cannot be shown is no reason to stop
}

func (p *progressBars) clear() {
	if p.bar != nil {
		_ = p.bar.Clear()
		p.bar = nil
	}
}
