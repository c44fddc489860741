package markdown_test

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"

	"github.com/netfig/netfig/markdown"
	"github.com/netfig/netfig/spec"
)

func fenced(info, text string) string { return "```netfig" + info + "\n" + text + "\n```\n" }

func put(t testing.TB, dir, name, content string) {
	t.Helper()
	name = filepath.Join(dir, name)
	if err := errors.Join(os.MkdirAll(filepath.Dir(name), 0o777), os.WriteFile(name, []byte(content), 0o666)); err != nil {
		t.Fatal(err)
	}
}

func folder(t testing.TB, files map[string]string) string {
	dir := t.TempDir()
	for name, content := range files {
		put(t, dir, name, content)
	}
	return dir
}

func convert(ctx context.Context, e markdown.Extension, page string) (string, error) {
	var b strings.Builder
	err := goldmark.New(goldmark.WithExtensions(e, extension.Footnote)).Convert([]byte(page), &b, markdown.Page(ctx, "guide/page.md"))
	return b.String(), err
}

func drawn(t *testing.T, text string) string {
	t.Helper()
	var b strings.Builder
	figure, err := spec.Parse(t.Context(), []byte(text), spec.Options{})
	if err == nil {
		err = figure.Render(t.Context(), &b)
	}
	if err != nil {
		t.Fatal(err)
	}
	return b.String()
}

const (
	dot    = "digraph { a -> b }"
	inline = "data: {edges: [[a, b]]}\n"
)

func TestFigures(t *testing.T) {
	root := folder(t, map[string]string{"guide/ab.csv": "from,to\na,b\n", "ab.csv": "from,to\na,b\n"})
	figure := func(inside string) string { return "<figure class=\"netfig-figure\">\n" + inside + "</figure>\n" }
	for page, want := range map[string]string{
		fenced("", dot):                              figure(drawn(t, dot)),
		"~~~ netfig\r\n" + dot + "\r\n~~~\r\n":       figure(drawn(t, dot)),
		fenced("", "data: ab.csv"):                   figure(drawn(t, inline)),
		fenced("", "data: ../ab.csv"):                figure(drawn(t, inline)),
		"> ```netfig\n> " + dot + "\n> ```":          "<blockquote>\n" + figure(drawn(t, dot)) + "</blockquote>\n",
		fenced("", inline+"caption: a <b>\nalt: An"): figure(drawn(t, inline+"alt: An") + "<figcaption>a &lt;b&gt;</figcaption>\n"),
		fenced(` {#x .wide caption="c&" alt="\"q\""}`, inline+"caption: other"): "<figure class=\"netfig-figure wide\" id=\"x\">\n" +
			strings.Replace(drawn(t, inline), "<svg ", `<svg aria-label="&#34;q&#34;" `, 1) + "<figcaption>c&amp;</figcaption>\n</figure>\n",
		fenced("s", "x"): "<pre><code class=\"language-netfigs\">x\n</code></pre>\n",
		"````\n" + fenced("", "x") + "````\ntext": "<pre><code>```netfig\nx\n```\n</code></pre>\n<p>text</p>\n",
	} {
		if got, err := convert(t.Context(), markdown.Extension{Root: root}, page); err != nil || got != want {
			t.Errorf("%s\ngives %v\n%s\nwant\n%s", page, err, got, want)
		}
	}
}

func TestErrorsHaveTheirPlaceInThePage(t *testing.T) {
	for page, want := range map[string]string{
		"# Title\n\n" + fenced("", dot) + "\n" + fenced("", inline+"layout: cirle"):      `guide/page.md:9:9: no layout "cirle"`,
		"- item\n\n  ```netfig\n  " + inline + "  nodes: {fill_by: degre}\n  ```":        "guide/page.md:5:20: nodes: fill_by",
		"text\n\n> ```netfig\n> digraph {\n>   a -> ;\n> }\n> ```":                       "guide/page.md:5:10: expected",
		"[^n]: x\n\n    ```netfig\n    bad: 1\n    ```\n\nsee[^n]\n\n" + fenced("", dot): `guide/page.md:4:5: spec: no key "bad"`,
		"\n```netfig\n```":                    "guide/page.md:3:1: the spec is empty",
		"\n" + fenced(` {captoin="x"}`, dot):  `guide/page.md:2:4: no attribute "captoin" (did you mean "caption"?)`,
		"\n" + fenced(` caption="x"`, dot):    "guide/page.md:2:4: after netfig",
		fenced("", "data: guide/nothing.csv"): "guide/page.md:2:7: open guide/guide/nothing.csv: no root is set",
	} {
		_, err := convert(t.Context(), markdown.Extension{}, page)
		if !errors.As(err, new(*spec.Error)) || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%s\n got %v\nwant %s", page, err, want)
		}
	}
}

