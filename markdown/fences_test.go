package markdown_test

import (
	"errors"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/markdown"
	"github.com/netfig/netfig/spec"
)

// sequence is a kind of Mermaid diagram that is no network.
const sequence = "sequenceDiagram\n  web->>api: get"

func fencedAs(info, text string) string { return "```" + info + "\n" + text + "\n```\n" }

func TestOtherFencesAreDrawnOnRequest(t *testing.T) {
	figure := "<figure class=\"netfig-figure\">\n" + drawn(t, dot) + "</figure>\n"
	for fences, want := range map[string][]string{
		"": {"netfig"}, "mermaid": {"netfig"}, "dot": {"netfig", "dot", "graphviz"}, "graphviz, mermaid": {"netfig", "dot", "graphviz"},
	} {
		for _, language := range []string{"netfig", "dot", "graphviz", "dotenv"} {
			page, wanted := fencedAs(language, dot), slices.Contains(want, language)
			if got, err := convert(t.Context(), markdown.Extension{Fences: fences}, page); err != nil || (got == figure) != wanted {
				t.Errorf("%s with the fences %q: %v\n%s", language, fences, err, got)
			}
			dir := folder(t, map[string]string{"p.md": page})
			_, err := markdown.Site{Dir: dir, Fences: fences}.Build(t.Context())
			if err != nil || (get(dir, blockFile("p", dot)) == drawn(t, dot)) != wanted {
				t.Errorf("a build of %s with the fences %q: %v, want a file %v", language, fences, err, wanted)
			}
		}
	}
}

func TestAnUnknownFenceIsRefused(t *testing.T) {
	site := markdown.Site{Dir: t.TempDir(), Fences: "dot,mermiad"}
	_, converting := convert(t.Context(), markdown.Extension{Fences: site.Fences}, "")
	_, building := site.Build(t.Context())
	for _, err := range []error{converting, building, site.Watch(t.Context(), nil)} {
		if err == nil || !strings.Contains(err.Error(), `did you mean "mermaid"`) {
			t.Errorf("error %v", err)
		}
	}
}

func TestADOTBlockIsNoSpecAndHasThePagesLines(t *testing.T) {
	e := markdown.Extension{Fences: "dot"}
	for page, want := range map[string]string{
		"text\n\n> ```dot\n> digraph {\n>   a -> ;\n> }\n> ```": "guide/page.md:5:10: expected",
		"\n" + fencedAs("graphviz", inline):                     "guide/page.md:3:1: ",
		"\n```dot\n```":                                         "guide/page.md:3:1: ",
	} {
		if _, err := convert(t.Context(), e, page); !errors.As(err, new(*spec.Error)) || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%s\n got %v\nwant %s", page, err, want)
		}
	}
	e.Limits.Nodes = 1
	if _, err := convert(t.Context(), e, fencedAs("dot", dot)); err == nil || !strings.Contains(err.Error(), "1 nodes") {
		t.Errorf("over the limit: %v", err)
	}
}

func TestAnotherToolsAttributesOnlyWarn(t *testing.T) {
	for info, want := range map[string]string{`dot {linenos=true caption="Calls"}`: "<figcaption>Calls<", `dot title="x"`: "<svg "} {
		var warnings []markdown.Warning
		e := markdown.Extension{Fences: "dot", OnWarning: func(w markdown.Warning) { warnings = append(warnings, w) }}
		if got, err := convert(t.Context(), e, fencedAs(info, dot)); err != nil || !strings.Contains(got, want) || len(warnings) != 1 {
			t.Errorf("%s: %v, warnings %v\n%s", info, err, warnings, got)
		}
	}
}

func TestAKindThatIsNotDrawnIsLeftAsItIs(t *testing.T) {
	page := "text\n\n" + fencedAs("mermaid", sequence) + "\n" + fenced("", dot)
	wantWarning := func(warnings []markdown.Warning, prefix string) {
		t.Helper()
		if len(warnings) != 1 || !strings.HasPrefix(warnings[0].String(), prefix+":4: the block is left as it is: Mermaid's \"sequenceDiagram\"") {
			t.Errorf("warnings: %v", warnings)
		}
	}
	var warnings []markdown.Warning
	got, err := convert(t.Context(), markdown.Extension{Fences: "mermaid", OnWarning: func(w markdown.Warning) { warnings = append(warnings, w) }}, page)
	if without, _ := convert(t.Context(), markdown.Extension{}, page); err != nil || got != without {
		t.Errorf("%v\n%s\nwant\n%s", err, got, without)
	}
	wantWarning(warnings, "guide/page.md")

	r, err := markdown.Site{Dir: folder(t, map[string]string{"p.md": page}), Fences: "mermaid"}.Build(t.Context())
	if err != nil || summary(r) != "+"+blockFile("p", dot) || r.Figures != 1 {
		t.Errorf("the build gives %q, %d figures and %v", summary(r), r.Figures, err)
	}
	wantWarning(r.Warnings, "p.md")

	if _, err := convert(t.Context(), markdown.Extension{Fences: "mermaid"}, fenced("", sequence)); err == nil || !strings.Contains(err.Error(), "sequenceDiagram") {
		t.Errorf("in a netfig block, which no other script takes, it gives %v", err)
	}
}

