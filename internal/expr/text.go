package expr

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/internal/ticks"
)

// All the text that one expression makes, on the way too, is at most the sum of these.
const (
	textAllowance   = 1 << 16 // bytes
	textPerRow      = 512     // bytes
	textPerByteRead = 16
)

var errTooMuchText = errors.New("it makes too much text")

// MostText is the bytes of text that an expression may make for some rows, of attributes with so many bytes.
func MostText(rows, read int) int { return textAllowance + textPerRow*rows + textPerByteRead*read }

// MayMakeText reports whether an expression writes or joins text, and so may give more than it reads.
func MayMakeText(source string) bool {
	return strings.ContainsAny(source, `"'+`) || strings.Contains(source, "concat")
}

func (e *evaluator) textLeft() int { return MostText(e.scope.Rows(), e.textRead) - e.textMade }

// texts computes a text for each row of some operands, or false where it is missing.
func (e *evaluator) texts(value func(row int) (string, bool), operands ...*Vector) (*Vector, error) {
	out, rows := shape(Text, operands...)
	out.Texts, out.Present = make([]string, rows), make([]bool, rows)
	err := progress.Loop(e.ctx, "expression", rows, func(i int) {
		if e.textLeft() >= 0 {
			out.Texts[i], out.Present[i] = value(i)
			e.textMade += len(out.Texts[i])
		}
	})
	if err == nil && e.textLeft() < 0 {
		err = errTooMuchText
	}
	return out, err
}

// textsOf computes a text from that of each row that is not missing.
func (e *evaluator) textsOf(v *Vector, value func(text string) (string, bool)) (*Vector, error) {
	return e.texts(func(i int) (string, bool) {
		if v.missing(i) {
			return "", false
		}
		return value(v.text(i))
	}, v)
}

func rewritten(rewrite func(string) string) runner {
	return func(e *evaluator, arguments []*Vector) (*Vector, error) {
		return e.textsOf(arguments[0], func(text string) (string, bool) { return rewrite(text), true })
	}
}

func concat(e *evaluator, arguments []*Vector) (*Vector, error) {
	parts := make([]string, len(arguments))
	out, err := e.texts(func(i int) (string, bool) {
		for k, v := range arguments {
			if v.missing(i) {
				return "", false
			}
			parts[k] = v.text(i)
		}
		return strings.Join(parts, ""), true
	}, arguments...)
	out.wording = true
	return out, err
}

// format writes numbers as a legend's format does.
func format(e *evaluator, arguments []*Vector) (*Vector, error) {
	const digits = 3
	x, err := amount(arguments[0])
	if err != nil {
		return nil, err
	}
	name, err := setting(arguments[1])
	if err != nil {
		return nil, err
	}
	write, err := ticks.ParseFormat(name)
	if err != nil {
		return nil, err
	}
	out, err := e.texts(func(i int) (string, bool) {
		if x.missing(i) {
			return "", false
		}
		return write(x.number(i), digits), true
	}, x)
	out.wording = true
	return out, err
}

// ofTexts computes a number from the texts of each row in which neither is missing.
func (e *evaluator) ofTexts(t Type, a, b *Vector, value func(a, b string) float64) (*Vector, error) {
	out := numbers(t, func(int) float64 { return math.NaN() }, a, b)
	return out, progress.Loop(e.ctx, "expression", out.rows(), func(i int) {
		if !a.missing(i) && !b.missing(i) {
			out.Values[i] = value(a.text(i), b.text(i))
		}
	})
}

func length(e *evaluator, arguments []*Vector) (*Vector, error) {
	return e.ofTexts(Int, arguments[0], textConstant(""), func(text, _ string) float64 { return float64(utf8.RuneCountInString(text)) })
}

func textTest(test func(text, part string) bool) runner {
	return func(e *evaluator, arguments []*Vector) (*Vector, error) {
		return e.ofTexts(Bool, arguments[0], arguments[1], func(text, part string) float64 { return indicator(test(text, part)) })
	}
}

// pattern compiles an argument. Go's regular expressions take linear time in a text.
func pattern(v *Vector) (*regexp.Regexp, error) {
	text, err := setting(v)
	if err != nil {
		return nil, err
	}
	re, err := regexp.Compile(text)
	if err != nil {
		return nil, fmt.Errorf("the pattern: %w", err)
	}
	return re, nil
}

func matches(e *evaluator, arguments []*Vector) (*Vector, error) {
	re, err := pattern(arguments[1])
	if err != nil {
		return nil, err
	}
	return textTest(func(text, _ string) bool { return re.MatchString(text) })(e, arguments)
}

// extract gives the first match, or its first group if the pattern has one.
func extract(e *evaluator, arguments []*Vector) (*Vector, error) {
	re, err := pattern(arguments[1])
	if err != nil {
		return nil, err
	}
	return e.textsOf(arguments[0], func(text string) (string, bool) {
		if match := re.FindStringSubmatch(text); match != nil {
			return match[min(1, re.NumSubexp())], true
		}
		return "", false
	})
}

func replace(e *evaluator, arguments []*Vector) (*Vector, error) {
	re, err := pattern(arguments[1])
	if err != nil {
		return nil, err
	}
	replacement, err := setting(arguments[2])
	if err != nil {
		return nil, err
	}
	return e.textsOf(arguments[0], func(text string) (string, bool) {
		added := 0
		return re.ReplaceAllStringFunc(text, func(string) string {
			if added > e.textLeft() { // the result is refused anyway
				return ""
			}
			added += len(replacement)
			return replacement
		}), true
	})
}
