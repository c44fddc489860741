// Stress generates the vector kernels of the stress layout. Each does what its
// twin in layout/internal/stress/kernel.go does, in the same order, on eight
// pairs of nodes at a time, or with AVX-512 on sixteen.
package main

import (
	"math"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
)

//go:generate go run . -pkg stress -out ../../../layout/internal/stress/vector_amd64.s -stubs ../../../layout/internal/stress/vector_amd64.go

// These equal the constants of the same names in the stress package.
const (
	lanes     = 8
	codeShift = 12
	codeBias  = (127 - 16) << 23
	tiny      = 0x1p-80
)

const arguments = "pos, aux *float32, stride int, codes *uint16, runs []struct{ i, j, at, end int32 }"

func main() {
	ConstraintExpr("!purego")
	for _, w := range []width{avx2, avx512} {
		relax("relaxPlane", w, 2, false)
		relax("relaxSpace", w, 3, true)
		gradient("gradientPlane", w, 2)
		gradient("gradientSpace", w, 3)
		bound("bound", w)
	}
	weigh("weigh", avx2)
	Generate()
}

func relax(name string, widest width, axes int, withMobility bool) {
	k := begin(name, "func("+arguments+", eta float32)", widest, axes)
	eta, half := widest.vector(), widest.splat(math.Float32bits(0.5))
	VBROADCASTSS(address(Param("eta")), eta)
	k.eachRun(func() {
		k.eachVector(func(w width) {
			code, d := k.distance(w)
			delta, length := k.separation(w)
			square := w.op(VMULPS, d, d)
			gain := w.op(VMULPS, w.op(VMULPS, w.op(VMINPS, square, w.of(eta)), w.of(half)), w.op(VSUBPS, length, d))
			share := w.divide(gain, w.op(VADDPS, w.op(VMULPS, length, square), w.of(k.tiny)), code)
			for axis := range axes {
				moveI := w.op(VMULPS, share, delta[axis])
				moveJ := moveI
				if withMobility {
					moveI, moveJ = w.op(VMULPS, moveI, k.at(k.auxI, axis)), w.op(VMULPS, moveJ, k.at(k.auxJ, axis))
				}
				w.update(VADDPS, k.at(k.posJ, axis), moveJ)
				w.update(VSUBPS, k.at(k.posI, axis), moveI)
			}
		})
	})
	end()
}

func gradient(name string, widest width, axes int) {
	k := begin(name, "func("+arguments+") (sums [4]float64)", widest, axes)
	sums, zero := YMM(), k.tiny.AsY()
	VXORPS(zero, zero, sums)
	k.eachRun(func() {
		stress := YMM()
		VXORPS(zero, zero, stress)
		k.eachVector(func(w width) {
			code, d := k.distance(w)
			delta, length := k.separation(w)
			excess := w.op(VSUBPS, length, d)
			length = w.op(VADDPS, length, w.of(k.tiny))
			pull := w.divide(excess, w.op(VMULPS, length, w.op(VMULPS, d, d)), code)
			for _, eight := range w.eights(w.op(VMULPS, w.op(VMULPS, pull, length), excess)) {
				VADDPS(eight, stress, stress)
			}
			for axis := range axes {
				force := w.op(VMULPS, pull, delta[axis])
				w.update(VSUBPS, k.at(k.auxJ, axis), force)
				w.update(VADDPS, k.at(k.auxI, axis), force)
			}
		})
		folded, wide := XMM(), YMM()
		VEXTRACTF128(U8(1), stress, folded)
		VADDPS(stress.AsX(), folded, folded)
		VCVTPS2PD(folded, wide)
		VADDPD(wide, sums, sums)
	})
	result := GP64()
	LEAQ(address(Return("sums").Index(0)), result)
	VMOVUPD(sums, Mem{Base: result})
	end()
}

func weigh(name string, widest width) {
	k := begin(name, "func("+arguments+")", widest, 1)
	one := widest.splat(math.Float32bits(1))
	k.eachRun(func() {
		k.eachVector(func(w width) {
			code, d := k.distance(w)
			weight := w.divide(w.of(one), w.op(VMULPS, d, d), code)
			w.update(VADDPS, k.at(k.auxJ, 0), weight)
			w.update(VADDPS, k.at(k.auxI, 0), weight)
		})
	})
	end()
}

// bound does only the square roots and divisions of a kernel, for the benchmark
// that shows how near the kernels are to the processor's limit.
func bound(name string, w width) {
	TEXT(name+w.String(), NOSPLIT, "func(pairs int)")
	left, x, root := Load(Param("pairs"), GP64()), w.splat(math.Float32bits(3)), w.vector()
	Label("vector")
	VSQRTPS(x, root)
	w.op(VDIVPS, x, root)
	SUBQ(U8(w), left)
	JG(LabelRef("vector"))
	end()
}
