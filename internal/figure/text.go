package figure

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/netfig/netfig/internal/typeface"
	"github.com/netfig/netfig/scene"
)

// Clean replaces by U+FFFD what XML or HTML cannot hold and no font shows, and
// reports whether there was any. Lines end in "\n" alone.
func Clean(text string) (cleaned string, replaced bool) {
	text = strings.ReplaceAll(text, "\r\n", "\n")
	cleaned = strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\n' && r != '\t' || r == 0xfffe || r == 0xffff {
			return utf8.RuneError
		}
		return r
	}, text)
	return cleaned, cleaned != text
}

// Tally counts the texts that a warning is about, and keeps the first.
type Tally struct {
	Count int
	first string
}

// Add counts a text.
func (t *Tally) Add(text string) {
	if t.Count++; t.Count == 1 {
		t.first = text
	}
}

func (t *Tally) String() string {
	if t.Count == 1 {
		return fmt.Sprintf("the text %.40q", t.first)
	}
	return fmt.Sprintf("%d texts, such as %.40q", t.Count, t.first)
}

// TextFaults gathers what a writer could not show of a figure's texts.
type TextFaults struct {
	replaced, unshaped, lacking Tally
	missing                     []rune // each once, in order of appearance
	seen                        map[rune]bool
}

// Clean is the function [Clean], and notes the text if it changes.
func (f *TextFaults) Clean(text string) string {
	cleaned, replaced := Clean(text)
	if replaced {
		f.replaced.Add(text)
	}
	return cleaned
}

// Set sets the lines of a clean text, and notes what is wrong with their glyphs.
func (f *TextFaults) Set(t scene.Text) (lines []typeface.Line) {
	font, rightToLeft := (*typeface.Font)(t.Font), typeface.RightToLeft(t.Content)
	var unshaped, lacking bool
	for _, content := range t.Lines() {
		line := font.Set(content, rightToLeft)
		lines, unshaped = append(lines, line), unshaped || line.Unshaped
		failed := line.Unshaped && typeface.Shape != nil // and so no fallback was tried
		for _, c := range line.Clusters {
			if c.Missing() && !failed {
				lacking = true
				f.noteMissing(c)
			}
		}
	}
	if lacking {
		f.lacking.Add(t.Content)
	} else if unshaped {
		f.unshaped.Add(t.Content)
	}
	return lines
}

func (f *TextFaults) noteMissing(c typeface.Cluster) {
	if f.seen == nil {
		f.seen = map[rune]bool{}
	}
	for _, r := range c.Text {
		invisible := unicode.In(r, unicode.Cf, unicode.Variation_Selector) && string(r) != c.Text
		if !f.seen[r] && !invisible && !c.Face.Has(r) {
			f.seen[r], f.missing = true, append(f.missing, r)
		}
	}
}

// Warnings words the faults. instead says what a writer does with a text that it cannot set.
func (f *TextFaults) Warnings(instead string) (list []string) {
	if f.replaced.Count > 0 {
		list = append(list, "control characters or invalid UTF-8 were replaced by U+FFFD in "+f.replaced.String())
	}
	if f.lacking.Count > 0 {
		list = append(list, fmt.Sprintf("no font has %s in %s, so %s; give a font that does with "+
			"--fallback-font, or the theme's fallback_fonts (FallbackFonts in Go)", f.missingNames(), &f.lacking, instead))
	}
	if f.unshaped.Count > 0 {
		message := fmt.Sprintf("a damaged font cannot shape %s, so %s", &f.unshaped, instead)
		if typeface.Shape == nil {
			message = fmt.Sprintf("the script of %s needs shaping, so %s; add import _ %q", &f.unshaped, instead, typeface.ShaperPath)
		}
		list = append(list, message)
	}
	return list
}

func (f *TextFaults) missingNames() string {
	const mostNamed = 5
	var names []string
	for _, r := range f.missing[:min(len(f.missing), mostNamed)] {
		names = append(names, fmt.Sprintf("%q (%U)", r, r))
	}
	if more := len(f.missing) - mostNamed; more > 0 {
		return fmt.Sprintf("%s and %d more", strings.Join(names, ", "), more)
	}
	return strings.Join(names, ", ")
}

// WrongGlyphs is what a writer that cannot leave a text to the viewer tells [TextFaults.Warnings].
const WrongGlyphs = "boxes or wrong glyphs are drawn"
