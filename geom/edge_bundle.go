package geom

// Bundle picks the method of [EdgeBundle]: "hierarchy", "path" or "force".
func Bundle(method string) Option { return func(s *Settings) { s.Bundle = method } }

// Tension says how closely edges keep to their bundles, from 0 for straight lines to 1.
func Tension(tension float64) Option { return func(s *Settings) { s.Tension = &tension } }

// MaxDistortion sets the longest detour of the method "path", as a multiple of the edge's length.
func MaxDistortion(factor float64) Option { return func(s *Settings) { s.MaxDistortion = &factor } }

// Compatibility sets how alike two edges must be, from 0 to 1, to attract each other under the method "force".
func Compatibility(threshold float64) Option {
	return func(s *Settings) { s.Compatibility = &threshold }
}
