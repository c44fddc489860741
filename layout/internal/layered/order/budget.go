package order

// Work is counted in steps, each of a few nanoseconds.
const (
	// mostWork caps a search, at some tenths of a second.
	mostWork = 50_000_000
	// parallelWork is the least for which a second search is run: a shorter one is
	// over before another core has woken.
	parallelWork = 40_000
	// rerouteWork is added to the budget for keeping the given order.
	rerouteWork = 1_000_000

	// One part in restartShare of the budget goes to new starts, and the rest to improving the
	// best of them. One part in straightenShare is then added for making that compact.
	restartShare, straightenShare = 10, 3
	// detourWork caps the search for ways around groups.
	detourWork = 2 * mostWork

	// thinSpan is the mean span of links, in rows, beyond which a second search would
	// double the memory of a graph that is nearly all dummies, for little gain.
	thinSpan = 60

	// Beyond these counts the budget no longer grows with the links, or the segments.
	manyLinks, manySegments = 100, 100_000
	// leastShare is the share of its budget that even the smallest component gets.
	leastShare = 0.02
)

// budget is how many steps a search may take. A handful of links has few orders, so
// it rises with their square up to fullSearch, which is some milliseconds. Nobody
// feels those, and a diagram of that size is read edge by edge, so that every crossing
// shows. A large graph gets a number of steps for each segment.
func (s *state) budget() int {
	const perPair, fullSearch, perSegment = 400, 1_000_000, 3000
	links, segments := min(len(s.Links), manyLinks), min(len(s.Links)+s.dummies(), manySegments)
	return s.scaled(min(mostWork, max(min(perPair*links*links, fullSearch), perSegment*segments)))
}

// finishingBudget is how many steps each pass after the search may take.
func (s *state) finishingBudget() int {
	const least, share = 2_000_000, 8
	return s.scaled(least) + s.budget()/share
}

// scaled is the graph's share of some steps, so that many components cost little more than one.
func (g *graph) scaled(steps int) int { return int(float64(steps) * max(g.Share, leastShare)) }
