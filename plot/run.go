package plot

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"

	"github.com/netfig/netfig/internal/fault"
)

// run does one render's work, on the plot as guarded and reshaped return it. It turns a panic
// in a user's layer or layout into an error with its stack.
func (p Plot) run(ctx context.Context, work func(Plot, warner) error) (err error) {
	if p.err != nil || p.graph == nil && p.parts == nil {
		return cmp.Or(p.err, errors.New("plot: the plot is empty; start with plot.Graph"))
	}
	if ctx == nil {
		return errors.New("plot: the context is nil")
	}
	var telling sync.Mutex
	defer func() {
		if cause := fault.Recovered(recover()); cause != nil {
			err = fmt.Errorf("plot: panic while rendering: %w", cause)
		}
		telling.Lock() // work that was left behind may be in the middle of a warning
		defer telling.Unlock()
	}()
	if p, err = p.guarded(ctx, &telling).reshaped(ctx); err != nil {
		return err
	}
	return cmp.Or(work(p, p.warn), ctx.Err()) // which may have held back a warning
}

// guarded returns the plot with callbacks for warnings, its parts' too, that are
// never nil, hold a lock, tell each warning once, and fall silent when ctx ends.
func (p Plot) guarded(ctx context.Context, telling *sync.Mutex) Plot {
	tell, told := p.warn, map[string]bool{}
	p.warn = func(message string) {
		telling.Lock()
		defer telling.Unlock()
		if tell != nil && ctx.Err() == nil && !told[message] {
			told[message] = true
			tell(message)
		}
	}
	p.parts = slices.Clone(p.parts)
	for i, part := range p.parts {
		p.parts[i] = part.guarded(ctx, telling)
	}
	return p
}

// warner passes on a warning.
type warner func(message string)

// all passes on messages, each after the name of its source if there is one.
func (w warner) all(source string, messages []string) {
	for _, message := range messages {
		if source != "" {
			message = source + ": " + message
		}
		w(message)
	}
}
