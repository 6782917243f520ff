package osrm

import (
	"errors"
	"fmt"
	"time"
)

// Timeout is how long a caller should wait for a reply before it reports that there was none.
const Timeout = 30 * time.Second

// Job is a series of requests to one server, made one at a time. A job may be
// abandoned at any point: the cells it has received stay with its Client.
type Job interface {
	// Next says what to do now.
	Next(now time.Time) Step
	// Receive takes the reply to the last URL. An error ends the job; a fault
	// that may pass is no error, and Next asks again after a pause.
	Receive(now time.Time, reply Reply) error
}

// Step is the state of a job. Exactly one of Finished, Wait and URL is set.
type Step struct {
	Finished bool
	Wait     time.Duration // sleep this long, then call Next again
	URL      string        // GET this now, and pass the reply to Receive

	Done, Total int    // requests answered, and those plus the ones still planned
	Retrying    string // the fault for which the current request is being repeated, if any
}

// Reply is the outcome of a GET.
type Reply struct {
	Status     int    // the HTTP status
	RetryAfter string // the header of that name, if any
	Body       []byte
	Err        error // why there was no reply, as after a time-out
}

// service is the part of a job that differs between OSRM's services.
type service interface {
	name() string
	// pending is the number of requests still to make, and request the first of them.
	pending() int
	request() string
	// accept reads the reply to that request, and keeps nothing of it on an error.
	accept(body []byte) error
	// shrink plans smaller requests after a refusal, and reports whether there are any.
	shrink(urlTooLong bool) bool
}

// job paces and repeats the requests of a service.
type job struct {
	server   *server
	service  service
	done     int
	retries  int // of the current request
	retrying string
}

// Next implements Job.
func (j *job) Next(now time.Time) Step {
	step := Step{Done: j.done, Total: j.done + j.service.pending(), Retrying: j.retrying}
	switch ready := j.server.readyAt(j.service.name()); {
	case j.service.pending() == 0:
		step.Finished = true
	case now.Before(ready):
		step.Wait = ready.Sub(now)
	default:
		step.URL = j.service.request()
		j.server.asked(j.service.name(), now)
	}
	return step
}

// Receive implements Job.
func (j *job) Receive(now time.Time, reply Reply) error {
	if j.service.pending() == 0 {
		return errors.New("osrm: a reply to no request")
	}
	err := checkReply(reply)
	if err == nil {
		err = j.service.accept(reply.Body)
	}
	if err == nil {
		j.done, j.retries, j.retrying = j.done+1, 0, ""
		return nil
	}

	var f *fault
	if errors.As(err, &f) {
		if f.tooBig && j.service.shrink(f.urlTooLong) {
			return nil
		}
		pause := max(f.pause, j.backOff())
		if j.retries < f.retries && pause <= longestPause {
			j.retries, j.retrying = j.retries+1, f.Error()
			j.server.pace.anything = now.Add(pause)
			return nil
		}
	}
	return fmt.Errorf("the road server %s %w", j.server.host, err)
}

// longestPause is the most that a job waits for a busy server before it gives up.
const longestPause = 2 * time.Minute

// backOff returns a pause that doubles with each repeat of a request.
func (j *job) backOff() time.Duration {
	if j.server.public {
		return publicTableGap << j.retries
	}
	return time.Second << j.retries
}
