package typed

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
)

const (
	minute = 60
	hour   = 60 * minute
	day    = 24 * hour
)

var errNotClock = errors.New("is not a time of day such as 8:30")

// Clock reads a time of day as seconds after midnight: 8:00, 08:00:00, 08.00,
// 8h30, 0830, 8 am, or a spreadsheet's fraction of a day. Hours from 24 to 47
// are on the next day.
func Clock(s string) (float64, error) {
	seconds, err := clock(plain(s))
	if err != nil {
		return 0, fmt.Errorf("%s %w", Quote(s), err)
	}
	return seconds, nil
}

func clock(s string) (float64, error) {
	if strings.HasPrefix(s, "-") {
		return 0, errors.New("is a negative time")
	}
	s = withoutDayZero(s)
	s, half := cutSuffix(s, "am", "pm", "a.m.", "p.m.", "a.m", "p.m", "a. m.", "p. m.")
	s, _ = cutSuffix(s, "uhr", "hod.", "hod", "hrs", "h", "o'clock")
	if s == "0.25" || s == "0,25" {
		return 0, errors.New("could be 00:25, or a quarter of a day: write 00:25 or 06:00")
	}
	seconds, ok := clockFace(s)
	if !ok && half == "" {
		seconds, ok = dayFraction(s)
	}
	if !ok || seconds >= 2*day || half != "" && seconds >= 13*hour {
		return 0, errNotClock
	}
	if half != "" {
		seconds = math.Mod(seconds, 12*hour)
		if half[0] == 'p' {
			seconds += 12 * hour
		}
	}
	return seconds, nil
}

// clockFace reads hours, with or without minutes and seconds.
func clockFace(s string) (seconds float64, ok bool) {
	if digits := countDigits(s); digits == len(s) {
		if digits <= 2 {
			return sexagesimal(s + ":00")
		}
		return sexagesimal(s[:digits-2] + ":" + s[digits-2:])
	}
	if !strings.Contains(s, ":") {
		s = clockSeparators.Replace(s)
	}
	return sexagesimal(s)
}

var clockSeparators = strings.NewReplacer(" h ", ":", "h", ":", ".", ":", ",", ":")

// sexagesimal reads h:mm or h:mm:ss, with any decimals on the seconds.
func sexagesimal(s string) (seconds float64, ok bool) {
	parts := strings.SplitN(s, ":", 3)
	hours, err := strconv.ParseUint(parts[0], 10, 16)
	if err != nil || len(parts) < 2 || len(parts[1]) != 2 {
		return 0, false
	}
	seconds = float64(hours * hour)
	unit := float64(minute)
	for _, part := range parts[1:] {
		value, rest, ok := cutNumber(part)
		if !ok || rest != "" || countDigits(part) != 2 || value >= 60 {
			return 0, false
		}
		seconds, unit = seconds+value*unit, 1
	}
	return seconds, true
}

// dayFraction reads a spreadsheet's time that has lost its format.
func dayFraction(s string) (seconds float64, ok bool) {
	value, rest, ok := cutNumber(s)
	return math.Round(value * day), ok && rest == "" && value < 1
}

// cutSuffix takes the first of the suffixes that fits off s.
func cutSuffix(s string, suffixes ...string) (rest, suffix string) {
	for _, suffix := range suffixes {
		if rest, ok := strings.CutSuffix(s, suffix); ok {
			return strings.TrimSpace(rest), suffix
		}
	}
	return s, ""
}

// CutDate splits a date and time, such as "2026-05-04T08:00" or "4.5.2026
// 8:00", into the two. Without a date it returns "" and s.
func CutDate(s string) (date, time string) {
	i := strings.IndexAny(s, " Tt")
	if i < 0 {
		return "", s
	}
	fields := strings.FieldsFunc(s[:i], func(r rune) bool { return r == '-' || r == '/' || r == '.' })
	digits := strings.Join(fields, "")
	if len(fields) != 3 || countDigits(digits) != len(digits) || !strings.Contains(s[i:], ":") {
		return "", s
	}
	return s[:i], strings.TrimSpace(s[i+1:])
}

// IsDayZero reports whether date is one that spreadsheets and databases put
// before a bare time.
func IsDayZero(date string) bool {
	return strings.Contains(date, "1899") || date == "1904-01-01" || date == "1970-01-01"
}

func withoutDayZero(s string) string {
	if date, time := CutDate(s); IsDayZero(date) {
		return time
	}
	return s
}
