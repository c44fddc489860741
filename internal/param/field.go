// Package param reads the tagged fields of a struct as named parameters, so that
// one definition serves Go, names, spec files, flags, help and the JSON Schema.
//
//	param:"cool_exp"  the name; a field without it is no parameter
//	default:"3"       what the zero value means; "1,1,2" for a list
//	enum:"x,y"        the only values allowed
//	min:"0" max:"90"  inclusive bounds, of each element for a list
//	above:"0"         an exclusive lower bound
//	required:"true"   the zero value is an error
//	list:"true"       a text that also takes a list, joined by commas; see [Split]
//	quantity:"true"   a number that may be written as a date, a duration, a percentage or money
//	late:"true"       the default is left to [ResolveLate], since the data may have a better one
//	file:"true"       the text of a file, which a spec or a flag gives by its path
//	doc:"..."         one line of help
//
// A field is a string, bool, int, int64, float64, map with string keys or
// tagged struct, or a slice of or pointer to one. An embedded struct, or
// pointer to one, adds its fields, but for those whose names the outer one has.
// A field with the tag nested:"true" is no parameter, but holds a value that has some.
package param

import (
	"reflect"
	"slices"
	"strings"
	"sync"
)

// Field describes one parameter.
type Field struct {
	Name            string
	Type            reflect.Type
	Default         string
	Enum            []string
	Min, Max, Above string
	Required, List  bool
	Late, Quantity  bool
	File            bool
	Doc             string
	index           []int
}

// Fields lists the parameters of a struct type in order. Other types have none.
func Fields(t reflect.Type) []Field { return slices.Clone(fieldsOf(t)) }

// fieldsOf is Fields without the copy.
func fieldsOf(t reflect.Type) []Field {
	fields, ok := known.Load(t)
	if !ok {
		fields, _ = known.LoadOrStore(t, readTags(t))
	}
	return fields.([]Field)
}

// known keeps the fields by type: reading tags would be a fifth of a small figure's time.
var known sync.Map

func readTags(t reflect.Type) []Field {
	for t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	if t.Kind() != reflect.Struct {
		return nil
	}
	var fields []Field
	for _, f := range reflect.VisibleFields(t) {
		name := f.Tag.Get("param")
		if name == "" || !f.IsExported() {
			continue
		}
		field := Field{
			Name: name, Type: f.Type, Default: f.Tag.Get("default"),
			Min: f.Tag.Get("min"), Max: f.Tag.Get("max"), Above: f.Tag.Get("above"),
			Required: f.Tag.Get("required") == "true", List: f.Tag.Get("list") == "true",
			Late: f.Tag.Get("late") == "true", Quantity: f.Tag.Get("quantity") == "true", File: f.Tag.Get("file") == "true", Doc: f.Tag.Get("doc"), index: f.Index,
		}
		if enum := f.Tag.Get("enum"); enum != "" {
			field.Enum = strings.Split(enum, ",")
		}
		fields = append(fields, field)
	}
	return slices.DeleteFunc(slices.Clone(fields), func(f Field) bool {
		return slices.ContainsFunc(fields, func(outer Field) bool { return outer.Name == f.Name && len(outer.index) < len(f.index) })
	})
}

// detach gives an addressable struct its own copy of each struct that it embeds by
// pointer for its parameters, so that setting one changes nothing that is shared.
// A nil pointer gets a zero struct.
func detach(v reflect.Value, fields []Field) {
	for _, f := range fields {
		outer := v
		for _, i := range f.index[:len(f.index)-1] {
			outer = outer.Field(i)
			if outer.Kind() != reflect.Pointer {
				continue
			}
			pointer := reflect.NewAt(outer.Type(), outer.Addr().UnsafePointer()).Elem() // settable even if its type is unexported
			own := reflect.New(pointer.Type().Elem())
			if !pointer.IsNil() {
				own.Elem().Set(pointer.Elem())
			}
			pointer.Set(own)
			outer = own.Elem()
		}
	}
}

// Get returns a struct's parameter of a name, or the zero T if it has none of that name and type.
func Get[T any](value reflect.Value, name string) (parameter T) {
	for _, f := range fieldsOf(value.Type()) {
		if f.Name == name {
			parameter, _ = reflect.TypeAssert[T](value.FieldByIndex(f.index))
		}
	}
	return parameter
}

// Names lists the names of fields.
func Names(fields []Field) []string {
	names := make([]string, len(fields))
	for i, f := range fields {
		names[i] = f.Name
	}
	return names
}

// TypeName names a parameter's type for help and errors.
func TypeName(t reflect.Type) string {
	switch t.Kind() {
	case reflect.Pointer:
		return TypeName(t.Elem())
	case reflect.Slice:
		return "list of " + TypeName(t.Elem())
	case reflect.String:
		return "text"
	case reflect.Bool:
		return "true or false"
	case reflect.Int, reflect.Int64:
		return "integer"
	case reflect.Float64:
		return "number"
	}
	return "map"
}

// Error is a fault in one parameter.
type Error struct {
	Path    []string // the parameter, after those that it is nested in
	Unknown bool     // the name is at fault, not the value
	Err     error
}

func (e *Error) Error() string {
	path := e.Path
	if e.Unknown {
		path = path[:len(path)-1] // the message holds the name
	}
	if len(path) == 0 {
		return e.Err.Error()
	}
	return strings.Join(path, ".") + ": " + e.Err.Error()
}

func (e *Error) Unwrap() error { return e.Err }

// Under returns err as a fault in the named parameter.
func Under(name string, err error) error {
	if e, ok := err.(*Error); ok { //nolint:errorlint // a wrapped Error has text of its own to keep
		return &Error{Path: append([]string{name}, e.Path...), Unknown: e.Unknown, Err: e.Err}
	}
	return &Error{Path: []string{name}, Err: err}
}

// Channel splits the key of a layer's setting into its channel and the suffix
// "_by", "_scale" or "_format", if it has one.
func Channel(key string) (channel, suffix string) {
	for _, suffix := range []string{"_by", "_scale", "_format"} {
		if channel, ok := strings.CutSuffix(key, suffix); ok {
			return channel, suffix
		}
	}
	return key, ""
}
