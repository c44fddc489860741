package graphio_test

import (
	"bytes"
	"errors"
	"fmt"
	"os/exec"
	"path/filepath"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio"
	"github.com/netfig/netfig/internal/sample"
)

// stated prints the fields of a look that are not zero.
func stated(v reflect.Value) string {
	var parts []string
	switch v.Kind() {
	case reflect.Pointer:
		return stated(v.Elem())
	case reflect.Slice:
		for i := range v.Len() {
			parts = append(parts, stated(v.Index(i)))
		}
		return "[" + strings.Join(parts, " ") + "]"
	case reflect.Struct:
		if line, ok := v.Interface().(graph.Line); ok {
			return statedLine(line)
		}
		for field, value := range v.Fields() {
			switch {
			case value.IsZero():
			case field.Anonymous:
				parts = append(parts, strings.TrimSuffix(stated(value)[1:], "}"))
			case value.Kind() == reflect.Bool:
				parts = append(parts, field.Name)
			case field.Name == "Lines", field.Name == "Rows":
				parts = append(parts, stated(value))
			default:
				parts = append(parts, field.Name+"="+stated(value))
			}
		}
		return "{" + strings.Join(parts, " ") + "}"
	}
	return fmt.Sprint(v)
}

func statedLine(line graph.Line) string {
	var spans []string
	for _, span := range line.Spans {
		spans = append(spans, strconv.Quote(span.Text)+strings.TrimSuffix(stated(reflect.ValueOf(span.Font)), "{}"))
	}
	return strings.Join(spans, "+") + strings.TrimSuffix("/"+line.Align, "/")
}

// dumpLook prints a line for the graph and for each group, node and edge, with its label and what its look states.
func dumpLook(g *graph.Graph) string {
	var out strings.Builder
	line := func(name, label string, look any) {
		if label != "" {
			name += " " + strconv.Quote(label)
		}
		out.WriteString(strings.TrimSuffix(name+" "+stated(reflect.ValueOf(look)), " {}") + "\n")
	}
	label := func(t *graph.Table, row int, id string) string {
		if c := t.Column("label"); c != nil && c.At(row).String() != id {
			return c.At(row).String()
		}
		return ""
	}
	line("graph", "", g.Look())
	groups := g.Groups()
	for _, group := range groups {
		line(strings.TrimSuffix("group "+group.ID+" in "+group.Parent, " in "), group.Label, group.Look)
	}
	for v := range g.NumNodes() {
		name := dumpID(g, v)
		if i, ok := g.GroupOf(v); ok {
			name += " in " + groups[i].ID
		}
		line(name, label(g.NodeAttrs(), v, g.ID(v)), g.NodeLook(v))
	}
	for e := range g.NumEdges() {
		u, v := g.Ends(e)
		line(dumpID(g, u)+" > "+dumpID(g, v), label(g.EdgeAttrs(), e, ""), g.EdgeLook(e))
	}
	return out.String()
}

// lookCase is a section of an archive in testdata/looks: a file, a line "=>", and
// the dump of its look with its warnings, or its error.
type lookCase struct{ name, format, file, want string }

func lookCases(t testing.TB) []lookCase {
	var cases []lookCase
	for _, path := range glob(t, "looks/*.txtar") {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, section := range archive.Files {
			file, want, _ := strings.Cut(string(section.Data), "\n=>\n")
			cases = append(cases, lookCase{section.Name, strings.TrimSuffix(filepath.Base(path), ".txtar"), file + "\n", want})
		}
	}
	return cases
}

func TestLooks(t *testing.T) {
	for _, c := range lookCases(t) {
		t.Run(c.name, func(t *testing.T) {
			var got string
			if g, err := graphio.Read(strings.NewReader(c.file), c.name); err != nil {
				got = "error: " + err.Error() + "\n"
			} else {
				got = dumpLook(g)
				for _, w := range g.Warnings() {
					got += "warning: " + w + "\n"
				}
			}
			if got != c.want {
				t.Errorf("got\n%swant\n%s", got, c.want)
			}
		})
	}
}

// keptByDOT writes a graph as DOT, and checks that it reads back whole.
func keptByDOT(t *testing.T, g *graph.Graph) []byte {
	t.Helper()
	var file bytes.Buffer
	if err := graphio.Write(&file, g, "dot"); err != nil {
		t.Fatal(err)
	}
	back, err := graphio.Read(bytes.NewReader(file.Bytes()), "-")
	if err != nil {
		t.Fatalf("%v in\n%s", err, &file)
	}
	if !slices.Equal(contents(back), contents(g)) {
		t.Errorf("wrote\n%sas\n%sand read\n%s", dump(g), &file, dump(back))
	}
	if dumpLook(back) != dumpLook(g) || len(back.Warnings()) > 0 {
		t.Errorf("wrote\n%sas\n%sand read\n%s%q", dumpLook(g), &file, dumpLook(back), back.Warnings())
	}
	return file.Bytes()
}

