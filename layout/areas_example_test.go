package layout_test

import (
	"context"
	"fmt"
	"log"
	"math"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/layout"
)

// placeDisk lays out a disk with three folders, and returns their graph too.
func placeDisk(l layout.Layout) (*graph.Graph, *layout.Result) {
	g := graph.NewDirected()
	g.AddNode("disk")
	for i, folder := range []string{"video", "music", "mail"} {
		g.AddNode(folder, graph.Attr("bytes", []int{4, 3, 1}[i]))
		g.AddEdge("disk", folder, graph.Attr("steps", i+1))
	}
	r, err := layout.Run(context.Background(), l, layout.Input{Graph: g})
	if err != nil {
		log.Fatal(err)
	}
	return g, r
}

func ExampleTreemap() {
	g, r := placeDisk(layout.Treemap{Weighting: layout.Weighting{Weight: "bytes"}, Header: new(0.0), Padding: new(0.0)})
	for v, area := range r.Areas {
		fmt.Println(g.ID(v), area.Bounds().Size())
	}
	// Output:
	// disk {800 600}
	// video {400 600}
	// music {400 450}
	// mail {400 150}
}

func ExampleCirclePack() {
	_, r := placeDisk(layout.CirclePack{Weighting: layout.Weighting{Weight: "bytes"}})
	video, mail := r.Areas[1], r.Areas[3]
	fmt.Printf("four times the bytes, %.0f times the radius\n", video.Radius/mail.Radius)
	// Output: four times the bytes, 2 times the radius
}

func ExamplePartition() {
	g, r := placeDisk(layout.Partition{Weighting: layout.Weighting{Weight: "bytes"}, Posture: layout.Posture{Circular: true}})
	for v, bar := range r.Areas {
		fmt.Printf("%s %.0f°\n", g.ID(v), (bar.To-bar.From)*180/math.Pi)
	}
	// Output:
	// disk 360°
	// video 180°
	// music 135°
	// mail 45°
}

func ExampleCactusTree() {
	_, r := placeDisk(layout.CactusTree{Overlap: new(0.0)})
	disk, mail := r.Areas[0], r.Areas[3]
	fmt.Printf("mail is %.2f radii from the middle of the disk\n", mail.Center.Dist(disk.Center)/disk.Radius)
	// Output: mail is 1.00 radii from the middle of the disk
}

func ExampleUnrooted() {
	g, r := placeDisk(layout.Unrooted{Length: "steps"})
	for v := 1; v < g.NumNodes(); v++ {
		fmt.Printf("%s %.1f\n", g.ID(v), r.Pos[v].Dist(r.Pos[0]))
	}
	// Output:
	// video 1.0
	// music 2.0
	// mail 3.0
}

func ExampleHTree() {
	g, r := placeDisk(layout.HTree{})
	for v, p := range r.Pos {
		fmt.Println(g.ID(v), p)
	}
	// Output:
	// disk {0 0}
	// video {-1 0}
	// music {1 1}
	// mail {1 -1}
}
