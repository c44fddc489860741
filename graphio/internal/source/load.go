package source

import (
	"compress/gzip"
	"fmt"
	"io"
	"io/fs"
	"strings"
)

const (
	// smallUnpacked is the size up to which any ratio of compression is allowed.
	smallUnpacked = 32 << 20
	// mostExpansion is the ratio past which a larger file is taken for a bomb.
	// Graphs compress 3 to 50 times; deflate reaches 1032.
	mostExpansion = 250
)

// Load reads all of r, and unpacks it if it is gzipped. It refuses more than
// maxBytes, before or after unpacking.
func Load(r io.Reader, maxBytes int64) (string, error) {
	var size int64
	if f, ok := r.(interface{ Stat() (fs.FileInfo, error) }); ok {
		if info, err := f.Stat(); err == nil && info.Mode().IsRegular() {
			size = info.Size()
		}
	}
	if size > maxBytes {
		return "", tooLarge(maxBytes)
	}
	blocks, size, err := readUpTo(r, maxBytes+1, size)
	switch {
	case err != nil:
		return "", err
	case size > maxBytes:
		return "", tooLarge(maxBytes)
	}
	data := strings.Join(blocks, "")
	if strings.HasPrefix(data, "\x1f\x8b") {
		return gunzip(data, maxBytes)
	}
	return data, nil
}

func tooLarge(maxBytes int64) error {
	return OverLimit("max_bytes", "holds more than %d bytes", maxBytes)
}

// readUpTo reads at most limit bytes. What lies beyond the expected size is kept
// in blocks until the end, since a buffer that grows would take several times
// the limit before an endless stream is refused.
func readUpTo(r io.Reader, limit, expected int64) (blocks []string, size int64, err error) {
	const smallestBlock, largestBlock = 4 << 10, 16 << 20
	buffer := make([]byte, min(max(expected+1, smallestBlock), 64<<10))
	for want := max(expected+1, smallestBlock); size < limit; want = min(size, largestBlock) {
		want = min(want, limit-size)
		var block strings.Builder
		block.Grow(int(want))
		n, err := io.CopyBuffer(&block, io.LimitReader(r, want), buffer)
		blocks, size = append(blocks, block.String()), size+n
		if err != nil || n < want {
			return blocks, size, err
		}
	}
	return blocks, size, nil
}

// CheckUnpacked refuses a file of packed bytes that would unpack to too many.
func CheckUnpacked(packed, unpacked, maxBytes int64) error {
	switch {
	case unpacked > maxBytes:
		return tooLarge(maxBytes)
	case unpacked > mostUnpacked(packed):
		return fmt.Errorf("unpacks to over %d times its size, as a compression bomb does; if it is sound, unpack it first", mostExpansion)
	}
	return nil
}

func mostUnpacked(packed int64) int64 { return max(smallUnpacked, mostExpansion*packed) }

// gunzip measures a file that expands more than is usual before it keeps the
// rest, so that a bomb costs no memory.
func gunzip(packed string, maxBytes int64) (string, error) {
	z, err := gzip.NewReader(strings.NewReader(packed))
	if err != nil {
		return "", damaged(err)
	}
	blocks, size, err := readUpTo(z, min(8*int64(len(packed))+1<<16, maxBytes), 0)
	if err != nil {
		return "", damaged(err)
	}
	rest, err := io.Copy(io.Discard, io.LimitReader(z, min(maxBytes, mostUnpacked(int64(len(packed))))+1))
	if err != nil || rest == 0 {
		return strings.Join(blocks, ""), damaged(err)
	}
	size += rest
	if err := CheckUnpacked(int64(len(packed)), size, maxBytes); err != nil {
		return "", err
	}
	if err := z.Reset(strings.NewReader(packed)); err != nil {
		return "", damaged(err)
	}
	blocks, _, err = readUpTo(z, size, size)
	return strings.Join(blocks, ""), damaged(err)
}

func damaged(err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("the gzip data is damaged: %w", err)
}
