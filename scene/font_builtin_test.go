package scene_test

import (
	"math"
	"testing"

	"codeberg.org/go-fonts/liberation/liberationmonobolditalic"
	"codeberg.org/go-fonts/liberation/liberationmonoitalic"
	"codeberg.org/go-fonts/liberation/liberationsansbolditalic"
	"codeberg.org/go-fonts/liberation/liberationsansitalic"
	"codeberg.org/go-fonts/liberation/liberationserifitalic"

	"github.com/netfig/netfig/scene"
)

func TestItalicsHaveTheWidthsOfTheRealOnes(t *testing.T) {
	for font, file := range map[*scene.Font][]byte{
		scene.Sans(): liberationsansitalic.TTF, scene.SansBold(): liberationsansbolditalic.TTF, scene.Serif(): liberationserifitalic.TTF,
		scene.Mono(): liberationmonoitalic.TTF, scene.MonoBold(): liberationmonobolditalic.TTF,
	} {
		genuine, err := scene.ParseFont(file)
		if err != nil {
			t.Fatal(err)
		}
		text := scene.Text{Content: "Sphinx of black quartz, judge my vow: 0123 (é)", Font: font.InItalics(), Size: 10}
		got := text.Extent().W
		text.Font = genuine
		if want := text.Extent().W; math.Abs(got-want) > 0.1 || !font.InItalics().Italic() || font.InItalics().Bold() != font.Bold() {
			t.Errorf("%v in italics measures %v, and the real one %v", font.Families(), got, want)
		}
	}
}

func TestOutlinesOfItalicsLean(t *testing.T) {
	upright, _ := scene.Text{Content: "l", Size: 100}.Outline()
	leaning, _ := scene.Text{Content: "l", Size: 100, Font: scene.Sans().InItalics()}.Outline()
	if lean := leaning.Bounds().Max.X - upright.Bounds().Max.X; lean < 12 || lean > 18 {
		t.Errorf("the top of an l leans by %v", lean)
	}
}
