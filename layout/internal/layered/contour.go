package layered

import (
	"math"

	"github.com/netfig/netfig/scene"
)

// A contour is measured in bands from the top down. The last band holds all that is lower.
const bandHeight, mostBands = partGap / 2, 1000

// contour is how far a drawing reaches to either side, at each height.
type contour struct {
	bounds      scene.Rect // with y pointing up
	left, right []float64  // in each band, from the left of the bounds; infinite if it is empty
}

// add takes in a mark, with half the gap between parts above and below it.
func (c *contour) add(mark scene.Rect) {
	band := func(y float64) int { return int(min(max(0, c.bounds.Max.Y-y)/bandHeight, mostBands)) }
	first, last := band(mark.Max.Y+partGap/2), band(mark.Min.Y-partGap/2)
	for len(c.left) <= last {
		c.left, c.right = append(c.left, math.Inf(1)), append(c.right, math.Inf(-1))
	}
	for k := first; k <= last; k++ {
		c.left[k], c.right[k] = min(c.left[k], mark.Min.X-c.bounds.Min.X), max(c.right[k], mark.Max.X-c.bounds.Min.X)
	}
}

// closeUp sets drawings side by side with their tops in line, each as far to the left as those
// before it allow, so that a small one takes an empty corner of a large one. It returns
// where each starts, and the width of the row.
func closeUp(row []contour) (lefts []float64, width float64) {
	var x float64
	var reach []float64 // of the row so far, in each band
	for _, c := range row {
		x = max(x, width-c.bounds.Size().W) // it stays in the corner
		for k := range min(len(reach), len(c.left)) {
			x = max(x, reach[k]+partGap-c.left[k])
		}
		for k, right := range c.right {
			if k == len(reach) {
				reach = append(reach, math.Inf(-1))
			}
			reach[k] = max(reach[k], x+right)
		}
		lefts, width = append(lefts, x), x+c.bounds.Size().W
	}
	return lefts, width
}
