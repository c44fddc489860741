package shaping

import (
	"bytes"
	"encoding/binary"
	"math"
	"slices"
	"strings"
	"sync"
	"testing"

	"codeberg.org/go-fonts/liberation/liberationserifregular"

	"github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/internal/typeface"
	"github.com/netfig/netfig/internal/viewers"
	"github.com/netfig/netfig/scene"
	"github.com/netfig/netfig/theme"
)

func set(f *scene.Font, text string) typeface.Line {
	return (*typeface.Font)(f).Set(text, typeface.RightToLeft(text))
}

func styleWith(t *testing.T, fallbacks ...*scene.Font) theme.Style {
	look := theme.Light()
	look.FallbackFonts = fallbacks
	style, err := look.Resolve()
	if err != nil {
		t.Fatal(err)
	}
	return style
}

// As in the Unicode bidirectional algorithm's own examples, capitals stand for letters
// that run from right to left. The digits 7 to 9 stand for Arabic ones.
func TestOrder(t *testing.T) {
	actual := strings.NewReplacer("A", "א", "B", "ב", "C", "ג", "D", "ד", "7", "٧", "8", "٨", "9", "٩")
	for typed, shown := range map[string]string{
		"ABC":               "CBA",
		"AB cd!":            "!cd BA",
		"ab CD!":            "ab DC!",
		"AB 12.5 CD":        "DC 12.5 BA",
		"12 AB":             "BA 12",
		"ab CD 12 ef":       "ab 12 DC ef",
		"ab CD 1,200% ef 3": "ab 1,200% DC ef 3",
		"ab CD 12 34ef":     "ab 34 12 DCef",
		"ab 12 CD":          "ab 12 DC",
		"ab 78 CD":          "ab DC 78",
		"AB ab CD":          "DC ab BA",
		"AB\u2029CD":        "DC BA",
	} {
		var got strings.Builder
		for _, c := range set(nil, actual.Replace(typed)).Clusters {
			got.WriteString(c.Text)
		}
		if want := actual.Replace(shown); got.String() != want {
			t.Errorf("%s is shown as %+q, want %+q", typed, got.String(), want)
		}
	}
}

func glyphsOf(line typeface.Line) (ids []uint16) {
	for _, c := range line.Clusters {
		for _, g := range c.Glyphs {
			ids = append(ids, g.ID)
		}
	}
	return ids
}

func TestBracketsAreMirrored(t *testing.T) {
	if got, want := glyphsOf(set(nil, "א(ב"))[1], glyphsOf(set(nil, ")"))[0]; got != want {
		t.Errorf("the bracket is glyph %d, want %d", got, want)
	}
}

func TestScripts(t *testing.T) {
	font := styleWith(t, viewers.Noto(t)...).Font
	alone, joined := glyphsOf(set(font, "ع")), glyphsOf(set(font, "ععع"))
	if forms := slices.Compact(slices.Sorted(slices.Values(append(joined, alone...)))); len(forms) != 4 {
		t.Errorf("the letter ain has the forms %v, want four", forms)
	}
	if ka, ki := glyphsOf(set(font, "क")), glyphsOf(set(font, "कि")); len(ki) != 2 || ki[1] != ka[0] {
		t.Errorf("ki is %v, and its vowel should come before ka, %v", ki, ka)
	}
	for _, text := range []string{"東京", "السلام عليكم", "हिन्दी", "a 서울"} {
		label := scene.Text{Content: text, Size: 100, Font: font}
		path, ok := label.Outline()
		if spare := label.Extent().W - path.Bounds().Size().W; !ok || math.Abs(spare) > 15 {
			t.Errorf("%s: outlined %v, and measured %.0f wider than that", text, ok, spare)
		}
	}
	if leaning := set(font.InItalics(), "東").Clusters[0]; leaning.Slant == 0 || leaning.Missing() {
		t.Errorf("in italics, a fallback gives %+v", leaning)
	}
	if lent := (*typeface.Font)(font).Lend(&typeface.Mono); lent.Set("東", false).Clusters[0].Missing() {
		t.Error("a monospaced text has no fallbacks")
	}
}

func TestFallbacksAreNamedInTheOrderOfUse(t *testing.T) {
	style := styleWith(t, scene.SerifBold(), scene.Mono())
	for font, want := range map[*scene.Font]string{style.Font: "Liberation Mono,Liberation Serif", style.BoldFont: "Liberation Serif,Liberation Mono"} {
		if got := strings.Join(font.Families(), ","); got != "Liberation Sans,Arial,Helvetica,"+want {
			t.Errorf("the families are %s, and should end in %s", got, want)
		}
	}
}

func TestAFallbackIsMeasuredAndDrawnFromManyGoroutines(t *testing.T) {
	serif, err := scene.ParseFont(liberationserifregular.TTF)
	if err != nil {
		t.Fatal(err)
	}
	var lacked rune
	for r := rune(0xa0); r < 0xffff && lacked == 0; r++ {
		if typeface.Serif.Face().Has(r) && !typeface.Sans.Face().Has(r) {
			lacked = r
		}
	}
	want := scene.Text{Content: string(lacked), Size: 100, Font: serif}
	got := want
	got.Font = styleWith(t, serif).Font
	var all sync.WaitGroup
	for range 4 {
		all.Go(func() {
			gotPath, ok := got.Outline()
			wantPath, _ := want.Outline()
			if !ok || got.Extent() != want.Extent() || len(gotPath) == 0 || len(gotPath) != len(wantPath) {
				t.Errorf("%U: outlined %v and %v wide, want %v", lacked, ok, got.Extent().W, want.Extent().W)
			}
		})
	}
	all.Wait()
}

func TestADamagedFontIsNamedAsTheCause(t *testing.T) {
	data := bytes.Clone(liberationserifregular.TTF)
	before, _, _ := bytes.Cut(data, []byte("loca"))
	directoryEntry := data[len(before):]
	glyphOffsets := data[binary.BigEndian.Uint32(directoryEntry[8:]):]
	copy(glyphOffsets[2000:], "\x7f\xff\xff\xff")
	font, err := scene.ParseFont(data)
	if err != nil {
		t.Fatal(err)
	}
	var faults figure.TextFaults
	for range 2 { // the second time, it is known
		faults.Set(scene.Text{Content: "שלום", Font: font})
	}
	if warnings := faults.Warnings(""); len(warnings) != 1 || !strings.Contains(warnings[0], "a damaged font cannot shape 2 texts") {
		t.Errorf("the warnings are %q", warnings)
	}
}
