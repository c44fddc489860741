package docs_test

import (
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/plottest"
)

const (
	picturesDir     = "figures"
	maxPictureBytes = 60_000
)

// drawers are the languages whose snippets can draw a picture.
var drawers = map[string]bool{"go": true, "yaml": true, "sh": true}

func TestPictures(t *testing.T) {
	t.Parallel()
	drawn := map[string]bool{}
	for _, page := range pages(t) {
		all := slices.DeleteFunc(snippetsOf(t, page), func(s snippet) bool { return s.picture == "" })
		for _, s := range all {
			drawn[s.picture] = true
		}
		if len(all) > 0 {
			t.Run(page, func(t *testing.T) {
				t.Parallel()
				checkPictures(t, all)
			})
		}
	}
	paths, err := filepath.Glob(filepath.Join(picturesDir, "*"))
	check(t, err)
	for _, path := range paths {
		if !drawn[path] {
			t.Errorf("no snippet draws %s", path)
		}
	}
}

// checkPictures runs the snippets of one page that have a picture, in order.
func checkPictures(t *testing.T, all []snippet) {
	byStep, command := drawSteps(t, all), buildCommand(t, all)
	var lastSpec []byte
	byPicture := map[string]string{}
	for _, s := range all {
		if s.language == "yaml" {
			s.text = continueSpec(lastSpec, s.text)
			lastSpec = s.text
		}
		t.Run(fmt.Sprint("line ", s.line), func(t *testing.T) {
			var svg string
			switch {
			case s.language == "yaml":
				svg = drawSpec(t, s)
			case s.language == "sh":
				svg = drawShell(t, s, command)
			case s.isStep():
				svg = byStep[s.line]
			default:
				svg = drawProgram(t, s)
			}
			if first, ok := byPicture[s.picture]; ok {
				if svg != first {
					t.Errorf("this and an earlier snippet draw %s differently", s.picture)
				}
				return
			}
			byPicture[s.picture] = svg
			plottest.Golden(t, strings.NewReader(svg), s.picture)
			if len(svg) > maxPictureBytes {
				t.Errorf("%s takes %d bytes, and may take %d", s.picture, len(svg), maxPictureBytes)
			}
		})
	}
}

// continueSpec adds keys to a spec, in place of any of the same name, unless they are a whole spec.
func continueSpec(before, keys []byte) []byte {
	if regexp.MustCompile(`(?m)^(data|plots):`).Match(keys) {
		return keys
	}
	for _, key := range regexp.MustCompile(`(?m)^\w+:`).FindAll(keys, -1) {
		before = regexp.MustCompile(`(?m)^`+string(key)+`.*\n( .*\n)*`).ReplaceAll(before, nil)
	}
	return slices.Concat(before, keys)
}

// drawSpec gives a spec's figure as SVG, having also drawn it in any other format that it names.
func drawSpec(t *testing.T, s snippet) string {
	figure := parseSpec(t, s)
	if figure.Output.Format != "" {
		runSpec(t, s)
	}
	var svg strings.Builder
	p := figure.Plot.Output(plot.Output{Format: "svg"}).OnWarning(func(message string) { t.Error("warning:", message) })
	check(t, p.Render(t.Context(), &svg))
	return svg.String()
}

// buildCommand builds netfig if a snippet needs it, and returns its folder.
func buildCommand(t *testing.T, all []snippet) string {
	dir := t.TempDir()
	if slices.ContainsFunc(all, func(s snippet) bool { return s.language == "sh" }) {
		run(t, ".", nil, "go", "build", "-buildvcs=false", "-ldflags=-s -w", "-o", dir, "../cmd/netfig")
	}
	return dir
}

func drawShell(t *testing.T, s snippet, commandDir string) string {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip(err)
	}
	dir := workDir(t)
	path := "PATH=" + commandDir + string(os.PathListSeparator) + os.Getenv("PATH")
	run(t, dir, []string{path}, "sh", "-ec", withLF(string(s.text)))
	return onlySVG(t, dir)
}

// answerOnce stands in for http.ListenAndServe. It saves the answer to one request, and opens no socket.
const answerOnce = `
func answerOnce(string, http.Handler) error {
	w := httptest.NewRecorder()
	http.DefaultServeMux.ServeHTTP(w, httptest.NewRequest("GET", %q, nil))
	err := os.WriteFile("answer.svg", w.Body.Bytes(), 0o666)
	if err == nil {
		os.Exit(0)
	}
	return err
}`

// drawProgram gives the SVG that a program saves or, if it is a server, its answer at the address that it mentions.
func drawProgram(t *testing.T, s snippet) string {
	if before, after, serves := strings.Cut(string(s.text), "http.ListenAndServe("); serves {
		address := regexp.MustCompile(`http://localhost\S+`).Find(s.text)
		s.text = []byte(withImports(before, `"net/http/httptest"`, `"os"`) + "answerOnce(" + after + fmt.Sprintf(answerOnce, address))
	}
	dir := workDir(t)
	runGoIn(t, s, dir)
	return onlySVG(t, dir)
}

func (s snippet) isStep() bool { return s.language == "go" && s.packageName() == "" }

// drawSteps gives the SVG after each step of a page, by the step's line. As a reader would, it
// puts the steps into the page's first program just before that saves p, and adds the
// imports that the page's text names.
func drawSteps(t *testing.T, all []snippet) map[int]string {
	steps := slices.DeleteFunc(slices.Clone(all), func(s snippet) bool { return !s.isStep() })
	if len(steps) == 0 {
		return nil
	}
	const save = "if err := p.Save("
	program := all[slices.IndexFunc(all, func(s snippet) bool { return s.language == "go" })]
	before, after, found := strings.Cut(string(program.text), save)
	if !found {
		t.Fatalf("the program at line %d has no %q for later steps to go before", program.line, save)
	}
	for _, match := range regexp.MustCompile("`(\"github.com/[^`]+\")`").FindAllStringSubmatch(readText(t, program.page), -1) {
		before = withImports(before, match[1])
	}
	for _, s := range steps {
		before += fmt.Sprintf("\n%s\n%s\"step%d.svg\"); err != nil { panic(err) }\n", s.text, save, s.line)
	}
	program.text = []byte(before + save + after)
	dir := workDir(t)
	runGoIn(t, program, dir)
	byLine := map[int]string{}
	for _, s := range steps {
		byLine[s.line] = readText(t, filepath.Join(dir, fmt.Sprintf("step%d.svg", s.line)))
	}
	return byLine
}

func withImports(source string, quoted ...string) string {
	return strings.Replace(source, "import (", "import (\n"+strings.Join(quoted, "\n"), 1)
}

// onlySVG reads the one SVG file in or below a folder.
func onlySVG(t *testing.T, dir string) string {
	var paths []string
	check(t, filepath.WalkDir(dir, func(path string, _ fs.DirEntry, err error) error {
		if filepath.Ext(path) == ".svg" {
			paths = append(paths, path)
		}
		return err
	}))
	if len(paths) != 1 {
		t.Fatalf("the snippet wrote %q, want one SVG file", paths)
	}
	return readText(t, paths[0])
}
