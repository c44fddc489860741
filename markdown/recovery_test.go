package markdown_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/netfig/netfig/internal/atomicfile"
	"github.com/netfig/netfig/markdown"
)

// endlessSpec is drawn until its time limit.
func endlessSpec() string {
	var edges strings.Builder
	for v := range 4000 {
		fmt.Fprintf(&edges, "%d -- %d; %[1]d -- %[3]d;", v, (v+1)%4000, v*v%3999)
	}
	return "layout: {name: stress, iter: 1e9, tol: 1e-300}\ndata: 'graph {" + edges.String() + "}'"
}

func wantFiles(t *testing.T, dir string, want ...string) {
	t.Helper()
	if got := slices.Sorted(maps.Keys(snapshot(t, dir))); !slices.Equal(got, want) {
		t.Errorf("the site holds %q, want %q", got, want)
	}
}

// startBuild builds dir in another process, and returns once that has made ready true.
func startBuild(t *testing.T, dir string, ready func() bool) (kill func()) {
	cmd := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^TestBuildInAnotherProcess$")
	cmd.Env = append(os.Environ(), "NETFIG_TEST_SITE="+dir)
	if err := cmd.Start(); err != nil {
		t.Skip(err)
	}
	for deadline := time.Now().Add(time.Minute); !ready(); time.Sleep(5 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatal("the other build does not get there")
		}
	}
	return func() {
		_ = cmd.Process.Kill()
		_ = cmd.Wait() // it reports the kill
	}
}

func TestBuildInAnotherProcess(t *testing.T) {
	dir := os.Getenv("NETFIG_TEST_SITE")
	if dir == "" {
		t.Skip("only for startBuild")
	}
	if _, err := (markdown.Site{Dir: dir}).Build(t.Context()); err != nil {
		t.Fatal(err)
	}
}

func TestAKilledBuildIsMadeGood(t *testing.T) {
	dir := folder(t, map[string]string{"sub/a.netfig.yaml": inline})
	build(t, dir, "+sub/a.svg")
	old := get(dir, "sub/a.svg")
	for _, name := range []string{"a", "b", "c", "d"} {
		put(t, dir, "sub/"+name+".netfig.yaml", dot)
	}
	put(t, dir, "sub/z.netfig.yaml", endlessSpec())
	kill := startBuild(t, filepath.Join(dir, "sub"), func() bool {
		return get(dir, "sub/a.svg") != old && get(dir, "sub/b.svg") != "" && get(dir, "sub/c.svg") != "" && get(dir, "sub/d.svg") != ""
	})

	// While it runs, builds of the same folder and of those above and below it wait.
	put(t, dir, "sub/inner/readme.txt", "")
	for _, other := range []string{".", "sub", "sub/inner"} {
		site := markdown.Site{Dir: filepath.Join(dir, other)}
		for _, run := range []func(context.Context) (markdown.Report, error){site.Build, site.Check} {
			ctx, cancel := context.WithTimeout(t.Context(), 30*time.Millisecond)
			if r, err := run(ctx); !errors.Is(err, context.DeadlineExceeded) || r.Figures > 0 {
				t.Errorf("a build of %s has not waited: %d figures, %v", other, r.Figures, err)
			}
			cancel()
		}
	}
	kill()

	// What a kill in the middle of a write leaves: a temporary file, and half a row.
	var temps []string
	_ = atomicfile.Write(filepath.Join(dir, "sub/b.svg"), func(io.Writer) error {
		temps, _ = filepath.Glob(filepath.Join(dir, "sub/.netfig-*.tmp"))
		return io.ErrUnexpectedEOF
	})
	put(t, dir, "sub/"+filepath.Base(temps[0]), "<svg")
	put(t, dir, "sub/.netfig-journal", get(dir, "sub/.netfig-journal")+`0123 "cut of`)
	put(t, dir, "sub/a.netfig.yaml", "graph { x -- y }")
	put(t, dir, "sub/b.netfig.yaml", inline)
	put(t, dir, "sub/d.svg", "retouched")
	for _, name := range []string{"c.netfig.yaml", "z.netfig.yaml", "inner/readme.txt"} {
		remove(t, dir, "sub/"+name)
	}
	build(t, dir, "+sub/a.svg +sub/b.svg -sub/c.svg !sub/d.svg")
	wantFiles(t, dir, "sub/.netfig-outputs", "sub/a.netfig.yaml", "sub/a.svg", "sub/b.netfig.yaml", "sub/b.svg", "sub/d.netfig.yaml", "sub/d.svg")
}

func TestBuildsAtOnceLeaveTrueRecords(t *testing.T) {
	dir := folder(t, map[string]string{"sub/ab.csv": "from,to\na,b\n", "sub/a.netfig.yaml": "data: ab.csv", "sub/b.netfig.yaml": "data: ab.csv"})
	var wg sync.WaitGroup
	for i := range 6 {
		wg.Go(func() {
			for round := range 3 {
				next := fmt.Sprintf("next%d.csv", i)
				put(t, dir, next, fmt.Sprintf("from,to\na,b%d.%d\n", i, round))
				_ = os.Rename(filepath.Join(dir, next), filepath.Join(dir, "sub/ab.csv")) // Windows refuses while it is read
				r, err := markdown.Site{Dir: filepath.Join(dir, []string{".", "sub"}[i%2])}.Build(t.Context())
				if err != nil || len(r.Errors) > 0 {
					t.Error(err, r.Errors)
				}
			}
		})
	}
	wg.Wait()
	build(t, dir, "")
	put(t, dir, "sub/ab.csv", "from,to\nx,y\n")
	build(t, dir, "+sub/a.svg +sub/b.svg")
}

