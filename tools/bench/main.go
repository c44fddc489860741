// Bench measures netfig beside its peers, on the same graphs in one run, and
// prints Markdown tables. Run it from its own folder, on an idle machine:
//
//	go run . [-data DIR] [-only REGEXP] [-no-peers] [-earlier NETFIG] [-limit 12s] [-cpu] [SUITE]...
//
// The suites are peers, targets, large, png, growth and cancel, which run by default,
// and chart, which draws time against size. The peers come from Debian's
// r-cran-graphlayouts, r-cran-igraph, r-cran-network, r-cran-sna,
// r-cran-ggraph, r-cran-svglite, graphviz and librsvg2-bin, and GNU time reads the memory.
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// bench is the settings of a run.
type bench struct {
	stopwatch
	data    string // folder with graphs/, dags/, social/ and diagrams/
	earlier string // an earlier build of the netfig command, or ""
	only    *regexp.Regexp
	noPeers bool
	scratch string
	// vector and portable are the netfig command, built with and without its assembly.
	vector, portable string
}

func main() {
	if err := run(); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func run() (err error) {
	var b bench
	flag.StringVar(&b.data, "data", "../../../shared", "folder with NAME.csv in graphs, dags or social, and diagrams/NAME.gv; a job whose graph is absent is skipped")
	only := flag.String("only", "", "run only the rows whose name matches")
	flag.BoolVar(&b.noPeers, "no-peers", false, "run netfig alone")
	flag.StringVar(&b.earlier, "earlier", "", "an earlier build of the netfig command, for the targets that are ratios to it")
	flag.DurationVar(&b.limit, "limit", usualLimit, "time after which a job starts no further round")
	flag.BoolVar(&b.processor, "cpu", false, "count the processor's time in place of the clock's, on a busy machine")
	flag.Parse()
	names := flag.Args()
	if len(names) == 3 && names[0] == gonumCommand {
		return gonumLayout(names[1], names[2])
	}
	if b.only, err = regexp.Compile(*only); err != nil {
		return err
	}
	if b.scratch, err = os.MkdirTemp("", "netfig-bench"); err != nil {
		return err
	}
	defer os.RemoveAll(b.scratch)
	b.vector, b.portable = filepath.Join(b.scratch, "netfig"), filepath.Join(b.scratch, "netfig-purego")
	if len(names) == 0 {
		names = []string{"peers", "targets", "large", "png", "growth", "cancel"}
	}
	if err := b.buildFor(names); err != nil {
		return err
	}
	suites := map[string]func() error{
		"peers": b.peers, "targets": b.targets, "large": b.large, "png": b.png, "growth": b.growth, "cancel": b.cancel, "chart": b.chart,
	}
	for _, name := range names {
		if suites[name] == nil {
			return fmt.Errorf("no suite %q (choose from peers, targets, large, png, growth, cancel, chart)", name)
		}
		if err := suites[name](); err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
	}
	return nil
}

// buildFor builds the commands that some suites run.
func (b bench) buildFor(suites []string) error {
	runs := func(names ...string) bool {
		return slices.ContainsFunc(suites, func(suite string) bool { return slices.Contains(names, suite) })
	}
	switch {
	case runs("peers", "large"):
		return errors.Join(build(b.vector, ""), build(b.portable, "purego"))
	case runs("targets", "png", "chart"):
		return build(b.vector, "")
	}
	return nil
}

func build(path, tags string) error {
	cmd := exec.Command("go", "build", "-tags", tags, "-o", path, "./cmd/netfig")
	cmd.Dir, cmd.Stderr = "../..", os.Stderr
	return cmd.Run()
}

func heading(columns ...string) {
	fmt.Println()
	row(columns...)
	fmt.Println(strings.Repeat("| --- ", len(columns)) + "|")
}

func row(cells ...string) { fmt.Println("| " + strings.Join(cells, " | ") + " |") }
