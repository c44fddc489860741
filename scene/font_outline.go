package scene

import (
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/typeface"
)

// Outline returns the shapes of the text's glyphs, where the text is. It reports
// false if they are not all right: where no font has a character, which is drawn as
// a box, or where the script takes more than setting glyphs from left to right, as
// Arabic, Hebrew and Devanagari do, and the package theme/shaping is not imported.
func (t Text) Outline() (Path, bool) {
	turn, rightToLeft := t.direction(), typeface.RightToLeft(t.Content)
	var block Path
	right := true
	for i, content := range t.Lines() {
		line := t.Font.inner().Set(content, rightToLeft)
		right = right && !line.Unshaped
		origin := Point{t.Align.start(num.Mul(line.Width, t.Size)), t.Baseline(i)}
		for _, cluster := range line.Clusters {
			right = right && !cluster.Missing()
			place := func(p typeface.Point) Point {
				return t.At.Add(origin.Add(Point{cluster.X + p.X, p.Y}.Scale(t.Size)).Turn(turn))
			}
			for s := range cluster.Outline() {
				switch s.Op {
				case typeface.Move:
					block = block.MoveTo(place(s.To))
				case typeface.Draw:
					block = block.LineTo(place(s.To))
				case typeface.Curve:
					block = block.CurveTo(place(s.C1), place(s.C2), place(s.To))
				case typeface.Close:
					block = block.Closed()
				}
			}
		}
	}
	return block, right
}
