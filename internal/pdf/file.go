package pdf

import (
	"bufio"
	"cmp"
	"compress/zlib"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/netfig/netfig/internal/num"
)

// ref is the number of an indirect object, from 1.
type ref int

func (r ref) String() string { return strconv.Itoa(int(r)) + " 0 R" }

// file writes numbered objects, and then the table of where they are. It keeps its first error.
type file struct {
	out     *bufio.Writer
	written int
	offsets []int // of each object
	deflate *zlib.Writer
	err     error
}

func newFile(w io.Writer) *file {
	f := &file{out: bufio.NewWriterSize(w, 64<<10)}
	f.deflate = zlib.NewWriter(f)
	// The comment tells tools that the file is not text.
	f.printf("%%PDF-1.7\n%%\xe2\xe3\xcf\xd3\n")
	return f
}

func (f *file) Write(p []byte) (int, error) {
	n, err := f.out.Write(p)
	f.written, f.err = f.written+n, cmp.Or(f.err, err)
	return n, err
}

func (f *file) printf(format string, args ...any) { fmt.Fprintf(f, format, args...) }

// reserve numbers an object that is defined later.
func (f *file) reserve() ref {
	f.offsets = append(f.offsets, 0)
	return ref(len(f.offsets))
}

func (f *file) begin(r ref) {
	f.offsets[r-1] = f.written
	f.printf("%d 0 obj\n", int(r))
}

func (f *file) define(r ref, format string, args ...any) {
	f.begin(r)
	f.printf(format, args...)
	f.printf("\nendobj\n")
}

func (f *file) add(format string, args ...any) ref {
	r := f.reserve()
	f.define(r, format, args...)
	return r
}

// addStream adds compressed data, with more entries for its dictionary.
func (f *file) addStream(entries string, data []byte) ref {
	var packed strings.Builder
	f.deflate.Reset(&packed)
	_, err := f.deflate.Write(data)
	f.err = cmp.Or(f.err, err, f.deflate.Close())
	return f.add("<<%s/Filter/FlateDecode/Length %d>>\nstream\n%s\nendstream", entries, packed.Len(), &packed)
}

// stream is an object that is compressed as it is written. No other may begin until it is closed.
type stream struct {
	f            *file
	self, length ref
	start        int
}

func (f *file) openStream() stream {
	s := stream{f: f, self: f.reserve(), length: f.reserve()}
	f.begin(s.self)
	f.printf("<</Filter/FlateDecode/Length %v>>\nstream\n", s.length)
	f.deflate.Reset(f)
	s.start = f.written
	return s
}

func (s stream) write(data []byte) {
	_, err := s.f.deflate.Write(data)
	s.f.err = cmp.Or(s.f.err, err)
}

func (s stream) close() ref {
	err := s.f.deflate.Close()
	length := s.f.written - s.start
	s.f.err = cmp.Or(s.f.err, err)
	s.f.printf("\nendstream\nendobj\n")
	s.f.define(s.length, "%d", length)
	return s.self
}

func (f *file) close(catalog, info ref) error {
	table := f.written
	f.printf("xref\n0 %d\n0000000000 65535 f \n", len(f.offsets)+1)
	for _, offset := range f.offsets {
		f.printf("%010d 00000 n \n", offset)
	}
	f.printf("trailer\n<</Size %d/Root %v/Info %v>>\nstartxref\n%d\n%%%%EOF\n", len(f.offsets)+1, catalog, info, table)
	return cmp.Or(f.err, f.out.Flush())
}

// precision is how many steps a unit is cut into.
type precision float64

const (
	whole  precision = 1
	fine   precision = 100     // positions and widths in pixels
	finer  precision = 1000    // colours and opacities
	finest precision = 100_000 // factors that multiply positions
)

// content is operands and operators.
type content []byte

func (c *content) raw(text string) { *c = append(*c, text...) }

// numbers adds each number and a space, with no exponent, trailing zeros or negative zero.
func (c *content) numbers(p precision, numbers ...float64) {
	for _, x := range numbers {
		rounded := math.Round(num.Mul(x, float64(p))) / float64(p)
		if rounded == 0 {
			c.raw("0 ")
		} else {
			*c = append(strconv.AppendFloat(*c, rounded, 'f', -1, 64), ' ')
		}
	}
}

func numbers(p precision, list ...float64) string {
	var c content
	c.numbers(p, list...)
	return strings.TrimSuffix(string(c), " ")
}

func utf16Hex(text string) string {
	var b strings.Builder
	for _, unit := range utf16.Encode([]rune(text)) {
		fmt.Fprintf(&b, "%04X", unit)
	}
	return b.String()
}
