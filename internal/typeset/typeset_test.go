package typeset

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/scene"
	"github.com/netfig/netfig/theme"
)

func draw(t *testing.T, label graph.Label) (Block, Drawing) {
	t.Helper()
	style, err := theme.Light().Resolve()
	if err != nil {
		t.Fatal(err)
	}
	b := Set(label, Style{Theme: &style, Font: graph.Font{Size: 10}, Wrap: 80, Padding: scene.Size{W: 0.4, H: 0.2}})
	return b, b.Draw(scene.Rect{Max: scene.Point{X: b.Size.W, Y: b.Size.H}}, Paint{Ink: style.Ink, Ground: style.Paper, Rule: style.Muted})
}

func lineOf(align string, spans ...graph.Span) graph.Line {
	return graph.Line{Align: align, Spans: spans}
}

func cellOf(text string, rows, columns int) graph.Cell {
	label := graph.Label{Lines: []graph.Line{lineOf("", graph.Span{Text: text})}}
	return graph.Cell{Frame: graph.Frame{Port: text}, Label: label, RowSpan: rows, ColSpan: columns}
}

func near(a, b float64) bool { return math.Abs(a-b) < 1e-9 }

func TestLinesAreJustifiedAndShareABaseline(t *testing.T) {
	b, d := draw(t, graph.Label{Lines: []graph.Line{
		lineOf("", graph.Span{Text: "the widest line of them all"}),
		lineOf("left", graph.Span{Text: "left"}), lineOf("right", graph.Span{Text: "right"}),
		lineOf("left", graph.Span{Text: "big", Font: graph.Font{Size: 20, Family: "serif"}}, graph.Span{Text: "ii", Font: graph.Font{Family: "mono"}}),
	}})
	if len(d.Texts) != 5 {
		t.Fatalf("got %d texts; a line was broken", len(d.Texts))
	}
	if left, right := d.Texts[1].Shape.Bounds(), d.Texts[2].Shape.Bounds(); !near(left.Min.X, 0) || !near(right.Max.X, b.Size.W) {
		t.Errorf("the lines lie at %v and %v in a width of %v", left, right, b.Size.W)
	}
	big, small := d.Texts[3].Shape.(scene.Text), d.Texts[4].Shape.(scene.Text)
	if !near(big.At.Y+big.Baseline(0), small.At.Y+small.Baseline(0)) || !near(big.Bounds().Max.X, small.At.X) {
		t.Errorf("%v does not follow %v on its baseline", small, big)
	}
	if math.Abs(small.Extent().W-12) > 0.01 || !near(b.Size.H, 60) {
		t.Errorf("two monospaced letters take %v, and the lines %v", small.Extent().W, b.Size.H)
	}
}

func TestWrappingKeepsWordsWhole(t *testing.T) {
	spans := []graph.Span{{Text: "call the long_identifier.with/many-parts and "}, {Text: "un", Font: graph.Font{Bold: true}}, {Text: "wind it all again"}}
	_, d := draw(t, graph.Label{Wrap: true, Lines: []graph.Line{lineOf("", spans...)}})
	var lines []string
	var y float64
	for _, m := range d.Texts {
		text := m.Shape.(scene.Text)
		if text.At.Y > y+1 {
			lines, y = append(lines, ""), text.At.Y
		}
		lines[len(lines)-1] += text.Content
	}
	want := strings.Fields("call the long_identifier.with/many-parts and unwind it all again")
	if got := strings.Fields(strings.Join(lines, " ")); len(lines) < 3 || !slices.Equal(got, want) {
		t.Errorf("the lines are %q", lines)
	}
}

func TestCellsSpanAndHoldTheirText(t *testing.T) {
	b, d := draw(t, graph.Label{Grid: &graph.Grid{Spacing: 2, Rows: [][]graph.Cell{
		{cellOf("tall", 2, 1), cellOf("a heading that is very wide", 1, 2)},
		{cellOf("x", 1, 1), cellOf("y", 1, 1)},
		{cellOf("foot", 9, 9)},
	}}})
	tall, wide, x, y, foot := d.Ports["tall"], d.Ports["a heading that is very wide"], d.Ports["x"], d.Ports["y"], d.Ports["foot"]
	if !near(tall.Min.Y, wide.Min.Y) || !near(tall.Max.Y, x.Max.Y) || !near(x.Min.X, tall.Max.X+2) || !near(x.Min.X, wide.Min.X) || !near(y.Max.X, wide.Max.X) {
		t.Errorf("the cells lie at %v", d.Ports)
	}
	if !near(foot.Size().W, b.Size.W-4) || !near(foot.Max.Y, b.Size.H-2) {
		t.Errorf("a span past the table's end lies at %v in %v", foot, b.Size)
	}
	for _, m := range d.Texts {
		if box := d.Ports[m.Shape.(scene.Text).Content]; box.Union(m.Shape.Bounds()) != box {
			t.Errorf("%v leaves its cell %v", m.Shape, box)
		}
	}
}

func TestTextReadsOnItsCell(t *testing.T) {
	dark := cellOf("dark", 1, 1)
	dark.Fill, dark.Link = "navy", "javascript:go()"
	_, d := draw(t, graph.Label{Grid: &graph.Grid{Rows: [][]graph.Cell{{dark, cellOf("bare", 1, 1)}}}})
	if on, off := luma(d.Texts[0].Style.Fill.Light), luma(d.Texts[1].Style.Fill.Light); on < 150 || off > 100 || d.Texts[0].Link != "" {
		t.Errorf("the texts have the lightness %d on navy and %d on white, and the link %q", on, off, d.Texts[0].Link)
	}
}
