package scene

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/typeface"
)

// longestWord is the most characters that are taken for a word, which is never cut.
const longestWord = 20

// Wrapped returns t with its lines broken to fit a width: into as few lines as
// will fit, as even as they can be. It breaks at spaces and between Chinese and
// Japanese characters. What is still too wide breaks after / \ . _ or -, and
// then anywhere, except that a word of up to 20 characters stays whole and so
// may pass the width. A width that is not positive changes nothing.
func (t Text) Wrapped(width float64) Text {
	return t.wrapped(width, atSpaceOrIdeograph, afterSeparator, betweenCharacters)
}

// WrappedAtSpaces is like [Text.Wrapped], but splits no word, path or identifier,
// which may therefore pass the width.
func (t Text) WrappedAtSpaces(width float64) Text { return t.wrapped(width, atSpaceOrIdeograph) }

func (t Text) wrapped(width float64, rules ...breakRule) Text {
	if !(width > 0 && t.Extent().W > width) {
		return t
	}
	var lines []string
	for _, line := range t.Lines() {
		lines = append(lines, t.Font.wrap(line, width/t.Size, rules)...)
	}
	t.Content = strings.Join(lines, "\n")
	return t
}

// piece is text that stays on one line, with the spaces after it.
type piece struct {
	text    string
	advance float64 // with the spaces
	width   float64 // without them
}

func (f *Font) wrap(line string, limit float64, rules []breakRule) []string {
	if f.inner().Width(line) <= limit {
		return []string{line}
	}
	pieces := f.pieces(nil, line, limit, rules...)
	// Bisect for the narrowest limit that takes no more lines.
	fewest := len(fillLines(pieces, limit))
	for narrow, step := 0.0, 0; step < 12; step++ {
		if middle := num.Half(narrow + limit); len(fillLines(pieces, middle)) > fewest {
			narrow = middle
		} else {
			limit = middle
		}
	}
	var lines []string
	for _, row := range fillLines(pieces, limit) {
		var text strings.Builder
		for _, p := range row {
			text.WriteString(p.text)
		}
		lines = append(lines, trimSpaces(text.String()))
	}
	return lines
}

// fillLines puts as many pieces on each line as fit, and at least one.
func fillLines(pieces []piece, limit float64) (rows [][]piece) {
	start, x := 0, 0.0
	for i, p := range pieces {
		if i > start && x+p.width > limit {
			rows = append(rows, pieces[start:i])
			start, x = i, 0
		}
		x += p.advance
	}
	return append(rows, pieces[start:])
}

// breakRule says whether a line may break between two characters of a text that
// has so many characters.
type breakRule func(before, after rune, length int) bool

// pieces cuts text by the first rule, and what is still too wide by the next.
func (f *Font) pieces(out []piece, text string, limit float64, rules ...breakRule) []piece {
	word := trimSpaces(text)
	if width := f.inner().Width(word); width <= limit || len(rules) == 0 {
		return append(out, piece{text, f.inner().Width(text), width})
	}
	start, before, length := 0, rune(0), utf8.RuneCountInString(word)
	indent := len(text) - len(strings.TrimLeft(text, spaces))
	for i, r := range word {
		if i > indent && !isSpace(r) && !typeface.Joins(before, r) && !unicode.Is(unicode.Mc, r) && !typeface.IsFlagHalf(r) && rules[0](before, r, length) {
			out = f.pieces(out, text[start:i], limit, rules[1:]...)
			start = i
		}
		before = r
	}
	return f.pieces(out, text[start:], limit, rules[1:]...)
}

func atSpaceOrIdeograph(before, after rune, _ int) bool {
	const neverFirst, neverLast = "、。，．・：；！？）」』】〉》ーっゃゅょッャュョ々,.:;!?)]", "（「『【〈《(["
	unspaced := func(r rune) bool { return typeface.IsWide(r) && !unicode.Is(unicode.Hangul, r) }
	return isSpace(before) || (unspaced(before) || unspaced(after)) &&
		!strings.ContainsRune(neverFirst, after) && !strings.ContainsRune(neverLast, before)
}

func afterSeparator(before, after rune, _ int) bool {
	const separators = `/\._-`
	inNumber := (before == '.' || before == '-') && unicode.IsDigit(after)
	return strings.ContainsRune(separators, before) && !strings.ContainsRune(separators, after) && !inNumber
}

func betweenCharacters(_, _ rune, length int) bool { return length > longestWord }

const spaces = " \t\u3000"

func isSpace(r rune) bool { return strings.ContainsRune(spaces, r) }

func trimSpaces(s string) string { return strings.TrimRight(s, spaces) }
