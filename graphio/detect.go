package graphio

import (
	"path/filepath"
	"strings"

	"github.com/netfig/netfig/graphio/internal/dot"
	"github.com/netfig/netfig/graphio/internal/gml"
	"github.com/netfig/netfig/graphio/internal/markup"
	"github.com/netfig/netfig/graphio/internal/mermaid"
	"github.com/netfig/netfig/graphio/internal/mtx"
	"github.com/netfig/netfig/graphio/internal/pajek"
	"github.com/netfig/netfig/graphio/internal/source"
)

const readable = "use CSV, an edge list, Matrix Market, Pajek, DOT, Mermaid, GML, GraphML, GEXF or JSON"

// detect names the format of a source: by how it starts, else by its extension.
// A table has no mark of its own, and gives "".
func detect(src *source.Source) string {
	if src.Sheet {
		return ""
	}
	text := strings.TrimSpace(src.Text)
	switch {
	case text == "":
		src.Fail(source.Nowhere, "is empty")
	case text[0] == '<':
		if format := detectXML(src, text); format != "" {
			return format
		}
	case startsAsJSON(text):
		return "json"
	case mtx.Detect(src):
		return "mtx"
	case pajek.Detect(src):
		return "pajek"
	case dot.Detect(src):
		return "dot"
	case gml.Detect(src):
		return "gml"
	case mermaid.Detect(src):
		return "mermaid"
	}
	extension := filepath.Ext(strings.TrimSuffix(strings.ToLower(src.Name), ".gz"))
	if name := foreignFormat(text, extension); name != "" {
		src.Fail(source.Nowhere, "looks like %s, which cannot be read; %s, or %s", name, readable, source.Set("format", "NAME"))
	}
	switch extension {
	case ".dot", ".gv", ".xdot":
		return "dot"
	case ".mmd", ".mermaid":
		return "mermaid"
	case ".json", ".cyjs":
		return "json"
	case ".net", ".paj":
		return "pajek"
	case ".gml", ".graphml", ".gexf", ".mtx", ".adjlist":
		return extension[1:]
	}
	return ""
}

// IsMermaid reports whether a text starts as a Mermaid diagram does, of a kind that
// can be read or not. Reading one of another kind fails with [errors.ErrUnsupported].
func IsMermaid(text string) bool {
	src := &source.Source{Text: text}
	return !dot.Detect(src) && mermaid.Detect(src)
}

// detectXML gives "" for a list of edges between names in angle brackets.
func detectXML(src *source.Source, text string) string {
	root := strings.ToLower(markup.RootName(src))
	if root == "graphml" || root == "gexf" {
		return root
	}
	if root != "" && (strings.HasSuffix(strings.ToLower(text), "</"+root+">") || text[1] == '?' || text[1] == '!') {
		src.Fail(source.Nowhere, "holds a <%s> document, which cannot be read; %s", root, readable)
	}
	return ""
}

func startsAsJSON(text string) bool {
	second := strings.TrimSpace(text[1:])
	return second != "" && (text[0] == '{' && strings.IndexByte(`"}`, second[0]) >= 0 || text[0] == '[' && strings.IndexByte("{[]", second[0]) >= 0)
}

// foreignFormat names a format that is not read, but would pass for an edge list.
func foreignFormat(text, extension string) string {
	head := "\n" + strings.ToLower(text[:min(len(text), 2048)]) + "\n"
	starts := func(prefixes ...string) bool {
		for _, p := range prefixes {
			if strings.HasPrefix(head[1:], p) {
				return true
			}
		}
		return false
	}
	switch {
	case starts("version https://git-lfs"):
		return "a Git LFS pointer to a file"
	case starts("dl n=", "dl n =", "dl\n", "dl nr", "dl, n"):
		return "UCINET's DL"
	case strings.Contains(head, "\nleda.graph\n"):
		return "LEDA's graph format"
	case starts("nodedef>"):
		return "GDF"
	case starts("*node data"):
		return "NetDraw's VNA"
	case starts("(tlp "):
		return "Tulip's TLP"
	case starts("c ", "c\n", "p ") && (strings.Contains(head, "\np edge ") || strings.Contains(head, "\np sp ") || strings.Contains(head, "\np max ")):
		return "DIMACS"
	}
	switch extension {
	case ".tgf", ".lgl", ".sif", ".metis", ".g6", ".s6", ".yaml", ".yml":
		return strings.ToUpper(extension[1:])
	}
	return ""
}

// refuseBinary names what a file is that is neither text nor a workbook.
func refuseBinary(name, data string, o Options, isNodeTable bool) {
	src := source.Source{Name: name}
	switch {
	case strings.HasPrefix(data, "\xd0\xcf\x11\xe0"):
		src.Fail(source.Nowhere, "is an old or encrypted Excel workbook; save it as .xlsx without a password, or as CSV")
	case strings.HasPrefix(data, "\xfd7zXZ"), strings.HasPrefix(data, "\x28\xb5\x2f\xfd"), strings.HasPrefix(data, "\x1f\x8b"),
		strings.HasPrefix(data, "BZh") && strings.HasPrefix(data[min(4, len(data)):], "1AY&SY"),
		strings.HasPrefix(data[min(257, len(data)):], "ustar\x00"), strings.HasPrefix(data[min(257, len(data)):], "ustar  \x00"):
		src.Fail(source.Nowhere, "is an archive, or packed other than by one gzip; unpack it first")
	case o.Format == "xlsx" && !isNodeTable:
		src.Fail(source.Nowhere, "is not an Excel workbook")
	}
}
