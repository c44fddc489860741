package colors

import (
	"strings"
	"testing"
)

func TestX11FindsEveryNameAndNoOther(t *testing.T) {
	for line := range strings.Lines(x11) {
		name, want, _ := strings.Cut(strings.TrimSpace(line), " ")
		if got, _ := X11(name); got != want {
			t.Errorf("%s is %q, want %s", name, got, want)
		}
	}
	if got, _ := X11("Steel Blue3"); got != "#4f94cd" {
		t.Errorf("Steel Blue3 is %q", got)
	}
	for _, name := range []string{"", "aaa", "steel", "red5", "zzz", "red #ff0000\nred1"} {
		if got, ok := X11(name); ok {
			t.Errorf("%q is %s, want no colour", name, got)
		}
	}
}

func TestBrewer(t *testing.T) {
	for _, c := range []struct {
		name string
		n    int
		want string
	}{
		{"blues", 1, "#deebf7 #9ecae1 #3182bd"},
		{"Blues", 4, "#eff3ff #bdd7e7 #6baed6 #2171b5"},
		{"set1", 3, "#e41a1c #377eb8 #4daf4a"},
		{"Dark2", 99, "#1b9e77 #d95f02 #7570b3 #e7298a #66a61e #e6ab02 #a6761d #666666"},
		{"Blue", 3, ""},
	} {
		p, ok := Brewer(c.name, c.n)
		if got := strings.Join(p.Colors, " "); got != c.want || ok != (c.want != "") {
			t.Errorf("%s at %d is %q (%v), want %q", c.name, c.n, got, ok, c.want)
		}
	}
	if names := brewerNames(); len(names) != 35 {
		t.Errorf("%d names, want 35: %v", len(names), names)
	}
}

// brewerNames lists the names of the palettes.
func brewerNames() []string {
	var names []string
	for line := range strings.Lines(brewer) {
		name, _, _ := strings.Cut(line, " ")
		if len(names) == 0 || names[len(names)-1] != name {
			names = append(names, name)
		}
	}
	return names
}
