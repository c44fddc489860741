package graph

import (
	"hash/maphash"
	"math/bits"
)

// idTable finds a node by its id, by linear probing. A Go map would take three
// times the memory, and most of the time of making or cloning a large graph.
type idTable []idSlot // a power of two, at most half full

type idSlot struct {
	hash uint32
	node int32 // number + 1
}

// idSeed is random, but it decides only where the ids lie in a table.
var idSeed = maphash.MakeSeed()

// newIDTable returns the table of some ids, and the number of the first that
// repeats an earlier one, or -1.
func newIDTable(ids []string) (t idTable, repeated int) {
	t = make(idTable, 2<<bits.Len(uint(len(ids))))
	for v, id := range ids {
		slot, hash := t.slot(ids, id)
		if slot.node != 0 {
			return nil, v
		}
		*slot = idSlot{hash, int32(v) + 1}
	}
	return t, -1
}

// slot is where id is, or else belongs.
func (t idTable) slot(ids []string, id string) (_ *idSlot, hash uint32) {
	hash = uint32(maphash.String(idSeed, id))
	for i := hash; ; i++ {
		if s := &t[i&uint32(len(t)-1)]; s.node == 0 || s.hash == hash && ids[s.node-1] == id {
			return s, hash
		}
	}
}

// find returns the number of an id, or 0 and false.
func (t idTable) find(ids []string, id string) (v int, ok bool) {
	if len(t) == 0 {
		return 0, false
	}
	slot, _ := t.slot(ids, id)
	return max(0, int(slot.node)-1), slot.node != 0
}

// withLast takes in the last of ids, which is new.
func (t idTable) withLast(ids []string) idTable {
	if 2*len(ids) >= len(t) {
		t, _ = newIDTable(ids)
		return t
	}
	slot, hash := t.slot(ids, ids[len(ids)-1])
	*slot = idSlot{hash, int32(len(ids))}
	return t
}
