package mermaid

import (
	"cmp"
	"strings"
)

// common reads a statement that both kinds of diagram have, if one stands here.
// A direction is that of the open group, which may be nil.
func (d *diagram) common(open *item) bool {
	start := d.pos
	switch {
	case d.command("direction"):
		if open != nil {
			open.direction = d.direction()
		} else {
			d.b.Look.Direction = d.direction()
		}
	case d.command("classDef"):
		names, style := d.list("the name of a class"), d.declarations()
		for _, name := range names {
			d.classes[name] = d.extended(d.classes[name], style)
		}
	case d.command("class"):
		ids, names := d.list("the id of a node"), d.list("the name of a class")
		d.b.Spend(len(ids) * len(names))
		d.later = append(d.later, func() { d.classify(ids, names) })
	case d.command("style"):
		ids, style := d.list("the id of a node"), d.declarations()
		for _, id := range ids {
			s := d.stylingOf(id)
			s.style = d.extended(s.style, style)
		}
	case d.command("click"):
		d.click()
	case d.accept("accTitle"), d.accept("accDescr"):
		if !d.description() {
			d.pos = start
		}
	}
	return d.pos > start
}

func (d *diagram) direction() string {
	at, word := d.pos, d.word()
	ours := cmp.Or(direction(word), direction(strings.ToUpper(word)))
	if ours == "" {
		d.b.Expected(at, "TB, TD, BT, LR or RL")
	}
	return ours
}

// command passes a keyword that starts a statement, unless it is the id of a node there.
func (d *diagram) command(word string) bool {
	after := d.scanner
	if !after.keyword(word) || after.atStatementEnd() || strings.IndexByte("-=~&:[({", after.rest()[0]) >= 0 {
		return false
	}
	d.scanner = after
	return true
}

// stylingOf returns that of the link with an id, or else of the item, which it may add.
func (d *diagram) stylingOf(id string) *styling {
	if l := d.linkIDs[id]; l != nil {
		return &l.styling
	}
	return &d.item(id).styling
}

// classify gives classes to those of some ids that exist.
func (d *diagram) classify(ids, names []string) {
	for _, id := range ids {
		if d.named[id] != nil || d.linkIDs[id] != nil {
			s := d.stylingOf(id)
			s.classes = append(s.classes, names...)
		}
	}
}

// click reads a link or a callback, and its tooltip.
func (d *diagram) click() {
	id := d.until(blanks + ";")
	d.skipSpaces()
	d.keyword("href")
	address, isLink := d.quoted()
	if !isLink {
		d.b.NotDrawn("callbacks")
		if d.keyword("call") {
			d.until(")\n")
		}
		d.until(blanks + ";")
	}
	d.skipSpaces()
	tooltip, _ := d.quoted()
	d.until(";\n") // the window that it opens in
	d.later = append(d.later, func() {
		if it := d.named[id]; it != nil {
			it.link, it.tooltip = cmp.Or(d.b.Link(entities(address.raw)), it.link), entities(tooltip.raw)
		}
	})
}

// description reads the rest of accTitle or accDescr, which are for those who cannot see the picture.
func (d *diagram) description() bool {
	d.skipSpaces()
	var text string
	switch start := d.pos; {
	case d.accept(":"):
		text = d.line()
	case d.accept("{"):
		text = d.until("}")
		if !d.accept("}") {
			d.b.Fail(start, `this "{" is never closed`)
		}
	default:
		return false
	}
	d.descriptions = append(d.descriptions, strings.Join(strings.Fields(text), " "))
	return true
}

// class reads the ":::name" that may follow an id.
func (d *diagram) class(it *item) {
	for d.accept(":::") {
		name := d.take(idLength(d.rest(), ":"))
		if name == "" {
			d.b.Expected(d.pos, "the name of a class")
		}
		it.classes = append(it.classes, strings.Split(name, ",")...)
	}
}

// idLength measures the id that a text starts with. It ends at a blank, a bracket,
// a link, or any of some more characters.
func idLength(text, more string) int {
	for i, c := range text {
		rest := text[i:]
		if strings.ContainsRune(blanks+`[](){}<>|;"~`, c) || strings.ContainsRune(more, c) {
			return i
		}
		for _, mark := range [...]string{"--", "-.", "->", "==", ":::", "@{", "%%"} {
			if strings.HasPrefix(rest, mark) {
				return i
			}
		}
	}
	return len(text)
}
