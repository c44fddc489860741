// Package markdown puts figures into Markdown: inline through goldmark, or as
// files for a site generator that cannot run Go.
//
// A fenced block in the language netfig holds a spec, as package spec reads it,
// or plain DOT:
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
// [Site] draws the blocks and spec files below a folder to SVG files. Neither
// trusts a spec: it reads only below the root, and under [Limits].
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
	const priority = 100
	m.Parser().AddOptions(parser.WithASTTransformers(util.Prioritized(transformer{}, priority)))
	m.Renderer().AddOptions(renderer.WithNodeRenderers(util.Prioritized(figureRenderer(e), priority)))
}

// figureNode takes a block's place, which leaves all other code to a highlighter.
type figureNode struct {
	ast.BaseBlock
	page  page
	block block
}

func (*figureNode) Kind() ast.NodeKind { return kindFigure }

func (n *figureNode) Dump(source []byte, level int) { ast.DumpHelper(n, source, level, nil, nil) }

type transformer struct{}

func (transformer) Transform(doc *ast.Document, reader text.Reader, c parser.Context) {
	pg, told := c.Get(pageKey).(page)
	if !told {
		pg = page{context.Background(), "markdown"}
	}
	for _, b := range findBlocks(doc, reader.Source(), pg.name) {
		b.fence.Parent().ReplaceChild(b.fence.Parent(), b.fence, &figureNode{page: pg, block: b})
	}
}

type figureRenderer Extension

func (r figureRenderer) RegisterFuncs(registry renderer.NodeRendererFuncRegisterer) {
	registry.Register(kindFigure, func(w util.BufWriter, _ []byte, node ast.Node, entering bool) (ast.WalkStatus, error) {
		if n, ok := node.(*figureNode); ok && entering {
			if err := r.write(w, n); err != nil {
				return ast.WalkStop, err
			}
		}
		return ast.WalkContinue, nil
	})
}

// write writes what the render hook for Hugo does.
func (r figureRenderer) write(w util.BufWriter, n *figureNode) error {
	d, err := n.block.draw(n.page.ctx, &rootFS{dir: r.Root, noHidden: r.Limits.NoHidden}, r.Limits)
	if err != nil {
		return err
	}
	for _, warning := range d.warnings {
		if r.OnWarning != nil {
			r.OnWarning(warning)
		}
	}
	attrs, class, id := n.block.attrs, "netfig-figure", ""
	if attrs["class"] != "" {
		class += " " + html.EscapeString(attrs["class"])
	}
	if attrs["id"] != "" {
		id = ` id="` + html.EscapeString(attrs["id"]) + `"`
	}
	if attrs["alt"] != "" {
		d.svg = bytes.Replace(d.svg, []byte("<svg "), []byte(`<svg aria-label="`+html.EscapeString(attrs["alt"])+`" `), 1)
	}
	fmt.Fprintf(w, "<figure class=\"%s\"%s>\n%s", class, id, d.svg)
	if caption := cmp.Or(attrs["caption"], d.caption); caption != "" {
		fmt.Fprintf(w, "<figcaption>%s</figcaption>\n", html.EscapeString(caption))
	}
	_, err = w.WriteString("</figure>\n") // a buffered writer keeps its first error
	return err
}
