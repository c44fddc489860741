package png_test

import (
	"bytes"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"image"
	"image/color"
	"io"
	"log"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/internal/viewers"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/plot/png"
	"github.com/netfig/netfig/theme"
)

func ring() plot.Plot { return plot.Graph(sample.Complete(4)).Layout("circle").Size(200, 150) }

func fileOf(t *testing.T, p plot.Plot) []byte {
	t.Helper()
	var file bytes.Buffer
	if err := png.Render(t.Context(), &file, p); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func TestResolution(t *testing.T) {
	for _, c := range []struct {
		plot plot.Plot
		size image.Point
		dpi  float64
	}{
		{ring(), image.Pt(400, 300), 192},
		{ring().Output(plot.Output{Scale: 0.5}), image.Pt(100, 75), 48},
		{ring().Output(plot.Output{Scale: 5}).Output(plot.Output{DPI: 300}), image.Pt(625, 469), 300},
		{ring().Size(20, 16), image.Pt(40, 32), 192}, // which is scaled down whole
	} {
		file := fileOf(t, c.plot)
		_, density, _ := bytes.Cut(file, []byte("pHYs"))
		dpi := float64(binary.BigEndian.Uint32(density)) * 0.0254
		if size := viewers.PNG(t, file).Bounds().Size(); size != c.size || math.Abs(dpi-c.dpi) > 0.02 {
			t.Errorf("it is %v at %v dpi, want %v at %v", size, dpi, c.size, c.dpi)
		}
	}
}

func TestTheFileHoldsTheImage(t *testing.T) {
	for background, corner := range map[string]color.NRGBA{"none": {}, "#ff000080": {255, 0, 0, 128}, "navy": {0, 0, 128, 255}} {
		look := theme.Light()
		look.Background = background
		p := ring().Theme(look).Title("Größe").Alt("Four in a ring.")
		img, err := png.Image(t.Context(), p)
		if err != nil {
			t.Fatal(err)
		}
		file := fileOf(t, p)
		decoded := viewers.PNG(t, file)
		if got := color.NRGBAModel.Convert(decoded.At(0, 0)); got != corner {
			t.Errorf("on %s, the corner is %v", background, got)
		}
		if difference, at := viewers.Difference(img, decoded); difference > 1 {
			t.Errorf("on %s, the file differs from the image by %d at %v", background, difference, at)
		}
		if !bytes.Contains(file, []byte("Title\x00\x00\x00\x00\x00Größe")) || !bytes.Contains(file, []byte("Four in a ring.")) {
			t.Error("the file lacks the title or the alt text")
		}
	}
}

type unwanted struct{}

func (unwanted) Place(context.Context, layout.Input) (*layout.Result, error) {
	return nil, errors.New("the layout has run")
}

func TestRefusals(t *testing.T) {
	for want, p := range map[string]plot.Plot{
		"200000 by 200000 pixels is over the limit of 100000000": ring().Size(1e5, 1e5).LayoutWith(unwanted{}),
		"over the limit of 999 in all":                           ring().Size(0, 0).Output(plot.Output{MaxPixels: 999}),
		"not both":                                               ring().Output(plot.Output{Scale: 1, DPI: 96}),
		"scale":                                                  ring().Output(plot.Output{Scale: math.NaN()}),
		"dpi":                                                    ring().Output(plot.Output{DPI: -1}),
		"jpeg":                                                   ring().Output(plot.Output{Format: "jpeg"}),
	} {
		if _, err := png.Image(t.Context(), p); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("the error is %v, want one with %q", err, want)
		}
	}
}

func TestTheNameChoosesTheFormat(t *testing.T) {
	dir, p := t.TempDir(), ring().Output(plot.Output{Format: "png"})
	for name, start := range map[string]string{"a.PNG": "\x89PNG", "a.svg": "<svg", "a": "\x89PNG"} {
		err := p.Save(filepath.Join(dir, name))
		if file, _ := os.ReadFile(filepath.Join(dir, name)); !bytes.HasPrefix(file, []byte(start)) {
			t.Errorf("%s starts with %.8q (error %v)", name, file, err)
		}
	}
	if html, err := p.HTML(t.Context()); !strings.HasPrefix(string(html), "<svg") {
		t.Errorf("its HTML starts with %.8q (error %v)", html, err)
	}
	// This test does not import plot/pdf.
	if err := p.Save(filepath.Join(dir, "a.pdf")); err == nil || !strings.Contains(err.Error(), `import _ "github.com/netfig/netfig/plot/pdf"`) {
		t.Errorf("the error is %v, and should name the import", err)
	}
}

func ExampleImage() {
	g := graph.New()
	g.AddEdge("web", "db")
	img, err := png.Image(context.Background(), plot.Graph(g).Size(320, 160).Output(plot.Output{DPI: 300}))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(img.Bounds().Size())
	// Output: (1000,500)
}

func BenchmarkRender(b *testing.B) {
	p := plot.Graph(sample.Grid(70, 70)).Layout("pmds")
	for b.Loop() {
		if err := png.Render(b.Context(), io.Discard, p); err != nil {
			b.Fatal(err)
		}
	}
}
