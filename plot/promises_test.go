package plot_test

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/internal/svgtest"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scene"
)

type winding struct {
	Turn float64 `param:"turn" default:"0.9"`
}

// wound is a user's layout whose parameters lie behind a pointer.
type wound struct{ *winding }

func (l wound) Place(_ context.Context, in layout.Input) (*layout.Result, error) {
	pos := make([]scene.Point, in.Graph.NumNodes())
	for v := range pos {
		pos[v] = scene.Polar(float64(v+1), float64(v)*l.Turn)
	}
	return &layout.Result{Pos: pos}, nil
}

func TestParametersBehindAPointerSurviveConcurrentRenders(t *testing.T) {
	base, shared := plot.Graph(sample.Parse("a-b-c-d")), &winding{}
	want := svgtest.Render(t, base.LayoutWith(wound{&winding{Turn: 0.9}})).Source
	if svgtest.Render(t, base.LayoutWith(wound{})).Source != want {
		t.Error("a nil pointer does not stand for the defaults")
	}
	p := base.LayoutWith(wound{shared})
	var renders sync.WaitGroup
	for range 4 {
		renders.Go(func() {
			_, runErr := layout.Run(t.Context(), wound{shared}, layout.Input{Graph: sample.Parse("a-b")})
			if err := errors.Join(runErr, p.Render(t.Context(), io.Discard)); err != nil {
				t.Error(err)
			}
		})
	}
	renders.Wait()
	if shared.Turn != 0 {
		t.Errorf("rendering wrote %v into the caller's struct", shared.Turn)
	}
	shared.Turn = 2
	if svgtest.Render(t, p).Source != want {
		t.Error("the plot changed with the caller's struct")
	}
}

func TestAPlotKeepsTheLayoutInsideAnyAdjust(t *testing.T) {
	for name, wrap := range map[string]func(layout.Layout) layout.Layout{
		"pointer": func(l layout.Layout) layout.Layout { return &layout.Adjust{Layout: l, Rotate: 30} },
		"nested":  func(l layout.Layout) layout.Layout { return layout.Adjust{Layout: &layout.Adjust{Layout: l}} },
	} {
		inner := &layout.Tree{Rooting: layout.Rooting{Root: []string{"a"}}}
		p := plot.Graph(sample.Parse("a-b-c b-d")).LayoutWith(wrap(inner))
		before := svgtest.Render(t, p).Source
		inner.Root[0], inner.Circular = "c", true
		if svgtest.Render(t, p).Source != before {
			t.Errorf("%s: the plot changed with the caller's layout", name)
		}
	}
}

func TestNoCallbackThatIsSlowToStopOutlivesItsRender(t *testing.T) {
	g := sample.Parse("a-b-c")
	g.AddWarning("something was assumed")
	for name, render := range map[string]func(ctx context.Context, slow func()) error{
		"warning": func(ctx context.Context, slow func()) error {
			return plot.Graph(g).OnWarning(func(string) { slow() }).Render(ctx, io.Discard)
		},
		"a part's warning": func(ctx context.Context, slow func()) error {
			return plot.Compose(1, plot.Graph(g).OnWarning(func(string) { slow() })).Render(ctx, io.Discard)
		},
		"progress": func(ctx context.Context, slow func()) error {
			return plot.Graph(g).Render(layout.WithProgress(ctx, func(string, int, int) { slow() }), io.Discard)
		},
	} {
		ctx, cancel := context.WithCancel(t.Context())
		var ended atomic.Bool
		err := render(ctx, func() {
			cancel()
			time.Sleep(150 * time.Millisecond) // well past the time for which other work is waited for
			ended.Store(true)
		})
		if !errors.Is(err, context.Canceled) || !ended.Load() {
			t.Errorf("%s: the render gave %v, and its callback had ended: %v", name, err, ended.Load())
		}
		cancel()
	}
}

func TestSaveRefusesTheNameOfAnotherFormat(t *testing.T) {
	path := filepath.Join(t.TempDir(), "x.JPG")
	err := plot.Graph(sample.Parse("a-b")).Save(path)
	if _, statErr := os.Stat(path); err == nil || !strings.Contains(err.Error(), "x.JPG") || statErr == nil {
		t.Errorf("got %v, and for the file %v", err, statErr)
	}
}

func TestAPanicKeepsItsStack(t *testing.T) {
	p := plot.Graph(sample.Parse("a-b")).Add(panicking{geom.NodePoint()})
	for _, ctx := range []context.Context{context.Background(), t.Context()} { // the second can end, so the work has a goroutine of its own
		if err := p.Render(ctx, io.Discard); err == nil || !strings.Contains(err.Error(), "panicking.Draw") || !strings.Contains(err.Error(), "plot_test.go:") {
			t.Errorf("the error does not say where the panic was: %v", err)
		}
	}
}

func TestOptionsWithoutEffectWarn(t *testing.T) {
	base := plot.Graph(sample.Parse("a-b a-b b-c"))
	for want, p := range map[string]plot.Plot{
		"strength has no effect":    base.Layout("layered").Edges(geom.Strength(2)),
		"arrow_size has no effect":  base.Edges(geom.Arrow("none"), geom.ArrowSize(9)),
		"wrap has no effect":        base.Edges(geom.Wrap(40)),
		"priority_by has no effect": base.Nodes(geom.Placement("center"), geom.PriorityBy("degree")),
		"":                          base.Edges(geom.Strength(2), geom.ArrowSize(9), geom.LabelBy("to"), geom.Wrap(40)),
	} {
		if _, got := warned(t, p); !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("the warnings are %q, want %q", got, want)
		}
	}
}

func TestAColumnNamedBackboneLeavesTheDefaultLookAlone(t *testing.T) {
	g := sample.Parse("a-b-c-a-d-b c-d d-e-f-g-e a-g")
	want := svgtest.Render(t, plot.Graph(g).Layout("backbone")).Source
	if err := g.EdgeAttrs().Set(0, graph.Attr("backbone", "fibre")); err != nil {
		t.Fatal(err)
	}
	if got, warnings := warned(t, plot.Graph(g).Layout("backbone")); got.Source != want || warnings != "" {
		t.Errorf("the user's column changed the figure; the warnings are %q", warnings)
	}
}
