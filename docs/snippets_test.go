// Package docs_test runs the snippets of the manual and the README:
//
//	yaml, netfig   as a spec (mark other YAML as yml)
//	markdown       through the goldmark extension
//	go             if it is a whole file: as a program, or as tests if its package ends in _test
//	csv            must be the start of a file in docs/testdata
//
// They run in a folder with the files of docs/testdata.
//
// A picture in docs/figures is the golden file of the snippets above it, back to the
// last heading or picture. Each of those must draw it, and may also be:
//
//	sh     commands that write one SVG file
//	go     statements that change the plot p of the page's first program
//	yaml   keys, without data or plots, that add to or replace those of the spec before
package docs_test

import (
	"encoding/json"
	"fmt"
	"go/parser"
	"go/token"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/text"

	"github.com/netfig/netfig/markdown"
	_ "github.com/netfig/netfig/plot/pdf"
	_ "github.com/netfig/netfig/plot/png"
	"github.com/netfig/netfig/spec"
)

type snippet struct {
	page, language string
	line           int
	text           []byte
	picture        string // the path of the one that it draws, if any
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// pages lists the manual's Markdown files.
func pages(t *testing.T) []string {
	pages, err := filepath.Glob("../*.md")
	check(t, err)
	check(t, filepath.WalkDir(".", func(name string, _ fs.DirEntry, err error) error {
		if filepath.Ext(name) == ".md" {
			pages = append(pages, name)
		}
		return err
	}))
	return pages
}

func snippets(t *testing.T) (all []snippet) {
	for _, page := range pages(t) {
		all = append(all, snippetsOf(t, page)...)
	}
	return all
}

func snippetsOf(t *testing.T, page string) (all []snippet) {
	source, err := os.ReadFile(page)
	check(t, err)
	first := 0 // of the snippets since the last heading or picture
	check(t, ast.Walk(goldmark.DefaultParser().Parse(text.NewReader(source)), func(n ast.Node, entering bool) (ast.WalkStatus, error) {
		if !entering {
			return ast.WalkContinue, nil
		}
		switch n := n.(type) {
		case *ast.FencedCodeBlock:
			if n.Info != nil {
				line := strings.Count(string(source[:n.Info.Segment.Start]), "\n") + 2
				all = append(all, snippet{page: page, language: string(n.Language(source)), line: line, text: n.Lines().Value(source)})
			}
		case *ast.Heading:
			first = len(all)
		case *ast.Image:
			path := filepath.Join(filepath.Dir(page), string(n.Destination))
			for i := first; i < len(all); i++ {
				if filepath.Dir(path) == picturesDir && drawers[all[i].language] {
					all[i].picture = path
				}
			}
			first = len(all)
		}
		return ast.WalkContinue, nil
	}))
	return all
}

func TestSnippets(t *testing.T) {
	runners := map[string]func(*testing.T, snippet){"yaml": runSpec, "netfig": runSpec, "markdown": runMarkdown, "go": runGo, "csv": findTable}
	pages := map[string]bool{}
	for _, s := range snippets(t) {
		if s.picture != "" { // TestPictures runs it
			pages[s.page] = true
		} else if run := runners[s.language]; run != nil && (s.language != "go" || s.packageName() != "") {
			pages[s.page] = true
			t.Run(fmt.Sprintf("%s:%d", s.page, s.line), func(t *testing.T) {
				t.Parallel()
				run(t, s)
			})
		}
	}
	for _, page := range []string{"spec.md", "sites.md", "golden-tests.md"} {
		if !pages[page] {
			t.Errorf("found nothing to run in %s", page)
		}
	}
}

func parseSpec(t *testing.T, s snippet) spec.Figure {
	figure, err := spec.Parse(t.Context(), s.text, spec.Options{Name: filepath.Base(s.page), Line: s.line, FS: os.DirFS("testdata")})
	check(t, err)
	return figure
}

func runSpec(t *testing.T, s snippet) {
	check(t, parseSpec(t, s).Render(t.Context(), io.Discard))
}

func findTable(t *testing.T, s snippet) {
	paths, err := filepath.Glob("testdata/*.csv")
	check(t, err)
	for _, path := range paths {
		if strings.HasPrefix(readText(t, path), withLF(string(s.text))) {
			return
		}
	}
	t.Errorf("no file in testdata starts with\n%s", s.text)
}

func withLF(text string) string { return strings.ReplaceAll(text, "\r\n", "\n") }

func readText(t *testing.T, path string) string {
	text, err := os.ReadFile(path)
	check(t, err)
	return withLF(string(text))
}

func runMarkdown(t *testing.T, s snippet) {
	var page strings.Builder
	check(t, goldmark.New(goldmark.WithExtensions(markdown.Extension{Root: "testdata"})).Convert(s.text, &page))
	if got, want := strings.Count(page.String(), "<svg "), strings.Count(string(s.text), "```netfig"); got != want {
		t.Errorf("%d blocks make %d figures", want, got)
	}
}

// packageName is "" for a fragment of Go.
func (s snippet) packageName() string {
	file, err := parser.ParseFile(token.NewFileSet(), "", s.text, parser.PackageClauseOnly)
	if err != nil {
		return ""
	}
	return file.Name.Name
}

// workDir makes a folder with the files of testdata.
func workDir(t *testing.T) string {
	dir := t.TempDir()
	check(t, os.CopyFS(dir, os.DirFS("testdata")))
	return dir
}

func runGo(t *testing.T, s snippet) { runGoIn(t, s, workDir(t)) }

// runGoIn builds a snippet as if it were a package of this module, which takes no
// download and shares the build cache.
func runGoIn(t *testing.T, s snippet, dir string) {
	source, overlay, program := filepath.Join(dir, "source"), filepath.Join(dir, "overlay"), filepath.Join(dir, "snippet.exe")
	name, build, runs := "snippet.go", []string{"build"}, [][]string{nil}
	if strings.HasSuffix(s.packageName(), "_test") { // the first run writes any golden files
		name, build, runs = "snippet_test.go", []string{"test", "-c", "-vet=off"}, [][]string{{"NETFIG_UPDATE=1"}, {"NETFIG_UPDATE="}}
	} else if s.packageName() != "main" {
		runs = nil
	}
	place, err := filepath.Abs(filepath.Join("snippet", name))
	check(t, err)
	replace, err := json.Marshal(map[string]map[string]string{"Replace": {place: source}})
	check(t, err)
	check(t, os.WriteFile(overlay, replace, 0o666))
	check(t, os.WriteFile(source, s.text, 0o666))
	run(t, ".", nil, "go", append(build, "-overlay", overlay, "-buildvcs=false", "-ldflags=-s -w", "-o", program, "./snippet")...)
	for _, env := range runs {
		run(t, dir, env, program)
	}
}

func run(t *testing.T, dir string, env []string, program string, args ...string) {
	cmd := exec.CommandContext(t.Context(), program, args...)
	cmd.Dir = dir
	cmd.Env = append(cmd.Environ(), env...)
	if out, err := cmd.CombinedOutput(); err != nil {
		t.Fatalf("%s: %v\n%s", filepath.Base(program), err, out)
	}
}
