package graph

import (
	"fmt"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"
)

// Datum is the Go types that [AttrOf] takes: those of [Scalar] in every size and
// under any name, and times.
type Datum interface {
	~bool | ~string | ~float32 | ~float64 | time.Time |
		~int | ~int8 | ~int16 | ~int32 | ~int64 | ~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64
}

// AttrOf is [Attr] for what structs hold. A time becomes a date in the form of
// RFC 3339, or 2006-01-02 at midnight UTC, and the zero time is missing. A named
// integer with a String method, as a time.Duration or an enumeration has, becomes
// that text. So does an unsigned integer that is too large for an int64.
func AttrOf[T Datum](name string, x T) Attribute {
	return Attribute{name, reflected(reflect.ValueOf(x))}
}

// SetAttr gives each row of a table the value that a function returns for its
// number, as [AttrOf] takes it, in place of any column of that name.
func SetAttr[T Datum](t *Table, name string, value func(row int) T) {
	*t.ensure(name) = *ColumnFunc(name, t.rows, func(row int) Value { return reflected(reflect.ValueOf(value(row))) })
}

// isDatum reports whether reflected can take a type, or what it points to.
func isDatum(t reflect.Type) bool {
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	v := reflect.Zero(t)
	return v.CanInt() || v.CanUint() || v.CanFloat() || t.Kind() == reflect.Bool || t.Kind() == reflect.String ||
		t.ConvertibleTo(reflect.TypeFor[time.Time]()) || t.Implements(reflect.TypeFor[fmt.Stringer]())
}

func reflected(v reflect.Value) Value {
	if v.Kind() == reflect.Pointer || v.Kind() == reflect.Interface {
		if v.IsNil() {
			return Value{}
		}
		return reflected(v.Elem())
	}
	switch {
	case v.Kind() == reflect.Bool:
		return ValueOf(v.Bool())
	case v.Kind() == reflect.String:
		return ValueOf(v.String())
	case v.Kind() == reflect.Float32: // 0.1 rather than 0.10000000149
		x, _ := strconv.ParseFloat(strconv.FormatFloat(v.Float(), 'g', -1, 32), 64)
		return ValueOf(x)
	case v.CanFloat():
		return ValueOf(v.Float())
	case v.CanConvert(reflect.TypeFor[time.Time]()):
		t, _ := reflect.TypeAssert[time.Time](v.Convert(reflect.TypeFor[time.Time]()))
		return dateValue(t)
	}
	named, isNamed := reflect.TypeAssert[fmt.Stringer](v)
	switch {
	case isNamed:
		return ValueOf(named.String())
	case v.CanInt():
		return ValueOf(v.Int())
	case v.CanUint() && v.Uint() <= math.MaxInt64:
		return ValueOf(int64(v.Uint()))
	}
	return ValueOf(fmt.Sprint(v))
}

func dateValue(t time.Time) Value {
	if t.IsZero() {
		return Value{}
	}
	return ValueOf(strings.TrimSuffix(t.Format(time.RFC3339Nano), "T00:00:00Z"))
}

// AddNodes adds a node for each of some structs, or pointers to them.
//
// Each exported field is an attribute, named in snake case (StartedAt is
// started_at) or by a tag such as `graph:"since"`; `graph:"-"` leaves it out. Its
// value is taken as by [AttrOf], and a nil pointer is missing. A field of another
// type, such as a slice, is left out with a warning.
//
// The field named id is the node's id, or else the one named name.
func AddNodes[T any](g *Graph, nodes []T) error {
	return eachStruct(g, "AddNodes", nodes, [][]string{{"id"}, {"name"}}, func(ids []string, attrs []Attribute) { g.AddNode(ids[0], attrs...) })
}

// AddEdges is [AddNodes] for edges, whose ends are the fields named from and to,
// or else source and target. An end that is new is added.
func AddEdges[T any](g *Graph, edges []T) error {
	return eachStruct(g, "AddEdges", edges, [][]string{{"from", "to"}, {"source", "target"}}, func(ids []string, attrs []Attribute) {
		g.AddEdge(ids[0], ids[1], attrs...)
	})
}

// structField is a field that is an attribute.
type structField struct {
	name  string
	index []int
}

