package table

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"milkrun/internal/format/grid"
	"milkrun/internal/format/typed"
)

// serviceUnit is what a header says of the service times below it.
type serviceUnit struct {
	word         string // "h" or "sec", for bare numbers; "" for minutes
	minutesFirst bool   // "mm:ss"
	hoursFirst   bool   // "h:mm"
}

func unitOf(header string) serviceUnit {
	words := wordsOf(header)
	if slices.Contains(words, "mm") {
		hours := slices.Contains(words, "h") || slices.Contains(words, "hh")
		return serviceUnit{minutesFirst: !hours, hoursFirst: hours}
	}
	if i := slices.IndexFunc(words, isUnit); i >= 0 {
		return serviceUnit{word: words[i]}
	}
	return serviceUnit{}
}

// minutes reads a service time.
func (r *rowReader) minutes(row grid.Row, text string) (float64, error) {
	_, notNumber := typed.Number(text)
	switch twoParts := strings.Count(text, ":") == 1; {
	case typed.SecondsPer(r.serviceUnit.word) == 1 && notNumber == nil && mayHaveThousands(text):
		return 0, fmt.Errorf("%s could have a decimal or a thousands separator: write whole seconds without one", typed.Quote(text))
	case notNumber == nil && r.serviceUnit.word != "" && typed.SecondsPer(r.serviceUnit.word) != 60:
		text += " " + r.serviceUnit.word
	case twoParts && r.serviceUnit.minutesFirst:
		text = "0:" + strings.Repeat("0", max(2-strings.Index(text, ":"), 0)) + text
	case twoParts && r.serviceUnit.hoursFirst:
		text += ":00"
	}
	minutes, err := typed.Minutes(text)
	const tenSeconds = 1.0 / 6
	if notNumber == nil && !r.own && 0 < minutes && minutes < tenSeconds {
		r.warnOnce("days", "%s: the service time %s was read as minutes; if it is a spreadsheet's fraction of a day, format it as a time",
			r.where(row), typed.Quote(text))
	}
	return minutes, err
}

func mayHaveThousands(number string) bool {
	i := strings.IndexAny(number, ".,")
	return 0 < i && i <= 3 && len(number) == i+len(",000") && number[0] != '0'
}

// clock reads a time of day, and drops its date.
func (r *rowReader) clock(row grid.Row, text string) (string, error) {
	date, time := typed.CutDate(text)
	if date != "" && !typed.IsDayZero(date) {
		r.warnOnce("date", "%s: dates such as %s are ignored; every time is taken to be on the day of the tour", r.where(row), date)
	}
	_, err := typed.Clock(time)
	return spellClock(time), err
}

// spellClock spells a time of day as plans do, or returns "" if it is none.
func spellClock(text string) string {
	exact, err := typed.Clock(text)
	if err != nil {
		return ""
	}
	seconds := int(math.Round(exact))
	return fmt.Sprintf("%02d:%02d:%02d", seconds/3600, seconds/60%60, seconds%60)
}

// isClock reports whether text is a time of day, and not just a number of three or four digits.
func isClock(text string) bool {
	_, time := typed.CutDate(text)
	_, err := typed.Clock(time)
	return err == nil && (len(time) <= 2 || strings.Trim(time, "0123456789") != "")
}

// splitWindow reads "8:00-12:00" and "8 am to 2 pm". Either time may be absent.
func splitWindow(text string) (opens, closes string, err error) {
	lower := strings.ToLower(text)
	for _, dash := range []string{"-", "–", "—", " to ", " bis ", " à ", " a ", " až "} {
		opens, closes, found := strings.Cut(lower, dash)
		opens, closes = typed.Trim(opens), typed.Trim(closes)
		from, errFrom := typed.Clock(opens)
		to, errTo := typed.Clock(closes)
		if !found || errFrom != nil && opens != "" || errTo != nil && closes != "" {
			continue
		}
		// "2-4 pm" starts in the afternoon, and "9-5" ends there: neither says so.
		const halfDay = 12 * 60 * 60
		saysPM := func(s string) bool { return strings.Contains(s, "p") }
		if opens != "" && closes != "" && !strings.Contains(opens, "m") &&
			(saysPM(closes) && from+halfDay < to || to < from && from <= halfDay && !strings.Contains(closes, "m")) {
			return "", "", fmt.Errorf("%s does not say which times are after noon: write them as in 14:00-16:00", typed.Quote(text))
		}
		return opens, closes, nil
	}
	return "", "", fmt.Errorf("%s is not one time window such as 8:00-12:00", typed.Quote(text))
}
