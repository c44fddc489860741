package layout

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/layout/internal/geo"
	"github.com/netfig/netfig/scene"
)

// coordinate is longitude or latitude.
type coordinate struct {
	name     string // of its parameter
	words    []string
	min, max float64
}

// longitude may also run from 0 to 360.
func longitude() coordinate {
	return coordinate{"longitude", []string{"longitude", "lon", "lng", "long"}, -180, 360}
}

func latitude() coordinate { return coordinate{"latitude", []string{"latitude", "lat"}, -90, 90} }

func (c coordinate) holds(degrees float64) bool { return degrees >= c.min && degrees <= c.max }

// names reports whether an attribute has one of the coordinate's words in its name, and gives the other words.
func (c coordinate) names(attr string) (rest string, ok bool) {
	var spaced []rune // with a space before each word of camelCase
	for _, r := range attr {
		if len(spaced) > 0 && unicode.IsUpper(r) && unicode.IsLower(spaced[len(spaced)-1]) {
			spaced = append(spaced, ' ')
		}
		spaced = append(spaced, r)
	}
	words := strings.FieldsFunc(strings.ToLower(string(spaced)), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	i := slices.IndexFunc(words, func(word string) bool { return slices.Contains(c.words, word) })
	if i < 0 {
		return "", false
	}
	return strings.Join(slices.Delete(words, i, i+1), " "), true
}

// coordinateAttributes finds the two whose names differ only in the words for longitude and
// latitude. Of several pairs it takes the shortest. If there is none, it takes the first of each, if any.
func coordinateAttributes(g *graph.Graph) (lon, lat string, paired bool) {
	var lons, lats []string
	for _, c := range g.NodeAttrs().Columns() {
		if _, ok := longitude().names(c.Name()); ok {
			lons = append(lons, c.Name())
		} else if _, ok := latitude().names(c.Name()); ok {
			lats = append(lats, c.Name())
		}
	}
	slices.SortStableFunc(lats, func(a, b string) int { return cmp.Compare(len(a), len(b)) })
	for _, lat := range lats {
		rest, _ := latitude().names(lat)
		for _, lon := range lons {
			if other, _ := longitude().names(lon); other == rest {
				return lon, lat, true
			}
		}
	}
	return cmp.Or(lons...), cmp.Or(lats...), false
}

// sites is where the nodes are on the sphere.
type sites struct {
	places   []geo.Place
	located  []bool // false for a node whose place is a guess
	warnings []string
}

func (l Geo) sites(ctx context.Context, in Input) (sites, error) {
	g := in.Graph
	lonAttr, latAttr, _ := coordinateAttributes(g)
	lons, lonColumn, err := l.degrees(ctx, in, longitude(), cmp.Or(l.Longitude, lonAttr))
	if err != nil {
		return sites{}, err
	}
	lats, latColumn, err := l.degrees(ctx, in, latitude(), cmp.Or(l.Latitude, latAttr))
	if err != nil {
		return sites{}, err
	}
	s := sites{places: make([]geo.Place, g.NumNodes()), located: make([]bool, g.NumNodes())}
	var lacking []int
	for v := range s.places {
		s.places[v], s.located[v] = geo.Place{Lon: lons[v], Lat: lats[v]}, longitude().holds(lons[v]) && latitude().holds(lats[v])
		if !s.located[v] {
			lacking = append(lacking, v)
		}
	}
	if len(lacking) == 0 {
		return s, nil
	}
	first := fmt.Sprintf("node %q has %s and %s", g.ID(lacking[0]), lonColumn.Describe(lacking[0]), latColumn.Describe(lacking[0]))
	if len(lacking) == g.NumNodes() {
		return s, errors.New("no node has both coordinates: " + first)
	}
	s.warnings = []string{fmt.Sprintf("%s, which is no place; such nodes (%d in all) are drawn among their neighbours", first, len(lacking))}
	return s, s.guess(ctx, in)
}

// degrees reads one coordinate of each node. It is NaN where missing.
func (l Geo) degrees(ctx context.Context, in Input, of coordinate, attr string) ([]float64, *graph.Column, error) {
	if attr == "" {
		return nil, nil, fault.Inf(of.name, "no node attribute has %s in its name; name the one that holds it", strings.Join(of.words, ", "))
	}
	c, err := in.column(ctx, of.name, attr)
	if err != nil {
		return nil, nil, err
	}
	g := in.Graph
	numbers, _, err := c.Numbers()
	if err != nil {
		if v := firstText(c, g.NumNodes()); v >= 0 {
			err = fmt.Errorf("node %q has %s; it needs a number of degrees", g.ID(v), c.Describe(v))
		}
		return nil, nil, fault.In(of.name, err)
	}
	values := make([]float64, g.NumNodes())
	for v := range values {
		values[v] = numbers.At(v).Float()
		if !of.holds(values[v]) && !math.IsNaN(values[v]) && !l.lenient {
			return nil, nil, fault.Inf(of.name, "node %q has %s; it needs degrees from %v to %v", g.ID(v), c.Describe(v), of.min, of.max)
		}
	}
	return values, c, nil
}

// guess puts each node that is not located at the mean of its neighbours that have a place, nearest
// first, or else at that of all. Each is set a little aside, so that it hides no other.
func (s sites) guess(ctx context.Context, in Input) error {
	const goldenAngle, asideShare, kmPerDegree = 2.399963229728653, 0.04, 111.2
	hops, placed := in.hops(), slices.Clone(s.located)
	queue := index.Kept(index.UpTo[int](len(placed)), func(v int) bool { return placed[v] })
	middle, reach := geo.Mean(index.Pick(s.places, queue)), 1e-3
	for _, v := range queue {
		reach = max(reach, geo.Distance(middle, s.places[v])/kmPerDegree)
	}
	put := func(v int, at geo.Place) {
		aside := scene.Polar(num.Mul(reach, asideShare), num.Mul(float64(len(queue)), goldenAngle))
		s.places[v], placed[v] = geo.Place{Lon: at.Lon + aside.X, Lat: num.Clamp(at.Lat+aside.Y, -90, 90)}, true
		queue = append(queue, v)
	}
	next := 0
	return progress.Loop(ctx, "places", len(placed), func(i int) {
		if i == len(queue) { // the rest have no path to a place
			next += slices.Index(placed[next:], false)
			put(next, middle)
		}
		for _, v := range hops.Neighbours(queue[i]) {
			if placed[v] {
				continue
			}
			var around []geo.Place
			for _, w := range hops.Neighbours(int(v)) {
				if placed[w] {
					around = append(around, s.places[w])
				}
			}
			put(int(v), geo.Mean(around))
		}
	})
}
