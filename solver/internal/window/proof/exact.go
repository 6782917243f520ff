package proof

import (
	"milkrun/solver/internal/window"
)

// exact is dynamic programming over the sets of visited vertices. Of two paths
// through the same vertices to the same end, it drops one that is neither
// cheaper nor earlier. Past its width it drops the least promising too, and
// then proves only that what it lost is no better than those.
//
// Dumas, Desrosiers, Gélinas and Solomon, Operations Research 43(2), 1995.
type exact struct {
	net    *network
	prices *prices
	meter  *window.Meter
	guide  *guide
	duties [][]duty
	left   [][]toll // by leg
	words  int
	width  int
	limit  int64
	lost   int64 // the least promise of a path dropped for want of width

	old, new front
	index    slots
	history  [][]link
	count    int // of labels made
}

// toll is the reward of a cut that a leg leaves. A path that has not visited
// all the cut's members by then must enter again, and earn the reward twice.
type toll struct {
	members set
	reward  int64
}

// newExact prepares a search of net, which runs against the graph that will
// guide it, for the paths priced at most limit.
func newExact(net *network, prices *prices, limit int64, width int, meter *window.Meter) *exact {
	e := &exact{net: net, prices: prices, meter: meter, guide: newGuide(net.n), words: wordsFor(net.n), width: width, limit: limit, lost: forever}
	for w := 0; w < net.n && meter.Spend(100*net.n); w++ {
		e.duties = append(e.duties, net.duties(w))
	}
	if len(prices.cuts) > 0 {
		e.left = make([][]toll, net.n*net.n)
	}
	for i, c := range prices.cuts {
		if reward := prices.rewards[net.n+i]; reward > 0 {
			e.addTolls(toll{c.members, reward})
		}
	}
	return e
}

func (e *exact) addTolls(t toll) {
	n := e.net.n
	for v := range n {
		if !t.members.has(v) {
			continue
		}
		for w := range n {
			if !t.members.has(w) && e.net.hasLeg(v, w) {
				e.left[v*n+w] = append(e.left[v*n+w], t)
			}
		}
	}
}

// run returns the cheapest path found, if any. It reports false if the meter
// stopped it.
func (e *exact) run(opposite *graph) (path []int, done bool) {
	net := e.net
	e.new.labels = []label{{time: net.earliest[net.source], promise: -forever, from: newLink(0, net.source)}}
	e.new.visited = make([]uint64, e.words)
	bitset(e.new.visited).add(net.source)
	for k := 1; k < net.n && len(e.new.labels) > 0; k++ {
		e.old, e.new = e.new, front{e.old.labels[:0], e.old.visited[:0]}
		e.index.reset(len(e.old.labels))
		if !e.guide.follow(opposite, k, e.prices, e.meter) {
			return nil, false
		}
		for i := range e.old.labels {
			if !e.meter.Spend(e.extend(i)) {
				return nil, false
			}
		}
		e.trim()
		links := make([]link, len(e.new.labels))
		for i := range links {
			links[i] = e.new.labels[i].from
		}
		e.history = append(e.history, links)
		e.count += len(links)
	}
	return e.best(), true
}

// extend adds every label that follows from an old one, and returns the work.
func (e *exact) extend(i int) (work int) {
	net, l := e.net, &e.old.labels[i]
	v, visited := l.from.vertex(), bitset(e.old.visited[i*e.words:][:e.words])
	into, tracked := e.prices.into(net), visited.tracked()
	for _, s := range e.guide.steps[v] {
		if l.price+s.price > e.limit {
			break
		}
		work += 6
		w, at := s.to, v*net.n+s.to
		if visited.has(w) || !visited.covers(net.before[w]) {
			continue
		}
		t, deadline := net.arrive(w, l.time+net.time[at]), e.deadline(w, visited)
		if t > deadline {
			continue
		}
		if deadline == forever {
			t = net.earliest[w] // nothing ahead closes
		}
		price := l.price + into[w*net.n+v] + e.tolls(at, tracked)
		rest, looked := e.guide.cheapest(w, e.guide.fitting(w, tracked), t, e.limit-price)
		work += 30 + 2*looked
		if rest != forever {
			e.add(label{t, l.cost + net.cost[at], price, max(price+rest, l.promise), newLink(i, w), -1}, visited)
			work += 100
		}
	}
	return work + 20
}

// deadline returns the latest time at w that leaves every other vertex in reach.
func (e *exact) deadline(w int, visited bitset) int64 {
	for _, u := range e.duties[w] {
		if !visited.has(u.vertex) {
			return u.deadline
		}
	}
	return e.net.latest[w]
}

func (e *exact) tolls(leg int, visited set) (sum int64) {
	if e.left == nil {
		return 0
	}
	for _, t := range e.left[leg] {
		if !visited.covers(t.members) {
			sum += t.reward
		}
	}
	return sum
}

// best traces the cheapest whole path back to the source.
func (e *exact) best() []int {
	if len(e.new.labels) == 0 {
		return nil
	}
	at := 0
	for i, l := range e.new.labels {
		if l.cost < e.new.labels[at].cost {
			at = i
		}
	}
	path := make([]int, e.net.n)
	path[0] = e.net.source
	for k := len(path) - 1; k > 0; k-- {
		from := e.history[k-1][at]
		path[k], at = from.vertex(), from.index()
	}
	return path
}
