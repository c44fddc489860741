package spec

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode/utf16"
	"unicode/utf8"

	"go.yaml.in/yaml/v4"

	"github.com/netfig/netfig/graphio"
	"golang.org/x/text/encoding/unicode"
)

const (
	mostDepth   = 40      // a composition of compositions needs about 12
	mostAliased = 100_000 // values that aliases may repeat
)

// document turns the bytes of a spec into values.
func (r *reader) document(data []byte) (*value, error) {
	start := &value{line: r.Line, column: 1}
	if err := r.spendText(int64(len(data))); err != nil {
		return nil, start.errorf("%w", err)
	}
	text := plainText(data)
	r.lines = strings.Split(text, "\n")
	if r.Format != "" {
		return r.bareGraph(text)
	}
	if err := r.checkCharacters(); err != nil {
		return nil, err
	}
	if startsAsDOT(text) || startsAsMermaid(text) {
		return (&value{kind: scalar, text: text, line: r.Line, column: 1}).expand("", "data")
	}
	// The parser reads YAML 1.2, but refuses the directive that says so.
	if rest, ok := strings.CutPrefix(text, "%YAML 1.2"); ok {
		text = "%YAML 1.1" + rest
	}
	decoder := yaml.NewDecoder(strings.NewReader(joinSurrogates(text)))
	var root *value
	for {
		var doc yaml.Node
		switch err := decoder.Decode(&doc); {
		case errors.Is(err, io.EOF) && root == nil:
			return nil, start.errorf("the spec is empty")
		case errors.Is(err, io.EOF):
			return root, nil
		case err != nil:
			return nil, r.syntaxError(err)
		}
		t := tree{firstLine: r.Line, anchors: map[*yaml.Node]anchor{}}
		switch v, err := t.convert(doc.Content[0], 0); {
		case err != nil:
			return nil, err
		case v.kind == null: // as after a closing ---
		case root != nil:
			return nil, v.errorf("a second document starts here, and a spec is one; set figures side by side with plots")
		default:
			root = v
		}
	}
}

// plainText decodes UTF-16, drops a byte-order mark and ends each line in "\n".
// A spec starts with an ASCII character, so a zero byte there tells the order.
func plainText(data []byte) string {
	if len(data) >= 2 && (data[0] == 0 || data[1] == 0 || data[0] >= 0xfe) {
		order := unicode.LittleEndian
		if data[0] == 0 {
			order = unicode.BigEndian
		}
		if decoded, err := unicode.UTF16(order, unicode.UseBOM).NewDecoder().Bytes(data); err == nil {
			data = decoded
		}
	}
	text := strings.TrimRight(strings.TrimLeft(string(data), "\ufeff"), "\x1a")
	if strings.Contains(text, "\r") {
		text = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n").Replace(text)
	}
	return text
}

// checkCharacters finds what the parser would refuse without naming the place, or misread.
func (r *reader) checkCharacters() error {
	for i, line := range r.lines {
		at := value{line: r.Line + i}
		// The first character after the indentation, or after a plain key and its colon.
		lead := len(line) - len(strings.TrimLeft(line, " "))
		key := len(line) - len(strings.TrimLeft(line[lead:], "abcdefghijklmnopqrstuvwxyz_"))
		for offset, c := range line {
			switch at.column++; {
			case c == utf8.RuneError && !strings.HasPrefix(line[offset:], "\ufffd"):
				return at.errorf("the text is not valid UTF-8 here; save the file as UTF-8")
			case c < ' ' && c != '\t':
				return at.errorf("the control character %U must be written as an escape in double quotes", c)
			case c == '\u00a0' && (offset == lead || offset == key+1 && line[key] == ':'):
				return at.errorf("a no-break space stands where YAML needs a plain one")
			}
		}
	}
	return nil
}

var dotStart = sync.OnceValue(func() *regexp.Regexp {
	const gap, name = `(?:\s|//.*\n|#.*\n|/\*(?s:.*?)\*/)`, `(?:[^\s:{"]+|"(?:[^"\\]|\\.)*")`
	return regexp.MustCompile(`(?i)^` + gap + `*(?:strict` + gap + `+)?(?:di)?graph(?:` + gap + `+` + name + `|"[^"]*")?` + gap + `*\{`)
})

func startsAsDOT(text string) bool { return dotStart().MatchString(text) }

// startsAsMermaid leaves a single word to be the name of a file.
func startsAsMermaid(text string) bool {
	return strings.ContainsAny(text, " ;\n") && graphio.IsMermaid(text)
}

// joinSurrogates respells JSON's two escapes for one emoji as YAML's single one.
func joinSurrogates(text string) string {
	if !strings.Contains(text, `\ud`) && !strings.Contains(text, `\uD`) || !json.Valid([]byte(text)) {
		return text
	}
	return regexp.MustCompile(`(?i)\\\\|\\ud[89ab]..\\ud[c-f]..`).ReplaceAllStringFunc(text, func(pair string) string {
		if pair == `\\` {
			return pair
		}
		high, _ := strconv.ParseInt(pair[2:6], 16, 32)
		low, _ := strconv.ParseInt(pair[8:], 16, 32)
		return fmt.Sprintf(`\U%08x`, utf16.DecodeRune(rune(high), rune(low)))
	})
}

