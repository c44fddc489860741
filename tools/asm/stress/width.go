package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// width is how many float32 a vector holds.
type width int

const (
	avx2   width = lanes
	avx512 width = 2 * lanes
)

func (w width) String() string {
	if w == avx2 {
		return "AVX2"
	}
	return "AVX512"
}

func (w width) vector() reg.VecVirtual {
	if w == avx2 {
		return YMM()
	}
	return ZMM()
}

// of is as much of a constant's register as fits the width.
func (w width) of(constant reg.VecVirtual) Op {
	if w == avx2 {
		return constant.AsY()
	}
	return constant
}

// eights cuts a vector into vectors of eight.
func (w width) eights(v reg.VecVirtual) []Op {
	if w == avx2 {
		return []Op{v}
	}
	upper := YMM()
	VEXTRACTF64X4(U8(1), v, upper)
	return []Op{v.AsY(), upper}
}

// op applies an instruction to x and y, in the order of mathematics, into a new register.
func (w width) op(instruction func(...Op), x, y Op) reg.VecVirtual {
	result := w.vector()
	instruction(y, x, result)
	return result
}

// divide gives x/y in the lanes that hold a pair's code, and zero in the others.
func (w width) divide(x, y, code Op) reg.VecVirtual {
	result := w.vector()
	if w == avx2 {
		VPSIGND(code, w.op(VDIVPS, x, y), result)
		return result
	}
	pairs := K()
	VPTESTMD(code, code, pairs)
	VDIVPS_Z(y, x, pairs, result)
	return result
}

func (w width) update(instruction func(...Op), m Mem, y Op) {
	VMOVUPS(w.op(instruction, w.load(m), y), m)
}

func (w width) load(m Mem) reg.VecVirtual {
	v := w.vector()
	VMOVUPS(m, v)
	return v
}

func (w width) splat(bits uint32) reg.VecVirtual {
	r, v := GP32(), w.vector()
	MOVL(U32(bits), r)
	VMOVD(r, v.AsX())
	VPBROADCASTD(v.AsX(), v)
	return v
}
