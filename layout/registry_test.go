package layout

import (
	"maps"
	"testing"
)

// KeepRegistry undoes a test's calls of Register when it ends.
func KeepRegistry(t *testing.T) {
	byName, byType := maps.Clone(registry.byName), maps.Clone(registry.byType)
	t.Cleanup(func() { registry.byName, registry.byType, registry.byUser = byName, byType, nil })
}
