package param

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/quantity"
	"github.com/netfig/netfig/internal/suggest"
)

// Decode sets the parameters of the struct that target points to. Text stands
// for any type, as on a command line; the key "a.b" sets b inside a. The error
// is an *Error.
func Decode(target any, values map[string]any) error {
	return decodeStruct(reflect.ValueOf(target).Elem(), values)
}

func decodeStruct(v reflect.Value, values map[string]any) error {
	fields := fieldsOf(v.Type())
	detach(v, fields)
	values = nest(values, Names(fields))
	for _, name := range slices.Sorted(maps.Keys(values)) {
		i := slices.IndexFunc(fields, func(f Field) bool { return f.Name == name })
		if i < 0 {
			return &Error{Path: []string{name}, Unknown: true, Err: suggest.Unknown("parameter", name, Names(fields))}
		}
		if err := fields[i].decode(v.FieldByIndex(fields[i].index), values[name]); err != nil {
			return Under(name, err)
		}
	}
	return nil
}

func (f Field) decode(dst reflect.Value, value any) error {
	if f.List && reflect.ValueOf(value).Kind() == reflect.Slice {
		var items []string
		if err := assignList(reflect.ValueOf(&items).Elem(), reflect.ValueOf(value)); err != nil {
			return err
		}
		value = strings.Join(items, ",")
	}
	if f.Quantity {
		value = withQuantitiesRead(value, dst.Kind() == reflect.Slice)
	}
	if err := assign(dst, value); err != nil {
		return err
	}
	if err := f.check(dst); err != nil {
		return err
	}
	if dst.IsZero() && f.Default != "" && f.Default != fmt.Sprint(dst) {
		return fmt.Errorf("cannot be %q; leave it out for the default, %s", fmt.Sprint(dst), f.Default)
	}
	return nil
}

// withQuantitiesRead puts numbers in place of the texts that spell quantities,
// as a column's are read. Any other value is left to assign.
func withQuantitiesRead(value any, list bool) any {
	var items []any
	switch value := value.(type) {
	case []any:
		items = slices.Clone(value)
	case string:
		if list {
			for _, item := range Split(value) {
				items = append(items, item)
			}
			break
		}
		if s, err := quantity.Read([]string{value}, quantity.AnyOrder); err == nil && s.Unit.Kind != quantity.Number {
			return s.Values[0]
		}
	}
	if items == nil {
		return value
	}
	for i, item := range items {
		items[i] = withQuantitiesRead(item, false)
	}
	return items
}

// nest turns each key "a.b", where a is one of names, into b in the map under a. It leaves
// R's spelling of another name, such as "axis.pos", to be refused with a hint.
func nest(values map[string]any, names []string) map[string]any {
	out := maps.Clone(values)
	for key, value := range values {
		outer, inner, ok := strings.Cut(key, ".")
		if !ok || !slices.Contains(names, outer) || slices.Contains(names, outer+"_"+inner) {
			continue
		}
		m, isMap := asMap(reflect.ValueOf(out[outer]))
		if !isMap && out[outer] != nil {
			continue
		}
		m[inner], out[outer] = value, m
		delete(out, key)
	}
	return out
}

// asMap copies a map with string keys. It returns an empty map for anything else.
func asMap(v reflect.Value) (map[string]any, bool) {
	m := map[string]any{}
	if v.Kind() != reflect.Map || v.Type().Key().Kind() != reflect.String {
		return m, false
	}
	for _, k := range v.MapKeys() {
		m[k.String()] = v.MapIndex(k).Interface()
	}
	return m, true
}

func assign(dst reflect.Value, value any) error {
	src := reflect.ValueOf(value)
	if src.Kind() == reflect.Pointer && !src.Type().AssignableTo(dst.Type()) {
		src = src.Elem()
	}
	if !src.IsValid() {
		return errors.New("has no value")
	}
	if src.Type().AssignableTo(dst.Type()) && src.Kind() != reflect.Slice && src.Kind() != reflect.Map {
		dst.Set(src)
		return nil
	}
	switch dst.Kind() {
	case reflect.Pointer:
		fresh := reflect.New(dst.Type().Elem())
		if !dst.IsNil() {
			fresh.Elem().Set(dst.Elem())
		}
		dst.Set(fresh)
		return assign(fresh.Elem(), src.Interface())
	case reflect.Interface:
		if src.Type().AssignableTo(dst.Type()) {
			dst.Set(src)
			return nil
		}
	case reflect.Slice:
		return assignList(dst, src)
	case reflect.Map, reflect.Struct:
		if m, ok := asMap(src); ok {
			return assignMap(dst, m)
		}
	default:
		if assignScalar(dst, src) {
			return nil
		}
	}
	return fault.Valuef(fmt.Sprint(src), "want %s, got %s", TypeName(dst.Type()), describe(src))
}

func assignMap(dst reflect.Value, m map[string]any) error {
	if dst.Kind() == reflect.Struct {
		return decodeStruct(dst, m)
	}
	dst.Set(reflect.MakeMap(dst.Type()))
	for _, k := range slices.Sorted(maps.Keys(m)) {
		elem := reflect.New(dst.Type().Elem()).Elem()
		if err := assign(elem, m[k]); err != nil {
			return Under(k, err)
		}
		dst.SetMapIndex(reflect.ValueOf(k), elem)
	}
	return nil
}

// assignList takes a list, a single value, or text with commas between the
// elements and semicolons between the rows of a matrix.
func assignList(dst, src reflect.Value) error {
	switch src.Kind() {
	case reflect.Slice, reflect.Array:
	case reflect.String:
		separator := ","
		if dst.Type().Elem().Kind() == reflect.Slice {
			separator = ";"
		}
		items := strings.Split(src.String(), separator)
		if separator == "," && strings.Contains(src.String(), "(") { // an item may be a call, such as max(a, b)
			items = Split(src.String())
		}
		for i := range items {
			items[i] = strings.TrimSpace(items[i])
		}
		src = reflect.ValueOf(items)
	default:
		src = reflect.ValueOf([]any{src.Interface()})
	}
	dst.Set(reflect.MakeSlice(dst.Type(), src.Len(), src.Len()))
	for i := range src.Len() {
		if err := assign(dst.Index(i), src.Index(i).Interface()); err != nil {
			return err
		}
	}
	return nil
}

func assignScalar(dst, src reflect.Value) bool {
	if src.Kind() != reflect.String && src.Kind() != reflect.Bool && !src.CanInt() && !src.CanUint() && !src.CanFloat() {
		return false
	}
	text := fmt.Sprint(src)
	if dst.Kind() == reflect.String {
		dst.SetString(text)
		return true
	}
	text = strings.TrimSpace(text)
	if dst.Kind() == reflect.Bool {
		b, err := strconv.ParseBool(text)
		dst.SetBool(b)
		return err == nil
	}
	x, err := strconv.ParseFloat(text, 64)
	switch {
	case err != nil:
		return false
	case dst.CanFloat():
		dst.SetFloat(x)
	case dst.CanInt() && x == math.Trunc(x) && (math.Abs(x) <= math.MaxInt32 || dst.Kind() == reflect.Int64 && math.Abs(x) <= 1<<53):
		dst.SetInt(int64(x))
	default:
		return false
	}
	return true
}

func describe(v reflect.Value) string {
	switch v.Kind() {
	case reflect.String:
		return strconv.Quote(v.String())
	case reflect.Slice, reflect.Array:
		return "a list"
	case reflect.Map:
		return "a map"
	}
	return fmt.Sprint(v)
}
