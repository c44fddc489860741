package markdown_test

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/netfig/netfig/markdown"
)

func get(dir, name string) string {
	content, _ := os.ReadFile(filepath.Join(dir, name))
	return string(content)
}

// snapshot has each file's content and time.
func snapshot(t *testing.T, dir string) map[string]string {
	files := map[string]string{}
	err := fs.WalkDir(os.DirFS(dir), ".", func(name string, d fs.DirEntry, err error) error {
		if err != nil || d.IsDir() {
			return err
		}
		info, err := d.Info()
		files[name] = get(dir, name) + info.ModTime().String()
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return files
}

// summary has +FILE for each file written, -FILE for each removed and !PLACE for each error.
func summary(r markdown.Report) string {
	var words []string
	for _, name := range r.Written {
		words = append(words, "+"+name)
	}
	for _, name := range r.Removed {
		words = append(words, "-"+name)
	}
	for _, err := range r.Errors {
		place, _, _ := strings.Cut(err.Error(), ": ")
		words = append(words, "!"+place)
	}
	return strings.Join(words, " ")
}

// build checks and then builds. Both must report the same, and no file may change but those named.
func build(t *testing.T, dir, want string) markdown.Report {
	t.Helper()
	site, before := markdown.Site{Dir: dir}, snapshot(t, dir)
	checked, err := site.Check(t.Context())
	if err != nil || summary(checked) != want || !maps.Equal(before, snapshot(t, dir)) {
		t.Fatalf("the check gives %q %v %v, want %q and no change", summary(checked), checked.Errors, err, want)
	}
	built, err := site.Build(t.Context())
	if err != nil || summary(built) != want {
		t.Fatalf("the build gives %q %v, want %q", summary(built), err, want)
	}
	after := snapshot(t, dir)
	for _, name := range slices.Concat(slices.Collect(maps.Keys(before)), slices.Collect(maps.Keys(after))) {
		named := slices.Contains(built.Written, name) || slices.Contains(built.Removed, name)
		if !strings.HasPrefix(filepath.Base(name), ".netfig-") && named != (before[name] != after[name]) {
			t.Errorf("%s: named in the report %v, and changed %v", name, named, !named)
		}
	}
	return built
}

func blockFile(page, text string) string {
	sum := sha256.Sum256([]byte(text))
	return fmt.Sprintf("%s.netfig-%x.svg", page, sum[:6])
}

func remove(t *testing.T, dir, name string) {
	t.Helper()
	if err := os.Remove(filepath.Join(dir, name)); err != nil {
		t.Fatal(err)
	}
}

func TestBuildFollowsItsSources(t *testing.T) {
	const other = "graph { x -- y }"
	dir := folder(t, map[string]string{
		"a.netfig.yaml": "data: sub/ab.csv", "sub/ab.csv": "from,to\na,b\n", "sub/b.netfig.json": `{"data": {"edges": [["a", "b"]]}}`,
		"sub/page.md": fenced("", dot) + strings.ReplaceAll(fenced(` {alt="again"}`, dot), "\n", "\r\n"), "logo.svg": "mine", "plain.yaml": "x: 1",
		".git/x.netfig.yaml": "bad", "node_modules/x.netfig.yaml": "bad",
	})
	first, second := blockFile("sub/page", dot), blockFile("sub/page", other)
	build(t, dir, "+a.svg +sub/b.svg +"+first)
	if get(dir, "a.svg") != drawn(t, inline) || get(dir, first) != drawn(t, dot) {
		t.Error("the files are not the specs' figures")
	}
	before := snapshot(t, dir)
	if build(t, dir, ""); !maps.Equal(before, snapshot(t, dir)) {
		t.Error("a second build has touched files")
	}
	put(t, dir, "sub/ab.csv", "from,to\na,c\n")
	build(t, dir, "+a.svg")
	put(t, dir, "sub/page.md", fenced("", other))
	build(t, filepath.Join(dir, "sub"), "+"+second[4:]+" -"+first[4:])
	remove(t, dir, "sub/b.svg")
	put(t, dir, "a.svg", strings.ReplaceAll(get(dir, "a.svg"), "\n", "\r\n"))
	build(t, dir, "+sub/b.svg")
	remove(t, dir, "a.netfig.yaml")
	if build(t, dir, "-a.svg"); get(dir, ".netfig-outputs") != "" {
		t.Error("an empty ledger is left")
	}
}

func TestBadFiguresDoNotStopOthers(t *testing.T) {
	dir := folder(t, map[string]string{"a.netfig.yaml": inline, "z.netfig.yaml": inline})
	build(t, dir, "+a.svg +z.svg")
	put(t, dir, "a.netfig.yaml", inline+"layout: nothing")
	put(t, dir, "p.md", fenced("", "bad: 1")+fenced("", dot))
	put(t, dir, "z.netfig.yml", inline)
	build(t, dir, "+"+blockFile("p", dot)+" !a.netfig.yaml:2:9 !p.md:2:1 !z.netfig.yml")
	put(t, dir, "a.netfig.yaml", dot)
	build(t, dir, "+a.svg !p.md:2:1 !z.netfig.yml")
}

func TestOthersFilesAreLeftAlone(t *testing.T) {
	dir := folder(t, map[string]string{"a.netfig.yaml": inline, "a.svg": drawn(t, dot), "b.netfig.yaml": inline})
	build(t, dir, "+b.svg !a.svg")
	put(t, dir, "b.svg", get(dir, "b.svg")+"<!-- retouched -->")
	build(t, dir, "!a.svg !b.svg")
	remove(t, dir, "a.netfig.yaml")
	remove(t, dir, "b.netfig.yaml")
	if r := build(t, dir, ""); len(r.Warnings) != 1 || r.Warnings[0].File != "b.svg" {
		t.Errorf("warnings: %v", r.Warnings)
	}

	put(t, dir, "sub/c.netfig.yaml", inline)
	build(t, dir, "+sub/c.svg")
	put(t, dir, "c.svg", get(dir, "sub/c.svg"))
	put(t, dir, "sub/.netfig-outputs", strings.Replace(get(dir, "sub/.netfig-outputs"), `"c.svg"`, `"../c.svg"`, 1))
	build(t, dir, "!sub/.netfig-outputs")
	remove(t, dir, "sub/.netfig-outputs")
	build(t, dir, "")
	put(t, dir, "sub/c.netfig.yaml", dot)
	build(t, dir, "+sub/c.svg")

	put(t, dir, "link.netfig.yaml", inline)
	if err := os.Symlink("missing.txt", filepath.Join(dir, "link.svg")); err != nil {
		t.Skip(err)
	}
	build(t, dir, "!link.svg")
}

func TestCaptionFollowsABlocksFigure(t *testing.T) {
	const text = inline + `caption: "a --> <b>\nc"`
	dir := folder(t, map[string]string{"p.md": fenced("", text)})
	build(t, dir, "+"+blockFile("p", text))
	if got, want := get(dir, blockFile("p", text)), drawn(t, inline)+"<!--caption a &#45;&#45;&gt; &lt;b&gt; c-->\n"; got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestCancelledBuildRemovesNothing(t *testing.T) {
	dir := folder(t, map[string]string{"a.netfig.yaml": inline})
	build(t, dir, "+a.svg")
	before := snapshot(t, dir)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := (markdown.Site{Dir: dir}).Build(ctx); !errors.Is(err, context.Canceled) || !maps.Equal(before, snapshot(t, dir)) {
		t.Errorf("error %v, files %v", err, slices.Collect(maps.Keys(snapshot(t, dir))))
	}
}

func TestWatch(t *testing.T) {
	dir := folder(t, map[string]string{"a.netfig.yaml": "data: .data/ab.csv", "warns.netfig.yaml": "data: '" + dot + "'\nheight: 40"})
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	// Each step has the report to expect, and the change that is to cause the next.
	steps := []struct {
		want   string
		change func()
	}{
		{"+warns.svg !a.netfig.yaml:1:7", func() { put(t, dir, ".data/ab.csv", "from,to\na,b\n") }},
		{"+a.svg", func() { put(t, dir, ".data/ab.csv", "from,to\na,longer\n") }},
		{"+a.svg", func() { put(t, dir, "new/p.md", fenced("", dot)) }},
		{"+" + blockFile("new/p", dot), func() { remove(t, dir, "a.svg") }},
		{"+a.svg", func() { remove(t, dir, "a.netfig.yaml") }},
		{"-a.svg", cancel},
	}
	done := 0
	err := markdown.Site{Dir: dir}.Watch(ctx, func(r markdown.Report) {
		// The figure that warns shows whether it has been drawn again.
		if summary(r) != steps[done].want || (len(r.Warnings) > 0) != (done == 0) {
			t.Errorf("build %d: %q with warnings %v, want %q", done, summary(r), r.Warnings, steps[done].want)
		}
		steps[done].change()
		done++
	})
	if !errors.Is(err, context.Canceled) || done != len(steps) {
		t.Errorf("%v after %d builds", err, done)
	}
}

// BenchmarkSite builds new sites of 100 and of 1,000 different figures, half of them
// blocks and half files, and reports how many times longer the larger takes.
func BenchmarkSite(b *testing.B) {
	took := map[int]time.Duration{}
	for b.Loop() {
		for _, figures := range []int{100, 1000} {
			b.StopTimer()
			files := map[string]string{}
			for i := range figures {
				text := "layout: layered\ndata:\n  edges:\n"
				for v := 1; v < 20; v++ {
					text += fmt.Sprintf("  - [step %d.%d, step %[1]d.%[3]d]\n", i, (v-1)/(2+i%3), v)
				}
				if i%2 == 0 {
					files[fmt.Sprintf("%d/%d.netfig.yaml", i/50, i)] = text
				} else {
					files[fmt.Sprintf("%d/%d.md", i/50, i/10)] += "Some text.\n\n" + fenced("", text)
				}
			}
			site := markdown.Site{Dir: folder(b, files)}
			b.StartTimer()
			start := time.Now()
			if r, err := site.Build(b.Context()); err != nil || len(r.Written) != figures {
				b.Fatal(err, r.Errors, len(r.Written))
			}
			took[figures] += time.Since(start)
		}
	}
	b.ReportMetric(took[1000].Seconds()*1e3/float64(b.N), "ms/1000")
	b.ReportMetric(took[1000].Seconds()/took[100].Seconds(), "1000:100")
}
