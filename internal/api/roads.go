package api

import (
	"encoding/json"
	"errors"
	"time"

	"milkrun/geo/osrm"
	"milkrun/internal/roads"
	"milkrun/plan"
	"milkrun/plan/geojson"
)

// The page starts a job with roads.table or roads.line, does what roads.next says until
// it has finished, handing each reply to roads.receive, and then asks for roads.result.
func init() {
	d := new(roadDesk)
	register("roads.table", d.withServer(d.startTable))
	register("roads.line", d.withServer(d.startLine))
	register("roads.remember", d.withServer(func(server string, p *plan.Plan) error { return roads.Remember(&d.client, server, p) }))
	register("roads.forget", func(Request) ([]byte, error) { d.client.Forget(); return nothing() })
	register("roads.next", d.withJob(d.next))
	register("roads.receive", d.withJob(d.receive))
	register("roads.result", d.withJob(d.takeResult))
}

// roadDesk holds the cells fetched so far, and the latest job.
type roadDesk struct {
	client osrm.Client
	job    osrm.Job
	result func() (roadResult, error)
}

type roadResult struct {
	Plan     json.RawMessage `json:"plan"` // null if a place is cut off
	Problems []roads.Problem `json:"problems"`
}

func nothing() ([]byte, error) { return []byte("null"), nil }

func (d *roadDesk) withServer(handle func(server string, p *plan.Plan) error) func(Request) ([]byte, error) {
	return func(r Request) ([]byte, error) {
		var args struct{ Server string }
		if err := r.Decode(&args); err != nil {
			return nil, err
		}
		p, err := r.Plan()
		if err == nil {
			err = handle(args.Server, p)
		}
		if err != nil {
			return nil, err
		}
		return nothing()
	}
}

func (d *roadDesk) withJob(handle func(Request) ([]byte, error)) func(Request) ([]byte, error) {
	return func(r Request) ([]byte, error) {
		if d.job == nil {
			return nil, errors.New("the module restarted while it was fetching")
		}
		return handle(r)
	}
}

func (d *roadDesk) startTable(server string, p *plan.Plan) error {
	job, err := roads.StartTable(&d.client, server, p)
	if err != nil {
		return err
	}
	d.job, d.result = job, func() (result roadResult, err error) {
		if result.Problems, err = roads.UseTable(p, job.Table(), p.RoadProfile); errors.Is(err, roads.ErrCutOff) {
			return result, nil
		}
		if err == nil {
			result.Plan, err = geojson.Marshal(p, nil)
		}
		return result, err
	}
	return nil
}

func (d *roadDesk) startLine(server string, p *plan.Plan) error {
	s := p.Saved()
	if s == nil {
		return errors.New("the plan holds no tour")
	}
	job, err := roads.StartLine(&d.client, server, p, s)
	if err != nil {
		return err
	}
	d.job, d.result = job, func() (result roadResult, err error) {
		roads.UseLine(s, job.Line())
		result.Plan, err = geojson.Marshal(p, s)
		return result, err
	}
	return nil
}

func (d *roadDesk) next(Request) ([]byte, error) {
	step := d.job.Next(time.Now())
	return json.Marshal(map[string]any{
		"finished": step.Finished, "waitMs": step.Wait.Seconds() * 1000, "url": step.URL, "timeoutMs": osrm.Timeout.Milliseconds(),
		"done": step.Done, "total": step.Total, "retrying": step.Retrying,
	})
}

func (d *roadDesk) receive(r Request) ([]byte, error) {
	var args struct {
		Status            int
		RetryAfter, Error string
	}
	if err := r.Decode(&args); err != nil {
		return nil, err
	}
	reply := osrm.Reply{Status: args.Status, RetryAfter: args.RetryAfter, Body: r.Body}
	if args.Error != "" {
		reply.Err = errors.New(args.Error)
	}
	if err := d.job.Receive(time.Now(), reply); err != nil {
		return nil, err
	}
	return nothing()
}

func (d *roadDesk) takeResult(Request) ([]byte, error) {
	result, err := d.result()
	d.job, d.result = nil, nil
	if err != nil {
		return nil, err
	}
	return json.Marshal(result)
}