func (r *reader) syntaxError(err error) error {
	var fault *yaml.LoadError
	if !errors.As(err, &fault) || fault.Mark.Line == 0 {
		return err
	}
	mark, message := fault.Mark, fault.Message
	if opened := fault.ContextMark; strings.Contains(fault.ContextMsg, "simple key") || mark.Line > len(r.lines)-1 && opened.Line > 0 {
		mark = opened // the fault is in what was never finished
	} else if opened.Line > 0 && opened.Line != mark.Line {
		message += fmt.Sprintf(" (%s from line %d)", fault.ContextMsg, opened.Line+r.Line-1)
	}
	line := r.lines[min(mark.Line, len(r.lines))-1]
	switch {
	case strings.HasPrefix(strings.TrimLeft(line, " "), "\t"):
		message = "the line is indented with a tab; YAML needs spaces"
	case strings.HasPrefix(line, "```"):
		message = "this is a Markdown fence; a spec is only what is inside it"
	case slices.ContainsFunc(r.lines[:min(mark.Line, len(r.lines))], func(l string) bool { return strings.HasPrefix(strings.TrimSpace(l), "//") }):
		message += "; a comment starts with #, not //"
	case strings.HasPrefix(message, "mapping values"):
		message += `; check the indentation, and quote a text that holds ": "`
	case strings.HasPrefix(message, "found character"):
		message += "; quote a text that starts with it"
	}
	return (&value{line: mark.Line + r.Line - 1, column: mark.Column}).errorf("%s", message)
}

// tree converts the parser's nodes.
type tree struct {
	firstLine      int
	anchors        map[*yaml.Node]anchor
	count, aliased int // values so far, and those of them that aliases stand for
	deepest        int
}

// anchor is a value with its size and height as if its aliases were written out.
type anchor struct {
	value        *value
	size, height int
}

func (t *tree) convert(n *yaml.Node, depth int) (*value, error) {
	v := &value{line: n.Line + t.firstLine - 1, column: n.Column}
	a, complete := t.anchors[n.Alias]
	count, deepest := t.count, t.deepest
	t.deepest, t.count, t.aliased = depth+a.height, t.count+max(1+len(n.Value)/64, a.size), t.aliased+a.size
	var err error
	switch tagged := n.Style&yaml.TaggedStyle != 0; {
	case t.deepest > mostDepth:
		err = v.errorf("the spec is nested more than %d deep", mostDepth)
	case t.aliased > mostAliased:
		err = v.errorf("aliases repeat more than %d values", mostAliased)
	case n.Kind == yaml.AliasNode && !complete:
		err = v.errorf("the alias *%s is inside its own anchor", n.Value)
	case n.Kind == yaml.AliasNode:
		v = a.value
	case tagged && n.Tag != "!!str":
		err = v.errorf("YAML reads %s as a tag, and a spec has none; quote a text that starts with !", n.Tag)
	case n.Kind == yaml.MappingNode:
		err = t.fillMap(v, n, depth)
	case n.Kind == yaml.SequenceNode:
		v.kind, v.items = list, make([]*value, len(n.Content))
		for i := 0; i < len(n.Content) && err == nil; i++ {
			v.items[i], err = t.convert(n.Content[i], depth+1)
		}
	default:
		if v.text, v.quoted, v.literal = n.Value, n.Style != 0, n.Style&yaml.LiteralStyle != 0; n.Tag != "!!null" {
			v.kind = scalar
		}
	}
	if n.Anchor != "" {
		t.anchors[n] = anchor{v, t.count - count, t.deepest - depth}
	}
	t.deepest = max(t.deepest, deepest)
	return v, err
}

// fillMap reads a map's own entries, and then those that "<<" merges into it.
func (t *tree) fillMap(v *value, n *yaml.Node, depth int) error {
	v.kind = mapping
	seen := make(map[string]*value, len(n.Content)/2)
	var merged *value
	for i := 0; i < len(n.Content); i += 2 {
		key, err := t.convert(n.Content[i], depth+1)
		if err != nil {
			return err
		}
		if key.kind > scalar {
			return key.errorf("a key must be a single value, not %s", key.kind)
		}
		if first := seen[key.text]; first != nil {
			return key.errorf("the key %q is given twice, first on line %d", key.text, first.line)
		}
		seen[key.text] = key
		item, err := t.convert(n.Content[i+1], depth+1)
		switch {
		case err != nil:
			return err
		case key.text == "<<" && !key.quoted:
			merged = item
		default:
			v.entries = append(v.entries, entry{key, item})
		}
	}
	for _, m := range merged.each() {
		if err := m.want(mapping, "<<"); err != nil {
			return err
		}
		for _, e := range m.entries {
			if seen[e.key.text] == nil {
				seen[e.key.text], v.entries = e.key, append(v.entries, e)
			}
		}
	}
	return nil
}
