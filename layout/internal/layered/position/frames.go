package position

import (
	"cmp"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/layered/model"
)

// frameStiffness is the price of a group's width, as stiffness is that of a slant.
const frameStiffness = 10

// leastWidth is the width that a group needs for its label.
func (d placer) leastWidth(group int32) float64 {
	if g := &d.Groups[group]; g.LabelSide.Y != 0 {
		return g.Label.W + 2*model.GroupPadding
	}
	return 0
}

// sides returns the x of a group's left and right side.
func (d placer) sides(group int32) (left, right float64) {
	borders := d.Frames[group].Borders[0]
	return d.Vertices[borders[0]].X, d.Vertices[borders[1]].X
}

// fitFrames draws each group's sides in to what it holds. Where its label needs
// more, it centres them on that as far as its neighbours allow, and else that on them.
func (d placer) fitFrames() {
	for g := int32(len(d.Frames)) - 1; g > model.Root; g-- {
		// How far each side can move left and right.
		lo, hi := [2]float64{math.Inf(-1), math.Inf(-1)}, [2]float64{math.Inf(1), math.Inf(1)}
		for _, borders := range d.Frames[g].Borders {
			for hand, v := range borders {
				left, right := d.Leeway(v, func(u int32) bool { return u != borders[1-hand] })
				lo[hand], hi[hand] = max(lo[hand], left), min(hi[hand], right)
			}
		}
		left, right := d.sides(g)
		tightLeft, tightRight := left+hi[0], right+lo[1]
		width := max(tightRight-tightLeft, d.leastWidth(g))
		wanted := num.Half(tightLeft + tightRight - width)
		left = max(min(wanted, right+hi[1]-width), left+lo[0])
		for _, borders := range d.Frames[g].Borders {
			d.Vertices[borders[0]].X, d.Vertices[borders[1]].X = left, left+width
		}
		if members, free := d.members(g); free && left != wanted {
			for _, v := range members {
				if d.Vertices[v].Group != g {
					d.Vertices[v].X += left - wanted
				}
			}
		}
	}
}

// members lists the vertices of a group, with its borders, and reports whether they
// are free to move: no segment that should stay in line leads out of it.
func (d placer) members(group int32) (vertices []int32, free bool) {
	free = true
	for _, borders := range d.Frames[group].Borders {
		vertices = append(vertices, d.Between(borders)...)
	}
	for _, v := range vertices {
		for side, segments := range d.Vertices[v].Sides {
			for _, s := range segments {
				free = free && (d.inFrame(group, d.Segments[s].Ends[side]) || !d.inLine(s))
			}
		}
	}
	return vertices, free
}

// inFrame reports whether a vertex is in a group, or is one of its borders.
func (d placer) inFrame(group, id int32) bool {
	v, borders := &d.Vertices[id], d.Frames[group].Borders
	k := int(v.Row - d.FrameRow(group, top))
	return 0 <= k && k < len(borders) && d.Vertices[borders[k][0]].Pos <= v.Pos && v.Pos <= d.Vertices[borders[k][1]].Pos
}

// labelSide is the side of a group, top or bottom, that has its label, if it is one of those.
func (d placer) labelSide(group int32) (side int, ok bool) {
	g := &d.Groups[group]
	if g.LabelSide.Y > 0 {
		side = bottom
	}
	return side, g.LabelSide.Y != 0 && g.Label.W > 0
}

// placeFrameLabel sets the x of a label at the top or bottom of a group, and reports
// whether it found a place that no edge runs through: where it should be, or else at
// an end, or else in the nearest gap.
func (d placer) placeFrameLabel(group int32) bool {
	left, right := d.sides(group)
	side, ok := d.labelSide(group)
	if !ok {
		d.Frames[group].LabelAt.X = num.Half(left + right)
		return true
	}
	half := num.Half(d.Groups[group].Label.W)
	first, last := left+model.GroupPadding+half, right-model.GroupPadding-half
	wanted := num.Lerp(first, last, num.Half(d.Groups[group].LabelAlign.X+1))
	var xs []float64
	for _, s := range d.Entering(group, side) {
		xs = append(xs, d.PortX(s, 1-side))
	}
	slices.Sort(xs)
	clearance := half + model.GroupLabelGap
	var between []float64
	for _, x := range xs {
		between = append(between, x-clearance, x+clearance)
	}
	slices.SortStableFunc(between, func(a, b float64) int { return cmp.Compare(math.Abs(a-wanted), math.Abs(b-wanted)) })
	d.Frames[group].LabelAt.X = wanted
	for _, x := range append([]float64{wanted, first, last}, between...) {
		next, _ := slices.BinarySearch(xs, x-clearance+snap)
		if first-snap <= x && x <= last+snap && (next == len(xs) || xs[next] >= x+clearance-snap) {
			d.Frames[group].LabelAt.X = x
			return true
		}
	}
	return false
}

// widenFrames places the groups' labels. Where one finds no free place, it keeps
// room for it before the first edge that enters the group or after the last, and
// reports that the vertices have to be placed again.
func (d placer) widenFrames() (again bool) {
	for g := int32(len(d.Frames)) - 1; g > model.Root; g-- {
		if d.placeFrameLabel(g) {
			continue
		}
		side, _ := d.labelSide(g)
		rim, entering := d.Rim(g, side), d.Entering(g, side)
		first, last := entering[0], entering[len(entering)-1]
		left, right := d.sides(g)
		// What is missing if all between the border and that edge is packed tight.
		missing := model.GroupPadding + d.Groups[g].Label.W + model.GroupLabelGap + model.PortPitch/2
		const nearlyEqual = 48 // pixels, within which the side that was asked for wins
		border := &d.Vertices[rim[0]]
		if d.PortX(first, 1-side)-left+num.Mul(nearlyEqual, -d.Groups[g].LabelAlign.X) >= right-d.PortX(last, 1-side)-snap {
			missing -= d.packedWidth(rim[:d.End(first, 1-side).Pos-border.Pos+1]) + d.Segments[first].Port[1-side]
			border.Right += max(0, missing)
		} else {
			missing -= d.packedWidth(rim[d.End(last, 1-side).Pos-border.Pos:]) - d.Segments[last].Port[1-side]
			d.Vertices[rim[len(rim)-1]].Left += max(0, missing)
		}
		again = again || missing > 0
	}
	return again
}

// packedWidth is the least distance from the first of some neighbours to the last.
func (d placer) packedWidth(vertices []int32) (width float64) {
	for i, v := range vertices[1:] {
		width += d.Separation(vertices[i], v)
	}
	return width
}

// bordersBefore counts, for each vertex of row r, the borders on its left that go on to a side.
func (d placer) bordersBefore(r, side int) []int32 {
	counts := make([]int32, len(d.Rows[r].Vertices))
	var count int32
	for i, id := range d.Rows[r].Vertices {
		counts[i] = count
		if v := &d.Vertices[id]; v.Kind.IsBorder() && d.FrameRow(v.Group, side) != int32(r) {
			count++
		}
	}
	return counts
}
