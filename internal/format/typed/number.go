// Package typed reads numbers, times and coordinates as people and
// spreadsheets write them.
//
// Invariant: a text that has two plausible readings is an error, never a
// guess, and a blank text is an error, never 0. Errors quote the text and give
// the cause; the caller adds the place.
package typed

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"
)

// Trim removes padding, the invisible kinds included.
func Trim(s string) string {
	return strings.TrimFunc(s, func(r rune) bool { return unicode.IsSpace(r) || invisible(r) })
}

// invisible reports the zero-width and direction marks that come along with
// text copied from web pages.
func invisible(r rune) bool {
	return r == '\ufeff' || r == '\u200b' || r == '\u200e' || r == '\u200f' || r == '\u2060' ||
		'\u202a' <= r && r <= '\u202e' || '\u2066' <= r && r <= '\u2069'
}

// plain spells a value in lower case, with ASCII digits, signs and spaces, and
// without the apostrophe that marks a spreadsheet cell as text. It returns "",
// which is no value, for a text too long to be one.
func plain(s string) string {
	const longest = 8192 // bytes; more than any map link
	if len(s) > longest {
		return ""
	}
	s = strings.Map(func(r rune) rune {
		switch {
		case invisible(r):
			return -1
		case unicode.IsSpace(r):
			return ' '
		case strings.ContainsRune("−‐‑‒–—﹣", r):
			return '-'
		case '！' <= r && r <= '～': // full-width forms
			r += '!' - '！'
		}
		return unicode.ToLower(r)
	}, s)
	return strings.TrimPrefix(strings.TrimSpace(s), "'")
}

// Quote quotes a user's text for a message, cut short if it is long.
func Quote(s string) string {
	const most = 60
	count := 0
	for i := range s {
		if count++; count > most {
			return strconv.Quote(s[:i] + "…")
		}
	}
	return strconv.Quote(s)
}

// Number reads a finite number with a decimal point or comma and an optional
// exponent. It knows no thousands separators.
func Number(s string) (float64, error) {
	body, sign := cutSign(plain(s))
	value, rest, ok := cutNumber(body)
	if !ok || rest != "" {
		return 0, fmt.Errorf("%s is not a number", Quote(s))
	}
	return sign*value + 0, nil // adding 0 turns -0 into 0
}

// cutSign takes a leading + or - off s, and returns it as 1 or -1.
func cutSign(s string) (rest string, sign float64) {
	if rest, ok := strings.CutPrefix(s, "-"); ok {
		return strings.TrimLeft(rest, " "), -1
	}
	return strings.TrimPrefix(s, "+"), 1
}

// cutNumber takes an unsigned number off the front of s.
func cutNumber(s string) (value float64, rest string, ok bool) {
	end := countDigits(s)
	if end < len(s) && (s[end] == '.' || s[end] == ',') {
		if decimals := countDigits(s[end+1:]); decimals > 0 || s[end:] == "." {
			end += 1 + decimals
		}
	}
	end += exponentLength(s[end:])
	value, err := strconv.ParseFloat(strings.Replace(s[:end], ",", ".", 1), 64)
	return value, s[end:], err == nil && !math.IsInf(value, 0)
}

// exponentLength measures the exponent at the front of s, if there is one.
func exponentLength(s string) int {
	if !strings.HasPrefix(s, "e") {
		return 0
	}
	start := 1
	if strings.HasPrefix(s, "e+") || strings.HasPrefix(s, "e-") {
		start = 2
	}
	if digits := countDigits(s[start:]); digits > 0 {
		return start + digits
	}
	return 0
}

// countDigits counts the digits at the front of s.
func countDigits(s string) int {
	n := 0
	for n < len(s) && '0' <= s[n] && s[n] <= '9' {
		n++
	}
	return n
}

// Bool reads yes or no in English, German, French, Spanish and Czech.
func Bool(s string) (bool, error) {
	switch unaccented.Replace(plain(s)) {
	case "true", "yes", "y", "1", "wahr", "ja", "vrai", "oui", "verdadero", "si", "pravda", "ano":
		return true, nil
	case "false", "no", "n", "0", "falsch", "nein", "faux", "non", "falso", "nepravda", "ne":
		return false, nil
	}
	return false, fmt.Errorf("%s is neither true nor false", Quote(s))
}
