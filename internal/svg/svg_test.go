package svg

import (
	"bytes"
	"context"
	"encoding/xml"
	"errors"
	"image/color"
	"io"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"pgregory.net/rapid"

	"github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/scene"
)

func solid(r, g, b, a uint8) scene.Color {
	return scene.Color{Light: color.NRGBA{r, g, b, a}, Dark: color.NRGBA{r, g, b, a}}
}

var (
	black = solid(0, 0, 0, 255)
	red   = solid(255, 0, 0, 255)
	dot   = scene.Circle{Center: pt(1, 2), Radius: 3}
)

func pt(x, y float64) scene.Point { return scene.Point{X: x, Y: y} }

func sceneOf(marks ...scene.Mark) *figure.Figure {
	return &figure.Figure{Size: scene.Size{W: 100, H: 50}, Groups: []figure.Group{{Class: scene.Nodes, Marks: marks}}}
}

type fataler interface{ Fatal(...any) }

func write(t fataler, s *figure.Figure) (string, []string) {
	var b strings.Builder
	warnings, err := Write(context.Background(), &b, s)
	if err != nil {
		t.Fatal(err)
	}
	return b.String(), warnings
}

// node is an element with its own attributes over those of its ancestors.
type node struct {
	name, text string
	attrs      map[string]string
}

func parse(t fataler, doc string) (nodes []*node) {
	stack := []*node{{attrs: map[string]string{}}}
	for d := xml.NewDecoder(strings.NewReader(doc)); ; {
		token, err := d.Token()
		if errors.Is(err, io.EOF) {
			return nodes
		} else if err != nil {
			t.Fatal(err, "\n", doc)
		}
		switch top := stack[len(stack)-1]; token := token.(type) {
		case xml.StartElement:
			n := &node{name: token.Name.Local, attrs: map[string]string{}}
			for name, v := range top.attrs {
				n.attrs[name] = v
			}
			for _, a := range token.Attr {
				n.attrs[a.Name.Local] = a.Value
			}
			nodes, stack = append(nodes, n), append(stack, n)
		case xml.EndElement:
			stack = stack[:len(stack)-1]
		case xml.CharData:
			top.text += string(token)
		}
	}
}

func named(nodes []*node, name string) []*node {
	return slices.DeleteFunc(slices.Clone(nodes), func(n *node) bool { return n.name != name })
}

