package markdown_test

import (
	"strings"
	"testing"

	"github.com/netfig/netfig/markdown"
	_ "github.com/netfig/netfig/plot/pdf"
	_ "github.com/netfig/netfig/plot/png"
)

func TestBuildInOtherFormats(t *testing.T) {
	const pair = "data: {edges: [[a, b]]}\n"
	dir := folder(t, map[string]string{"a.netfig.yaml": pair + "output: png", "b.netfig.yaml": pair + "output: {format: pdf}"})
	build(t, dir, "+a.png +b.pdf")
	build(t, dir, "")
	if !strings.HasPrefix(get(dir, "a.png"), "\x89PNG\r\n") || !strings.HasPrefix(get(dir, "b.pdf"), "%PDF-") {
		t.Fatal("the files are not of their formats")
	}

	put(t, dir, "a.netfig.yaml", pair+"output: [png")
	build(t, dir, "!a.netfig.yaml:2:9") // and its file stays
	put(t, dir, "a.netfig.yaml", pair+"output: {format: png, scale: 100}\nwidth: 500\nheight: 500")
	build(t, dir, "!a.netfig.yaml:2:9")
	put(t, dir, "a.netfig.yaml", pair+"output: {format: png, dpi: 300}")
	build(t, dir, "+a.png")
	put(t, dir, "a.netfig.yaml", pair)
	build(t, dir, "+a.svg -a.png")
}

func TestABlockThatNamesAPNGIsStillShownInItsPage(t *testing.T) {
	const text = "data: {edges: [[a, b]]}\noutput: pdf"
	dir := folder(t, map[string]string{"page.md": fenced(` {file="a.png"}`, text)})
	build(t, dir, "+"+blockFile("page", text)+" +a.png")
	if !strings.HasPrefix(get(dir, blockFile("page", text)), "<svg") || !strings.HasPrefix(get(dir, "a.png"), "\x89PNG") {
		t.Error("the files are not of their formats")
	}
	put(t, dir, "page.md", fenced(` {file="a.png"}`, "data: 5"))
	if report, err := (markdown.Site{Dir: dir}).Build(t.Context()); err != nil || len(report.Errors) != 1 || get(dir, "a.png") == "" {
		t.Errorf("a bad block should have one error and keep its PNG: %v %v", report, err)
	}
}
