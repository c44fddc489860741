package table

import (
	"slices"
	"strconv"
	"strings"

	"github.com/netfig/netfig/graphio/internal/source"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/param"
)

// pair is the columns of the two ends of an edge.
type pair struct{ from, to int }

// guess is the ends that a table suggests.
type guess struct {
	pair
	// more is the further columns of second ends, as a survey has for each friend.
	more []int
	// named is set if the headers say that these are the ends.
	named bool
	// doubtful is set if other columns could be meant: the rival ones, unless that is nil.
	doubtful bool
	rival    *pair
}

// guessEnds chooses the ends by the headers, unless the values speak against
// those, and then by the values.
func (t *table) guessEnds() guess {
	first := t.indent()
	if t.names != nil && t.width() > first+2 && t.isRowNumber(first) {
		first++
	}
	leading := pair{first, first + 1}
	if t.names == nil {
		return guess{pair: leading}
	}
	var overruled *pair
	for candidate := range namedEnds(t.names) {
		g, verdict := t.judgeNamed(candidate, leading)
		if verdict == likely {
			return g
		}
		if verdict == unlikely && overruled == nil {
			overruled = &candidate.pair
		}
	}
	if from, stem := numberedEnds(t.names); stem != "" {
		g, verdict := t.judgeNumbered(pair{from, from + 1}, stem, leading)
		if verdict == likely {
			return g
		}
		if verdict == unlikely && overruled == nil {
			overruled = &pair{from, from + 1}
		}
	}
	g := t.guessByValues(leading)
	if overruled != nil && *overruled != g.pair {
		g.doubtful, g.rival = true, overruled
	}
	return g
}

// verdict is how well a pair of columns fits as the ends.
type verdict uint8

const (
	impossible verdict = iota
	unlikely           // another is taken, and a warning names this one
	likely
)

// nodesBefore returns the first two columns to the left of a pair that could be the ends in its stead.
func (t *table) nodesBefore(p pair, leading pair) (before pair, ok bool) {
	var found []int
	for i := leading.from; i < min(p.from, p.to, mostColumns) && len(found) < 2; i++ {
		if c := t.profile(i); c.content != nothing && !c.isValue() && !isKindWord(c.key) {
			found = append(found, i)
		}
	}
	if len(found) < 2 {
		return pair{}, false
	}
	return pair{found[0], found[1]}, true
}

// judgeNamed weighs headers such as from and to, or valid_from and valid_to.
func (t *table) judgeNamed(c namedPair, leading pair) (guess, verdict) {
	g := guess{pair: c.pair, named: true}
	isRange := c.rest != "" || key(t.name(c.from)) == "from"
	if !isRange || t.width() <= leading.to+1 {
		return g, likely
	}
	from, to := t.profile(c.from), t.profile(c.to)
	before, rivalled := t.nodesBefore(c.pair, leading)
	isTimes := from.content == times || to.content == times || c.rest != "" && isTimeWord(c.rest) && from.content != names
	switch {
	case isTimes && (rivalled || c.rest != "" && t.width() > leading.to+2 || t.hasNamesBeside(c.pair)):
		return g, impossible
	case !rivalled || isNodeWord(c.rest) && c.rest != "":
		return g, likely
	case c.rest != "" && (from.content == measures || to.content == measures || from.content == integers && isMeasureWord(c.rest)):
		return g, impossible
	case from.holdsYears() && (to.holdsYears() || to.content == nothing):
		return g, unlikely
	case c.rest == "":
		return g, likely
	}
	return t.weigh(g, before)
}

// hasNamesBeside reports whether two columns other than a pair are named as ends.
func (t *table) hasNamesBeside(p pair) bool {
	for other := range namedEnds(t.names) {
		if other.pair != p {
			return true
		}
	}
	return false
}

