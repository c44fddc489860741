package pajek

import (
	"cmp"
	"strings"

	"github.com/netfig/netfig/graphio/internal/build"
	"github.com/netfig/netfig/graphio/internal/source"
)

// vector is a partition, vector or permutation: a value for each vertex of a
// network, which may come later in the file.
type vector struct {
	name   string
	at     int
	values []string
}

func (r *reader) readVector(kind string) vector {
	v := vector{at: r.at()}
	v.name = cmp.Or(strings.Trim(r.b.Text[v.at+len(r.Words[0].Text):r.b.LineEnd(v.at)], " \t\""), kind)
	r.Next()
	if r.section() != "*vertices" {
		r.b.Expected(r.at(), "*Vertices")
	}
	for r.more() {
		for _, w := range r.Words {
			v.values = append(v.values, w.Text)
		}
	}
	return v
}

// store makes the vector an attribute of the nodes.
func (v vector) store(b *build.Builder) {
	if len(v.values) != b.NumNodes() {
		b.Warn(v.at, "%s is left out, since it has %d values for %d vertices", source.Quote(v.name), len(v.values), b.NumNodes())
		return
	}
	for node, text := range v.values {
		b.Nodes.SetText(node, v.name, text)
	}
}
