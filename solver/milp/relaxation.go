package milp

// relaxation gives the bound 0, which leaves the search to enumerate.
type relaxation struct{ x []float64 }

func newRelaxation(r *round, _ objective, _ func() bool) *relaxation {
	return &relaxation{make([]float64, r.size*r.size)}
}

func (r *relaxation) solve(float64) ([]float64, float64) { return r.x, 0 }
func (r *relaxation) restrict(int, decision)             {}
