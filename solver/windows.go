package solver

import (
	"slices"

	"milkrun/solver/internal/window"
	"milkrun/solver/internal/window/local"
	"milkrun/solver/internal/window/proof"
)

// Shares of effort, in the work of a window.Meter.
const (
	// firstTurn is the local search's first turn, for each node.
	firstTurn = 100_000
	// workPerPoll is what a poll by the search without windows counts as.
	workPerPoll = 1_000_000
	// patience is how long the local search goes on, for each node, when
	// nothing more can be proven and it finds nothing better.
	patience = 50_000_000
	// latePatience is the same when it is proven that no tour is on time.
	latePatience = 3_000_000
)

// windowSearch lets three methods take ever longer turns on one record: a
// local search, the search without windows, and the prover.
type windowSearch struct {
	costs   Costs
	opt     Options
	problem *window.Problem
	record  *window.Record
	meter   *window.Meter
	local   *local.Search
	prover  *proof.Prover

	plain      Result // the latest result without windows
	improvedAt int64  // the work done when the tour last improved
	reported   window.Score
}

// solveWindows is Solve for Options.Windows.
func solveWindows(costs Costs, opt Options) (Result, error) {
	if err := checkWindows(costs.Len(), opt); err != nil {
		return Result{}, err
	}
	p := newWindowProblem(costs, opt)
	if slices.Min(p.Latest) == window.Forever {
		opt.Windows, opt.Service = nil, nil
		return solvePlain(costs, opt)
	}
	if p.Len() == 1 {
		if p.Ceiling() <= 0 {
			return Result{Status: Infeasible, Tour: []int{0}}, nil
		}
		return Result{Status: Optimal, Tour: []int{0}}, nil
	}
	s := &windowSearch{costs: costs, opt: opt, problem: p, meter: window.NewMeter(opt.Stop)}
	s.record = window.NewRecord(p, s.report)
	s.local = local.New(p, s.record, s.meter)
	s.prover = proof.New(p, s.record, s.meter)
	s.start()
	if err := s.takeTurns(); err != nil {
		return Result{}, err
	}
	if s.record.Settled() && !s.record.OnTime() {
		s.lessenLateness()
	}
	return s.result(), nil
}

func (s *windowSearch) start() {
	if len(s.opt.InitialTour) > 0 {
		tour := fromDepot(s.opt.InitialTour)
		s.local.Seed(tour)
		if len(tour) == s.problem.Len() {
			s.record.Offer(tour)
		}
	}
	s.record.Offer(local.ByDeadline(s.problem))
}

func (s *windowSearch) over() bool { return s.record.Settled() || s.meter.Poll() }

func (s *windowSearch) takeTurns() error {
	n := int64(s.problem.Len())
	for turn := firstTurn * n; !s.over(); turn += turn / 2 {
		// Building a large tour stop by stop is slower than mending a short one.
		if n <= local.MaxRebuilt || s.record.Bound > 0 {
			s.local.Run(turn)
		}
		if err := s.relax(turn); err != nil {
			return err
		}
		for end := s.meter.Work + 3*turn; s.meter.Work < end && !s.prover.Spent() && !s.over(); {
			s.prover.Round()
		}
		if s.prover.Spent() && s.problem.HasConflict(s.record.Tour, s.meter) {
			s.record.Raise(window.Forever)
		}
		if s.prover.Spent() && s.relaxed() && s.idle(patience) {
			break
		}
	}
	return nil
}

// idle reports whether the tour has stayed the same for so much work a node,
// and for longer than it took to find.
func (s *windowSearch) idle(work int64) bool {
	return s.meter.Work-s.improvedAt > max(work*int64(s.problem.Len()), s.improvedAt)
}

func (s *windowSearch) relaxed() bool {
	return s.plain.Status == Optimal || s.plain.Status == Infeasible
}

// relax solves the problem without its windows, for about that much work. That
// gives a bound, and a tour which, or whose reverse, may be on time.
func (s *windowSearch) relax(work int64) (err error) {
	if s.relaxed() || s.over() {
		return nil
	}
	end := s.meter.Work + work
	s.plain, err = solvePlain(s.costs, Options{
		InitialTour: s.plain.Tour,
		Stop:        func() bool { return !s.meter.Spend(workPerPoll) || s.meter.Work > end || s.record.Settled() },
		Progress:    func(r Result) { s.learn(r) },
	})
	if err != nil {
		return err
	}
	for _, tour := range s.learn(s.plain) {
		s.local.Seed(tour)
	}
	return nil
}

// learn records a result without windows, and returns its tour both ways round.
func (s *windowSearch) learn(r Result) (tours [][]int32) {
	if r.Status == Infeasible {
		s.record.Raise(window.Forever)
	}
	if r.Tour != nil {
		tours = [][]int32{fromDepot(r.Tour), fromDepot(r.Tour)}
		slices.Reverse(tours[1][1:])
		s.record.Offer(tours[0])
		s.record.Offer(tours[1])
	}
	s.record.Raise(r.Bound)
	return tours
}

// lessenLateness looks for the least late tour, once none can be on time.
func (s *windowSearch) lessenLateness() {
	if s.plain.Status == Infeasible {
		return
	}
	s.improvedAt = s.meter.Work
	for end := s.meter.Work; !s.meter.Poll() && s.meter.Work-s.improvedAt <= max(latePatience*int64(s.problem.Len()), s.improvedAt-end); {
		s.local.Run(firstTurn * int64(s.problem.Len()))
	}
}

func (s *windowSearch) report() {
	if s.record.Score != s.reported {
		s.reported, s.improvedAt = s.record.Score, s.meter.Work
	}
	if s.opt.Progress != nil {
		s.opt.Progress(s.result())
	}
}

func (s *windowSearch) result() Result {
	r := Result{Cost: s.record.Score.Cost, Bound: s.record.Bound, Nodes: s.plain.Nodes + s.prover.Labels}
	for _, node := range s.record.Tour {
		r.Tour = append(r.Tour, int(node))
	}
	switch onTime, settled := s.record.OnTime(), s.record.Settled(); {
	case onTime && settled:
		r.Status = Optimal
	case onTime:
		r.Status = Feasible
	case settled:
		r.Status, r.Bound = Infeasible, 0
	}
	return r
}

// fromDepot returns the cycle through the nodes as a tour that starts at the
// depot, which they need not include.
func fromDepot(nodes []int) []int32 {
	tour, depot := []int32{0}, max(slices.Index(nodes, 0), 0)
	for i := range nodes {
		if node := nodes[(depot+i)%len(nodes)]; node != 0 {
			tour = append(tour, int32(node))
		}
	}
	return tour
}
