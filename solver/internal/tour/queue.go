package tour

// queue holds nodes first in, first out, each at most once.
type queue struct {
	nodes      []int32
	holds      []bool
	head, size int
}

func newQueue(n int) queue {
	return queue{nodes: make([]int32, n), holds: make([]bool, n)}
}

// fill puts all nodes into an empty queue, shuffled.
func (q *queue) fill(nodes []int32, r *random) {
	q.head, q.size = 0, len(nodes)
	for i, node := range nodes {
		j := r.below(i + 1)
		q.nodes[i] = q.nodes[j]
		q.nodes[j], q.holds[node] = node, true
	}
}

func (q *queue) push(node int32) {
	if q.holds[node] {
		return
	}
	at := q.head + q.size
	if at >= len(q.nodes) {
		at -= len(q.nodes)
	}
	q.nodes[at], q.holds[node] = node, true
	q.size++
}

func (q *queue) pop() int {
	node := q.nodes[q.head]
	q.holds[node] = false
	q.size--
	if q.head++; q.head == len(q.nodes) {
		q.head = 0
	}
	return int(node)
}
