package main

import (
	"fmt"
	"io"
	"os"
	"unicode"
	"unicode/utf8"

	"golang.org/x/term"
)

// escaper spells out whatever a terminal would obey rather than show: control
// characters other than line feed and tab, and bytes that are not UTF-8. A command's
// two output streams are escapers, so no message need quote a file's text for safety.
type escaper struct {
	w       io.Writer
	partial []byte // the start of a character that the next write completes
}

func (e *escaper) Write(p []byte) (int, error) {
	text := append(e.partial, p...) //nolint:gocritic // what is left of it goes back below
	shown := make([]byte, 0, len(text))
	for utf8.FullRune(text) {
		c, size := utf8.DecodeRune(text)
		switch {
		case c == utf8.RuneError && size == 1:
			shown = fmt.Appendf(shown, `\x%02x`, text[0])
		case unicode.IsControl(c) && c != '\n' && c != '\t':
			shown = fmt.Appendf(shown, `\u%04x`, c) // which keeps JSON valid
		default:
			shown = append(shown, text[:size]...)
		}
		text = text[size:]
	}
	e.partial = text
	if _, err := e.w.Write(shown); err != nil {
		return 0, err
	}
	return len(p), nil
}

// unescaped returns the stream behind an escaper, for data and for the command's own control codes.
func unescaped(w io.Writer) io.Writer {
	if e, ok := w.(*escaper); ok {
		return e.w
	}
	return w
}

// forData returns a writer that passes data on exactly, unless it goes to a terminal.
func forData(w io.Writer) io.Writer {
	if isTerminal(w) {
		return &escaper{w: unescaped(w)}
	}
	return unescaped(w)
}

func isTerminal(w io.Writer) bool {
	f, ok := unescaped(w).(*os.File)
	return ok && term.IsTerminal(int(f.Fd()))
}
