package plot

import (
	"context"
	"math"
	"slices"
	"strings"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/place"
	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
)

// labelCount tallies the labels of all panels for one warning.
type labelCount struct {
	total, hidden int
	onLeaders     int // those that stand off from their nodes
	example       string
}

func (c *labelCount) leaveOut(text string) {
	if c.hidden == 0 {
		c.example = strings.ReplaceAll(text, "\n", " ")
	}
	c.total++
	c.hidden++
}

// clearlyBetter reports whether half as many labels are left out as in another
// placement, or, where that has none left out, half as many are on leaders.
func (c *labelCount) clearlyBetter(other labelCount) bool {
	return 2*c.hidden <= other.hidden && (other.hidden > 0 || 2*c.onLeaders <= other.onLeaders)
}

// placeLabels finds spots within a frame for the labels of all layers together.
func (r *pipeline) placeLabels(ctx context.Context, s *sketch, frame scene.Rect, count *labelCount) error {
	var wishes []place.Label
	if ground, onMap := s.mapBounds(); onMap {
		frame = ground
	}
	field := place.Field{Frame: frame.Grow(-1), Slant: trait.Of(r.env.Layout).Octilinear}
	for _, d := range s.drawings {
		for _, label := range d.Labels {
			if label.Fixed {
				field.Boxes = append(field.Boxes, label.Bounds())
				continue
			}
			wishes = append(wishes, place.Label{
				Anchor: label.Text.At, Radius: label.Clearance, Size: label.Extent(),
				Priority: label.Priority, TieBreak: label.TieBreak, Along: label.Along, Outward: label.Outward, Poses: posesOf(label),
			})
		}
	}
	if len(wishes) > 0 {
		s.obstruct(&field)
	}
	spots, err := place.Labels(ctx, field, wishes)
	if err != nil {
		return err
	}
	leader := scene.Style{Stroke: r.env.Style.Ink, Width: 0.8, Dash: [4]float64{2, 1.2}} // unlike any edge
	s.placed = make([][]scene.Mark, len(s.drawings))
	for i, d := range s.drawings {
		for _, text := range d.LeftOut {
			count.leaveOut(text)
		}
		var leaders, texts []scene.Mark
		for _, label := range d.Labels {
			spot, owner := place.Spot{Shown: true}, r.owner(r.bound[i], label.Item)
			if !label.Fixed {
				spot, spots = spots[0], spots[1:]
				if spot.Axis != (scene.Point{}) {
					label.Outward, label.Marks = spot.Axis, nil
				}
				if spot.Ringed {
					leaders = append(leaders, r.ring(label, owner)...)
					label.Style.Width = num.Mul(label.Style.Width, crowdHalo)
				}
				label = settled(label, spot)
			}
			if !spot.Shown {
				if !r.bound[i].Source.Foremost { // which names only as many nodes as fit
					count.leaveOut(label.Text.Content)
				}
				continue
			}
			count.total++
			texts = appendLabel(texts, label, owner)
			if spot.HasLeader && label.Pointer == nil {
				count.onLeaders++
				leaders = append(leaders, scene.Mark{Shape: spot.Leader, Style: leader, Owner: owner})
			}
			if label.Pointer != nil {
				leaders = append(leaders, label.Pointer(label.Bounds())...)
			}
		}
		s.placed[i] = append(leaders, texts...)
		s.content.AddMarks(s.placed[i])
	}
	return nil
}

// mapBounds is the part of a panel that a map covers, if it shows one.
func (s *sketch) mapBounds() (bounds scene.Rect, onMap bool) {
	l := s.canvas.Layout
	i := slices.IndexFunc(l.Backdrop, func(f layout.Feature) bool { return f.Kind == layout.Ground && len(f.Path) > 0 })
	if i < 0 || !trait.Of(l).Given {
		return bounds, false
	}
	return l.Backdrop[i].Path.Map(s.canvas.Project).Bounds(), true
}

// crowdHalo widens the halo of a label that lies on other nodes.
const crowdHalo = 1.6

// ring points out the node of a label that lies in a crowd. The label is still on its node.
func (r *pipeline) ring(label geom.Label, owner scene.Owner) []scene.Mark {
	const inkWidth, haloWidth = 1.2, 3
	circle := scene.Circle{Center: label.Text.At, Radius: label.Clearance + place.RingGap/2}
	return []scene.Mark{
		{Shape: circle, Style: scene.Style{Stroke: r.env.Style.Paper, Width: haloWidth}, Owner: owner},
		{Shape: circle, Style: scene.Style{Stroke: r.env.Style.Ink, Width: inkWidth}, Owner: owner},
	}
}

// appendLabel adds the marks of a label that is in its place.
func appendLabel(marks []scene.Mark, label geom.Label, owner scene.Owner) []scene.Mark {
	if label.Marks == nil {
		return append(marks, scene.Mark{Shape: label.Text, Style: label.Style, Tooltip: label.Tooltip, Link: label.Link, Owner: owner})
	}
	for _, m := range label.Marks {
		m.Shape, m.Owner = curve.Move(m.Shape, label.Text.At), owner
		marks = append(marks, m)
	}
	return marks
}

