package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

// command runs a command line on a small edge list.
func command(line string) (status int, stdout, stderr string) {
	var out, errs strings.Builder
	status = run(context.Background(), strings.Fields(line), strings.NewReader("from,to,w\na,b,1\nb,c,-2\nc,a,5\nc,d,1\n"), &out, &errs)
	return status, out.String(), errs.String()
}

func TestExitStatus(t *testing.T) {
	for line, want := range map[string]struct {
		status  int
		message string
	}{
		"plto -":                                 {2, "unknown command"},
		"plot":                                   {2, "want one FILE"},
		"plot - --colour red":                    {2, "unknown flag"},
		"plot - --layout stres":                  {2, `did you mean "stress"`},
		"plot - --layout stress --set iter":      {2, "want KEY=VALUE"},
		"plot - --layout stress --set iter=x":    {2, "iter: want integer"},
		"plot - --theme drak":                    {2, `did you mean "dark"`},
		"plot - --width 3":                       {2, "not 3"},
		"plot - --set-node sise=3":               {2, `did you mean "size"`},
		"plot - --max-nodes many":                {2, "--max-nodes: want integer"},
		"plot - -o figure.jpg":                   {2, "figures are SVG, PNG or PDF"},
		"layout - --format xml":                  {2, "no output format"},
		"plot - --fill-scale log":                {2, "needs fill_by"},
		"plot - --no-labels --label id":          {2, "does not use label_by"},
		"layout - --set separate_gap=3":          {2, "needs separate"},
		"plot - --set iter=3":                    {2, "name a layout"},
		"layouts focsu":                          {2, `did you mean "focus"`},
		"plot no-such-file.csv":                  {1, "no-such-file.csv"},
		"plot - --fill-by club":                  {1, `no node attribute "club"`},
		"plot - --layout stress --set weights=w": {1, `edge 2 ("b" -- "c") has w = -2`},
		"plot - --max-nodes 2":                   {1, "max"},
	} {
		if status, out, errs := command(line); status != want.status || out != "" || !strings.Contains(errs, want.message) {
			t.Errorf("%s: status %d and %q, want %d and %q", line, status, errs, want.status, want.message)
		}
	}
}

func TestAnInterruptEndsTheWaitForInput(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
		defer cancel()
		silent, input := io.Pipe()
		defer input.Close()
		var out, errs strings.Builder
		if status := run(ctx, []string{"plot", "-"}, silent, &out, &errs); status != 1 || out.Len() > 0 {
			t.Errorf("status %d and %q", status, errs.String())
		}
	})
}

func TestManyRowsComeInOrder(t *testing.T) {
	const n = 70_000
	var got, want strings.Builder
	for i := range n {
		fmt.Fprintf(&want, "%d,\"a,b\"\n", i)
	}
	err := writeRows(t.Context(), &got, n, func(record []string, i int) []string { return append(record, fmt.Sprint(i), "a,b") })
	if err != nil || got.String() != want.String() {
		t.Errorf("%d bytes and %v, want other %d", got.Len(), err, want.Len())
	}
}

func TestAnInputIsNeverOverwritten(t *testing.T) {
	t.Chdir(t.TempDir())
	const table = "from,to\na,b\n"
	for _, name := range []string{"edges.csv", "nodes.csv"} {
		if err := os.WriteFile(name, []byte(table), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	for line, name := range map[string]string{
		"plot edges.csv -o ./": "edges.csv", "layout edges.csv -o ": "edges.csv", "plot - --nodes nodes.csv --id from -o ": "nodes.csv",
	} {
		status, _, errs := command(line + name)
		if kept, _ := os.ReadFile(name); status != 2 || string(kept) != table {
			t.Errorf("%s: status %d, %q, and the file holds %.20q", line+name, status, errs, kept)
		}
	}
}

func TestABaseMapIsNeverOverwritten(t *testing.T) {
	t.Chdir(t.TempDir())
	const land = `{"type":"LineString","coordinates":[[0,0],[9,9]]}`
	for name, text := range map[string]string{"land.json": land, "edges.csv": "from,to\na,b\n", "nodes.csv": "id,lon,lat\na,1,2\nb,3,4\n"} {
		if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	status, _, errs := command("layout edges.csv --nodes nodes.csv --layout geo --set basemap=land.json -o land.json")
	if kept, _ := os.ReadFile("land.json"); status != 2 || !strings.Contains(errs, "is an input") || string(kept) != land {
		t.Errorf("status %d, %q, and the file holds %.20q", status, errs, kept)
	}
}

func TestEveryFlagOfAFigureHasAnEffect(t *testing.T) {
	const base = "plot - --size-by degree "
	_, plain, _ := command(base)
	for _, flags := range []string{
		"--layout circle", "--set rotate=30", "--label degree", "--no-labels", "--fill-by id", "--shape-by id", "--directed",
		"--edge-label w", "--edge-color-by w", "--edge-width-by w", "--set-node size_scale.kind=log", "--set-edge dash=dotted",
		"--reorder-edges w:desc", "--reorder-edges w", "--reorder-edges w:asc", "--facet degree", "--theme dark", "--outlines", "--legend top",
		"--title x", "--subtitle x", "--caption x", "--alt x", "--width 500", "--height 500",
	} {
		if status, out, errs := command(base + flags); status != 0 || out == plain {
			t.Errorf("%s: status %d, %q, or no change", flags, status, errs)
		}
	}
	_, continuous, _ := command("plot - --fill-by degree")
	if _, discrete, _ := command("plot - --fill-by degree --fill-scale discrete"); discrete == continuous || discrete == "" {
		t.Error("--fill-scale has no effect")
	}
}

func TestEveryCommandHasAnExample(t *testing.T) {
	for _, name := range []string{"", "plot", "layout", "info", "layouts", "render", "build", "schema"} {
		if _, out, _ := command(name + " --help"); !strings.Contains(out, "Examples:\n  netfig "+name) {
			t.Errorf("the help of %q has no example", name)
		}
	}
}

func TestOptionsReplaceDefaultsAndFiltersAddUp(t *testing.T) {
	for _, flags := range []string{"--layout backbone --set-edge alpha=0.5", "--directed --set-node placement=center"} {
		if status, _, errs := command("plot - " + flags); status != 0 {
			t.Errorf("%s: %s", flags, errs)
		}
	}
	if _, out, _ := command("plot - --set-node filter=degree>1 --set-node filter=degree<3"); strings.Count(out, "<circle") != 2 {
		t.Errorf("two filters give %s", out)
	}
}
