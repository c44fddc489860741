// Package xlsx lets package graphio read Excel workbooks:
//
//	import _ "github.com/netfig/netfig/graphio/xlsx"
//
// It is apart so that only the programs that want it link excelize, which reads the
// sheets, styles and values. Its stream of rows tells neither a cell's style nor its
// formula nor what is merged, and the calls that do first fill in every empty cell
// of a sheet. So those three come from one pass of our own over the sheet's XML.
package xlsx

import (
	"archive/zip"
	"fmt"
	"io"
	"path"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/netfig/netfig/graphio/internal/build"
	"github.com/netfig/netfig/graphio/internal/markup"
	"github.com/netfig/netfig/graphio/internal/source"
	"github.com/netfig/netfig/graphio/internal/workbook"
)

func init() { workbook.Read = read }

// book is a workbook being read.
type book struct {
	file    *excelize.File
	parts   map[string]*zip.File // by path, in lower case
	formats map[int]format       // by style, as far as they were asked for

	date1904 bool
	// stale is set if the writer asks that every formula be calculated on loading.
	stale bool

	packed, maxBytes int64
	unpacked, spent  int64 // bytes of the parts read, and of the sheets' text
}

func read(data string, maxBytes int64) (sheets []workbook.Sheet, err error) {
	defer func() { // excelize panics on some damaged files
		if p := recover(); p != nil {
			sheets, err = nil, damaged(fmt.Errorf("%v", p))
		}
	}()
	b := book{formats: map[int]format{}, packed: int64(len(data)), maxBytes: maxBytes}
	main, err := b.open(data)
	if err != nil {
		return nil, err
	}
	// With equal limits, nothing is unpacked to disk.
	b.file, err = excelize.OpenReader(strings.NewReader(data), excelize.Options{UnzipSizeLimit: maxBytes, UnzipXMLSizeLimit: maxBytes})
	if err != nil {
		return nil, damaged(err)
	}
	defer b.file.Close()
	b.readSettings()
	tabs, err := b.visibleTabs(main)
	if err != nil {
		return nil, err
	}
	for _, t := range tabs {
		sheet, err := b.readSheet(t.name, t.part)
		if err != nil {
			return nil, fmt.Errorf("sheet %q: %w", t.name, err)
		}
		if sheet.Text != "" {
			sheets = append(sheets, sheet)
		}
	}
	return sheets, nil
}

// open lists the parts, and returns the workbook's own. It goes by the sizes that
// the archive states, to which archive/zip holds it.
func (b *book) open(data string) (main string, err error) {
	archive, err := zip.NewReader(strings.NewReader(data), b.packed)
	if err != nil {
		return "", damaged(err)
	}
	b.parts = map[string]*zip.File{}
	var unpacked int64
	for _, f := range archive.File {
		unpacked += int64(min(f.UncompressedSize64, uint64(b.maxBytes)+1))
		if err := source.CheckUnpacked(b.packed, unpacked, b.maxBytes); err != nil {
			return "", err
		}
		name := strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(f.Name, `\`, "/"), "/"))
		b.parts[name] = f
		if path.Base(name) == "workbook.xml" {
			main = name
		}
	}
	if main == "" {
		return "", fmt.Errorf("is a zip file of %d entries, but no Excel workbook; unpack it, or save it as .xlsx or CSV", len(archive.File))
	}
	return main, nil
}

func damaged(err error) error { return fmt.Errorf("the workbook is damaged: %w", err) }

// spend fails once the sheets' text is out of proportion to the file.
func (b *book) spend(bytes int64) error {
	b.spent += bytes
	return source.CheckUnpacked(b.packed, b.spent, b.maxBytes)
}

// parse visits the children of a part's root element.
func (b *book) parse(part, root string, visit func(el *markup.Element)) error {
	const deepest = 100
	f := b.parts[strings.ToLower(part)]
	if f == nil {
		return damaged(fmt.Errorf("it lacks its part %q", part))
	}
	// Many sheets could name one part, so each reading counts.
	b.unpacked += int64(f.UncompressedSize64)
	if err := source.CheckUnpacked(b.packed, b.unpacked, b.maxBytes); err != nil {
		return err
	}
	r, err := f.Open()
	if err != nil {
		return damaged(err)
	}
	defer r.Close()
	var data strings.Builder
	if _, err := io.Copy(&data, r); err != nil {
		return damaged(err)
	}
	err = source.Try(func() {
		src, _ := source.Decode(part, data.String(), "utf-8")
		markup.Document(build.New(src, build.Limits{Depth: deepest}), root, func(top *markup.Element) {
			for el := range top.Children() {
				visit(el)
			}
		})
	})
	if err != nil {
		return damaged(err)
	}
	return nil
}
