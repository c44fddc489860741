package figure_test

import (
	"bytes"
	"image/color"
	"testing"

	"github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/internal/svg"
	"github.com/netfig/netfig/internal/viewers"
	_ "github.com/netfig/netfig/plot/pdf"
	_ "github.com/netfig/netfig/plot/png"
	"github.com/netfig/netfig/scene"
	"github.com/netfig/netfig/theme"
)

// The specimens are made of marks and not from plots, so that no change of a layout
// or a default alters them.

func rgba(r, g, b, a uint8) scene.Color {
	return scene.Color{Light: color.NRGBA{r, g, b, a}, Dark: color.NRGBA{255 - r, g, b, a}}
}

var (
	white, ink, blue = rgba(255, 255, 255, 255), rgba(20, 30, 40, 255), rgba(0, 114, 178, 255)
	gold, mist       = rgba(230, 159, 0, 255), rgba(200, 30, 90, 110)
)

func pt(x, y float64) scene.Point { return scene.Point{X: x, Y: y} }

func box(x, y, w, h, radius float64) scene.Box {
	return scene.Box{Rect: scene.Rect{Min: pt(x, y), Max: pt(x+w, y+h)}, Radius: radius}
}

func sheet(background scene.Color, marks ...scene.Mark) *figure.Figure {
	return &figure.Figure{Size: scene.Size{W: 400, H: 300}, Background: background, Groups: []figure.Group{{Class: scene.Nodes, Marks: marks}}}
}

// shapes has every shape but text, with each kind of join, dash and overlap, on no background.
func shapes(testing.TB) *figure.Figure {
	f := sheet(scene.Color{})
	add := func(shape scene.Shape, style scene.Style) {
		f.Groups[0].Marks = append(f.Groups[0].Marks, scene.Mark{Shape: shape, Style: style})
	}
	for i, style := range []scene.Style{
		{Stroke: ink, Width: 0.4},
		{Stroke: mist, Width: 9},
		{Stroke: ink, Width: 2, Dash: [4]float64{7, 3, 1.5, 3}},
		{Fill: gold, Stroke: mist, Width: 5, Dash: [4]float64{9}},
	} {
		y := 12 + float64(i*58)
		at := func(p scene.Point) scene.Point { return p.Add(pt(0, y)) }
		add(scene.Line{From: pt(-20, y), To: pt(40, y+40)}, style)
		add(scene.Circle{Center: pt(72, y+20), Radius: 19}, style)
		add(box(105, y, 40, 40, float64(i*5)), style)
		add(scene.Polyline(pt(160, 40), pt(170, 0), pt(175, 40), pt(200, 20), pt(185, 20), pt(205, 0)).Map(at), style)
		add(scene.Path{}.MoveTo(pt(220, 40)).CurveTo(pt(320, -15), pt(180, -15), pt(280, 40)).Map(at), style)
		add(scene.Polyline(pt(320, 0), pt(333, 40), pt(299, 15), pt(341, 15), pt(307, 40)).Closed().Map(at), style)
		add(append(scene.Polyline(pt(360, 0), pt(420, 0), pt(420, 40), pt(360, 40)).Closed(), scene.Polyline(pt(372, 10), pt(372, 30), pt(395, 20)).Closed()...).Map(at), style)
	}
	for i := range 24 {
		add(scene.Line{From: pt(50, 275), To: pt(50, 275).Add(scene.Polar(35, float64(i)/3.82))}, scene.Style{Stroke: rgba(0, 0, 0, 60), Width: 1})
		add(scene.Circle{Center: pt(float64(110+11*i), 270), Radius: float64(i) / 2}, scene.Style{Fill: blue, Stroke: white, Width: 1})
	}
	return f
}

func label(content string, x, y, size float64, font *scene.Font, align scene.Align) scene.Mark {
	return scene.Mark{Shape: scene.Text{Content: content, At: pt(x, y), Size: size, Font: font, Align: align}, Style: scene.Style{Fill: ink}}
}

