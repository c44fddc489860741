package mermaid

import (
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/richtext"
	"github.com/netfig/netfig/graphio/internal/source"
)

// preamble is what stands before the kind of diagram.
type preamble struct {
	frontMatter string
	directives  []string
	end         int
}

func splitPreamble(text string) preamble {
	var p preamble
	s := scanner{text: text}
	for s.skip(blanks); ; s.skip(blanks) {
		switch {
		case s.peek("%%"):
			comment := s.take(commentLength(s.rest()))
			if strings.HasPrefix(comment, "%%{") {
				p.directives = append(p.directives, strings.Trim(comment, "%"))
			}
		case p.frontMatter == "" && s.peek("---"):
			p.end = s.pos
			p.frontMatter = frontMatter(&s)
			if p.frontMatter == "" {
				return p
			}
		default:
			p.end = s.pos
			return p
		}
	}
}

// frontMatter reads what stands between two lines of "---". It is "" if there are not two.
func frontMatter(s *scanner) string {
	if s.line() != "---" {
		return ""
	}
	for start := s.pos; s.accept("\n"); {
		if end := s.pos; s.line() == "---" {
			return s.text[start:end]
		}
	}
	return ""
}

// title finds the key title of front matter, at its outermost level.
func title(frontMatter string) string {
	var lines []string
	outermost, found, separator := -1, false, " "
	for line := range strings.Lines(frontMatter) {
		content := strings.Trim(line, blanks)
		if content == "" || content[0] == '#' {
			continue
		}
		indent := len(line) - len(strings.TrimLeft(line, spaces))
		if outermost < 0 {
			outermost = indent
		}
		if indent <= outermost {
			content, found = strings.CutPrefix(content, "title:")
			content = strings.TrimSpace(content)
		}
		switch {
		case !found, content == "", content == ">", content == ">-":
		case content == "|", content == "|-":
			separator = "\n"
		default:
			lines = append(lines, content)
		}
	}
	s := scanner{text: strings.Join(lines, separator)}
	if s.peek(`"`) || s.peek("'") {
		return s.scalar()
	}
	return s.text
}

// setting is a key with a value that is no map.
type setting struct{ key, value string }

// settings reads YAML or JSON up to the brace that closes the first, and flattens
// it. Mermaid's keys are distinct enough without the maps that they lie in.
func (s *scanner) settings(braced bool) (list []setting, closed bool) {
	depth := 0
	for s.skip(blanks + ",:"); !s.atEnd(); s.skip(blanks + ",:") {
		switch {
		case s.accept("{"):
			depth++
		case s.accept("}"):
			depth--
			if depth == 0 && braced {
				return list, true
			}
		case s.peek(`"`) || s.peek("'"):
			list = s.setting(list, s.scalar())
		default:
			list = s.setting(list, strings.TrimSpace(s.until(":,{}\n")))
		}
	}
	return list, false
}

func (s *scanner) setting(list []setting, key string) []setting {
	s.skipSpaces()
	if !s.accept(":") {
		return list
	}
	s.skipSpaces()
	return append(list, setting{key, s.scalar()})
}

// scalar reads a value of YAML or JSON, in either kind of quotes or in none.
func (s *scanner) scalar() string {
	if !s.peek(`"`) && !s.peek("'") {
		return strings.TrimSpace(s.until(",{}\n"))
	}
	quote := s.take(1)
	var value strings.Builder
	for {
		value.WriteString(s.until(quote + `\`))
		switch {
		case quote == `"` && s.accept(`\"`), quote == "'" && s.accept("''"):
			value.WriteString(quote)
		case s.accept(`\`):
			value.WriteByte('\\')
		default:
			s.accept(quote)
			return value.String()
		}
	}
}

// configure applies the title, and what the configuration says of the picture.
func (d *diagram) configure(p preamble) {
	d.b.Look.Title = richtext.Plain(title(p.frontMatter), graph.Font{})
	for _, text := range append(p.directives, p.frontMatter) {
		s := scanner{text: text}
		list, _ := s.settings(false)
		for _, set := range list {
			d.apply(set.key, set.value)
		}
	}
}

func (d *diagram) apply(key, value string) {
	look := &d.b.Look
	add := func(style *[]declaration, property string) {
		*style = d.extended(*style, []declaration{{property, strings.ToLower(value)}})
	}
	switch key {
	case "curve":
		look.Routing = routing(value)
	case "nodeSpacing":
		look.NodeGap, _ = richtext.Length(value, 0)
	case "rankSpacing":
		look.LayerGap, _ = richtext.Length(value, 0)
	case "markdownAutoWrap":
		d.noWrap = value == "false"
	case "inheritDir":
		d.inheritsDirection = value == "true"
	case "primaryColor", "mainBkg":
		add(&d.nodeStyle, "fill")
	case "primaryBorderColor", "nodeBorder":
		add(&d.nodeStyle, "stroke")
	case "primaryTextColor", "nodeTextColor":
		add(&d.nodeStyle, "color")
	case "clusterBkg":
		add(&d.groupStyle, "fill")
	case "clusterBorder":
		add(&d.groupStyle, "stroke")
	case "lineColor":
		add(&d.linkStyle, "stroke")
	case "theme", "look":
		if !among("default base classic", value) {
			d.b.NotDrawn("Mermaid's " + key + " " + source.Quote(value))
		}
	case "themeCSS":
		d.b.NotDrawn("themeCSS")
	}
}

func routing(curve string) string {
	switch {
	case curve == "linear":
		return "polyline"
	case strings.HasPrefix(curve, "step"):
		return "orthogonal"
	}
	return "curved"
}
