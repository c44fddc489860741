package geom_test

import (
	"io"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/svgtest"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scene"
)

func TestPinnedTextsAreWhereTheOptionsSay(t *testing.T) {
	g := placed("a-b", 0, 0, 1, 1)
	for _, c := range []struct {
		opts         []geom.Option
		offset       scene.Point
		anchor, turn string
	}{
		{[]geom.Option{geom.Nudge(5, 20)}, scene.Point{X: 5, Y: -20}, "middle", ""},
		{[]geom.Option{geom.Align("right")}, scene.Point{X: -13}, "end", ""},
		{[]geom.Option{geom.Align("left"), geom.Nudge(2, 0)}, scene.Point{X: 15}, "start", ""},
		{[]geom.Option{geom.Align("left"), geom.Placement("center")}, scene.Point{}, "start", ""},
		{[]geom.Option{geom.Angle(90)}, scene.Point{Y: -13}, "start", "rotate(-90"},
	} {
		var last recording
		figure := svgtest.Render(t, plot.Graph(g).Add(geom.NodePoint(geom.Size(10)), recorder{geom.NodeText(c.opts...), &last}))
		if offset := last.Labels[0].Text.At.Sub(last.pos[0]); offset.Dist(c.offset) > 1e-6 {
			t.Errorf("the text is %v from its node, want %v", offset, c.offset)
		}
		text, node := figure.Find("labels", "text")[0], figure.Find("nodes", "circle")[0]
		if anchor := text.Attr["text-anchor"]; anchor != c.anchor && anchor+c.anchor != "start" || !strings.Contains(text.Attr["transform"], c.turn) {
			t.Errorf("%v: the text has %v, want the anchor %s and the turn %q", c.offset, text.Attr, c.anchor, c.turn)
		}
		if x := text.Num("x") - node.Num("cx"); c.turn == "" && math.Abs(x-c.offset.X) > 0.1 {
			t.Errorf("the text is drawn %v to the right of its node, want %v", x, c.offset.X)
		}
	}
}

func TestPinnedTextsGiveWayToEachOther(t *testing.T) {
	var warned string
	p := plot.Graph(placed("a-b-c", 0, 0, 0.01, 0, 9, 9)).OnWarning(func(message string) { warned = message })
	texts := svgtest.Render(t, p.Add(geom.NodePoint(), geom.NodeText(geom.Nudge(0, 14)))).Texts("labels")
	if !slices.Equal(texts, []string{"b", "c"}) || !strings.Contains(warned, "1 of 3 labels") {
		t.Errorf("it shows %q and warns %q", texts, warned)
	}
}

func TestLabelsRunAlongTheirEdgesUprightAndBesideThem(t *testing.T) {
	g := placed("a-b a-c a-d a-e", 0, 0, 3, 1, -3, 2, -1, -3, 0, 3)
	var last recording
	figure := svgtest.Render(t, plot.Graph(g).Size(500, 500).Add(recorder{geom.EdgeLink(geom.LabelBy("text"), geom.Along()), &last}, geom.NodePoint()))
	for e, label := range last.Labels {
		from, to := last.pos[0], last.pos[e+1]
		for _, text := range label.Poses {
			across := scene.Polar(1, text.Angle*math.Pi/180).Cross(to.Sub(from).Unit())
			gap := math.Sqrt(curve.GapSquared(text.At, from, to)) - text.Extent().H/2
			if math.Abs(across) > 1e-6 || math.Abs(text.Angle) > 90 || gap < 0.5 || gap > 3 {
				t.Errorf("edge %d: a text at %v degrees is %v from the line", e, text.Angle, gap)
			}
		}
	}
	if turned := strings.Count(figure.Source, "rotate("); turned != 4 {
		t.Errorf("%d of 4 labels are turned", turned)
	}
}

func TestOptionsThatDisagreeOnAPlaceAreRefused(t *testing.T) {
	for _, layer := range []geom.Layer{geom.NodeText(geom.Placement("outward"), geom.Angle(10)), geom.EdgeLink(geom.Along(), geom.Angle(10))} {
		if _, err := plot.Graph(placed("a-b", 0, 0, 1, 1)).Add(layer).WriteTo(io.Discard); err == nil || !strings.Contains(err.Error(), "angle") {
			t.Errorf("the error is %v", err)
		}
	}
	for name, edges := range map[string]func(...geom.Option) geom.Layer{"hive": geom.EdgeHive, "fabric": geom.EdgeSpan} {
		p := plot.Graph(placed("a-b", 0, 0, 1, 1)).Layout(name).Add(edges(geom.Along(), geom.Angle(10)))
		if _, err := p.WriteTo(io.Discard); err == nil || !strings.Contains(err.Error(), "angle") {
			t.Errorf("%s: the error is %v", name, err)
		}
	}
}

func TestLegendOfDirection(t *testing.T) {
	draw := func(layers ...geom.Layer) svgtest.Figure {
		return svgtest.Render(t, plot.Graph(placed("a-b-c", 0, 0, 1, 1, 2, 0)).Add(layers...))
	}
	red, blue := geom.Color("red"), geom.ColorTo("blue")
	for i, c := range []struct {
		figure svgtest.Figure
		want   string
	}{
		{draw(geom.EdgeLink(red, blue), geom.EdgeArc(red, blue)), "direction from to"},
		{draw(geom.EdgeLink(geom.ColorBy("half"), geom.AlphaTo(0.1), geom.LegendTitle("calls"))), "half h0 h1 calls from to"},
		{draw(geom.EdgeLink(red, blue, geom.NoLegend())), ""},
		{draw(geom.EdgeLink(red, geom.ColorTo("red"))), ""},
		{draw(geom.EdgeLink(geom.ColorBy("from.half"), geom.ColorToBy("to.half"))), "half h0 h1"},
	} {
		if got := strings.Join(c.figure.Texts("legend"), " "); got != c.want {
			t.Errorf("case %d: the legends read %q, want %q", i, got, c.want)
		}
	}
	figure := draw(geom.EdgeLink(red, blue))
	key, edges := figure.Values("legend", "path", "stroke"), figure.Values("edges", "path", "stroke")
	if key[0] != edges[0] || key[len(key)-1] != edges[len(edges)-1] || key[0] == key[len(key)-1] {
		t.Errorf("the legend runs through %v, and the edges through %v", key, edges)
	}
}
