package markdown

import (
	"bytes"
	"regexp"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// decodePage returns a page as goldmark needs it: in UTF-8, without a byte order
// mark, and with line feeds.
func decodePage(page []byte) ([]byte, error) {
	if wide := wideEncoding(page); wide != nil {
		var err error
		if page, err = wide.NewDecoder().Bytes(page); err != nil {
			return nil, err
		}
	}
	page = bytes.TrimPrefix(page, []byte("\ufeff"))
	hasLoneCR := bytes.Count(page, []byte("\r")) > bytes.Count(page, []byte("\r\n"))
	// A carriage return ends lines only in a page where one borders on a fence's line.
	// Elsewhere it is a stray, which a block's hash leaves out, here and in render hooks.
	if hasLoneCR && regexp.MustCompile("(```|~~~)[^\r\n]*\r+[^\r\n]|\r[ \t>]*(```|~~~)").Match(page) {
		page = bytes.ReplaceAll(withLF(page), []byte("\r"), []byte("\n"))
	}
	return page, nil
}

// wideEncoding returns the form of UTF-16 or UTF-32 in which a page has a fence,
// or nil. That needs no byte order mark, and a page without a fence has no blocks.
func wideEncoding(page []byte) encoding.Encoding {
	if bytes.IndexByte(page, 0) < 0 {
		return nil
	}
	for _, wide := range []encoding.Encoding{
		unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM), utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM),
	} {
		text, err := wide.NewDecoder().Bytes(page)
		if err == nil && (bytes.Contains(text, []byte("```")) || bytes.Contains(text, []byte("~~~"))) {
			return wide
		}
	}
	return nil
}
