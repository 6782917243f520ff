package typed

import (
	"errors"
	"fmt"
	"math"
	"strings"
)

var errNotDuration = errors.New("is not a length of time such as 15 or 0:15:00")

// Minutes reads a length of time in minutes: 15, 7,5, 0:15, 0:15:00, 15 min,
// 1h30 or PT15M.
func Minutes(s string) (float64, error) {
	body, sign := cutSign(withoutDayZero(plain(s)))
	minutes, err := duration(body)
	if err == nil && sign*minutes < 0 {
		err = errors.New("is a negative time")
	}
	if err != nil {
		return 0, fmt.Errorf("%s %w", Quote(s), err)
	}
	return minutes, nil
}

func duration(s string) (minutes float64, err error) {
	if !strings.Contains(s, ":") {
		return withUnits(strings.TrimPrefix(s, "pt"))
	}
	s, suffix := cutSuffix(s, "h", "am") // American spreadsheets show 0:15 as 12:15 AM
	seconds, ok := sexagesimal(s)
	const longestLikelyStop = 4 * hour
	switch {
	case !ok:
		return 0, errNotDuration
	case suffix == "am":
		seconds = math.Mod(seconds, 12*hour)
	case suffix == "" && strings.Count(s, ":") == 1 && seconds > longestLikelyStop:
		return 0, errors.New("could be hours and minutes, or minutes and seconds: write minutes or h:mm:ss")
	}
	return seconds / minute, nil
}

// withUnits adds up numbers with units, each smaller than the one before. A
// last number without one is minutes.
func withUnits(s string) (minutes float64, err error) {
	for larger := math.Inf(1); ; {
		value, rest, ok := cutNumber(s)
		end := strings.IndexAny(rest, "0123456789")
		if end < 0 {
			end = len(rest)
		}
		word := strings.Trim(rest[:end], " .")
		unit := SecondsPer(word)
		if rest == "" || word == "'" || word == "′" || word == "’" {
			unit = minute
		}
		if unit == minute {
			minutes += value // exact, as the general case is not
		} else {
			minutes += value * unit / minute
		}
		if !ok || unit == 0 || unit >= larger || math.IsInf(minutes, 0) {
			return 0, errNotDuration
		}
		if s, larger = rest[end:], unit; s == "" {
			return minutes, nil
		}
	}
}

// SecondsPer returns the length of a unit of time named in lower case, or 0.
func SecondsPer(unit string) float64 {
	switch unit {
	case "h", "hr", "hrs", "hour", "hours", "std", "stunde", "stunden", "heure", "heures", "hora", "horas", "hod", "hodin", "hodiny":
		return hour
	case "m", "mn", "min", "mins", "minute", "minutes", "minuten", "minuto", "minutos", "minut", "minuty":
		return minute
	case "s", "sec", "secs", "second", "seconds", "sek", "sekunden", "secondes", "seg", "segundos", "sekund", "sekundy":
		return 1
	}
	return 0
}
