package plan

import (
	"fmt"
	"slices"
)

const (
	roleDepot = "depot"
	roleEnd   = "end"
	roleStop  = "stop"
)

func (e *Entry) role() string {
	if i := e.Properties.indexOfKnown("role"); i >= 0 {
		return e.Properties[i].Value.word()
	}
	return ""
}

func hasRole(entries []Entry, role string) bool {
	return slices.ContainsFunc(entries, func(e Entry) bool { return e.role() == role })
}

// findRoles sets Depot and End.
func (p *Plan) findRoles(entries []Entry) (err error) {
	if p.Depot, err = only(entries, `role "depot"`, func(i int) bool { return entries[i].role() == roleDepot }); err != nil {
		return err
	}
	if p.End, err = only(entries, `role "end"`, func(i int) bool { return entries[i].role() == roleEnd }); err != nil {
		return err
	}
	if p.Depot < 0 {
		p.Depot = 0
		if p.End == 0 {
			p.Depot = 1
		}
	}
	if p.Depot == len(entries) {
		return fmt.Errorf("%s is the end, but the plan has no depot and no stop", entries[p.End].Label())
	}
	return nil
}

// checkPins refuses pins that no tour can obey.
func (p *Plan) checkPins(entries []Entry) error {
	for _, place := range []int{p.Depot, p.End} {
		if place >= 0 && p.Places[place].Pin != "" {
			return fmt.Errorf("%s is the %s and has pin %q; only a stop can be pinned",
				entries[place].Label(), p.role(place), p.Places[place].Pin)
		}
	}
	for _, pin := range []Pin{PinFirst, PinLast} {
		if _, err := only(entries, fmt.Sprintf("pin %q", pin), func(i int) bool { return p.Places[i].Pin == pin }); err != nil {
			return err
		}
	}
	return nil
}

// only returns the one entry that has a trait, or -1.
func only(entries []Entry, trait string, has func(int) bool) (int, error) {
	found := -1
	for i := range entries {
		if !has(i) {
			continue
		}
		if found >= 0 {
			return 0, fmt.Errorf("%s and %s both have %s; only one place can", entries[found].Label(), entries[i].Label(), trait)
		}
		found = i
	}
	return found, nil
}

func (p *Plan) role(place int) string {
	switch place {
	case p.Depot:
		return roleDepot
	case p.End:
		return roleEnd
	}
	return roleStop
}

// warnOfIdleSettings points out what is given but has no effect.
func (p *Plan) warnOfIdleSettings() {
	for _, place := range []int{p.Depot, p.End} {
		if place < 0 {
			continue
		}
		if service := p.Places[place].ServiceMin; service != nil && *service > 0 {
			p.warn("service_min on %s is not counted, since that is the %s.", p.Label(place), p.role(place))
		}
		if p.Places[place].Opens != nil {
			p.warn("opens on %s has no effect, since that is the %s; the tour begins at start.", p.Label(place), p.role(place))
		}
	}
	if p.End >= 0 && p.Return != nil && *p.Return {
		p.warn("return is true, but %s has role \"end\": the tour finishes there.", p.Label(p.End))
	}
}
