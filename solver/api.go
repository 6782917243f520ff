// Package solver finds the cheapest tour through the nodes of a cost matrix,
// and proves that none is cheaper. It knows matrices, not maps.
//
// Costs are whole numbers. They may be asymmetric, zero or missing, and need
// not obey the triangle inequality. Optimal and Infeasible rest on integer
// arithmetic alone: a rounding error can cost time, never truth.
package solver

// NoWay is the cost of a leg that cannot be driven.
const NoWay int64 = -1

// MaxCost is the highest cost of one leg.
const MaxCost int64 = 1e12

// Costs is what the search knows of the world. Node 0 is the depot.
//
// A matrix that is symmetric apart from the depot's row and column is solved
// as fast as a symmetric one. So open ends and pinned first or last stops are
// best stated as changes to that row and column.
type Costs interface {
	Len() int
	// Leg is a cost from 0 to MaxCost, or NoWay. It is never asked for from == to.
	Leg(from, to int) int64
}

// Spatial is Costs that follow from positions, which spares the search a
// table of all legs. Between any two nodes other than the depot, Leg must
// depend on their positions alone, be the same both ways, never be NoWay, and
// be at least the Euclidean distance between the positions minus 1. The
// depot's row and column are free of these rules. Leg may be called from two
// goroutines at once.
type Spatial interface {
	Costs
	Position(node int) [3]float64
}

// Matrix is Costs held as rows: m[from][to].
type Matrix [][]int64

// Len returns the number of nodes.
func (m Matrix) Len() int { return len(m) }

// Leg returns m[from][to].
func (m Matrix) Leg(from, to int) int64 { return m[from][to] }

// Forever is the Latest of a window that never closes.
const Forever int64 = 1 << 60

// Window bounds the start of service at a node, in the unit of the costs.
// An early driver waits, which costs nothing. The depot's window bounds the
// whole trip: it starts at Earliest and must be back by Latest.
type Window struct {
	Earliest, Latest int64
}

// Options tunes a search. The zero value runs until proof.
type Options struct {
	// Stop is polled every few milliseconds; true ends the search early.
	Stop func() bool
	// Progress is called when the tour or the bound improves.
	Progress func(Result)
	// InitialTour is a tour to start from. It may leave nodes out, as the
	// tour from before an edit does, but must not repeat one.
	InitialTour []int
	// Windows is nil, or holds a window for every node.
	Windows []Window
	// Service is nil, or holds the time spent at every node before leaving
	// it. It counts towards Windows but not towards the cost.
	Service []int64
}

// Status says what a search has established.
type Status int

// The outcomes of a search.
const (
	Unknown    Status = iota // stopped with neither a valid tour nor a proof that there is none
	Feasible                 // a valid tour, stopped before a proof
	Optimal                  // proven that no valid tour is cheaper
	Infeasible               // proven that there is no valid tour
)

// String returns "unknown", "feasible", "optimal" or "infeasible".
func (s Status) String() string {
	switch s {
	case Feasible:
		return "feasible"
	case Optimal:
		return "optimal"
	case Infeasible:
		return "infeasible"
	default:
		return "unknown"
	}
}

// Result holds Bound <= optimum <= Cost when Status is Feasible or Optimal.
type Result struct {
	Status Status
	// Tour starts at the depot and does not repeat it. When Status is Unknown
	// or Infeasible it is nil, or the least late tour found that breaks a window.
	Tour []int
	// Cost is the sum of the legs of Tour.
	Cost int64
	// Bound is a cost that no valid tour is below.
	Bound int64
	// Nodes counts the subproblems that the search examined.
	Nodes int
}