func (f structField) of(row reflect.Value) Value {
	v, err := row.FieldByIndexErr(f.index)
	if err != nil { // an embedded pointer is nil
		return Value{}
	}
	return reflected(v)
}

// eachStruct calls add with the ids and the attributes of each row, once all are known to have ids.
// The ids are in the first of some sets of fields that the type has.
func eachStruct[T any](g *Graph, caller string, rows []T, idNames [][]string, add func(ids []string, attrs []Attribute)) error {
	t := reflect.TypeFor[T]()
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	if g == nil || t.Kind() != reflect.Struct {
		return fmt.Errorf("graph.%s: it needs a graph and a slice of structs", caller)
	}
	fields, skipped := fieldsOf(t)
	idFields, fields := cutFields(fields, idNames)
	if idFields == nil {
		return fmt.Errorf("graph.%s: %v needs a field for each of %q; name it so, or tag it as in `graph:%q`", caller, t, idNames[0], idNames[0][0])
	}
	ids := make([]string, 0, len(rows)*len(idFields))
	for i := range rows {
		row := reflect.Indirect(reflect.ValueOf(rows[i]))
		if !row.IsValid() {
			return fmt.Errorf("graph.%s: element %d is nil", caller, i)
		}
		for _, f := range idFields {
			id := f.of(row).String()
			if id == "" {
				return fmt.Errorf("graph.%s: element %d has no %s", caller, i, f.name)
			}
			ids = append(ids, id)
		}
	}
	attrs := make([]Attribute, len(fields))
	for i := range rows {
		row := reflect.Indirect(reflect.ValueOf(rows[i]))
		for k, f := range fields {
			attrs[k] = Attribute{f.name, f.of(row)}
		}
		add(ids[i*len(idFields):], attrs)
	}
	for _, f := range skipped {
		g.AddWarning(fmt.Sprintf("the field %s of %v is left out, since an attribute cannot hold a %v; the tag `graph:\"-\"` says so", f.Name, t, f.Type))
	}
	return nil
}

// fieldsOf lists the attributes of a struct, with those of the structs that it embeds, and the fields that can be none.
func fieldsOf(t reflect.Type) (fields []structField, skipped []reflect.StructField) {
	var hidden [][]int // embedded structs that are left out
	for _, f := range reflect.VisibleFields(t) {
		within := slices.ContainsFunc(hidden, func(outer []int) bool { return slices.Equal(outer, f.Index[:min(len(outer), len(f.Index))]) })
		embedded := f.Anonymous && (f.Type.Kind() == reflect.Struct || f.Type.Kind() == reflect.Pointer) && f.Type != reflect.TypeFor[time.Time]()
		switch tag := f.Tag.Get("graph"); {
		case tag == "-":
			hidden = append(hidden, f.Index)
		case within || embedded || !f.IsExported():
		case !isDatum(f.Type):
			skipped = append(skipped, f)
		case tag != "":
			fields = append(fields, structField{tag, f.Index})
		default:
			fields = append(fields, structField{snakeCase(f.Name), f.Index})
		}
	}
	return fields, skipped
}

// cutFields takes out the first set of names that the fields have all of.
func cutFields(fields []structField, sets [][]string) (cut, rest []structField) {
	for _, names := range sets {
		cut, rest = nil, slices.Clone(fields)
		for _, name := range names {
			if i := slices.IndexFunc(rest, func(f structField) bool { return f.name == name }); i >= 0 {
				cut = append(cut, rest[i])
				rest = slices.Delete(rest, i, i+1)
			}
		}
		if len(cut) == len(names) {
			return cut, rest
		}
	}
	return nil, fields
}

// snakeCase turns StartedAt into started_at, and HTTPPort into http_port.
func snakeCase(name string) string {
	var out []rune
	runes := []rune(name)
	for i, r := range runes {
		startsWord := i > 0 && unicode.IsUpper(r) && runes[i-1] != '_' &&
			(!unicode.IsUpper(runes[i-1]) || i+1 < len(runes) && unicode.IsLower(runes[i+1]))
		if startsWord {
			out = append(out, '_')
		}
		out = append(out, unicode.ToLower(r))
	}
	return string(out)
}
