package fault

// Limit is input that is refused for its size. The advice stands apart, since
// whoever wrote the input may not be the one who can raise the limit.
type Limit struct {
	Fault  string // such as "more than 100 nodes"
	Advice string // such as "set max_nodes"
}

func (e *Limit) Error() string { return e.Fault + "; to allow that, " + e.Advice }
