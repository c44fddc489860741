package table

import (
	"slices"
	"strings"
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
	if t.names != nil && t.width() > first+2 && t.isRowNumber(first) && !t.namesOnlyNodes(first) {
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
			return t.againstOtherNamed(g, candidate.rest)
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

// namesOnlyNodes recognises id,name,q1,q2, where the ids are no mere row numbers, since one column alone could be an end.
func (t *table) namesOnlyNodes(id int) bool {
	return key(t.name(id)) == "id" && t.profile(id+1).content == names && t.profile(id+2).isValue() && t.onlyValuesAfter(id+2)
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

// againstOtherNamed weighs a pair such as src_port and dst_port against a later one
// that names nodes, such as src_ip and dst_ip. Names win over numbers.
func (t *table) againstOtherNamed(g guess, rest string) guess {
	if rest == "" || isNodeWord(rest) {
		return g
	}
	for other := range namedEnds(t.names) {
		if other.pair == g.pair || !isNodeWord(other.rest) {
			continue
		}
		taken, rival := g.pair, other.pair
		if t.profile(taken.from).content != names && t.profile(rival.from).content == names {
			taken, rival = rival, taken
		}
		return guess{pair: taken, named: true, doubtful: true, rival: &rival}
	}
	return g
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
	if !rivalled && t.width() > p.to+2 && t.profile(p.from).isValue() {
		if _, linked := t.firstLinked(t.columnsOfNames(leading.from), p); linked {
			return g, unlikely
		}
	}
	if !rivalled {
		return g, likely
	}
	switch from, to := t.profile(p.from), t.profile(p.to); {
	case from.isValue() || to.isValue():
		return g, impossible
	case isNodeWord(stem):
		return g, likely
	case from.content != names && (isTimeWord(stem) || isMeasureWord(stem)):
		return g, impossible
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
	namesBeforeNumbers := first.content == names && second.content == names && from.content != names
	switch own, others := sharesNodes(from, to), sharesNodes(first, second); {
	case others && !own, namesBeforeNumbers && (others || !own || tellRowsApart(first, second)):
		return g, unlikely
	case others || !own && from.content != names:
		g.doubtful, g.rival = true, &before
	}
	return g, likely
}

// survey recognises a row for each respondent, with a numbered column for each nominee.
func (t *table) survey(nominees pair, stem string) (guess, bool) {
	for ego := range min(t.width(), mostColumns) {
		if !t.nominates(ego, nominees, stem) {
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

// nominates reports whether a column holds the respondents who name those in the numbered columns.
func (t *table) nominates(ego int, nominees pair, stem string) bool {
	p, first, second := t.profile(ego), t.profile(nominees.from), t.profile(nominees.to)
	areNamed := p.content == names && (sharesNodes(p, first) || sharesNodes(p, second))
	switch {
	case !p.isKey():
		return false
	case ego >= nominees.from:
		return areNamed && isNomineeWord(stem) && !strings.HasPrefix(p.key, stem)
	}
	return areNamed || isNomineeWord(stem) && p.content == first.content && (ego == t.indent() || slices.Contains(idNames[:], p.key))
}

// guessByValues takes the leading columns, unless one of them holds values and others hold nodes.
func (t *table) guessByValues(leading pair) guess {
	g := guess{pair: leading}
	if t.width() <= leading.to+1 {
		return g
	}
	first, second := t.profile(leading.from), t.profile(leading.to)
	var candidates []int // the columns of names or ids
	for i := leading.from; i < min(t.width(), mostColumns); i++ {
		if p := t.profile(i); p.content != nothing && !p.isValue() {
			candidates = append(candidates, i)
		}
	}
	linked, isLinked := t.firstLinked(t.columnsOfNames(leading.from), leading)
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

func (t *table) columnsOfNames(first int) (columns []int) {
	for i := first; i < min(t.width(), mostColumns); i++ {
		if t.profile(i).content == names {
			columns = append(columns, i)
		}
	}
	return columns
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
