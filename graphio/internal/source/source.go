// Package source turns the bytes of a file into text, and places errors in it.
//
// A parser gives up by calling [Source.Fail], which unwinds to [Try]. As in the
// standard library's parsers, that keeps the grammar free of error plumbing.
package source

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/netfig/netfig/internal/fault"
)

// Nowhere is the offset of a fault that lies in the file as a whole.
const Nowhere = -1

// Source is a file as UTF-8 text whose lines end in "\n".
type Source struct {
	Name string
	Text string
	// Sheet marks a worksheet as tab-separated text, where positions are rows
	// and cells rather than lines and characters.
	Sheet bool

	// encodingAdvice is set if the encoding is a guess, which may be the cause of any fault.
	encodingAdvice string
}

// Error is a fault in a file.
type Error struct {
	File         string
	Line, Column int // from 1, the column in characters; 0 if the fault has no one place
	Message      string

	cause error // whose text is Message
}

// Unwrap gives the facts of the fault, such as the option that it is about.
func (e *Error) Unwrap() error { return e.cause }

// InFile returns err as a fault in a file as a whole.
func InFile(name string, err error) *Error {
	return &Error{File: name, Message: err.Error(), cause: err}
}

// OverLimit returns the error for input that a higher value of an option would admit.
func OverLimit(option, format string, args ...any) error {
	return &fault.Limit{Fault: fmt.Sprintf(format, args...), Advice: Set(option, "N")}
}

func (e *Error) Error() string {
	if e.Line == 0 {
		return e.File + ": " + e.Message
	}
	return fmt.Sprintf("%s:%d:%d: %s", e.File, e.Line, e.Column, e.Message)
}

// Errorf returns the error for a fault at a byte offset of the text.
func (s *Source) Errorf(offset int, format string, args ...any) *Error {
	e := InFile(s.Name, fmt.Errorf(format, args...))
	if offset != Nowhere {
		e.Line, e.Column = s.locate(min(offset, len(s.Text)))
	}
	return e
}

func (s *Source) locate(offset int) (line, column int) {
	before := s.Text[:offset]
	if !s.Sheet {
		return strings.Count(before, "\n") + 1, utf8.RuneCountInString(before[strings.LastIndexByte(before, '\n')+1:]) + 1
	}
	line, column = 1, 1
	quoted := false
	for _, c := range before {
		switch {
		case c == '"':
			quoted = !quoted
		case c == '\t' && !quoted:
			column++
		case c == '\n' && !quoted:
			line, column = line+1, 1
		}
	}
	return line, column
}

// Fail abandons the reading with an error at a byte offset.
func (s *Source) Fail(offset int, format string, args ...any) {
	err := fmt.Errorf(format, args...)
	if s.encodingAdvice != "" && offset != Nowhere && !isASCII(s.Text[min(offset, len(s.Text)):s.LineEnd(min(offset, len(s.Text)))]) {
		err = fmt.Errorf("%s; as it was read, %w", s.encodingAdvice, err)
	}
	panic(s.Errorf(offset, "%w", err))
}

func isASCII(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf })
}

// Try runs read, and returns the error with which it failed, if any.
func Try(read func()) (err error) {
	defer func() {
		switch p := recover().(type) {
		case nil:
		case *Error:
			err = p
		default:
			panic(p)
		}
	}()
	read()
	return nil
}

// Set words the advice to set an option, as in "set header (--header=false)".
func Set(option, value string) string {
	return "set " + option + " " + Flag(option, value)
}

// Flag spells an option as the command line does, where --format is the output's.
func Flag(option, value string) string {
	if option == "format" {
		option = "input_format"
	}
	return "(--" + strings.ReplaceAll(option, "_", "-") + "=" + value + ")"
}

// Quote quotes text from a file for a message, and cuts it short if it is long.
func Quote(text string) string {
	const most = 60
	if utf8.RuneCountInString(text) > most {
		return fmt.Sprintf("%.*q...", most, text)
	}
	return strconv.Quote(text)
}

// Expected fails with what should stand at an offset, and what does.
func (s *Source) Expected(offset int, what string) {
	if offset >= len(s.Text) {
		s.Fail(offset, "expected %s, found the end of the file", what)
	}
	rest := s.Text[offset:]
	if end := strings.IndexAny(rest[1:], " \t\n"); end >= 0 {
		rest = rest[:end+1]
	}
	s.Fail(offset, "expected %s, found %s", what, Quote(rest))
}
