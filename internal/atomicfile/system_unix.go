//go:build unix

package atomicfile

import (
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
)

// isDescriptor reports whether a path, whose folder has no links in it, is the
// system's name for an open descriptor: the first two on Linux, the last on macOS and BSD.
func isDescriptor(path string) bool {
	path, _ = filepath.Abs(path) // "" on failure, which matches nothing
	for _, pattern := range []string{"/proc/*/fd/*", "/proc/*/task/*/fd/*", "/dev/fd/*"} {
		if matches, _ := filepath.Match(pattern, path); matches {
			return true
		}
	}
	return false
}

// openDescriptor opens what a path for which isDescriptor holds stands for. One of
// this process is duplicated, so that writing goes on from its position and moves
// it; one of another process can only be appended to. The user knows it as name.
func openDescriptor(path, name string) (*os.File, error) {
	self, _ := filepath.EvalSymlinks("/proc/self")
	own := strings.HasPrefix(path, "/dev/fd/") || self != "" && strings.HasPrefix(path, self+"/")
	fd, err := strconv.Atoi(filepath.Base(path))
	if err != nil || !own {
		return os.OpenFile(name, os.O_WRONLY|os.O_APPEND, 0)
	}
	syscall.ForkLock.RLock() // so that no child process inherits the duplicate
	defer syscall.ForkLock.RUnlock()
	duplicate, err := syscall.Dup(fd)
	if err != nil {
		return nil, err
	}
	syscall.CloseOnExec(duplicate)
	return os.NewFile(uintptr(duplicate), name), nil
}

// copyOwner gives f the owner and group of old, and reports whether it now has them.
func copyOwner(f *os.File, old fs.FileInfo) bool {
	info, err := f.Stat()
	if err != nil {
		return false
	}
	uid, gid := ownerOf(old)
	ownUID, ownGID := ownerOf(info)
	return ownUID == uid && ownGID == gid || f.Chown(uid, gid) == nil
}

func ownerOf(info fs.FileInfo) (uid, gid int) {
	stat := info.Sys().(*syscall.Stat_t) // as it is for every file of package os
	return int(stat.Uid), int(stat.Gid)
}
