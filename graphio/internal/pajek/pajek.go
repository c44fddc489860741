// Package pajek reads the networks of Pajek (Batagelj and Mrvar), and the
// partitions and vectors that go with one in a project file.
package pajek

import (
	"cmp"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/build"
	"github.com/netfig/netfig/graphio/internal/source"
)

type reader struct {
	*source.Lines
	b         *build.Builder
	firstMode int               // the number of vertices in the first mode; 0 if there is one mode
	relations map[string]string // names by number
	unknown   map[int]bool      // the edges whose weight is given as NaN
	vectors   []vector
}

// Detect reports whether a source starts with a Pajek section.
func Detect(src *source.Source) (found bool) {
	_ = source.Try(func() { // what does not scan is not Pajek
		if l := src.Lines(); l.Next() {
			word := strings.ToLower(l.Words[0].Text)
			found = word == "*vertices" || word == "*network" || describesVertices(word)
		}
	})
	return found
}

// describesVertices recognises the sections of a project file that are no part of a network.
func describesVertices(section string) bool {
	switch section {
	case "*partition", "*vector", "*permutation", "*cluster", "*hierarchy":
		return true
	}
	return false
}

// Read reads the first network of a file. Vertices have their numbers as ids.
func Read(b *build.Builder) {
	r := reader{Lines: b.Lines(), b: b, relations: map[string]string{}, unknown: map[int]bool{}}
	r.Next()
	for describesVertices(r.section()) {
		r.readSection()
	}
	if r.section() == "*network" {
		r.Next()
	}
	if r.section() != "*vertices" {
		b.Expected(r.at(), "*Vertices")
	}
	r.readVertices()
	for len(r.Words) > 0 && r.readSection() {
	}
	for _, v := range r.vectors {
		v.store(b)
	}
	for _, attrs := range []*build.Attrs{&b.Nodes, &b.Edges} {
		for _, name := range attrs.Names() {
			if name != "label" && name != "relation" {
				attrs.Infer(name)
			}
		}
	}
	b.DefaultWeight(r.unknown)
	readLooks(b)
}

func (r *reader) at() int {
	if len(r.Words) == 0 {
		return len(r.b.Text)
	}
	return r.Words[0].At
}

// section is the current line's keyword in lower case, or "".
func (r *reader) section() string {
	if len(r.Words) == 0 || r.Words[0].Quoted || r.Words[0].Text[0] != '*' {
		return ""
	}
	return strings.ToLower(r.Words[0].Text)
}

// more moves to the next line, and reports whether it is in the same section.
func (r *reader) more() bool {
	ok := r.Next() && r.section() == ""
	r.b.At = r.at()
	return ok
}

func (r *reader) vertex(word int) int { return r.Index(word, "a vertex", r.b.NumNodes()) }

// readSection reads the section that starts here, and reports whether to go on.
func (r *reader) readSection() bool {
	switch section, _, _ := strings.Cut(r.section(), ":"); section {
	case "*arcs", "*edges":
		r.readLines(section == "*arcs", r.relation())
	case "*arcslist", "*edgeslist":
		r.readLists(section == "*arcslist", r.relation())
	case "*matrix":
		r.readMatrix(r.relation())
	case "*partition", "*vector", "*permutation":
		r.vectors = append(r.vectors, r.readVector(section[1:]))
	case "*network", "*vertices":
		r.b.Warn(r.at(), "only the first network of the file is read")
		return false
	case "*cluster", "*hierarchy", "*events":
		r.b.Warn(r.at(), "sections such as %s are left out", r.Words[0].Text)
		for r.more() {
		}
	default:
		r.b.Expected(r.at(), "*Arcs, *Edges, *Arcslist, *Edgeslist or *Matrix")
	}
	return true
}

func (r *reader) readVertices() {
	b := r.b
	b.At = r.at()
	n := r.Count(1, "the number of vertices")
	b.Numbered("", n)
	if len(r.Words) > 2 {
		if r.firstMode = int(min(r.Count(2, "the size of the first mode"), n+1)); r.firstMode > int(n) {
			b.Fail(r.Words[2].At, "the first mode has more vertices than the network")
		}
		b.MarkModes(r.firstMode)
	}
	for r.more() {
		v, rest := r.vertex(0), r.Words[1:]
		if len(rest) > 0 {
			b.Nodes.SetText(v, "label", strings.ReplaceAll(source.Unescape(rest[0].Text), `\n`, "\n"))
			rest = rest[1:]
		}
		for axis := 0; axis < 3 && len(rest) > 0 && isNumber(rest[0]); axis, rest = axis+1, rest[1:] {
			x := graph.ParseNumber(rest[0].Text).Float()
			if axis == 1 {
				x = -x // Pajek's y points down
			}
			b.Nodes.Set(v, "xyz"[axis:axis+1], graph.ValueOf(x))
		}
		r.parameters(&b.Nodes, v, rest)
	}
	// Programs write a constant where they have no position.
	if r.constant("z") {
		b.Nodes.Remove("z")
	}
	if n > 1 && r.constant("x") && r.constant("y") {
		b.Nodes.Remove("x")
		b.Nodes.Remove("y")
	}
}

