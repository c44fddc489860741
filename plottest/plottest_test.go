package plottest

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"image/color"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/internal/curve"
	finished "github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/internal/svg"
	"github.com/netfig/netfig/scene"
)

// recorder keeps the failures of a test.
type recorder struct {
	testing.TB
	failure string
}

func (r *recorder) Errorf(format string, args ...any) { r.failure += fmt.Sprintf(format, args...) }

// isolate keeps a test from updating, and its pages out of the system's folder.
func isolate(t *testing.T) (golden string) {
	dir, was := t.TempDir(), update
	update = false
	t.Cleanup(func() { update = was })
	t.Setenv(updateVariable, "")
	t.Setenv("TMPDIR", dir)
	return filepath.Join(dir, "testdata", "figure.svg")
}

func failure(t *testing.T, figure io.WriterTo, path string) string {
	r := &recorder{TB: t}
	Golden(r, figure, path)
	return r.failure
}

func grey(level uint8) scene.Color {
	c := color.NRGBA{level, level, level, 255}
	return scene.Color{Light: c, Dark: c}
}

func position(i int) scene.Point {
	return scene.Point{X: float64(20 + 30*(i%10)), Y: float64(20 + 25*(i/10))}
}

// chain has n nodes with labels, and an edge from each.
func chain(n int) *finished.Figure {
	s := &finished.Figure{Size: scene.Size{W: 360, H: 120}, Title: "Chain", Groups: []finished.Group{
		{Class: scene.Edges}, {Class: scene.Nodes}, {Class: scene.Labels},
	}}
	for i := range n {
		for g, m := range []scene.Mark{
			{Shape: scene.Line{From: position(i), To: position(i + 1)}, Style: scene.Style{Stroke: grey(150), Width: 1}},
			{Shape: scene.Circle{Center: position(i), Radius: 4}, Style: scene.Style{Fill: grey(80)}},
			{Shape: scene.Text{Content: fmt.Sprint("n", i), At: position(i), Size: 11}, Style: scene.Style{Fill: grey(0)}},
		} {
			s.Groups[g].Marks = append(s.Groups[g].Marks, m)
		}
	}
	return s
}

func draw(t *testing.T, s *finished.Figure) *bytes.Buffer {
	var b bytes.Buffer
	if _, err := svg.Write(t.Context(), &b, s); err != nil {
		t.Fatal(err)
	}
	return &b
}

func TestLifeOfAGoldenFile(t *testing.T) {
	path := isolate(t)
	if got := failure(t, draw(t, chain(5)), path); !strings.Contains(got, "no such golden file") || !strings.Contains(got, "go test -update") {
		t.Errorf("missing file: %q", got)
	}
	t.Setenv(updateVariable, "1")
	Golden(t, draw(t, chain(5)), path)
	t.Setenv(updateVariable, "0")
	Golden(t, draw(t, chain(5)), path)

	crlf := bytes.ReplaceAll(draw(t, chain(5)).Bytes(), []byte("\n"), []byte("\r\n"))
	if err := os.WriteFile(path, crlf, 0o666); err != nil {
		t.Fatal(err)
	}
	Golden(t, draw(t, chain(5)), path)

	got := failure(t, draw(t, chain(6)), path)
	page, err := os.ReadFile(regexp.MustCompile(`overlay: (.*)`).FindStringSubmatch(got)[1])
	if err != nil {
		t.Fatal(err)
	}
	if n := bytes.Count(page, []byte(`="data:image/svg`)); n != 4 || !bytes.Contains(page, []byte("netfig-nodes (had 5 marks): 1 added")) {
		t.Errorf("the page has %d images:\n%s", n, page)
	}
	if kept, _ := os.ReadFile(path); !bytes.Equal(kept, crlf) {
		t.Error("a failure changed the golden file")
	}
}

type broken struct{}

func (broken) WriteTo(w io.Writer) (int64, error) {
	n, _ := io.WriteString(w, "<svg")
	return int64(n), errors.New("no such layout")
}

