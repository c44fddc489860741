package source

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// likelyEncoding names the East Asian encoding that the start of data fits best,
// or else gives "NAME". Several fit the same bytes, so it is only ever advice.
func likelyEncoding(data string) string {
	const sample = 64 << 10
	if len(data) > sample {
		data = data[:strings.LastIndexAny(data[:sample], "\n ,")+1]
	}
	isKana := func(r rune) bool { return '\u3041' <= r && r <= '\u30ff' }
	isHan := func(r rune) bool { return unicode.Is(unicode.Han, r) }
	isHangul := func(r rune) bool { return unicode.Is(unicode.Hangul, r) }
	for _, c := range []struct {
		name    string
		typical func(rune) bool
		percent int // the least share of typical letters among those outside ASCII
	}{
		{"shift_jis", isKana, 15}, {"euc-jp", isKana, 15}, {"shift_jis", isHan, 90},
		{"euc-kr", isHangul, 90}, {"gbk", isHan, 75}, {"big5", isHan, 75},
	} {
		text, err := byName(c.name).NewDecoder().String(data)
		if err != nil || strings.ContainsRune(text, utf8.RuneError) {
			continue
		}
		// An accent and the Latin letter after it can pass for one ideograph, but then it stands in a Latin word.
		foreign, typical, inLatin, last := 0, 0, 0, ' '
		for _, r := range text {
			if r >= utf8.RuneSelf {
				foreign++
			}
			if c.typical(r) {
				typical++
			}
			if r >= utf8.RuneSelf && last < utf8.RuneSelf && unicode.IsLetter(last) {
				inLatin++
			}
			last = r
		}
		if typical > 0 && 100*typical >= c.percent*foreign && 4*inLatin <= foreign && foreign > 1 {
			return c.name
		}
	}
	return "NAME"
}
