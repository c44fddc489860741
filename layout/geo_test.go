package layout_test

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
)

const earthRadius = 6371.0088

// located builds a graph from words such as "a-b", with a longitude and a latitude for each node in turn.
func located(text string, degrees ...float64) *graph.Graph {
	g := sample.Parse(text)
	filled(g.NodeAttrs(), g.NumNodes(), "lon", func(v int) float64 { return degrees[2*v] })
	filled(g.NodeAttrs(), g.NumNodes(), "lat", func(v int) float64 { return degrees[2*v+1] })
	return g
}

// areaOf sums that of the features of a kind, less their holes.
func areaOf(r *layout.Result, kind layout.FeatureKind) (area float64) {
	for _, f := range r.Backdrop {
		var start, at scene.Point
		for _, s := range f.Path {
			if s.Op == scene.Move {
				start = s.To
			} else if f.Kind == kind && s.Op == scene.Draw {
				area += at.Sub(start).Cross(s.To.Sub(start)) / 2
			}
			at = s.To
		}
	}
	return area
}

func TestGeoKeepsTheAreasOfABaseMapWhereverItIsCut(t *testing.T) {
	zone := func(width, south, north float64) float64 {
		return earthRadius * earthRadius * width * math.Pi / 180 * (math.Sin(north*math.Pi/180) - math.Sin(south*math.Pi/180))
	}
	for name, c := range map[string]struct {
		rings string
		area  float64
	}{
		"with a hole":           {"[[0,0],[40,0],[40,30],[0,30],[0,0]],[[10,10],[20,10],[20,20],[10,20],[10,10]]", zone(40, 0, 30) - zone(10, 10, 20)},
		"over the antimeridian": {"[[160,-10],[160,20],[-150,20],[-150,-10],[160,-10]]", zone(50, -10, 20)},
		"round a pole":          {"[[0,-60],[90,-60],[180,-60],[-90,-60],[0,-60]]", zone(360, -90, -60)},
		"cut open at a pole":    {"[[-180,60],[-60,60],[60,60],[180,60],[180,90],[-180,90],[-180,60]]", zone(360, 60, 90)},
	} {
		for _, l := range []layout.Geo{
			{Center: []float64{0}}, {Center: []float64{-165}}, {Center: []float64{180}},
			{Projection: "azimuthal", Center: []float64{-175, -5}}, {Projection: "azimuthal", Center: []float64{30, 90}}, {Projection: "azimuthal", Center: []float64{0, -90}},
		} {
			l.Basemap, l.Extent = `{"type":"Polygon","coordinates":[`+c.rings+`]}`, "world"
			r := resultOf(t, l, located("a", 0, 0))
			// An outline may stray by a 3,000th of the view, which tells most on the thin ring around an antipode.
			if got := areaOf(r, layout.Land); math.Abs(got/c.area-1) > 0.03 {
				t.Errorf("%s, %s about %v: %.3f of its area", name, l.Projection, l.Center, got/c.area)
			}
			if got := areaOf(r, layout.Ground) / zone(360, -90, 90); math.Abs(got-1) > 0.01 {
				t.Errorf("%s about %v: the sphere has %.3f of its area", l.Projection, l.Center, got)
			}
		}
	}
}

func TestGeoRoutesFollowGreatCircles(t *testing.T) {
	g := located("tokyo-la-london-sydney-santiago", 139.7, 35.7, -118.2, 34, 0, 51.5, 151, -33.9, -70.6, -33.4)
	vector := func(p scene.Point) [3]float64 { // of a point on the equirectangular map
		lon, lat := p.X/earthRadius, p.Y/earthRadius
		return [3]float64{math.Cos(lat) * math.Cos(lon), math.Cos(lat) * math.Sin(lon), math.Sin(lat)}
	}
	km := func(p, q scene.Point) float64 {
		a, b := vector(p), vector(q)
		return earthRadius * math.Acos(min(1, a[0]*b[0]+a[1]*b[1]+a[2]*b[2]))
	}
	r := resultOf(t, layout.Geo{Projection: "equirectangular", Center: []float64{0}}, g)
	for e, route := range r.Routes {
		u, v := g.Ends(e)
		points, length := route.Flatten(1), 0.0
		for i := 1; i < len(points); i++ {
			length += km(points[i-1], points[i])
		}
		if want := km(r.Pos[u], r.Pos[v]); math.Abs(length/want-1) > 1e-3 || math.Abs(r.EdgeColumns[0].At(e).Float()-want) > 0.01 {
			t.Errorf("%s runs %.0f km and says %v, want %.0f", g.EdgeName(e), length, r.EdgeColumns[0].At(e), want)
		}
		broken := slices.ContainsFunc(route[1:], func(s scene.Segment) bool { return s.Op == scene.Move })
		if route[0].To != r.Pos[u] || curve.End(route) != r.Pos[v] || broken != (e == 0 || e == 3) {
			t.Errorf("%s misses its nodes, or is broken: %v", g.EdgeName(e), broken)
		}
	}
}

