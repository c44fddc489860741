// Package progress carries a progress listener in a context, so that an
// algorithm reports its steps and notices cancellation in one call.
package progress

import (
	"context"
	"sync"
)

type key struct{}

type listener struct {
	mu sync.Mutex
	f  func(stage string, done, total int)
}

// With returns a context whose reports go to f, one at a time. A nil f mutes them.
func With(ctx context.Context, f func(stage string, done, total int)) context.Context {
	return context.WithValue(ctx, key{}, &listener{f: f})
}

// Step reports that done of a stage's total steps are over, unless ctx has ended,
// and returns ctx's error.
func Step(ctx context.Context, stage string, done, total int) error {
	if l, ok := ctx.Value(key{}).(*listener); ok && l.f != nil {
		l.mu.Lock()
		defer l.mu.Unlock()
		if ctx.Err() == nil {
			l.f(stage, done, total)
		}
	}
	return ctx.Err()
}

// awaitListener returns once no report is under way. If ctx has ended, none follows.
func awaitListener(ctx context.Context) {
	if l, ok := ctx.Value(key{}).(*listener); ok {
		l.mu.Lock()
		defer l.mu.Unlock()
	}
}
