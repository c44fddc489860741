package table

import (
	"iter"
	"slices"
	"strings"
	"unicode"
)

// endNames are the headers of the two ends of an edge, best first.
var endNames = [...][2]string{
	{"source", "target"}, {"from", "to"}, {"sender", "receiver"}, {"sender", "recipient"},
	{"origin", "destination"}, {"origin", "dest"}, {"source", "destination"}, {"source", "dest"}, {"source", "sink"},
	{"src", "dst"}, {"src", "dest"}, {"src", "tgt"}, {"src", "trg"}, {"src", "target"},
	{"parent", "child"}, {"tail", "head"}, {"ego", "alter"}, {"caller", "callee"}, {"citing", "cited"},
	{"follower", "followee"}, {"follower", "followed"}, {"predecessor", "successor"}, {"subject", "object"},
	{"quelle", "ziel"}, {"von", "nach"}, {"origen", "destino"}, {"source", "cible"},
}

// idNames are the headers of a node table's ids, best first.
var idNames = [...]string{"id", "nodeid", "node", "vertex", "key", "name", "nodename", "label"}

// key reduces a header to its letters and digits, in lower case.
func key(header string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, header)
}

func keys(headers []string) []string {
	out := make([]string, len(headers))
	for i, h := range headers {
		out[i] = key(h)
	}
	return out
}

// mostColumns is how far to the right the ends are looked for by anything but
// their exact names, since those searches are quadratic.
const mostColumns = 64

// namedPair is two columns whose headers name them as an edge's ends.
type namedPair struct {
	pair
	rest string // what both headers have besides, such as "id"
}

// namedEnds visits the columns that are named as an edge's ends, best first: alone,
// else with the same words after or before them (FromNodeId and ToNodeId, id_from and id_to).
func namedEnds(headers []string) iter.Seq[namedPair] {
	return func(yield func(namedPair) bool) {
		names := keys(headers)
		for _, words := range endNames {
			from, to := slices.Index(names, words[0]), slices.Index(names, words[1])
			if from >= 0 && to >= 0 && !yield(namedPair{pair{from, to}, ""}) {
				return
			}
		}
		names = names[:min(len(names), 4*mostColumns)]
		for _, words := range append([][2]string{{"start", "end"}}, endNames[:]...) {
			for from, name := range names {
				other, rest := counterpart(name, words)
				if to := slices.Index(names, other); rest != "" && to >= 0 && !yield(namedPair{pair{from, to}, rest}) {
					return
				}
			}
		}
	}
}

// counterpart puts the second of two words where a name starts or ends with the
// first. The rest of the name is "" if there is no counterpart.
func counterpart(name string, words [2]string) (other, rest string) {
	rest, found := strings.CutPrefix(name, words[0])
	other = words[1] + rest
	if !found {
		rest, found = strings.CutSuffix(name, words[0])
		other = rest + words[1]
	}
	if !found || words[0] == "start" && !isAmong(rest, "id node nodeid station stationid") || isNumber(rest) {
		return "", "" // times, or ids such as src1 and dst1
	}
	return other, rest
}

// knownEnds returns the first of namedEnds.
func knownEnds(headers []string) (from, to int, ok bool) {
	for p := range namedEnds(headers) {
		return p.from, p.to, true
	}
	return 0, 0, false
}

// numberedEnds finds neighbours such as gene1 and gene2, or "Node A" and
// "Node B", and returns the first with the stem that they share.
func numberedEnds(headers []string) (from int, stem string) {
	names := keys(headers)
	for i := 1; i < len(names); i++ {
		for _, pair := range [...][2]string{{"1", "2"}, {"a", "b"}, {"1id", "2id"}, {"1name", "2name"}} {
			if stem, ok := strings.CutSuffix(names[i-1], pair[0]); ok && names[i] == stem+pair[1] && stem != "" && !isNumber(stem) {
				return i - 1, stem
			}
		}
	}
	return 0, ""
}

// parentEnds finds the columns of a hierarchy: a row for each node, with its parent.
func parentEnds(headers []string) (parent, id int, ok bool) {
	names := keys(headers)
	parent = slices.IndexFunc(names, func(name string) bool {
		return slices.Contains([]string{"parent", "manager", "reportsto", "supervisor"}, strings.TrimSuffix(name, "id"))
	})
	for _, name := range [...]string{"id", "employeeid", "node", "name", "employee"} {
		if id = slices.Index(names, name); id >= 0 {
			break
		}
	}
	return parent, id, parent >= 0 && id >= 0
}

// isColumnWord recognises words that far more often head a column than name a node.
func isColumnWord(header string) bool {
	name := key(header)
	switch strings.TrimSuffix(strings.TrimSuffix(name, "name"), "id") {
	case "":
		return name != ""
	case "node", "vertex", "label", "weight", "type", "value", "count", "group", "relation", "relationship", "interaction",
		"person", "friend", "actor", "movie", "film", "author", "paper", "member", "employee", "manager", "character",
		"package", "dependency", "dependson", "task", "student", "course", "company", "country", "category":
		return true
	}
	return false
}

func endsInID(header string) bool {
	header = strings.ToLower(header)
	return strings.HasSuffix(header, "_id") || strings.HasSuffix(header, " id")
}

// column finds a column by its header, exactly or else as its key.
// It returns -1 if there is none.
func column(headers []string, name string) int {
	if i := slices.Index(headers, name); i >= 0 {
		return i
	}
	if k := key(name); k != "" {
		return slices.Index(keys(headers), k)
	}
	return -1
}
