package proof

import "slices"

// label is a path from the source that visits no vertex twice.
type label struct {
	time, cost int64
	price      int64 // with the rewards that the path is certain to earn twice
	promise    int64 // the least price of a whole path that starts so; forever once dominated
	from       link  // the index of the label before, and this label's vertex
	next       int32 // another label of the same vertices and end, or -1
}

// labelBytes is the size of a label.
const labelBytes = 40

// front holds the labels of one length.
type front struct {
	labels  []label
	visited []uint64 // a bitset for each label, its own vertex included
}

// add keeps the label unless another dominates it. before is what it visited
// before its own vertex.
func (e *exact) add(l label, before bitset) {
	f, at := &e.new, len(e.new.labels)
	f.visited = append(f.visited, before...)
	visited := bitset(f.visited[at*e.words:])
	visited.add(l.from.vertex())
	slot := e.slot(visited, l.from.vertex())
	l.next = e.index.at[slot] - 1
	for i := l.next; i >= 0; i = f.labels[i].next {
		other := &f.labels[i]
		if other.promise == forever {
			continue
		}
		if other.time <= l.time && other.cost <= l.cost {
			f.visited = f.visited[:at*e.words]
			return
		}
		if l.time <= other.time && l.cost <= other.cost {
			other.promise = forever
		}
	}
	f.labels = append(f.labels, l)
	e.index.at[slot] = int32(at + 1)
	if full := len(f.labels) >= e.width+e.width/2+1; full || 2*len(f.labels) > len(e.index.at) {
		e.trim()
		e.reindex()
	}
}

// slot returns where the index has, or would have, the labels of that state.
func (e *exact) slot(visited bitset, vertex int) int {
	hash := mix(0, uint64(vertex))
	for _, word := range visited {
		hash = mix(hash, word)
	}
	for slot := e.index.home(hash); ; slot = e.index.next(slot) {
		at := int(e.index.at[slot]) - 1
		if at < 0 || slices.Equal(e.new.visited[at*e.words:][:e.words], visited) && e.new.labels[at].from.vertex() == vertex {
			return slot
		}
	}
}

func (e *exact) reindex() {
	e.index.reset(min(2*len(e.new.labels), e.width+e.width/2) + 1)
	for i := range e.new.labels {
		l := &e.new.labels[i]
		slot := e.slot(e.new.visited[i*e.words:][:e.words], l.from.vertex())
		l.next, e.index.at[slot] = e.index.at[slot]-1, int32(i+1)
		e.meter.Spend(40)
	}
}

// trim removes the dominated labels, and those beyond the width.
func (e *exact) trim() {
	f := &e.new
	worst := forever - 1
	if len(f.labels) > e.width {
		worst = min(worst, e.promiseAtWidth())
	}
	ties := e.width
	for i := range f.labels {
		if f.labels[i].promise < worst {
			ties--
		}
	}
	kept := 0
	for i, l := range f.labels {
		if l.promise == worst {
			ties--
		}
		if l.promise > worst || l.promise == worst && ties < 0 {
			e.lost = min(e.lost, l.promise)
			continue
		}
		f.labels[kept] = l
		copy(f.visited[kept*e.words:][:e.words], f.visited[i*e.words:])
		kept++
	}
	e.meter.Spend(10 * len(f.labels))
	f.labels, f.visited = f.labels[:kept], f.visited[:kept*e.words]
}

// promiseAtWidth returns the promise of the best label that does not fit.
func (e *exact) promiseAtWidth() int64 {
	promises := make([]int64, len(e.new.labels))
	for i := range promises {
		promises[i] = e.new.labels[i].promise
	}
	e.meter.Spend(20 * len(promises))
	return nth(promises, e.width)
}

// nth returns the value that sorting would put at index n. It reorders values.
func nth(values []int64, n int) int64 {
	for {
		pivot := values[len(values)/2]
		less, more := 0, len(values)
		for i := 0; i < more; {
			switch v := values[i]; {
			case v < pivot:
				values[i], values[less] = values[less], v
				less++
				i++
			case v > pivot:
				more--
				values[i], values[more] = values[more], v
			default:
				i++
			}
		}
		switch {
		case n < less:
			values = values[:less]
		case n >= more:
			values, n = values[more:], n-more
		default:
			return pivot
		}
	}
}
