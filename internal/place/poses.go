package place

import (
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// Pose is one way to set a label.
type Pose struct {
	Center scene.Point
	Axis   scene.Point // the unit vector along which the text runs
}

// posed keeps costs under 1, so that any pose wins over the points of Along.
func (o *obstacles) posed(list []candidate, l *Label) []candidate {
	for i, p := range l.Poses {
		b := box{p.Center, l.half(), p.Axis}
		if _, ok := o.room(l, b, nodeGap); !ok && len(l.Poses) > 1 {
			continue
		}
		c := newCandidate(b, num.Half(float64(i)/float64(len(l.Poses))+o.clutter(b)))
		c.pose = i + 1
		list = append(list, c)
	}
	return list
}
