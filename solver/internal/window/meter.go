package window

// pollEvery is the work between two polls, a fraction of a millisecond.
const pollEvery = 100_000

// Meter counts work, in steps of roughly a nanosecond, and polls for a stop.
// The searches share their time by work and never by the clock, so a run can
// be repeated exactly.
type Meter struct {
	Work int64

	stop     func() bool
	nextPoll int64
	stopped  bool
}

// NewMeter returns a meter that polls stop, which may be nil.
func NewMeter(stop func() bool) *Meter { return &Meter{stop: stop} }

// Spend counts work and reports whether the search may go on.
func (m *Meter) Spend(work int) bool {
	m.Work += int64(work)
	if m.Work >= m.nextPoll {
		m.Poll()
	}
	return !m.stopped
}

// Poll asks now whether to stop. Once it has reported true, it always does.
func (m *Meter) Poll() bool {
	m.nextPoll = m.Work + pollEvery
	m.stopped = m.stopped || m.stop != nil && m.stop()
	return m.stopped
}

// Stopped reports whether a poll has asked to stop.
func (m *Meter) Stopped() bool { return m.stopped }
