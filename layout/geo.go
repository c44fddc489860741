package layout

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/layout/internal/geo"
	"github.com/netfig/netfig/scene"
)

var _ = define("geo", Geo{}, "nodes at their longitude and latitude on a map, with edges along great circles")

// Geo sets each node at its longitude and latitude, in degrees, and routes the edges along great
// circles. A unit is a kilometre where the projection is true to scale. A node without
// coordinates goes among its neighbours, with a warning.
//
// It computes the node attribute "located", which is false for those, and the edge attribute "km".
type Geo struct {
	Longitude  string    `param:"longitude" doc:"node attribute with degrees east; if empty, one named longitude, lon, lng or long, or like stop_lon"`
	Latitude   string    `param:"latitude" doc:"node attribute with degrees north; if empty, one named latitude or lat, or like stop_lat"`
	Projection string    `param:"projection" enum:"azimuthal,equal_earth,mercator,equirectangular" doc:"if empty, azimuthal for places within 60 degrees of one, or else equal_earth"`
	Center     []float64 `param:"center" min:"-360" max:"360" doc:"longitude of the map's middle, and for azimuthal its latitude too; if empty, what suits the nodes"`
	// Basemap is GeoJSON text. A spec or a flag names a file, whose text takes its place.
	Basemap   string `param:"basemap" file:"true" doc:"GeoJSON file whose polygons and lines are drawn under the graph; in Go, its text"`
	Extent    string `param:"extent" default:"nodes" enum:"nodes,basemap,world" doc:"what the map shows"`
	Graticule *bool  `param:"graticule" default:"true" doc:"draw meridians and parallels"`

	// lenient takes coordinates that are out of range for missing ones, since nobody asked for a map.
	lenient bool
}

// mapDetail is the share of a map's width by which a line may stray: a third of a pixel in 1,000.
const mapDetail = 1. / 3000

// Place implements [Layout].
func (l Geo) Place(ctx context.Context, in Input) (*Result, error) {
	g := in.Graph
	if g.NumNodes() == 0 {
		return &Result{}, nil
	}
	sites, err := l.sites(ctx, in)
	if err != nil {
		return nil, err
	}
	r := &Result{Warnings: sites.warnings, NodeColumns: []*graph.Column{graph.NewColumn("located", sites.located)}}
	trait.Of(r).Given = true
	if l.Basemap != "" { // which needs its room however few the nodes are
		trait.Of(r).Room = scene.Size{W: 800, H: 600}
	}
	shapes, err := l.shapes(r)
	if err != nil {
		return nil, fault.In("basemap", err)
	}
	projection, err := l.projection(g, sites.places, shapes)
	if err != nil {
		return nil, err
	}
	for v, p := range sites.places {
		if projection.Kind == geo.Mercator && math.Abs(p.Lat) > geo.MercatorLimit {
			return nil, fault.Inf("projection", "node %q is at latitude %v, and mercator ends at %.0f; azimuthal shows the poles", g.ID(v), p.Lat, geo.MercatorLimit)
		}
		r.Pos = append(r.Pos, projection.Project(p))
	}
	if err := sites.route(ctx, g, projection, r); err != nil {
		return nil, err
	}
	m := l.view(projection, r, shapes, in.frame())
	return r, l.drawMap(ctx, m, shapes, geo.Mean(sites.places), r)
}

// shapes reads the base map, if there is one.
func (l Geo) shapes(r *Result) (geo.Shapes, error) {
	if l.Basemap == "" {
		if l.Extent == "basemap" {
			return geo.Shapes{}, errors.New("extent is basemap, but none is given")
		}
		return geo.Shapes{}, nil
	}
	shapes, err := geo.ParseGeoJSON(l.Basemap)
	if err == nil && len(shapes.Polygons)+len(shapes.Lines) == 0 {
		err = errors.New("it has no polygons and no lines")
	}
	if shapes.Points > 0 {
		r.Warnings = append(r.Warnings, fmt.Sprintf("the base map's points (%d in all) are not drawn", shapes.Points))
	}
	return shapes, err
}

func (l Geo) projection(g *graph.Graph, places []geo.Place, shapes geo.Shapes) (geo.Projection, error) {
	links := make([][2]int, g.NumEdges())
	for e := range links {
		links[e][0], links[e][1] = g.Ends(e)
	}
	kind := l.Projection
	switch l.Extent {
	case "basemap":
		places = slices.AppendSeq(slices.Clip(places), shapes.Places)
	case "world":
		kind = cmp.Or(kind, geo.EqualEarth)
	}
	p := geo.Fit(kind, places, links)
	switch {
	case len(l.Center) > 2 || len(l.Center) == 2 && math.Abs(l.Center[1]) > 90:
		return p, fault.Inf("center", "want a longitude, and perhaps a latitude from -90 to 90, got %v", l.Center)
	case len(l.Center) == 2 && kind == "":
		p.Kind, p.Center = geo.Azimuthal, geo.Place{Lon: l.Center[0], Lat: l.Center[1]}
	case len(l.Center) == 2 && kind != geo.Azimuthal:
		return p, fault.Inf("center", "the projection %s takes a longitude alone", kind)
	case len(l.Center) == 2:
		p.Center = geo.Place{Lon: l.Center[0], Lat: l.Center[1]}
	case len(l.Center) == 1:
		p.Center.Lon = l.Center[0]
	}
	return p, nil
}

