package spec_test

import (
	"strings"
	"testing"
	"testing/fstest"

	"github.com/netfig/netfig/spec"
)

func TestABaseMapIsReadLikeAnyFileOfASpec(t *testing.T) {
	files := fstest.MapFS{
		"site/links.csv":     {Data: []byte("from,to\na,b\n")},
		"site/places.csv":    {Data: []byte("id,lon,lat\na,0,0\nb,10,10\n")},
		"maps/land.geojson":  {Data: []byte(`{"type":"Polygon","coordinates":[[[1,1],[8,1],[8,8],[1,1]]]}`)},
		"maps/large.geojson": {Data: make([]byte, 100_000)},
		"maps/empty.geojson": {},
		"maps/wrong.geojson": {Data: []byte(`{"type":"Topology"}`)},
	}
	draw := func(keys string) (string, error) {
		text := "data: {file: links.csv, nodes: places.csv}\nlayout:\n  name: geo\n  " + keys + "\n"
		f, err := spec.Parse(t.Context(), []byte(text), spec.Options{Name: "site/map.yaml", FS: files, Limits: spec.Limits{Bytes: 50_000}})
		var svg strings.Builder
		if err == nil {
			err = f.Render(t.Context(), &svg)
		}
		return svg.String(), err
	}
	bare, _ := draw("")
	if svg, err := draw("basemap: ../maps/land.geojson"); err != nil || len(svg) <= len(bare) {
		t.Errorf("the base map is not drawn: %v", err)
	}
	for path, want := range map[string]string{
		"../../land.geojson": "not below the root", "../maps/lnd.geojson": `did you mean "land.geojson"`,
		"../maps/large.geojson": "over the limit", "../maps/empty.geojson": "empty", "../maps/wrong.geojson": "TopoJSON",
	} {
		if _, err := draw("basemap: " + path); err == nil || !strings.Contains(err.Error(), want) || !strings.HasPrefix(err.Error(), "site/map.yaml:4:") {
			t.Errorf("%s gives %v, want %q on line 4", path, err, want)
		}
	}
}
