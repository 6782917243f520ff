package typed

import (
	"slices"
	"strings"
	"unicode"
)

var unaccented = strings.NewReplacer(
	"á", "a", "à", "a", "â", "a", "ä", "a", "č", "c", "ç", "c", "ď", "d",
	"é", "e", "è", "e", "ê", "e", "ë", "e", "ě", "e", "í", "i", "î", "i", "ï", "i",
	"ň", "n", "ñ", "n", "ó", "o", "ô", "o", "ö", "o", "ř", "r", "š", "s", "ß", "ss",
	"ť", "t", "ú", "u", "ù", "u", "û", "u", "ü", "u", "ů", "u", "ý", "y", "ž", "z", "º", "",
)

// Fold reduces a name to its letters and digits, in lower case and without
// accents, so that "Länge" and " LANGE " compare equal.
func Fold(s string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return r
		}
		return -1
	}, unaccented.Replace(strings.ToLower(s)))
}

// OneSlip reports whether one slip of the fingers turns a into b: a letter
// added, dropped or changed, or two neighbours exchanged.
func OneSlip(a, b string) bool {
	if max(len(a)-len(b), len(b)-len(a)) > 4 { // more than any one letter
		return false
	}
	x, y := []rune(a), []rune(b)
	if len(x) < len(y) {
		x, y = y, x
	}
	for len(y) > 0 && x[0] == y[0] {
		x, y = x[1:], y[1:]
	}
	switch {
	case len(x) == 0:
		return false
	case len(x) > len(y):
		return slices.Equal(x[1:], y)
	case slices.Equal(x[1:], y[1:]):
		return true
	}
	return x[0] == y[1] && x[1] == y[0] && slices.Equal(x[2:], y[2:])
}
