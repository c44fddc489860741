package quantity

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"
	"time"
)

func read(texts string, order DateOrder) (Series, error) {
	return Read(strings.Split(texts, "|"), order)
}

func mustRead(t *testing.T, texts string) Series {
	t.Helper()
	s, err := read(texts, AnyOrder)
	if err != nil {
		t.Fatalf("%s: %v", texts, err)
	}
	return s
}

func TestDates(t *testing.T) {
	for texts, first := range map[string]string{
		"2023-01-15":                            "2023-01-15T00:00:00Z",
		"2023/1/5":                              "2023-01-05T00:00:00Z",
		"2023-01":                               "2023-01-01T00:00:00Z",
		"02/2023":                               "2023-02-01T00:00:00Z",
		"2020-W53":                              "2020-12-28T00:00:00Z",
		"2023-Q2":                               "2023-04-01T00:00:00Z",
		"Q4 2023":                               "2023-10-01T00:00:00Z",
		"3/4/2024|1/15/2023":                    "2024-03-04T00:00:00Z",
		"3/4/2024|15/1/2023":                    "2024-04-03T00:00:00Z",
		"3/3/2024":                              "2024-03-03T00:00:00Z",
		"03.02.2023":                            "2023-02-03T00:00:00Z",
		"12/31/99 3:04 PM":                      "1999-12-31T15:04:00Z",
		"1/13/05 12:30 am":                      "2005-01-13T00:30:00Z",
		"15-Jan-23":                             "2023-01-15T00:00:00Z",
		"September 5, 2023":                     "2023-09-05T00:00:00Z",
		"Sept 2023":                             "2023-09-01T00:00:00Z",
		"2023-01-15T10:20:30.5+01:00":           "2023-01-15T09:20:30.5Z",
		"2023-01-15 10:20:30 +0000 UTC":         "2023-01-15T10:20:30Z",
		"Mon, 14 May 2001 16:39:00 -0700 (PDT)": "2001-05-14T23:39:00Z",
		"Mon Jan 2 15:04:05 2006 -0700":         "2006-01-02T22:04:05Z",
		"1815-12-10":                            "1815-12-10T00:00:00Z",
	} {
		want, _ := time.Parse(time.RFC3339, first)
		if s := mustRead(t, texts); s.Unit.Kind != Date || s.Values[0] != float64(want.UnixMilli())/1000 {
			t.Errorf("%s: got %v, %v", texts, s.Unit, utc(s.Values[0]))
		}
	}
}

func TestOtherKinds(t *testing.T) {
	for _, c := range []struct {
		texts string
		kind  Kind
		want  []float64
	}{
		{"$1,200|$95|-$5|($7.50)|$1.2M|800", Money, []float64{1200, 95, -5, -7.5, 1.2e6, 800}},
		{"1.200,50 €|3 €", Money, []float64{1200.5, 3}},
		{"€1.200|€800", Money, []float64{1200, 800}},
		{"€1,200|€800", Money, []float64{1200, 800}},
		{"$3.499|$3.599", Money, []float64{3.499, 3.599}},
		{"CHF 1'200|CHF 5", Money, []float64{1200, 5}},
		{"12%|7.5 %|-1%|0", Percent, []float64{0.12, 0.075, -0.01, 0}},
		{"12,5%|7%", Percent, []float64{0.125, 0.07}},
		{"1,200|800", Number, []float64{1200, 800}},
		{"1.1|1.10", Number, []float64{1.1, 1.1}},
		{"1h30m|90s|250ms|2 days|PT1H30M|P2D|0", Duration, []float64{5400, 90, 0.25, 172800, 5400, 172800, 0}},
		{"1:30|00:00:05|100:00:00", Duration, []float64{5400, 5, 360000}},
		{"Mar|january|Dec.", MonthName, []float64{3, 1, 12}},
		{"Sun|Monday", Weekday, []float64{7, 1}},
	} {
		if s := mustRead(t, c.texts); s.Unit.Kind != c.kind || !slices.Equal(s.Values, c.want) {
			t.Errorf("%s: got %v %v", c.texts, s.Unit, s.Values)
		}
	}
	if s := mustRead(t, "NA|5%"); !math.IsNaN(s.Values[0]) {
		t.Errorf("a missing value is %v", s.Values[0])
	}
}