// posesOf is a label's poses as boxes.
func posesOf(label geom.Label) (poses []place.Pose) {
	for _, text := range label.Poses {
		sin, cos := num.SincosDegrees(text.Angle)
		poses = append(poses, place.Pose{Center: text.Bounds().Center(), Axis: scene.Point{X: cos, Y: sin}})
	}
	return poses
}

// settled is a label at its spot.
func settled(label geom.Label, spot place.Spot) geom.Label {
	if spot.Pose == 0 {
		label.Text = setAt(label, spot.Center)
		return label
	}
	label.Text = label.Poses[spot.Pose-1]
	if label.Text.Angle != 0 {
		label.Marks = nil // they do not turn
	}
	return label
}

// setAt moves a label's text so that its middle is at a spot. It is anchored on
// the side of its node, so that it stays as near in a font of other widths.
func setAt(label geom.Label, center scene.Point) scene.Text {
	text := label.Text
	half, away := num.Half(text.Extent().W), center.Sub(text.At)
	text.At, text.Align = center, scene.Center
	switch {
	case label.Outward != scene.Point{}:
		text.At = center.Sub(label.Outward.Scale(half))
		text.Angle, text.Align = curve.Upright(label.Outward)
	case label.Along != nil || label.Marks != nil || math.Abs(away.X) < half:
	case away.X > 0:
		text.At.X, text.Align = center.X-half, scene.Left
	default:
		text.At.X, text.Align = center.X+half, scene.Right
	}
	return text
}

// obstruct adds the bodies of the nodes and edges to what labels keep off.
func (s *sketch) obstruct(field *place.Field) {
	field.Discs = slices.Grow(field.Discs, len(s.canvas.Nodes))
	for _, v := range s.canvas.Nodes {
		if tree := trait.Of(s.canvas.Layout).Tree; len(s.canvas.Layout.Areas) > 0 && tree != nil && tree.Leaves != trait.Splayed {
			break // the areas cover the drawing, so a label can only lie on them
		}
		if body := s.canvas.NodeBodies[v]; body.Hidden || body.Text {
			continue
		}
		if twins := s.canvas.Layout.Twins; len(twins) > 0 && twins[v] != s.canvas.Layout.Pos[v] {
			field.Discs = append(field.Discs, scene.Circle{Center: s.canvas.Project(twins[v]), Radius: curve.Reach(s.canvas.NodeBodies[v].Shape)})
		}
		switch shape := s.canvas.NodeBodies[v].Shape.(type) {
		case nil:
		case scene.Circle:
			field.Discs = append(field.Discs, shape)
		case scene.Path:
			if s.canvas.NodeBodies[v].Boxed {
				field.Boxes = append(field.Boxes, shape.Bounds())
				continue
			}
			field.Discs = append(field.Discs, scene.Circle{Center: s.canvas.Pos[v], Radius: curve.Reach(shape)})
		default:
			field.Boxes = append(field.Boxes, shape.Bounds())
		}
	}
	field.Heads = s.heads()
	field.Skipped = max(0, len(s.canvas.Edges)-1) / mostLines
	for i := 0; i < len(s.canvas.Edges); i += 1 + field.Skipped {
		e := s.canvas.Edges[i]
		if s.canvas.EdgeBodies[e].Hidden {
			continue
		}
		switch shape := s.canvas.EdgeBodies[e].Shape.(type) {
		case scene.Line:
			field.Lines = append(field.Lines, shape)
		case scene.Path:
			points := shape.Flatten(1)
			for i := 1; i < len(points); i++ {
				field.Lines = append(field.Lines, scene.Line{From: points[i-1], To: points[i]})
			}
		}
	}
}

// mostLines is the number of edges beyond which a sample of them shows labels where the ink is.
const mostLines = 30_000

// Labels may cover arrowheads where those are specks, beyond mostHeads edges, and where they
// run together, beyond mostHeadsOnNode around one node.
const mostHeads, mostHeadsOnNode = 3000, 12

// heads has a disc for the middle of each arrowhead that labels are to keep off.
func (s *sketch) heads() []scene.Circle {
	if len(s.canvas.Edges) > mostHeads {
		return nil
	}
	const widest = 6 // pixels from the line; a longer head is a compound, and no wider
	byNode := map[int][]scene.Circle{}
	for _, e := range s.canvas.Edges {
		body := s.canvas.EdgeBodies[e]
		line := curve.Stroke(body.Shape)
		if body.Hidden || body.Heads == "none" || body.Heads == "" || line == nil {
			continue
		}
		walk := curve.NewWalk(line)
		from, to := s.canvas.Graph.Ends(e)
		for end, length := range [...]float64{body.FromHead, body.ToHead} {
			if v := [...]int{from, to}[end]; length > 0 {
				share := min(num.Half(length)/max(walk.Len(), 1), 0.5)
				byNode[v] = append(byNode[v], scene.Circle{Center: walk.At(math.Abs(float64(end) - share)), Radius: min(num.Mul(length, 0.35), widest)})
			}
		}
	}
	var discs []scene.Circle
	for _, v := range s.canvas.Nodes {
		if len(byNode[v]) <= mostHeadsOnNode {
			discs = append(discs, byNode[v]...)
		}
	}
	return discs
}
