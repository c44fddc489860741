package main

import (
	"fmt"
	"path/filepath"
)

// png times a figure from its file to PNG, beside our SVG followed by rsvg-convert at the same size.
func (b bench) png() error {
	heading("graph", "scale", "netfig to PNG", "SVG, then rsvg-convert", "times as fast", "netfig to PDF")
	out := func(name string) string { return filepath.Join(b.scratch, name) }
	for _, graph := range []string{"USPowerGrid", "1138_bus"} {
		input, err := b.file(graph)
		if err != nil {
			return err
		}
		if input == "" || !b.only.MatchString(graph) {
			continue
		}
		for _, scale := range []string{"2", "1"} {
			took, err := b.measure(
				[]string{b.vector, "plot", input, "--scale", scale, "-o", out("ours.png")},
				[]string{b.vector, "plot", input, "-o", out("ours.svg")},
				[]string{"rsvg-convert", "--zoom", scale, out("ours.svg"), "-o", out("theirs.png")},
				[]string{b.vector, "plot", input, "-o", out("ours.pdf")},
			)
			if err != nil {
				return err
			}
			ours, theirs := took[0].time, took[1].time+took[2].time
			row(graph, scale, duration(ours), duration(theirs), fmt.Sprintf("%.2f", theirs.Seconds()/ours.Seconds()), duration(took[3].time))
		}
	}
	return nil
}
