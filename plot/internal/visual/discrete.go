package visual

import (
	"maps"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/fault"
)

func (t *trainer) discrete() {
	levels := t.levels()
	if room := t.out.capacity(); len(levels) > room {
		t.others = len(levels) - room
		t.warn("it has %d values; the %d rarest share a neutral look", len(levels), t.others)
		levels = t.commonest(levels, room)
	}
	if given := len(t.out.Categories); t.out.Type == Color && given > 0 && len(levels) > given {
		t.warn("it has %d values and the palette %d colours, so some are shades of others", len(levels), given)
	}
	t.assign(levels, t.out.categories(len(levels)))
}

func (t *trainer) manual() error {
	listed := map[string]Value{}
	for _, value := range slices.Sorted(maps.Keys(t.Values)) {
		var err error
		if listed[value], err = t.out.parse(t.Values[value]); err != nil {
			return fault.Inf("values", "for %q: %w", value, err)
		}
	}
	var levels []graph.Value
	var visuals []Value
	var unlisted []string
	for _, level := range t.levels() {
		if visual, ok := lookUp(listed, t.column, level); ok {
			levels, visuals = append(levels, level), append(visuals, visual)
		} else {
			unlisted = append(unlisted, level.String())
		}
	}
	if t.others = len(unlisted); t.others > 0 {
		t.warn("the manual scale leaves out %d of its values, such as %q, which get a neutral look", t.others, unlisted[0])
	}
	t.assign(levels, visuals)
	return nil
}

func (t *trainer) identity() error {
	levels := t.column.Levels()
	visuals := make([]Value, len(levels))
	for i, level := range levels {
		var err error
		if visuals[i], err = t.out.parse(level.String()); err != nil {
			return err
		}
	}
	t.assign(levels, visuals)
	return nil
}

// levels lists the column's values, with those of Order first. A value in Order
// that the column lacks keeps its place, so that figures of different data agree.
func (t *trainer) levels() []graph.Value {
	natural := t.column.Levels()
	if t.Order == nil {
		return natural
	}
	byText := map[string]graph.Value{}
	for _, level := range natural {
		byText[level.String()], byText[t.column.Spelling(level)] = level, level
	}
	var levels []graph.Value
	placed := map[string]bool{}
	for _, text := range t.Order {
		level, ok := byText[text]
		if !ok {
			level = graph.ValueOf(text)
		}
		if !placed[level.String()] {
			placed[level.String()], levels = true, append(levels, level)
		}
	}
	return append(levels, slices.DeleteFunc(natural, func(v graph.Value) bool { return placed[v.String()] })...)
}

// commonest keeps the n levels with the most rows, in their order.
func (t *trainer) commonest(levels []graph.Value, n int) []graph.Value {
	count := map[graph.Value]int{}
	for i := range t.rows {
		count[t.column.At(i)]++
	}
	ranked := slices.Clone(levels)
	slices.SortStableFunc(ranked, func(a, b graph.Value) int { return count[b] - count[a] })
	return slices.DeleteFunc(levels, func(v graph.Value) bool { return !slices.Contains(ranked[:n], v) })
}

// assign gives each level its visual value and its key.
func (t *trainer) assign(levels []graph.Value, visuals []Value) {
	byLevel := make(map[graph.Value]Value, len(levels))
	unused := maps.Clone(t.Labels)
	for i, level := range levels {
		byLevel[level] = visuals[i]
		delete(unused, level.String())
		delete(unused, t.column.Spelling(level))
		label, renamed := lookUp(t.Labels, t.column, level)
		switch {
		case renamed:
		case t.Format != "" && level.Kind().Numeric():
			label = t.format(level.Float(), 7)
		default:
			label = t.column.Spelling(level)
		}
		t.m.Keys = append(t.m.Keys, Key{Label: label, Visual: visuals[i], Value: level})
	}
	for _, value := range slices.Sorted(maps.Keys(unused)) {
		t.warn("labels lists %q, which has no key in the legend", value)
	}
	t.m.visual = func(v graph.Value) (Value, bool) {
		visual, ok := byLevel[v]
		return visual, ok
	}
}

// lookUp finds a level in a user's map, which may spell it as the file does ("True") or plainly ("true").
func lookUp[T any](byText map[string]T, c *graph.Column, level graph.Value) (T, bool) {
	if found, ok := byText[level.String()]; ok {
		return found, true
	}
	found, ok := byText[c.Spelling(level)]
	return found, ok
}
