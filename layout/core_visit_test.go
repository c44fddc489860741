package layout

import (
	"math"
	"reflect"
	"slices"
	"testing"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/scene"
)

// leafValues calls f with each point, and each number outside a point, that a
// result can hold. It first gives each empty list one entry.
func leafValues(v reflect.Value, path string, f func(path string, leaf reflect.Value)) {
	switch {
	case v.Type() == reflect.TypeFor[scene.Point](), v.Kind() == reflect.Float64:
		f(path, v)
	case v.Type().PkgPath() == reflect.TypeFor[graph.Group]().PkgPath(): // data, not geometry
	case v.Kind() == reflect.Struct:
		for field, value := range v.Fields() {
			if field.IsExported() {
				leafValues(value, path+"."+field.Name, f)
			}
		}
	case v.Kind() == reflect.Slice && v.Type().Elem().Kind() == reflect.Pointer: // columns
	case v.Kind() == reflect.Slice, v.Kind() == reflect.Array:
		if v.Len() == 0 {
			v.Set(reflect.MakeSlice(v.Type(), 1, 1))
		}
		for i := range v.Len() {
			leafValues(v.Index(i), path, f)
		}
	}
}

// fullResult is a valid result for one node with a loop, with something in every field.
func fullResult() (*Result, func(f func(path string, leaf reflect.Value))) {
	curve := func() scene.Path { return scene.Path{{Op: scene.Curve}} }
	r := &Result{
		Routes: []scene.Path{curve()}, TwinRoutes: []scene.Path{curve()}, Ranges: []scene.Path{curve()},
		Ribbons: []Ribbon{{Outline: curve()}}, Backdrop: []Feature{{Path: curve()}}, Groups: []Group{{Outer: -1}},
	}
	each := func(f func(string, reflect.Value)) { leafValues(reflect.ValueOf(r).Elem(), "Result", f) }
	each(func(_ string, leaf reflect.Value) {
		if leaf.Kind() == reflect.Float64 {
			leaf.SetFloat(1)
		} else {
			leaf.Set(reflect.ValueOf(scene.Point{X: 1}))
		}
	})
	return r, each
}

func TestEveryFieldOfAResultIsChecked(t *testing.T) {
	g, notGeometry := sample.Parse("a-a"), []string{"Result.Rings.At.Value"}
	r, each := fullResult()
	if err := r.check(t.Context(), g); err != nil {
		t.Fatal(err)
	}
	each(func(path string, leaf reflect.Value) {
		if leaf.Kind() == reflect.Struct {
			leaf = leaf.Field(1)
		}
		before := leaf.Float()
		leaf.SetFloat(math.NaN())
		if r.check(t.Context(), g) == nil && !slices.Contains(notGeometry, path) {
			t.Errorf("%s is not visited: it may be NaN", path)
		}
		leaf.SetFloat(before)
	})
}

func TestEveryPointOfAResultTurnsInACopy(t *testing.T) {
	r, _ := fullResult()
	turned := r.mapped(scene.Point.Perp)
	leafValues(reflect.ValueOf(turned).Elem(), "Result", func(path string, leaf reflect.Value) {
		if p, ok := reflect.TypeAssert[scene.Point](leaf); ok && p != (scene.Point{Y: 1}) {
			t.Errorf("%s is not visited: turned, it is at %v", path, p)
		}
	})
	if fresh, _ := fullResult(); !reflect.DeepEqual(r, fresh) {
		t.Error("turning changed the result that it started from")
	}
}
