package param

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/netfig/netfig/internal/natural"
)

// Split returns the items of a text parameter with the tag list, such as
// "division, team". A comma within brackets, quotes or an amount such as $1,200
// separates nothing, so an item may be an expression. An empty text has no items.
func Split(text string) (items []string) {
	if strings.TrimSpace(text) == "" {
		return nil
	}
	var depth, start int
	for i := 0; i < len(text); i++ {
		switch c := text[i]; c {
		case '"', '\'', '`':
			i += 1 + strings.IndexByte(text[i+1:], c) // a quote that is never closed is a character like any other
		case '(', '[':
			depth++
		case ')', ']':
			depth = max(depth-1, 0)
		case ',':
			if depth == 0 && !isInAmount(text, i) {
				items, start = append(items, strings.TrimSpace(text[start:i])), i+1
			}
		}
	}
	return append(items, strings.TrimSpace(text[start:]))
}

// isInAmount reports whether a comma sets thousands apart, after a currency's sign.
func isInAmount(text string, comma int) bool {
	before := strings.TrimRight(text[:comma], "0123456789,")
	sign, _ := utf8.DecodeLastRuneInString(before)
	return len(before) < comma && unicode.Is(unicode.Sc, sign) && natural.Digits(text[comma+1:]) == 3
}