func TestWarningsReachTheCaller(t *testing.T) {
	var got []string
	e := markdown.Extension{OnWarning: func(w markdown.Warning) { got = append(got, w.String()) }}
	if _, err := convert(t.Context(), e, "text\n\n"+fenced("", "data: '"+dot+"'\nheight: 40")); err != nil {
		t.Fatal(err)
	}
	if len(got) != 1 || !strings.HasPrefix(got[0], "guide/page.md:4: the figure needs") {
		t.Errorf("warnings: %q", got)
	}
}

func TestReadsOnlyBelowTheRoot(t *testing.T) {
	dir := folder(t, map[string]string{"outside.csv": "from,to\nsecret,b\n", "root/guide/in.csv": "from,to\na,b\n"})
	paths := []string{"../../outside.csv", filepath.ToSlash(filepath.Join(dir, "outside.csv"))}
	for name, target := range map[string]string{"link.csv": "../../outside.csv", "up": dir, "alias.csv": "in.csv"} {
		if err := os.Symlink(target, filepath.Join(dir, "root", "guide", name)); err != nil {
			t.Skip(err)
		}
	}
	e := markdown.Extension{Root: filepath.Join(dir, "root")}
	for _, path := range append(paths, "link.csv", "up/outside.csv") {
		for _, use := range []string{"data: %q", "data: {file: in.csv, nodes: %q}", "data: [in.csv, %q]", inline + "theme: {font: %q}"} {
			_, err := convert(t.Context(), e, fenced("", fmt.Sprintf(use, path)))
			if err == nil || !strings.Contains(err.Error(), "not below the root") && !strings.Contains(err.Error(), "escapes") {
				t.Errorf("%s with %s: %v", use, path, err)
			}
		}
	}
	if _, err := convert(t.Context(), e, fenced("", "data: alias.csv")); err != nil {
		t.Errorf("a link inside the root: %v", err)
	}
}

func TestLimits(t *testing.T) {
	for want, limits := range map[string]markdown.Limits{
		"limit of 1 nodes":  {Nodes: 1},
		"limit of 1 edges":  {Edges: 1},
		"limit of 10 bytes": {Bytes: 80},
		"SVG is over the":   {Bytes: 8 * 60},
		"limit of 1ns":      {Time: 1},
	} {
		_, err := convert(t.Context(), markdown.Extension{Limits: limits}, "\n"+fenced("", "data: {edges: [[a, b], [b, c]]}\ntheme: {outlines: true}"))
		if err == nil || !strings.HasPrefix(err.Error(), "guide/page.md:3:") || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: got %v, want %s", limits, err, want)
		}
	}
}

// The figure would take minutes, so the test ends only if the limit stops it.
func TestTimeLimitStopsTheWork(t *testing.T) {
	before := runtime.NumGoroutine()
	e := markdown.Extension{Limits: markdown.Limits{Time: 150 * time.Millisecond}}
	_, err := convert(t.Context(), e, fenced("", endlessSpec()))
	if !errors.Is(err, context.DeadlineExceeded) {
		t.Errorf("got %v", err)
	}
	if time.Sleep(20 * time.Millisecond); runtime.NumGoroutine() > before {
		t.Errorf("%d goroutines are left, of %d before", runtime.NumGoroutine(), before)
	}
}

func TestConcurrentPages(t *testing.T) {
	files := map[string]string{}
	for i := range 16 {
		files[fmt.Sprintf("%d/own.csv", i)] = fmt.Sprintf("from,to\nhub,page%d\n", i)
	}
	md := goldmark.New(goldmark.WithExtensions(markdown.Extension{Root: folder(t, files)}))
	var wg sync.WaitGroup
	for i := range len(files) {
		wg.Go(func() {
			ctx, cancel := context.WithCancel(t.Context())
			defer cancel()
			if i == 3 {
				cancel()
			}
			var b strings.Builder
			err := md.Convert([]byte(fenced("", "data: own.csv")), &b, markdown.Page(ctx, fmt.Sprintf("%d/p.md", i)))
			if errors.Is(err, context.Canceled) != (i == 3) || i != 3 && !strings.Contains(b.String(), fmt.Sprintf(">page%d<", i)) {
				t.Errorf("page %d: %v\n%s", i, err, &b)
			}
		})
	}
	wg.Wait()
}
