//go:build aix || !(unix || windows)

package markdown

import "os"

// On these systems builds do not lock, and files are told apart by size and time alone.

func lockIsTaken(*os.File, bool) bool { return false }

func inode(os.FileInfo) uint64 { return 0 }