func TestMermaidIsDrawnOnRequestOrInANetfigBlock(t *testing.T) {
	for _, text := range []string{"graph TD\n  web --> api", "---\ntitle: Calls\n---\nflowchart\n  web --> api", "stateDiagram-v2\n  [*] --> api"} {
		for _, c := range []struct {
			fences, language string
			drawn            bool
		}{{"mermaid", "mermaid", true}, {"dot", "mermaid", false}, {"", "netfig", true}} {
			got, err := convert(t.Context(), markdown.Extension{Fences: c.fences}, "text\n\n"+fencedAs(c.language, text))
			if err != nil || strings.Contains(got, ">api</text>") != c.drawn {
				t.Errorf("%+v: %v\n%s", c, err, got)
			}
		}
	}
}

func TestAFaultInMermaidHasThePagesLines(t *testing.T) {
	e := markdown.Extension{Fences: "mermaid"}
	for _, language := range []string{"mermaid", "netfig"} {
		page := "text\n\n> ```" + language + "\n> flowchart\n>   a --> ;\n> ```"
		if _, err := convert(t.Context(), e, page); err == nil || !strings.HasPrefix(err.Error(), "guide/page.md:5:11: expected") {
			t.Errorf("%s: %v", language, err)
		}
	}
	e.Limits.Nodes = 1
	if _, err := convert(t.Context(), e, fencedAs("mermaid", "graph TD; a --> b")); err == nil || !strings.Contains(err.Error(), "1 nodes") {
		t.Errorf("over the limit: %v", err)
	}
}

func TestABlockMayNameItsFile(t *testing.T) {
	const named, captioned = ` {file="calls.svg"}`, inline + "caption: Calls"
	dir := folder(t, map[string]string{"sub/p.md": fenced(named, dot)})
	build(t, dir, "+sub/calls.svg")
	put(t, dir, "sub/p.md", fenced(named, captioned))
	if build(t, dir, "+sub/calls.svg"); get(dir, "sub/calls.svg") != drawn(t, captioned) {
		t.Error("the file is not the whole figure, with its caption")
	}
	for _, bad := range []string{"../calls.svg", `a\\b.svg`, "calls.md", ".svg", ""} {
		put(t, dir, "sub/p.md", fenced(` {file="`+bad+`"}`, dot))
		build(t, dir, "!sub/p.md:1:4")
	}
	put(t, dir, "sub/p.md", fenced(named, captioned)+fenced(named, dot))
	build(t, dir, "!sub/p.md:6")
	put(t, dir, "sub/p.md", fenced(` {file="other.svg"}`, dot))
	build(t, dir, "+sub/other.svg -sub/calls.svg")
}

// A hook must work when it is the only one that is copied, so they share no partial.
func TestTheRenderHooksAreOneText(t *testing.T) {
	const hooks = "../examples/site/layouts/_default/_markup"
	want := get(hooks, "render-codeblock-netfig.html")
	for _, language := range []string{"dot", "graphviz", "mermaid"} {
		name := "render-codeblock-" + language + ".html"
		if os.Getenv("NETFIG_UPDATE") != "" {
			put(t, hooks, name, want)
		}
		if want == "" || get(hooks, name) != want {
			t.Errorf("%s is no copy of the hook for netfig; run the test with NETFIG_UPDATE=1", name)
		}
	}
}

func TestASitesThemeHoldsWhereAFigureStatesNone(t *testing.T) {
	e := markdown.Extension{Fences: "dot", Theme: "auto"}
	for page, follows := range map[string]bool{fencedAs("dot", dot): true, fencedAs("netfig", "data: {edges: [[a, b]]}\ntheme: light"): false} {
		if got, err := convert(t.Context(), e, page); err != nil || strings.Contains(got, "prefers-color-scheme") != follows {
			t.Errorf("%s\nfollows dark mode: %v, want %v; %v", page, !follows, follows, err)
		}
	}
	dir := folder(t, map[string]string{"p.md": fencedAs("dot", dot)})
	if _, err := (markdown.Site{Dir: dir, Fences: "dot", Theme: "auto"}).Build(t.Context()); err != nil || !strings.Contains(get(dir, blockFile("p", dot)), "prefers-color-scheme") {
		t.Errorf("a built figure does not follow dark mode; %v", err)
	}
	if _, err := (markdown.Site{Dir: dir, Theme: "drak"}).Build(t.Context()); err == nil || !strings.Contains(err.Error(), `did you mean "dark"`) {
		t.Errorf("an unknown theme gives %v", err)
	}
}
