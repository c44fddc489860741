package png

import (
	"cmp"
	"context"
	"encoding/binary"
	"hash/crc32"
	"image"
	"image/png"
	"io"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/internal/num"
)

// encode is image/png's, with the chunks that it does not write.
func encode(ctx context.Context, w io.Writer, img *image.RGBA, f *figure.Figure, r figure.Resolution) error {
	const inchesPerMetre, unitIsMetre = 1 / 0.0254, 1
	perMetre := uint32(math.Round(num.Mul(r.Scale, figure.PixelsPerInch*inchesPerMetre)))
	density := binary.BigEndian.AppendUint32(binary.BigEndian.AppendUint32(nil, perMetre), perMetre)
	chunks := appendChunk(nil, "pHYs", append(density, unitIsMetre))
	chunks = appendText(appendText(chunks, "Title", f.Title), "Description", f.Description)
	return png.Encode(&inserter{ctx: ctx, w: w, before: headerLength, chunks: chunks}, img)
}

func appendChunk(b []byte, kind string, data []byte) []byte {
	b = binary.BigEndian.AppendUint32(b, uint32(len(data)))
	start := len(b)
	b = append(append(b, kind...), data...)
	return binary.BigEndian.AppendUint32(b, crc32.ChecksumIEEE(b[start:]))
}

// appendText adds a text in UTF-8, uncompressed and of no stated language, unless it is empty.
func appendText(b []byte, keyword, text string) []byte {
	if text == "" {
		return b
	}
	text, _ = figure.Clean(text)
	return appendChunk(b, "iTXt", []byte(keyword+"\x00\x00\x00\x00\x00"+text))
}

// headerLength is that of the signature and the chunk IHDR, with which every PNG starts.
const headerLength = 8 + 25

// inserter adds chunks after the first bytes of a stream, which it ends when ctx does.
type inserter struct {
	ctx    context.Context
	w      io.Writer
	before int // bytes that are still to pass
	chunks []byte
}

func (in *inserter) Write(p []byte) (int, error) {
	if err := in.ctx.Err(); err != nil {
		return 0, err
	}
	out := p
	if in.before >= 0 && len(p) > in.before {
		out = slices.Concat(p[:in.before], in.chunks, p[in.before:])
	}
	in.before = max(in.before-len(p), -1)
	if n, err := in.w.Write(out); err != nil || n < len(out) {
		return 0, cmp.Or(err, io.ErrShortWrite)
	}
	return len(p), nil
}