func TestDOTKeepsGroupsAndLooks(t *testing.T) {
	var files []byte
	for _, c := range lookCases(t) {
		if g, err := graphio.Read(strings.NewReader(c.file), c.name); err == nil {
			t.Run(c.name, func(t *testing.T) { files = append(files, keptByDOT(t, g)...) })
		}
	}
	t.Run("Graphviz takes them", func(t *testing.T) {
		if _, err := exec.LookPath("dot"); err != nil {
			t.Skip("needs Graphviz")
		}
		var complaints strings.Builder
		dot := exec.Command("dot", "-Tsvg")
		dot.Stdin, dot.Stderr = bytes.NewReader(files), &complaints
		if err := dot.Run(); err != nil {
			t.Error(err)
		}
		for line := range strings.Lines(complaints.String()) {
			// Some of the files ask for just that.
			expected := []string{"node 'fixed'", "team a is not a known color", "a -> a: ", "a.png"}
			if !slices.ContainsFunc(expected, func(part string) bool { return strings.Contains(line, part) }) {
				t.Error(line)
			}
		}
	})
}

func TestDOTKeepsAGroupsAttributesAndDataNamedLikeStyling(t *testing.T) {
	g := graph.New()
	g.AddNode("a", graph.Attr("color", "team red"), graph.Attr("shape", 3), graph.Attr("label", `x\y`))
	g.AddEdge("a", "b", graph.Attr("weight", 2.5), graph.Attr("style", "invis"))
	attrs := []graph.Attribute{graph.Attr("size", 3), graph.Attr("label", "a: b")}
	if err := errors.Join(g.AddGroup(graph.Group{ID: `web\`, Attrs: attrs}, "a"), g.AddGroup(graph.Group{ID: "empty", Parent: `web\`})); err != nil {
		t.Fatal(err)
	}
	back, err := graphio.Read(bytes.NewReader(keptByDOT(t, g)), "-")
	if err != nil {
		t.Fatal(err)
	}
	if groups := back.Groups(); !slices.Equal(groups[0].Attrs, attrs) || groups[1].Attrs != nil {
		t.Errorf("the groups came back as %v", groups)
	}

	g.SetLook(graph.Look{Description: "a\x00"})
	var file bytes.Buffer
	if err := graphio.Write(&file, g, "dot"); err == nil || file.Len() > 0 {
		t.Errorf("a NUL in the look gives %v and %d bytes", err, file.Len())
	}
}

func TestANodeTableRelabelsAStyledNode(t *testing.T) {
	files, _ := loadCases(t, "testdata/nodes.txtar")
	files["e.csv"].Data = []byte("digraph { node [fontsize=9 shape=box] a -> b }")
	files["n.csv"].Data = []byte("id,label\nb,Bee\n")
	g, err := graphio.ReadFS(files, "e.csv", graphio.Options{Nodes: "n.csv"})
	if err != nil {
		t.Fatal(err)
	}
	if got := dumpLook(g); !strings.Contains(got, "\nb \"Bee\" {Shape=box}\na {Shape=box Label=") {
		t.Errorf("got\n%s", got)
	}
}

func TestOtherKindsOfMermaidAreUnsupported(t *testing.T) {
	for _, text := range []string{
		"sequenceDiagram\n  a->>b: get\n", "%% note\nclassDiagram\n  A <|-- B\n", "---\ntitle: T\n---\ngantt\n  section A\n",
		"pie title Shares\n  \"a\" : 3\n", "erDiagram\n  A ||--o{ B : has\n", "gitGraph LR:\n  commit\n", "xychart-beta\n  bar [1]\n",
	} {
		_, err := graphio.Read(strings.NewReader(text), "-")
		if !errors.Is(err, errors.ErrUnsupported) || !graphio.IsMermaid(text) {
			t.Errorf("%q gives %v", text, err)
		}
	}
	if _, err := graphio.Read(strings.NewReader("flowchart\n a -->"), "-"); err == nil || errors.Is(err, errors.ErrUnsupported) {
		t.Errorf("a syntax error gives %v", err)
	}
	for _, text := range []string{"pie apple\npie cherry\n", "graph tree\ntree forest\n", "timeline,b\nb,c\n", "journey;b\nb;c\n", "graph TD { a -- b }", "v2-beta v2\nv2 v3\n"} {
		if g, err := graphio.Read(strings.NewReader(text), "-"); err != nil || g.NumEdges() == 0 || graphio.IsMermaid(text) {
			t.Errorf("%q is no Mermaid, but gives %v", text, err)
		}
	}
}

func TestRealMermaidBlocks(t *testing.T) {
	for _, row := range sample.SharedRows(t, "mermaid/manifest.tsv") {
		g, err := graphio.ReadFile(sample.Shared(t, "mermaid/"+row[0]))
		if err != nil {
			t.Error(err)
			continue
		}
		if got := fmt.Sprint(g.NumNodes(), g.NumEdges(), len(g.Groups())); row[1] != "unknown" && got != strings.Join(row[1:4], " ") {
			t.Errorf("%s has %s nodes, edges and groups, want %v", row[0], got, row[1:4])
		}
		keptByDOT(t, g)
	}
}
