package position

import (
	"cmp"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

// Between two layers there may be three kinds of row. From the top: the turns of
// the upper layer's flat edges, the labels of links, and the turns of the lower
// layer's flat edges. A row of turns has the order of its layer, and the row of
// labels the order that straight links have halfway, so none adds a crossing.

// passage is something that has a vertex in rows between two layers.
type passage struct {
	kind  model.Kind
	index int32      // of its leg, its group, or the edge of a TurnLabel
	at    [2]float64 // its place in the upper and lower layer
	// depth is that of the group in whose row of turns it ends, or through.
	depth int
}

// through is the depth of a passage that runs from one layer to the other.
const through = -1

// addBetween adds the rows above a layer, which may be the one after the last.
// below are the flats that turn below the layer before it, and above its own.
func (b *builder) addBetween(layer int, below, above []model.Flat) {
	passages, borders := b.passages(layer)
	if below != nil {
		b.addTurns(layer-1, bottom, below, passages, borders[top])
	}
	b.addLabels(int32(layer), passages)
	if above != nil {
		b.addTurns(layer, top, above, passages, borders[bottom])
	}
}

// passages lists the links and borders that come down to a layer, and for it and
// the layer before, the borders that go no further.
func (b *builder) passages(layer int) (all []passage, ending [2][]passage) {
	upper := map[model.Item]float64{}
	if layer > 0 {
		for i, item := range b.Order[layer-1] {
			if item.Kind.IsBorder() {
				upper[item] = float64(i)
			}
		}
	}
	addLeg := func(k int32, at float64) {
		l := &b.legs[k]
		tip := &b.Vertices[l.path[len(l.path)-1]]
		from := float64(tip.Pos)
		if tip.Kind == model.Box {
			from += b.portShift(l, top)
		}
		all = append(all, passage{model.Dummy, k, [2]float64{from, at}, through})
	}
	var lower []model.Item
	if layer < len(b.Order) {
		lower = b.Order[layer]
	}
	for i, item := range lower {
		switch from, continues := upper[item]; {
		case continues:
			all = append(all, passage{item.Kind, item.Index, [2]float64{from, float64(i)}, through})
			delete(upper, item)
		case item.Kind.IsBorder():
			ending[bottom] = append(ending[bottom], passage{kind: item.Kind, index: item.Index, at: [2]float64{bottom: float64(i)}})
		case item.Kind == model.Dummy:
			addLeg(item.Index, float64(i))
		default:
			for _, k := range b.arriving[item.Index] {
				addLeg(k, float64(i)+b.portShift(&b.legs[k], bottom))
			}
		}
	}
	for item, at := range upper { // they are sorted by their places before they are used
		ending[top] = append(ending[top], passage{kind: item.Kind, index: item.Index, at: [2]float64{top: at}})
	}
	return all, ending
}

// portShift is a small part of a place, which sorts the legs at a node by their ports.
func (b *builder) portShift(l *leg, side int) float64 {
	const scale = 1000 // pixels for half of the greatest shift
	x := b.Port(l.edge, model.EdgeEnd(side, l.backward)).Tip().X
	return num.Mul(x/(math.Abs(x)+scale), 0.25)
}

// addPassage makes the vertex of a passage in the next row.
func (b *builder) addPassage(p passage) int32 {
	switch {
	case p.kind.IsBorder():
		return b.addBorder(p.kind, p.index)
	case p.kind == model.TurnLabel:
		half := num.Half(b.Labels[p.index].W)
		return b.addVertex(model.Vertex{Kind: p.kind, Edge: p.index, Left: half, Right: half})
	}
	return b.extend(p.index, p.kind)
}

// addLabels adds a row of labels above a layer, if any link has its label there.
func (b *builder) addLabels(layer int32, passages []passage) {
	passages, needed := slices.Clone(passages), false
	for i, p := range passages {
		if p.kind == model.Dummy && b.slot != nil && b.slot[p.index] == 2*layer {
			passages[i].kind, needed = model.Label, true
		}
	}
	if !needed {
		return
	}
	upper, lower := float64(len(b.Order[layer-1])), float64(len(b.Order[layer]))
	halfway := func(p passage) float64 { return p.at[top]/upper + p.at[bottom]/lower }
	for i, p := range passages {
		if p.kind == model.Label {
			passages[i].at = b.outsideEndGroups(p, passages, halfway)
		}
	}
	slices.SortStableFunc(passages, func(p, q passage) int { return cmp.Compare(halfway(p), halfway(q)) })
	vertices := make([]int32, len(passages))
	for i, p := range passages {
		vertices[i] = b.addPassage(p)
	}
	b.addRow(vertices, true)
}

// outsideEndGroups returns the places of a label, or if it would lie within a group on whose
// outline its edge is cut off, those just outside the side by which the edge leaves.
func (b *builder) outsideEndGroups(label passage, passages []passage, halfway func(passage) float64) [2]float64 {
	l := &b.legs[label.index]
	for side := range 2 {
		group := b.Edge(l.edge).Ends[model.EdgeEnd(side, l.backward)].Group
		for i := 0; i < len(passages) && group != model.Root; i++ {
			border, outward := passages[i], 0.5
			if border.kind == model.LeftBorder {
				outward = -outward
			}
			leaves := (label.at[1-side]-border.at[1-side])*outward > 0
			if border.kind.IsBorder() && border.index == group && leaves && (halfway(label)-halfway(border))*outward <= 0 {
				label.at = [2]float64{border.at[top] + outward, border.at[bottom] + outward}
			}
		}
	}
	return label.at
}

// turn is a flat edge that runs along a side of its layer.
type turn struct {
	model.Flat
	legs  [2]int32
	at    [2]float64 // the places of its ends in the layer
	depth int        // of the innermost group that holds it
}

// addTurns adds the rows in which some flats turn, on one side of their layer. There
// is a row for each depth of nesting, the deepest next to the layer, so that a
// group can close before the turns of the group around it.
func (b *builder) addTurns(layer, side int, flats []model.Flat, passages, ending []passage) {
	own := 1 - side // which of a passage's two layers it is
	turns := b.newTurns(layer, side, flats)
	passages = slices.Clone(passages)
	lastDepth := map[int32]int{} // of the last row of turns that each group holds
	for i, t := range turns {
		for end, k := range t.legs {
			// The shorter a turn, the further out its legs leave their nodes, so that turns nest.
			p := passage{kind: model.Dummy, index: k, depth: t.depth}
			p.at[own], p.at[side] = t.at[end]+b.portShift(&b.legs[k], own), float64(1-2*end)*float64(math.MaxInt32-i)
			passages = append(passages, p)
		}
		if b.Labels[t.Edge] != (scene.Size{}) {
			p := passage{kind: model.TurnLabel, index: t.Edge, depth: t.depth}
			p.at[own] = math.Floor(num.Half(t.at[0]+t.at[1]-1)) + 0.5
			passages = append(passages, p)
		}
		for g := b.Owner(t.Edge); g != model.Root; g = b.Groups[g].Parent {
			lastDepth[g] = t.depth
		}
	}
	for _, p := range ending {
		if depth, holds := lastDepth[p.index]; holds {
			p.depth = depth
			passages = append(passages, p)
		}
	}
	slices.SortStableFunc(passages, func(p, q passage) int {
		return cmp.Or(cmp.Compare(p.at[own], q.at[own]), cmp.Compare(p.at[side], q.at[side]))
	})
	var depths []int
	for _, t := range turns {
		depths = append(depths, t.depth)
	}
	depths = slices.Compact(depths)
	if side == top {
		slices.Reverse(depths)
	}
	for _, depth := range depths {
		b.addTurnRow(side, depth, turns, passages)
	}
}

// newTurns gives flats their legs, and sorts them from the layer outward.
func (b *builder) newTurns(layer, side int, flats []model.Flat) []turn {
	place := map[int32]float64{}
	for i, item := range b.Order[layer] {
		if item.Kind == model.Box || item.Kind == model.Waypoint {
			place[item.Index] = float64(i)
		}
	}
	turns := make([]turn, len(flats))
	for i, f := range flats {
		turns[i] = turn{Flat: f, at: [2]float64{place[f.Ends[0]], place[f.Ends[1]]}, depth: b.Depth(b.Owner(f.Edge))}
		for end, v := range f.Ends {
			k, passes := b.waypoint[v]
			if !passes {
				k = int32(len(b.legs))
				b.legs = append(b.legs, leg{edge: f.Edge, backward: flatLegBackward(f, end)})
				if side == bottom {
					b.legs[k].path = []int32{v}
				} else {
					b.arriving[v] = append(b.arriving[v], k)
				}
			}
			turns[i].legs[end] = k
		}
	}
	slices.SortStableFunc(turns, func(s, t turn) int {
		return cmp.Or(t.depth-s.depth, cmp.Compare(s.at[1]-s.at[0], t.at[1]-t.at[0]))
	})
	return turns
}

// flatLegBackward reports whether a flat that turns runs up the leg at its left or right end.
func flatLegBackward(f model.Flat, end int) bool {
	leaves := model.EdgeEnd(end, f.Backward) == model.From
	return leaves == (f.Side == top)
}

// turnPitch is the room between the level runs of two turns, in pixels.
const turnPitch = 9

// addTurnRow adds the row of the turns at one depth. Each runs beyond all the
// shorter ones that it overlaps, and has its label beyond itself.
func (b *builder) addTurnRow(side, depth int, turns []turn, passages []passage) {
	var vertices []int32
	ofEdge := map[int32][]int32{} // the vertices of each turn, from left to right
	for _, p := range passages {
		if p.depth > depth || p.kind == model.TurnLabel && p.depth != depth {
			continue
		}
		if p.kind == model.Dummy && p.depth == depth {
			p.kind = model.Turn
		}
		v := b.addPassage(p)
		b.Vertices[v].Pos, vertices = int32(len(vertices)), append(vertices, v)
		if p.kind == model.Turn || p.kind == model.TurnLabel {
			ofEdge[b.Vertices[v].Edge] = append(ofEdge[b.Vertices[v].Edge], v)
		}
	}
	free := make([]float64, len(vertices)) // how far from the layer the next turn may run, by place
	var height float64
	for _, t := range turns {
		own := ofEdge[t.Edge]
		if own == nil {
			continue
		}
		passed := free[b.Vertices[own[0]].Pos : b.Vertices[own[len(own)-1]].Pos+1]
		run := slices.Max(passed)
		end := run
		for _, v := range own {
			b.Vertices[v].LabelAt.Y = run
			if size := b.Labels[t.Edge]; b.Vertices[v].Kind == model.TurnLabel {
				b.Vertices[v].LabelAt.Y, end = run+flatLabelGap+num.Half(size.H), run+flatLabelGap+size.H
			}
		}
		for i := range passed {
			passed[i] = end + turnPitch
		}
		height = max(height, end)
	}
	for _, id := range vertices {
		if v := &b.Vertices[id]; v.Kind == model.Turn || v.Kind == model.TurnLabel {
			v.Height, v.LabelAt.Y = height, num.Mul(v.LabelAt.Y-num.Half(height), model.Outward(side).Y)
		}
	}
	b.addRow(vertices, true)
}
