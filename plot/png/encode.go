package png

import (
	"bufio"
	"cmp"
	"compress/zlib"
	"context"
	"encoding/binary"
	"hash/crc32"
	"image"
	"io"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
)

const signature = "\x89PNG\r\n\x1a\n"

// The colour types of PNG that are written, with 8 bits to a channel.
const (
	truecolor          = 2
	truecolorWithAlpha = 6
)

// compression is the level of zlib past which a figure takes twice as long to save a twentieth.
const compression = 3

// encode streams an image as PNG.
func encode(ctx context.Context, w io.Writer, img *image.RGBA, f *figure.Figure, r figure.Resolution) error {
	const inchesPerMetre, unitIsMetre, bitDepth = 1 / 0.0254, 1, 8
	colorType, appendRow := byte(truecolorWithAlpha), appendTranslucent
	if img.Opaque() {
		colorType, appendRow = truecolor, appendOpaque
	}
	perMetre := int(math.Round(num.Mul(r.Scale, figure.PixelsPerInch*inchesPerMetre)))
	out := bufio.NewWriter(w) // which keeps its first error until it is flushed
	_, _ = out.WriteString(signature)
	_, _ = chunks{out, "IHDR"}.Write(append(pair(img.Rect.Dx(), img.Rect.Dy()), bitDepth, colorType, 0, 0, 0))
	_, _ = chunks{out, "pHYs"}.Write(append(pair(perMetre, perMetre), unitIsMetre))
	for _, entry := range [][2]string{{"Title", f.Title}, {"Description", f.Description}} {
		if text, _ := figure.Clean(entry[1]); text != "" { // uncompressed, and of no stated language
			_, _ = chunks{out, "iTXt"}.Write([]byte(entry[0] + "\x00\x00\x00\x00\x00" + text))
		}
	}
	if err := writePixels(ctx, chunks{out, "IDAT"}, img, appendRow); err != nil {
		return err
	}
	_, _ = chunks{out, "IEND"}.Write(nil)
	return out.Flush()
}

func pair(a, b int) []byte {
	return binary.BigEndian.AppendUint32(binary.BigEndian.AppendUint32(nil, uint32(a)), uint32(b))
}

// chunks makes a chunk of one type of each write.
type chunks struct {
	w    io.Writer
	kind string
}

func (c chunks) Write(data []byte) (int, error) {
	chunk := slices.Concat(binary.BigEndian.AppendUint32(nil, uint32(len(data))), []byte(c.kind), data)
	if _, err := c.w.Write(binary.BigEndian.AppendUint32(chunk, crc32.ChecksumIEEE(chunk[4:]))); err != nil {
		return 0, err
	}
	return len(data), nil
}

func writePixels(ctx context.Context, w io.Writer, img *image.RGBA, appendRow func(row, pixels []byte) []byte) error {
	const chunkSize, unfiltered = 64 << 10, 0
	buffered := bufio.NewWriterSize(w, chunkSize)
	deflate, _ := zlib.NewWriterLevel(buffered, compression) // the level is valid
	row, height := []byte{unfiltered}, img.Rect.Dy()
	for y := range height {
		row = appendRow(row[:1], img.Pix[y*img.Stride:][:img.Stride])
		_, err := deflate.Write(row)
		if err := cmp.Or(err, progress.Step(ctx, "write", y+1, height)); err != nil {
			return err
		}
	}
	return cmp.Or(deflate.Close(), buffered.Flush())
}

func appendOpaque(row, pixels []byte) []byte {
	for ; len(pixels) >= 4; pixels = pixels[4:] {
		row = append(row, pixels[0], pixels[1], pixels[2])
	}
	return row
}

// appendTranslucent undoes the multiplication of the colours by alpha, which PNG does not have.
func appendTranslucent(row, pixels []byte) []byte {
	for ; len(pixels) >= 4; pixels = pixels[4:] {
		alpha := uint32(pixels[3])
		if alpha == 0 || alpha == 0xff {
			row = append(row, pixels[:4]...)
			continue
		}
		straight := func(c byte) byte { return byte((uint32(c)*0xff + alpha/2) / alpha) }
		row = append(row, straight(pixels[0]), straight(pixels[1]), straight(pixels[2]), pixels[3])
	}
	return row
}
