package figure_test

import (
	"bytes"
	"compress/flate"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"image"
	"io"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/internal/inflate"
	"github.com/netfig/netfig/internal/viewers"
	"github.com/netfig/netfig/plottest"
	"github.com/netfig/netfig/scene"
)

var specimens = map[string]func(testing.TB) *figure.Figure{"shapes": shapes, "texts": texts, "outlines": outlines, "shaped": shaped, "world": world}

func hash(data ...[]byte) string {
	return fmt.Sprintf("%x", sha256.Sum256(slices.Concat(data...)))[:24]
}

// recordedWith skips a test whose hashes were recorded with another version of what they rest on.
func recordedWith(t *testing.T, what, sum string) {
	t.Helper()
	path := "testdata/" + what + ".txt"
	recorded, _ := os.ReadFile(path) // Golden reports a missing file
	if updating, _ := strconv.ParseBool(os.Getenv("NETFIG_UPDATE")); !updating && !viewers.Required() && recorded != nil && string(recorded) != sum+"\n" {
		t.Skipf("the hashes were recorded with another %s", what)
	}
	plottest.Golden(t, strings.NewReader(sum+"\n"), path)
}

// compressorSum tells releases of Go apart that compress differently.
func compressorSum(t *testing.T) string {
	var packed bytes.Buffer
	w, _ := flate.NewWriter(&packed, flate.DefaultCompression) // the level is valid
	for i := range 20_000 {
		fmt.Fprint(w, i*i%977)
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return hash(packed.Bytes())
}

func fontsSum(t *testing.T) string {
	var files [][]byte
	for _, path := range viewers.NotoPaths(t) {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		files = append(files, data[:1<<12]) // its directory has each table's checksum
	}
	return hash(files...)
}

// .ci/same-bytes runs this on other processors and numbers of cores.
func TestSameBytes(t *testing.T) {
	for name, specimen := range specimens {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			if name == "world" {
				recordedWith(t, "noto", fontsSum(t))
			}
			f := specimen(t)
			png, pdf := written(t, f, figure.PNG), written(t, f, figure.PDF)
			pixels, pngErr := inflate.PNG(png)
			objects, pdfErr := inflate.PDF(pdf)
			if err := errors.Join(pngErr, pdfErr); err != nil {
				t.Fatal(err)
			}
			record := func(t *testing.T, file string, png, pdf []byte) {
				sums := fmt.Sprintf("png %s\npdf %s\n", hash(png), hash(pdf))
				plottest.Golden(t, strings.NewReader(sums), "testdata/"+file)
			}
			record(t, name+".inflated.txt", pixels, objects)
			t.Run("compressed", func(t *testing.T) {
				recordedWith(t, "compressor", compressorSum(t))
				record(t, name+".txt", png, pdf)
			})
		})
	}
}

func TestSpecimensAgreeInViewers(t *testing.T) {
	for name, specimen := range specimens {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			f := specimen(t)
			// librsvg takes whatever fonts there are, and Debian's Liberation may lack Hebrew.
			if !viewers.Required() || name == "shaped" {
				f.Outlines = true
			}
			want := viewers.SVG(t, written(t, f, figure.SVG))
			f = specimen(t)
			for format, got := range map[string]image.Image{"PNG": viewers.PNG(t, written(t, f, figure.PNG)), "PDF": viewers.PDF(t, written(t, f, figure.PDF))} {
				if difference, at := viewers.Difference(want, got); difference > viewers.Tolerance {
					t.Errorf("the %s differs from the SVG by %d at %v", format, difference, at)
				}
			}
		})
	}
}

// inkOf is how many pixels of the figure an image covers, by its opacity.
func inkOf(img image.Image) (area float64) {
	for y := range img.Bounds().Dy() {
		for x := range img.Bounds().Dx() {
			_, _, _, a := img.At(x, y).RGBA()
			area += float64(a) / 0xffff
		}
	}
	return area / (resolution.Scale * resolution.Scale)
}

