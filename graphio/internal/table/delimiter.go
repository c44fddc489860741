package table

import (
	"slices"
	"strings"

	"github.com/netfig/netfig/graphio/internal/source"
	"github.com/netfig/netfig/internal/fault"
)

// sampleRows is how many rows decide what kind of table a file holds.
const sampleRows = 64

// open returns a scanner with the delimiter that is given, declared or evident.
func open(src *source.Source, o Options) scanner {
	s := scanner{src: src, comments: o.Comment}
	// Excel's declaration.
	if line := strings.Trim(src.Text[:s.src.LineEnd(0)], `"`); len(line) == 5 && strings.EqualFold(line[:4], "sep=") {
		s.delimiter, s.pos = line[4], s.src.LineEnd(0)+1
	}
	switch {
	case src.Sheet, o.Delimiter == "tab", o.Delimiter == `\t`:
		s.delimiter = '\t'
	case o.Delimiter == "space":
		s.delimiter = blanks
	case len(o.Delimiter) == 1 && !strings.ContainsAny(o.Delimiter, "\"\r\n"):
		s.delimiter = o.Delimiter[0]
	case o.Delimiter != "":
		src.Fail(source.Nowhere, "%w", fault.Aboutf("delimiter", "delimiter must be tab, space or one ASCII character, not %s", source.Quote(o.Delimiter)))
	case s.delimiter == 0:
		s.delimiter = s.sniff(o)
	}
	return s
}

// reading is what the first rows look like under one delimiter.
type reading struct {
	delimiter byte
	rows      []row
	split     float64 // the share of rows with several cells
	even      float64 // the share of rows with the usual number of cells
}

// sniff picks the delimiter that reveals a known header, else the one that
// splits the most rows, else the one that splits them most evenly.
func (s scanner) sniff(o Options) byte {
	var best []reading
	for _, s.delimiter = range []byte{'\t', ';', ',', '|', blanks} {
		r := reading{delimiter: s.delimiter}
		if s.delimiter != blanks && strings.IndexByte(s.src.Text[:min(len(s.src.Text), 1<<20)], s.delimiter) < 0 {
			continue
		}
		if source.Try(func() { r.rows = s.sample(sampleRows) }) != nil {
			// The fault is reported later, if the rows above it choose this delimiter.
			for n := sampleRows / 2; n > 0 && r.rows == nil; n /= 2 {
				_ = source.Try(func() { r.rows = s.sample(n) })
			}
		}
		if len(r.rows) == 0 {
			continue
		}
		if slices.ContainsFunc(r.rows, hasDictionary) {
			return s.delimiter
		}
		r.measure()
		if i := findHeader(r.rows, o); i >= 0 && !isCutAtPadding(r.rows[i]) &&
			(s.delimiter != blanks || len(best) == 0 || r.even > best[0].even) {
			return s.delimiter
		}
		// Names hold spaces, so blanks must do far better than a true delimiter.
		switch {
		case s.delimiter == blanks && len(best) > 0 && best[0].delimiter == '\t' && r.even == 1 && mixesBlanks(best[0].rows):
			return blanks
		case r.split == 0, s.delimiter == '\t' && 2*count(r.rows, isCutAtPadding) > len(r.rows), s.delimiter == blanks && len(best) > 0 && best[0].split >= 0.5:
		case len(best) == 0, r.split+r.even > best[0].split+best[0].even:
			best = []reading{r}
		case r.split+r.even == best[0].split+best[0].even:
			best = append(best, r)
		}
	}
	return s.breakTie(best)
}

func (r *reading) measure() {
	width, n := usualWidth(r.rows), float64(len(r.rows))
	r.split = float64(count(r.rows, func(r row) bool { return len(r.cells) > 1 })) / n
	r.even = float64(count(r.rows, func(r row) bool { return len(r.cells) == width && width > 1 })) / n
}

func (s scanner) breakTie(tied []reading) byte {
	if len(tied) == 0 {
		return ','
	}
	first := tied[0]
	if first.delimiter == ',' && all(first.rows, endsInDecimalComma) {
		s.ambiguous(first, "commas", "spaces")
	}
	if first.delimiter == '\t' || len(tied) == 1 {
		return first.delimiter
	}
	// Commas in numbers and in "Doe, Jane" do not delimit.
	for _, r := range first.rows {
		for _, c := range r.cells {
			if _, number := regrouped(c, ','); !number && strings.Contains(strings.ReplaceAll(c, ", ", ""), string(rune(tied[1].delimiter))) {
				s.ambiguous(first, source.Quote(string(rune(first.delimiter))), source.Quote(string(rune(tied[1].delimiter))))
			}
		}
	}
	return first.delimiter
}

func (s scanner) ambiguous(r reading, one, other string) {
	s.src.Fail(r.rows[0].at(0), "cells may be separated by %s or by %s; %s", one, other, source.Set("delimiter", "CHARACTER|tab|space"))
}

// isCutAtPadding recognises a row that was split beside its true delimiters.
func isCutAtPadding(r row) bool {
	return slices.ContainsFunc(r.cells, func(c string) bool { return strings.Trim(c, ",;|") != c })
}

// mixesBlanks recognises numbers that are parted by spaces as well as by tabs.
func mixesBlanks(rows []row) bool {
	return slices.ContainsFunc(rows, func(r row) bool { return strings.Contains(r.cell(0), " ") }) &&
		all(rows, func(r row) bool { return all(strings.Fields(r.cell(0)), isNumber) })
}

// endsInDecimalComma recognises "a b 0,5" split at its comma.
func endsInDecimalComma(r row) bool {
	words := strings.Fields(r.cell(0))
	return len(r.cells) == 2 && len(words) == 3 && isNumber(words[2]+"."+r.cells[1])
}

// usualWidth is the most frequent number of cells; the larger, of two.
func usualWidth(rows []row) int {
	seen, usual := map[int]int{}, 0
	for _, r := range rows {
		w := len(r.cells)
		if seen[w]++; seen[w] > seen[usual] || seen[w] == seen[usual] && w > usual {
			usual = w
		}
	}
	return usual
}
