package markdown

import (
	"errors"
	"os"

	"golang.org/x/sys/windows"
)

// lockIsTaken tries to lock a file until it is closed, and reports whether another's lock prevents that.
func lockIsTaken(f *os.File, exclusive bool) bool {
	flags := uint32(windows.LOCKFILE_FAIL_IMMEDIATELY)
	if exclusive {
		flags |= windows.LOCKFILE_EXCLUSIVE_LOCK
	}
	err := windows.LockFileEx(windows.Handle(f.Fd()), flags, 0, 1, 0, new(windows.Overlapped)) // the first byte
	return errors.Is(err, windows.ERROR_LOCK_VIOLATION)
}

func inode(os.FileInfo) uint64 { return 0 }
