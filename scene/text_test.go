package scene

import (
	"math"
	"slices"
	"strings"
	"sync"
	"testing"

	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"unicode/utf8"

	"codeberg.org/go-fonts/liberation/liberationmonobolditalic"
	"pgregory.net/rapid"
)

func ems(s string, f *Font) float64 { return Text{Content: s, Font: f, Size: 1}.Extent().W }

func TestWidthsAreArials(t *testing.T) {
	for _, c := range []struct {
		text string
		font *Font
		want float64 // thousandths of an em, from Helvetica's published metrics
	}{
		{"Hi mom", nil, 722 + 222 + 278 + 833 + 556 + 833},
		{"Hi\tmom", &Font{}, 722 + 222 + 278 + 833 + 556 + 833},
		{"Hi mom", SansBold(), 722 + 278 + 278 + 889 + 611 + 889},
		{"AV", Sans(), 667 + 667}, // a viewer need not kern
		{"é", nil, 556},
		{"e\u0301", nil, 556},
		{"i\r\nm\n", nil, 833},
		{"", nil, 0},
	} {
		if got := 1000 * ems(c.text, c.font); math.Abs(got-c.want) > 3 {
			t.Errorf("%q is %v wide, want %v", c.text, got, c.want)
		}
	}
}

func TestMissingGlyphsGetRoom(t *testing.T) {
	// The least is what Noto and DejaVu take.
	for text, least := range map[string]float64{
		"東京都": 3, "한국": 1.84, "😀": 1.25, "👩‍👩‍👧": 1.25, "👍🏽": 1.25, "🇩🇪": 1.25, "❤️": 1.25, "1️⃣": 1.25, "س": 1.22, "\x00": 1.03,
	} {
		if got := ems(text, nil); got < least || got > 1.2*least {
			t.Errorf("%q is %v ems wide, want a little over %v", text, got, least)
		}
	}
}

func near(a, b Rect, tolerance float64) bool {
	return a.Min.Dist(b.Min) <= tolerance && a.Max.Dist(b.Max) <= tolerance
}

func TestBounds(t *testing.T) {
	text := Text{Content: "mm\ni", At: Point{100, 50}, Size: 10}
	w := 10 * ems("mm", nil)
	for _, c := range []struct {
		align Align
		angle float64
		want  Rect
	}{
		{Center, 0, Rect{Point{100 - w/2, 38}, Point{100 + w/2, 62}}},
		{Left, 0, Rect{Point{100, 38}, Point{100 + w, 62}}},
		{Right, 0, Rect{Point{100 - w, 38}, Point{100, 62}}},
		{Left, 90, Rect{Point{88, 50}, Point{112, 50 + w}}},
	} {
		text.Align, text.Angle = c.align, c.angle
		if got := text.Bounds(); !near(got, c.want, 1e-9) {
			t.Errorf("align %d, angle %v: %v, want %v", c.align, c.angle, got, c.want)
		}
	}
}

func TestOutline(t *testing.T) {
	ink := func(text Text) Rect {
		p, ok := text.Outline()
		if !ok {
			t.Fatalf("%q has no outline", text.Content)
		}
		return p.Bounds()
	}
	if c := ink(Text{Content: "H\nHH\nH", At: Point{30, 40}, Size: 20}).Center(); c.Dist(Point{30, 40}) > 0.05 {
		t.Errorf("capitals are centred on %v", c)
	}
	for _, align := range []Align{Center, Left, Right} {
		text := Text{Content: "Hodgepodge", At: Point{30, 40}, Size: 20, Align: align, Angle: 90}
		if got, box := ink(text), text.Bounds(); box.Union(got) != box || !near(got, box, 6) {
			t.Errorf("glyphs fill %v of %v", got, box)
		}
	}
	if w := ink(Text{Content: "AV", Size: 1}).Size().W; w > ems("AV", nil)-0.05 {
		t.Errorf("AV is not kerned: %v ems", w)
	}
	for _, content := range []string{"東", "a😀", "שלום"} {
		if _, ok := (Text{Content: content, Size: 10}).Outline(); ok {
			t.Errorf("%q has an outline", content)
		}
	}
}

func TestParseFont(t *testing.T) {
	f, err := ParseFont(liberationmonobolditalic.TTF)
	if err != nil {
		t.Fatal(err)
	}
	if !slices.Equal(f.Families(), []string{"Liberation Mono"}) || !f.Bold() || !f.Italic() {
		t.Errorf("families %q, bold %v, italic %v", f.Families(), f.Bold(), f.Italic())
	}
	var wg sync.WaitGroup
	for _, text := range []string{"iii", "WWW", "жéж"} {
		wg.Go(func() {
			if got := ems(text, f); math.Abs(got-1.8) > 0.01 {
				t.Errorf("%q is %v ems wide", text, got)
			}
		})
	}
	wg.Wait()
	for _, data := range [][]byte{nil, []byte("hello, this is no font"), []byte("wOF2...."), liberationmonobolditalic.TTF[:300]} {
		if _, err := ParseFont(data); err == nil {
			t.Errorf("%.12q is taken for a font", data)
		}
	}
}

func TestWrapped(t *testing.T) {
	for _, c := range []struct {
		text  string
		width float64
		want  string
	}{
		{"aaa aaa aaa aaa", 60, "aaa aaa|aaa aaa"}, // three would fit on the first line
		{"short\naaa aaa aaa aaa", 60, "short|aaa aaa|aaa aaa"},
		{"golang.org/x/image/font", 60, "golang.org/|x/image/font"},
		{"see well-known", 60, "see|well-known"},
		{"東京都、中央区", 35, "東京|都、中|央区"},
		{"Thenardier", 20, "Thenardier"},
		{strings.Repeat("0", 24), 100, "000000000000|000000000000"},
		{"a b", 0, "a b"},
		{"a b", math.NaN(), "a b"},
	} {
		got := Text{Content: c.text, Size: 10}.Wrapped(c.width).Content
		if got = strings.ReplaceAll(got, "\n", "|"); got != c.want {
			t.Errorf("%q in %v: %q, want %q", c.text, c.width, got, c.want)
		}
	}
}

func TestWrappedFitsAndLosesNothing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		content := rapid.StringOfN(rapid.RuneFrom([]rune("aWiii  /._-東。😀\n")), 0, 120, -1).Draw(t, "content")
		width := rapid.Float64Range(30, 200).Draw(t, "width")
		wrapped := Text{Content: content, Size: 10}.Wrapped(width)
		squeeze := strings.NewReplacer(" ", "", "\n", "").Replace
		if squeeze(wrapped.Content) != squeeze(content) {
			t.Fatalf("became %q", wrapped.Content)
		}
		for _, line := range wrapped.Lines() {
			word := !strings.Contains(strings.TrimSpace(line), " ") && utf8.RuneCountInString(line) <= longestWord
			if 10*ems(line, nil) > width+1e-9 && !word {
				t.Fatalf("%q is too wide", line)
			}
		}
	})
}

func BenchmarkExtent(b *testing.B) {
	for b.Loop() {
		Text{Content: "MlleGillenormand", Size: 11}.Extent()
	}
}

func BenchmarkFirstUse(b *testing.B) {
	for b.Loop() {
		if _, err := ParseFont(liberationsansregular.TTF); err != nil {
			b.Fatal(err)
		}
	}
}