func haloed(m scene.Mark, halo scene.Color, width float64) scene.Mark {
	m.Style.Stroke, m.Style.Width = halo, width
	return m
}

// texts has each built-in font, alignment and kind of halo, a link, and a zoom.
func texts(testing.TB) *figure.Figure {
	turned := scene.Mark{Shape: scene.Text{Content: "turned by\n30 degrees", At: pt(320, 90), Size: 14, Angle: 30}, Style: scene.Style{Fill: blue}}
	linked := label("a link", 330, 20, 11, nil, scene.Center)
	linked.Link = "https://example.com/größe (1)"
	f := sheet(white,
		scene.Mark{Shape: box(0, 150, 400, 80, 0), Style: scene.Style{Fill: gold}},
		label("AVATAR Wave, Zoë & Łódź", 10, 20, 16, nil, scene.Left),
		label("Bold Ελληνικά", 10, 45, 16, scene.SansBold(), scene.Left),
		label("Serif Кириллица", 10, 70, 16, scene.Serif(), scene.Left),
		label("Serif in italics", 10, 95, 16, scene.Serif().InItalics(), scene.Left),
		label("mono(x) = 0", 10, 120, 16, scene.Mono(), scene.Left),
		label("small text of seven pixels", 150, 135, 7, nil, scene.Left),
		haloed(label("Halo over gold", 100, 175, 24, nil, scene.Center), white, 6),
		haloed(label("eleven pixels with a halo", 100, 210, 11, nil, scene.Center), white, 3),
		haloed(label("to the\nright", 390, 190, 18, scene.SerifBold(), scene.Right), white, 4),
		haloed(turned, gold, 3), linked,
	)
	f.Zoom, f.Title, f.Description = 0.9, "Texts (größe)", "Each built-in font."
	return f
}

func outlines(t testing.TB) *figure.Figure {
	f := texts(t)
	f.Outlines, f.Zoom = true, 0
	return f
}

// shaped needs shaping, and only a built-in font.
func shaped(testing.TB) *figure.Figure {
	return sheet(white, label("Vie\u0323\u0302t, q\u0307", 10, 120, 20, nil, scene.Left),
		label("שָׁלוֹם (עולם) 12!", 10, 40, 20, nil, scene.Left), label("abc שלום 123 def", 390, 80, 20, nil, scene.Right))
}

var worldLabels = []string{"東京タワー、网络图", "서울특별시", "السلام عليكم", "شبكة (API) 2024", "हिन्दी किताब", "क्षत्रिय धर्म श्री", "db: قاعدة 12 main"}

func world(t testing.TB) *figure.Figure {
	look := theme.Light()
	look.FallbackFonts = viewers.Noto(t)
	style, err := look.Resolve()
	if err != nil {
		t.Fatal(err)
	}
	var marks []scene.Mark
	for i, content := range worldLabels {
		marks = append(marks, haloed(label(content, 20, float64(25+40*i), 22, style.Font, scene.Left), rgba(255, 230, 150, 255), 4))
	}
	return sheet(white, marks...)
}

var resolution = figure.Resolution{Scale: 2, MaxPixels: 1e8}

func write(t testing.TB, f *figure.Figure, format string) (file []byte, warnings []string, err error) {
	var b bytes.Buffer
	switch format {
	case figure.PNG:
		warnings, err = figure.WritePNG(t.Context(), &b, f, resolution)
	case figure.PDF:
		warnings, err = figure.WritePDF(t.Context(), &b, f, resolution)
	default:
		warnings, err = svg.Write(t.Context(), &b, f)
	}
	return b.Bytes(), warnings, err
}

// written is a figure that must give no warning.
func written(t testing.TB, f *figure.Figure, format string) []byte {
	t.Helper()
	file, warnings, err := write(t, f, format)
	if err != nil || warnings != nil {
		t.Fatalf("%s: error %v, warnings %q", format, err, warnings)
	}
	return file
}
