package table

import (
	"iter"
	"slices"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/build"
	"github.com/netfig/netfig/graphio/internal/source"
)

// chain is a line such as "fetch -> build -> test", split at its arrows.
type chain struct {
	names  []string // as written, with any quotes
	arrows []string
}

// lines visits the lines that are neither blank nor comments, trimmed, with their offsets.
func lines(src *source.Source, comments string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		s, at := scanner{src: src, comments: comments, delimiter: blanks}, 0
		for line := range strings.Lines(src.Text) {
			text := strings.TrimSpace(line)
			isRemark := s.isComment(text) || comments == "" && strings.HasPrefix(text, "#") && at == 0
			if text != "" && !isRemark && !isRule(text) && !yield(at, text) {
				return
			}
			at += len(line)
		}
	}
}

// arrowAt returns the arrow that starts at an offset of a line, or "". One
// without a head needs blanks around it, since names hold hyphens.
func arrowAt(line string, i int, hyphen bool) string {
	if strings.IndexByte("<-=\xe2", line[i]) < 0 {
		return ""
	}
	for _, arrow := range [...]string{"<-->", "<->", "<=>", "-->", "<--", "==>", "->", "<-", "=>", "→", "←", "↔", "--", "-"} {
		if !strings.HasPrefix(line[i:], arrow) {
			continue
		}
		end := i + len(arrow)
		spaced := i > 0 && line[i-1] <= ' ' && end < len(line) && line[end] <= ' '
		if strings.Trim(arrow, "-") != "" || spaced && (arrow != "-" || hyphen) {
			return arrow
		}
	}
	return ""
}

// splitChain splits a line at the arrows that are not in quotes. If hyphen is set, a lone "-" is one.
func splitChain(line string, hyphen bool) (c chain) {
	if remark := strings.Index(line, " # "); remark >= 0 && !strings.Contains(line[remark:], `"`) {
		line = line[:remark]
	}
	line = strings.TrimSuffix(line, ";")
	start, quoted := 0, false
	for i := 0; i < len(line); i++ {
		if line[i] == '"' {
			quoted = !quoted && strings.Contains(line[i+1:], `"`)
		}
		if arrow := arrowAt(line, i, hyphen); arrow != "" && !quoted {
			c.names, c.arrows = append(c.names, strings.TrimSpace(line[start:i])), append(c.arrows, arrow)
			start = i + len(arrow)
			i = start - 1
		}
	}
	c.names = append(c.names, strings.TrimSpace(line[start:]))
	return c
}

func (c chain) last() string { return c.names[len(c.names)-1] }

// firstWord cuts a name after its closing quote, or else at its first blank.
func firstWord(name string) (word, rest string) {
	end := strings.IndexAny(name, " \t")
	if strings.HasPrefix(name, `"`) {
		end = strings.IndexByte(name[1:], '"') + 2
	}
	if end < 0 || end == 1 && name[0] == '"' {
		return name, ""
	}
	return name[:end], strings.TrimSpace(name[end:])
}

func isOneWord(name string) bool {
	_, rest := firstWord(name)
	return rest == ""
}

// cutWeight splits "Boston 3", "Boston, 3" or "Boston: 3" before the number.
func cutWeight(name string) (rest, weight string) {
	i := strings.LastIndexAny(name, " \t,")
	if i <= 0 || graph.ParseNumber(name[i+1:]).Kind() == graph.Missing {
		return name, ""
	}
	return strings.TrimRight(name[:i], " \t,:"), name[i+1:]
}

// arrowList is a file of chains.
type arrowList struct {
	sample []chain
	hyphen bool
}

// findArrows recognises a file whose lines are split by arrows and by nothing else.
func findArrows(src *source.Source, o Options) (list arrowList, ok bool) {
	if src.Sheet || o.Delimiter != "" || o.From != "" || o.To != "" || o.Shape > Edges || o.Header != nil && *o.Header {
		return list, false
	}
	for _, line := range lines(src, o.Comment) {
		if list.sample == nil {
			_, rest := firstWord(line)
			list.hyphen = strings.HasPrefix(rest, "- ") && splitChain(line, false).arrows == nil
		}
		list.sample = append(list.sample, splitChain(line, list.hyphen))
		if len(list.sample) == profileRows || len(list.sample) == 2 && list.sample[0].arrows == nil && list.sample[1].arrows == nil {
			break
		}
	}
	isCell := func(c chain) bool { return strings.ContainsAny(c.names[0], ",;|\t") && c.names[0][0] != '"' }
	chains := count(list.sample, func(c chain) bool { return c.arrows != nil })
	return list, 2*chains > len(list.sample) && !all(list.sample, isCell) && !list.hasColumns()
}