func TestBadFigureIsNeverSaved(t *testing.T) {
	path := isolate(t)
	t.Setenv(updateVariable, "1")
	for want, figure := range map[string]io.WriterTo{"no such layout": broken{}, "is nil": nil, "wrote nothing": &bytes.Buffer{}} {
		if got := failure(t, figure, path); !strings.Contains(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	if _, err := os.Stat(path); err == nil {
		t.Error("a golden file was written")
	}
}

func TestSaysWhatChanged(t *testing.T) {
	const edges, nodes, labels = 0, 1, 2
	for want, change := range map[string]func(g []finished.Group, s *finished.Figure){
		"netfig-nodes (had 20 marks): 1 moved by 5.0 px": func(g []finished.Group, _ *finished.Figure) {
			g[nodes].Marks[3].Shape = scene.Circle{Center: position(3).Add(scene.Point{X: 3, Y: 4}), Radius: 4}
		},
		"netfig-edges (had 20 marks): 1 removed; 19 moved by 2.0 px": func(g []finished.Group, _ *finished.Figure) {
			g[edges].Marks = g[edges].Marks[1:]
			for i, m := range g[edges].Marks {
				g[edges].Marks[i].Shape = curve.Move(m.Shape, scene.Point{Y: 2})
			}
		},
		// The group's own fill changes, which is nothing to the other five.
		"netfig-nodes (had 20 marks): 15 restyled (fill)": func(g []finished.Group, _ *finished.Figure) {
			for i := range 15 {
				g[nodes].Marks[i].Style.Fill = grey(200)
			}
		},
		"netfig-nodes (had 20 marks): 2 restyled (fill, tooltip)": func(g []finished.Group, _ *finished.Figure) {
			g[nodes].Marks[0].Style.Fill.Dark.R = 255
			g[nodes].Marks[1].Tooltip = "hello"
		},
		`netfig-labels (had 20 marks): 1 removed ("n19"); 1 reworded ("n0" to "zero")`: func(g []finished.Group, _ *finished.Figure) {
			g[labels].Marks[0].Shape = scene.Text{Content: "zero", At: position(0), Size: 11}
			g[labels].Marks = g[labels].Marks[:19]
		},
		"netfig-legend (had 0 marks): 2 added": func(g []finished.Group, s *finished.Figure) {
			s.Groups = append(s.Groups, finished.Group{Class: scene.Legend, Marks: g[nodes].Marks[:2]})
		},
		`figure (had 1 mark): 1 reworded ("Chain" to "Path")`: func(_ []finished.Group, s *finished.Figure) { s.Title = "Path" },
		"size: 400 x 120, was 360 x 120":                      func(_ []finished.Group, s *finished.Figure) { s.Size.W = 400 },
		"the same marks, in another order or other markup, from line 4 on": func(g []finished.Group, _ *finished.Figure) {
			slices.Reverse(g[edges].Marks)
		},
	} {
		s := chain(20)
		change(s.Groups, s)
		if got := compare(draw(t, chain(20)).Bytes(), draw(t, s).Bytes()).lines; !slices.Equal(got, []string{want}) {
			t.Errorf("got %q\nwant %q", got, want)
		}
	}
}

func TestDistancesAreAsShown(t *testing.T) {
	before, after := chain(2), chain(2)
	before.Zoom, after.Zoom = 0.5, 0.5
	after.Groups[1].Marks[0].Shape = scene.Circle{Center: position(0).Add(scene.Point{X: 8}), Radius: 4}
	if got := compare(draw(t, before).Bytes(), draw(t, after).Bytes()).String(); !strings.Contains(got, "1 moved by 4.0 px") {
		t.Error(got)
	}
}

func TestCountsBatchedEdgesSingly(t *testing.T) {
	before, after := chain(2500), chain(2501)
	before.Groups, after.Groups = before.Groups[:1], after.Groups[:1]
	if got := compare(draw(t, before).Bytes(), draw(t, after).Bytes()).String(); got != "  netfig-edges (had 2500 marks): 1 added\n" {
		t.Error(got)
	}
}

func TestGoldenThatIsNotSVG(t *testing.T) {
	for _, golden := range []string{"", "version https://git-lfs", "<html></html>", "<svg><g>"} {
		if got := compare([]byte(golden), draw(t, chain(1)).Bytes()).String(); !strings.Contains(got, "golden file is not SVG") {
			t.Errorf("%q: %s", golden, got)
		}
	}
}

// theirs stands for the flag of a user's package, which is defined after ours has started.
var theirs = new(bool)

func TestMain(m *testing.M) {
	if os.Getenv("PLOTTEST_CHILD") == "own flag" {
		flag.BoolVar(theirs, "update", false, "")
	}
	m.Run()
}

func TestUpdateFlag(t *testing.T) {
	if os.Getenv("PLOTTEST_CHILD") != "" {
		fmt.Println("ours", updating(), "theirs", *theirs)
		return
	}
	isolate(t)
	for _, c := range [][3]string{
		{"plain", "-update", "ours true theirs false"},
		{"plain", "-test.short", "ours false theirs false"},
		{"own flag", "-update", "ours true theirs true"},
		{"own flag", "--update=false", "ours false theirs false"},
	} {
		child := exec.Command(os.Args[0], "-test.run=^TestUpdateFlag$", c[1])
		child.Env = append(os.Environ(), "PLOTTEST_CHILD="+c[0])
		out, err := child.CombinedOutput()
		if child.Process == nil {
			t.Skip("cannot run the test binary again:", err)
		}
		if err != nil || !bytes.Contains(out, []byte(c[2])) {
			t.Errorf("%q: %v\n%s", c, err, out)
		}
	}
}