func TestShapes(t *testing.T) {
	for want, shape := range map[string]scene.Shape{
		`<circle cx="0" cy="2.1" r="3.46"/>`:                  scene.Circle{Center: pt(-0.04, 2.06), Radius: 3.456},
		`<path d="M10 20l-9.5-20.1"/>`:                        scene.Line{From: pt(10, 20), To: pt(0.5, -0.1)},
		`<rect x="1" y="2" width="10" height="4" rx="2"/>`:    scene.Box{Rect: scene.Rect{Min: pt(1, 2), Max: pt(11, 6)}, Radius: 9},
		`<path d="M1 1c1 0 2 1 2 2zl4 4"/>`:                   scene.Path{}.MoveTo(pt(1, 1)).CurveTo(pt(2, 1), pt(3, 2), pt(3, 3)).Closed().LineTo(pt(5, 5)),
		`<path d="M0 0l0.1 0l0.2 0l0.1 0"/>`:                  scene.Polyline(pt(0, 0), pt(0.14, 0), pt(0.28, 0), pt(0.42, 0)),
		`<text x="5" y="13.4" xml:space="preserve"> a</text>`: scene.Text{Content: " a", At: pt(5, 10), Size: 10},
		`<text transform="rotate(30 5 20)"><tspan x="5" y="11.4">a</tspan><tspan x="5" y="35.4">b</tspan></text>`: scene.Text{
			Content: "a\r\n\nb", At: pt(5, 20), Size: 10, Angle: 30,
		},
	} {
		doc, _ := write(t, sceneOf(scene.Mark{Shape: shape, Style: scene.Style{Fill: black}}))
		if got := strings.Split(doc, "\n")[2]; got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}

func TestHoistingKeepsEachMarksStyle(t *testing.T) {
	paints := []scene.Color{{}, black, red, solid(255, 0, 0, 102)}
	hex, opacity := []string{"none", "#000000", "#ff0000", "#ff0000"}, []string{"", "1", "1", "0.4"}
	rapid.Check(t, func(t *rapid.T) {
		var marks []scene.Mark
		var want []map[string]string
		for i := range rapid.IntRange(1, 12).Draw(t, "runs") {
			f, s := rapid.IntRange(0, 3).Draw(t, "fill"), rapid.IntRange(0, 3).Draw(t, "stroke")
			width, dashed := rapid.IntRange(1, 2).Draw(t, "width"), rapid.IntRange(0, 1).Draw(t, "dashed")
			w := map[string]string{"fill": hex[f], "fill-opacity": opacity[f], "stroke": hex[s], "stroke-opacity": opacity[s]}
			if s > 0 {
				w["stroke-width"], w["stroke-dasharray"] = strconv.Itoa(width), []string{"none", "3 1.5"}[dashed]
			}
			want = append(want, w)
			style := scene.Style{Fill: paints[f], Stroke: paints[s], Width: float64(width), Dash: [][4]float64{{}, {3, 1.5}}[dashed]}
			mark := scene.Mark{Shape: scene.Circle{Radius: float64(i)}, Style: style}
			marks = append(marks, slices.Repeat([]scene.Mark{mark}, rapid.IntRange(1, 4).Draw(t, "length"))...)
		}
		doc, _ := write(t, sceneOf(marks...))
		circles := named(parse(t, doc), "circle")
		if len(circles) != len(marks) {
			t.Fatalf("%d circles of %d", len(circles), len(marks))
		}
		initial := map[string]string{"fill-opacity": "1", "stroke": "none", "stroke-opacity": "1", "stroke-width": "1", "stroke-dasharray": "none"}
		for _, c := range circles {
			i, _ := strconv.Atoi(c.attrs["r"])
			for name, v := range want[i] {
				if got, ok := c.attrs[name]; v != "" && got != v && (ok || initial[name] != v) {
					t.Fatalf("circle %d has %s %q, want %q\n%s", i, name, got, v, doc)
				}
			}
		}
	})
}

func TestOrderChangesOnlyWhereItCannotShow(t *testing.T) {
	order := func(second scene.Color) (xs string) {
		var marks []scene.Mark
		for i := range 4 {
			style := scene.Style{Stroke: []scene.Color{black, second}[i%2], Width: float64(1 + i%2)}
			marks = append(marks, scene.Mark{Shape: scene.Line{From: pt(float64(i), 0)}, Style: style})
		}
		doc, _ := write(t, sceneOf(marks...))
		for _, p := range named(parse(t, doc), "path") {
			xs += p.attrs["d"][1:2]
		}
		return xs
	}
	if one, two := order(black), order(red); one != "0213" || two != "0123" {
		t.Errorf("one colour: %s, two colours: %s", one, two)
	}
}

func TestTextStaysText(t *testing.T) {
	for text, want := range map[string]string{
		`<b>&nbsp;"]]>'`:         "",
		"{{.Secret}} {% x %} %s": "",
		"</svg><script>":         "",
		"a\x00b\xff\u0085\uffff": "a\ufffdb\ufffd\ufffd\ufffd",
	} {
		s := sceneOf(scene.Mark{Shape: scene.Text{Content: text, Size: 10}, Tooltip: text + "\n\nmore", Link: `?a="1"&b={{2}}`})
		s.Title, s.Description = text, text+"\n\nmore"
		doc, warnings := write(t, s)
		if (len(warnings) == 1) != (want != "") {
			t.Errorf("%q: warnings %q", text, warnings)
		}
		if want == "" {
			want = text
		}
		var got []string
		for _, n := range parse(t, doc) {
			got = append(got, n.name+strings.TrimSpace(n.text))
		}
		long := want + "\n\nmore"
		if !slices.Equal(got, []string{"svg", "title" + want, "desc" + long, "g", "a", "g", "title" + long, "text" + want}) {
			t.Errorf("%q became %q", text, got)
		}
		if href := named(parse(t, doc), "a")[0].attrs["href"]; href != s.Groups[0].Marks[0].Link {
			t.Errorf("the link became %q", href)
		}
		if strings.Contains(doc, "\n\n") || strings.Contains(doc, "{") || !strings.HasPrefix(doc, "<svg ") {
			t.Errorf("not safe to paste:\n%s", doc)
		}
	}
}

func TestFontNameStaysText(t *testing.T) {
	const name, hostile = "Liberation Sans", `a'b"<c>\{{d}}&;`
	utf16 := func(s string) []byte { return []byte("\x00" + strings.Join(strings.Split(s, ""), "\x00")) }
	data := bytes.ReplaceAll(liberationsansregular.TTF, []byte(name), []byte(hostile))
	font, err := scene.ParseFont(bytes.ReplaceAll(data, utf16(name), utf16(hostile)))
	if err != nil {
		t.Fatal(err)
	}
	doc, _ := write(t, sceneOf(scene.Mark{Shape: scene.Text{Content: "a", Font: font, Size: 10}}))
	if got := named(parse(t, doc), "text")[0].attrs["font-family"]; got != `'a\'b"<c>\\{{d}}&;',sans-serif` || strings.Contains(doc, "{") {
		t.Errorf("the family is %s in\n%s", got, doc)
	}
}

func TestCrowdedShapesSharePaths(t *testing.T) {
	style := scene.Style{Fill: red}
	marks := slices.Repeat([]scene.Mark{{Shape: dot, Style: style}}, crowdMarks+1)
	marks[0].Shape = scene.Box{Rect: scene.Rect{Max: pt(10, 6)}, Radius: 1}
	doc, _ := write(t, sceneOf(marks...))
	const box = `"M1 0l8 0a1 1 0 0 1 1 1l0 4a1 1 0 0 1-1 1l-8 0a1 1 0 0 1-1-1l0-4a1 1 0 0 1 1-1z`
	circles, paths := strings.Count(doc, "M-2 2a3 3 0 0 1 6 0a3 3 0 0 1-6 0z"), strings.Count(doc, "<path")
	if !strings.Contains(doc, box) || circles != crowdMarks || paths > layerPaths {
		t.Errorf("%d circles in %d paths:\n%.600s", circles, paths, doc)
	}
}

func TestLinks(t *testing.T) {
	for url, ok := range map[string]bool{
		"https://example.org/a:b": true, "HTTP://example.org": true, "mailto:a@example.org": true,
		"../a.html": true, "#x:y": true, "a/b:c": true, "?t=1:2": true,
		"javascript:alert(1)": false, "  JavaScript:alert(1)": false, "java\tscript:alert(1)": false,
		"\x01javascript:alert(1)": false, "data:text/html,x": false, "file:///x": false,
	} {
		_, err := Write(t.Context(), io.Discard, sceneOf(scene.Mark{Shape: dot, Link: url}))
		if (figure.CheckLink(url) == nil) != ok || (err == nil) != ok {
			t.Errorf("%q: %v", url, err)
		}
	}
}

func TestBadScenes(t *testing.T) {
	nan := math.NaN()
	zoomed, wide := sceneOf(), sceneOf()
	zoomed.Zoom, wide.Size.W = nan, math.Inf(1)
	scenes := []*figure.Figure{{}, zoomed, wide}
	for _, m := range []scene.Mark{
		{}, {Shape: &dot}, {Shape: scene.Circle{Radius: nan}}, {Shape: scene.Circle{Radius: -1}},
		{Shape: scene.Line{To: pt(1e300, 0)}}, {Shape: scene.Box{Radius: nan}}, {Shape: scene.Box{Rect: scene.Rect{Min: pt(5, 5)}}},
		{Shape: scene.Path{}.LineTo(pt(1, 1))}, {Shape: scene.Text{Size: nan}}, {Shape: scene.Text{Angle: nan}},
		{Shape: dot, Style: scene.Style{Width: nan}}, {Shape: dot, Style: scene.Style{Stroke: red, Width: 1, Dash: [4]float64{nan}}},
	} {
		scenes = append(scenes, sceneOf(m))
	}
	for _, s := range scenes {
		var b strings.Builder
		if _, err := Write(t.Context(), &b, s); err == nil || b.Len() > 0 {
			t.Errorf("%+v: error %v, output %q", s, err, &b)
		}
	}
}

func TestDarkMode(t *testing.T) {
	if doc, _ := write(t, sceneOf(scene.Mark{Shape: dot, Style: scene.Style{Fill: red}})); strings.Contains(doc, "<style") {
		t.Error("a figure with one mode has a style sheet")
	}
	follows := scene.Mark{Shape: dot, Style: scene.Style{Fill: scene.Color{Light: red.Light, Dark: color.NRGBA{0, 0, 255, 51}}}}
	doc, _ := write(t, sceneOf(follows, follows, scene.Mark{Shape: dot, Style: scene.Style{Fill: red}}))
	for _, want := range []string{
		`<g class="netfig-nodes nf-f0000ff nf-fo51" fill="#ff0000" fill-opacity="1"`,
		`r="3" fill="#ff0000" fill-opacity="1"/>`, // or it would inherit the switch
		`{.nf-f0000ff{fill:#0000ff}.nf-fo51{fill-opacity:0.2}}`,
	} {
		if !strings.Contains(doc, want) || strings.Contains(doc, "{{") {
			t.Errorf("no %s in\n%s", want, doc)
		}
	}
}

func TestTextStyleAndOutlines(t *testing.T) {
	halo := scene.Style{Fill: black, Stroke: red, Width: 3}
	s := sceneOf(
		scene.Mark{Shape: scene.Text{Content: "a<b", Size: 10}, Style: halo},
		scene.Mark{Shape: scene.Text{Content: "東京", Size: 12.5, Font: scene.SansBold(), Align: scene.Right}, Style: halo},
	)
	s.Outlines = true
	doc, warnings := write(t, s)
	paths, texts := named(parse(t, doc), "path"), named(parse(t, doc), "text")
	if len(paths) != 1 || paths[0].attrs["aria-label"] != "a<b" || strings.Count(paths[0].attrs["d"], "z") != 5 || len(texts) != 1 {
		t.Fatal(doc)
	}
	for name, want := range map[string]string{"font-size": "12.5", "font-weight": "bold", "text-anchor": "end", "paint-order": "stroke"} {
		if got := texts[0].attrs[name]; got != want {
			t.Errorf("%s is %q, want %q", name, got, want)
		}
	}
	if len(warnings) != 1 || !strings.Contains(warnings[0], "東京") {
		t.Errorf("warnings %q", warnings)
	}
}

// fan has n lines, the ith of which starts at x = i.
func fan(n int, paints ...scene.Color) *figure.Figure {
	marks := make([]scene.Mark, n)
	for i := range marks {
		marks[i] = scene.Mark{Shape: scene.Line{From: pt(float64(i), 7.3)}, Style: scene.Style{Stroke: paints[i%len(paints)], Width: 1}}
	}
	return sceneOf(marks...)
}

func TestBatches(t *testing.T) {
	start := regexp.MustCompile(`M(\d+) `)
	for _, c := range []struct {
		scene               *figure.Figure
		mostPaths, warnings int
		apart               bool // no neighbours share a path
	}{
		{fan(manyMarks, black), manyMarks, 0, true},
		{fan(5000, black), 100, 0, false},
		{fan(1500, black.Faded(0.3)), 400, 0, true},
		{fan(100_000, black.Faded(0.3)), layerPaths, 0, true},
		{fan(crowdMarks+1, black, red), 4000, 1, false},
	} {
		doc, warnings := write(t, c.scene)
		paths, drawn := strings.Split(doc, "<path")[1:], make([]int, len(c.scene.Groups[0].Marks))
		for _, path := range paths {
			last := -2
			for _, m := range start.FindAllStringSubmatch(path, -1) {
				i, _ := strconv.Atoi(m[1])
				if drawn[i]++; c.apart && i == last+1 {
					t.Fatalf("%d lines: %d and %d share a path", len(drawn), last, i)
				}
				last = i
			}
		}
		if slices.Min(drawn) != 1 || slices.Max(drawn) != 1 || len(paths) > c.mostPaths || len(warnings) != c.warnings {
			t.Errorf("%d lines: each drawn %d to %d times in %d paths; %q", len(drawn), slices.Min(drawn), slices.Max(drawn), len(paths), warnings)
		}
	}
	s := fan(5000, black)
	s.Groups[0].Marks[77].Tooltip = "mine"
	if doc, _ := write(t, s); !strings.Contains(doc, `<path d="M77 7.3l-77-7.3"><title>mine`) {
		t.Error("a batch swallowed a tooltip")
	}
}

type writerFunc func([]byte) (int, error)

func (f writerFunc) Write(p []byte) (int, error) { return f(p) }

func TestStreamsAndStops(t *testing.T) {
	s, full := fan(30_000, black), errors.New("disk full")
	calls := 0
	_, err := Write(t.Context(), writerFunc(func(p []byte) (int, error) {
		if calls++; len(p) > 2*flushSize {
			t.Errorf("%d bytes were held back", len(p))
		}
		return 0, full
	}), s)
	if !errors.Is(err, full) || calls != 1 {
		t.Errorf("%v after %d writes", err, calls)
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	calls = 0
	_, err = Write(ctx, writerFunc(func(p []byte) (int, error) { calls++; cancel(); return len(p), nil }), s)
	if !errors.Is(err, context.Canceled) || calls != 1 {
		t.Errorf("%v after %d writes", err, calls)
	}
}

func BenchmarkMillionEdges(b *testing.B) {
	s := fan(1_000_000, black.Faded(0.2))
	for b.Loop() {
		if _, err := Write(b.Context(), io.Discard, s); err != nil {
			b.Fatal(err)
		}
	}
}
