package tfdp

// lanes is how many sums run side by side: a vector of float32.
const lanes = 8

// probe sums the repulsion on a vector of points. The kernel relies on its layout.
type probe struct {
	x, y           [lanes]float32
	fx, fy, weight [lanes]float32 // weight is the sum of 1/(1+d²)²
}

// crowdStiffness is the stiffness of repulsion for each unit of a probe's weight:
// that of the fastest wave in an even crowd.
const crowdStiffness = 0.6

// repelExactly adds the repulsion of all nodes to the loads of those at some points.
func repelExactly(loads []load, points, all []vec) {
	for first := 0; first < len(points); first += lanes {
		var p probe
		batch := points[first:min(first+lanes, len(points))]
		for k, at := range batch {
			p.x[k], p.y[k] = at.x, at.y
		}
		p.feel(all)
		for k := range batch {
			loads[first+k].add(vec{p.fx[k], p.fy[k]}, mul(crowdStiffness, p.weight[k]))
		}
	}
}

// feelPortable sets the sums over all sources. A source on the point itself
// exerts no force. The vector kernel gives the same bits.
func (p *probe) feelPortable(sources []vec) {
	for k := range lanes {
		var force vec
		var weight float32
		at := vec{p.x[k], p.y[k]}
		for _, source := range sources {
			d := at.sub(source)
			q := d.square() + 1
			w := 1 / mul(q, q)
			force, weight = force.add(d.scale(w)), weight+w
		}
		p.fx[k], p.fy[k], p.weight[k] = force.x, force.y, weight
	}
}

// blurPortable sets dst[i] to the mean of five values of src, from src[i] on and a
// stride apart, with the weights 1 4 6 4 1. The vector kernel gives the same bits.
func blurPortable(dst, src []float32, stride int) {
	a, b, c, d, e := src, src[stride:], src[2*stride:], src[3*stride:], src[4*stride:]
	for i := range dst {
		dst[i] = mul(a[i]+e[i], 1.0/16) + mul(b[i]+d[i], 4.0/16) + mul(c[i], 6.0/16)
	}
}
