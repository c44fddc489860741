// Package inflate undoes the compression of netfig's PNG and PDF files, so that they
// can be compared across releases of Go, whose compressor may change.
package inflate

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"errors"
	"image"
	"image/png"
	"io"
	"regexp"
)

// PNG returns all that a PNG file says: its chunks other than the image's data, and then its pixels.
func PNG(file []byte) ([]byte, error) {
	const signature, frame = 8, 12 // bytes; a chunk's frame is its length, type and checksum
	img, err := png.Decode(bytes.NewReader(file))
	if err != nil {
		return nil, err
	}
	var content bytes.Buffer
	for rest := file[signature:]; len(rest) >= frame; {
		end := min(frame+uint64(binary.BigEndian.Uint32(rest)), uint64(len(rest)))
		if string(rest[4:8]) != "IDAT" {
			content.Write(rest[:end])
		}
		rest = rest[end:]
	}
	switch img := img.(type) {
	case *image.RGBA:
		content.Write(img.Pix)
	case *image.NRGBA:
		content.Write(img.Pix)
	default:
		return nil, errors.New("its pixels are not in 8-bit colour, as netfig writes them")
	}
	return content.Bytes(), nil
}

// PDF returns all that a PDF file says, as text: its objects with their streams
// inflated, and without the lengths and offsets that depend on compression.
func PDF(file []byte) ([]byte, error) {
	table := bytes.LastIndex(file, []byte("\nxref\n"))
	if !bytes.HasPrefix(file, []byte("%PDF-")) || table < 0 {
		return nil, errors.New("it lacks the start or the end of one")
	}
	lengths := regexp.MustCompile(`/Length \d+|obj\n\d+\nendobj`)
	var content bytes.Buffer
	for rest := file[:table]; ; {
		objects, packed, found := bytes.Cut(rest, []byte("\nstream\n"))
		content.Write(lengths.ReplaceAll(objects, nil))
		if !found {
			return content.Bytes(), nil
		}
		source := bytes.NewReader(packed) // which zlib reads no further than it must
		stream, err := zlib.NewReader(source)
		if err == nil {
			content.WriteByte('\n')
			_, err = io.Copy(&content, stream)
		}
		if err != nil {
			return nil, err
		}
		rest = packed[len(packed)-source.Len():]
	}
}
