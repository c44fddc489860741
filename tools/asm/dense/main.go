// Dense generates the AVX2 kernels of layout/internal/dense. Each does what its
// twin in kernels.go does, in the same order.
package main

//go:generate go run . -pkg dense -out ../../../layout/internal/dense/avx2_amd64.s -stubs ../../../layout/internal/dense/avx2_amd64.go

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

func main() {
	ConstraintExpr("!purego")
	combine()
	dot()
	squares()
	Generate()
}

// combine takes a positive multiple of four vectors, four at a time.
func combine() {
	const header = 24 // bytes of a slice
	l := begin("combineAVX2", "func(a, coef []float64, vectors [][]float64, from int)", 8)
	dst, coef := l.array("a"), Mem{Base: Load(Param("coef").Base(), GP64())}
	headers, left := Mem{Base: Load(Param("vectors").Base(), GP64())}, Load(Param("vectors").Len(), GP64())
	from := Load(Param("from"), GP64())
	SHLQ(U8(3), from)
	Label("four")
	var vectors [4]Mem
	var factors, terms [4]reg.VecVirtual
	for i := range vectors {
		vectors[i], factors[i], terms[i] = Mem{Base: GP64(), Index: l.index, Scale: l.size}, YMM(), YMM()
		MOVQ(headers.Offset(header*i), vectors[i].Base)
		ADDQ(from, vectors[i].Base)
		VBROADCASTSD(coef.Offset(8*i), factors[i])
	}
	l.each(4, func() {
		for i, term := range terms {
			VMULPD(vectors[i], factors[i], term)
		}
		VADDPD(terms[1], terms[0], terms[0])
		VADDPD(terms[3], terms[2], terms[2])
		VADDPD(terms[2], terms[0], terms[0])
		VADDPD(dst, terms[0], terms[0])
		VMOVUPD(terms[0], dst)
	})
	ADDQ(U8(4*header), headers.Base)
	ADDQ(U8(4*8), coef.Base)
	SUBQ(U8(4), left)
	JG(LabelRef("four"))
	end()
}

func dot() {
	l := begin("dotAVX2", "func(sums *[8]float64, a, b []float64)", 8)
	a, b, sums := l.array("a"), l.array("b"), []reg.VecVirtual{zero(), zero()}
	l.each(8, func() {
		for i, sum := range sums {
			product := YMM()
			VMOVUPD(a.Offset(32*i), product)
			VMULPD(b.Offset(32*i), product, product)
			VADDPD(product, sum, sum)
		}
	})
	end(sums...)
}

func squares() {
	l := begin("squaresAVX2", "func(sums *[8]float32, a, b []float32)", 4)
	a, b, sum := l.array("a"), l.array("b"), zero()
	l.each(8, func() {
		d := YMM()
		VMOVUPS(a, d)
		VSUBPS(b, d, d)
		VMULPS(d, d, d)
		VADDPS(d, sum, sum)
	})
	end(sum)
}

// loop runs over slices that are as long as the parameter a.
type loop struct {
	index reg.Register
	size  uint8 // of an element
}

func begin(name, signature string, size uint8) loop {
	TEXT(name, NOSPLIT, signature)
	Pragma("noescape")
	return loop{GP64(), size}
}

func (l loop) array(name string) Mem {
	return Mem{Base: Load(Param(name).Base(), GP64()), Index: l.index, Scale: l.size}
}

func (l loop) each(step uint64, body func()) {
	n := Load(Param("a").Len(), GP64())
	XORQ(l.index, l.index)
	JMP(LabelRef("test"))
	Label("loop")
	body()
	ADDQ(Imm(step), l.index)
	Label("test")
	CMPQ(l.index, n)
	JLT(LabelRef("loop"))
}

func zero() reg.VecVirtual {
	v := YMM()
	VXORPS(v, v, v)
	return v
}

// end stores any sums through the parameter of that name, and returns.
func end(sums ...reg.VecVirtual) {
	for i, sum := range sums {
		VMOVUPS(sum, Mem{Base: Load(Param("sums"), GP64()), Disp: 32 * i})
	}
	VZEROUPPER()
	RET()
}