// route gives the edges their great circles. Parallel and opposite ones bow out a little, to either side in turn.
func (s sites) route(ctx context.Context, g *graph.Graph, p geo.Projection, r *Result) error {
	const bow = 0.025 // of an edge's length
	size := scene.Bounds(r.Pos...).Size()
	tolerance, seen, km := num.Mul(max(size.W, size.H), mapDetail), repeats{}, make([]float64, g.NumEdges())
	r.Routes = make([]scene.Path, g.NumEdges())
	err := progress.Loop(ctx, "routes", len(km), func(e int) {
		u, v := g.Ends(e)
		km[e] = geo.Distance(s.places[u], s.places[v])
		if !s.located[u] || !s.located[v] {
			km[e] = math.NaN()
		}
		if r.Pos[u] == r.Pos[v] {
			return
		}
		repeat := seen.next(u, v)
		side := (repeat + 1) / 2 * (1 - repeat%2*2) * cmp.Compare(u, v)
		route := p.GreatCircle(s.places[u], s.places[v], num.Mul(bow, float64(side)), tolerance)
		if route[len(route)-1].To.Dist(r.Pos[v]) <= tolerance {
			route[len(route)-1].To = r.Pos[v]
		}
		r.Routes[e] = route
	})
	r.EdgeColumns = []*graph.Column{graph.NewColumn("km", km)}
	return err
}

// view is the part of the map that is shown: the extent with a margin, and no thin strip.
func (l Geo) view(p geo.Projection, r *Result, shapes geo.Shapes, frame scene.Size) geo.Map {
	const (
		margin     = 0.06 // of the longer side
		leastShape = 0.6  // of the frame's shape, that the shorter side is widened to
		lonePlace  = 500  // kilometres around nodes that are all on one spot
	)
	bounds := scene.Bounds(r.Pos...)
	for _, route := range r.Routes {
		if route != nil {
			bounds = bounds.Union(route.Bounds())
		}
	}
	if l.Extent == "basemap" {
		for place := range shapes.Places {
			bounds = bounds.Union(scene.Bounds(p.Project(place)))
		}
	}
	size := bounds.Size()
	bounds = bounds.Grow(cmp.Or(num.Mul(max(size.W, size.H), margin), lonePlace))
	size = bounds.Size()
	size = scene.Size{W: max(size.W, leastShape*size.H*frame.W/frame.H), H: max(size.H, leastShape*size.W*frame.H/frame.W)}
	m := geo.Map{Projection: p, View: scene.Around(bounds.Center(), size)}
	if l.Extent == "world" {
		m.View = geo.World()
	}
	m.Tolerance = num.Mul(max(m.View.Size().W, m.View.Size().H), mapDetail)
	return m
}

// drawMap sets the backdrop. around is a place in view.
func (l Geo) drawMap(ctx context.Context, m geo.Map, shapes geo.Shapes, around geo.Place, r *Result) error {
	if l.Basemap == "" && !*l.Graticule {
		return nil
	}
	var land, borders []Feature
	add := func(to *[]Feature, kind FeatureKind, path scene.Path) {
		if path != nil {
			*to = append(*to, Feature{Kind: kind, Path: path})
		}
	}
	for i, polygon := range shapes.Polygons {
		if err := progress.Step(ctx, "base map", i, len(shapes.Polygons)); err != nil {
			return err
		}
		add(&land, Land, m.Polygon(polygon))
		add(&borders, Border, m.Border(polygon))
	}
	err := progress.Loop(ctx, "base map", len(shapes.Lines), func(i int) { add(&borders, Border, m.Line(shapes.Lines[i])) })
	if l.Basemap != "" && len(land)+len(borders) == 0 {
		r.Warnings = append(r.Warnings, "no part of the base map is in view; extent=basemap shows where it is")
	}
	r.Backdrop = append([]Feature{{Kind: Ground, Path: m.Sphere()}}, land...)
	if *l.Graticule {
		for _, line := range m.Graticule(around) {
			r.Backdrop = append(r.Backdrop, Feature{Kind: Graticule, Path: line.Path, Label: line.Label, At: line.At, Outward: line.Outward})
		}
	}
	r.Backdrop = append(r.Backdrop, borders...)
	return err
}
