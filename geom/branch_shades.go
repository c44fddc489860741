package geom

import (
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/scene"
)

// branchShades gives the areas of a tree their default fills: a colour for each branch
// of the first fork, paler with depth. Where children cover their parent, it is the
// parents that are pale, so that the leaves stand out. Labels name the branches, so
// the colours may repeat and need no legend.
type branchShades struct {
	env       Env
	tree      *trait.Tree
	leaf      []bool
	forkDepth int32
	known     map[shade]scene.Color // mixing is slow
	rims      map[scene.Color]scene.Color
}

// shade is a colour of the theme's categories, or -1 for the neutral one, and its share of paper.
type shade struct {
	category int
	tint     float64
}

func newBranchShades(env Env) *branchShades {
	s := &branchShades{env: env, tree: env.traits().Tree, leaf: env.traits().Leaf, known: map[shade]scene.Color{}}
	s.rims = map[scene.Color]scene.Color{}
	for _, v := range s.tree.Order {
		if s.forkDepth = s.tree.Depth[v]; s.tree.Top[v] >= 0 {
			break
		}
	}
	return s
}

func (s *branchShades) of(v int) scene.Color {
	level := float64(s.tree.Depth[v] - s.forkDepth)
	key := shade{category: int(s.tree.Top[v]) % len(s.env.Style.Categories)}
	switch {
	case key.category < 0:
		key.tint = 0.7
	case !s.tree.Nested:
		key.tint = min(0.3+num.Mul(level, 0.14), 0.72)
	case s.leaf[v]:
		key.tint = 0.38
	default:
		key.tint = max(0.84-num.Mul(level, 0.12), 0.58)
	}
	return s.color(key)
}

// neutral is the fill of a parent that has no value for the scale of its children.
func (s *branchShades) neutral(v int) scene.Color {
	return s.color(shade{-1, max(0.7-num.Mul(float64(s.tree.Depth[v]), 0.2), 0)})
}

// rim is the outline of a parent's circle, which must show however pale that is.
func (s *branchShades) rim(fill scene.Color) scene.Color {
	const ink = 0.18
	if _, ok := s.rims[fill]; !ok {
		s.rims[fill] = fill.Over(s.env.Style.Paper).Mix(s.env.Style.Ink, ink)
	}
	return s.rims[fill]
}

func (s *branchShades) color(key shade) scene.Color {
	style := s.env.Style
	color, ok := s.known[key]
	if !ok {
		color = style.Missing
		if key.category >= 0 {
			color = style.Categories[key.category]
		}
		color = color.Mix(style.Paper, key.tint)
		s.known[key] = color
	}
	return color
}
