package main

import (
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/netfig/netfig/plottest"
)

// Each page is its own golden file: where a line ends in a link to a figure's source, an
// update writes that figure's code below it.
func TestThePagesShowTheCodeOfTheirFigures(t *testing.T) {
	paths, err := filepath.Glob("../../docs/layouts/*.md")
	if err != nil {
		t.Fatal(err)
	}
	linkAndCode := regexp.MustCompile("(?s)(/examples/gallery/(\\w+\\.go)\\):?\n)(?:\n```go\n.*?\n```\n)?")
	for _, path := range append(paths, "../../docs/gallery.md") {
		page := linkAndCode.ReplaceAllStringFunc(readText(t, path), func(old string) string {
			match := linkAndCode.FindStringSubmatch(old)
			return match[1] + "\n```go\n" + figureCode(t, match[2]) + "\n```\n"
		})
		plottest.Golden(t, strings.NewReader(page), path)
	}
}

func readText(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(text), "\r\n", "\n")
}

// figureCode is the body of the function that a file is named after, without a
// last call of Alt, since the page has the picture's own description.
func figureCode(t *testing.T, name string) string {
	t.Helper()
	source, positions := readText(t, name), token.NewFileSet()
	file, err := parser.ParseFile(positions, name, source, 0)
	if err != nil {
		t.Fatal(err)
	}
	wanted := strings.ReplaceAll(strings.TrimSuffix(name, ".go"), "_", "")
	for _, declaration := range file.Decls {
		f, ok := declaration.(*ast.FuncDecl)
		if !ok || !strings.HasPrefix(strings.ToLower(f.Name.Name), wanted) {
			continue
		}
		body := source[positions.Position(f.Body.Lbrace).Offset+1 : positions.Position(f.Body.Rbrace).Offset]
		body = regexp.MustCompile(`\.\s*Alt\(".*"\)\s*$`).ReplaceAllString(body, "")
		return strings.TrimSpace(strings.ReplaceAll(body, "\n\t", "\n"))
	}
	t.Fatalf("%s has no function of its own name", name)
	return ""
}
