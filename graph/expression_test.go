package graph_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/sample"
)

// services is a directed graph with a column of each kind.
func services(t testing.TB) *graph.Graph {
	t.Helper()
	g := sample.Parse("api-db-log api-log web-api")
	g.SetDirected(true)
	for table, columns := range map[*graph.Table][]string{
		g.NodeAttrs(): {
			"team=ops|ops||web", "size=4|-1||9", "unit price=$1,200|$95|$0.50|NA", "share=10%|25%|5%|60%", "since=1/15/2023|3/4/2024|12/31/2022|",
			"uid=9007199254740993|9007199254740992|1|2", "zip=01234|1234|99999|", "up=true|false||true", "vague=1/2/2023|3/4/2023||",
			"seen=2023-01-01T00:30+02:00|2023-06-01T23:30-07:00||",
		},
		g.EdgeAttrs(): {"calls=2|8|20|", "wait=90s|2m|1h|250ms", "km=1|1|5|2"},
	} {
		for _, column := range columns {
			name, texts, _ := strings.Cut(column, "=")
			if err := table.SetColumn(graph.ParseColumn(name, strings.Split(texts, "|"))); err != nil {
				t.Fatal(err)
			}
		}
	}
	return g
}

func TestExpressions(t *testing.T) {
	wantColumns(t, graph.NewLookup(services(t)), map[string]string{
		"abs(size) + 2 * 3":         "int: 10 7 _ 15",
		"-size ^ 2 / 2":             "float: -8 -0.5 _ -40.5",
		"2 ** 3 ** 2 + 0 * degree":  "float: 512 512 512 512",
		"size % 3":                  "int: 1 2 _ 0",
		"size - 1 - 1":              "int: 2 -3 _ 7",
		"sqrt(size)":                "float: 2 _ _ 3",
		"log10(10 ^ degree)":        "float: 3 2 2 1",
		"log(8, 2) * sign(size)":    "float: 3 -3 _ 3",
		"round(log(exp(size)), 6)":  "float: 4 -1 _ 9",
		"round(size / 3, 2)":        "float: 1.33 -0.33 _ 3",
		"floor(size/2) + ceil(1.5)": "int: 4 1 _ 6",
		"1/size + 1":                "float: 1.25 0 _ 1.1111111111111112",
		"(7)":                       "int: 7 7 7 7",
		"bin(size, 5)":              "float: 0 -5 _ 5",

		"size > 0":                        "bool: true false _ true",
		"size != 4":                       "bool: false true true true",
		"not up":                          "bool: false true true false",
		"up and size > 5":                 "bool: false false _ true",
		"up or degree == 2":               "bool: true true true true",
		"team in ['web', 'db'] || !up":    "bool: false true true true",
		"team not in (ops) && degree < 2": "bool: false false false true",
		"is_missing(`unit price`)":        "bool: false false false true",
		"uid == 9007199254740993":         "bool: true false false false",
		"zip == 1234":                     "bool: false true false _",
		"if(size > 0, 'big', id)":         "text: big db _ big",
		"if(up, size)":                    "int: 4 _ _ 9",
		"coalesce(team, 'none')":          "text: ops ops none web",
		"coalesce(size, 0.5)":             "float: 4 -1 0.5 9",

		"rank(-degree)":            "int: 1 2 2 4",
		"rank(team)":               "int: 1 1 _ 3",
		"desc(id)":                 "int: -1 -2 -3 -4",
		"size / sum(size) * 3":     "float: 1 -0.25 _ 2.25",
		"size - mean(size)":        "float: 0 -5 _ 5",
		"max(size) - min(size)":    "float: 10 10 10 10",
		"max(size, degree)":        "int: 4 2 _ 9",
		"quantile(size, 25%)":      "float: 1.5 1.5 1.5 1.5",
		"median(size) + count(up)": "float: 6 6 6 6",

		"id + '(' + degree + ')'":       "text: api(3) db(2) log(2) web(1)",
		"text(size / 3)":                "text: 1.333 -0.3333 _ 3",
		"team + id":                     "text: opsapi opsdb _ webweb",
		"concat(upper(id), 'it''s')":    "text: APIit's DBit's LOGit's WEBit's",
		"text(uid)":                     "text: 9007199254740993 9007199254740992 1 2",
		"length(lower(trim(id)))":       "int: 3 2 3 3",
		"contains(id, 'b')":             "bool: false true false true",
		"starts_with(team, 'o')":        "bool: true true _ false",
		"ends_with(id, 'g')":            "bool: false false true false",
		`matches(id, "^\w{2}$")`:        "bool: false true false false",
		"extract(id, '[ae](.)')":        "text: p _ _ b",
		"replace(id, '[aeiou]', '_')":   "text: _p_ db l_g w_b",
		"format(size / 8, '%.1fkm')":    "text: 0.5km -0.1km _ 1.1km",
		"`unit price` * 2":              "text: $2,400 $190 $1 _",
		"`unit price` * share":          "text: $120 $23.75 $0.025 _",
		"`unit price` >= $1,000":        "bool: true false false _",
		"\"unit price\" < 100":          "bool: false true true _",
		"number(share) * 2":             "float: 0.2 0.5 0.1 1.2",
		"round(share / 3)":              "text: 3% 8% 2% 20%",
		"since + 7d":                    "text: 2023-01-22 2024-03-11 2023-01-07 _",
		"since - min(since)":            "text: 15d 429d 0s _",
		"(since - 2023-01-01) / 1d":     "float: 14 428 -1 _",
		"since > 2/1/2023 or size > 5":  "bool: false true _ true",
		"since == '2023-01-15'":         "bool: true false false _",
		"year(since) + month(since)":    "int: 2024 2027 2034 _",
		"weekday(since) + day(since)":   "int: 22 5 37 _",
		"week(since) + quarter(since)":  "int: 3 11 56 _",
		"hour(seen)*100 + minute(seen)": "int: 30 2330 _ _",
		"seen >= 2023-01-01":            "bool: true true _ _",
		"seen >= 2023-01-01T00:00Z":     "bool: false true _ _",
		"bin(since, 'month')":           "text: 2023-01 2024-03 2022-12 _",
		"date(vague, 'dmy')":            "text: 2023-02-01 2023-04-03 _ _",
		"date(86400 * degree)":          "text: 1970-01-04 1970-01-03 1970-01-03 1970-01-02",

		"edge from.team == to.team":     "bool: true _ _ false",
		"edge from.size + to.size":      "int: 3 _ _ 13",
		"edge to.`unit price` < $100":   "bool: true true true false",
		"edge wait > 1m30s":             "bool: false true true false",
		"edge 1/wait * 3600":            "float: 40 30 1 14400",
		"in_degree(calls)":              "float: 0 2 28 0",
		"out_degree(weights = calls)":   "float: 22 8 0 0",
		"degree(calls > 5)":             "float: 1 1 2 0",
		"betweenness":                   "float: 2 0 0 0",
		"betweenness(km)":               "float: 2 2 0 0",
		"edge betweenness(km)":          "float: 4 3 0 3",
		"round(1 / closeness(km), 2)":   "float: 1.67 1.67 2.33 3",
		"community(calls == 8 or km>1)": "text: 1 2 2 1",
		"distance('db')":                "int: 1 0 1 2",
		"distance_from(db)":             "int: _ 0 1 _",
		"distance_to('log', km)":        "float: 2 1 0 4",
		"edge to.in_degree(wait) > 1h":  "bool: false true true false",
	})
}