func TestGeoFitsItsProjectionToTheNodes(t *testing.T) {
	for name, g := range map[string]*graph.Graph{
		"a city":           located("a-b-c-a", 13.3, 52.5, 13.5, 52.4, 13.4, 52.6),
		"the antimeridian": located("a-b-c-a", 178, -18, -172, -14, 185, -30),
		"a pole":           located("a-b-c-a", 0, -90, 166, -78, -68, -68),
	} {
		r := resultOf(t, layout.Geo{}, g)
		for e := range g.NumEdges() {
			u, v := g.Ends(e)
			if scale := r.Pos[u].Dist(r.Pos[v]) / r.EdgeColumns[0].At(e).Float(); math.Abs(scale-1) > 0.02 {
				t.Errorf("%s: %s has the scale %v", name, g.EdgeName(e), scale)
			}
		}
	}
	pacific := resultOf(t, layout.Geo{}, located("singapore-tokyo-la-lima", 104, 1, 140, 36, -118, 34, -77, -12))
	if !slices.IsSortedFunc(pacific.Pos, func(p, q scene.Point) int { return int(p.X - q.X) }) {
		t.Errorf("the map is cut through the Pacific: %v", pacific.Pos)
	}
	for _, projection := range []string{"azimuthal", "equal_earth", "equirectangular"} { // which must stay finite
		resultOf(t, layout.Geo{Projection: projection}, located("n-s a-b b-a c-d a-a", 0, 90, 0, -90, 0, 0, 180, 0, 180, 10, -180, 10))
	}
}

func TestGeoNamesTheRowOfABadPlace(t *testing.T) {
	wantRefusal(t, layout.Geo{}, located("a-b", 0, 0, 10, 200), `latitude: node "b" has lat = 200`)
	wantRefusal(t, layout.Geo{}, located("a-b", -181, 0, 10, 20), `longitude: node "a" has lon = -181`)
	wantRefusal(t, layout.Geo{Projection: "mercator"}, located("a-b", 0, 0, 10, 90), `node "b" is at latitude 90`)
	wantRefusal(t, layout.Geo{}, located("a-b", 0, math.NaN(), math.NaN(), 1), "no node has both")
	wantRefusal(t, layout.Geo{}, sample.Parse("a-b"), "no node attribute has longitude")
	wantRefusal(t, layout.Geo{Latitude: "id"}, located("a-b", 0, 0, 1, 1), `node "a" has id = "a"`)
	for l, lat := range map[string]float64{"geo": math.NaN(), "auto": 200} {
		named, _ := layout.Named(l)
		r := resultOf(t, named, located("a-lost-b c-d", 0, 0, 5, lat, 10, 0, 0, 20, 10, 20))
		if len(r.Warnings) != 1 || !strings.Contains(r.Warnings[0], `node "lost" has lon = 5`) || nodeValues(r, "located") != "true false true true true" {
			t.Errorf("%s warns %q", l, r.Warnings)
		}
		if off := r.Pos[1].Dist(r.Pos[0].Lerp(r.Pos[2], 0.5)); off > 100 {
			t.Errorf("%s puts it %v km from between its neighbours", l, off)
		}
	}
}

