package progress

import (
	"context"
	"errors"
	"runtime"
	"testing"
	"testing/synctest"

	"github.com/netfig/netfig/internal/fault"
)

func TestPromptlyWaitsOnlyForWorkThatNotices(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		ctx, cancel := context.WithCancel(t.Context())
		own := errors.New("noticed")
		if _, err := Promptly(ctx, func() (int, error) { cancel(); return 0, own }); !errors.Is(err, own) {
			t.Errorf("got %v", err)
		}
		release := make(chan int)
		defer close(release)
		if _, err := Promptly(ctx, func() (int, error) { return <-release, nil }); !errors.Is(err, context.Canceled) {
			t.Errorf("got %v", err)
		}
	})
}

func TestPromptlyPassesOnHowTheWorkEnded(t *testing.T) {
	if got, err := Promptly(t.Context(), func() (int, error) { return 7, nil }); got != 7 || err != nil {
		t.Errorf("got %v, %v", got, err)
	}
	if _, err := Promptly(t.Context(), func() (int, error) { runtime.Goexit(); return 0, nil }); err == nil {
		t.Error("no error from work that never returned")
	}
	defer func() {
		if cause := fault.Recovered(recover()); cause == nil || cause.Value != "broken" {
			t.Errorf("recovered %v", cause)
		}
	}()
	_, _ = Promptly(t.Context(), func() (int, error) { panic("broken") })
}
