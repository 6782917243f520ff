package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"strings"
	"time"

	"milkrun/geo/osrm"
	"milkrun/internal/roads"
	"milkrun/plan"
)

const roadCredit = "Roads: OSRM, © OpenStreetMap contributors. Fix the map: https://www.openstreetmap.org/fixthemap"

// roadServer is the server that --osrm names.
type roadServer struct {
	address  string
	client   osrm.Client
	timeout  time.Duration
	progress *progressLine // nil unless on a terminal
}

func (o *solveOptions) setRoadServer(address string) error {
	o.roads = &roadServer{address: address, timeout: osrm.Timeout}
	_, err := o.roads.client.Table(address, nil) // checks the address, and fetches nothing
	return err
}

// profile is the way of travel that a public server's address stands for, else the plan's.
func (r *roadServer) profile(p *plan.Plan) string {
	for mark, profile := range map[string]string{"/routed-car": "car", "/routed-bike": "bicycle", "/routed-foot": "foot"} {
		if strings.Contains(r.address, mark) {
			return profile
		}
	}
	return cmp.Or(p.RoadProfile, "car")
}

// fetchRoadTimes gives the plan a new road matrix, if --osrm asks for one.
func (j solveJob) fetchRoadTimes(ctx context.Context, p *plan.Plan) error {
	r := j.roads
	if r == nil {
		return nil
	}
	job, err := roads.StartTable(&r.client, r.address, p)
	if err != nil {
		return err
	}
	if isTerminal(j.std.err) {
		fmt.Fprintln(j.std.err, roadCredit)
		r.progress = &progressLine{w: j.std.err, began: time.Now()}
	}
	if err := r.run(ctx, job, "road times"); err != nil {
		return fmt.Errorf("no road times: %w", err)
	}

	hadOwnMatrix := p.Matrix != nil && p.Matrix.Source != plan.FromRoads
	problems, err := roads.UseTable(p, job.Table(), r.profile(p))
	texts := make([]string, len(problems))
	for i, problem := range problems {
		texts[i] = p.Label(problem.Place) + " " + problem.Text + ": move or drop it."
	}
	if errors.Is(err, roads.ErrCutOff) {
		return errors.New(strings.Join(texts, " "))
	}
	if hadOwnMatrix {
		texts = append(texts, "Road times replace the plan's own matrix.")
	}
	p.Warnings = append(p.Warnings, texts...)
	return err
}

// fetchRoadLine draws the tour along the roads, if --osrm is given and the output has a line.
// The times do not rest on it, so a failure is only a warning.
func (j solveJob) fetchRoadLine(ctx context.Context, p *plan.Plan, s *plan.Schedule) {
	r := j.roads
	if r == nil || (j.format != "geojson" && j.format != "gpx" && j.format != "kml") {
		return
	}
	s.RoadLine = nil
	job, err := roads.StartLine(&r.client, r.address, p, s)
	if err == nil {
		err = r.run(ctx, job, "road line")
	}
	if err != nil {
		s.Warnings = append(s.Warnings, fmt.Sprintf("The times are road times, but the tour is drawn straight: %v.", err))
		return
	}
	roads.UseLine(s, job.Line())
}

func (r *roadServer) run(ctx context.Context, job osrm.Job, what string) error {
	if r.progress != nil {
		defer r.progress.wipe()
	}
	for step := job.Next(time.Now()); !step.Finished; step = job.Next(time.Now()) {
		r.show(what, step)
		var reply osrm.Reply
		if step.URL != "" {
			reply = r.get(ctx, step.URL)
		} else {
			time.Sleep(min(step.Wait, 100*time.Millisecond))
		}
		if ctx.Err() != nil {
			return errors.New("interrupted")
		}
		if step.URL != "" {
			if err := job.Receive(time.Now(), reply); err != nil {
				return err
			}
		}
	}
	return nil
}

func (r *roadServer) show(what string, step osrm.Step) {
	if r.progress == nil {
		return
	}
	r.progress.best = fmt.Sprintf("%s: %d of %d requests", what, step.Done, step.Total)
	if step.Retrying != "" {
		r.progress.best += ", repeating one"
	}
	if step.Wait > time.Second {
		r.progress.best += fmt.Sprintf(", next in %.0f s", step.Wait.Seconds())
	}
	r.progress.redraw()
}

func (r *roadServer) get(ctx context.Context, address string) osrm.Reply {
	ctx, cancel := context.WithTimeout(ctx, r.timeout)
	defer cancel()
	reply, err := httpGet(ctx, address)
	var withURL *url.Error // whose URL may hold every coordinate and a key
	switch {
	case errors.Is(err, context.DeadlineExceeded):
		err = fmt.Errorf("no reply in %v", r.timeout)
	case errors.As(err, &withURL):
		err = withURL.Err
	}
	reply.Err = err
	return reply
}

func httpGet(ctx context.Context, address string) (osrm.Reply, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, address, nil)
	if err != nil {
		return osrm.Reply{}, err
	}
	request.Header.Set("User-Agent", "milkrun/"+version())
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return osrm.Reply{}, err
	}
	defer response.Body.Close()
	body, err := io.ReadAll(io.LimitReader(response.Body, plan.MaxFileBytes))
	return osrm.Reply{Status: response.StatusCode, RetryAfter: response.Header.Get("Retry-After"), Body: body}, err
}
