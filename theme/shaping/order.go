package shaping

import (
	"slices"

	"github.com/go-text/typesetting/bidi"
	"github.com/go-text/typesetting/shaping"
	classes "golang.org/x/text/unicode/bidi"
)

// levels returns each character's embedding level by the Unicode bidirectional
// algorithm (UAX #9). Odd levels run from right to left.
func levels(p *bidi.Paragraph, text []rune, rightToLeft bool) []bidi.Level {
	direction := bidi.LeftToRight
	if rightToLeft {
		direction = bidi.RightToLeft
	}
	all, runs := make([]bidi.Level, len(text)), p.Segment(text, direction)
	for i := range runs.NumRuns() {
		run := runs.Run(i)
		for k := run.Start; k < run.End; k++ {
			all[k] = run.Level
		}
		if !rightToLeft && run.IsLeftToRight() && run.Level <= numberLevel {
			separateNumbers(text[run.Start:run.End], all[run.Start:run.End])
		}
	}
	return all
}

// numberLevel is that of a number which belongs to right-to-left words in a left-to-right text.
const numberLevel = 2

// separateNumbers mends the levels of a left-to-right run in a left-to-right text.
// The library gives the whole run the level of its first character, though a number at
// its start may belong to the words before it, and one in Arabic digits at its end to
// those after it (rules W4, W5 and I1).
func separateNumbers(text []rune, levels []bidi.Level) {
	class := func(i int) classes.Class {
		if i < 0 || i >= len(text) {
			return classes.WS
		}
		properties, _ := classes.LookupRune(text[i])
		return properties.Class()
	}
	inNumber := func(i int) bool {
		before, after := class(i-1), class(i+1)
		switch class(i) {
		case classes.EN, classes.AN, classes.ET, classes.NSM, classes.BN:
			return true
		case classes.CS:
			return before == after && (before == classes.EN || before == classes.AN)
		case classes.ES:
			return before == classes.EN && after == classes.EN
		default:
			return false
		}
	}
	lead := 0
	for lead < len(text) && levels[0] == numberLevel && inNumber(lead) {
		lead++
	}
	if lead == 0 && levels[0] == numberLevel {
		return // an embedding that the text asked for
	}
	clear(levels[lead:])
	for i := len(text) - 1; i >= lead && (class(i) == classes.AN || class(i) == classes.CS && class(i-1) == classes.AN && inNumber(i)); i-- {
		levels[i] = numberLevel
	}
}

// inVisualOrder cuts runs where the level changes, and lists them from left to right (rule L2).
func inVisualOrder(runs []shaping.Input, levels []bidi.Level) (ordered []shaping.Input) {
	for _, run := range runs {
		for i := run.RunStart + 1; i < run.RunEnd; i++ {
			if levels[i] != levels[i-1] {
				head := run
				head.RunEnd, run.RunStart = i, i
				ordered = append(ordered, head)
			}
		}
		ordered = append(ordered, run)
	}
	for level := slices.Max(levels); level > 0; level-- {
		for start := 0; start < len(ordered); start++ {
			end := start
			for end < len(ordered) && levels[ordered[end].RunStart] >= level {
				end++
			}
			slices.Reverse(ordered[start:end])
			start = end
		}
	}
	return ordered
}
