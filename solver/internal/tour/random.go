package tour

// random is a linear congruential generator with Knuth's MMIX constants.
// Unlike math/rand it inlines, which counts in WebAssembly.
type random uint64

// below returns a number from 0 to n-1, for n below 2^32.
func (r *random) below(n int) int {
	*r = *r*6364136223846793005 + 1442695040888963407
	return int(uint64(*r>>32) * uint64(n) >> 32)
}

// fraction returns a number from 0 up to 1.
func (r *random) fraction() float64 {
	const steps = 1 << 30
	return float64(r.below(steps)) / steps
}
