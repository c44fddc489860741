package spec

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/param"
)

// origin is the keys of data that are single values and no options of graphio.
type origin struct {
	File    string `param:"file" doc:"path of a graph file"`
	DOT     string `param:"dot" doc:"a graph in the DOT language"`
	Mermaid string `param:"mermaid" doc:"a flowchart or state diagram in the language of Mermaid"`
	Time    string `param:"time" doc:"in a list of graphs: the name of this moment; by default its number"`
}

// data reads one graph, or stacks a list of them.
func (r *reader) data(v *value) (*graph.Graph, error) {
	var graphs []*graph.Graph
	var times []string
	for i, item := range v.each() {
		g, err := r.graph(item)
		if err != nil {
			return nil, err
		}
		graphs, times = append(graphs, g), append(times, strconv.Itoa(i+1))
		if time := item.entry("time"); time.key != nil {
			if times[i] = time.value.text; v.kind != list {
				return nil, time.key.errorf("time names a graph in a list of them, and this is the only one")
			}
		}
	}
	if v.kind != list {
		return graphs[0], nil
	}
	g, err := graph.Stack(graphs, times...)
	if err != nil {
		return nil, v.errorf("data: %w", err)
	}
	return g, nil
}

func (r *reader) graph(v *value) (g *graph.Graph, err error) {
	main := "file"
	if startsAsDOT(v.text) {
		main = "dot"
	} else if startsAsMermaid(v.text) {
		main = "mermaid"
	}
	if v, err = v.expand("data", main); err != nil {
		return nil, err
	}
	o, err := readOptions(v)
	if err != nil {
		return nil, err
	}
	inline := v.get("file") == nil && v.diagram() == nil
	if inline {
		if g, err = inlineGraph(v, o); err != nil {
			return nil, err
		}
	}
	if !inline || o.Nodes != "" {
		if g, err = r.read(v, g, o); err != nil {
			return nil, err
		}
	}
	if nodes := v.get("nodes"); !inline && nodes != nil && nodes.kind == list {
		if err := addNodes(g, nodes); err != nil {
			return nil, err
		}
	}
	if o.DateOrder != "" { // also of what is written in the spec
		g.SetDayFirst(o.DateOrder == "dmy")
	}
	if err := r.spendGraph(g); err != nil {
		return nil, v.errorf("%w", err)
	}
	return g, nil
}

// readOptions checks the keys of one graph, and returns those that are graphio's.
func readOptions(v *value) (o graphio.Options, err error) {
	own, options := fieldsOf[origin](), fieldsOf[graphio.Options]()
	if err := v.only("data", slices.Concat(param.Names(own), []string{"edges"}, param.Names(options))); err != nil {
		return o, err
	}
	if _, err := v.pick(own).params("data", own); err != nil {
		return o, err
	}
	sources := v.pick([]param.Field{{Name: "file"}, {Name: "dot"}, {Name: "mermaid"}, {Name: "edges"}}).entries
	if nodes := v.get("nodes"); nodes != nil && nodes.kind == list {
		v = v.without("nodes")
	} else if len(sources) == 0 {
		return o, v.errorf("data needs file, dot, mermaid, edges or a list of nodes")
	}
	if len(sources) > 1 {
		return o, sources[1].key.errorf("data takes one of file, dot, mermaid and edges, and has %s already", sources[0].key.text)
	}
	return o, decode(&o, v.pick(options), "data", options)
}

// diagram returns the DOT or Mermaid that is written in data, or nil.
func (v *value) diagram() *value { return cmp.Or(v.get("dot"), v.get("mermaid")) }

// read has graphio read the file or the diagram, or else an inline graph again, which
// is how that meets its node table.
func (r *reader) read(v *value, inline *graph.Graph, o graphio.Options) (*graph.Graph, error) {
	files, at, name := opened{}, v, r.Name
	defer func() {
		for _, f := range files {
			f.Close()
		}
	}()
	add := func(path *value) (string, error) {
		f, err := r.open(path)
		if err != nil {
			return "", err
		}
		name, _ := r.resolve(path)
		if _, taken := files[name]; taken {
			f.Close()
			return "", path.errorf("the node table must be another file than the graph")
		}
		files[name] = f
		return name, nil
	}
	before := r.used.bytes
	var err error
	switch file, diagram := v.get("file"), v.diagram(); {
	case file != nil:
		at = file
		name, err = add(file)
	case diagram != nil: // blank lines before it make its lines those of the spec's file
		at, o.Format = diagram, cmp.Or(r.Format, "dot")
		if diagram == v.get("mermaid") {
			o.Format = "mermaid"
		}
		files[name] = textFile{strings.NewReader(strings.Repeat("\n", diagram.firstLine()-1) + diagram.text)}
	default:
		var b strings.Builder
		err, o.Format = graphio.Write(&b, inline, "graphml"), "graphml"
		files[name] = textFile{strings.NewReader(b.String())}
	}
	if o.Nodes != "" && err == nil {
		o.Nodes, err = add(v.get("nodes"))
	}
	if err != nil {
		return nil, err
	}
	stored := r.used.bytes - before
	if text, ok := files[name].(textFile); ok {
		stored += text.Size()
	}
	g, err := graphio.ReadFS(files, name, r.confine(o, stored))
	if err != nil {
		return nil, r.readError(v, at, r.withoutAdvice(err))
	}
	return g, nil
}

// firstLine is the line on which a text starts.
func (v *value) firstLine() int {
	if v.literal {
		return v.line + 1
	}
	return v.line
}

// readError places a fault of graphio: inside a diagram that is written in the spec,
// else at the option that it is about, else at the path.
func (r *reader) readError(data, source *value, err error) error {
	inFile := &graphio.Error{}
	if errors.As(err, &inFile) && inFile.File == r.Name && source == data.diagram() {
		at, lines := *source, strings.Split(source.text, "\n")
		inText, inSpec := inFile.Line-source.firstLine(), inFile.Line-r.Line
		if inText >= 0 && inText < len(lines) && inSpec < len(r.lines) {
			if indent := strings.Index(r.lines[inSpec], lines[inText]); indent >= 0 { // else YAML has folded or unescaped it
				at.line, at.column = inFile.Line, utf8.RuneCountInString(r.lines[inSpec][:indent])+inFile.Column
			}
		}
		return at.errorf("%w", unplaced{inFile})
	}
	var option *fault.Key
	if errors.As(err, &option) && data.get(option.Name) != nil {
		source = data.get(option.Name)
	} else if nodes := data.get("nodes"); nodes != nil {
		if table, _ := r.resolve(nodes); table != "" && table == inFile.File {
			source = nodes
		}
	}
	return source.errorf("%w", err)
}
