package graph_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/sample"
)

func parsed(texts string) *graph.Column { return graph.ParseColumn("v", strings.Split(texts, "|")) }

func TestQuantitiesKeepTheirTextAndSortAsWhatTheyAre(t *testing.T) {
	for texts, want := range map[string]string{
		"11/20/2023|3/4/2024|1/15/2023|2/3/2023": "[1/15/2023 2/3/2023 11/20/2023 3/4/2024]",
		"04.03.2024|20.11.2023|03.02.2023":       "[03.02.2023 20.11.2023 04.03.2024]",
		"Apr|Jan|Feb":                            "[Jan Feb Apr]",
		"$15,000|$95|$1,200":                     "[$95 $1,200 $15,000]",
		"2h|90s|3m":                              "[90s 3m 2h]",
		"1.10|1.9|1.1":                           "[1.1 1.9 1.10]",
		"w10|w2":                                 "[w2 w10]",
	} {
		c := parsed(texts)
		if got := fmt.Sprint(c.Levels()); got != want || c.Kind() != graph.Text {
			t.Errorf("%s: got %s of %v", texts, got, c.Kind())
		}
		if first := c.At(c.Sorted(len(c.Levels()), graph.Ascending)[0]); first != c.Levels()[0] {
			t.Errorf("%s: sorting starts with %v", texts, first)
		}
	}
}

func TestNumbers(t *testing.T) {
	numbers, unit, err := parsed("$1,200|NA||$5.50").Numbers()
	if err != nil || unit.String() != "amounts in $" {
		t.Fatal(unit, err)
	}
	wantCells(t, numbers, "float: 1200 _ _ 5.5")
	_, _, err = parsed("$5|free").Numbers()
	wantError(t, err, `attribute "v": it holds text, such as "free"`)
}

func TestDateOrder(t *testing.T) {
	g := sample.Parse("a b c")
	if err := g.NodeAttrs().SetColumn(parsed("3/4/2024|4/3/2024|15/1/2024")); err != nil {
		t.Fatal(err)
	}
	part := g.Subgraph(func(v int) bool { return v < 2 }, nil)
	if got := fmt.Sprint(part.NodeAttrs().Column("v").Levels()); got != "[4/3/2024 3/4/2024]" {
		t.Errorf("a part forgets what the whole showed: %s", got)
	}
	g.AddNode("c", graph.Attr("v", "5/1/2024"))
	_, _, err := g.NodeAttrs().Column("v").Numbers()
	if wantError(t, err, "--date-order"); !errors.Is(err, graph.ErrDateOrder) {
		t.Errorf("got %v", err)
	}
	for dayFirst, want := range map[bool]string{true: "5/1/2024", false: "3/4/2024"} {
		g.SetDayFirst(dayFirst)
		if first := g.Clone().NodeAttrs().Column("v").Levels()[0]; first.String() != want {
			t.Errorf("day first %t: the earliest is %v", dayFirst, first)
		}
	}
}

func TestBinned(t *testing.T) {
	for _, c := range [][3]string{
		{"1/15/2023|1/31/2023||3/4/2024", "month", "text: 2023-01 2023-01 _ 2024-03"},
		{"2023-01-01 23:59|2023-01-02 00:00", "week", "text: 2022-W52 2023-W01"},
		{"2023-12-31|2024-01-01|", "year", "text: 2023 2024 _"},
		{"0.3|0.29|-0.05", "0.1", "float: 0.3 0.2 -0.1"},
		{"$95|$1,200", "$500", "text: $0 $1,000"},
		{"14m|31m", "15m", "text: 0m 30m"},
	} {
		binned, err := parsed(c[0]).Binned(c[1])
		if err != nil {
			t.Fatal(err)
		}
		wantCells(t, binned, c[2])
	}
	for _, c := range [][3]string{
		{"2023-01-15", "moth", `did you mean "month"`}, {"5", "month", "needs dates"}, {"5", "0", "no width"}, {"a", "day", "holds text"},
	} {
		_, err := parsed(c[0]).Binned(c[1])
		wantError(t, err, c[2])
	}
}

func TestMistypedColumnDoesNotPanic(t *testing.T) {
	table := team().NodeAttrs()
	_, err := table.Find("aeg")
	wantError(t, err, `no attribute "aeg" (did you mean "age"?)`)
	c := table.Column("aeg")
	if _, _, err := c.Numbers(); err == nil || c.At(0).Kind() != graph.Missing || c.Levels() != nil || len(c.Sorted(2, graph.Ascending)) != 2 {
		t.Errorf("a nil column has values, or no error: %v", err)
	}
}
