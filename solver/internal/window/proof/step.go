package proof

import "slices"

// stepper finds the step from center that most raises the model less
// |step|²/(2 reach), and keeps the rewards from index free on at or above 0.
// It solves the dual problem, which is to weigh the planes, by shifting weight
// between two at a time.
type stepper struct {
	*bundle
	center []float64
	free   int
	reach  float64

	weights []float64
	heights []float64 // of each plane after the step, above the bound at center
	lack    []float64 // the weighted slope
	push    []float64 // what is added to lack to keep a reward from falling below 0
}

// step returns the next rewards to try, the gain that the model expects of
// them, and the work done. value is the bound at center.
func (b *bundle) step(center []float64, free int, value, reach float64) (trial []float64, gain float64, work int) {
	s := stepper{bundle: b, center: center, free: free, reach: reach, lack: make([]float64, len(center)), push: make([]float64, len(center))}
	s.start(value)
	work = 3 * len(b.planes) * len(center)
	for range 40 {
		s.floor()
		gain = dot(s.weights, s.heights)
		work += len(b.planes) * (60 + len(center) - free)
		if gain-slices.Min(s.heights) <= 0.1*gain {
			break
		}
		for range 10 {
			s.shift()
		}
	}
	s.floor()
	for j, p := range b.planes {
		if p.weight, p.idle = s.weights[j], p.idle+1; p.weight > 0 {
			p.idle = 0
		}
	}
	trial = slices.Clone(center)
	for i := range trial {
		if i < free {
			for _, p := range b.planes {
				s.lack[i] += p.weight * p.lack[i]
			}
		}
		if trial[i] += reach * (s.lack[i] + s.push[i]); s.push[i] > 0 {
			trial[i] = 0
		}
	}
	return trial, dot(s.weights, s.heights), work
}

// start takes up the weights of the step before.
func (s *stepper) start(value float64) {
	var total float64
	for _, p := range s.planes {
		s.weights = append(s.weights, p.weight)
		total += p.weight
	}
	if total == 0 {
		s.weights[len(s.weights)-1], total = 1, 1
	}
	for j, p := range s.planes {
		s.weights[j] /= total
		for i := s.free; i < len(s.center); i++ {
			s.lack[i] += s.weights[j] * p.lack[i]
		}
	}
	for j, p := range s.planes {
		s.heights = append(s.heights, max(p.cost+dot(p.lack, s.center)-value, 0)+s.reach*dot(s.weights, s.dots[j]))
	}
}

// floor sets push to what the weights call for.
func (s *stepper) floor() {
	for i := s.free; i < len(s.center); i++ {
		push := max(-s.center[i]/s.reach-s.lack[i], 0)
		if change := s.reach * (push - s.push[i]); change != 0 {
			for j, p := range s.planes {
				s.heights[j] += change * p.lack[i]
			}
		}
		s.push[i] = push
	}
}

// shift moves weight to the lowest plane, from the one that it gains most from.
func (s *stepper) shift() {
	low := 0
	for j, height := range s.heights {
		if height < s.heights[low] {
			low = j
		}
	}
	high, amount, best := low, 0.0, 0.0
	for j, weight := range s.weights {
		if above := s.heights[j] - s.heights[low]; weight > 0 && above > 0 {
			moved := above / (s.reach*(s.dots[j][j]+s.dots[low][low]-2*s.dots[low][j]) + 1e-9)
			if moved*above > best {
				high, amount, best = j, moved, moved*above
			}
		}
	}
	amount = min(amount, s.weights[high])
	s.weights[low] += amount
	s.weights[high] -= amount
	for j := range s.heights {
		s.heights[j] += s.reach * amount * (s.dots[low][j] - s.dots[high][j])
	}
	for i := s.free; i < len(s.lack); i++ {
		s.lack[i] += amount * (s.planes[low].lack[i] - s.planes[high].lack[i])
	}
}
