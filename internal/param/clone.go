package param

import "reflect"

// Clone returns a copy of value whose parameters share no slice, map or pointer
// with it. Fields that are neither parameters nor nested are copied as they are.
func Clone[T any](value T) T {
	out, _ := clone(reflect.ValueOf(&value).Elem()).Interface().(T)
	return out
}

func clone(v reflect.Value) reflect.Value {
	out := reflect.New(v.Type()).Elem()
	out.Set(v)
	if v.IsZero() {
		return out
	}
	switch v.Kind() {
	case reflect.Interface:
		out.Set(clone(v.Elem()))
	case reflect.Pointer:
		// A struct without parameters may hold anything, such as a lock.
		if v.Elem().Kind() != reflect.Struct || len(fieldsOf(v.Type())) > 0 {
			out.Set(clone(v.Elem()).Addr())
		}
	case reflect.Slice:
		out.Set(reflect.MakeSlice(v.Type(), v.Len(), v.Len()))
		for i := range v.Len() {
			out.Index(i).Set(clone(v.Index(i)))
		}
	case reflect.Map:
		out.Set(reflect.MakeMap(v.Type()))
		for key, element := range v.Seq2() {
			out.SetMapIndex(key, clone(element))
		}
	case reflect.Struct:
		fields := append(Fields(v.Type()), nestedOf(v.Type())...)
		detach(out, fields)
		for _, f := range fields {
			out.FieldByIndex(f.index).Set(clone(out.FieldByIndex(f.index)))
		}
	}
	return out
}

// nestedOf lists the fields of a struct type that have the tag nested.
func nestedOf(t reflect.Type) (fields []Field) {
	for _, f := range reflect.VisibleFields(t) {
		if f.Tag.Get("nested") == "true" && f.IsExported() {
			fields = append(fields, Field{index: f.Index})
		}
	}
	return fields
}
