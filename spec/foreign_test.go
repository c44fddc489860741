package spec_test

import (
	"strings"
	"testing"
)

func TestNamesFromRGetOursAsAHint(t *testing.T) {
	for text, want := range map[string]string{
		"layout: sugiyama":                                     `"layered"?`,
		"layout: nicely":                                       `"auto"?`,
		"layout: layout_with_fr":                               `"fr"?`,
		"layout: layout.kamada.kawai":                          `"kk"?`,
		"layout: {name: stress, niter: 3}":                     `"iter"?`,
		"layout: {name: force, niter: 3}":                      `"iterations"?`,
		"layout: {name: hive, axis.pos: [1]}":                  `"axis_pos"?`,
		"layers: [geom_edge_link0]":                            `"edge_link"?`,
		"layers: [conn_bundle]":                                `"edge_bundle"?`,
		"layers: [{geom: node_text, hjust: 1}]":                `"align"?`,
		"layers: [{geom: node_text, repel: true}]":             "by themselves",
		"layers: [{geom: edge_link, edge_colour: red}]":        `"color"?`,
		"layers: [{geom: edge_link, color_by: node1.team}]":    `"from.team"?`,
		"layers: [{geom: edge_link, color_by: node2.name}]":    `"to.id"?`,
		"layers: [{geom: edge_link, filter: edge_is_loop}]":    `"loop"?`,
		"layers: [{geom: node_text, label_by: name}]":          `"id"?`,
		"layers: [{geom: node_text, size_by: page_rank}]":      `"pagerank"?`,
		"layers: [{geom: node_text, color_by: group_louvain}]": `"community"?`,
		"nodes: {size_by: centrality_degree()}":                `"degree"?`,
		"transform: [to_simple]":                               `"merge_edges"?`,
		"facet: {ncol: 2}":                                     `"columns"?`,
	} {
		if err := failure(teams + text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: the error is %v, want %s", text, err, want)
		}
	}
}
