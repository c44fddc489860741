// Package colors looks up the named colours of X11 and the palettes of
// ColorBrewer, as #rrggbb. Its tables are text that is searched when asked, so
// they cost nothing at start-up.
//
// x11.txt has the values of X.Org's rgb.txt. brewer.txt has those of the R package
// RColorBrewer: color specifications and designs developed by Cynthia Brewer
// (http://colorbrewer.org/).
package colors

import (
	_ "embed"
	"sort"
	"strings"
)

// x11 has a line "name #rrggbb" for each colour, sorted by name.
//
//go:embed x11.txt
var x11 string

// brewer has a line "Name kind colours..." for each size of each palette, the
// smallest first. A qualitative palette has only its largest size.
//
//go:embed brewer.txt
var brewer string

// X11 returns the colour of a name such as "steelblue3" or "Light Blue", whatever
// its case and spaces. R has the same colours. CSS has other values for gray,
// green, maroon and purple.
func X11(name string) (hex string, ok bool) {
	prefix := strings.ToLower(strings.ReplaceAll(name, " ", "")) + " "
	lineAt := func(offset int) string { return x11[strings.LastIndexByte(x11[:offset], '\n')+1:] }
	offset := sort.Search(len(x11), func(offset int) bool { return lineAt(offset) >= prefix })
	rest, ok := strings.CutPrefix(lineAt(offset), prefix)
	if !ok {
		return "", false
	}
	hex, _, _ = strings.Cut(rest, "\n")
	return hex, true
}

// Palette is a ColorBrewer palette at one size.
type Palette struct {
	Name   string // as ColorBrewer spells it, such as "RdYlBu"
	Kind   string // "sequential", "diverging" or "qualitative"
	Colors []string
}

// Brewer returns the palette with a name, in any case, as designed for n classes.
// It has at least 3 colours, and fewer than n if the palette has no more.
func Brewer(name string, n int) (p Palette, ok bool) {
	const smallest = 3
	n = max(n, smallest)
	for line := range strings.Lines(brewer) {
		if first, _, _ := strings.Cut(line, " "); !strings.EqualFold(first, name) {
			continue
		}
		words := strings.Fields(line)
		p, ok = Palette{Name: words[0], Kind: words[1], Colors: words[2:]}, true
		if len(p.Colors) >= n {
			p.Colors = p.Colors[:n]
			break
		}
	}
	return p, ok
}
