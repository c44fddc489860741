package progress

import (
	"context"
	"errors"
	"time"

	"github.com/netfig/netfig/internal/fault"
)

// grace is how long work has to notice the end of its context. It is enough for
// all but the largest graphs, where a single pass can take several times as long.
const grace = 40 * time.Millisecond

// Promptly returns what work does, or ctx's error soon after ctx has ended,
// whether or not work has noticed. If it has not, it runs on until it does, so it
// must use nothing that the caller may change. A panic in work is raised again in
// the caller, as a *[fault.Panic].
func Promptly[T any](ctx context.Context, work func() (T, error)) (T, error) {
	if ctx.Done() == nil {
		return work()
	}
	var (
		result, none T
		err          = errors.New("the work ended its goroutine")
		panicked     *fault.Panic
	)
	done := make(chan struct{})
	go func() {
		defer close(done)
		defer func() { panicked = fault.Recovered(recover()) }() // for the caller's goroutine, where it can be recovered
		result, err = work()
	}()
	select {
	case <-done:
	case <-ctx.Done():
		select {
		case <-done:
		case <-time.After(grace):
			awaitListener(ctx)
			return none, ctx.Err()
		}
	}
	if panicked != nil {
		panic(panicked)
	}
	return result, err
}
