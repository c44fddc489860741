package stress

import (
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/dense"
)

// memory is how many past steps shape the next.
const memory = 6

// history is what the last steps say of the stress's curvature.
type history struct {
	plain []float64 // what the plain step multiplies the gradient by; 0 where held
	scale float64   // of plain, to fit the last step
	steps []secant  // oldest first
	spare secant    // room for the next, if it has been made
	move  []float64
}

// secant is a step, the change of the gradient over it, and their inner product.
type secant struct {
	step, change []float64
	product      float64
}

func (m *model) newHistory() *history {
	h := &history{plain: make([]float64, len(m.free)), move: make([]float64, len(m.free)), scale: 1}
	for k, free := range m.free {
		if free != 0 {
			h.plain[k] = 0.5 / float64(m.weight[k%m.stride])
		}
	}
	return h
}

func (h *history) forget() { h.steps, h.scale = h.steps[:0], 1 }

func (h *history) learn(from, to *state) {
	if h.spare.step == nil {
		h.spare = secant{step: make([]float64, len(h.move)), change: make([]float64, len(h.move))}
	}
	s := h.spare
	var plain float64
	for k := range s.step {
		s.step[k], s.change[k] = float64(to.pos[k]-from.pos[k]), float64(to.gradient[k]-from.gradient[k])
		plain += num.Mul(h.plain[k], num.Sq(s.change[k]))
	}
	s.product = dense.Dot(s.step, s.change)
	if !(s.product > 0) {
		return // the stress is not convex along this step
	}
	h.spare, h.steps, h.scale = secant{}, append(h.steps, s), s.product/plain
	if len(h.steps) > memory {
		h.spare, h.steps = h.steps[0], append(h.steps[:0], h.steps[1:]...)
	}
}

// direction returns the step to take off the drawing, by Nocedal's two-loop recursion.
func (h *history) direction(gradient []float32) []float64 {
	for k, x := range gradient {
		h.move[k] = float64(x)
	}
	var along [memory]float64
	for i := len(h.steps) - 1; i >= 0; i-- {
		s := h.steps[i]
		along[i] = dense.Dot(s.step, h.move) / s.product
		num.AddScaled(h.move, -along[i], s.change)
	}
	for k, factor := range h.plain {
		h.move[k] *= h.scale * factor
	}
	for i, s := range h.steps {
		num.AddScaled(h.move, along[i]-dense.Dot(s.change, h.move)/s.product, s.step)
	}
	return h.move
}
