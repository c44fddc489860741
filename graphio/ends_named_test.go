package graphio_test

import (
	"strings"
	"testing"

	"github.com/netfig/netfig/graphio"
)

func TestOfTwoNamedPairsThatOfNodesIsTakenWithAWarning(t *testing.T) {
	const flows = "src_port,dst_port,src_host,dst_host\n5000,80,web,db\n5001,443,db,cache\n53,53,web,cache\n"
	var ends graphio.Ends
	g, err := graphio.Read(strings.NewReader(flows), "flows.csv", graphio.Options{Ends: &ends})
	if err != nil {
		t.Fatal(err)
	}
	if warnings := strings.Join(g.Warnings(), "\n"); ends.From != "src_host" || !strings.Contains(warnings, "--from=src_port") {
		t.Errorf("the ends are %v, and the warnings %q", ends, warnings)
	}
}
