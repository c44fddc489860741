// Paths generates the AVX2 kernel of the search from many sources.
package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

//go:generate go run . -out ../../../internal/paths/step_amd64.s -pkg paths

func main() {
	ConstraintExpr("!purego")
	step()
	Generate()
}

// step does what portableStep does, with a set of sources in each vector. Every
// node must have a neighbour.
func step() {
	TEXT("stepAVX2", NOSPLIT, "func(reached, next, plane *struct{ a, b, c, d uint64 }, ends []int32, to *int32) (open bool)")
	address := func(name string) reg.Register { return Load(Param(name), GP64()) }
	reached, next, plane, to := address("reached"), address("next"), address("plane"), address("to")
	ends, left := Load(Param("ends").Base(), GP64()), Load(Param("ends").Len(), GP64())
	ones, all, node, k := YMM(), YMM(), GP64(), GP64()
	VPCMPEQD(ones, ones, ones)
	VMOVDQU(ones, all)
	XORQ(node, node)
	XORQ(k, k)
	own := func(base reg.Register) Mem { return Mem{Base: base, Index: node, Scale: 1} }

	Label("node")
	set, count, end, neighbour := YMM(), YMM(), GP64(), GP64()
	VMOVDQU(own(reached), set)
	VPXOR(set, ones, count)
	VPXOR(own(plane), count, count)
	VMOVDQU(count, own(plane))
	MOVLQSX(Mem{Base: ends}, end)

	Label("neighbour")
	MOVLQSX(Mem{Base: to, Index: k, Scale: 4}, neighbour)
	SHLQ(U8(5), neighbour)
	VPOR(Mem{Base: reached, Index: neighbour, Scale: 1}, set, set)
	INCQ(k)
	CMPQ(k, end)
	JLT(LabelRef("neighbour"))

	VMOVDQU(set, own(next))
	VPAND(set, all, all)
	ADDQ(U8(32), node)
	ADDQ(U8(4), ends)
	DECQ(left)
	JNZ(LabelRef("node"))

	open := GP8()
	VPTEST(ones, all)
	SETCC(open)
	Store(open, Return("open"))
	VZEROUPPER()
	RET()
}
