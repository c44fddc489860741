package param

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strconv"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/suggest"
)

// Resolve returns a copy of value, a struct or a pointer to one, with each zero
// parameter set to its default and each other checked. The error is an *Error.
// A late parameter stays zero, so that it can be told from one that was given.
func Resolve[T any](value T) (T, error) { return resolve(value, false) }

// ResolveLate is [Resolve] for the late parameters too.
func ResolveLate[T any](value T) (T, error) { return resolve(value, true) }

func resolve[T any](value T, late bool) (T, error) {
	src := reflect.Indirect(reflect.ValueOf(value))
	if src.Kind() != reflect.Struct {
		return value, nil
	}
	v := reflect.New(src.Type()).Elem()
	v.Set(src)
	detach(v, fieldsOf(v.Type()))
	for _, f := range fieldsOf(v.Type()) {
		field := v.FieldByIndex(f.index)
		if f.Late && !late && field.IsZero() {
			continue
		}
		if err := f.resolve(field); err != nil {
			return value, Under(f.Name, err)
		}
	}
	if reflect.TypeOf(value).Kind() == reflect.Pointer {
		v = v.Addr()
	}
	resolved, _ := v.Interface().(T)
	return resolved, nil
}

func (f Field) resolve(v reflect.Value) error {
	switch {
	case !v.IsZero() && (v.Kind() != reflect.Slice || v.Len() > 0):
		return f.check(v)
	case f.Required:
		return errors.New("is required (" + f.Doc + ")")
	case f.Default != "":
		return assign(v, f.Default)
	}
	return nil
}

func (f Field) check(v reflect.Value) error {
	switch {
	case v.Kind() == reflect.Pointer:
		return f.check(v.Elem())
	case v.Kind() == reflect.Slice:
		for i := range v.Len() {
			if err := f.check(v.Index(i)); err != nil {
				return err
			}
		}
	case v.Kind() == reflect.String && f.Enum != nil && !slices.Contains(f.Enum, v.String()):
		return suggest.Unknown("value", v.String(), f.Enum)
	case v.CanInt():
		return f.checkNumber(float64(v.Int()))
	case v.CanFloat():
		return f.checkNumber(v.Float())
	}
	return nil
}

func (f Field) checkNumber(x float64) error {
	if !num.Finite(x) {
		return fmt.Errorf("must be a finite number, not %v", x)
	}
	if bound, err := strconv.ParseFloat(f.Min, 64); err == nil && x < bound {
		return fmt.Errorf("must be at least %s, not %v", f.Min, x)
	}
	if bound, err := strconv.ParseFloat(f.Above, 64); err == nil && x <= bound {
		return fmt.Errorf("must be above %s, not %v", f.Above, x)
	}
	if bound, err := strconv.ParseFloat(f.Max, 64); err == nil && x > bound {
		return fmt.Errorf("must be at most %s, not %v", f.Max, x)
	}
	return nil
}

// Given lists the names of a struct's parameters that are not zero.
func Given(value any) []string {
	var names []string
	v := reflect.Indirect(reflect.ValueOf(value))
	for _, f := range fieldsOf(v.Type()) {
		if !v.FieldByIndex(f.index).IsZero() {
			names = append(names, f.Name)
		}
	}
	return names
}

// Changed lists the names of a resolved struct's parameters that are not at their defaults.
func Changed[T any](resolved T) []string {
	var names []string
	for _, f := range fieldsOf(reflect.TypeFor[T]()) {
		standard := reflect.New(f.Type).Elem()
		if f.resolve(standard) != nil || !reflect.DeepEqual(standard.Interface(), reflect.ValueOf(resolved).FieldByIndex(f.index).Interface()) {
			names = append(names, f.Name)
		}
	}
	return names
}
