//go:build unix && !aix

package markdown

import (
	"errors"
	"os"
	"syscall"

	"golang.org/x/sys/unix"
)

// lockIsTaken tries to lock a file until it is closed, and reports whether another's lock prevents that.
func lockIsTaken(f *os.File, exclusive bool) bool {
	kind := unix.LOCK_SH
	if exclusive {
		kind = unix.LOCK_EX
	}
	return errors.Is(unix.Flock(int(f.Fd()), kind|unix.LOCK_NB), unix.EWOULDBLOCK)
}

func inode(info os.FileInfo) uint64 {
	return info.Sys().(*syscall.Stat_t).Ino // as it is for every file of package os
}
