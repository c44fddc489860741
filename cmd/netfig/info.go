package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio"
	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/layout"
)

// info is what the command info prints.
type info struct {
	Nodes          int         `json:"nodes"`
	Edges          int         `json:"edges"`
	Directed       bool        `json:"directed"`
	Ends           ends        `json:"ends,omitzero"`
	Components     int         `json:"components"`
	Layout         string      `json:"layout"` // the one that auto picks
	NodeAttributes []attribute `json:"node_attributes"`
	EdgeAttributes []attribute `json:"edge_attributes"`
	reason         string
}

// ends is the columns of a table that were taken as the ends of its edges.
type ends struct {
	From string `json:"from"`
	To   string `json:"to"`
}

type attribute struct {
	Name    string `json:"name"`
	Type    string `json:"type"`
	Missing int    `json:"missing"`
	// Quantity is what a column of text is read as, where an order or a number is needed.
	Quantity string `json:"quantity,omitempty"`
	values   string
}

func infoCommand() *cobra.Command {
	var asJSON bool
	cmd := &cobra.Command{
		Use:     "info FILE",
		Short:   "Describe a graph file: its size, its attributes, and the layout that auto picks",
		Example: "  netfig info edges.csv --nodes nodes.csv\n  netfig info network.gexf --json",
		RunE: func(cmd *cobra.Command, args []string) error {
			var columns graphio.Ends
			g, err := readInput(cmd, args[0], &columns)
			if err != nil {
				return err
			}
			for _, message := range g.Warnings() {
				warnTo(cmd)(message)
			}
			about := infoOf(g)
			about.Ends = ends(columns)
			if !asJSON {
				return about.print(cmd.OutOrStdout())
			}
			out := json.NewEncoder(cmd.OutOrStdout())
			out.SetIndent("", "  ")
			return out.Encode(about)
		},
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	addInput(cmd)
	return cmd
}

func infoOf(g *graph.Graph) info {
	from, to := adj.Ends(g)
	_, components := adj.Undirected(g.NumNodes(), from, to, nil).Components()
	picked, reason := layout.Auto{}.Pick(g)
	return info{
		Nodes: g.NumNodes(), Edges: g.NumEdges(), Directed: g.Directed(), Components: components, Layout: picked.Name, reason: reason,
		NodeAttributes: attributesOf(g.NodeAttrs(), g.NumNodes()), EdgeAttributes: attributesOf(g.EdgeAttrs(), g.NumEdges()),
	}
}

func attributesOf(t *graph.Table, rows int) []attribute {
	attributes := []attribute{}
	for _, c := range t.Columns() {
		a := attribute{Name: c.Name(), Type: c.Kind().String()}
		var least, most graph.Value
		for i := range rows {
			v := c.At(i)
			switch {
			case v.Kind() == graph.Missing:
				a.Missing++
			case v.Float() < least.Float():
				least = v
			case v.Float() > most.Float():
				most = v
			}
			least, most = cmp.Or(least, v), cmp.Or(most, v)
		}
		if a.values = fmt.Sprintf("%s to %s", least, most); c.Kind() == graph.Text {
			a.values = fmt.Sprintf("such as %.40q", least)
		} else if c.Kind() == graph.Missing {
			a.values = "no values"
		}
		if numbers, unit, _ := c.Numbers(); unit != (graph.Unit{}) {
			order := slices.DeleteFunc(numbers.Sorted(rows, graph.Ascending), func(i int) bool { return numbers.At(i).Kind() == graph.Missing })
			if len(order) > 0 {
				a.Quantity = unit.String()
				a.values = fmt.Sprintf("%s, %s to %s", unit, c.At(order[0]), c.At(order[len(order)-1]))
			}
		}
		attributes = append(attributes, a)
	}
	return attributes
}

func (i info) print(w io.Writer) error {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintf(table, "nodes\t%d\nedges\t%d\ndirected\t%t\ncomponents\t%d\n", i.Nodes, i.Edges, i.Directed, i.Components)
	if i.Ends != (ends{}) {
		fmt.Fprintf(table, "ends\tfrom %q to %q\n", i.Ends.From, i.Ends.To)
	}
	fmt.Fprintf(table, "auto layout\t%s, since %s\n", i.Layout, i.reason)
	list := func(heading string, attributes []attribute) {
		if len(attributes) > 0 {
			fmt.Fprintf(table, "\n%s\n", heading)
		}
		for _, a := range attributes {
			if fmt.Fprintf(table, "  %s\t%s\t%s", a.Name, a.Type, a.values); a.Missing > 0 {
				fmt.Fprintf(table, ", %d missing", a.Missing)
			}
			fmt.Fprintln(table)
		}
	}
	list("node attributes", i.NodeAttributes)
	list("edge attributes", i.EdgeAttributes)
	return table.Flush()
}
