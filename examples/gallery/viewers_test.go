package main

import (
	"bytes"
	"image"
	"regexp"
	"testing"

	"github.com/netfig/netfig/internal/viewers"
	"github.com/netfig/netfig/plot"
	_ "github.com/netfig/netfig/plot/pdf"
	_ "github.com/netfig/netfig/plot/png"
)

func TestFormatsAgreeInViewers(t *testing.T) {
	if !viewers.Required() {
		t.Skip("it takes a minute; set NETFIG_VIEWERS=1")
	}
	for _, name := range names() {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			as := func(format string) []byte {
				var file bytes.Buffer
				if err := figures[name]().Output(plot.Output{Format: format}).Render(t.Context(), &file); err != nil {
					t.Fatal(err)
				}
				return file.Bytes()
			}
			svg := as("svg")
			want, control := viewers.SVG(t, svg), image.Image(nil)
			if unlabelled := withoutLabels(svg); unlabelled != nil {
				control = viewers.SVG(t, unlabelled)
			}
			for format, got := range map[string]image.Image{"PNG": viewers.PNG(t, as("png")), "PDF": viewers.PDF(t, as("pdf"))} {
				difference, at := viewers.Difference(want, got)
				t.Logf("%s differs by %d at %v", format, difference, at)
				if difference > viewers.Tolerance {
					t.Errorf("the %s differs from the SVG by more than %d", format, viewers.Tolerance)
				}
				if control == nil {
					continue
				}
				difference, _ = viewers.Difference(control, got)
				t.Logf("%s differs by %d without labels", format, difference)
				if difference <= viewers.Tolerance {
					t.Errorf("the %s also agrees with an SVG without its labels", format)
				}
			}
		})
	}
}

// withoutLabels hides an SVG's layers of labels, or is nil if it has none.
func withoutLabels(svg []byte) []byte {
	layer := regexp.MustCompile(`<g (class="netfig-labels)`)
	if !layer.Match(svg) {
		return nil
	}
	return layer.ReplaceAll(svg, []byte(`<g display="none" $1`))
}
