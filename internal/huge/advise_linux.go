package huge

import (
	"os"
	"strings"
	"syscall"
)

// available honours the setting that keeps Go's own heap off huge pages.
func available() bool { return !strings.Contains(os.Getenv("GODEBUG"), "disablethp=1") }

func advise(memory []byte) {
	_ = syscall.Madvise(memory, syscall.MADV_HUGEPAGE) // small pages serve too
}
