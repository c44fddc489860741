// Package markdown puts figures into Markdown: inline through goldmark, or as
// files for a site generator that cannot run Go.
//
// A fenced block in the language netfig holds a spec, as package spec reads it,
// or plain DOT or Mermaid:
//
//	```netfig {caption="The release" alt="Build comes before test"}
//	digraph { build -> test }
//	```
//
// [Extension] draws such blocks while goldmark renders a page:
//
//	md := goldmark.New(goldmark.WithExtensions(markdown.Extension{Root: "docs"}))
//	err := md.Convert(source, w, markdown.Page(ctx, "guide/intro.md"))
//
// [Site] draws the blocks and spec files below a folder to files. Neither
// trusts a spec: it reads only below the root, and under [Limits]. With the
// option Fences, both also draw the blocks that are fenced as dot or mermaid.
package markdown

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"html"
	"path"
	"path/filepath"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// Extension turns each netfig block into a <figure> with inline SVG, and with a
// <figcaption> if it has a caption. It is safe for concurrent use.
//
// A bad block ends the conversion with a *spec.Error that has its line in the page.
type Extension struct {
	// Root is the folder below which a spec may read. Without one it reads no file.
	Root   string
	Limits Limits
	// Fences lists other languages whose blocks are drawn too, separated by commas:
	// "dot", which includes "graphviz", and "mermaid". A diagram of a kind that netfig
	// does not draw stays a block of code, with a warning.
	Fences string
	// Theme names the theme of the figures that state none, such as "auto" on a site with a dark mode.
	Theme string
	// OnWarning is told of whatever is drawn differently than asked, on the
	// goroutine that converts the page.
	OnWarning func(Warning)
}

// Warning says that a figure was drawn differently than asked.
type Warning struct {
	File    string
	Line    int // where the figure starts
	Message string
}

func (w Warning) String() string { return fmt.Sprintf("%s:%d: %s", w.File, w.Line, w.Message) }

// Page tells the extension which page is being converted: its path below the
// root, which stands in messages and to which its specs' paths are relative.
// Drawing stops when ctx ends. Put it after any [parser.WithContext].
func Page(ctx context.Context, name string) parser.ParseOption {
	return func(c *parser.ParseConfig) {
		if c.Context == nil {
			c.Context = parser.NewContext()
		}
		c.Context.Set(pageKey, page{ctx, path.Clean(filepath.ToSlash(name))})
	}
}

type page struct {
	ctx  context.Context
	name string
}

var (
	pageKey    = parser.NewContextKey()
	kindFigure = ast.NewNodeKind("NetfigFigure")
)

// Extend implements [goldmark.Extender].
func (e Extension) Extend(m goldmark.Markdown) {
	const priority = 99 // before the usual 100, so that an extension for the same fences gets what is left
	m.Parser().AddOptions(parser.WithASTTransformers(util.Prioritized(transformer(e), priority)))
	m.Renderer().AddOptions(renderer.WithNodeRenderers(util.Prioritized(figureRenderer{}, priority)))
}

// figureNode takes a block's place, which leaves all other code to a highlighter.
type figureNode struct {
	ast.BaseBlock
	attrs map[string]string
	draw  func() (drawing, error)
}

func (*figureNode) Kind() ast.NodeKind { return kindFigure }

func (n *figureNode) Dump(source []byte, level int) { ast.DumpHelper(n, source, level, nil, nil) }

type transformer Extension

func (t transformer) Transform(doc *ast.Document, reader text.Reader, c parser.Context) {
	pg, told := c.Get(pageKey).(page)
	if !told {
		pg = page{context.Background(), "markdown"}
	}
	drawn, err := parseOptions(t.Fences, t.Theme)
	if err != nil { // only a renderer can end the conversion
		doc.InsertBefore(doc, doc.FirstChild(), &figureNode{draw: func() (drawing, error) { return drawing{}, err }})
		return
	}
	for _, b := range findBlocks(doc, reader.Source(), pg.name, drawn) {
		b.theme = t.Theme
		draw := func() (drawing, error) {
			d, err := b.draw(pg.ctx, &rootFS{dir: t.Root, noHidden: t.Limits.NoHidden}, t.Limits)
			t.warn(d.warnings...)
			return d, err
		}
		// A spec waits for the renderer. Whether another block stays code must be known now.
		if b.format != "" {
			d, err := draw()
			if warning, left := b.leftAsItIs(err); left {
				t.warn(warning)
				continue
			}
			draw = func() (drawing, error) { return d, err }
		}
		b.fence.Parent().ReplaceChild(b.fence.Parent(), b.fence, &figureNode{attrs: b.attrs, draw: draw})
	}
}

func (t transformer) warn(warnings ...Warning) {
	if t.OnWarning == nil {
		return
	}
	for _, warning := range warnings {
		t.OnWarning(warning)
	}
}

type figureRenderer struct{}

func (figureRenderer) RegisterFuncs(registry renderer.NodeRendererFuncRegisterer) {
	registry.Register(kindFigure, func(w util.BufWriter, _ []byte, node ast.Node, entering bool) (ast.WalkStatus, error) {
		if n, ok := node.(*figureNode); ok && entering {
			if err := n.write(w); err != nil {
				return ast.WalkStop, err
			}
		}
		return ast.WalkContinue, nil
	})
}

// write writes what the render hook for Hugo does.
func (n *figureNode) write(w util.BufWriter) error {
	d, err := n.draw()
	if err != nil {
		return err
	}
	attrs, class, id := n.attrs, "netfig-figure", ""
	if attrs["class"] != "" {
		class += " " + html.EscapeString(attrs["class"])
	}
	if attrs["id"] != "" {
		id = ` id="` + html.EscapeString(attrs["id"]) + `"`
	}
	if attrs["alt"] != "" {
		d.file = bytes.Replace(d.file, []byte("<svg "), []byte(`<svg aria-label="`+html.EscapeString(attrs["alt"])+`" `), 1)
	}
	fmt.Fprintf(w, "<figure class=\"%s\"%s>\n%s", class, id, d.file)
	if caption := cmp.Or(attrs["caption"], d.caption); caption != "" {
		fmt.Fprintf(w, "<figcaption>%s</figcaption>\n", html.EscapeString(caption))
	}
	_, err = w.WriteString("</figure>\n") // a buffered writer keeps its first error
	return err
}
