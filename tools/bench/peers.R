# Runs one job of a peer in R: Rscript peers.R JOB EDGES.csv OUTPUT
# A layout prints the seconds of its call alone, and writes id,x,y.
args <- commandArgs(trailingOnly = TRUE)
job <- args[1]
suppressMessages(library(igraph))
edges <- read.csv(args[2], colClasses = "character")
g <- graph_from_data_frame(edges, directed = FALSE)
set.seed(1)

if (startsWith(job, "ggraph")) {
  suppressMessages(library(ggraph))
  figure <- if (job == "ggraph") {
    ggraph(g, layout = "stress") + geom_edge_link0() + geom_node_point()
  } else if (job == "ggraph matrix") {
    V(g)$community <- membership(cluster_louvain(g))
    ggraph(g, layout = "matrix", sort.by = community) + geom_edge_tile(mirror = TRUE) + geom_node_text(aes(label = name), x = 0, hjust = 1)
  } else if (job == "ggraph hive") {
    V(g)$degree <- degree(g)
    V(g)$third <- as.integer(cut(rank(degree(g)), 3))
    ggraph(g, layout = "hive", axis = third, sort.by = degree) + geom_edge_hive() + geom_axis_hive() + geom_node_point()
  } else if (job == "ggraph fabric") {
    ggraph(g, layout = "fabric", sort.by = node_rank_fabric()) + geom_node_range() + geom_edge_span(end_shape = "circle") +
      geom_node_text(aes(x = xmin, label = name), hjust = 1)
  } else {
    V(g)$community <- factor(membership(cluster_louvain(g)))
    V(g)$degree <- degree(g)
    ggraph(g, layout = "stress") + geom_edge_link0() +
      geom_node_point(aes(colour = community, size = degree)) + geom_node_text(aes(label = name), repel = TRUE)
  }
  ggsave(args[3], figure + theme_void(), device = svglite::svglite, width = 11, height = 8)
  quit()
}

suppressMessages(library(graphlayouts))
if (startsWith(job, "network")) {
  net <- network::network(as_edgelist(g, names = FALSE), directed = FALSE, matrix.type = "edgelist")
}
seconds <- system.time(xy <- switch(job,
  "graphlayouts stress" = layout_with_stress(g),
  "graphlayouts focus" = layout_with_focus(g, v = 1)$xy,
  "graphlayouts centrality" = layout_with_centrality(g, cent = degree(g)),
  "graphlayouts sparse_stress" = layout_with_sparse_stress(g, pivots = 100),
  "graphlayouts pmds" = layout_with_pmds(g, pivots = 100),
  "igraph kk" = layout_with_kk(g),
  "igraph fr" = layout_with_fr(g),
  "network fr" = network::network.layout.fruchtermanreingold(net, NULL),
  "network kk" = network::network.layout.kamadakawai(net, NULL)
))[["elapsed"]]
write.csv(data.frame(id = V(g)$name, x = xy[, 1], y = xy[, 2]), args[3], row.names = FALSE)
cat("seconds", seconds, "\n")
