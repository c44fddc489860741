package spec

import (
	"encoding/json"
	"reflect"
	"regexp"
	"slices"
	"strconv"

	"github.com/netfig/netfig/graphio"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scale"
	"github.com/netfig/netfig/theme"
)

// schema is an object of JSON Schema.
type schema map[string]any

// Schema returns the JSON Schema of specs, in draft 7, which most editors read.
// It has the layouts that are registered at the time.
func Schema() []byte {
	drawn := object(fieldsOf[page]()).with("theme", ref("theme")).with("output", ref("output")).with("data", oneOrMany(ref("graph")).about("the graph, or a list of its moments"))
	drawn.with("transform", transformSchema().about("steps that reshape the graph before the layout, in order"))
	for _, s := range graphSteps() {
		drawn.with(s.key, s.schema().about(s.doc))
	}
	composed := object(slices.Concat(fieldsOf[page](), fieldsOf[grid]())).with("theme", ref("theme")).with("output", ref("output")).
		with("plots", oneOrMany(schema{"$ref": "#"}).about("the specs to set in a grid"))
	drawn["required"] = []string{"data"}
	definitions := schema{
		"text": schema{"type": []string{"string", "number", "boolean"}}, "scale": object(fieldsOf[scale.Scale]()),
		"graph": graphSchema(), "theme": themeSchema(), "layer": layerSchema(), "output": outputSchema(),
	}
	text, _ := json.MarshalIndent(schema{ // it holds only maps, slices, texts and finite numbers
		"$schema": "http://json-schema.org/draft-07/schema#", "title": "netfig spec",
		"if": schema{"required": []string{"plots"}}, "then": composed, "else": drawn, "definitions": definitions,
	}, "", " ")
	// A list of names, or an object of one key, reads better on one line.
	breaks := regexp.MustCompile(`\n *`)
	text = regexp.MustCompile(`\[\n[^][{}]*\]|\{\n.*\n *\}`).ReplaceAllFunc(text, func(flat []byte) []byte { return breaks.ReplaceAll(flat, []byte(" ")) })
	return append(text, '\n')
}

func ref(name string) schema { return schema{"$ref": "#/definitions/" + name} }

func anyOf(choices ...schema) schema { return schema{"anyOf": choices} }

func listOf(item schema) schema { return schema{"type": "array", "items": item} }

func oneOrMany(item schema) schema { return anyOf(item, listOf(item)) }

func (s schema) about(doc string) schema {
	if _, isRef := s["$ref"]; isRef { // draft 7 ignores whatever stands beside a reference
		s = schema{"allOf": []schema{s}}
	}
	s["description"] = doc
	return s
}

// with adds a key to an object.
func (s schema) with(key string, value schema) schema {
	properties, _ := s["properties"].(schema)
	properties[key] = value
	return s
}

func object(fields []param.Field) schema {
	s := schema{"type": "object", "additionalProperties": false, "properties": schema{}}
	var required []string
	for _, f := range fields {
		property := typeSchema(f, f.Type)
		if f.List {
			property = oneOrMany(property)
		}
		property = property.about(f.Doc)
		if f.Default != "" {
			property["default"] = defaultOf(f)
		}
		if s.with(f.Name, property); f.Required {
			required = append(required, f.Name)
			s["required"] = required
		}
	}
	return s
}

// defaultOf is a field's default as the JSON of its type.
func defaultOf(f param.Field) any {
	text := f.Default
	if f.Type.Kind() == reflect.Slice {
		text = "[" + text + "]"
	}
	if f.Type.Kind() == reflect.String || !json.Valid([]byte(text)) {
		return f.Default
	}
	return json.RawMessage(text)
}

