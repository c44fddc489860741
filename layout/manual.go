package layout

import (
	"context"

	"github.com/netfig/netfig/internal/trait"
)

var _ = define("manual", Manual{}, "positions from node attributes")

// Manual takes each node's position from two of its attributes.
type Manual struct {
	Coords []string `param:"coords" default:"x,y" doc:"the node attributes with x and y"`
}

// Place implements [Layout].
func (l Manual) Place(ctx context.Context, in Input) (*Result, error) {
	pos, err := in.points(ctx, "coords", l.Coords, false)
	if err != nil {
		return nil, err
	}
	r := &Result{Pos: pos}
	trait.Of(r).Given = true
	return r, nil
}
