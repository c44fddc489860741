package plottest

import (
	"bytes"
	"image/png"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/plot"
	_ "github.com/netfig/netfig/plot/pdf"
	_ "github.com/netfig/netfig/plot/png"
)

func small() plot.Plot { return plot.Graph(sample.Complete(3)).Layout("circle").Size(120, 120) }

func recorded(t *testing.T, format string) (golden string) {
	golden = strings.TrimSuffix(isolate(t), "svg") + format
	update = true
	Golden(t, small(), golden)
	update = false
	return golden
}

func TestPNGAndPDF(t *testing.T) {
	for format, c := range map[string]struct{ recoloured, resized, described string }{
		"png": {"pixels differ, within", "size: 260 x 240, was 240 x 240", "the same pixels"},
		"pdf": {"drawing commands: ", "size: 97.5 x 90 points, was 90 x 90", "the same drawing commands"},
	} {
		golden := recorded(t, format)
		if got := failure(t, small(), golden); got != "" {
			t.Errorf("the same figure fails: %s", got)
		}
		for want, p := range map[string]plot.Plot{c.recoloured: small().Nodes(geom.Fill("red")), c.resized: small().Size(130, 120), c.described: small().Alt("x")} {
			if got := failure(t, p, golden); !strings.Contains(got, want) || !strings.Contains(got, ".html") {
				t.Errorf("%s: the failure lacks %q or its page: %s", format, want, got)
			}
		}
		if got := failure(t, strings.NewReader("<svg/>"), golden); !strings.Contains(got, "the figure is not "+strings.ToUpper(format)) {
			t.Errorf("%s: an SVG gives %q", format, got)
		}
		if err := os.WriteFile(golden, []byte("damaged"), 0o666); err != nil {
			t.Fatal(err)
		}
		if got := failure(t, small(), golden); !strings.Contains(got, "the golden file is not") {
			t.Errorf("%s: a damaged file gives %q", format, got)
		}
	}
}

func TestAnotherCompressionIsNoChange(t *testing.T) {
	golden := recorded(t, "png")
	file, _ := os.ReadFile(golden)
	img, err := png.Decode(bytes.NewReader(file))
	var other bytes.Buffer
	if err != nil || png.Encode(&other, img) != nil {
		t.Fatal(err)
	}
	pixelsAt := func(file []byte) int { return bytes.Index(file, []byte("IDAT")) - 4 }
	repacked := slices.Concat(file[:pixelsAt(file)], other.Bytes()[pixelsAt(other.Bytes()):])
	if got := failure(t, bytes.NewReader(repacked), golden); got != "" || bytes.Equal(repacked, file) {
		t.Errorf("the failure is %q", got)
	}
}