func TestPixelsCoverTheTrueArea(t *testing.T) {
	stroke, fill := scene.Style{Stroke: ink, Width: 10}, scene.Style{Fill: ink}
	for name, c := range map[string]struct {
		shape scene.Shape
		style scene.Style
		area  float64
	}{
		"a box off the grid":           {box(10.3, 10.1, 50.4, 20.2, 0), fill, 50.4 * 20.2},
		"a rounded box":                {box(10, 10, 50, 40, 99), fill, 10*40 + math.Pi*400},
		"a disc":                       {scene.Circle{Center: pt(90, 90), Radius: 40}, fill, math.Pi * 1600},
		"a ring":                       {scene.Circle{Center: pt(90, 90), Radius: 40}, stroke, math.Pi * (45*45 - 35*35)},
		"a ring that has no hole":      {scene.Circle{Center: pt(90, 90), Radius: 3}, scene.Style{Stroke: ink, Width: 60}, math.Pi * 33 * 33},
		"a hairline":                   {scene.Line{From: pt(10, 10), To: pt(310, 135)}, scene.Style{Stroke: ink, Width: 0.2}, 65},
		"a round join":                 {scene.Polyline(pt(20, 20), pt(60, 20), pt(60, 60)), stroke, 800 - 25 + math.Pi*25/4},
		"a turn right back":            {scene.Polyline(pt(20, 20), pt(90, 20), pt(50, 20)), stroke, 700 + math.Pi*25/2},
		"dashes":                       {scene.Line{From: pt(0, 20), To: pt(95, 20)}, scene.Style{Stroke: ink, Width: 10, Dash: [4]float64{6, 0, 4}}, 590},
		"a stroke that crosses itself": {scene.Polyline(pt(0, 50), pt(100, 50)).MoveTo(pt(50, 100)).LineTo(pt(50, 0)), scene.Style{Stroke: mist, Width: 10}, 1900 * 110.0 / 255},
		"a box beyond all sides":       {box(-1e9, -1e9, 2e9, 2e9, 0), fill, 400 * 300},
		"a line from far away":         {scene.Line{From: pt(-1e11, 50), To: pt(1e11, 50)}, scene.Style{Stroke: ink, Width: 10, Dash: [4]float64{1, 1}}, 4000},
		"a triangle across two sides":  {scene.Polyline(pt(-400, 0), pt(800, 0), pt(-400, 30)).Closed(), fill, 400 * 15},
		"a path of one point":          {scene.Polyline(pt(5, 5)).Closed(), stroke, 0},
	} {
		img := viewers.PNG(t, written(t, sheet(scene.Color{}, scene.Mark{Shape: c.shape, Style: c.style}), figure.PNG))
		if got := inkOf(img); math.Abs(got-c.area) > 0.004*c.area {
			t.Errorf("%s covers %.1f pixels, want %.1f", name, got, c.area)
		}
	}
}

func TestMarksLieInOrderAcrossBatches(t *testing.T) {
	marks := make([]scene.Mark, 5000)
	for i := range marks {
		marks[i] = scene.Mark{Shape: box(float64(i/25), 10, 9, 30, 0), Style: scene.Style{Fill: rgba(uint8(i), 0, 0, 255)}}
	}
	img := viewers.PNG(t, written(t, sheet(white, marks...), figure.PNG))
	for x := range 200 {
		if r, _, _, _ := img.At(2*x, 64).RGBA(); uint8(r) != uint8(25*x+24) {
			t.Fatalf("at %d the mark on top has red %d, want %d", x, uint8(r), uint8(25*x+24))
		}
	}
}

func TestBadMarksAreRefused(t *testing.T) {
	for want, m := range map[string]scene.Mark{
		"NaN":      {Shape: scene.Line{To: pt(math.NaN(), 0)}},
		"+Inf":     {Shape: scene.Text{Content: "a", Size: math.Inf(1)}},
		"negative": {Shape: scene.Circle{Radius: -1}},
		"MoveTo":   {Shape: scene.Path{}.LineTo(pt(1, 1))},
		"<nil>":    {},
		"refused":  {Shape: scene.Circle{Radius: 1}, Link: "javascript:x()"},
	} {
		for _, format := range figure.Formats() {
			if _, _, err := write(t, sheet(white, m), format); err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("%s: the error is %v, want one with %q", format, err, want)
			}
		}
	}
}

type fullDisk struct{ room int }

var errFull = errors.New("the disk is full")

func (d *fullDisk) Write(p []byte) (int, error) {
	if d.room -= len(p); d.room < 0 {
		return 0, errFull
	}
	return len(p), nil
}

