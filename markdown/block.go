package markdown

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"

	"github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/internal/suggest"
	"github.com/netfig/netfig/spec"
)

// block is a fenced block of a page, in a language that is drawn.
type block struct {
	source
	fence   *ast.FencedCodeBlock
	indents []int             // of each line in the page, as in a list or a quote
	attrs   map[string]string // of the fence
	ignored []error           // faults in the attributes of another language's fence, which may be meant for another tool
	err     error             // in the attributes
}

// findBlocks lists a page's blocks in order.
func findBlocks(doc ast.Node, page []byte, name string, drawn fences) (blocks []block) {
	line, counted := 1, 0
	_ = ast.Walk(doc, func(n ast.Node, entering bool) (ast.WalkStatus, error) { // the function never fails
		fence, ok := n.(*ast.FencedCodeBlock)
		if !ok || !entering || fence.Info == nil {
			return ast.WalkContinue, nil
		}
		info := fence.Info.Segment
		language, rest := splitInfo(info.Value(page))
		format, ok := drawn[language]
		if !ok {
			return ast.WalkContinue, nil
		}
		if info.Start < counted { // a footnote has been moved to the end
			line, counted = 1, 0
		}
		line, counted = line+bytes.Count(page[counted:info.Start], []byte("\n")), info.Start
		b := block{source: source{file: name, line: line + 1, format: format}, fence: fence}
		for _, l := range fence.Lines().Sliced(0, fence.Lines().Len()) {
			b.text, b.indents = append(b.text, l.Value(page)...), append(b.indents, column(page, l.Start)-l.Padding)
		}
		attrs, faults := attributes(language, rest)
		b.attrs, b.inPage = attrs, figure.FormatOf(attrs["file"]) != figure.SVG
		if language != ownLanguage {
			b.ignored = faults
		} else if len(faults) > 0 {
			b.err = &spec.Error{File: name, Line: line, Column: column(page, info.Start) + 1, Err: faults[0]}
		}
		blocks = append(blocks, b)
		return ast.WalkContinue, nil
	})
	return blocks
}

// column counts from 0 the place of an offset in its line, where only ASCII is before it.
func column(page []byte, offset int) int {
	return offset - bytes.LastIndexByte(page[:offset], '\n') - 1
}

// splitInfo splits a fence's info string into its language and what follows that.
func splitInfo(info []byte) (language string, rest []byte) {
	end := bytes.IndexAny(info, " \t{")
	if end < 0 {
		end = len(info)
	}
	return string(info[:end]), bytes.TrimSpace(info[end:])
}

// attributes reads what follows the language on a fence. It returns the sound
// attributes, and a fault for each of the others.
func attributes(language string, info []byte) (attrs map[string]string, faults []error) {
	if len(info) == 0 {
		return nil, nil
	}
	reader := text.NewReader(info)
	parsed, ok := parser.ParseAttributes(reader)
	if !ok || reader.Peek() != text.EOF {
		return nil, []error{fmt.Errorf(`after %s come only attributes in braces, as in {caption="..." alt="..."}`, language)}
	}
	attrs, names := map[string]string{}, []string{"caption", "alt", "class", "id", "file"}
	for _, a := range parsed {
		value, isText := a.Value.([]byte)
		switch name := string(a.Name); {
		case !slices.Contains(names, name):
			faults = append(faults, suggest.Unknown("attribute", name, names))
		case !isText:
			faults = append(faults, fmt.Errorf("the attribute %s takes a text in double quotes", name))
		case name == "file" && !isFigureName(string(value)):
			faults = append(faults, fmt.Errorf(`the attribute file takes a name such as "calls.svg" or "calls.png", without a folder, not %q`, value))
		default:
			attrs[name] = string(value)
		}
	}
	return attrs, faults
}

func isFigureName(name string) bool {
	return hasFigureExtension(name) && !strings.ContainsAny(name, `/\:`) && !isHidden(name)
}

func hasFigureExtension(name string) bool {
	return slices.Contains(figure.Formats(), strings.TrimPrefix(path.Ext(name), "."))
}

// draw is that of the source, with an error's column as it is in the page.
func (b block) draw(ctx context.Context, root fs.FS, limits Limits) (drawing, error) {
	if b.err != nil {
		return drawing{}, b.err
	}
	d, err := b.source.draw(ctx, root, limits)
	if fault := (*spec.Error)(nil); errors.As(err, &fault) {
		if i := fault.Line - b.line; i >= 0 && i < len(b.indents) {
			fault.Column = max(1, fault.Column+b.indents[i])
		}
	}
	if err != nil {
		return drawing{}, err
	}
	for _, ignored := range b.ignored {
		d.warnings = append(d.warnings, Warning{b.file, b.line, "ignored on the fence: " + ignored.Error()})
	}
	return d, nil
}
