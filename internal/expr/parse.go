package expr

import (
	"fmt"
	"slices"
	"strings"
)

type nodeKind uint8

const (
	literalNode  nodeKind = iota // a number, quantity, true, false or null
	textNode                     // in quotes
	nameNode                     // an attribute, or else perhaps a bare word
	operatorNode                 // for "in", the operands after the first are the list
	callNode
)

// node is a part of an expression.
type node struct {
	kind       nodeKind
	text       string // the name, operator or text
	quoted     bool   // a name in backticks, which is never a bare word
	value      *Vector
	operands   []*node
	start, end int // in the source
	at         int // where an error points
}

// isWord reports whether the node is all of a source, and has no quotes or brackets.
func (n *node) isWord(source string) bool {
	return (n.kind == nameNode || n.kind == literalNode) && n.text == source
}

func (n *node) isConstant() bool {
	return n.kind != nameNode && n.kind != callNode && !slices.ContainsFunc(n.operands, func(o *node) bool { return !o.isConstant() })
}

// The precedences, from loose to tight.
const (
	ofOr = iota + 1
	ofAnd
	ofNot
	ofComparison
	ofSum
	ofProduct
	ofSign
	ofPower
)

// parser reads tokens by precedence climbing.
type parser struct {
	source string
	tokens []token
	depth  int
}

// parse reads an expression, whose first tokens may be known.
func parse(source string, known ...token) (*node, error) {
	if len(source) > mostBytes {
		return nil, &Error{Source: source, Err: fmt.Errorf("it has %d bytes, and the most is %d", len(source), mostBytes)}
	}
	tokens, err := lex(source, known...)
	if err != nil {
		return nil, err
	}
	p := &parser{source: source, tokens: tokens}
	root, err := p.expression(ofOr)
	if err == nil && p.tokens[0].kind != endToken {
		err = p.unexpected("an operator")
	}
	return root, err
}

func (p *parser) next() token {
	t := p.tokens[0]
	if t.kind != endToken {
		p.tokens = p.tokens[1:]
	}
	return t
}

func (t token) is(text string) bool {
	return t.kind == symbolToken && t.text == text || t.kind == wordToken && strings.EqualFold(t.text, text)
}

func (p *parser) take(text string) bool {
	found := p.tokens[0].is(text)
	if found {
		p.next()
	}
	return found
}

func (p *parser) errorf(format string, args ...any) error {
	return &Error{Source: p.source, Offset: p.tokens[0].start, Err: fmt.Errorf(format, args...), syntax: true}
}

func (p *parser) unexpected(want string) error {
	t, hint := p.tokens[0], ""
	switch {
	case t.kind == endToken:
		return p.errorf("%s must follow", want)
	case t.is("?"):
		hint = "; write if(condition, then, else)"
	case t.is("&"), t.is("|"):
		hint = "; write and, or"
	case t.kind == wordToken && functionNamed(t.text).run != nil:
		hint = fmt.Sprintf("; write %s(…)", t.text)
	case t.kind == wordToken:
		hint = "; put a name with spaces in `backticks`, and a text in quotes"
	}
	return p.errorf("want %s, not %s%s", want, p.source[t.start:t.end], hint)
}

// infix returns the operator that comes next, under its usual name, and its precedence or 0.
func (p *parser) infix() (operator string, precedence int) {
	t := p.tokens[0]
	if t.kind != wordToken && t.kind != symbolToken {
		return "", 0
	}
	switch operator = strings.ToLower(t.text); operator {
	case "or", "||":
		return "or", ofOr
	case "and", "&&":
		return "and", ofAnd
	case "==", "=", "!=", "<", "<=", ">", ">=", "in":
		return operator, ofComparison
	case "not":
		if p.tokens[1].is("in") {
			return "not in", ofComparison
		}
	case "+", "-":
		return operator, ofSum
	case "*", "/", "%":
		return operator, ofProduct
	case "^", "**":
		return "^", ofPower
	}
	return "", 0
}

// expression reads operands joined by operators of at least some precedence.
func (p *parser) expression(least int) (*node, error) {
	p.depth++
	if p.depth > mostDepth {
		return nil, &Error{Source: p.source, Offset: p.tokens[0].start, Err: fmt.Errorf("it nests more than %d deep", mostDepth)}
	}
	defer func() { p.depth-- }()
	left, err := p.operand()
	for compared := false; err == nil; {
		operator, precedence := p.infix()
		if precedence < least {
			break
		}
		if precedence == ofComparison && compared {
			return nil, p.errorf("comparisons do not chain; join two with and")
		}
		compared = precedence == ofComparison
		left, err = p.operation(left, operator, precedence)
	}
	return left, err
}

func (p *parser) operation(left *node, operator string, precedence int) (*node, error) {
	n := &node{kind: operatorNode, text: operator, operands: []*node{left}, start: left.start, at: p.next().start}
	if operator == "not in" {
		p.next()
	}
	if strings.HasSuffix(operator, "in") {
		return n, p.choices(n)
	}
	return n, p.add(n, min(precedence+1, ofPower)) // so powers group from the right
}

// add reads one more operand of n.
func (p *parser) add(n *node, least int) error {
	operand, err := p.expression(least)
	if err == nil {
		n.operands, n.end = append(n.operands, operand), operand.end
	}
	return err
}

// choices reads what follows "in": [a, b], (a, b) or a | b.
func (p *parser) choices(n *node) error {
	switch {
	case p.take("["):
		return p.list(n, "]")
	case p.take("("):
		return p.list(n, ")")
	}
	err := p.add(n, ofSum)
	for err == nil && p.take("|") {
		err = p.add(n, ofSum)
	}
	return err
}

// list reads operands of n, between commas, up to a closing bracket.
func (p *parser) list(n *node, closing string) error {
	for !p.tokens[0].is(closing) {
		if err := p.add(n, ofOr); err != nil {
			return err
		}
		if !p.take(",") && !p.tokens[0].is(closing) {
			return p.unexpected(closing)
		}
	}
	n.end = p.next().end
	return nil
}

func (p *parser) operand() (*node, error) {
	t := p.tokens[0]
	n := &node{text: t.text, start: t.start, end: t.end, at: t.start}
	switch {
	case p.take("not"), p.take("!"):
		n.kind, n.text = operatorNode, "not"
		return n, p.add(n, ofNot)
	case p.take("-"), p.take("+"):
		n.kind = operatorNode
		return n, p.add(n, ofSign)
	case p.take("("):
		inner, err := p.expression(ofOr)
		if err != nil {
			return nil, err
		}
		if !p.tokens[0].is(")") {
			return nil, p.unexpected(")")
		}
		inner.start, inner.end = t.start, p.next().end
		return inner, nil
	case t.kind == endToken || t.kind == symbolToken || t.is("and") || t.is("or") || t.is("in"):
		return nil, p.unexpected("a value")
	}
	p.next()
	switch {
	case t.kind == textToken:
		n.kind, n.value = textNode, textConstant(t.text)
	case t.kind == quotedName:
		n.kind, n.quoted = nameNode, true
	case p.take("("):
		n.kind = callNode
		return n, p.list(n, ")")
	default:
		n.kind, n.value = nameNode, literal(t.text)
		if n.value != nil {
			n.kind = literalNode
		}
	}
	return n, nil
}