func TestLookalikesAreText(t *testing.T) {
	for _, texts := range []string{
		"1.2.10", "212-555-0101", "2023-02-30", "2023-13", "2021-W53", "2023-Q5", "2019-20", "10.0.0.1", "1980s|1990s", "w1", "P1", "P3M",
		"$5|€5", "5%|7", "1,5", "15k", "(5)", "LH 400", "16:9", "Mayday", "May|Paris", "13/1/2023|1/13/2023", "2023-01-15 25:00", "NA", "$",
	} {
		if s, err := read(texts, AnyOrder); err == nil {
			t.Errorf("%s is read as %v %v", texts, s.Unit, s.Values)
		}
	}
	if _, err := read("2023-01-15|2023-01-16|soon", AnyOrder); err == nil || !strings.Contains(err.Error(), `"soon"`) {
		t.Errorf("the error does not name the text in the way: %v", err)
	}
}

func TestDateOrder(t *testing.T) {
	if _, err := read("1/1/2023|3/4/2024", AnyOrder); !errors.Is(err, ErrDateOrder) || !strings.Contains(err.Error(), "3/4/2024") {
		t.Errorf("got %v", err)
	}
	for order, want := range map[DateOrder]time.Month{DayFirst: time.April, MonthFirst: time.March} {
		if s, err := read("3/4/2024", order); err != nil || s.Time(0).Month() != want {
			t.Errorf("order %d: got %v, %v", order, s, err)
		}
	}
}

func TestTicksAreRoundInTheirUnit(t *testing.T) {
	for texts, want := range map[string]string{
		"2019-03-04|2024-11-20":                         "2020|2021|2022|2023|2024",
		"2021-03-01|2021-04-03":                         "2021-03-01|2021-03-08|2021-03-15|2021-03-22|2021-03-29",
		"2021-01|2021-03":                               "2021-01|2021-02|2021-03",
		"2021-Q1|2021-Q4":                               "2021-Q1|2021-Q2|2021-Q3|2021-Q4",
		"2021-03-01T05:00+02:00|2021-03-02T07:00+02:00": "2021-03-01 06:00|12:00|18:00|2021-03-02 00:00|06:00",
		"$95|$21,000":                                   "$5,000|$10,000|$15,000|$20,000",
		"$0|$2M":                                        "$0|$500k|$1M|$1.5M|$2M",
		"0,50 €|2,50 €":                                 "0,50 €|1,00 €|1,50 €|2,00 €|2,50 €",
		"7%|55%":                                        "10%|20%|30%|40%|50%",
		"100m|500m":                                     "100m|200m|300m|400m|500m",
		"20ms|110ms":                                    "20ms|40ms|60ms|80ms|100ms",
		"20m|2h40m":                                     "30m|1h|1h 30m|2h|2h 30m",
		"0:50|5:10":                                     "1:00|2:00|3:00|4:00|5:00",
		"1 day|5 days":                                  "1 day|2 days|3 days|4 days|5 days",
	} {
		s := mustRead(t, texts)
		if got := strings.Join(s.Unit.Labels(s.Unit.Ticks(s.Values[0], s.Values[1], 5)), "|"); got != want {
			t.Errorf("%s: got %s", texts, got)
		}
	}
}

func TestBinsFollowTheDatesOwnClock(t *testing.T) {
	s := mustRead(t, "2023-01-01T00:30:00+02:00")
	for p, want := range map[string]string{
		"hour": "2023-01-01 00:00", "day": "2023-01-01", "week": "2022-W52", "month": "2023-01", "quarter": "2023-Q1", "year": "2023",
	} {
		if bin, err := s.Binned(p); err != nil || bin.Text(0) != want {
			t.Errorf("%s: got %s, %v", p, bin.Text(0), err)
		}
	}
}

// FuzzRead checks that ticks stay in their range, and that what is written can be read again.
func FuzzRead(f *testing.F) {
	for _, seed := range []string{"2023-01-15|2024-02-01T10:00Z", "$1,200|$5.50", "1h30m|5s", "12%|1%", "1:30|2:00:01", "Jan|May"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, texts string) {
		s, err := read(texts, DayFirst)
		if err != nil || slices.ContainsFunc(s.Values, func(x float64) bool { return !(math.Abs(x) < 1e11) }) {
			return
		}
		lo, hi := slices.Min(s.Values), slices.Max(s.Values)
		values := s.Unit.Ticks(lo, hi, 5)
		if slack := (hi - lo) / 1e6; len(s.Unit.Labels(values)) == 0 || values[0] < lo-slack || values[len(values)-1] > hi+slack {
			t.Errorf("ticks %v of %v to %v", values, lo, hi)
		}
		if _, err := s.Unit.Parse(s.Unit.Format(hi)); err != nil {
			t.Error(err)
		}
	})
}
