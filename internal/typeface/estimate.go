package typeface

import (
	"unicode"

	"golang.org/x/text/width"
)

const (
	zeroWidthJoiner = '\u200d'
	emojiStyle      = '\ufe0f' // makes an emoji of the character before it
	emojiWidth      = 1.375    // in ems; Noto Color Emoji takes 1.25
)

// estimate is the width in ems of a character that the viewer will take from a
// font of its own choice. It errs on the wide side.
func estimate(r rune) float64 {
	switch {
	case IsFlagHalf(r):
		return emojiWidth / 2
	case isEmoji(r):
		return emojiWidth
	case IsWide(r):
		return 1.02
	case r == '\ufdfd': // a whole phrase in one character
		return 10
	case r >= 0xfdf0 && r <= 0xfdfc, r == '\u2e3a', r == '\u2e3b', unicode.Is(unicode.Cuneiform, r):
		return 3
	case r >= 'س' && r <= 'ض':
		return 1.3
	case r == 'ا', r == 'أ', r == 'إ', r == 'آ':
		return 0.4
	case unicode.In(r, unicode.Arabic, unicode.Thai, unicode.Lao, unicode.Hebrew):
		return 0.85
	case r >= 0x27f0 && r <= 0x27ff, // long arrows
		unicode.In(r, unicode.Tamil, unicode.Malayalam, unicode.Myanmar, unicode.Sinhala, unicode.Khmer):
		return 1.5
	}
	return 1.1
}

// Joins reports whether r is drawn as part of the character before it.
func Joins(before, r rune) bool {
	const firstSkinTone, lastSkinTone = 0x1f3fb, 0x1f3ff
	return unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf) ||
		before == zeroWidthJoiner && isEmoji(r) ||
		r >= firstSkinTone && r <= lastSkinTone && isEmoji(before)
}

// IsFlagHalf reports whether r is one of the two letters that spell a flag.
func IsFlagHalf(r rune) bool { return unicode.Is(unicode.Regional_Indicator, r) }

func isEmoji(r rune) bool {
	return r >= 0x1f000 && r <= 0x1faff || r >= 0x2600 && r <= 0x27bf ||
		r >= 0x231a && r <= 0x2b55 && IsWide(r)
}

// IsWide reports whether r fills a square, as Chinese, Japanese and Korean characters do.
func IsWide(r rune) bool {
	kind := width.LookupRune(r).Kind()
	return kind == width.EastAsianWide || kind == width.EastAsianFullwidth
}