func TestGeoRefusesABadBaseMap(t *testing.T) {
	for text, want := range map[string]string{
		"world.geojson":                        "not its name",
		"{\n\"type\": }":                       "line 2",
		"\n\n{\n\"type\": }":                   "line 4",
		`{"type":"Topology"}`:                  "TopoJSON",
		`{"nodes":[]}`:                         "none of GeoJSON's",
		`{"type":"Point","coordinates":[1,2]}`: "no polygons and no lines",
		`{"type":"Polygon"}`:                   "no coordinates",
		`{"type":"Polygon","coordinates":[1]}`: "a JSON number",
		`{"type":"FeatureCollection","features":[{"type":"Feature","geometry":null},
			{"type":"Feature","geometry":{"type":"LineString","coordinates":[[391000,5820000],[1,2]]}}]}`: "feature 2: the position [391000 5.82e+06]",
	} {
		wantRefusal(t, layout.Geo{Basemap: text}, located("a", 0, 0), want)
	}
}

func TestGeoParameters(t *testing.T) {
	const river = `{"type":"LineString","coordinates":[[2,41],[30,45]]}`
	g := located("a-b", 0, 40, 10, 50)
	wantEachToDiffer(t, g, layout.Geo{}, layout.Geo{Longitude: "lon * 2"}, layout.Geo{Latitude: "-lat"}, layout.Geo{Projection: "mercator"},
		layout.Geo{Projection: "equal_earth"}, layout.Geo{Projection: "equirectangular"}, layout.Geo{Center: []float64{50}}, layout.Geo{Center: []float64{50, 0}},
		layout.Geo{Basemap: river}, layout.Geo{Basemap: river, Extent: "basemap"}, layout.Geo{Extent: "world"}, layout.Geo{Graticule: new(false)})
	wantRefusal(t, layout.Geo{Projection: "mercator", Center: []float64{1, 2}}, g, "a longitude alone")
	wantRefusal(t, layout.Geo{Extent: "basemap"}, g, "none is given")
}

func TestAutoPicksAMapForCoordinates(t *testing.T) {
	with := func(columns map[string][]float64) *graph.Graph {
		g := sample.Parse("a-b-c-a")
		for name, values := range columns {
			filled(g.NodeAttrs(), 3, name, func(v int) float64 { return values[v] })
		}
		return g
	}
	east, north := []float64{1, 2, 4}, []float64{50, 52, 51}
	for _, pair := range [][2]string{{"Longitude", "Latitude"}, {"lng", "lat"}, {"LONG", "LAT"}, {"stop_lon", "stop_lat"}, {"decimalLongitude", "decimalLatitude"}} {
		wantPick(t, pair[0], with(map[string][]float64{pair[0]: east, pair[1]: north}), "geo")
	}
	wantPick(t, "positions that are the coordinates", with(map[string][]float64{"lon": east, "lat": north, "x": {10, 20, 40}, "y": {500, 520, 510}}), "geo")
	wantPick(t, "other positions", with(map[string][]float64{"lon": east, "lat": north, "x": north, "y": east}), "manual")
	wantPick(t, "latencies", with(map[string][]float64{"long_calls": east, "lat_ms": north}), "stress")
	wantPick(t, "no degrees", with(map[string][]float64{"long": east, "lat": {120, 300, 20}}), "stress")
}

func TestAutoDrawsASparseGraphAsANetworkIfAMapWouldHeapItsNodes(t *testing.T) {
	// Two rows of towns, a degree apart within each.
	twoRegions := func(g *graph.Graph, apart float64) *graph.Graph {
		n := g.NumNodes()
		filled(g.NodeAttrs(), n, "lon", func(v int) float64 { return float64(v%5) + apart*float64(2*v/n) })
		filled(g.NodeAttrs(), n, "lat", func(v int) float64 { return 40 + float64(v%(n/2)/5) })
		return g
	}
	wantPick(t, "neighbouring regions", twoRegions(sample.Grid(5, 8), 10), "geo")
	wantPick(t, "two continents", twoRegions(sample.Grid(5, 8), 120), "stress")
	wantPick(t, "a dense graph on two continents", twoRegions(sample.Islands(2, 20, 0.6, 0.1, 1), 120), "geo")
}

func ExampleGeo() {
	g := graph.New()
	g.AddNode("London", graph.Attr("lon", -0.13), graph.Attr("lat", 51.51))
	g.AddNode("New York", graph.Attr("lon", -74.01), graph.Attr("lat", 40.71))
	g.AddEdge("London", "New York")

	r, err := layout.Run(context.Background(), layout.Geo{}, layout.Input{Graph: g})
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Printf("%.0f km\n", r.EdgeColumns[0].At(0).Float())
	// Output: 5570 km
}
