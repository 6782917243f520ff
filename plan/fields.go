package plan

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"milkrun/internal/format/rawjson"
	"milkrun/internal/format/typed"
)

// foreignError marks a value that is plainly not ours, such as a pin that is a
// postcode. In a file that milkrun did not write, it is kept and not refused.
type foreignError struct{ error }

// placeFields read the properties of any place.
var placeFields = map[string]func(*Place, Value) error{
	"name":        func(p *Place, v Value) error { p.Name = v.String(); return nil },
	"service_min": func(p *Place, v Value) error { return optional(&p.ServiceMin, v, readMinutes) },
	"opens":       func(p *Place, v Value) error { return optional(&p.Opens, v, readClock) },
	"closes":      func(p *Place, v Value) error { return optional(&p.Closes, v, readClock) },
	"pin":         func(p *Place, v Value) error { return set(&p.Pin, v, oneOf(PinFirst, PinLast)) },
	"role": func(_ *Place, v Value) error { // findRoles has used it
		return set(new(string), v, oneOf(roleDepot, roleEnd, roleStop))
	},
	"milkrun": func(_ *Place, v Value) error { // isMarked has used it
		return set(new(float64), v, orForeign(between(Version, Version)))
	},
}

// settingFields read the properties of the depot alone.
var settingFields = map[string]func(*Settings, Value) error{
	"start":               func(s *Settings, v Value) error { return set(&s.Start, v, readStart) },
	"speed_kmh":           func(s *Settings, v Value) error { return set(&s.SpeedKmh, v, between(0.1, 10_000)) },
	"detour":              func(s *Settings, v Value) error { return set(&s.Detour, v, readDetour) },
	"return":              func(s *Settings, v Value) error { return optional(&s.Return, v, readBool) },
	"default_service_min": func(s *Settings, v Value) error { return set(&s.DefaultServiceMin, v, readMinutes) },
	"keep_order":          func(s *Settings, v Value) error { return set(&s.KeepOrder, v, readBool) },
	"reverse":             func(s *Settings, v Value) error { return set(&s.Reverse, v, readBool) },
	"road_profile":        func(s *Settings, v Value) error { return set(&s.RoadProfile, v, oneOf("car", "bicycle", "foot")) },
	"road_factor":         func(s *Settings, v Value) error { return set(&s.RoadFactor, v, between(0.1, 100)) },
}

func set[T any](field *T, v Value, read func(Value) (T, error)) error {
	value, err := read(v)
	if err == nil {
		*field = value
	}
	return err
}

func optional[T any](field **T, v Value, read func(Value) (T, error)) error {
	value, err := read(v)
	if err == nil {
		*field = &value
	}
	return err
}

func orForeign[T any](read func(Value) (T, error)) func(Value) (T, error) {
	return func(v Value) (T, error) {
		value, err := read(v)
		if err != nil {
			err = foreignError{err}
		}
		return value, err
	}
}

func between(least, most float64) func(Value) (float64, error) {
	return func(v Value) (float64, error) {
		number, err := typed.Number(v.String())
		if err == nil && (number < least || number > most) {
			err = fmt.Errorf("%v is out of range (%v to %v)", number, least, most)
		}
		return number, err
	}
}

func oneOf[T ~string](words ...T) func(Value) (T, error) {
	return func(v Value) (T, error) {
		if word := T(v.word()); slices.Contains(words, word) {
			return word, nil
		}
		return "", foreignError{fmt.Errorf("%s is not one of %q", typed.Quote(v.String()), words)}
	}
}

var readBool = orForeign(func(v Value) (bool, error) { return typed.Bool(v.String()) })

func readDetour(v Value) (float64, error) {
	if _, err := typed.Number(v.String()); err != nil {
		return 0, foreignError{err}
	}
	return between(0.1, 100)(v)
}

func readMinutes(v Value) (float64, error) {
	const most = 100_000
	length, err := typed.Number(v.String())
	if err != nil {
		length, err = typed.Minutes(v.String())
	}
	switch {
	case err != nil:
		return 0, err
	case length < 0:
		return 0, fmt.Errorf("%v is a negative time", length)
	case length > most:
		return 0, fmt.Errorf("%v is more than %d minutes", length, most)
	}
	return length, nil
}

// readClock refuses a bare number, which could be hours, minutes or a year.
// Only what has the shape of a time, but is none, counts as a mistake of ours.
func readClock(v Value) (Clock, error) {
	text := typed.Trim(v.String())
	seconds, err := typed.Clock(text)
	if !rawjson.Value(v).IsString() || strings.Trim(text, "0123456789") == "" {
		err = fmt.Errorf("%s is not a time of day such as \"8:30\"", typed.Quote(text))
	}
	if clock := Clock(seconds).round(); err == nil {
		return min(clock, 2*day-1), nil
	}
	number, notNumber := typed.Number(text)
	if notNumber == nil && number < 48 || strings.Contains(text, ":") && strings.Trim(strings.TrimPrefix(text, "-"), "0123456789:") == "" {
		return 0, err
	}
	return 0, foreignError{err}
}

func readStart(v Value) (Clock, error) {
	start, err := readClock(v)
	if start >= day {
		return 0, errors.New(typed.Quote(v.String()) + " is not on the start day: give a time before 24:00")
	}
	return start, err
}
