package stress

import "math"

// The kernels in this file define the arithmetic, and their vector twins give
// the same bits. Those take a run's pairs eight at a time, and read all ends
// before they move any. That shows where a node is the second end of one pair
// and the first of a later one, so here too first ends are read from a copy.

const (
	lanes = 8
	// tiny keeps a pair on one spot from dividing by zero.
	tiny = 0x1p-80
)

// batch is some runs, with the arrays that a kernel works on. These
// hold one axis after another, each of stride slots.
type batch struct {
	pos, aux []float32
	stride   int
	codes    []code
	runs     []run
}

// kernels are the inner loops for drawings with two axes or with three.
type kernels struct {
	name string
	// relax moves the ends of each pair towards their distance d, by the share
	// min(eta/d², 1) of the error. With three axes, aux scales each move.
	relax func(b batch, eta float32)
	// gradient adds half the gradient of the stress to aux, and returns the stress.
	gradient func(b batch) float64
	// weigh adds the weight 1/d² of each pair to aux, at both its ends.
	weigh func(b batch)
}

func fastestKernels(axes int) kernels {
	if vector := vectorKernels(axes); len(vector) > 0 {
		return vector[len(vector)-1]
	}
	return portableKernels(axes)
}

func portableKernels(axes int) kernels {
	if axes == 2 {
		return kernels{"portable", relaxPlane, gradientPlane, weigh}
	}
	return kernels{"portable", relaxSpace, gradientSpace, weigh}
}

type vector = [lanes]float32

// ends returns the values on one axis at both ends of the first eight pairs of r.
func (b *batch) ends(values []float32, axis int, r run) (i, j *vector) {
	i0, j0 := axis*b.stride+int(r.i), axis*b.stride+int(r.j)
	return (*vector)(values[i0 : i0+lanes]), (*vector)(values[j0 : j0+lanes])
}

// triple is the values of eight nodes on three axes.
type triple struct{ x, y, z *vector }

func (b *batch) endsInSpace(values []float32, r run) (i, j triple) {
	i.x, j.x = b.ends(values, 0, r)
	i.y, j.y = b.ends(values, 1, r)
	i.z, j.z = b.ends(values, 2, r)
	return i, j
}

func (t triple) add(l int, x, y, z float32) { t.x[l], t.y[l], t.z[l] = t.x[l]+x, t.y[l]+y, t.z[l]+z }

func (b *batch) first(r run) *[lanes]code { return (*[lanes]code)(b.codes[r.at:]) }

// rest is r without its first eight pairs.
func rest(r run) run { return run{r.i + lanes, r.j + lanes, r.at + lanes, r.end} }

func square(x float32) float32 { return float32(x * x) }

func root(x float32) float32 { return float32(math.Sqrt(float64(x))) }

// share is how much of the vector between its ends each end of a pair moves.
// limit is the lesser of d² and eta.
func share(d, limit, length float32) float32 {
	return limit * 0.5 * (length - d) / (float32(length*(d*d)) + tiny)
}

// tension is the force on a pair for each unit of its length, and its stress.
func tension(d, length float32) (pull, stress float32) {
	pull = (length - d) / ((length + tiny) * (d * d))
	return pull, float32(pull * (length + tiny) * (length - d))
}

// lesser is min for positive numbers, without its care for NaN.
func lesser(x, y float32) float32 {
	return math.Float32frombits(min(math.Float32bits(x), math.Float32bits(y)))
}

func relaxPlane(b batch, eta float32) {
	for _, r := range b.runs {
		for ; r.at < r.end; r = rest(r) {
			xi, xj := b.ends(b.pos, 0, r)
			yi, yj := b.ends(b.pos, 1, r)
			x, y := *xi, *yi
			for l, c := range b.first(r) {
				if c == 0 {
					continue
				}
				d, dx, dy := decode(c), x[l]-xj[l], y[l]-yj[l]
				s := share(d, lesser(d*d, eta), root(square(dx)+square(dy)))
				dx, dy = float32(s*dx), float32(s*dy)
				xj[l], yj[l] = xj[l]+dx, yj[l]+dy
				xi[l], yi[l] = xi[l]-dx, yi[l]-dy
			}
		}
	}
}

func relaxSpace(b batch, eta float32) {
	for _, r := range b.runs {
		for ; r.at < r.end; r = rest(r) {
			i, j := b.endsInSpace(b.pos, r)
			freeI, freeJ := b.endsInSpace(b.aux, r)
			x, y, z := *i.x, *i.y, *i.z
			for l, c := range b.first(r) {
				if c == 0 {
					continue
				}
				d, dx, dy, dz := decode(c), x[l]-j.x[l], y[l]-j.y[l], z[l]-j.z[l]
				s := share(d, lesser(d*d, eta), root(square(dx)+square(dy)+square(dz)))
				dx, dy, dz = s*dx, s*dy, s*dz
				j.add(l, float32(dx*freeJ.x[l]), float32(dy*freeJ.y[l]), float32(dz*freeJ.z[l]))
				i.add(l, -float32(dx*freeI.x[l]), -float32(dy*freeI.y[l]), -float32(dz*freeI.z[l]))
			}
		}
	}
}

func gradientPlane(b batch) float64 {
	var sums laneSums
	for _, r := range b.runs {
		var stress vector
		for ; r.at < r.end; r = rest(r) {
			xi, xj := b.ends(b.pos, 0, r)
			yi, yj := b.ends(b.pos, 1, r)
			ui, uj := b.ends(b.aux, 0, r)
			vi, vj := b.ends(b.aux, 1, r)
			for l, c := range b.first(r) {
				if c == 0 {
					continue
				}
				dx, dy := xi[l]-xj[l], yi[l]-yj[l]
				pull, s := tension(decode(c), root(square(dx)+square(dy)))
				dx, dy, stress[l] = float32(pull*dx), float32(pull*dy), stress[l]+s
				uj[l], vj[l] = uj[l]-dx, vj[l]-dy
				ui[l], vi[l] = ui[l]+dx, vi[l]+dy
			}
		}
		sums.add(stress)
	}
	return sums.total()
}

func gradientSpace(b batch) float64 {
	var sums laneSums
	for _, r := range b.runs {
		var stress vector
		for ; r.at < r.end; r = rest(r) {
			i, j := b.endsInSpace(b.pos, r)
			slopeI, slopeJ := b.endsInSpace(b.aux, r)
			for l, c := range b.first(r) {
				if c == 0 {
					continue
				}
				dx, dy, dz := i.x[l]-j.x[l], i.y[l]-j.y[l], i.z[l]-j.z[l]
				pull, s := tension(decode(c), root(square(dx)+square(dy)+square(dz)))
				dx, dy, dz, stress[l] = float32(pull*dx), float32(pull*dy), float32(pull*dz), stress[l]+s
				slopeJ.add(l, -dx, -dy, -dz)
				slopeI.add(l, dx, dy, dz)
			}
		}
		sums.add(stress)
	}
	return sums.total()
}

// laneSums adds up the stress of runs as a vector register does.
type laneSums [lanes / 2]float64

func (s *laneSums) add(stress vector) {
	for l := range s {
		s[l] += float64(stress[l] + stress[l+len(s)])
	}
}

func (s laneSums) total() float64 { return s[0] + s[1] + s[2] + s[3] }

func weigh(b batch) {
	for _, r := range b.runs {
		for ; r.at < r.end; r = rest(r) {
			i, j := b.ends(b.aux, 0, r)
			for l, c := range b.first(r) {
				if c != 0 {
					weight := 1 / square(decode(c))
					j[l] += weight
					i[l] += weight
				}
			}
		}
	}
}
