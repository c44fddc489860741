package atomicfile

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"
	"testing"
)

func must(t *testing.T, errs ...error) {
	t.Helper()
	if err := errors.Join(errs...); err != nil {
		t.Fatal(err)
	}
}

func wantContent(t *testing.T, path, want string) {
	t.Helper()
	if got, err := os.ReadFile(path); string(got) != want {
		t.Errorf("%s holds %q (%v), want %q", filepath.Base(path), got, err, want)
	}
}

func wantType(t *testing.T, path string, want fs.FileMode) {
	t.Helper()
	if info, err := os.Lstat(path); err != nil || info.Mode().Type() != want {
		t.Errorf("%s has been replaced (%v)", filepath.Base(path), err)
	}
}

func TestWritesThroughADescriptor(t *testing.T) {
	for redirection, flag := range map[string]int{">>": os.O_APPEND, ">": 0} {
		t.Run(redirection, func(t *testing.T) {
			dir := t.TempDir()
			log, link, chain := filepath.Join(dir, "log"), filepath.Join(dir, "link"), filepath.Join(dir, "chain")
			f, err := os.OpenFile(log, os.O_WRONLY|os.O_CREATE|flag, 0o600)
			must(t, err)
			defer f.Close()
			must(t, os.Symlink(fmt.Sprintf("/proc/self/fd/%d", f.Fd()), link), os.Symlink("link", chain))
			must(t, writing("before ", nil)(f), Write(link, writing("one ", nil)), Write(chain, writing("two ", nil)), writing("after", nil)(f))
			wantContent(t, log, "before one two after")

			// The descriptor of a deleted file reads as a link to nothing.
			must(t, os.Remove(log), Write(link, writing("more", nil)))
			wantType(t, link, fs.ModeSymlink)
			if entries, _ := os.ReadDir(dir); len(entries) != 2 {
				t.Errorf("the folder holds %v", entries)
			}
		})
	}
}

func TestADescriptorForReadingIsNotWritten(t *testing.T) {
	input, link := filepath.Join(t.TempDir(), "input"), filepath.Join(t.TempDir(), "link")
	must(t, os.WriteFile(input, []byte("data"), 0o600))
	f, err := os.Open(input)
	must(t, err)
	defer f.Close()
	must(t, os.Symlink(fmt.Sprintf("/proc/self/fd/%d", f.Fd()), link))
	if err := Write(link, writing("new", nil)); err == nil || !strings.Contains(err.Error(), link) {
		t.Errorf("error %v, want one about the link", err)
	}
	wantContent(t, input, "data")
}

func TestWritesIntoAPipe(t *testing.T) {
	pipe := filepath.Join(t.TempDir(), "pipe")
	must(t, syscall.Mkfifo(pipe, 0o600))
	reader, err := os.OpenFile(pipe, os.O_RDONLY|syscall.O_NONBLOCK, 0)
	must(t, err)
	defer reader.Close()
	must(t, Write(pipe, writing("figure", nil)))
	if got, _ := io.ReadAll(reader); string(got) != "figure" {
		t.Errorf("the pipe gives %q", got)
	}
	wantType(t, pipe, fs.ModeNamedPipe)
}

func TestADanglingLinkGetsItsTarget(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.MkdirAll("a/b", 0o700), os.Symlink("a/b", "folder"), os.Symlink("folder/../new.svg", "link"),
		os.Symlink("missing/new.svg", "lost"), os.Symlink("loop", "loop"))
	must(t, Write("link", writing("new", nil)))
	wantContent(t, "a/new.svg", "new")
	for _, name := range []string{"lost", "loop", "nowhere/"} {
		if err := Write(name, writing("new", nil)); err == nil || !strings.HasPrefix(err.Error(), "write "+name+": ") {
			t.Errorf("%s: error %v", name, err)
		}
	}
	for _, name := range []string{"link", "lost", "loop"} {
		wantType(t, name, fs.ModeSymlink)
	}
}

func TestTheTemporaryFileIsNoMoreOpenThanTheTarget(t *testing.T) {
	for _, mode := range []fs.FileMode{0o600, 0o400, 0o640, 0o666, 0o750 | fs.ModeSetgid} {
		dir := t.TempDir()
		path := filepath.Join(dir, "a.svg")
		must(t, os.WriteFile(path, nil, 0o600), os.Chmod(path, mode))
		must(t, Write(path, func(io.Writer) error {
			entries, _ := os.ReadDir(dir)
			temp, err := entries[0].Info()
			if !IsTempOf(temp.Name(), "a.svg") || IsTempOf(temp.Name(), "b.svg") || temp.Mode()&^mode != 0 {
				t.Errorf("beside a file of mode %v is %s of mode %v", mode, temp.Name(), temp.Mode())
			}
			return err
		}))
		if info, _ := os.Stat(path); info.Mode() != mode {
			t.Errorf("mode %v has become %v", mode, info.Mode())
		}
	}
}

func TestKeepsTheOwner(t *testing.T) {
	const owner, group, otherUser = 1234, 2345, 3456
	t.Chdir(t.TempDir())
	must(t, os.Chmod(".", 0o777), os.WriteFile("a.svg", nil, 0o600), os.Chmod("a.svg", 0o666), os.WriteFile("locked.svg", []byte("old"), 0o644))
	if err := os.Chown("a.svg", owner, group); err != nil {
		t.Skip("only root can give a file away")
	}
	check := func(content string) {
		t.Helper()
		wantContent(t, "a.svg", content)
		info, _ := os.Stat("a.svg")
		if uid, gid := ownerOf(info); uid != owner || gid != group {
			t.Errorf("the file belongs to %d:%d", uid, gid)
		}
	}
	must(t, Write("a.svg", writing("written by root", nil)))
	check("written by root")

	runtime.LockOSThread() // the user for file access is one thread's
	defer runtime.UnlockOSThread()
	must(t, syscall.Setfsuid(otherUser))
	shared, locked := Write("a.svg", writing("shorter", nil)), Write("locked.svg", writing("new", nil))
	must(t, syscall.Setfsuid(0), shared)
	check("shorter")
	if wantContent(t, "locked.svg", "old"); !errors.Is(locked, fs.ErrPermission) {
		t.Errorf("another's file that may not be written: %v", locked)
	}
}

func TestAFailedWriteNamesTheUsersFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a.svg")
	err := Write(path, func(w io.Writer) error {
		must(t, w.(namedWriter).temp.Close()) // so that it fails, as on a full disk
		return writing("new", nil)(w)
	})
	if err == nil || !strings.HasPrefix(err.Error(), "write "+path+": ") {
		t.Errorf("error %v", err)
	}
}
