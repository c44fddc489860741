package plot

import (
	"cmp"
	"context"
	"fmt"
	"math"

	"github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/plot/internal/box"
	"github.com/netfig/netfig/scene"
	"github.com/netfig/netfig/theme"
)

// page is a drawn plot before it is given its final size: a body of panels and
// legends between the titles and the caption.
type page struct {
	head, body, foot box.Block
	style            theme.Style
	titles           titles
	sketches         []*sketch // of its panels, unless it is composed
}

// sheet is a page at its final size.
type sheet struct {
	box.Block
	style    theme.Style
	titles   titles
	zoom     float64
	sketches []*sketch // at the block's origins
}

// titleGap is the room between the body and the head or foot.
const titleGap = 12

func (p Plot) style() (theme.Style, error) {
	if p.theme == nil {
		return theme.Light().Resolve()
	}
	return p.theme.Resolve()
}

func (p Plot) sheet(ctx context.Context, warn warner) (sheet, error) {
	pg, err := p.page(ctx, 1, warn)
	if err != nil {
		return sheet{}, err
	}
	natural, zoom := pg.size(), 1.0
	if p.size.W > 0 {
		zoom = min(zoom, p.size.W/natural.W)
	}
	if p.size.H > 0 {
		zoom = min(zoom, p.size.H/natural.H)
	}
	const unnoticed = 0.95
	if zoom < unnoticed {
		warn(fmt.Sprintf("the figure needs %v by %v pixels, and is scaled to %.0f%%", natural.W, natural.H, zoom*100))
	}
	size := scene.Size{W: cmp.Or(p.size.W/zoom, natural.W), H: cmp.Or(p.size.H/zoom, natural.H)}
	return sheet{pg.assemble(size), pg.style, pg.titles, zoom, pg.sketches}, nil
}

// page draws the plot. Where it has no size, its default room is multiplied by share.
func (p Plot) page(ctx context.Context, share float64, warn warner) (page, error) {
	p, style, err := p.withOwnLook(ctx, warn)
	if err != nil {
		return page{}, err
	}
	pg, room := page{style: style, titles: p.titles}, p.innerSize(style)
	if room.H > 0 {
		pg.head, pg.foot = p.titles.blocks(style, cmp.Or(room.W, room.H))
		room.H = max(room.H-pg.trim(), room.H/4)
	}
	if p.parts != nil {
		pg.body, err = p.renderComposed(ctx, &pg.style, room, share, warn)
	} else {
		pg.body, pg.sketches, err = p.render(ctx, style, room, share, warn)
	}
	if room.H == 0 {
		const narrowest = 360 // for the titles of a small drawing
		pg.head, pg.foot = p.titles.blocks(style, cmp.Or(room.W, max(pg.body.Size.W, narrowest)))
	}
	return pg, err
}

// innerSize is the plot's size within its margin; a side that is open stays 0.
func (p Plot) innerSize(style theme.Style) scene.Size {
	inner := func(side float64) float64 { return max(side-style.Margin-style.Margin, side/4) }
	return scene.Size{W: inner(p.size.W), H: inner(p.size.H)}
}

// above and below are the heights of the head and the foot, with their gaps.
func (pg page) above() float64 { return pg.head.Size.H + min(pg.head.Size.H, titleGap) }
func (pg page) below() float64 { return pg.foot.Size.H + min(pg.foot.Size.H, titleGap) }
func (pg page) trim() float64  { return pg.above() + pg.below() }

// size is the least that holds the page, in whole pixels.
func (pg page) size() scene.Size {
	side := func(content float64) float64 { return max(1, math.Ceil(content+pg.style.Margin+pg.style.Margin-1e-6)) }
	return scene.Size{W: side(max(pg.head.Size.W, pg.body.Size.W, pg.foot.Size.W)), H: side(pg.body.Size.H + pg.trim())}
}

// assemble puts the head at the top, the foot at the bottom and the body in the middle.
func (pg page) assemble(size scene.Size) box.Block {
	margin, out := pg.style.Margin, box.Block{Size: size}
	out.Put(pg.body, scene.Point{X: num.Half(size.W - pg.body.Size.W), Y: pg.above() + num.Half(size.H-pg.trim()-pg.body.Size.H)})
	out.Put(pg.head, scene.Point{X: margin, Y: margin})
	out.Put(pg.foot, scene.Point{X: margin, Y: size.H - margin - pg.foot.Size.H})
	out.Size = size
	return out
}

// figure is the sheet as writers take it.
func (s sheet) figure() *figure.Figure {
	f := &figure.Figure{
		Size: s.Size, Zoom: s.zoom, Background: s.style.Background, Outlines: s.style.Outlines,
		Title: cmp.Or(s.titles.title, s.titles.ownTitle.Text()), Description: s.titles.alt, Groups: s.Groups(),
	}
	f.SetApartPage()
	return f
}
