package graphio_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/netfig/netfig/graphio"
	"github.com/netfig/netfig/internal/fault"
)

func TestErrorsNameTheirOptionAsAValue(t *testing.T) {
	const csv, json = "from,to\na,b\n", `{"nodes": [{"id": "a"}], "links": []}`
	for _, c := range []struct {
		option, data string
		options      graphio.Options
	}{
		{"from", csv, graphio.Options{From: "1", To: "1"}},
		{"to", csv, graphio.Options{To: "absent"}},
		{"id", json, graphio.Options{ID: "absent"}},
		{"delimiter", csv, graphio.Options{Delimiter: "::"}},
		{"encoding", csv, graphio.Options{Encoding: "absent"}},
		{"nodes", csv, graphio.Options{Nodes: "absent.csv"}},
	} {
		_, err := graphio.Read(strings.NewReader(c.data), "-", c.options)
		var key *fault.Key
		if !errors.As(err, &key) || key.Name != c.option {
			t.Errorf("%v is not about %s", err, c.option)
		}
	}
}

func TestAdviceNamesTheLikelyEncoding(t *testing.T) {
	for name, want := range map[string]string{
		"\x83\x5c\x83\x74\x83\x67":         "shift_jis", // its second byte is a backslash
		"\x93\x8c\x8b\x9e":                 "shift_jis",
		"\xa5\xbd\xa5\xd5\xa5\xc8":         "euc-jp",
		"\xbc\xad\xbf\xef\xbd\xc3":         "euc-kr",
		"\xd6\xd0\xce\xc4\xcd\xf8\xd5\xbe": "gbk",
		"R\xe9seau g\xe9n\xe9ral":          "NAME",
	} {
		g, err := graphio.Read(strings.NewReader(`{"nodes": [{"id": "`+name+`"}], "links": []}`), "-")
		var message string
		if err != nil {
			message = err.Error()
		} else {
			message = strings.Join(g.Warnings(), "\n")
		}
		if !strings.Contains(message, "--encoding="+want) {
			t.Errorf("%q: got %q, want advice of %s", name, message, want)
		}
	}
}
