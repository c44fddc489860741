package tfdp

import "github.com/netfig/netfig/internal/num"

// phase is the settings of one step.
type phase struct {
	// exaggeration multiplies the attraction. As in t-SNE, it keeps the drawing
	// small at first, so that groups can pass through each other.
	exaggeration float32
	// heat is the most that a coordinate is moved at random, which frees nodes
	// that are caught on the wrong side of others.
	heat float32
	// hardness is the stiffness of the contact between two nodes.
	hardness float32
}

// The first exaggeration and heat, the last hardness, and the share of the steps
// at which each ends or begins.
const (
	mostExaggeration, exaggerateUntil = 8, 0.3
	mostHeat, heatUntil               = 0.5, 0.75
	mostHardness, collideFrom         = 30, 0.8
)

// phaseAt is the phase once a share of the steps is done.
func phaseAt(done float64) phase {
	left := func(until float64) float64 { return max(0, 1-done/until) }
	return phase{
		exaggeration: float32(num.Pow(mostExaggeration, left(exaggerateUntil))),
		heat:         float32(mostHeat * left(heatUntil)),
		hardness:     float32(mostHardness * num.Sq(max(0, done-collideFrom)/(1-collideFrom))),
	}
}