func typeSchema(f param.Field, t reflect.Type) schema {
	switch t.Kind() {
	case reflect.Pointer:
		return typeSchema(f, t.Elem())
	case reflect.Slice:
		return oneOrMany(typeSchema(f, t.Elem()))
	case reflect.Map:
		return schema{"type": "object", "additionalProperties": typeSchema(f, t.Elem())}
	case reflect.Struct:
		if t == reflect.TypeFor[scale.Scale]() {
			return ref("scale")
		}
		return object(param.Fields(t))
	case reflect.Bool:
		return schema{"type": "boolean"}
	case reflect.String:
		if f.Enum != nil {
			return schema{"enum": f.Enum}
		}
		return schema{"type": []string{"string", "number", "boolean"}} // YAML sees a number in the id 7
	case reflect.Interface:
		return schema{}
	}
	s := schema{"type": param.TypeName(t)}
	for key, bound := range map[string]string{"minimum": f.Min, "maximum": f.Max, "exclusiveMinimum": f.Above} {
		if x, err := strconv.ParseFloat(bound, 64); err == nil {
			s[key] = x
		}
	}
	if f.Quantity {
		s["type"], s["pattern"] = []string{"number", "string"}, "[0-9]"
	}
	return s
}

// variants is a name, or a map whose main key is a name that decides its other
// keys. Names with the same keys share a case.
func variants(main string, names []string, cases []schema) schema {
	var rules []schema
	for i, c := range cases {
		if slices.ContainsFunc(cases[:i], func(other schema) bool { return reflect.DeepEqual(c, other) }) {
			continue
		}
		var alike []string
		for j := range cases {
			if reflect.DeepEqual(c, cases[j]) {
				alike = append(alike, names[j])
			}
		}
		when := schema{"properties": schema{main: schema{"enum": alike}}, "required": []string{main}}
		rules = append(rules, schema{"if": when, "then": c})
	}
	name := schema{"enum": names}
	return anyOf(name, schema{"type": "object", "required": []string{main}, "properties": schema{main: name}, "allOf": rules})
}

func layoutSchema() schema {
	var names []string
	var cases []schema
	for _, d := range layout.Definitions() {
		names, cases = append(names, d.Name), append(cases, object(layoutFields(d)).with("name", schema{}.about(d.Doc)))
	}
	return variants("name", names, cases)
}

func layerSchema() schema {
	var names []string
	var cases []schema
	for _, t := range layerTypes() {
		names, cases = append(names, t.key), append(cases, object(t.fields).with("geom", schema{}))
	}
	return variants("geom", names, cases)
}

func layersSchema() schema { return oneOrMany(ref("layer")) }

func reorderSchema() schema { return oneOrMany(anyOf(ref("text"), object(fieldsOf[edgeOrder]()))) }

func facetSchema() schema { return anyOf(ref("text"), object(fieldsOf[plot.Facet]())) }

func themeSchema() schema {
	name := schema{"enum": theme.Names()}
	fields := slices.DeleteFunc(fieldsOf[theme.Theme](), func(f param.Field) bool { return f.Name == "dark" })
	return anyOf(name, object(slices.Concat(fieldsOf[themeSources](), fields)).
		with("base", schema{"enum": theme.Names()}.about("the theme to start from")).
		with("dark", object(darkFields()).about("the colours to take in dark mode; the rest are the dark theme's")))
}

func graphSchema() schema {
	row := func(required ...string) schema {
		return schema{"type": "object", "required": required, "additionalProperties": anyOf(ref("text"), schema{"type": "null"})}
	}
	pair := listOf(ref("text"))
	pair["minItems"], pair["maxItems"] = 2, 2
	return anyOf(ref("text"), object(slices.Concat(fieldsOf[origin](), fieldsOf[graphio.Options]())).
		with("nodes", anyOf(ref("text"), listOf(anyOf(ref("text"), row("id")))).about("path of a node table, or the nodes: ids, or maps with id and attributes")).
		with("edges", listOf(anyOf(pair, row("from", "to"))).about("the edges: pairs of ids, or maps with from, to and attributes")))
}
