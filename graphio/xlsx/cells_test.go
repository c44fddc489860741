package xlsx_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio"
)

// describe prints a graph's edges and its nodes' values, and then its warnings, or else the error.
func describe(g *graph.Graph, err error) string {
	if err != nil {
		return "error: " + err.Error()
	}
	var out strings.Builder
	values := func(t *graph.Table, row int) {
		for _, c := range t.Columns() {
			if v := c.At(row); v.Kind() == graph.Text {
				fmt.Fprintf(&out, " %s=%q", c.Name(), v)
			} else if v.Kind() != graph.Missing {
				fmt.Fprintf(&out, " %s=%s", c.Name(), v)
			}
		}
		out.WriteString("; ")
	}
	for e := range g.NumEdges() {
		u, v := g.Ends(e)
		out.WriteString(g.ID(u) + "-" + g.ID(v))
		values(g.EdgeAttrs(), e)
	}
	for v := 0; v < g.NumNodes() && g.NodeAttrs().Columns() != nil; v++ {
		out.WriteString(g.ID(v))
		values(g.NodeAttrs(), v)
	}
	return strings.TrimSpace(out.String() + strings.Join(g.Warnings(), "; "))
}

// The workbooks in testdata were saved by LibreOffice Calc.
func TestSavedWorkbooks(t *testing.T) {
	for file, want := range map[string]string{
		"formats.xlsx": `web-db weight=7.6 month="2024-03-14" day="2024-03-14" long="2024-03-14" stamp="2024-03-14 09:30:00" clock="18:00:00" ` +
			`spent="36:00:00" phone=2125550101 zip="01234" hours=7 days=3 share=0.25 cost=1200.5 up=true; db-disk weight=3;`,
		"merged.xlsx": `web-api weight=2; web-db weight=4; web-cache weight=1; api-db weight=5; ` +
			`web tier="front"; api tier="back"; db tier="back"; cache tier="back"; testdata/merged.xlsx[edges]:8:1: the last row is skipped as one of totals`,
		"1904.xlsx": `web-db on="2024-03-14";`,
	} {
		if got := describe(graphio.ReadFile("testdata/" + file)); got != want {
			t.Errorf("%s gives\n%s\nwant\n%s", file, got, want)
		}
	}
}

// pack makes the least workbook that has a header and then the given rows.
func pack(t *testing.T, rows string) *bytes.Buffer {
	t.Helper()
	const schemas = "http://schemas.openxmlformats.org/"
	related := func(kind, part string) string {
		return `<Relationships xmlns="` + schemas + `package/2006/relationships"><Relationship Id="a" Type="` +
			schemas + `officeDocument/2006/relationships/` + kind + `" Target="` + part + `"/></Relationships>`
	}
	var data bytes.Buffer
	z := zip.NewWriter(&data)
	for name, text := range map[string]string{
		"[Content_Types].xml":        `<Types xmlns="` + schemas + `package/2006/content-types"/>`,
		"_rels/.rels":                related("officeDocument", "xl/workbook.xml"),
		"xl/_rels/workbook.xml.rels": related("worksheet", "/xl/worksheets/sheet1.xml"),
		"xl/workbook.xml": `<workbook xmlns="` + schemas + `spreadsheetml/2006/main" xmlns:r="` + schemas + `officeDocument/2006/relationships">` +
			`<sheets><sheet name="S" sheetId="1" r:id="a"/></sheets><calcPr fullCalcOnLoad="1"/></workbook>`,
		"xl/worksheets/sheet1.xml": "<x:worksheet><x:sheetData><row>" + inline("from", "to", "weight") + "</row>" + rows + "</x:sheetData></x:worksheet>",
	} {
		w, err := z.Create(name)
		if err != nil {
			t.Fatal(err)
		}
		if _, err := w.Write([]byte(text)); err != nil {
			t.Fatal(err)
		}
	}
	if err := z.Close(); err != nil {
		t.Fatal(err)
	}
	return &data
}

func inline(texts ...string) (cells string) {
	for _, text := range texts {
		cells += `<c t="inlineStr"><is><t>` + text + `</t></is></c>`
	}
	return cells
}

func TestCellsAsLibrariesWriteThem(t *testing.T) {
	edge := func(more string) string { return "<row>" + inline("a", "b") + more + "</row>" }
	far := func(text string) string {
		var rows strings.Builder
		for i := range 3000 {
			rows.WriteString(edge(fmt.Sprintf(`<c r="XFD%d" t="str"><v>%s</v></c>`, i+2, text)))
		}
		return rows.String()
	}
	for _, c := range []struct{ rows, want string }{
		{edge(`<c><f>1+1</f><v/></c>`), "a-b; f[S]: 1 of its formulas, such as that in C2, were saved without a result"},
		{edge(`<c><f>1+1</f><v>0</v></c>`), "a-b weight=0; f[S]: every formula, such as that in C2, was saved with the result 0"},
		{edge(`<c t="str"><f>""</f><v/></c>`) + edge(`<c><v>1E-3</v></c>`), "a-b; a-b weight=0.001;"},
		{`<row><c><v>9007199254740993</v></c><c t="inlineStr"><is><r><t>x_x005F_x0041_</t></r><r><t>_x00e9_</t></r><rPh><t>no</t></rPh></is></c></row>`, "9007199254740993-x_x0041_é;"},
		{far(" "), `error: f: sheet "S": cells such as XFD2 lie far from the table`},
		{far("note"), `error: f: sheet "S": cells such as XFD2 lie far from the table`},
		{edge(`<c t="s"><v>4</v></c>`), `error: f: sheet "S": the workbook is damaged: cell C2 refers to a text that is not there`},
		{`<row r="2000000"><c><v>1</v></c></row>`, `error: f: sheet "S": the workbook is damaged: a cell lies outside the sheet`},
	} {
		got := describe(graphio.Read(pack(t, c.rows), "f"))
		if !strings.HasPrefix(got, c.want) || strings.HasSuffix(c.want, ";") && strings.Contains(got, "f[S]") {
			t.Errorf("got  %.200s\nwant %s", got, c.want)
		}
	}
}
