package geo

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
)

// Shapes is what a base map draws.
type Shapes struct {
	Polygons [][][]Place // each its outer ring, and then its holes
	Lines    [][]Place
	Points   int // which are not drawn
}

// object is any of GeoJSON's. Only its coordinates are needed, which encoding/json reads.
type object struct {
	Type                 string
	Features, Geometries []object
	Geometry             *object
	Coordinates          json.RawMessage
}

// ParseGeoJSON reads the polygons and lines of a GeoJSON text.
func ParseGeoJSON(text string) (Shapes, error) {
	text = strings.TrimPrefix(text, "\ufeff")
	if start := strings.TrimSpace(text); !strings.HasPrefix(start, "{") {
		return Shapes{}, fmt.Errorf("it is no GeoJSON, but starts with %.30q; a Go program gives the file's text, not its name", start)
	}
	var root object
	if err := json.Unmarshal([]byte(text), &root); err != nil {
		var syntax *json.SyntaxError
		if errors.As(err, &syntax) {
			return Shapes{}, fmt.Errorf("line %d: %w", 1+strings.Count(text[:syntax.Offset], "\n"), err)
		}
		return Shapes{}, plainly(err)
	}
	var s Shapes
	err := s.add(root)
	return s, err
}

// plainly words a value of the wrong type without Go's names.
func plainly(err error) error {
	var wrong *json.UnmarshalTypeError
	if errors.As(err, &wrong) {
		return fmt.Errorf("it has a JSON %s where GeoJSON has none", wrong.Value)
	}
	return err
}

func (s *Shapes) add(o object) error {
	switch o.Type {
	case "FeatureCollection":
		return s.addEach("feature", o.Features)
	case "GeometryCollection":
		return s.addEach("geometry", o.Geometries)
	case "Feature":
		if o.Geometry == nil {
			return nil
		}
		return s.add(*o.Geometry)
	case "Point", "MultiPoint":
		s.Points++
		return nil
	case "LineString", "MultiLineString", "Polygon", "MultiPolygon":
		return s.addGeometry(o)
	case "Topology":
		return errors.New("it is TopoJSON; convert it to GeoJSON, as topo2geo does")
	}
	return fmt.Errorf("its type is %.40q, which is none of GeoJSON's", o.Type)
}

func (s *Shapes) addEach(what string, objects []object) error {
	for i, o := range objects {
		if err := s.add(o); err != nil {
			return fmt.Errorf("%s %d: %w", what, i+1, err)
		}
	}
	return nil
}

// addGeometry reads the coordinates of each type as those of a MultiPolygon, by putting them in more brackets.
func (s *Shapes) addGeometry(o object) error {
	if o.Coordinates == nil {
		return fmt.Errorf("its %s has no coordinates", o.Type)
	}
	depth := map[string]int{"LineString": 2, "MultiLineString": 1, "Polygon": 1}[o.Type]
	var polygons [][][][]float64
	if err := json.Unmarshal([]byte("[["[:depth]+string(o.Coordinates)+"]]"[:depth]), &polygons); err != nil {
		return fmt.Errorf("the coordinates of its %s: %w", o.Type, plainly(err))
	}
	for _, polygon := range polygons {
		var rings [][]Place
		for _, ring := range polygon {
			places, err := placesOf(ring)
			if err != nil {
				return err
			}
			if len(places) > 1 {
				rings = append(rings, places)
			}
		}
		if strings.HasSuffix(o.Type, "LineString") {
			s.Lines = append(s.Lines, rings...)
		} else if rings != nil {
			s.Polygons = append(s.Polygons, rings)
		}
	}
	return nil
}

func placesOf(positions [][]float64) ([]Place, error) {
	const slack = 0.01 // for files that were rounded outward
	places := make([]Place, len(positions))
	for i, p := range positions {
		if len(p) < 2 || math.Abs(p[0]) > 360+slack || math.Abs(p[1]) > 90+slack {
			return nil, fmt.Errorf("the position %v is no longitude and latitude in degrees", p[:min(len(p), 3)])
		}
		places[i] = Place{p[0], math.Copysign(min(math.Abs(p[1]), 90), p[1])}
	}
	return places, nil
}

// Places yields those of the lines and of the polygons' outer rings.
func (s Shapes) Places(yield func(Place) bool) {
	lines := slices.Clone(s.Lines)
	for _, polygon := range s.Polygons {
		lines = append(lines, polygon[0])
	}
	for _, line := range lines {
		for _, p := range line {
			if !yield(p) {
				return
			}
		}
	}
}
