// Package catalog keeps the names under which specs and docs know the layers, so
// that each is added in its own file alone. Entries are told apart by the type of
// their constructor, which this package cannot import.
package catalog

import (
	"slices"
	"strings"
)

// Entry is a constructor with its name.
type Entry[T any] struct {
	Name     string
	New      T
	Required []string // the keys that it cannot do without
}

// entries is only added to while packages are initialised.
var entries []any

// Add enters a constructor. It has a result so that it can stand in a declaration, next to that.
func Add[T any](name string, constructor T, required ...string) struct{} {
	entries = append(entries, Entry[T]{name, constructor, required})
	return struct{}{}
}

// All lists the constructors of a type, sorted by name.
func All[T any]() (all []Entry[T]) {
	for _, entry := range entries {
		if e, ok := entry.(Entry[T]); ok {
			all = append(all, e)
		}
	}
	slices.SortFunc(all, func(a, b Entry[T]) int { return strings.Compare(a.Name, b.Name) })
	return all
}
