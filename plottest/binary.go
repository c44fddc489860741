package plottest

import (
	"bytes"
	"fmt"
	"image"
	"image/png"
	"regexp"
	"strings"

	formats "github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/internal/inflate"
	"github.com/netfig/netfig/scene"
)

// format is how the golden files of one format are kept and compared.
type format struct {
	mediaType string
	stored    func(drawn []byte) []byte
	content   func(file []byte) ([]byte, error) // what must be the same
	compare   func(before, after []byte) *difference
}

func formatOf(path string) format {
	switch formats.FormatOf(path) {
	case formats.PNG:
		return format{"image/png", bytes.Clone, inflate.PNG, comparePNG}
	case formats.PDF:
		return format{pdfType, bytes.Clone, inflate.PDF, comparePDF}
	}
	return format{"image/svg+xml", withLF, func(text []byte) ([]byte, error) { return withLF(text), nil }, compare}
}

const pdfType = "application/pdf"

// comparePNG says how many pixels differ, and where.
func comparePNG(before, after []byte) *difference {
	d := &difference{}
	old, err := png.Decode(bytes.NewReader(before))
	if err != nil {
		d.say("the golden file is not PNG: %v", err)
		return d
	}
	now, _ := png.Decode(bytes.NewReader(after)) // it has been read before
	was, is := old.Bounds().Size(), now.Bounds().Size()
	d.size = scene.Size{W: float64(max(was.X, is.X)), H: float64(max(was.Y, is.Y))}
	if was != is {
		d.say("size: %d x %d, was %d x %d", is.X, is.Y, was.X, was.Y)
		return d
	}
	var changed image.Rectangle
	count := 0
	for y := range is.Y {
		for x := range is.X {
			if !samePixel(old, now, x, y) {
				count, changed = count+1, changed.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	if count == 0 {
		d.say("the same pixels, with another dpi, title or alt text")
	} else {
		d.say("%d of %d pixels differ, within %v", count, is.X*is.Y, changed)
	}
	return d
}

func samePixel(a, b image.Image, x, y int) bool {
	r1, g1, b1, a1 := a.At(x, y).RGBA()
	r2, g2, b2, a2 := b.At(x, y).RGBA()
	return r1 == r2 && g1 == g2 && b1 == b2 && a1 == a2
}

// comparePDF says how the page's size and its lines of drawing differ. Each line is a
// shape, a line of text or a glyph's halo.
func comparePDF(before, after []byte) *difference {
	d := &difference{}
	old, err := inflate.PDF(before)
	if err != nil {
		d.say("the golden file is not PDF: %v", err)
		return d
	}
	now, _ := inflate.PDF(after) // it has been read before
	if was, is := pageSize(old), pageSize(now); was != is {
		d.say("size: %s points, was %s", is, was)
	}
	surplus := map[string]int{} // of each line in the new drawing over the old
	for line := range bytes.Lines(drawingOf(old)) {
		surplus[string(line)]--
	}
	for line := range bytes.Lines(drawingOf(now)) {
		surplus[string(line)]++
	}
	added, removed := 0, 0
	for _, n := range surplus {
		added, removed = added+max(n, 0), removed+max(-n, 0)
	}
	if added+removed > 0 {
		d.say("drawing commands: %d added, %d removed", added, removed)
	} else {
		d.say("the same drawing commands, in another order or with other glyphs, links, title or alt text")
	}
	return d
}

func pageSize(content []byte) string {
	box := regexp.MustCompile(`/MediaBox\[0 0 ([^]]*)`).FindSubmatch(content)
	if box == nil {
		return "unknown"
	}
	return strings.Replace(string(box[1]), " ", " x ", 1)
}

// drawingOf cuts the page's content from an inflated file, where it comes first.
func drawingOf(content []byte) []byte {
	drawing, _, _ := bytes.Cut(content, []byte("\nendstream"))
	return drawing
}

func notOfFormat(path string, err error) error {
	name := formats.FormatOf(path)
	return fmt.Errorf("the figure is not %s (%w); give its plot the step Output(plot.Output{Format: %q})", strings.ToUpper(name), err, name)
}
