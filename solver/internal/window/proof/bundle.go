package proof

import "slices"

// maxPlanes is the most walks that a bundle holds.
const maxPlanes = 120

// plane is a walk's price plus the offset, as a linear function of the rewards.
// The bound of a graph is the least of the planes of all its walks.
type plane struct {
	walk   []int     // unmirrored
	cost   float64   // scaled: the value at no rewards
	lack   []float64 // the slope. By reward: 1 less how often the walk earns it
	weight float64   // its share in the mix of walks that the last step came from
	idle   int       // steps since it had a share
}

// bundle is a model of a graph's bound: the least of some of its planes.
type bundle struct {
	planes []*plane
	dots   [][]float64 // of every two slopes
}

func dot(x, y []float64) (sum float64) {
	for i := range x {
		sum += x[i] * y[i]
	}
	return sum
}

// add adds a plane, in place of the least used one if the bundle is full.
func (b *bundle) add(p *plane) {
	at := len(b.planes)
	if at < maxPlanes {
		b.planes = append(b.planes, p)
		if at == len(b.dots) {
			b.dots = append(b.dots, make([]float64, maxPlanes))
		}
	} else {
		at = 0
		for i, q := range b.planes {
			if worst := b.planes[at]; q.idle > worst.idle || q.idle == worst.idle && q.weight < worst.weight {
				at = i
			}
		}
		b.planes[at] = p
	}
	for i, q := range b.planes {
		d := dot(p.lack, q.lack)
		b.dots[at][i], b.dots[i][at] = d, d
	}
}

// keep drops the planes that fail a test, which may change their slopes.
func (b *bundle) keep(test func(*plane) bool) {
	planes := slices.Clone(b.planes)
	b.planes = b.planes[:0]
	for _, p := range planes {
		if test(p) {
			b.add(p)
		}
	}
}
