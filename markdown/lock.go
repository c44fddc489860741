package markdown

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"time"
)

// Builds whose folders overlap take turns. Each holds the system's lock on a file
// in its top folder, so that the lock ends with the process however that ends. A
// build first takes its lock and then looks for those above and below it; hence
// of two that start together at least one sees the other. The inner one gives way.
const (
	lockName  = ".netfig-lock"
	lockRetry = 20 * time.Millisecond
)

// lockSite waits until no other build works in dir or in a folder above it, and
// keeps later ones out until unlock is called.
func lockSite(ctx context.Context, dir string) (unlock func(), err error) {
	name := filepath.Join(dir, lockName)
	if info, err := os.Lstat(name); err == nil && !info.Mode().IsRegular() {
		return nil, fmt.Errorf("%s: it is in the way, and is not a regular file", name)
	}
	err = waitUntil(ctx, func() bool {
		if lockedAbove(dir) {
			return false
		}
		unlock = tryLock(name)
		if unlock != nil && lockedAbove(dir) {
			unlock()
			return false
		}
		return unlock != nil
	})
	return unlock, err
}

// tryLock returns nil if another build has the lock. Where the folder cannot be
// written or the file system has no locks, the build goes ahead without one.
func tryLock(name string) (unlock func()) {
	f, err := os.OpenFile(name, os.O_RDWR|os.O_CREATE, 0o666)
	if err != nil {
		f, err = os.Open(name) // another user's
	}
	if err != nil {
		return func() {}
	}
	// The last holder may have removed the file since it was opened.
	if lockIsTaken(f, true) || !sameFile(f.Stat, name) {
		f.Close()
		return nil
	}
	return func() {
		err := os.Remove(name)
		f.Close()
		if err != nil { // Windows removes only a file that nobody has open
			_ = os.Remove(name)
		}
	}
}

// sameFile reports whether a path still leads to the open file that stat describes.
func sameFile(stat func() (os.FileInfo, error), path string) bool {
	opened, err := stat()
	named, pathErr := os.Stat(path)
	return err == nil && pathErr == nil && os.SameFile(opened, named)
}

// locked reports whether a build whose top folder is dir is running.
func locked(dir string) bool {
	name := filepath.Join(dir, lockName)
	if info, err := os.Lstat(name); err != nil || !info.Mode().IsRegular() {
		return false
	}
	f, err := os.Open(name)
	if err != nil {
		return false
	}
	defer f.Close()
	return lockIsTaken(f, false)
}

func lockedAbove(dir string) bool {
	dir, err := realPath(dir)
	for err == nil && dir != filepath.Dir(dir) {
		dir = filepath.Dir(dir)
		if locked(dir) {
			return true
		}
	}
	return false
}

// realPath is absolute, and has no symbolic links.
func realPath(path string) (string, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return "", err
	}
	return filepath.EvalSymlinks(path)
}

func waitUntil(ctx context.Context, ready func() bool) error {
	for !ready() {
		if err := sleep(ctx, lockRetry); err != nil {
			return err
		}
	}
	return nil
}

func sleep(ctx context.Context, d time.Duration) error {
	select {
	case <-ctx.Done():
		return ctx.Err()
	case <-time.After(d):
		return nil
	}
}

// takeTurn waits for the builds that overlap this one, and then lists the site's
// files. A check waits too, but writes no lock.
func (b *builder) takeTurn(ctx context.Context) (found inventory, done func(), err error) {
	if b.dry {
		done, err = func() {}, waitUntil(ctx, func() bool { return !locked(b.Dir) && !lockedAbove(b.Dir) })
	} else {
		done, err = lockSite(ctx, b.Dir)
	}
	if err != nil {
		return inventory{}, nil, err
	}
	found = survey(b.root)
	if len(found.locks) == 0 {
		return found, done, nil
	}
	for _, dir := range found.locks {
		dir = filepath.Join(b.Dir, dir)
		if err := waitUntil(ctx, func() bool { return !locked(dir) }); err != nil {
			done()
			return inventory{}, nil, err
		}
		if b.dry {
			continue
		}
		if unlock := tryLock(filepath.Join(dir, lockName)); unlock != nil {
			unlock() // which removes the file that a killed build has left
		}
	}
	return survey(b.root), done, nil // with what those builds wrote
}
