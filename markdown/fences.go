package markdown

import (
	"bytes"
	"errors"

	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/internal/suggest"
	"github.com/netfig/netfig/theme"
)

// ownLanguage is that of the blocks that hold a spec, and are always drawn.
const ownLanguage = "netfig"

// fences maps each language whose blocks are drawn to graphio's name for their
// format, or to "" for a spec.
type fences map[string]string

// parseOptions reads the option Fences, and checks Theme.
func parseOptions(list, themeName string) (fences, error) {
	if _, err := theme.Named(themeName); err != nil && themeName != "" {
		return nil, fault.In("theme", err)
	}
	drawn := fences{ownLanguage: ""}
	for _, name := range param.Split(list) {
		switch name {
		case "dot", "graphviz":
			drawn["dot"], drawn["graphviz"] = "dot", "dot"
		case "mermaid":
			drawn[name] = "mermaid"
		case ownLanguage:
		default:
			return nil, fault.In("fences", suggest.Unknown("language", name, []string{"dot", "graphviz", "mermaid"}))
		}
	}
	return drawn, nil
}

// mayBeIn is false for a page that need not be parsed.
func (f fences) mayBeIn(page []byte) bool {
	for language := range f {
		if bytes.Contains(page, []byte(language)) {
			return true
		}
	}
	return false
}

// leftAsItIs reports whether the error of drawing a block only says that another
// language's block is of a kind that netfig does not draw. If so it gives the warning.
func (b block) leftAsItIs(err error) (Warning, bool) {
	if b.format == "" || !errors.Is(err, errors.ErrUnsupported) {
		return Warning{}, false
	}
	cause := errors.Unwrap(err) // without its place, which the warning has
	return Warning{b.file, b.line, "the block is left as it is: " + cause.Error()}, true
}
