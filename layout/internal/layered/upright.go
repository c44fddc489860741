package layered

import (
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

// frame relates a diagram, whose y grows along the flow, to the picture. The first
// in a layer is leftmost or topmost.
type frame struct{ across, along scene.Point }

func frameOf(flow scene.Point) frame {
	if flow.Y == 0 {
		return frame{scene.Point{Y: -1}, flow}
	}
	return frame{scene.Point{X: 1}, flow}
}

// face turns a point of a diagram to the picture.
func (f frame) face(p scene.Point) scene.Point { return f.across.Scale(p.X).Add(f.along.Scale(p.Y)) }

// faceRect turns a box of a diagram to the picture.
func (f frame) faceRect(r scene.Rect) scene.Rect { return scene.Bounds(f.face(r.Min), f.face(r.Max)) }

// upright turns a point of the picture to the diagram.
func (f frame) upright(p scene.Point) scene.Point {
	return scene.Point{X: p.Dot(f.across), Y: p.Dot(f.along)}
}

// size is a size as a diagram has it: W across the flow and H along it.
func (f frame) size(s scene.Size) scene.Size {
	if f.along.Y == 0 {
		return scene.Size{W: s.H, H: s.W}
	}
	return s
}

// setUpright turns all of a graph's sizes and directions to the diagram, in place.
func (f frame) setUpright(g *model.Graph) {
	for v := range g.Boxes {
		g.Boxes[v] = f.size(g.Boxes[v])
	}
	for e := range g.Labels {
		g.Labels[e] = f.size(g.Labels[e])
	}
	for v := range g.Nodes {
		g.Nodes[v].Outside = f.size(g.Nodes[v].Outside)
	}
	for e := range g.Edges {
		for i := range 2 {
			end := &g.Edges[e].Ends[i]
			end.Label, end.Compass = f.size(end.Label), f.upright(end.Compass)
			end.Cell = scene.Bounds(f.upright(end.Cell.Min), f.upright(end.Cell.Max))
		}
	}
	for i := range g.Groups {
		group := &g.Groups[i]
		group.Label, group.LabelSide, group.LabelAlign = f.size(group.Label), f.upright(group.LabelSide), f.upright(group.LabelAlign)
	}
}
