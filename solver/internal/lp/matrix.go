package lp

// span is a stretch of a pool of entries.
type span struct{ from, to int32 }

// sparse is a list of sparse vectors that share one pool.
type sparse struct {
	spans []span
	pool  []Entry
}

func (s *sparse) at(i int32) []Entry { return s.pool[s.spans[i].from:s.spans[i].to] }

func (s *sparse) reset() { s.spans, s.pool = s.spans[:0], s.pool[:0] }

// seal makes a vector of the entries appended to the pool since its length was from.
func (s *sparse) seal(from int) {
	s.spans = append(s.spans, span{int32(from), int32(len(s.pool))})
}

// layOut turns the sizes held in the spans' ends into empty stretches, each
// with room for that many entries and some spare ones.
func (s *sparse) layOut(spare int32) {
	var next int32
	for i := range s.spans {
		size := s.spans[i].to
		s.spans[i] = span{next, next}
		next += size + spare
	}
	s.pool = resized(s.pool, int(next))
}

// put appends to a vector that has room.
func (s *sparse) put(i int32, e Entry) {
	s.pool[s.spans[i].to] = e
	s.spans[i].to++
}

// remove takes the entry with the given index out of a vector that has it.
func (s *sparse) remove(i, index int32) {
	entries := s.at(i)
	k := 0
	for entries[k].Index != index {
		k++
	}
	entries[k] = entries[len(entries)-1]
	s.spans[i].to--
}

func (s *sparse) copyFrom(other *sparse) {
	s.spans, s.pool = copied(s.spans, other.spans), copied(s.pool, other.pool)
}

// indexColumns stores the matrix by columns, those of the logicals included.
func (p *Problem) indexColumns() {
	n, byColumn := len(p.columns), &p.byColumn
	byColumn.spans = zeroed(byColumn.spans, n+len(p.rows))
	spans := byColumn.spans
	for i, row := range p.rows {
		for _, e := range row {
			spans[e.Index].to++
		}
		spans[n+i].to = 1
	}
	byColumn.layOut(0)
	for i, row := range p.rows {
		for _, e := range row {
			byColumn.put(e.Index, Entry{int32(i), e.Value})
		}
		byColumn.put(int32(n+i), Entry{int32(i), 1})
	}
}

// indexRows stores the matrix by rows, without the variables that are fixed
// and so can never enter the basis.
func (p *Problem) indexRows() {
	n, lower, upper := len(p.columns), p.lower, p.upper
	p.byRow.reset()
	pool := resized(p.byRow.pool, len(p.byColumn.pool))
	size := 0
	for i, row := range p.rows {
		from := size
		for _, e := range row {
			if lower[e.Index] != upper[e.Index] {
				pool[size] = e
				size++
			}
		}
		pool[size] = Entry{int32(n + i), 1}
		size++
		p.byRow.spans = append(p.byRow.spans, span{int32(from), int32(size)})
	}
	p.byRow.pool = pool
}

// addMultiple adds factor times a sparse vector to a dense one.
func addMultiple(x []float64, factor float64, entries []Entry) {
	for i := range entries {
		x[entries[i].Index] += factor * entries[i].Value
	}
}

func dot(x []float64, entries []Entry) float64 {
	var sum float64
	for i := range entries {
		sum += x[entries[i].Index] * entries[i].Value
	}
	return sum
}
