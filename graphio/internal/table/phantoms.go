package table

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/netfig/netfig/graphio/internal/source"
)

// mostTyped is the number of nodes up to which ids are searched for slips of the
// pen. A larger table was written by a program, and the search would slow its reading.
const mostTyped = 20_000

// warnOfPhantoms names the nodes that were probably never meant as such.
func (t *table) warnOfPhantoms() {
	t.warnOfMissingEnds("NA", "N/A", "n/a", "#N/A", "<NA>", "NaN", "nan", "NULL", "null", "None", `\N`, "-", "?", "#REF!")
	t.warnOfSlips()
}

func (t *table) warnOfSlips() {
	if t.b.NumNodes() <= mostTyped {
		t.warnOfTwins()
		t.warnOfLists()
	}
}

// warnOfMissingEnds names those of some marks of a missing value that have become nodes.
func (t *table) warnOfMissingEnds(marks ...string) {
	var found, quoted []string
	for _, mark := range marks {
		if _, isNode := t.b.Find(mark); isNode && (mark != "NA" || !t.idsAreCodes()) {
			found, quoted = append(found, mark), append(quoted, source.Quote(mark))
		}
	}
	if found != nil && t.Missing == "" {
		t.b.Warn(source.Nowhere, "a node is made of %s; if that stands for no node, %s",
			strings.Join(quoted, " and of "), source.Set("missing", "'"+strings.Join(found, ",")+"'"))
	}
}

// idsAreCodes reports whether NA stands among other capitals, as Namibia or North America.
func (t *table) idsAreCodes() bool {
	for v := range min(t.b.NumNodes(), sampleRows) {
		if id := t.b.ID(v); len(id) < 2 || len(id) > 5 || strings.Trim(id, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") != "" {
			return false
		}
	}
	return true
}

// warnOfTwins names two ids that differ only in case, spacing, width or a final period. Single letters often do so by design.
func (t *table) warnOfTwins() {
	seen := map[string]string{} // the ids that folding changes, by what it makes of them
	for v := range t.b.NumNodes() {
		id := t.b.ID(v)
		folded := fold(id)
		if folded == id || len(id) == 1 {
			continue
		}
		twin, found := seen[folded]
		if _, isNode := t.b.Find(folded); isNode {
			twin, found = folded, true
		}
		if found {
			t.b.Warn(source.Nowhere, "%s and %s are two nodes; if they are one, spell them alike", source.Quote(id), source.Quote(twin))
			return
		}
		seen[folded] = id
	}
}

func fold(id string) string {
	if strings.Contains(id, "  ") || strings.Contains(id, "\u00a0") {
		id = strings.Join(strings.Fields(id), " ")
	}
	narrowLower := func(r rune) rune {
		if '\uff01' <= r && r <= '\uff5e' { // the full-width forms of ASCII
			r += '!' - '\uff01'
		}
		return unicode.ToLower(r)
	}
	return strings.Map(narrowLower, strings.TrimSuffix(id, "."))
}

// warnOfLists names an id that is a list of other nodes. "Lee, Ann" is none, even beside "Ann".
func (t *table) warnOfLists() {
	for v := 0; v < t.b.NumNodes() && t.Split == ""; v++ {
		id := t.b.ID(v)
		i := strings.IndexAny(id, ",;|\n")
		if i < 0 {
			continue
		}
		separator := id[i : i+1]
		known := count(strings.Split(id, separator), func(part string) bool {
			_, isNode := t.b.Find(strings.TrimSpace(part))
			return isNode
		})
		if known >= 2 || known == 1 && (separator != "," || isListWord(key(t.name(t.guess.to)))) {
			t.b.Warn(source.Nowhere, "%s is read as one node; if it lists several, %s", source.Quote(id),
				source.Set("split", "'"+strings.ReplaceAll(separator, "\n", `\n`)+"'"))
			return
		}
	}
}

// isListWord recognises a header over cells that may each list several nodes.
func isListWord(word string) bool {
	return strings.HasSuffix(word, "s") && !strings.HasSuffix(word, "ss") || isAmong(word, "dependson blockedby after children")
}

// warnOfSecondHeader points at a first row whose ends are headers too.
func (t *table) warnOfSecondHeader(ends pair) {
	if t.header.cells == nil || len(t.rows) < 2 {
		return
	}
	first, body := t.rows[0], t.rows[1:]
	heads := func(column int) bool {
		cell := first.cell(column)
		recurs := slices.ContainsFunc(body, func(r row) bool { return r.cell(ends.from) == cell || r.cell(ends.to) == cell })
		overNumbers := len(body) > 1 && len(cell) > 1 && !isNumberOrMissing(cell) && all(body, func(r row) bool { return isNumber(r.cell(column)) })
		return !recurs && (overNumbers || isAmong(key(cell), "id nodeid name label code key string text source target from to"))
	}
	if heads(ends.from) && heads(ends.to) && !slices.Equal(first.cells, t.header.cells) {
		t.b.Warn(first.at(ends.from), "this row is read as an edge, and %s as a node; if it is a second row of headers, delete it",
			source.Quote(first.cell(ends.from)))
	}
}

// nearMatch finds a node of the graph that has no row, and a row that spells
// nearly its id. The graph's own nodes are those below known.
func (t *table) nearMatch(listed []int, isListed []bool, known int) (advice string, found bool) {
	strangers := map[string]string{}
	for _, v := range listed {
		if v >= known {
			strangers[plainID(t.b.ID(v))] = t.b.ID(v)
		}
	}
	for v := 0; v < known && len(strangers) > 0; v++ {
		if isListed[v] {
			continue
		}
		id := t.b.ID(v)
		twin, ok := strangers[plainID(id)]
		if !ok {
			continue
		}
		quote, why := source.Quote, "ids are text"
		if norm.NFC.String(id) == norm.NFC.String(twin) {
			quote, why = strconv.QuoteToASCII, "both show as "+source.Quote(norm.NFC.String(id))+" but their accents are encoded differently"
		}
		return "the graph has " + quote(id) + " where this table has " + quote(twin) + "; " + why + ", so spell them alike", true
	}
	return "", false
}

// plainID sets aside what programs and people change in an id without meaning to.
func plainID(id string) string {
	if whole, decimals, _ := strings.Cut(id, "."); isDigits(whole) && strings.Trim(decimals, "0") == "" {
		return strings.TrimLeft(whole, "0")
	}
	return fold(norm.NFKC.String(id))
}
