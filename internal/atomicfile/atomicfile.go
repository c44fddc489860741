// Package atomicfile replaces a file whole or not at all.
//
// The libraries for this either lack Windows or js/wasm, or take the content as
// a reader, where a figure has to be streamed by its writer.
package atomicfile

import (
	"cmp"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
)

// Write gives write a temporary file beside path, and renames it to path if
// write succeeds. Errors name path, never the temporary file.
//
// A symbolic link stays, and its target is written, even if that is missing. A
// file that is replaced keeps its owner and mode. Where the process may not give
// a file to that owner, the finished content is copied into the old file instead.
//
// A device, a pipe, or a link to an open descriptor such as standard output is
// never replaced: write gets it directly, as an *os.File.
func Write(path string, write func(io.Writer) error) error {
	old, err := os.Stat(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return about(path, err)
	}
	target, err := resolve(path)
	if err != nil {
		return about(path, err)
	}
	var stream *os.File
	switch {
	case isDescriptor(target):
		stream, err = openDescriptor(target, path)
	case old != nil && !old.Mode().IsRegular():
		stream, err = os.OpenFile(path, os.O_WRONLY, 0)
	default:
		return replace(path, target, old, write)
	}
	if err != nil {
		return about(path, err)
	}
	defer stream.Close()
	if err := write(stream); err != nil {
		return err
	}
	return about(path, stream.Close())
}

// resolve follows symbolic links up to a name that is no link, is missing, or is
// a descriptor's. The last reads as a link to a file, but opening or replacing
// that file would lose the descriptor's position and whether it appends.
func resolve(path string) (string, error) {
	const maxLinks = 255
	for range maxLinks {
		dir, name := filepath.Split(path)
		if resolved, err := filepath.EvalSymlinks(cmp.Or(dir, ".")); err == nil {
			dir, path = resolved+string(filepath.Separator), filepath.Join(resolved, name)
		}
		next, err := os.Readlink(path)
		if isLink := err == nil; !isLink || isDescriptor(path) {
			return path, nil
		}
		if !filepath.IsAbs(next) {
			next = dir + next // Join would drop a ".." that follows a link to a folder
		}
		path = next
	}
	return "", errors.New("too many links")
}

// replace writes the regular file target, which the user knows as path. old is nil if it is new.
func replace(path, target string, old fs.FileInfo, write func(io.Writer) error) error {
	mode := fs.FileMode(0o666)
	if old != nil {
		mode = old.Mode() & 0o600 // private until it has the old file's owner and group
	}
	dir, name := filepath.Split(target)
	temp, err := os.OpenFile(fmt.Sprintf("%s%s%x.tmp", dir, tempPrefix(name), rand.Uint64()), os.O_RDWR|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return about(path, err)
	}
	defer os.Remove(temp.Name()) // in vain once it is renamed
	defer temp.Close()           // likewise
	if err := write(namedWriter{temp, path}); err != nil {
		return err
	}
	if old != nil {
		if !copyOwner(temp, old) {
			return about(path, overwrite(target, temp))
		}
		_ = temp.Chmod(old.Mode()) // some file systems have no permissions
	}
	if err := temp.Close(); err != nil {
		return about(path, err)
	}
	return about(path, os.Rename(temp.Name(), target))
}

// overwrite copies all of content into an existing file.
func overwrite(target string, content *os.File) error {
	if _, err := content.Seek(0, io.SeekStart); err != nil {
		return err
	}
	f, err := os.OpenFile(target, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	defer f.Close()
	size, err := io.Copy(f, content)
	if err != nil {
		return err
	}
	return cmp.Or(f.Truncate(size), f.Close())
}

// tempPrefix starts the names of a file's temporary files. It holds a hash of the
// name, which may itself be as long as the system allows.
func tempPrefix(name string) string {
	return fmt.Sprintf(".netfig-%08x-", crc32.ChecksumIEEE([]byte(name)))
}

// IsTempOf reports whether temp is the name of a temporary file that [Write] makes
// for the file name in the same folder. A process that is killed leaves it behind.
func IsTempOf(temp, name string) bool {
	return strings.HasSuffix(temp, ".tmp") && strings.HasPrefix(temp, tempPrefix(name))
}

// namedWriter is a temporary file whose errors name the user's.
type namedWriter struct {
	temp *os.File
	path string
}

func (w namedWriter) Write(p []byte) (int, error) {
	n, err := w.temp.Write(p)
	return n, about(w.path, err)
}

// about words an error in terms of the user's file, not the temporary one.
func about(path string, err error) error {
	if err == nil {
		return nil
	}
	if cause := errors.Unwrap(err); cause != nil {
		err = cause
	}
	return &fs.PathError{Op: "write", Path: path, Err: err}
}
