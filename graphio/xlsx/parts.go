package xlsx

import (
	"path"
	"strings"

	"github.com/netfig/netfig/graphio/internal/markup"
)

// tab is a worksheet, with the part of the archive that holds it.
type tab struct{ name, part string }

// visibleTabs lists the worksheets that are not hidden. A chart is no worksheet.
func (b *book) visibleTabs(main string) (tabs []tab, err error) {
	folder, name := path.Split(main)
	parts, charts := map[string]string{}, map[string]bool{} // by the id of their relationship
	err = b.parse(folder+"_rels/"+name+".rels", "Relationships", func(el *markup.Element) {
		part, absolute := strings.CutPrefix(el.Attr("Target"), "/")
		if !absolute {
			part = path.Join(folder, part)
		}
		parts[el.Attr("Id")], charts[el.Attr("Id")] = part, path.Base(el.Attr("Type")) != "worksheet"
	})
	for _, sheet := range b.file.WorkBook.Sheets.Sheet {
		if (sheet.State == "" || sheet.State == "visible") && !charts[sheet.ID] {
			tabs = append(tabs, tab{sheet.Name, parts[sheet.ID]})
		}
	}
	return tabs, err
}

func (b *book) readSettings() {
	if props, err := b.file.GetWorkbookProps(); err == nil && props.Date1904 != nil {
		b.date1904 = *props.Date1904
	}
	if props, err := b.file.GetCalcProps(); err == nil && props.FullCalcOnLoad != nil {
		b.stale = *props.FullCalcOnLoad
	}
}

// formatOf is the number format of a style. One that the workbook lacks is plain.
func (b *book) formatOf(style int) format {
	f, known := b.formats[style]
	if known || b.file.Styles == nil || b.file.Styles.CellXfs == nil || style < 0 || style >= len(b.file.Styles.CellXfs.Xf) {
		return f
	}
	if id := b.file.Styles.CellXfs.Xf[style].NumFmtID; id != nil {
		f = builtinFormat(*id)
		if custom := b.file.Styles.NumFmts; custom != nil {
			for _, candidate := range custom.NumFmt {
				if candidate.NumFmtID == *id {
					f = parseFormat(candidate.FormatCode)
				}
			}
		}
	}
	b.formats[style] = f
	return f
}
