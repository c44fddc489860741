// Package viewers lets tests see a figure as other programs do: librsvg, poppler and
// qpdf, from Debian's librsvg2-bin, poppler-utils and qpdf. A test skips where one is
// absent, unless the variable NETFIG_VIEWERS is set, as CI sets it.
package viewers

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/netfig/netfig/scene"
)

// Required reports whether the checks that take long are asked for, and no tool may be absent.
func Required() bool { return os.Getenv("NETFIG_VIEWERS") != "" }

func absent(t testing.TB, err error) {
	t.Helper()
	if Required() {
		t.Fatal(err)
	}
	t.Skip(err)
}

// Run returns what a tool prints. The argument FILE stands for a file with some content.
func Run(t testing.TB, content []byte, tool string, args ...string) []byte {
	t.Helper()
	if _, err := exec.LookPath(tool); err != nil {
		absent(t, err)
	}
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "FILE"), content, 0o666); err != nil {
		t.Fatal(err)
	}
	var complaints bytes.Buffer
	cmd := exec.Command(tool, args...)
	cmd.Dir, cmd.Stderr = dir, &complaints
	out, err := cmd.Output()
	if err != nil || complaints.Len() > 0 {
		t.Fatalf("%s: %v\n%s%.500s", tool, err, &complaints, out)
	}
	return out
}

// SVG is librsvg's picture of an SVG, at twice its size.
func SVG(t testing.TB, svg []byte) image.Image {
	t.Helper()
	return PNG(t, Run(t, svg, "rsvg-convert", "--zoom", "2", "FILE"))
}

// PDF is poppler's picture of a PDF, at twice its size. It must pass qpdf's check.
func PDF(t testing.TB, pdf []byte) image.Image {
	t.Helper()
	Run(t, pdf, "qpdf", "--check", "FILE")
	return PNG(t, Run(t, pdf, "pdftocairo", "-png", "-singlefile", "-r", "192", "FILE", "-"))
}

// Text is the text that poppler finds in a PDF.
func Text(t testing.TB, pdf []byte) string {
	t.Helper()
	return string(Run(t, pdf, "pdftotext", "FILE", "-"))
}

// PNG decodes a PNG.
func PNG(t testing.TB, file []byte) image.Image {
	t.Helper()
	img, err := png.Decode(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	return img
}

// Tolerance is the [Difference] within which two pictures agree.
const Tolerance = 24

// Difference is the most, out of 255, by which a channel's mean differs between two
// pictures on white in any square of 16 pixels, and where that is. Smoothing and shifts
// by part of a pixel count for little, and one missing word for much.
func Difference(a, b image.Image) (most int, at image.Point) {
	const side, step = 16, 8
	if apart := a.Bounds().Size().Sub(b.Bounds().Size()); max(apart.X, -apart.X, apart.Y, -apart.Y) > 1 { // viewers round either way
		return 255, image.Point{}
	}
	both := a.Bounds().Intersect(b.Bounds())
	p, q := onWhite(a, both), onWhite(b, both)
	for top := 0; top+side < both.Dy(); top += step {
		for left := 0; left+side < both.Dx(); left += step {
			var sums [4]int
			for y := top; y < top+side; y++ {
				for i := p.PixOffset(left, y); i < p.PixOffset(left+side, y); i++ {
					sums[i%4] += int(p.Pix[i]) - int(q.Pix[i])
				}
			}
			for _, sum := range sums {
				if mean := max(sum, -sum) / (side * side); mean > most {
					most, at = mean, image.Pt(left, top)
				}
			}
		}
	}
	return most, at
}

func onWhite(img image.Image, within image.Rectangle) *image.RGBA {
	flat := image.NewRGBA(within)
	draw.Draw(flat, within, image.NewUniform(color.White), image.Point{}, draw.Src)
	draw.Draw(flat, within, img, image.Point{}, draw.Over)
	return flat
}

// NotoPaths are fonts of Debian's fonts-noto-core and fonts-noto-cjk for Arabic,
// Devanagari, and Chinese, Japanese and Korean.
func NotoPaths(t testing.TB) []string {
	t.Helper()
	paths := []string{
		"/usr/share/fonts/truetype/noto/NotoSansArabic-Regular.ttf",
		"/usr/share/fonts/truetype/noto/NotoSansDevanagari-Regular.ttf",
		"/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc",
	}
	for _, path := range paths {
		if _, err := os.Stat(path); err != nil {
			absent(t, err)
		}
	}
	return paths
}

// Noto reads the fonts of [NotoPaths].
func Noto(t testing.TB) (fonts []*scene.Font) {
	t.Helper()
	for _, path := range NotoPaths(t) {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		font, err := scene.ParseFont(data)
		if err != nil {
			t.Fatal(err)
		}
		fonts = append(fonts, font)
	}
	return fonts
}
