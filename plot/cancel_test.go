package plot_test

import (
	"context"
	"errors"
	"strings"
	"testing"
	"testing/synctest"

	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scene"
)

// heedless is a layout that never looks at its context, and ends with a warning.
type heedless struct{ wait func() }

func (l heedless) Place(_ context.Context, in layout.Input) (*layout.Result, error) {
	l.wait()
	return &layout.Result{Pos: make([]scene.Point, in.Graph.NumNodes()), Warnings: []string{"late"}}, nil
}

func TestAPlotLeavesALayoutThatIsSlowToStop(t *testing.T) {
	var out strings.Builder
	for name, call := range map[string]func(context.Context, plot.Plot) error{
		"Render":   func(ctx context.Context, p plot.Plot) error { return p.Render(ctx, &out) },
		"Place":    func(ctx context.Context, p plot.Plot) error { _, err := p.Place(ctx); return err },
		"Geometry": func(ctx context.Context, p plot.Plot) error { _, err := p.Geometry(ctx); return err },
	} {
		synctest.Test(t, func(t *testing.T) {
			ctx, cancel := context.WithCancel(t.Context())
			held := make(chan struct{})
			p := plot.Graph(islands()).LayoutWith(heedless{func() { cancel(); <-held }})
			err := call(ctx, p.OnWarning(func(message string) { t.Errorf("%s warned after it returned: %s", name, message) }))
			close(held)
			if synctest.Wait(); !errors.Is(err, context.Canceled) || out.Len() > 0 {
				t.Errorf("%s: error %v, and %d bytes written", name, err, out.Len())
			}
		})
	}
}
