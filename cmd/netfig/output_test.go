package main

import (
	"encoding/json"
	"os"
	"strings"
	"testing"
	"unicode"
)

// hostile sets the window's title and turns the text red, the last by a control code of one character.
const hostile = "\x1b]0;title\a\x1b[31m\u009b31m"

func save(t *testing.T, name, content string) {
	t.Helper()
	if err := os.WriteFile(name, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
}

func hasControl(text string) bool {
	return strings.ContainsFunc(text, func(c rune) bool { return unicode.IsControl(c) && c != '\n' && c != '\t' })
}

func TestAFilesTextIsNoEscapeSequence(t *testing.T) {
	t.Chdir(t.TempDir())
	save(t, "edges.csv", "from,to,w"+hostile+"\na"+hostile+",b,1\n")
	save(t, "a.netfig.yaml", "data: edges.csv\nedges: {width_by: weight}")
	for _, line := range []string{"info edges.csv", "info edges.csv --json", "plot edges.csv --edge-width-by weight", "render a.netfig.yaml", "build ."} {
		if _, out, errs := command(line); hasControl(out+errs) || !strings.Contains(out+errs, "]0;title") {
			t.Errorf("%s prints %q and %q", line, out, errs)
		}
	}
	var described info
	_, out, _ := command("info edges.csv --json")
	if err := json.Unmarshal([]byte(out), &described); err != nil || described.EdgeAttributes[0].Name != "w"+hostile {
		t.Errorf("the JSON has changed: %v\n%s", err, out)
	}
	if _, out, _ := command("layout edges.csv"); !strings.Contains(out, "a"+hostile) {
		t.Errorf("data for a program has changed: %q", out)
	}
}

func TestEscaperTakesACharacterInPieces(t *testing.T) {
	var got strings.Builder
	e := escaper{w: &got}
	for _, b := range []byte("é語\t\u009b\x9b\r\x7f\xe8\n") {
		if n, err := e.Write([]byte{b}); n != 1 || err != nil {
			t.Fatal(n, err)
		}
	}
	if want := "é語\t" + `\u009b\x9b\u000d\u007f\xe8` + "\n"; got.String() != want {
		t.Errorf("got %q, want %q", &got, want)
	}
}

func TestStandardInputIsNeverOverwritten(t *testing.T) {
	t.Chdir(t.TempDir())
	for verb, content := range map[string]string{"plot": "from,to\na,b\n", "layout": "from,to\na,b\n", "render": "digraph { a -> b }"} {
		save(t, "input", content)
		stdin, err := os.Open("input")
		if err != nil {
			t.Fatal(err)
		}
		var errs strings.Builder
		status := run(t.Context(), []string{verb, "-", "-o", "input"}, stdin, &errs, &errs)
		stdin.Close()
		if kept, _ := os.ReadFile("input"); status != 2 || string(kept) != content {
			t.Errorf("%s: status %d, %q, and the file holds %.20q", verb, status, &errs, kept)
		}
	}
}

func TestLayoutWarnsOfANameThatPromisesAnotherFormat(t *testing.T) {
	t.Chdir(t.TempDir())
	for flags, warns := range map[string]bool{"-o x.json": true, "-o x.GraphML": true, "-o x.csv": false, "-o x": false, "-o x.json --format json": false} {
		if status, _, errs := command("layout - " + flags); status != 0 || strings.Contains(errs, "will hold CSV") != warns {
			t.Errorf("%s: status %d and %q", flags, status, errs)
		}
	}
}
