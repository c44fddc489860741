package browser

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/yuin/goldmark"

	"github.com/netfig/netfig/markdown"
)

// shown is what figures.js says of a figure.
type shown struct {
	Width, Paper, Ink  float64
	Nodes, Edges       int
	Look, Caption, Alt string
}

// fences are those that the example site is built with.
const fences = "dot,mermaid"

// awkward is a page with what the render hook could get wrong.
const awkward = "---\r\ntitle: Awkward\r\n---\r\n\r\n" +
	"```netfig {.wide caption=\"<b> & 'c'\" alt=\"\\\"a\\\" < b & $1\"}\r\n\r\n  digraph { \"é\" -> \"<x>\" }  \r\n\r\n```\r\n\r\n" +
	"> ~~~netfig\r\n> data: {edges: [[a, b]]}\r\n> caption: <i> &amp; --> \"q\"\r\n> ~~~\r\n\r\n" +
	"1. item\r\n\r\n   ```netfig\r\n   graph {\r\n   \ta -- b\r\n   }\r\n   ```\r\n\r\n" +
	"~~~graphviz\r\ngraph { c -- d }\r\n~~~\r\n\r\n" +
	"```netfig {file=\"named.svg\"}\r\ndata: {edges: [[e, f]]}\r\ncaption: In the image\r\n```\r\n"

func copyOfSite(t *testing.T) string {
	site := t.TempDir()
	check(t, os.CopyFS(site, os.DirFS(filepath.Join(repository, "examples", "site"))))
	return site
}

func throughGoldmark(t *testing.T, site, page string) string {
	var b strings.Builder
	content := filepath.Join(site, "content")
	md := goldmark.New(goldmark.WithExtensions(markdown.Extension{Root: content, Fences: fences, Theme: "auto"}))
	check(t, md.Convert([]byte(read(t, filepath.Join(content, page))), &b, markdown.Page(t.Context(), page)))
	return b.String()
}

func TestPages(t *testing.T) {
	t.Parallel()
	site := copyOfSite(t)
	check(t, os.WriteFile(filepath.Join(site, "content", "Awkward.v2.md"), []byte(awkward), 0o666))
	run(t, repository, "go", "run", "./cmd/netfig", "build", filepath.Join(site, "content"), "--fences", fences, "--theme", "auto")
	run(t, site, "hugo", "--cacheDir", t.TempDir())
	public := filepath.Join(site, "public")

	t.Run("the hook writes what the extension does", func(t *testing.T) {
		figures := regexp.MustCompile(`(?s)<figure.*?</figure>`)
		for source, page := range map[string]string{"_index.md": ".", "services/index.md": "services", "Awkward.v2.md": "awkward.v2"} {
			hugo, own := figures.FindAllString(read(t, filepath.Join(public, page, "index.html")), -1), figures.FindAllString(throughGoldmark(t, site, source), -1)
			if len(own) == 0 || !slices.Equal(hugo, own) {
				t.Errorf("%s: Hugo has\n%s\nand goldmark\n%s", source, hugo, own)
			}
		}
	})
	t.Run("a spec file is an image", func(t *testing.T) {
		dir := filepath.Join(public, "services")
		if width := inspect[int](t, dir, read(t, filepath.Join(dir, "index.html")), "const measure = () => document.images[0].naturalWidth"); width < 200 {
			t.Errorf("it is %d pixels wide", width)
		}
	})
	plain := `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="style.css">` +
		`<select id="mode" onchange="document.body.className = this.value"><option><option>light<option>dark</select>`
	for name, page := range map[string]string{"hugo": read(t, filepath.Join(public, "index.html")), "goldmark": plain + throughGoldmark(t, site, "_index.md")} {
		for scheme, system := range []string{"dark", "light"} {
			t.Run(name+" on a "+system+" system", func(t *testing.T) {
				got := inspect[struct {
					SystemDark bool
					Modes      map[string]map[string]shown
				}](t, public, page, read(t, "figures.js"), fmt.Sprintf("--blink-settings=preferredColorScheme=%d", scheme))
				if got.SystemDark != (system == "dark") {
					t.Fatal("Chromium has not taken the system's mode")
				}
				for mode, dark := range map[string]bool{"": got.SystemDark, "light": false, "dark": true} {
					checkFigures(t, mode, got.Modes[mode], dark)
				}
			})
		}
	}
}

func checkFigures(t *testing.T, mode string, figures map[string]shown, pageIsDark bool) {
	for id, want := range map[string]struct {
		nodes, edges int
		dark         bool
	}{
		"auto": {11, 13, pageIsDark}, "repeated": {11, 13, pageIsDark}, "dark": {11, 13, true},
		"plain": {4, 4, pageIsDark}, "dot": {5, 5, pageIsDark}, "mermaid": {4, 4, pageIsDark},
	} {
		got := figures[id]
		if got.Look = ""; got.Width < 100 || got.Nodes != want.nodes || got.Edges < want.edges || got.Caption == "" || got.Alt == "" {
			t.Errorf("switch at %q: figure %s does not show whole: %+v", mode, id, got)
		}
		if contrast := got.Paper - got.Ink; want.dark && contrast > -0.6 || !want.dark && contrast < 0.6 {
			t.Errorf("switch at %q: figure %s has ink of lightness %.2f on %.2f, want dark %v", mode, id, got.Ink, got.Paper, want.dark)
		}
	}
	if hidden, there := figures["hidden"]; !there || hidden.Width != 0 || hidden.Nodes != 0 {
		t.Errorf("switch at %q: the hidden figure is there %v, and %v wide", mode, there, hidden.Width)
	}
	if figures["auto"] != figures["repeated"] {
		t.Errorf("switch at %q: the repeated figure differs from the first", mode)
	}
}

func TestHugoNamesAFigureThatIsNotBuilt(t *testing.T) {
	t.Parallel()
	site := copyOfSite(t)
	check(t, os.WriteFile(filepath.Join(site, "content", "new.md"), []byte(awkward), 0o666))
	out, err := exec.CommandContext(t.Context(), "hugo", "--source", site, "--cacheDir", t.TempDir()).CombinedOutput()
	if err == nil || !regexp.MustCompile(`new\.md:\d+.*run netfig build`).Match(out) {
		t.Errorf("hugo: %v\n%s", err, out)
	}
}
