package browser

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/netfig/netfig/markdown"
)

const (
	hooks      = "layouts/_default/_markup"
	linksBlock = "```netfig\ndata: links.csv\n```\n"
	inNote     = "{{< note >}}\n" + linksBlock + "{{< /note >}}\n"
)

func page(body string) string { return "---\ntitle: Page\n---\n\n" + body }

func links(node string) string { return "from,to\nhub," + node + "\n" }

// smallSite makes a site with the example's hooks, and then adds files to it.
func smallSite(t *testing.T, files map[string]string) string {
	site := filepath.Join(t.TempDir(), "site")
	check(t, os.CopyFS(filepath.Join(site, hooks), os.DirFS(filepath.Join(repository, "examples", "site", hooks))))
	for _, set := range []map[string]string{{
		"hugo.toml": "", "layouts/_default/single.html": "{{ .Content }}", "layouts/_default/list.html": "{{ .Content }}",
		"layouts/shortcodes/note.html": "{{ .Inner | markdownify }}",
	}, files} {
		for name, content := range set {
			check(t, os.MkdirAll(filepath.Dir(filepath.Join(site, name)), 0o777))
			check(t, os.WriteFile(filepath.Join(site, name), []byte(content), 0o666))
		}
	}
	return site
}

func draw(t *testing.T, dir, fences string) {
	t.Helper()
	report, err := markdown.Site{Dir: dir, Fences: fences}.Build(t.Context())
	if check(t, err); len(report.Errors) > 0 {
		t.Fatal(report.Errors)
	}
}

// wantPages runs Hugo, and looks for a text in each page.
func wantPages(t *testing.T, site string, want map[string]string) {
	t.Helper()
	run(t, site, "hugo", "--cacheDir", t.TempDir())
	for name, text := range want {
		if got := read(t, filepath.Join(site, "public", name, "index.html")); !strings.Contains(got, text) {
			t.Errorf("%s has no %q:\n%s", name, text, got)
		}
	}
}

func wantMessage(t *testing.T, site, want string, fails bool) {
	t.Helper()
	out, err := exec.CommandContext(t.Context(), "hugo", "--source", site, "--cacheDir", t.TempDir()).CombinedOutput()
	if (err != nil) != fails || !strings.Contains(string(out), want) {
		t.Errorf("hugo: %v, want %q in\n%s", err, want, out)
	}
}

func TestEachLanguageHasItsOwnFigures(t *testing.T) {
	t.Parallel()
	for _, content := range []string{"content", "../outside"} {
		files := map[string]string{"hugo.toml": "[languages]\n" +
			"en = {weight = 1, contentDir = '" + content + "/en'}\nfr = {weight = 2, contentDir = '" + content + "/fr'}\n"}
		for language, node := range map[string]string{"en": "dog", "fr": "chien"} {
			for _, name := range []string{"bundle/index.md", "section/_index.md", "section/single.md"} {
				files[filepath.Join(content, language, name)] = page(linksBlock)
				files[filepath.Join(content, language, filepath.Dir(name), "links.csv")] = links(node)
			}
		}
		site := smallSite(t, files)
		if content == "content" { // the other language's figure does not stand in for a missing one
			draw(t, filepath.Join(site, content, "fr"), "")
			wantMessage(t, site, "run netfig build", true)
		}
		draw(t, filepath.Join(site, content), "")
		wantPages(t, site, map[string]string{
			"bundle": ">dog<", "section": ">dog<", "section/single": ">dog<",
			"fr/bundle": ">chien<", "fr/section": ">chien<", "fr/section/single": ">chien<",
		})
	}
}

func TestBlocksInMarkdownify(t *testing.T) {
	t.Parallel()
	build := func(more map[string]string) string {
		more["content/a/index.md"], more["content/a/links.csv"] = page(inNote), links("first")
		site := smallSite(t, more)
		draw(t, filepath.Join(site, "content"), "")
		return site
	}
	wantPages(t, build(map[string]string{}), map[string]string{"a": ">first<"})
	wantPages(t, build(map[string]string{
		"content/_index.md": page(""), "content/b/index.md": page(inNote), "content/b/links.csv": links("first"),
	}), map[string]string{"a": ">first<", "b": ">first<"})

	// Where the block's page cannot be told, the message's remedy works.
	rival := map[string]string{"content/b/index.md": page(inNote), "content/b/links.csv": links("second")}
	wantMessage(t, build(rival), "use .Page.RenderString", true)
	rival["layouts/shortcodes/note.html"] = "{{ .Inner | .Page.RenderString }}"
	wantPages(t, build(rival), map[string]string{"a": ">first<", "b": ">second<"})

	wantMessage(t, build(map[string]string{"content/_index.md": page(linksBlock), "content/links.csv": links("home")}), "use .Page.RenderString", false)
	wantMessage(t, build(map[string]string{
		"layouts/_default/list.html": "{{ markdownify \"```netfig\\ngraph { a }\\n```\" }}",
	}), "it must stand in a shortcode", true)
}

func TestAnUndrawnBlockIsLeftForTheSitesScript(t *testing.T) {
	t.Parallel()
	site := smallSite(t, map[string]string{
		"content/mermaid.md":           page("```mermaid\nsequenceDiagram\n  a->>b: <i>\n```\n"),
		"content/dot.md":               page("```dot\ngraph { a -- b }\n```\n"),
		"layouts/_default/single.html": `{{ .Content }}{{ if .Store.Get "hasMermaid" }}<script></script>{{ end }}`,
	})
	draw(t, filepath.Join(site, "content"), "mermaid")
	wantPages(t, site, map[string]string{
		"mermaid": "<pre class=\"mermaid\">sequenceDiagram\n  a-&gt;&gt;b: &lt;i&gt;</pre>\n<script>",
		"dot":     `<code class="language-dot" data-lang="dot">graph { a -- b }`,
	})
}

func TestTheHookOfTheReleaseStillWorks(t *testing.T) {
	t.Parallel()
	const hook = "render-codeblock-netfig.html"
	release := filepath.Join(repository, "markdown", "testdata", "release")
	site := smallSite(t, map[string]string{
		hooks + "/" + hook: read(t, filepath.Join(release, hook)),
		"content/spec.md":  page("```netfig\ndata: {edges: [[a, b]]}\ncaption: Calls\n```\n"),
		"content/dot.md":   page("```dot\ngraph { a -- drawn }\n```\n"),
	})
	check(t, os.CopyFS(filepath.Join(site, "content"), os.DirFS(filepath.Join(release, "content"))))
	draw(t, filepath.Join(site, "content"), "dot")
	wantPages(t, site, map[string]string{"page": "<svg ", "spec": "<figcaption>Calls<", "dot": ">drawn<"})
}