func TestWritersStop(t *testing.T) {
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	for name, write := range map[string]figure.Writer{"PNG": figure.WritePNG, "PDF": figure.WritePDF} {
		if _, err := write(ended, io.Discard, texts(t), resolution); !errors.Is(err, context.Canceled) {
			t.Errorf("%s: after its context has ended, the error is %v", name, err)
		}
		for _, room := range []int{0, 100, 5000} {
			if _, err := write(t.Context(), &fullDisk{room}, texts(t), resolution); !errors.Is(err, errFull) {
				t.Errorf("%s: with room for %d bytes, the error is %v", name, room, err)
			}
		}
	}
}

func TestWhatCannotBeShownIsNamed(t *testing.T) {
	f := sheet(white, label("to 東京", 9, 9, 9, nil, scene.Left), label("京\u0007", 9, 29, 9, nil, scene.Left))
	f.Outlines = true
	for _, format := range figure.Formats() {
		_, warnings, err := write(t, f, format)
		for _, want := range []string{`'東' (U+6771), '京' (U+4EAC)`, `2 texts, such as "to 東京"`, "--fallback-font", "fallback_fonts", "control characters"} {
			if !strings.Contains(strings.Join(warnings, "\n"), want) {
				t.Errorf("%s: the warnings %q (error %v) lack %q", format, warnings, err, want)
			}
		}
	}
}

func TestPDFTextIsCopiedAsItWasTyped(t *testing.T) {
	// Poppler brackets what runs from right to left with directional marks.
	unmarked := strings.NewReplacer("\u202a", "", "\u202b", "", "\u202c", "")
	check := func(t *testing.T, f *figure.Figure, wants ...string) {
		text := unmarked.Replace(viewers.Text(t, written(t, f, figure.PDF)))
		for _, want := range wants {
			if strings.Count(text, want) != 1 {
				t.Errorf("%q is not found once in\n%s", want, text)
			}
		}
	}
	check(t, texts(t), "AVATAR Wave, Zoë & Łódź", "Ελληνικά", "Кириллица", "Halo over gold", "eleven pixels with a halo")
	check(t, shaped(t), "Vie\u0323\u0302t", "שָׁלוֹם", "עולם", "שלום")
	t.Run("world", func(t *testing.T) {
		check(t, world(t), "東京タワー、网络图", "서울특별시", "السلام عليكم", "شبكة", "हिन्दी किताब", "क्षत्रिय धर्म श्री", "قاعدة")
	})
}

func TestPDFDocument(t *testing.T) {
	file := written(t, texts(t), figure.PDF)
	content, err := inflate.PDF(file)
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{"/MediaBox[0 0 270 202.5]", "/Alt<FEFF0045", `/URI(https://example.com/gr%C3%B6%C3%9Fe%20\(1\))`, "+LiberationSerif-Italic"} {
		if !bytes.Contains(content, []byte(want)) {
			t.Errorf("the file lacks %s", want)
		}
	}
	if outlined := written(t, outlines(t), figure.PDF); bytes.Contains(outlined, []byte("/FontFile")) {
		t.Error("a figure in outlines has a font")
	}
	long := sheet(white)
	long.Size.W = 40_000
	if file := written(t, long, figure.PDF); !bytes.Contains(file, []byte("/MediaBox[0 0 10000 75]/UserUnit 3")) {
		t.Error("a page of 30,000 points is not 10,000 units of 3")
	}
	info := string(viewers.Run(t, file, "pdfinfo", "FILE"))
	for _, want := range []string{"Texts (größe)", "Each built-in font.", "Pages:           1", "Tagged:          yes"} {
		if !strings.Contains(info, want) {
			t.Errorf("pdfinfo does not say %q:\n%s", want, info)
		}
	}
}

func TestALinkOnASlantingLineLeavesItsSurroundings(t *testing.T) {
	line := scene.Mark{Shape: scene.Line{From: pt(0, 0), To: pt(300, 300)}, Style: scene.Style{Stroke: ink, Width: 1}, Link: "a.html"}
	var area float64
	for _, rest := range strings.Split(string(written(t, sheet(white, line), figure.PDF)), "/Rect[")[1:] {
		var left, bottom, right, top float64
		if _, err := fmt.Sscan(strings.Replace(rest, "]", " ", 1), &left, &bottom, &right, &top); err != nil {
			t.Fatal(err)
		}
		if onLine := (left+right)/2 + (bottom+top)/2; math.Abs(onLine-225) > 0.1 {
			t.Errorf("the link at %v, %v is not on the line", left, bottom)
		}
		area += (right - left) * (top - bottom)
	}
	if area == 0 || area > 225*225/10 {
		t.Errorf("the link covers %.0f square points", area)
	}
}
