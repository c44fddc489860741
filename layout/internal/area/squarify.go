package area

import (
	"math"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// row is a run of siblings that fill one side of what is left of their parent.
type row struct {
	count   int32
	upright bool // it is a column at the left, not a row at the top
}

// cutter divides a rectangle among a family (Bruls, Huizing and van Wijk,
// "Squarified treemaps", 2000). Only the ratios of the areas count.
type cutter struct {
	areas []float64
	rest  []float64 // the sum of the areas from each on
}

func (c *cutter) start(areas []float64) {
	c.areas, c.rest = areas, slices.Grow(c.rest[:0], len(areas)+1)[:len(areas)+1]
	c.rest[len(areas)] = 0
	for i, a := range slices.Backward(areas) {
		c.rest[i] = c.rest[i+1] + a
	}
}

// The greedy rule often ends in slivers. So among the last lookahead tiles of a family,
// if they can be seen, rows next to the greedy one are tried too, each to the end.
const (
	lookahead   = 40
	leastToLook = 200 // square pixels
)

// squarify chooses the rows. Each is stored at the index of its first tile.
func (c *cutter) squarify(room scene.Size, rows []row) {
	for i := 0; i < len(c.areas); i += int(rows[i].count) {
		rows[i] = c.greedy(i, room, room.W > room.H)
		if left := len(c.areas) - i; left > 1 && left <= lookahead && room.W*room.H >= leastToLook {
			rows[i] = c.best(i, room, rows[i])
		}
		room = c.after(i, room, rows[i])
	}
}

// greedy adds tiles to a row for as long as that improves its worst aspect ratio.
func (c *cutter) greedy(i int, room scene.Size, upright bool) row {
	along, across := sides(room, upright)
	sum, least, most, worst := 0.0, math.Inf(1), 0.0, math.Inf(1)
	r := row{upright: upright}
	for _, a := range c.areas[i:] {
		sum, least, most = sum+a, min(least, a), max(most, a)
		square := sum * (sum / c.rest[i]) * (across / along) // the area of a square as thick as the row
		ratio := max(most/square, square/least)
		if ratio > worst {
			break
		}
		worst, r.count = ratio, r.count+1
	}
	return r
}

// best is the row after which greedy ones give the least sum of aspect ratios.
func (c *cutter) best(i int, room scene.Size, best row) row {
	least := math.Inf(1)
	for _, upright := range [2]bool{best.upright, !best.upright} {
		usual := c.greedy(i, room, upright).count
		for count := max(usual-1, 1); count <= min(usual+1, int32(len(c.areas)-i)); count++ {
			if cost := c.cost(i, room, row{count, upright}); cost < least {
				best, least = row{count, upright}, cost
			}
		}
	}
	return best
}

// cost sums the aspect ratios of the tiles from i on, with a given first row.
func (c *cutter) cost(i int, room scene.Size, r row) (cost float64) {
	for {
		along, across := sides(room, r.upright)
		sum := c.sum(i, r)
		square := sum * (sum / c.rest[i]) * (across / along)
		for _, a := range c.areas[i : i+int(r.count)] {
			cost += max(a/square, square/a)
		}
		room, i = c.after(i, room, r), i+int(r.count)
		if i == len(c.areas) {
			return cost
		}
		r = c.greedy(i, room, room.W > room.H)
	}
}

func (c *cutter) sum(i int, r row) (sum float64) {
	for _, a := range c.areas[i : i+int(r.count)] {
		sum += a
	}
	return sum
}

// sides is the length of a row in a room, and of the room's other side.
func sides(room scene.Size, upright bool) (along, across float64) {
	if upright {
		return room.H, room.W
	}
	return room.W, room.H
}

// after is the room that a row leaves.
func (c *cutter) after(i int, room scene.Size, r row) scene.Size {
	left := c.rest[i+int(r.count)] / c.rest[i]
	if r.upright {
		return scene.Size{W: num.Mul(room.W, left), H: room.H}
	}
	return scene.Size{W: room.W, H: num.Mul(room.H, left)}
}

// cut sets the tiles in their rows, from the top left corner.
func (c *cutter) cut(room scene.Rect, rows []row, tiles []Tile) {
	for i := 0; i < len(tiles); {
		r, strip := rows[i], room
		left := c.after(i, room.Size(), r)
		if r.upright {
			room.Min.X = max(room.Max.X-left.W, room.Min.X)
			strip.Max.X = room.Min.X
		} else {
			room.Max.Y = min(room.Min.Y+left.H, room.Max.Y)
			strip.Min.Y = room.Max.Y
		}
		sum, done := c.sum(i, r), 0.0
		for end := i + int(r.count); i < end; i++ {
			from := done / sum
			done += c.areas[i]
			to, tile := done/sum, strip
			if r.upright {
				tile.Max.Y, tile.Min.Y = num.Lerp(strip.Max.Y, strip.Min.Y, from), num.Lerp(strip.Max.Y, strip.Min.Y, to)
			} else {
				tile.Min.X, tile.Max.X = num.Lerp(strip.Min.X, strip.Max.X, from), num.Lerp(strip.Min.X, strip.Max.X, to)
			}
			tiles[i].Rect = tile
		}
	}
}
