package main

import (
	"bytes"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/plottest"
)

const testdata = "../../testdata"

func golden(name string) string { return filepath.Join(testdata, name+".svg") }

// expectedWarnings are those of the trees whose root belongs to no branch, and of the panels that part friends.
func expectedWarnings(name string) []string {
	switch name {
	case "dendrogram", "diagram_tree_radial", "mindmap_horizontal":
		return []string{`attribute "branch": 1 of 41 values are missing, and get a neutral look`}
	case "facet_grid":
		return []string{"307 edges join nodes of different panels, and are in none"}
	case "dendrogram_circular":
		return []string{`attribute "package": 1 of 252 values are missing, and get a neutral look`}
	}
	return nil
}

func TestFigures(t *testing.T) {
	t.Parallel()
	for name, figure := range figures {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			var warnings []string
			plottest.Golden(t, figure().OnWarning(func(message string) { warnings = append(warnings, message) }), golden(name))
			if want := expectedWarnings(name); !slices.Equal(warnings, want) {
				t.Errorf("the warnings are %q, want %q", warnings, want)
			}
			svg, err := os.ReadFile(golden(name))
			if err != nil {
				t.Fatal(err)
			}
			if !bytes.Contains(svg, []byte("<desc>")) {
				t.Error("it has no alt text")
			}
			limit := 100_000
			if name == "centrality" {
				limit = 22_000 // the README's first picture
			}
			if len(svg) > limit {
				t.Errorf("it takes %d bytes, and may take %d", len(svg), limit)
			}
		})
	}
}

// An SVG rounds its numbers, so it can hide a difference in the last bits that
// another graph would magnify. The hashes cannot.
func TestCoordinatesOfEveryLayout(t *testing.T) {
	t.Parallel()
	var table bytes.Buffer
	shown := map[string]bool{}
	for _, name := range names() {
		for _, p := range plotsOf(figures[name]()) {
			result, err := p.Place(t.Context())
			if err != nil {
				t.Fatalf("%s: %v", name, err)
			}
			fmt.Fprintf(&table, "%s %s %x\n", name, result.Name, hash(t, result))
			shown[result.Name] = true
		}
	}
	path := filepath.Join(testdata, "coordinates.txt")
	before, _ := os.ReadFile(path) // Golden reports a missing file
	for line := range bytes.Lines(table.Bytes()) {
		if !bytes.Contains(before, line) {
			t.Logf("changed: %s", line)
		}
	}
	plottest.Golden(t, &table, path)

	_, shown["auto"] = figures["auto"] // its result has the name of the layout that it picked
	for _, d := range layout.Definitions() {
		if !shown[d.Name] {
			t.Errorf("no figure shows the layout %s", d.Name)
		}
	}
}

func plotsOf(p plot.Plot) []plot.Plot {
	if parts := p.Parts(); parts != nil {
		return parts
	}
	return []plot.Plot{p}
}

func hash(t *testing.T, r *layout.Result) []byte {
	t.Helper()
	numbers := []any{r.Pos, r.Z, r.Depth, r.EdgeLabels, r.Rings.At}
	for _, route := range r.Routes {
		numbers = append(numbers, route)
	}
	for _, frame := range r.Frames {
		numbers = append(numbers, frame.Pos)
	}
	h := sha256.New()
	for _, slice := range numbers {
		if err := binary.Write(h, binary.LittleEndian, slice); err != nil {
			t.Fatal(err)
		}
	}
	return h.Sum(nil)[:12]
}

func TestEveryGoldenFileHasAFigure(t *testing.T) {
	paths, err := filepath.Glob(golden("*"))
	if err != nil {
		t.Fatal(err)
	}
	for _, path := range paths {
		if figures[strings.TrimSuffix(filepath.Base(path), ".svg")] == nil {
			t.Errorf("no figure draws %s", path)
		}
	}
}

func TestThePageShowsEveryFigureOnce(t *testing.T) {
	page, err := os.ReadFile("../../docs/gallery.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, link := range []string{`\(\.\./testdata/(\w+)\.svg\)`, `\(\.\./examples/gallery/(\w+)\.go\)`} {
		var linked []string
		for _, match := range regexp.MustCompile(link).FindAllSubmatch(page, -1) {
			linked = append(linked, string(match[1]))
		}
		if slices.Sort(linked); !slices.Equal(linked, names()) {
			t.Errorf("the links %s name\n%q, want\n%q", link, linked, names())
		}
	}
	for _, name := range names() {
		if _, err := os.Stat(name + ".go"); err != nil {
			t.Error(err)
		}
	}
}

func TestCommand(t *testing.T) {
	var list, drawn, direct strings.Builder
	if err := run(nil, &list, io.Discard); err != nil || !slices.Equal(strings.Fields(list.String()), names()) {
		t.Errorf("without a name it gives %q, %v", list.String(), err)
	}
	if _, err := auto().WriteTo(&direct); err != nil {
		t.Fatal(err)
	}
	if err := run([]string{"auto"}, &drawn, io.Discard); err != nil || drawn.String() != direct.String() {
		t.Errorf("it does not write the figure: %v", err)
	}
	if err := run([]string{"nonesuch"}, io.Discard, io.Discard); err == nil || !strings.Contains(err.Error(), "centrality") {
		t.Errorf("an unknown name gives %v, want the choices", err)
	}
}
