package expr

import (
	"errors"
	"strings"
	"unicode"
	"unicode/utf8"
)

type tokenKind uint8

const (
	endToken    tokenKind = iota
	wordToken             // a name, keyword, number or quantity
	quotedName            // `unit price`, or from.`unit price`
	textToken             // "ops"
	symbolToken           // an operator, bracket or comma
)

type token struct {
	kind       tokenKind
	text       string // without quotes
	start, end int
}

// lex cuts a source into tokens, of which the last is an endToken.
// It goes on after any that are given.
func lex(source string, tokens ...token) ([]token, error) {
	for {
		at := 0
		if len(tokens) > 0 {
			at = tokens[len(tokens)-1].end
		}
		rest := strings.TrimLeftFunc(source[at:], unicode.IsSpace)
		at = len(source) - len(rest)
		if rest == "" {
			return append(tokens, token{start: at, end: at}), nil
		}
		kind, text, size, err := nextToken(rest)
		if err != nil {
			return nil, &Error{Source: source, Offset: at, Err: err, syntax: true}
		}
		tokens = append(tokens, token{kind, text, at, at + size})
	}
}

func nextToken(s string) (kind tokenKind, text string, size int, err error) {
	if s[0] == '"' || s[0] == '\'' {
		text, size, err = unquote(s)
		return textToken, text, size, err
	}
	size = wordSize(s)
	if word := s[:size]; (word == "" || word == "from." || word == "to.") && strings.HasPrefix(s[size:], "`") {
		text, quoted, err := unquote(s[size:])
		return quotedName, word + text, size + quoted, err
	}
	if size > 0 {
		return wordToken, s[:size], size, nil
	}
	for _, symbol := range []string{"==", "!=", "<=", ">=", "&&", "||", "**"} {
		if strings.HasPrefix(s, symbol) {
			return symbolToken, symbol, len(symbol), nil
		}
	}
	_, size = utf8.DecodeRuneInString(s)
	return symbolToken, s[:size], size, nil
}

// unquote reads what s starts with, up to its closing quote. A doubled quote
// stands for one. A backslash is a character like any other, as patterns need.
func unquote(s string) (text string, size int, err error) {
	quote := s[:1]
	for size = 1; ; size++ {
		length := strings.Index(s[size:], quote)
		if length < 0 {
			return "", 0, errors.New("the quote is never closed")
		}
		size += length + 1
		if !strings.HasPrefix(s[size:], quote) {
			return strings.ReplaceAll(s[1:size-1], quote+quote, quote), size, nil
		}
	}
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func inWord(r rune) bool {
	return r == '_' || r == '.' || unicode.In(r, unicode.Letter, unicode.Mark, unicode.Digit, unicode.Sc)
}

// wordSize is the length of the word that s starts with. One that starts as a
// number takes in the punctuation of 1e-6, 10%, $1,200, 1:30 and 2023-01-15T10:00Z.
func wordSize(s string) int {
	first, _ := utf8.DecodeRuneInString(s)
	money := unicode.Is(unicode.Sc, first)
	numeric, date := money || first == '.' || isDigit(s[0]), hasShape(s, "0000-00-00")
	for at, r := range s {
		rest := s[at:]
		switch {
		case inWord(r):
		case !numeric:
			return at
		case r == '%' && !startsOperand(rest[1:]):
			return at + 1
		case money && hasShape(rest, ",000"), hasShape(rest, ":00"):
		case r != '-' && r != '+':
			return at
		case date && (at < len("0000-00-00") || hasShape(rest[1:], "00:00")):
		case (s[at-1] == 'e' || s[at-1] == 'E') && hasShape(rest[1:], "0") && strings.Trim(s[:at-1], "0123456789.") == "":
		default:
			return at
		}
	}
	return len(s)
}

// startsOperand reports whether a % just before s is a remainder, not a percentage.
func startsOperand(s string) bool {
	r, _ := utf8.DecodeRuneInString(s)
	return inWord(r) || r == '(' || r == '`'
}

// hasShape reports whether s starts like a pattern, in which 0 stands for any digit.
func hasShape(s, pattern string) bool {
	for i := range len(pattern) {
		if i >= len(s) || s[i] != pattern[i] && (pattern[i] != '0' || !isDigit(s[i])) {
			return false
		}
	}
	return true
}
