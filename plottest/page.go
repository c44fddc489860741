package plottest

import (
	"bytes"
	_ "embed"
	"encoding/base64"
	"flag"
	"html/template"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

//go:embed page.html
var pageTemplate string

// mostRings is how many changes the overlay circles. With more, rings would hide the figure.
const mostRings = 60

// writePage saves the page that shows a difference, and returns its path. The
// page outlives the test: it goes to the test's artifacts if they are kept, and
// else to the system's temporary folder.
func writePage(t testing.TB, golden string, before, after []byte, d *difference) (string, error) {
	page, err := template.New("page").Parse(pageTemplate)
	if err != nil {
		return "", err
	}
	rings := d.changed
	if len(rings) > mostRings {
		rings = nil
	}
	mediaType := formatOf(golden).mediaType
	var html bytes.Buffer
	if err := page.Execute(&html, map[string]any{
		"Golden": golden, "Lines": d.lines, "Size": d.size, "Rings": rings, "IsPDF": mediaType == pdfType,
		"Old": dataURL(mediaType, before), "New": dataURL(mediaType, after),
	}); err != nil {
		return "", err
	}
	dir := ""
	if keep := flag.Lookup("test.artifacts"); keep != nil && keep.Value.String() == "true" {
		dir = t.ArtifactDir()
	}
	name := strings.TrimSuffix(filepath.Base(golden), filepath.Ext(golden))
	file, err := os.CreateTemp(dir, "plottest-"+name+"-*.html")
	if err != nil {
		return "", err
	}
	defer file.Close()
	_, err = html.WriteTo(file)
	return file.Name(), err
}

// dataURL makes an image of a figure, so that nothing in it can act on the page.
func dataURL(mediaType string, file []byte) template.URL {
	return template.URL("data:" + mediaType + ";base64," + base64.StdEncoding.EncodeToString(file))
}
