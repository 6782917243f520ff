package local

// join tries the moves that make place j follow place i.
func (d *descent) join(i, j int) bool {
	if j == i+1 {
		return false
	}
	for more := range maxMoved {
		// Move a piece that starts at j to after i, or one that ends at i to before j.
		if d.move(piece{j, j + more}, i) || d.move(piece{i - more, i}, j-1) {
			return true
		}
		if more > 0 && (d.move(piece{j, j - more}, i) || d.move(piece{i + more, i}, j-1)) {
			return true
		}
	}
	return d.reverse(i+1, j) || d.reverse(i, j-1) || d.swap(i+1, j)
}

// move tries to put a piece right after a place.
func (d *descent) move(p piece, after int) bool {
	low, high := min(p.first, p.last), max(p.first, p.last)
	switch {
	case low < 1 || high >= d.n:
		return false
	case after < low-1:
		return d.try(after, high+1, p, piece{after + 1, low - 1})
	case after > high:
		return d.try(low-1, after+1, piece{high + 1, after}, p)
	}
	return false
}

// reverse tries to drive the places from i to j backwards.
func (d *descent) reverse(i, j int) bool {
	return 0 < i && i < j && j < d.n && d.try(i-1, j+1, piece{j, i})
}

// swap tries to exchange the stops at two places that are not adjacent.
func (d *descent) swap(i, j int) bool {
	i, j = min(i, j), max(i, j)
	return 0 < i && i+1 < j && j < d.n && d.try(i-1, j+1, piece{j, j}, piece{i + 1, j - 1}, piece{i, i})
}

// exchange tries to make place j follow place i, where that is a shorter leg,
// by moving a piece of any length. A neighbour of the stop before j says where
// the piece ends.
func (d *descent) exchange(i, j int) bool {
	if j == i+1 || d.leg(i, j) >= d.leg(i, i+1) {
		return false
	}
	for _, next := range d.neighbours(d.order[j-1])[0] {
		k := d.arrivalPlace(next)
		var moved bool
		switch {
		case i < j && j < k:
			moved = d.move(piece{j, k - 1}, i)
		case k <= i && i < j && j < d.n:
			moved = d.try(k-1, j, piece{i + 1, j - 1}, piece{k, i})
		case k <= i && j < k:
			moved = d.move(piece{k, i}, j-1)
		}
		if moved {
			return true
		}
	}
	return false
}

// sweep tries the stop at place i in the places around it, near in the tour if
// not on the map: a late stop may have to go far out of its way.
func (d *descent) sweep(i int) bool {
	for gap := 1; gap <= maxSweep; gap++ {
		if i-gap > 0 && d.move(piece{i, i}, i-gap-1) || i+gap < d.n && d.move(piece{i, i}, i+gap) {
			return true
		}
	}
	return false
}

// insert adds a node that the route lacks at the best place.
func (d *descent) insert(node int32) {
	best, bestValue := 0, 0.0
	for i := range d.n {
		in, out := d.Legs.At(d.order[i], node), d.Legs.At(node, d.order[i+1])
		cost := d.cost() + in + out - (d.ahead[i+1] - d.ahead[i])
		if i > 0 && d.weigh(cost, d.head[i].warp+d.tail[i+1].warp) >= bestValue {
			continue
		}
		if value := d.weigh(cost, d.finish(d.visit(d.head[i], in, node), out, i+1)); i == 0 || value < bestValue {
			best, bestValue = i, value
		}
	}
	d.work += 10 * d.n
	d.spare = append(append(append(d.spare[:0], d.order[:best+1]...), node), d.order[best+1:d.n]...)
	d.load(d.spare)
	for _, around := range d.order[best : best+3] {
		d.wake(around)
	}
}
