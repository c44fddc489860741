// Package scene is what layers draw into: shapes with styles, in pixels, with y
// pointing down. It comes after the layout has been fitted to the panel, so a
// layer knows where a node's rim is and how wide a text will be, and before the
// writers, so no layer knows SVG, PNG or PDF.
//
//	scene.Mark{
//		Shape: scene.Circle{Center: scene.Point{X: 40, Y: 30}, Radius: 5},
//		Style: scene.Style{Fill: fill},
//	}
//
// The methods of [Point] round each product, so that geometry built from them
// has the same bits on every processor.
package scene
