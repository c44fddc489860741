package spec

import (
	"reflect"
	"slices"

	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/internal/suggest"
)

func fieldsOf[T any]() []param.Field { return param.Fields(reflect.TypeFor[T]()) }

// decode sets the tagged struct that target points to from a map, whose keys
// must be among the fields.
func decode(target any, v *value, what string, fields []param.Field) error {
	values, err := v.params(what, fields)
	if err != nil {
		return err
	}
	return v.blame(param.Decode(target, values))
}

// decodeShort reads a tagged struct from a map, or from the value of its main key.
func decodeShort[T any](v *value, what, main string) (t T, err error) {
	if v, err = v.expand(what, main); err != nil {
		return t, err
	}
	if err := decode(&t, v, what, fieldsOf[T]()); err != nil {
		return t, err
	}
	_, err = param.Resolve(t)
	return t, v.blame(err)
}

// choose returns the one of all that a value names.
func choose[T any](v *value, what string, all []T, name func(T) string) (chosen T, err error) {
	names := make([]string, len(all))
	for i, t := range all {
		if names[i] = name(t); names[i] == v.text {
			return t, nil
		}
	}
	return chosen, v.errorf("%w", suggest.Unknown(what, v.text, names))
}

// pick returns the map with only the keys of some fields.
func (v *value) pick(fields []param.Field) *value {
	names, part := param.Names(fields), *v
	part.entries = slices.DeleteFunc(slices.Clone(v.entries), func(e entry) bool { return !slices.Contains(names, e.key.text) })
	return &part
}

// params returns a map as package param takes it.
func (v *value) params(what string, fields []param.Field) (map[string]any, error) {
	names := param.Names(fields)
	if err := v.want(mapping, what); err != nil {
		return nil, err
	}
	if err := v.only(what, names); err != nil {
		return nil, err
	}
	values := make(map[string]any, len(v.entries))
	for _, e := range v.entries {
		var err error
		f := fields[slices.Index(names, e.key.text)]
		if f.List && e.value.kind == list {
			f.Type = reflect.SliceOf(f.Type)
		}
		if values[e.key.text], err = e.value.plain(e.key.text, f.Type); err != nil {
			return nil, err
		}
	}
	return values, nil
}

// plain returns the value as texts, slices and maps for a parameter of a type.
// A single value for a list is a list of one, whatever commas it holds.
func (v *value) plain(what string, t reflect.Type) (_ any, err error) {
	for t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	open, element := t.Kind() == reflect.Interface, t
	if t.Kind() == reflect.Slice || t.Kind() == reflect.Map {
		element = t.Elem()
	}
	switch {
	case t.Kind() == reflect.Struct:
		return v.params(what, param.Fields(t))
	case t.Kind() == reflect.Slice || open && v.kind == list:
		items := make([]any, len(v.each()))
		for i, item := range v.each() {
			if items[i], err = item.plain(what, element); err != nil {
				return nil, err
			}
		}
		return items, nil
	case t.Kind() == reflect.Map || open && v.kind == mapping:
		values := make(map[string]any, len(v.entries))
		for _, e := range v.entries {
			if values[e.key.text], err = e.value.plain(e.key.text, element); err != nil {
				return nil, err
			}
		}
		return values, v.want(mapping, what)
	}
	return v.text, v.want(scalar, what)
}

// blame places an error of package param at the part of v that it is about.
func (v *value) blame(err error) error {
	if err == nil {
		return nil
	}
	return v.narrow(err).errorf("%w", err)
}
