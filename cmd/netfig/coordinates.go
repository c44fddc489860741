package main

import (
	"bytes"
	"context"
	"encoding/csv"
	"io"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/par"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
)

// writeCoordinates prints a row for each node, or for each node of each frame.
// Every text passes through cell.
func writeCoordinates(ctx context.Context, w io.Writer, g *graph.Graph, r *layout.Result, cell func(string) string) error {
	columns := r.NodeColumns
	if len(r.Z) > 0 {
		columns = append([]*graph.Column{graph.NewColumn("z", r.Z)}, columns...)
	}
	header := []string{"id", "x", "y"}
	for _, c := range columns {
		header = append(header, cell(c.Name()))
	}
	if len(r.Frames) > 0 {
		header = append(header, "panel")
	}
	if err := csv.NewWriter(w).WriteAll([][]string{header}); err != nil {
		return err
	}
	cells := func(record []string, v int, p scene.Point) []string {
		record = append(record, cell(g.ID(v)), graph.ValueOf(p.X).String(), graph.ValueOf(p.Y).String())
		for _, c := range columns {
			record = append(record, cell(c.At(v).String()))
		}
		return record
	}
	if len(r.Frames) == 0 {
		return writeRows(ctx, w, len(r.Pos), func(record []string, v int) []string { return cells(record, v, r.Pos[v]) })
	}
	for _, f := range r.Frames {
		row := func(record []string, i int) []string {
			return append(cells(record, f.Nodes[i], f.Pos[i]), cell(f.Label))
		}
		if err := writeRows(ctx, w, len(f.Nodes), row); err != nil {
			return err
		}
	}
	return nil
}

// writeRows prints n rows, each as row appends it to a record. It formats them on
// all cores, since a quick layout takes only a few times as long as its digits.
func writeRows(ctx context.Context, w io.Writer, n int, row func(record []string, i int) []string) error {
	const chunk, wave = 2048, 16 // rows of a task, and tasks whose text is held at once
	var texts [wave]bytes.Buffer
	for first := 0; first < n; first += wave * chunk {
		err := par.Chunks(ctx, min(wave*chunk, n-first), chunk, func(lo, hi int) {
			out := csv.NewWriter(&texts[lo/chunk])
			var record []string
			for i := lo; i < hi; i++ {
				record = row(record[:0], first+i)
				_ = out.Write(record) // a buffer takes all
			}
			out.Flush()
		})
		for k := 0; k < wave && err == nil; k++ {
			_, err = texts[k].WriteTo(w)
		}
		if err != nil {
			return err
		}
	}
	return nil
}
