package plot

import (
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/plot/internal/box"
	"github.com/netfig/netfig/scene"
	"github.com/netfig/netfig/theme"
)

type titles struct {
	title, subtitle, caption, alt string
	minor                         bool // of a part of a composed plot
	// ownTitle and ownCaption are the graph's, where the plot has none.
	ownTitle, ownCaption graph.Label
}

// Title sets the heading, which is also the figure's name for a screen reader.
func (p Plot) Title(text string) Plot {
	p.titles.title = text
	return p
}

// Subtitle sets the line below the title.
func (p Plot) Subtitle(text string) Plot {
	p.titles.subtitle = text
	return p
}

// Caption sets the small text at the foot, such as the source of the data.
func (p Plot) Caption(text string) Plot {
	p.titles.caption = text
	return p
}

// Alt describes the figure for those who cannot see it. It is not drawn.
func (p Plot) Alt(text string) Plot {
	p.titles.alt = text
	return p
}

// blocks sets the texts, wrapped to a width.
func (t titles) blocks(style theme.Style, width float64) (head, foot box.Block) {
	text := func(content string, font *scene.Font, factor float64, ink scene.Color) box.Block {
		return box.Text(scene.Annotations, scene.Text{Content: content, Font: font, Size: num.Mul(style.FontSize, factor)}, ink, width)
	}
	title, subtitle := 17./11, 13./11
	if t.minor {
		title, subtitle = 13./11, 1
	}
	head = box.Column(3, box.AtStart, ownText(t.ownTitle, style, true, title, width),
		text(t.title, style.BoldFont, title, style.Ink), text(t.subtitle, style.Font, subtitle, style.Muted))
	return head, box.Column(0, box.AtStart, ownText(t.ownCaption, style, false, 12./11, width), text(t.caption, style.Font, 10./11, style.Muted))
}
