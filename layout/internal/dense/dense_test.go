package dense

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/mat"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/rng"
)

func random(r *rng.Rand, rows, columns int) [][]float64 {
	m := Matrix(rows, columns)
	for _, row := range m {
		for i := range row {
			row[i] = r.Between(-1, 1)
		}
	}
	return m
}

func narrow(x []float64) []float32 {
	out := make([]float32, len(x))
	for i, v := range x {
		out[i] = float32(v)
	}
	return out
}

func TestKernelsEqualTheirTwins(t *testing.T) {
	r := rng.New(1)
	for n := range 70 {
		m, coef, from := random(r, 9, n), random(r, 1, 8)[0], n/5
		fast, twin := slices.Clone(m[8][from:]), m[8][from:]
		combineFours(fast, coef, m[:8], from)
		combinePortable(twin, coef, m[:8], from)
		a, b := m[0][:n&^(lanes-1)], m[1][:n&^(lanes-1)]
		var dots [2][lanes]float64
		dot(&dots[0], a, b)
		dotPortable(&dots[1], a, b)
		var sums [2][lanes]float32
		squares(&sums[0], narrow(a), narrow(b))
		squaresPortable(&sums[1], narrow(a), narrow(b))
		if !slices.Equal(fast, twin) || dots[0] != dots[1] || sums[0] != sums[1] {
			t.Fatalf("length %d: combine %v, dot %v, squares %v", n, slices.Equal(fast, twin), dots, sums)
		}
	}
}

func TestSumsCoverEveryElement(t *testing.T) {
	for n := range 20 {
		m := random(rng.New(2), 2, n)
		if got, want := Dot(m[0], m[1]), num.Dot(m[0], m[1]); math.Abs(got-want) > 1e-12 {
			t.Errorf("Dot of %d = %v, want %v", n, got, want)
		}
		got := SquaredDistance(narrow(m[0]), narrow(m[1]))
		num.AddScaled(m[0], -1, m[1])
		if want := num.Dot(m[0], m[0]); math.Abs(float64(got)-want) > 1e-5 {
			t.Errorf("SquaredDistance of %d = %v, want %v", n, got, want)
		}
	}
}

func TestEigenAgreesWithGonum(t *testing.T) {
	for n := 1; n < 20; n += 3 {
		m, symmetric := random(rng.New(3), n, n), mat.NewSymDense(n, nil)
		for i := range m {
			for j := range i + 1 {
				m[j][i] = m[i][j]
				symmetric.SetSym(i, j, m[i][j])
			}
		}
		var oracle mat.EigenSym
		oracle.Factorize(symmetric, false)
		values, vectors := Eigen(m)
		for i, want := range oracle.Values(nil) {
			residual := Dots(vectors[i], m)
			num.AddScaled(residual, -want, vectors[i])
			if worst := max(math.Abs(values[i]-want), Norm(residual), math.Abs(Norm(vectors[i])-1)); worst > 1e-12 {
				t.Errorf("pair %d of %d is off by %v", i, n, worst)
			}
		}
	}
}

func TestOrthonormalize(t *testing.T) {
	basis := [][]float64{{0.6, 0.8, 0}}
	if x := []float64{3, 4, 1e-9}; !Orthonormalize(x, basis) || math.Abs(Dot(x, basis[0])) > 1e-15 || x[2] < 0.999 {
		t.Errorf("a vector near the span became %v", x)
	}
	if Orthonormalize([]float64{3, 4, 0}, basis) {
		t.Error("a vector in the span was taken for a new direction")
	}
}
