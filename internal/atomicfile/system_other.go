//go:build !unix

package atomicfile

import (
	"errors"
	"io/fs"
	"os"
)

// These systems have no paths for descriptors, and no owners that package os can set.

func isDescriptor(string) bool { return false }

func openDescriptor(_, _ string) (*os.File, error) { return nil, errors.ErrUnsupported }

func copyOwner(*os.File, fs.FileInfo) bool { return true }
