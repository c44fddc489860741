package main

import (
	"log"
	"math"

	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/gotypes"
	. "github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// kernel holds the registers that all kernels have.
type kernel struct {
	widest     width
	axes       int
	stride     reg.Register // bytes from one axis to the next
	bias, tiny reg.VecVirtual

	// The current vector's codes, the run's last, and both ends of its pairs.
	code, stop             reg.Register
	posI, posJ, auxI, auxJ reg.Register
}

func begin(name, signature string, w width, axes int) *kernel {
	TEXT(name+w.String(), NOSPLIT, signature)
	Pragma("noescape")
	k := &kernel{
		widest: w, axes: axes, stride: Load(Param("stride"), GP64()),
		bias: w.splat(codeBias), tiny: w.splat(math.Float32bits(tiny)),
		code: GP64(), stop: GP64(), posI: GP64(), posJ: GP64(), auxI: GP64(), auxJ: GP64(),
	}
	SHLQ(U8(2), k.stride)
	return k
}

func end() {
	VZEROUPPER()
	RET()
}

// eachRun points the registers at each run in turn. There must be at least one.
func (k *kernel) eachRun(body func()) {
	run, left := Load(Param("runs").Base(), GP64()), Load(Param("runs").Len(), GP64())
	Label("run")
	pos, aux, codes := Load(Param("pos"), GP64()), Load(Param("aux"), GP64()), Load(Param("codes"), GP64())
	field := func(n int) reg.Register {
		r := GP64()
		MOVLQSX(Mem{Base: run, Disp: 4 * n}, r)
		return r
	}
	i, j := field(0), field(1)
	LEAQ(Mem{Base: pos, Index: i, Scale: 4}, k.posI)
	LEAQ(Mem{Base: pos, Index: j, Scale: 4}, k.posJ)
	LEAQ(Mem{Base: aux, Index: i, Scale: 4}, k.auxI)
	LEAQ(Mem{Base: aux, Index: j, Scale: 4}, k.auxJ)
	LEAQ(Mem{Base: codes, Index: field(2), Scale: 2}, k.code)
	LEAQ(Mem{Base: codes, Index: field(3), Scale: 2}, k.stop)
	body()
	ADDQ(U8(16), run)
	DECQ(left)
	JNZ(LabelRef("run"))
}

// eachVector goes through a run. Sixteen pairs at once give the bits of twice
// eight only if no node is in two of them, so a run whose ends are nearer than
// that goes by eights, as does the last odd eight of any.
func (k *kernel) eachVector(body func(width)) {
	loop := func(label string, w width, until reg.Register) {
		Label(label)
		body(w)
		for _, pointer := range []reg.Register{k.posI, k.posJ, k.auxI, k.auxJ} {
			ADDQ(U8(4*w), pointer)
		}
		ADDQ(U8(2*w), k.code)
		CMPQ(k.code, until)
		JB(LabelRef(label))
	}
	if k.widest == avx2 {
		loop("eight", avx2, k.stop)
		return
	}
	limit := GP64()
	LEAQ(Mem{Base: k.posI, Disp: 4 * int(avx512)}, limit)
	CMPQ(k.posJ, limit)
	JB(LabelRef("eight"))
	LEAQ(Mem{Base: k.stop, Disp: -2 * lanes}, limit)
	CMPQ(k.code, limit)
	JAE(LabelRef("eight"))
	loop("sixteen", avx512, limit)
	CMPQ(k.code, k.stop)
	JAE(LabelRef("done"))
	loop("eight", avx2, k.stop)
	Label("done")
}

func (k *kernel) at(base reg.Register, axis int) Mem {
	if axis == 0 {
		return Mem{Base: base}
	}
	return Mem{Base: base, Index: k.stride, Scale: uint8(axis)}
}

// distance loads the codes and decodes them.
func (k *kernel) distance(w width) (code, d reg.VecVirtual) {
	code = w.vector()
	VPMOVZXWD(Mem{Base: k.code}, code)
	return code, w.op(VPADDD, w.op(VPSLLD, code, U8(codeShift)), w.of(k.bias))
}

// separation gives the vector from end j to end i, and its length.
func (k *kernel) separation(w width) (delta []reg.VecVirtual, length reg.VecVirtual) {
	for axis := range k.axes {
		diff := w.op(VSUBPS, w.load(k.at(k.posI, axis)), k.at(k.posJ, axis))
		delta = append(delta, diff)
		if square := w.op(VMULPS, diff, diff); axis == 0 {
			length = square
		} else {
			length = w.op(VADDPS, length, square)
		}
	}
	VSQRTPS(length, length)
	return delta, length
}

func address(c gotypes.Component) Mem {
	resolved, err := c.Resolve()
	if err != nil {
		log.Fatal(err)
	}
	return resolved.Addr
}
