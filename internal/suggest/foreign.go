package suggest

import (
	"slices"
	"strings"
)

// translated returns the choice that means what a name does in ggraph, igraph or
// tidygraph, or "" if there is none. what is the kind of name, as [Unknown] has it.
func translated(what, name string, choices []string) string {
	name = strings.ToLower(strings.NewReplacer(".", "_", "-", "_", "colour", "color").Replace(name))
	var ours map[string]string
	switch what {
	case "layout":
		name, ours = withoutPrefixes(name, "layout_", "tbl_graph_", "igraph_", "with_", "as_", "in_", "on_"), layoutNames()
	case "geom":
		name, ours = strings.TrimRight(withoutPrefixes(name, "geom_"), "02"), layerNames()
	case "parameter", "key":
		name, ours = withoutPrefixes(name, "edge_", "vertex_"), parameterNames()
	case "node attribute", "edge attribute", "function":
		name, ours = withoutPrefixes(name, "centrality_", "edge_is_", "node_is_", "edge_", "node_"), attributeNames()
	case "transform":
		name, ours = withoutPrefixes(name, "to_", "as_"), transformNames()
	default:
		return ""
	}
	for _, candidate := range append(strings.Fields(ours[name]), name) {
		if slices.Contains(choices, candidate) {
			return candidate
		}
	}
	return ""
}

// advice says what to do in place of a name of ggraph's that has no counterpart, or is "".
func advice(what, name string) string {
	if what != "parameter" && what != "key" && what != "function" {
		return ""
	}
	switch name {
	case "start_cap", "end_cap":
		return "edges end at their nodes' outlines by themselves"
	case "repel", "check_overlap":
		return "labels keep off each other by themselves"
	case "after_stat", "stat":
		return "for a look that runs along an edge, set color_to or alpha_to"
	case "node_angle":
		return "set placement to outward"
	case "edge_angle":
		return "set along"
	}
	return ""
}

// withoutPrefixes strips those of the prefixes that a name has, in their order.
func withoutPrefixes(name string, prefixes ...string) string {
	for _, prefix := range prefixes {
		name = strings.TrimPrefix(name, prefix)
	}
	return name
}

// In the tables, several of our names are tried in turn, since they depend on the layout or layer.

func layoutNames() map[string]string {
	return map[string]string{
		"sugiyama": "layered", "nicely": "auto", "igraph": "auto", "metromap": "metro", "sf": "geo",
		"fruchterman_reingold": "fr", "kamada_kawai": "kk", "reingold_tilford": "tree", "mds": "pmds",
		// We lack these, and have another for the same job.
		"drl": "tfdp", "lgl": "tfdp", "gem": "fr", "graphopt": "fr", "dh": "stress", "davidson_harel": "stress", "sphere": "stress3d",
	}
}

func layerNames() map[string]string {
	return map[string]string{
		"conn_bundle": "edge_bundle", "edge_bundle_force": "edge_bundle", "edge_bundle_path": "edge_bundle", "edge_bundle_minimal": "edge_bundle",
		"mark_hull": "node_hull", "scatterpie": "node_pie", "node_sf": "node_point", "edge_sf": "edge_link", "sf": "backdrop",
		"text_repel": "node_text", "label_repel": "node_label", "annotate_circle": "circle",
	}
}

func parameterNames() map[string]string {
	return map[string]string{
		// of layouts
		"direction": "mode", "niter": "iter iterations", "maxiter": "iter niter iterations", "tolerance": "tol", "focus": "v",
		"centrality": "cent", "eigenvector": "ev", "types": "side", "mirror": "symmetric", "n_epochs": "epochs",
		"x": "coords", "y": "coords", "layers": "layer", "hgap": "node_distance", "vgap": "layer_separation", "order": "sort_by",
		"weights": "weight", "weight": "weights weight_by", "width": "columns",
		// of layers
		"label": "label_by", "group": "group_by", "linetype": "dash", "lty": "dash", "linewidth": "width", "stroke": "width",
		"family": "font", "label_family": "font", "fontface": "bold", "hjust": "align", "vjust": "nudge_y", "label_cex": "label_size",
		"angle_calc": "along", "label_dodge": "nudge_y", "label_push": "nudge_x", "curvature": "strength", "curved": "strength",
		"spread": "strength", "expand": "padding", "label_padding": "padding", "adjust": "bandwidth", "pie": "slices_by", "cols": "slices_by",
		"col": "color", "frame_color": "color", "show_legend": "no_legend",
		// of scales and facets
		"name": "title", "na_value": "missing", "guide": "no_legend", "trans": "kind", "n_breaks": "bins",
		"ncol": "columns", "row_type": "row_nodes", "col_type": "nodes",
	}
}

func attributeNames() map[string]string {
	return map[string]string{
		"name": "id", "eigen": "eigenvector", "eigen_centrality": "eigenvector", "page_rank": "pagerank", "distance_from": "distance",
		"group_louvain": "community", "group_leiden": "community", "group_infomap": "community", "group_walktrap": "community",
		"group_fast_greedy": "community", "cluster_louvain": "community", "group_components": "component", "components": "component",
		"multiple": "multiplicity", "count_multiple": "multiplicity", "which_loop": "loop", "node1": "from", "node2": "to",
	}
}

func transformNames() map[string]string {
	return map[string]string{
		"filter": "keep_nodes", "subgraph": "keep_nodes", "induced_subgraph": "keep_nodes", "mutate": "set_nodes",
		"simple": "merge_edges", "simplify": "merge_edges", "contracted": "contract", "local_neighborhood": "ego", "make_ego_graph": "ego",
		"bipartite_projection": "project", "reverse_edges": "reverse",
	}
}
