package dot

import (
	"cmp"
	"strings"

	"github.com/netfig/netfig/graphio/internal/source"
)

// Graphviz's names beside ours, as "theirs=ours", or one word where they agree.
// The writer takes the first entry for each of ours.
const (
	shapeNames = " box rect=box rectangle=box square ellipse oval=ellipse circle doublecircle=double_circle egg diamond" +
		" hexagon pentagon septagon=heptagon octagon doubleoctagon=octagon tripleoctagon=octagon triangle" +
		" invtriangle=triangle_down house invhouse=house_down parallelogram trapezium invtrapezium=trapezium_down star" +
		" cylinder note tab folder box3d component cds=arrow_right rarrow=arrow_right larrow=arrow_left underline" +
		" plaintext=plain plain none=plain point record=box mdiamond=marked_diamond msquare=marked_square mcircle=marked_circle "
	headNames = " normal=filled onormal=open vee diamond odiamond=open_diamond dot odot=open_dot box obox=open_box" +
		" inv=inverted oinv=open_inverted tee crow none ovee=vee otee=tee ocrow=crow "
	// olderHeadNames leads to Graphviz's newer names.
	olderHeadNames = " open=vee halfopen=lvee empty=onormal invempty=oinv ediamond=odiamond "
	directionNames = " TB=down BT=up LR=right RL=left TD=down "
	routingNames   = " spline=curved true=curved yes=curved 1=curved curved compound=curved polyline ortho=orthogonal" +
		" line=straight false=straight no=straight 0=straight "
	engineNames = " dot=layers neato=distances fdp=distances sfdp=distances circo=circle twopi=rings nop=given nop1=given nop2=given "
	rankNames   = " min=first max=last source sink "
)

// ours looks up one of Graphviz's names in a table above. It is "" if there is none.
func ours(table, name string) string {
	if name == "" || strings.ContainsAny(name, " =") {
		return ""
	}
	if strings.Contains(table, " "+name+" ") {
		return name
	}
	_, rest, _ := strings.Cut(table, " "+name+"=")
	name, _, _ = strings.Cut(rest, " ")
	return name
}

// theirs is the reverse of ours.
func theirs(table, name string) string {
	for entry := range strings.FieldsSeq(table) {
		their, our, differ := strings.Cut(entry, "=")
		if differ && our == name || entry == name {
			return their
		}
	}
	return ""
}

// head reads the name of an arrowhead, which is up to four parts with their
// modifiers, as in "crowodot". It is "none" if nothing is drawn.
func (t *translator) head(name string) string {
	const mostParts = 4
	if name == "" {
		return ""
	}
	rest := cmp.Or(ours(olderHeadNames, name), name)
	var parts []string
	for rest != "" && len(parts) < mostParts {
		var part string
		part, rest = t.headPart(rest)
		if part == "" {
			t.b.NotDrawn("the arrowhead " + source.Quote(name))
			return ""
		}
		parts = append(parts, part)
	}
	for len(parts) > 1 && parts[len(parts)-1] == "none" {
		parts = parts[:len(parts)-1]
	}
	return strings.Join(parts, "+")
}

func (t *translator) headPart(name string) (part, rest string) {
	open := ""
	if strings.HasPrefix(name, "o") {
		open, name = "o", name[1:]
	}
	if strings.HasPrefix(name, "l") || strings.HasPrefix(name, "r") {
		t.b.NotDrawn("half arrowheads")
		name = name[1:]
	}
	for _, kind := range [...]string{"normal", "vee", "diamond", "dot", "box", "inv", "tee", "crow", "none", "curve", "icurve"} {
		rest, ok := strings.CutPrefix(name, kind)
		switch {
		case ok && strings.HasSuffix(kind, "curve"):
			t.b.NotDrawn("curved arrowheads")
			return "tee", rest
		case ok:
			return ours(headNames, open+kind), rest
		}
	}
	return "", ""
}

// shape reads the shape of a node. It is "" if the node names none.
func (t *translator) shape(a attrs) string {
	name := a.word("shape")
	shape := ours(shapeNames, name)
	switch {
	case name == "polygon":
		shape = t.polygon(a)
	case name == "mrecord":
		shape = "rounded"
	case name != "" && shape == "":
		t.b.NotDrawn("the shape " + source.Quote(a("shape")))
		shape = "box"
	}
	switch turn, _ := a.signed("orientation"); {
	case turn == 180:
		return cmp.Or(ours(shapeNames, "inv"+shape), shape)
	case turn != 0 && shape != "diamond":
		t.b.NotDrawn("the orientation of shapes")
	}
	return shape
}

// polygon finds the named shape that is nearest to a polygon with given sides.
func (t *translator) polygon(a attrs) string {
	sides := int(a.numberOr("sides", 4))
	skew, _ := a.signed("skew")
	distortion, _ := a.signed("distortion")
	turn, _ := a.signed("orientation")
	switch {
	case sides > 8:
		t.b.NotDrawn("the corners of polygons with more than 8")
		return "ellipse"
	case sides < 3:
		return "ellipse"
	case sides != 4:
		if skew != 0 || distortion != 0 {
			t.b.NotDrawn("the skew and distortion of polygons")
		}
		return [...]string{3: "triangle", 5: "pentagon", 6: "hexagon", 7: "heptagon", 8: "octagon"}[sides]
	case distortion > 0:
		return "trapezium_down"
	case distortion < 0:
		return "trapezium"
	case skew > 0:
		return "parallelogram"
	case skew < 0:
		return "parallelogram_left"
	case turn == 45:
		return "diamond"
	}
	return "box"
}