// testdata/release was built by the first release.
func TestRecordsOfTheReleaseAreRead(t *testing.T) {
	dir := t.TempDir()
	if err := os.CopyFS(dir, os.DirFS("testdata/release/content")); err != nil {
		t.Fatal(err)
	}
	header, _, _ := strings.Cut(get(dir, ".netfig-outputs"), "\n")
	if r, err := (markdown.Site{Dir: dir}).Check(t.Context()); err != nil || len(r.Errors)+len(r.Removed) > 0 {
		t.Errorf("%v, %v, and %v are taken for left over", err, r.Errors, r.Removed)
	}
	put(t, dir, "calls.netfig.yaml", dot)
	remove(t, dir, "page.md")
	build(t, dir, "+calls.svg -"+blockFile("page", dot))
	if !strings.HasPrefix(get(dir, ".netfig-outputs"), header+"\n") {
		t.Error("the release could not read the new record")
	}
}

func TestPagesInOtherEncodings(t *testing.T) {
	const text = "digraph {\n  é -> b\n}"
	page := "# Title\n\n" + fenced("", text) + "\n" + fenced("", "bad: 1")
	dir := folder(t, map[string]string{"p.md": page})
	build(t, dir, "+"+blockFile("p", text)+" !p.md:10:1")
	for _, enc := range []encoding.Encoding{
		unicode.UTF8, unicode.UTF8BOM, utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	} {
		for _, saved := range []string{page, strings.ReplaceAll(page, "\n", "\r\n"), strings.ReplaceAll(page, "\n", "\r"), strings.Replace(page, "\n", "\r", 4)} {
			encoded, _ := enc.NewEncoder().String(saved)
			put(t, dir, "p.md", encoded)
			build(t, dir, "!p.md:10:1")
		}
	}
	// A stray carriage return is no part of the hash, as in the render hook.
	put(t, dir, "p.md", fenced("", strings.Replace(text, "->", "->\r", 1)))
	if r, _ := (markdown.Site{Dir: dir}).Check(t.Context()); len(r.Removed) > 0 {
		t.Errorf("%v would be removed", r.Removed)
	}
}

func TestWatchFollowsAFolderThatIsReplaced(t *testing.T) {
	parent := folder(t, map[string]string{"site/a.netfig.yaml": inline, "next/b.netfig.yaml": inline})
	dir := filepath.Join(parent, "site")
	synctest.Test(t, func(t *testing.T) {
		ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
		defer cancel()
		var reports []string
		err := markdown.Site{Dir: dir}.Watch(ctx, func(r markdown.Report) {
			reports = append(reports, summary(r))
			if err := os.RemoveAll(dir); err != nil {
				t.Skip(err)
			}
			switch len(reports) {
			case 1:
				_ = os.Rename(filepath.Join(parent, "next"), dir) // else the reports differ
			case 2:
				time.AfterFunc(2100*time.Millisecond, func() { put(t, dir, "c.netfig.yaml", inline) })
			}
		})
		if !slices.Equal(reports, []string{"+a.svg", "+b.svg", "+c.svg"}) || !errors.Is(err, os.ErrNotExist) {
			t.Errorf("reports %q, and then %v", reports, err)
		}
	})
}

func TestHiddenFilesCanBeForbidden(t *testing.T) {
	const table = "from,to\nsecret,b\n"
	dir := filepath.Join(folder(t, map[string]string{
		".site/guide/.ab.csv": table, ".site/.private/ab.csv": table, ".site/guide/open.csv": table, ".site/.spec": inline,
	}), ".site") // the root itself may be hidden
	for name, target := range map[string]string{"guide/link.csv": ".ab.csv", "guide/folder": "../.private", "linked.netfig.yaml": ".spec"} {
		if err := os.Symlink(target, filepath.Join(dir, name)); err != nil {
			t.Skip(err)
		}
	}
	forbidding := markdown.Extension{Root: dir, Limits: markdown.Limits{NoHidden: true}}
	for path, hidden := range map[string]bool{".ab.csv": true, "../.private/ab.csv": true, "link.csv": true, "folder/ab.csv": true, "../guide/./open.csv": false} {
		page := fenced("", "data: "+path)
		if _, err := convert(t.Context(), markdown.Extension{Root: dir}, page); err != nil {
			t.Errorf("%s by default: %v", path, err)
		}
		if _, err := convert(t.Context(), forbidding, page); (err != nil) != hidden || hidden && !strings.Contains(err.Error(), "hidden files") {
			t.Errorf("%s: %v", path, err)
		}
	}
	if _, err := convert(t.Context(), forbidding, fenced("", "data: ab.csv")); err == nil || strings.Contains(err.Error(), ".ab.csv") {
		t.Errorf("a misspelt name: %v", err)
	}
	put(t, dir, "a.netfig.yaml", "data: .private/ab.csv")
	if r, _ := (markdown.Site{Dir: dir, Limits: forbidding.Limits}).Build(t.Context()); summary(r) != "!linked.netfig.yaml !a.netfig.yaml:1:7" {
		t.Errorf("the build gives %q", summary(r))
	}
}
