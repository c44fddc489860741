package main

import (
	"context"
	"io"
	"os"
	"os/signal"
	"syscall"
	"time"
)

// untilSignal returns a context that ends at an interrupt, a request to terminate
// or a hang-up. The command then has a moment to stop cleanly. One that is blocked
// where no context reaches, as on a pipe that nobody reads, is ended all the same.
func untilSignal() context.Context {
	const (
		grace  = time.Second
		hangUp = syscall.Signal(1) // SIGHUP, which js/wasm has no name for
	)
	signals := []os.Signal{os.Interrupt, syscall.SIGTERM}
	if !signal.Ignored(hangUp) { // as under nohup
		signals = append(signals, hangUp)
	}
	ctx, stop := signal.NotifyContext(context.Background(), signals...)
	context.AfterFunc(ctx, func() {
		stop() // so a second signal kills at once
		time.Sleep(grace)
		os.Exit(1)
	})
	return ctx
}

// stoppableWriter fails once its context has ended, so that a long output is
// given up, and its temporary file removed, within the moment that a signal allows.
type stoppableWriter struct {
	ctx context.Context
	w   io.Writer
}

func (s stoppableWriter) Write(p []byte) (int, error) {
	if err := s.ctx.Err(); err != nil {
		return 0, err
	}
	return s.w.Write(p)
}
