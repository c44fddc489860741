package table

// isHierarchy reports whether each row is a different node, and no other columns are named as ends.
func (t *table) isHierarchy(id int) bool {
	_, _, known := knownEnds(t.names)
	return (!known || !t.guess.named) && t.isKey(id)
}

// isKey reports whether no two rows agree in a column, and none has a barred text.
func (t *table) isKey(column int, barred ...string) bool {
	seen := map[string]bool{}
	for _, text := range barred {
		seen[text] = true
	}
	for s, r := t.scan, (row{}); s.next(&r); seen[r.cell(column)] = true {
		if seen[r.cell(column)] {
			return false
		}
	}
	return true
}

// readHierarchy reads a node table in which a column names each node's parent.
func (t *table) readHierarchy(parent, id int) {
	t.readNodes(id, parent)
	t.b.Directed = true
	rows := t.b.NumNodes()
	var parents []string
	t.each(t.width(), []int{id}, func(r *row) {
		parents = t.listed(parents[:0], r.cell(parent))
		for _, p := range parents {
			if _, listed := t.b.Find(p); listed || !isMissing(p) {
				t.b.Edge(t.b.Node(p), t.b.Node(r.cell(id)))
			}
		}
	})
	var marks []string // of a root, if they have no row
	for v := rows; v < t.b.NumNodes(); v++ {
		if isAmong(fold(t.b.ID(v)), "0 0.0 -1 none nil false") {
			marks = append(marks, t.b.ID(v))
		}
	}
	t.warnOfMissingEnds(marks...)
	t.warnOfSlips()
}