// constant reports whether the vertices that have an attribute agree on it.
func (r *reader) constant(name string) bool {
	var first graph.Value
	for v := 0; v < r.b.NumNodes() && r.b.Nodes.Has(name); v++ {
		value := r.b.Nodes.Get(v, name)
		if first = cmp.Or(first, value); value != first && value.Kind() != graph.Missing {
			return false
		}
	}
	return true
}

func isNumber(w source.Word) bool {
	return !w.Quoted && (graph.ParseNumber(w.Text).Kind() != graph.Missing || strings.EqualFold(w.Text, "NaN"))
}

// parameters reads the rest of a line: a shape, times in brackets, and pairs of
// name and value.
func (r *reader) parameters(attrs *build.Attrs, row int, words []source.Word) {
	for len(words) > 0 {
		name, used := words[0].Text, 1
		switch {
		case strings.HasPrefix(name, "["):
			for used < len(words) && !strings.HasSuffix(words[used-1].Text, "]") {
				used++
			}
			last := words[used-1]
			attrs.SetText(row, "time", r.b.Text[words[0].At:last.At+len(last.Text)])
		case isShape(name):
			attrs.SetText(row, "shape", name)
		case len(words) == 1 || isNumber(words[0]):
			r.b.Fail(words[0].At, "expected a parameter and its value, found %s; a label with spaces needs quotes", source.Quote(name))
		default:
			switch used = 2; name {
			case "l":
				name = "label"
			case "c", "ic":
				name = "color"
			}
			attrs.SetText(row, name, words[1].Text)
		}
		words = words[used:]
	}
}

func isShape(word string) bool {
	switch word {
	case "ellipse", "box", "diamond", "triangle", "cross", "empty", "house", "man", "woman":
		return true
	case "circle", "square", "rectangle", "csquare", "crectangle", "vrectangle", "sphere", "pie", "none": // igraph's
		return true
	}
	return false
}

// relation reads the rest of a line such as `*Arcs :2 "likes"`.
func (r *reader) relation() string {
	var number, name string
	for _, w := range r.Words {
		if w.Quoted {
			name = w.Text
		} else if _, after, ok := strings.Cut(w.Text, ":"); ok {
			number = after
		}
	}
	r.relations[number] = cmp.Or(name, r.relations[number], number)
	return r.relations[number]
}

func (r *reader) edge(u, v int, directed bool, relation string) int {
	e := r.b.Edge(u, v)
	r.b.Direct(e, directed)
	r.b.Edges.SetText(e, "relation", relation)
	return e
}

func (r *reader) readLines(directed bool, relation string) {
	r.b.Directed = r.b.Directed || directed
	for r.more() {
		first, own := 0, relation
		if number, ok := strings.CutSuffix(r.Words[0].Text, ":"); ok {
			first, own = 1, cmp.Or(r.relations[number], number)
		}
		e, rest := r.edge(r.vertex(first), r.vertex(first+1), directed, own), r.Words[first+2:]
		if len(rest) > 0 && isNumber(rest[0]) {
			weight := graph.ParseNumber(rest[0].Text)
			if r.b.Edges.Set(e, "weight", weight); weight.Kind() == graph.Missing {
				r.unknown[e] = true
			}
			rest = rest[1:]
		}
		r.parameters(&r.b.Edges, e, rest)
	}
}

func (r *reader) readLists(directed bool, relation string) {
	for r.more() {
		for i := 1; i < len(r.Words); i++ {
			r.edge(r.vertex(0), r.vertex(i), directed, relation)
		}
	}
}

// readMatrix reads arcs, or the edges between two modes. Rows may span lines.
func (r *reader) readMatrix(relation string) {
	rows, columns, k := r.b.NumNodes(), r.b.NumNodes()-r.firstMode, 0
	if r.firstMode > 0 {
		rows = r.firstMode
	}
	for r.more() {
		for _, w := range r.Words {
			switch weight := graph.ParseNumber(w.Text); {
			case k == rows*columns:
				r.b.Fail(w.At, "the matrix has more than %d by %d cells", rows, columns)
			case weight.Kind() == graph.Missing:
				r.b.Expected(w.At, "a number")
			case weight.Float() != 0:
				r.b.Edges.Set(r.edge(k/columns, r.firstMode+k%columns, r.firstMode == 0, relation), "weight", weight)
			}
			k++
		}
	}
	if k < rows*columns {
		r.b.Fail(r.at(), "the matrix ends after %d of its %d by %d cells", k, rows, columns)
	}
}
