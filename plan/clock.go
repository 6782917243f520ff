package plan

import (
	"fmt"
	"math"
)

// Clock is a time in seconds after the midnight that begins the start day.
type Clock float64

const (
	minute Clock = 60
	hour         = 60 * minute
	day          = 24 * hour
)

// String returns the time of day as HH:MM:SS, to the nearest second.
func (c Clock) String() string { return (c.round() - Clock(c.Day())*day).written() }

// Day returns the number of midnights passed.
func (c Clock) Day() int { return int(c.round() / day) }

func (c Clock) round() Clock { return Clock(math.Round(float64(c))) }

func (c Clock) minutes() float64 { return float64(c / minute) }

func minutes(m float64) Clock { return Clock(m) * minute }

// written returns HH:MM:SS with hours that go on past 24.
func (c Clock) written() string {
	seconds, text := int(c.round()), []byte("00:00:00")
	for i, part := range [...]int{seconds / 3600, seconds / 60 % 60, seconds % 60} {
		text[3*i] += byte(part / 10 % 10)
		text[3*i+1] += byte(part % 10)
	}
	return string(text)
}

// spoken returns the time as it stands in a sentence.
func (c Clock) spoken() string {
	text := c.String()
	if text[5:] == ":00" {
		text = text[:5]
	}
	switch days := c.Day(); days {
	case 0:
		return text
	case 1:
		return text + " the next day"
	default:
		return fmt.Sprintf("%s, %d days later", text, days)
	}
}