// judgeNumbered weighs headers such as gene1 and gene2, or q1 and q2.
func (t *table) judgeNumbered(p pair, stem string, leading pair) (guess, verdict) {
	g := guess{pair: p, named: true}
	if survey, ok := t.survey(p, stem); ok {
		return survey, likely
	}
	before, rivalled := t.nodesBefore(p, leading)
	if !rivalled {
		return g, likely
	}
	switch from, to := t.profile(p.from), t.profile(p.to); {
	case from.isValue() || to.isValue() || from.content != names && (isTimeWord(stem) || isMeasureWord(stem)):
		return g, impossible
	case isNodeWord(stem):
		return g, likely
	case isTimeWord(stem) || isMeasureWord(stem):
		return g, unlikely
	}
	g, v := t.weigh(g, before)
	g.doubtful, g.rival = true, &before
	return g, v
}

// weigh decides between a pair whose headers say little and two columns before it.
func (t *table) weigh(g guess, before pair) (guess, verdict) {
	from, to := t.profile(g.from), t.profile(g.to)
	first, second := t.profile(before.from), t.profile(before.to)
	switch own, others := sharesNodes(from, to), sharesNodes(first, second); {
	case others && (!own || first.content == names && from.content != names), !own && first.content == names && second.content == names && from.content != names:
		return g, unlikely
	case others || !own && from.content != names:
		g.doubtful, g.rival = true, &before
	}
	return g, likely
}

// survey recognises a row for each respondent, with a numbered column for each nominee.
func (t *table) survey(nominees pair, stem string) (guess, bool) {
	for ego := min(nominees.from, mostColumns) - 1; ego >= 0; ego-- {
		p := t.profile(ego)
		nominates := func(column int) bool { return sharesNodes(p, t.profile(column)) }
		isEgo := p.content == names && p.isKey() && (nominates(nominees.from) || nominates(nominees.to))
		if isNomineeWord(stem) && !isEgo {
			isEgo = p.content == t.profile(nominees.from).content && (ego == t.indent() || slices.Contains(idNames[:], p.key))
		}
		if !isEgo {
			continue
		}
		g := guess{pair: pair{ego, nominees.from}, named: true, doubtful: true, rival: &nominees}
		for i := nominees.to; i < len(t.names); i++ {
			if rest, ok := strings.CutPrefix(key(t.name(i)), stem); i == nominees.to || ok && (isDigits(rest) || len(rest) == 1) {
				g.more = append(g.more, i)
			}
		}
		return g, true
	}
	return guess{}, false
}

// guessByValues takes the leading columns, unless one of them holds values and others hold nodes.
func (t *table) guessByValues(leading pair) guess {
	g := guess{pair: leading}
	if t.width() <= leading.to+1 {
		return g
	}
	first, second := t.profile(leading.from), t.profile(leading.to)
	var texts, candidates []int // the columns of names, and those of names or ids
	for i := leading.from; i < min(t.width(), mostColumns); i++ {
		if p := t.profile(i); p.content != nothing && !p.isValue() {
			candidates = append(candidates, i)
			if p.content == names {
				texts = append(texts, i)
			}
		}
	}
	linked, isLinked := t.firstLinked(texts, leading)
	isAside := func(p *profile) bool { return p.isValue() || isKindWord(p.key) || isTimeWord(p.key) }
	switch {
	case sharesNodes(first, second) && first.content == names:
		g.doubtful = isLinked && linked.from <= leading.to
	case isLinked && (isAside(first) || isAside(second) || first.isKey() && strings.HasSuffix(first.key, "id") && linked.from == leading.to):
		return guess{pair: linked, doubtful: true, rival: &leading}
	case first.isValue() && len(candidates) >= 2 && (first.content == times || !sharesNodes(first, second) && second.content != measures):
		return guess{pair: pair{candidates[0], candidates[1]}, doubtful: true, rival: &leading}
	default:
		g.doubtful = !t.onlyValuesAfter(leading.to)
	}
	if g.doubtful && isLinked {
		g.rival = &linked
	}
	return g
}

