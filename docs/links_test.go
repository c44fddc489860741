package docs_test

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func TestLinksLeadToFiles(t *testing.T) {
	link := regexp.MustCompile(`(?:\]\(|src=")([^)"#:]+)[)"#]`)
	example := regexp.MustCompile("(?ms)^````markdown$.*?^````$|^```html$.*?^```$") // its links lead into the reader's own site
	for _, page := range pages(t) {
		text, err := os.ReadFile(page)
		check(t, err)
		for _, match := range link.FindAllStringSubmatch(example.ReplaceAllString(string(text), ""), -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(page), match[1])); err != nil {
				t.Errorf("%s: %v", page, err)
			}
		}
	}
}

func TestReadmeShowsTheCodeOfItsFigure(t *testing.T) {
	readme, err := os.ReadFile("../README.md")
	check(t, err)
	source, err := os.ReadFile("../examples/gallery/centrality.go")
	check(t, err)
	_, code, _ := strings.Cut(string(readme), "err := ")
	code, _, found := strings.Cut(code, "Save(")
	squeezed := func(s string) string { return strings.Join(strings.Fields(s), "") }
	if !found || !strings.Contains(squeezed(string(source)), squeezed(code)) {
		t.Errorf("the gallery does not have this code:%s", code)
	}
}