// hasColumns recognises lines such as "a -> b 3 calls", where values follow the
// second end. Such a file is a table whose second column holds arrows.
func (l arrowList) hasColumns() bool {
	starts := map[string]bool{}
	mostGoOn := 2*count(l.sample, func(c chain) bool { return !isOneWord(c.last()) }) > len(l.sample)
	for _, c := range l.sample {
		if len(c.arrows) != 1 || !isArrow(c.arrows[0]) || !isOneWord(c.names[0]) {
			return false
		}
		starts[c.names[0]] = true
	}
	return slices.ContainsFunc(l.sample, func(c chain) bool {
		word, rest := firstWord(c.last())
		next, _ := firstWord(rest)
		if rest == "" || graph.ParseNumber(rest).Kind() != graph.Missing {
			return false
		}
		isHeader := slices.Contains(endNames[:], [2]string{key(c.names[0]), key(word)})
		isNode := mostGoOn && starts[word] && word != c.names[0]
		return isHeader || isNode || isNumberOrMissing(next) || word[0] == '"' || strings.Contains(c.last(), "\t")
	})
}

// hasWeights reports whether a number at the end of a line is a weight, as it is not in "Room 1 -> Room 2".
func (l arrowList) hasWeights() bool {
	return !slices.ContainsFunc(l.sample, func(c chain) bool {
		return c.arrows != nil && slices.ContainsFunc(c.names[:len(c.arrows)], func(name string) bool {
			_, number := cutWeight(name)
			return number != ""
		})
	})
}

// read adds an edge for each arrow.
func (l arrowList) read(b *build.Builder, o Options) {
	t, weighted, first := &table{Options: o, b: b}, l.hasWeights(), true
	t.missing = missingEnds(o)
	var weights []string
	for at, line := range lines(b.Source, o.Comment) {
		c, weight := splitChain(line, l.hyphen), ""
		isHeader := first && !t.denied() && len(c.names) == 2 && slices.Contains(endNames[:], [2]string{key(c.names[0]), key(c.names[1])})
		b.At, first = at, false
		if isHeader {
			continue
		}
		if c.arrows == nil {
			b.Warn(at, "a line without an arrow gives a node, here %s, but no edge", source.Quote(c.names[0]))
			b.Node(unquoted(c.names[0]))
		} else if weighted {
			c.names[len(c.arrows)], weight = cutWeight(c.last())
		}
		for i, arrow := range c.arrows {
			for range t.connectBy(arrow, unquoted(c.names[i]), unquoted(c.names[i+1])) {
				weights = append(weights, weight)
			}
		}
	}
	if parsed := graph.ParseColumn("weight", weights); parsed.Kind() != graph.Missing {
		b.SetEdgeColumn("weight", parsed.At)
		b.Edges.SpellAs("weight", parsed)
	}
	l.warnOfValues(b, weighted)
	t.warnOfPhantoms()
}

// connectBy adds the edges of one arrow, and returns their number.
func (t *table) connectBy(arrow, left, right string) int {
	if left == "" || right == "" {
		t.b.Fail(t.b.At, "an arrow on this line lacks a node at one end")
	}
	forward := strings.HasSuffix(arrow, ">") || arrow == "→"
	backward := strings.HasPrefix(arrow, "<") || arrow == "←"
	if backward && !forward {
		left, right = right, left
	}
	before := t.b.NumEdges()
	t.connect(t.listed(nil, left), t.listed(nil, right))
	t.flush()
	for e := before; e < t.b.NumEdges(); e++ {
		t.b.Direct(e, forward != backward)
	}
	return t.b.NumEdges() - before
}

// warnOfValues points out that words after the second end are part of its name, if every line has such words.
func (l arrowList) warnOfValues(b *build.Builder, weighted bool) {
	if weighted && all(l.sample, func(c chain) bool {
		name, _ := cutWeight(c.last())
		return len(c.arrows) == 1 && isOneWord(c.names[0]) && !isOneWord(name)
	}) {
		b.Warn(source.Nowhere, "%s is read as one name; if values follow the second end, %s", source.Quote(l.sample[0].last()), source.Set("delimiter", "space"))
	}
}

func unquoted(name string) string {
	if len(name) >= 2 && name[0] == '"' && name[len(name)-1] == '"' {
		return name[1 : len(name)-1]
	}
	return name
}
