package source

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/netfig/netfig/internal/fault"
)

// Decode makes a Source of a file's bytes. The encoding is that of a byte-order
// mark, else the named one, else UTF-16 or UTF-8 if the bytes fit, else the one
// that the file declares, else Windows-1252. The last is a guess, and comes
// with a warning.
func Decode(name, data, encodingName string) (s *Source, warning string) {
	s = &Source{Name: name, Text: data}
	enc, valid := byMark(data), false
	switch {
	case enc != nil:
	case encodingName != "":
		enc = s.encoding(encodingName)
	case utf8.ValidString(data) && strings.IndexByte(data[:min(len(data), 1024)], 0) < 0:
		enc, valid = unicode.UTF8, true
	default:
		enc, warning = s.guessEncoding()
	}
	if enc != unicode.UTF8 {
		text, err := enc.NewDecoder().String(data)
		if err != nil {
			s.Fail(Nowhere, "cannot be decoded: %v", err)
		}
		s.Text = text
	}
	s.Text = strings.TrimRight(strings.TrimLeft(s.Text, "\ufeff"), "\x1a") // DOS ends a file with Ctrl-Z
	s.Text = unfenced(NormalizeLines(s.Text))
	if i := strings.IndexByte(s.Text, 0); i >= 0 {
		s.Fail(i, "holds a zero byte, so it is not a text file")
	}
	if enc == unicode.UTF8 && !valid && !utf8.ValidString(s.Text) {
		s.Fail(firstInvalid(s.Text), "the text is not valid UTF-8 here; %s", Set("encoding", likelyEncoding(data)))
	}
	return s, warning
}

// unfenced blanks the lines of a Markdown code fence around the whole text.
func unfenced(text string) string {
	first := strings.IndexByte(text, '\n')
	inside, closed := strings.CutSuffix(strings.TrimRight(text, " \n"), "\n```")
	if !closed || !strings.HasPrefix(text, "```") {
		return text
	}
	return inside[first:]
}

// NormalizeLines makes every line end in "\n".
func NormalizeLines(text string) string {
	if strings.IndexByte(text, '\r') < 0 {
		return text
	}
	var out strings.Builder
	out.Grow(len(text))
	for {
		line, rest, found := strings.Cut(text, "\r")
		out.WriteString(line)
		if !found {
			return out.String()
		}
		// Python on Windows writes "\r\r\n" unless told not to.
		if !strings.HasPrefix(rest, "\n") && !strings.HasPrefix(rest, "\r\n") {
			out.WriteByte('\n')
		}
		text = rest
	}
}

func byMark(data string) encoding.Encoding {
	for _, m := range [...]struct{ mark, name string }{
		{"\xef\xbb\xbf", "utf8"}, {"\xff\xfe\x00\x00", "utf32le"}, {"\x00\x00\xfe\xff", "utf32be"},
		{"\xff\xfe", "utf16le"}, {"\xfe\xff", "utf16be"},
	} {
		if strings.HasPrefix(data, m.mark) {
			return byName(m.name)
		}
	}
	return nil
}

func (s *Source) guessEncoding() (enc encoding.Encoding, warning string) {
	head := s.Text[:min(len(s.Text), 1024)]
	var zeros [2]int // at even and at odd offsets
	for i := range len(head) {
		if head[i] == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case zeros[1] > len(head)/8+4*zeros[0]:
		return byName("utf16le"), ""
	case zeros[0] > len(head)/8+4*zeros[1]:
		return byName("utf16be"), ""
	case utf8.ValidString(s.Text):
		return unicode.UTF8, ""
	}
	if name := declaredEncoding(head); name != "" && !strings.HasPrefix(name, "utf") {
		return s.encoding(name), ""
	}
	if strings.ContainsFunc(s.Text, func(r rune) bool { return r >= utf8.RuneSelf && r != utf8.RuneError }) {
		return unicode.UTF8, "" // in part, so the rest is damaged or in a code page of several bytes
	}
	lines := Source{Name: s.Name, Text: NormalizeLines(s.Text)}
	s.encodingAdvice = "not UTF-8, so read as Windows-1252; if letters are wrong, " + Set("encoding", likelyEncoding(s.Text))
	return charmap.Windows1252, lines.Errorf(firstInvalid(lines.Text), "%s", s.encodingAdvice).Error()
}

// declaredEncoding finds the encoding of an XML declaration or DOT's charset.
func declaredEncoding(head string) string {
	head = strings.ToLower(head)
	key := "charset"
	if strings.HasPrefix(head, "<?xml") {
		head, _, _ = strings.Cut(head, "?>")
		key = "encoding"
	}
	_, rest, _ := strings.Cut(head, key)
	rest, ok := strings.CutPrefix(strings.TrimSpace(rest), "=")
	rest = strings.TrimLeft(rest, ` "'`)
	if end := strings.IndexAny(rest, "\"' ,;]\r\n"); ok && end >= 0 {
		return rest[:end]
	}
	return ""
}

func firstInvalid(text string) int {
	for i, r := range text {
		if r == utf8.RuneError && !strings.HasPrefix(text[i:], "\ufffd") {
			return i
		}
	}
	return Nowhere
}

func (s *Source) encoding(name string) encoding.Encoding {
	enc := byName(name)
	if enc == nil {
		s.Fail(Nowhere, "%w", fault.Aboutf("encoding", "no encoding %s (choose from utf-8, utf-16le, utf-16be, windows-1250 to windows-1258, "+
			"iso-8859-1 to iso-8859-16, cp437, cp850, koi8-r, macintosh, shift_jis, euc-jp, euc-kr, gbk, big5)", Quote(name)))
	}
	return enc
}

// byName stands in for x/text's indexes, which build their maps at start-up.
func byName(name string) encoding.Encoding {
	plain := strings.NewReplacer("-", "", "_", "", " ", "", "ibmcodepage", "cp", "windowscodepage", "cp", "windows", "cp")
	normal := func(name string) string {
		return plain.Replace(strings.ToLower(strings.ReplaceAll(name, " ", "")))
	}
	switch name = normal(name); name {
	case "utf8":
		return unicode.UTF8
	case "utf16", "utf16le":
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case "utf16be":
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case "utf32le":
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case "utf32be":
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case "latin1", "l1", "iso88591", "ascii", "usascii": // files so marked are mostly in the superset
		return charmap.Windows1252
	case "macroman":
		return charmap.Macintosh
	case "shiftjis", "sjis", "cp932":
		return japanese.ShiftJIS
	case "eucjp":
		return japanese.EUCJP
	case "euckr", "cp949":
		return korean.EUCKR
	case "gbk", "gb2312", "gb18030", "cp936":
		return simplifiedchinese.GB18030
	case "big5", "cp950":
		return traditionalchinese.Big5
	}
	for _, enc := range charmap.All {
		if normal(fmt.Sprint(enc)) == name {
			return enc
		}
	}
	return nil
}
