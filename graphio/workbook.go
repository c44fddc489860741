package graphio

import (
	"fmt"
	"slices"
	"strings"

	"github.com/netfig/netfig/graphio/internal/source"
	"github.com/netfig/netfig/graphio/internal/table"
	"github.com/netfig/netfig/graphio/internal/workbook"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/suggest"
)

const zipMagic = "PK\x03\x04"

// book is the sheets of a workbook.
type book struct {
	file     string
	names    []string
	sheets   []*source.Source
	warnings []string // of each sheet; "" for none
}

// loadWorkbook picks the sheet of edges, and any that is named as one of nodes.
func loadWorkbook(data, name string, o Options, isNodeTable bool) (input, error) {
	if workbook.Read == nil {
		return input{}, fmt.Errorf("%s: is a zip file; to read Excel workbooks, import _ \"github.com/netfig/netfig/graphio/xlsx\"", name)
	}
	sheets, err := workbook.Read(data, o.MaxBytes)
	if err != nil {
		return input{}, source.InFile(name, err)
	}
	b := book{file: name}
	for _, s := range sheets {
		b.names = append(b.names, s.Name)
		b.warnings = append(b.warnings, s.Warning)
		b.sheets = append(b.sheets, &source.Source{Name: name + "[" + s.Name + "]", Text: s.Text, Sheet: true})
	}
	nodes := b.named("nodes", "node", "vertices", "node list", "nodelist")
	switch {
	case len(sheets) == 0:
		return input{}, fmt.Errorf("%s: every sheet is empty", name)
	case isNodeTable && nodes < 0 && len(sheets) > 1:
		return input{}, fmt.Errorf("%s: of the sheets %s, name the one with the nodes \"nodes\"", name, strings.Join(b.names, ", "))
	case isNodeTable:
		return input{main: b.sheets[max(nodes, 0)], warnings: b.warningsOf(max(nodes, 0))}, nil
	}
	edges, err := b.edgeSheet(o, nodes)
	if err != nil {
		return input{}, err
	}
	in := input{main: b.sheets[edges], warnings: b.warningsOf(edges)}
	if nodes >= 0 && nodes != edges {
		in.nodes = b.sheets[nodes]
		if o.Nodes == "" {
			in.warnings = append(in.warnings, b.warningsOf(nodes)...)
		}
	}
	for i, sheet := range b.names {
		if i != edges && i != nodes && o.Sheet == "" && o.Nodes == "" {
			in.warnings = append(in.warnings, fmt.Sprintf("%s: sheet %q is not read; edges come from %q, and nodes from a sheet named \"nodes\"", name, sheet, b.names[edges]))
		}
	}
	return in, nil
}

func (b book) warningsOf(sheet int) []string {
	if b.warnings[sheet] == "" {
		return nil
	}
	return []string{b.sheets[sheet].Name + ": " + b.warnings[sheet]}
}

func (b book) named(names ...string) int {
	return slices.IndexFunc(b.names, func(name string) bool { return slices.Contains(names, strings.ToLower(strings.TrimSpace(name))) })
}

func (b book) edgeSheet(o Options, nodes int) (int, error) {
	if o.Sheet != "" {
		if i := b.named(strings.ToLower(strings.TrimSpace(o.Sheet))); i >= 0 {
			return i, nil
		}
		return 0, source.InFile(b.file, &fault.Key{Name: "sheet", Err: suggest.Unknown("sheet", o.Sheet, b.names)})
	}
	if i := b.named("edges", "links", "edge list", "edgelist"); i >= 0 {
		return i, nil
	}
	var others, headed []int
	for i, sheet := range b.sheets {
		if i == nodes && len(b.sheets) > 1 {
			continue
		}
		if others = append(others, i); table.HoldsEdges(sheet, o.table()) {
			headed = append(headed, i)
		}
	}
	for _, candidates := range [][]int{others, headed} {
		if len(candidates) == 1 {
			return candidates[0], nil
		}
	}
	return 0, fmt.Errorf("%s: cannot tell which of the sheets %s holds the edges; %s", b.file, strings.Join(b.names, ", "), source.Set("sheet", "NAME"))
}