// firstLinked finds the first pair of some columns, but for one, that share their nodes.
func (t *table) firstLinked(columns []int, except pair) (pair, bool) {
	for i, from := range columns {
		for _, to := range columns[i+1:] {
			if p := (pair{from, to}); p != except && sharesNodes(t.profile(from), t.profile(to)) {
				return p, true
			}
		}
	}
	return pair{}, false
}

func (t *table) isRowNumber(column int) bool {
	return slices.Contains([]string{"", "id", "edgeid", "index", "unnamed0", "no"}, key(t.name(column))) && isIndex(t.rows, column)
}

// onlyValuesAfter reports whether the columns up to to are the only ones that could be ends.
func (t *table) onlyValuesAfter(to int) bool {
	areNames := t.profile(to-1).content == names && t.profile(to).content == names
	for i := to + 1; i < min(t.width(), mostColumns); i++ {
		if p := t.profile(i); p.content == names || p.content == integers && !areNames && !p.isValue() {
			return false
		}
	}
	return true
}

// ends returns the columns of the ends: those that the options name, or else the guessed ones.
func (t *table) ends() (from int, to []int) {
	g := t.guess
	switch {
	case t.From != "" && t.To != "":
		from, to = t.chosen("from", t.From), t.chosenAll("to", t.To)
	case t.From != "":
		from, to = t.chosen("from", t.From), append([]int{g.to}, g.more...)
		if from == g.to && g.more == nil {
			to = []int{g.from}
		}
		to = slices.DeleteFunc(to, func(column int) bool { return column == from })
	case t.To != "":
		from, to = g.from, t.chosenAll("to", t.To)
		if slices.Contains(to, from) {
			from = g.to
		}
	case g.to >= t.width():
		t.b.Fail(t.firstRow().at(0), "found one column, but an edge list has two; if it is one, %s, or else %s",
			source.Set("delimiter", "CHARACTER"), source.Set("format", "NAME"))
	default:
		from, to = g.from, append([]int{g.to}, g.more...)
		t.warnOfRival(from, to)
	}
	if slices.Contains(to, from) {
		t.b.Fail(source.Nowhere, "%w", fault.Aboutf("from", "from and to are the same column"))
	}
	return from, to
}

// chosenAll is chosen for a list of columns. A header that holds a comma is no list.
func (t *table) chosenAll(option, list string) []int {
	items := param.Split(list)
	if len(items) < 2 || slices.Contains(t.names, list) || column(t.names, list) >= 0 && column(t.names, items[0]) < 0 {
		items = []string{list}
	}
	var columns []int
	for _, name := range items {
		columns = append(columns, t.chosen(option, name))
	}
	return columns
}

func (t *table) warnOfRival(from int, to []int) {
	if !t.guess.doubtful {
		return
	}
	quoted := func(column int) string { return source.Quote(t.title(column)) }
	var targets []string
	for _, column := range to {
		targets = append(targets, quoted(column))
	}
	advice := "if not, " + source.Set("from", "COLUMN") + " and to"
	if r := t.guess.rival; r != nil {
		advice = "if they run from " + quoted(r.from) + " to " + quoted(r.to) + ", " +
			source.Set("from", t.optionFor(r.from)) + " and to " + source.Flag("to", t.optionFor(r.to))
	}
	t.b.Warn(t.firstRow().at(from), "edges are taken to run from %s to %s; %s", quoted(from), strings.Join(targets, " and "), advice)
}

// title is a column's header, or else its number from 1.
func (t *table) title(column int) string {
	if name := t.name(column); name != "" {
		return name
	}
	return strconv.Itoa(column + 1)
}

// optionFor names a column in a way that needs no quotes in a shell.
func (t *table) optionFor(column int) string {
	if name := t.name(column); name != "" && key(name) == strings.ToLower(strings.ReplaceAll(name, "_", "")) {
		return name
	}
	return strconv.Itoa(column + 1)
}
