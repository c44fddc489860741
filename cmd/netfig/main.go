// Netfig draws figures of networks as SVG, PNG or PDF, the same bytes on every machine.
//
//	netfig plot network.graphml --fill-by community --size-by degree -o network.svg
//
// Run "netfig help" for the commands. It exits 0 on success, 1 on bad data or a
// failed check, and 2 on bad usage.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime"
	"runtime/debug"

	"github.com/spf13/cobra"

	"github.com/netfig/netfig/internal/param"
)

func main() {
	postponeCollection()
	os.Exit(run(untilSignal(), os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

// postponeCollection moves the first garbage collection from 4 MB to 32 MB, which
// a small figure never reaches, and leaves the later ones at the usual pace.
func postponeCollection() {
	if os.Getenv("GOGC") == "" {
		usual := debug.SetGCPercent(800)
		runtime.AddCleanup(new([32]byte), func(percent int) { debug.SetGCPercent(percent) }, usual)
	}
}

// run runs a command line and returns its exit status.
func run(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	stdout, stderr = &escaper{w: stdout}, &escaper{w: stderr}
	root := &cobra.Command{
		Use:           "netfig",
		Short:         "Draw figures of networks as SVG, PNG or PDF, the same bytes on every machine",
		Example:       "  netfig plot network.graphml --fill-by community --size-by degree -o network.svg",
		Version:       version(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.AddCommand(plotCommand(), layoutCommand(), infoCommand(), layoutsCommand(), transformsCommand(), renderCommand(), buildCommand(), schemaCommand())
	root.SetArgs(args)
	root.SetIn(stdin)
	root.SetOut(stdout)
	root.SetErr(stderr)

	// Whatever fails before a command starts is cobra's complaint about its words.
	started := false
	root.PersistentPreRun = func(*cobra.Command, []string) { started = true }
	cmd, err := root.ExecuteContextC(ctx)
	if err == nil {
		return 0
	}
	fmt.Fprintln(stderr, "netfig:", err)
	if !started || errors.As(err, new(usageError)) {
		fmt.Fprintf(stderr, "Run '%s --help' for usage.\n", cmd.CommandPath())
		return 2
	}
	return 1
}

// usageError is a fault in the command line itself, whatever the data.
type usageError struct{ error }

// usage marks an error, if there is one, as a usageError.
func usage(err error) error {
	if err == nil {
		return nil
	}
	return usageError{err}
}

// flagged marks a fault in a parameter as a usageError, for the commands whose
// parameters all come from flags.
func flagged(err error) error {
	if errors.As(err, new(*param.Error)) {
		return usage(err)
	}
	return err
}

// version is the module's, which the go command takes from a tag or a commit.
func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