func TestColumnOfTheExactNameWins(t *testing.T) {
	g := sample.Parse("a b")
	g.AddNode("a", graph.Attr("x", 1), graph.Attr("x + 1", 7), graph.Attr("log(x)", 8), graph.Attr("x>5", true))
	l := graph.NewLookup(g)
	wantColumns(t, l, map[string]string{"x + 1": "int: 7 _", "log(x)": "int: 8 _", "x+1": "int: 2 _", "`x + 1` + 1": "int: 8 _"})
}

func TestExpressionErrors(t *testing.T) {
	l := graph.NewLookup(services(t))
	for what, want := range map[string]string{
		"abs(sise) + 1":         `"abs(sise) + 1", at character 5: no node attribute "sise" (did you mean "size"?)`,
		"sqr(size)":             `character 1: no function "sqr" (did you mean "sqrt"?)`,
		"ifelse(up, 1, 2)":      `did you mean "if"`,
		"edge from.taem == 'a'": `no node attribute "taem" (did you mean "team"?)`,
		"edge node2.team":       `did you mean "to.team"`,
		"edge team":             `did you mean "from.team"`,
		"unit prise":            `no node attribute "unit prise" (did you mean "unit price"?)`,
		"unit price * 2":        "backticks",
		"2024":                  `no node attribute "2024"`,
		"size +":                "character 7: a value must follow",
		"abs(size":              ") must follow",
		"id + 'x":               "character 6: the quote is never closed",
		"up ? 1 : 2":            "write if(",
		"1 < size < 5":          "do not chain",
		"round(size, 1, 2)":     "write round(x, decimals)",
		"team + 1":              `team: it holds text, such as "ops"`,
		"team == opz and up":    `no attribute or value "opz" (did you mean "ops"?)`,
		"size == null":          "is_missing(size)",
		"since > 2023":          "year(since)",
		"since + 1":             "such as 7d",
		"share > 10":            "write 10%",
		"edge wait > 10":        "no unit",
		"share > $5":            "percentages",
		"year(vague)":           "--date-order",
		"year(size)":            "not dates",
		"matches(id, '(')":      "the pattern",
		"matches(id, team)":     "one value for all rows",
		"distance('apo')":       `no node "apo" (did you mean "api"?)`,
		"pagerank(km - 2)":      `edge 1 ("api" -> "db") has km - 2 = -1`,
		"betweenness(calls)":    `edge 4 ("web" -> "api") has no "calls"`,

		strings.Repeat("(", 40) + "size" + strings.Repeat(")", 40):                      "nests more than 32 deep",
		strings.Repeat("size + ", 2000) + "1":                                           "the most is 10000",
		strings.Repeat("replace(", 9) + "id" + strings.Repeat(", '', '0123456789')", 9): "too much text",
	} {
		_, err := find(t.Context(), l, what)
		wantError(t, err, want)
		if value := new(fault.Value); !errors.As(err, &value) || value.Text != strings.TrimPrefix(what, "edge ") {
			t.Errorf("%.40s: the error does not carry what was written", what)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := l.Node(ctx, "size + 1"); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestConditions(t *testing.T) {
	l := graph.NewLookup(services(t))
	for condition, want := range map[string]string{
		"team == ops and size > 0":        "api",
		"team in ops | web and size > 0":  "api web",
		`team in ["web", "ops"]`:          "api db web",
		`team == "ops" or team == "web"`:  "api db web",
		"team == id":                      "web",
		"size > degree":                   "api web",
		"!up and degree > 1":              "db log",
		"rank(-size) <= 2":                "api web",
		"unit price > $100":               "api",
		"unit price < $100 and up":        "",
		"unit price < $100 or up":         "api db log web",
		"unit price == 95":                "db",
		"share >= 25%":                    "db web",
		"since < 1 Jan 2024":              "api log",
		"since >= 2023-01-15":             "api db",
		"since > 3/1/2024":                "db",
		"team == opz":                     ` ! no value "opz" (did you mean "ops"?)`,
		`team in ["opz", "web"] and size`: `web ! no value "opz" (did you mean "ops"?)`,
		"team != R&D (old)":               `api db log web ! no value "R&D (old)" (choose from ops, web)`,
	} {
		s, err := l.SelectNodes(t.Context(), condition)
		var ids []string
		for v, keep := range s.Keep {
			if keep {
				ids = append(ids, []string{"api", "db", "log", "web"}[v])
			}
		}
		if got := strings.Join(append([]string{strings.Join(ids, " ")}, s.Warnings...), " ! "); got != want || err != nil {
			t.Errorf("%s: got %q, %v", condition, got, err)
		}
	}
	for condition, want := range map[string]string{
		"from.team != to.taem":      `no node attribute "taem"`,
		"from != upper(tu)":         `no edge attribute "tu"`,
		"from in ['a', 'b'":         "] must follow",
		"from == api or cals > 1":   `did you mean "calls"`,
		"cals > 1":                  `no edge attribute "cals" (did you mean "calls"?)`,
		"'cals'":                    `no edge attribute "cals"`,
		"km > cals":                 `did you mean "calls"`,
		"km > very many":            `holds numbers, and "very many" is none`,
		"from > 1":                  "holds text",
		"from.vague > 2023-01-01":   "--date-order",
		`from contains "a"`:         "write contains(",
		"km >":                      "must follow",
		"wait > 10":                 "no unit",
		"from.up == maybe":          "neither",
		"from.since > next Tuesday": "holds dates",
	} {
		_, err := l.SelectEdges(t.Context(), condition)
		wantError(t, err, want)
	}
}

func TestEqualDatesGoByTheirOwnClockWhereOneHasNoZone(t *testing.T) {
	l := graph.NewLookup(services(t))
	for condition, want := range map[string][]bool{
		"since == 2023-01-15T00:00+02:00":                   {true, false, false, false},
		"since != 2023-01-15T00:00+02:00":                   {false, true, true, true},
		"seen in 2023-01-01T00:30 | 2023-06-02T06:30Z":      {true, true, false, false},
		"seen in 2022-12-31T22:30Z | 2023-06-01T23:30":      {true, true, false, false},
		"seen in 2022-12-31T22:30 | 2023-06-01T23:30Z":      {false, false, false, false},
		"seen in ['2023-01-01T00:30', '2023-06-02T06:30Z']": {true, true, false, false},
	} {
		if s, err := l.SelectNodes(t.Context(), condition); err != nil || !slices.Equal(s.Keep, want) {
			t.Errorf("%s: got %v, %v", condition, s.Keep, err)
		}
	}
}

func TestWithinMeasuresAPartAlone(t *testing.T) {
	whole := graph.NewLookup(services(t))
	wantColumns(t, whole.Within([]int{2, 1, 0}, []int{3, 2, 1}), map[string]string{
		"degree": "int: 1 1 2 _", "in_degree(calls)": "float: 0 0 28 _", "edge to.degree": "int: 1 2 2 1", "edge multiplicity": "int: _ 1 1 _",
		"rank(-size)": "int: 1 2 _ _", "distance(web)": "missing: _ _ _ _", "id": "text: api db log web",
	})
	wantColumns(t, whole, map[string]string{"degree": "int: 3 2 2 1"})
}

func FuzzExpression(f *testing.F) {
	for _, seed := range []string{
		"abs(size) + 2 * 3", "if(size > 0, 'big', id)", "since + 7d > seen", "max(seen, since) - min(since)", "team in ops | web", "`unit price` * share",
		"bin(date(size), 'week')", "distance(api, km) / sum(degree(wait))", "coalesce(null, zip) == 1234", "round(quantile(share, 0.5), 1)",
	} {
		f.Add(seed)
	}
	g := services(f)
	l := graph.NewLookup(g)
	f.Fuzz(func(t *testing.T, source string) {
		if c, err := l.Node(t.Context(), source); err == nil {
			if err := g.Clone().NodeAttrs().SetColumn(c); err != nil {
				t.Error(err)
			}
		}
		if s, err := l.SelectNodes(t.Context(), source); err == nil && len(s.Keep) != g.NumNodes() {
			t.Errorf("%d answers", len(s.Keep))
		}
	})
}

func ExampleLookup_SelectEdges() {
	g := graph.NewDirected()
	g.AddNode("api", graph.Attr("team", "core"))
	g.AddNode("db", graph.Attr("team", "core"))
	g.AddNode("shop", graph.Attr("team", "web"))
	g.AddEdge("api", "db", graph.Attr("wait", "3ms"))
	g.AddEdge("shop", "api", graph.Attr("wait", "1.2s"))

	s, _ := graph.NewLookup(g).SelectEdges(context.Background(), "from.team != to.team and wait > 500ms")
	fmt.Println(s.Keep)
	// Output: [false true]
}
