package fault

import (
	"fmt"
	"runtime/debug"
)

// Panic is a recovered panic, with the stack of the goroutine that raised it.
type Panic struct {
	Value any
	Stack []byte
}

func (e *Panic) Error() string { return fmt.Sprintf("%v\n\n%s", e.Value, e.Stack) }

// Unwrap returns the panic's value if that is an error.
func (e *Panic) Unwrap() error {
	err, _ := e.Value.(error)
	return err
}

// Recovered wraps what recover returned, or is nil if that was. Call it in the
// deferred function, while the stack still stands. A panic that was passed on
// from another goroutine keeps the stack that it has.
func Recovered(value any) *Panic {
	if passed, ok := value.(*Panic); ok || value == nil {
		return passed
	}
	return &Panic{value, debug.Stack()}
}
