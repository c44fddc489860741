package xlsx

import (
	"cmp"
	"path"
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/netfig/netfig/graphio/internal/markup"
)

// relationship ties another part to the workbook's.
type relationship struct {
	id, part string
	kind     string // such as "worksheet" or "styles"
}

func (b *book) relationships(main string) (list []relationship, err error) {
	folder, name := path.Split(main)
	err = b.parse(folder+"_rels/"+name+".rels", "Relationships", func(el *markup.Element) {
		part, absolute := strings.CutPrefix(el.Attr("Target"), "/")
		if !absolute {
			part = path.Join(folder, part)
		}
		list = append(list, relationship{id: el.Attr("Id"), part: part, kind: path.Base(el.Attr("Type"))})
	})
	return list, err
}

// tab is a sheet as the workbook lists it.
type tab struct{ name, id string }

// readTabs lists the visible sheets, and notes the workbook's settings.
func (b *book) readTabs(main string) (tabs []tab, err error) {
	err = b.parse(main, "workbook", func(el *markup.Element) {
		switch el.Name {
		case "workbookPr":
			b.date1904 = b.date1904 || isTrue(el.Attr("date1904"))
		case "calcPr":
			b.stale = isTrue(el.Attr("fullCalcOnLoad"))
		case "sheets":
			for sheet := range el.Children() {
				if cmp.Or(sheet.Attr("state"), "visible") == "visible" {
					tabs = append(tabs, tab{unescape(sheet.Attr("name")), relationshipID(sheet)})
				}
			}
		}
	})
	return tabs, err
}

func relationshipID(el *markup.Element) string {
	for _, a := range el.Attrs {
		if strings.HasSuffix(a.Name, ":id") {
			return a.Value
		}
	}
	return ""
}

func isTrue(text string) bool { return text == "1" || text == "true" }

// readShared reads the strings and the styles, which a workbook need not have.
func (b *book) readShared(related []relationship) error {
	parts := map[string]string{"sharedStrings": "xl/sharedStrings.xml", "styles": "xl/styles.xml"}
	for _, rel := range related {
		parts[rel.kind] = rel.part
	}
	if part := parts["sharedStrings"]; b.parts[strings.ToLower(part)] != nil {
		err := b.parse(part, "sst", func(el *markup.Element) { b.strings = append(b.strings, richText(el)) })
		if err != nil {
			return err
		}
	}
	if part := parts["styles"]; b.parts[strings.ToLower(part)] != nil {
		return b.readStyles(part)
	}
	return nil
}

func (b *book) readStyles(part string) error {
	custom := map[string]format{}
	return b.parse(part, "styleSheet", func(list *markup.Element) {
		for el := range list.Children() {
			id := el.Attr("numFmtId")
			switch list.Name {
			case "numFmts":
				custom[id] = parseFormat(el.Attr("formatCode"))
			case "cellXfs":
				f, found := custom[id]
				if !found {
					f = builtinFormat(id)
				}
				b.formats = append(b.formats, f)
			}
		}
	})
}

// richText joins the runs of a string, without the phonetic guides of Japanese.
func richText(el *markup.Element) string {
	var text strings.Builder
	for child := range el.Children() {
		switch child.Name {
		case "t":
			text.WriteString(unescape(child.Text(nil)))
		case "r":
			text.WriteString(richText(child))
		}
	}
	return text.String()
}

// unescape resolves the likes of _x000D_, which stand for what XML cannot hold.
func unescape(text string) string {
	const length = len("_x000D_")
	if !strings.Contains(text, "_x") {
		return text
	}
	var units []uint16
	for text != "" {
		if len(text) >= length && strings.HasPrefix(text, "_x") && text[length-1] == '_' {
			if unit, err := strconv.ParseUint(text[2:length-1], 16, 16); err == nil {
				units, text = append(units, uint16(unit)), text[length:]
				continue
			}
		}
		plain := len(text)
		if next := strings.Index(text[1:], "_x"); next >= 0 {
			plain = next + 1
		}
		units, text = append(units, utf16.Encode([]rune(text[:plain]))...), text[plain:]
	}
	return string(utf16.Decode(units))
}
