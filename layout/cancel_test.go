package layout_test

import (
	"context"
	"errors"
	"testing"
	"testing/synctest"

	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/layout"
)

// heedless is a layout that does not look at its context for as long as it is held.
type heedless struct {
	started func()
	held    chan struct{}
	nodes   chan int
}

func (l heedless) Place(ctx context.Context, in layout.Input) (*layout.Result, error) {
	l.started()
	<-l.held
	err := layout.Step(ctx, "late", 1, 2)
	l.nodes <- in.Graph.NumNodes()
	return nil, err
}

func TestRunLeavesALayoutThatIsSlowToStop(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		ctx, cancel := context.WithCancel(t.Context())
		ctx = layout.WithProgress(ctx, func(stage string, _, _ int) { t.Errorf("heard of %s after Run returned", stage) })
		g, l := sample.Parse("a-b"), heedless{cancel, make(chan struct{}), make(chan int)}
		if _, err := layout.Run(ctx, l, layout.Input{Graph: g}); !errors.Is(err, context.Canceled) {
			t.Errorf("got %v", err)
		}
		g.AddNode("c")
		if close(l.held); <-l.nodes != 2 {
			t.Error("the layout saw the graph change")
		}
	})
}
