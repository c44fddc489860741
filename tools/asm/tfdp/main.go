// Tfdp generates the AVX2 kernels of the t-FDP layout.
package main

import (
	"log"

	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

//go:generate go run . -out ../../../layout/internal/tfdp/kernel_amd64.s -pkg tfdp

func main() {
	ConstraintExpr("!purego")
	TEXT("feelAVX2", NOSPLIT, "func(probe, sources *float32, n int, one float32)")
	feel()
	TEXT("blurAVX2", NOSPLIT, "func(dst, src *float32, n, stride int, outer, inner, middle float32)")
	blur()
	Generate()
}

// feel follows probe.feelPortable operation by operation.
func feel() {
	probe, source, n, one := pointer("probe"), pointer("sources"), Load(Param("n"), GP64()), constant("one")
	x, y := load(probe), load(probe.Offset(32))
	sums := []reg.VecVirtual{YMM(), YMM(), YMM()}
	for _, sum := range sums {
		VXORPS(sum, sum, sum)
	}

	Label("next")
	dx, dy := apply(VSUBPS, x, broadcast(source)), apply(VSUBPS, y, broadcast(source.Offset(4)))
	q := apply(VADDPS, apply(VADDPS, apply(VMULPS, dx, dx), apply(VMULPS, dy, dy)), one)
	w := apply(VDIVPS, one, apply(VMULPS, q, q))
	for i, term := range []reg.VecVirtual{apply(VMULPS, dx, w), apply(VMULPS, dy, w), w} {
		VADDPS(term, sums[i], sums[i])
	}
	ADDQ(operand.Imm(8), source.Base)
	DECQ(n)
	JNZ(operand.LabelRef("next"))

	for i, sum := range sums {
		VMOVUPS(sum, probe.Offset(32*(2+i)))
	}
	VZEROUPPER()
	RET()
}

// blur follows blurPortable operation by operation, for whole vectors.
func blur() {
	dst, n, stride, i := pointer("dst"), Load(Param("n"), GP64()), Load(Param("stride"), GP64()), GP64()
	outer, inner, middle := constant("outer"), constant("inner"), constant("middle")
	taps := []operand.Mem{pointer("src")}
	for k := range 4 {
		next := GP64()
		LEAQ(taps[k].Idx(stride, 4), next)
		taps = append(taps, operand.Mem{Base: next})
	}
	tap := func(k int) reg.VecVirtual { return load(taps[k].Idx(i, 4)) }
	XORQ(i, i)

	Label("next")
	sides := apply(VADDPS, apply(VMULPS, apply(VADDPS, tap(0), tap(4)), outer), apply(VMULPS, apply(VADDPS, tap(1), tap(3)), inner))
	VMOVUPS(apply(VADDPS, sides, apply(VMULPS, tap(2), middle)), dst.Idx(i, 4))
	ADDQ(operand.Imm(8), i)
	CMPQ(i, n)
	JLT(operand.LabelRef("next"))

	VZEROUPPER()
	RET()
}

func pointer(name string) operand.Mem { return operand.Mem{Base: Load(Param(name), GP64())} }

// constant has an argument in every lane.
func constant(name string) reg.VecVirtual {
	value, err := Param(name).Resolve()
	if err != nil {
		log.Fatal(err)
	}
	return broadcast(value.Addr)
}

func broadcast(from operand.Mem) reg.VecVirtual {
	all := YMM()
	VBROADCASTSS(from, all)
	return all
}

func load(from operand.Mem) reg.VecVirtual {
	vector := YMM()
	VMOVUPS(from, vector)
	return vector
}

// apply returns a op b in a new register.
func apply(op func(...operand.Op), a, b operand.Op) reg.VecVirtual {
	result := YMM()
	op(b, a, result)
	return result
}
