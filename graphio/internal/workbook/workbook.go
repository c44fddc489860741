// Package workbook lets graphio/xlsx lend graphio a reader of workbooks, so
// that only the programs that import it link one.
package workbook

// Sheet is a worksheet as tab-separated text, a line for each row.
type Sheet struct {
	Name, Text string
	Warning    string // for whoever uses this sheet; may be empty
}

// Read returns the visible sheets that are not empty. It refuses a workbook that
// unpacks to more than maxBytes. It is nil unless graphio/xlsx is imported.
var Read func(data string, maxBytes int64) ([]Sheet, error)
