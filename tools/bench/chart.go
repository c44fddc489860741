package main

import (
	"context"
	"fmt"
	"math"
	"path/filepath"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scale"
	"github.com/netfig/netfig/scene"
)

// A tenfold in time is this much of a tenfold in size on the page.
const decadeHeight = 0.5

// chart draws the time of layouts on square grids against their size, as a graph
// whose nodes are the measurements.
func (b bench) chart() error {
	points := graph.New()
	heading("series", "nodes", "time")
	for _, series := range []struct {
		name, layout, tool string
		sides              []int
	}{
		{"stress", "stress", "netfig", []int{18, 32, 56, 100}},
		{"sparse_stress", "sparse_stress", "netfig", []int{32, 100, 316, 1000}},
		{"pmds", "pmds", "netfig", []int{32, 100, 316, 1000}},
		{"stress in R", "stress", "graphlayouts stress", []int{18, 32, 56}},
		{"sparse_stress in R", "sparse_stress", "graphlayouts sparse_stress", []int{32, 100, 178}},
		{"pmds in R", "pmds", "graphlayouts pmds", []int{32, 100, 316}},
	} {
		last := ""
		for _, side := range series.sides {
			input, err := b.file(fmt.Sprint("grid ", side))
			if err != nil {
				return err
			}
			command, _ := b.command(series.tool, layoutJob(series.layout, ""), nil, input, filepath.Join(b.scratch, "output"))
			usages, err := b.measure(command)
			if err != nil {
				return err
			}
			u := usages[0]
			row(series.name, fmt.Sprint(side*side), duration(u.time))
			id, tool := fmt.Sprint(series.name, side), "netfig"
			if series.tool != tool {
				tool = "graphlayouts"
			}
			points.AddNode(id, graph.Attr("x", math.Log10(float64(side*side))), graph.Attr("y", decadeHeight*math.Log10(u.time.Seconds())),
				graph.Attr("layout", series.layout), graph.Attr("tool", tool))
			if last != "" {
				points.AddEdge(last, id)
			}
			last = id
		}
	}
	order := scale.Scale{Order: []string{"netfig"}}
	return plot.Graph(points).Add(
		logAxes{},
		geom.EdgeLink(geom.ColorBy("from.layout"), geom.DashBy("from.tool", order), geom.Width(2)),
		geom.NodePoint(geom.FillBy("layout"), geom.Size(4)),
	).Size(760, 0).Title("Time against size, on square grids").
		Alt("Lines of time against the number of nodes, on logarithmic axes, for three layouts in netfig and in graphlayouts.").
		Save("../../docs/time-against-size.svg")
}

// logAxes draws a labelled line at each power of ten.
type logAxes struct{}

func (logAxes) Declare(geom.Env) (geom.Declaration, error) { return geom.Declaration{}, nil }

func (logAxes) Draw(_ context.Context, c *geom.Canvas) (d geom.Drawing, _ error) {
	at := func(size, time float64) scene.Point { return c.Project(scene.Point{X: size, Y: time * decadeHeight}) }
	line := func(from, to scene.Point, label string, shift scene.Point, align scene.Align) {
		d.Marks = append(d.Marks,
			scene.Mark{Shape: scene.Line{From: from, To: to}, Style: scene.Style{Stroke: c.Style.Edge.Faded(0.35), Width: 1}},
			scene.Mark{Shape: scene.Text{Content: label, At: from.Add(shift), Align: align, Size: 11}, Style: scene.Style{Fill: c.Style.Muted}})
	}
	for i, label := range []string{"1,000 nodes", "10,000", "100,000", "1,000,000"} {
		line(at(float64(3+i), -3), at(float64(3+i), 2), label, scene.Point{Y: 12}, scene.Center)
	}
	for i, label := range []string{"1 ms", "10 ms", "100 ms", "1 s", "10 s", "100 s"} {
		line(at(2.4, float64(i-3)), at(6.1, float64(i-3)), label, scene.Point{X: -6}, scene.Right)
	}
	return d, nil
}
