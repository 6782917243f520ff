package plan

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"milkrun/internal/format/typed"
)

// canonical returns a name in lower case and without padding, as most are already.
func canonical(name string) string {
	for i := range len(name) {
		if c := name[i]; (c < 'a' || c > 'z') && c != '_' && c != '-' {
			return strings.ToLower(typed.Trim(name))
		}
	}
	return name
}

// indexOfKnown finds the property that holds a known name: the one spelled
// exactly so, or else the first in another letter case. Blank ones are absent.
func (ps Properties) indexOfKnown(name string) int {
	found := -1
	for i, p := range ps {
		if p.Name == name && !p.Value.isBlank() {
			return i
		}
		if found < 0 && len(p.Name) >= len(name) && canonical(p.Name) == name && !p.Value.isBlank() {
			found = i
		}
	}
	return found
}

// inputNames are the names that a user may have meant.
var inputNames = slices.Concat(slices.Sorted(maps.Keys(placeFields)), slices.Sorted(maps.Keys(settingFields)))

// lookalikes are names that are more than a typing slip away, but surely meant as ours.
var lookalikes = map[string]string{
	"service": "service_min", "servicetime": "service_min", "serviceminutes": "service_min",
	"speed": "speed_kmh", "speedmph": "speed_kmh", "starttime": "start", "detourfactor": "detour",
}

// nearMiss returns the known name that an unknown one is a slip away from, or "".
// A shapefile's cut to ten letters counts as a slip.
func nearMiss(name string) string {
	folded := typed.Fold(name)
	for _, known := range inputNames {
		if letters := len(known) - strings.Count(known, "_"); len(folded) >= letters-1 && len(folded) <= letters+utf8.UTFMax {
			if meant := typed.Fold(known); folded == meant || typed.OneSlip(folded, meant) {
				return known
			}
		}
		if len(name) == 10 && strings.HasPrefix(known, name) {
			return known
		}
	}
	return lookalikes[folded]
}

// nameSet hands out property names that a place does not use yet.
type nameSet struct {
	used map[string]bool
	last int
}

func (s *nameSet) free(wanted string, properties Properties) string {
	if s.used == nil {
		s.used, s.last = map[string]bool{}, 1
		for _, p := range properties {
			s.used[p.Name] = true
		}
	}
	name := wanted
	for s.used[name] {
		s.last++
		name = fmt.Sprintf("%s_%d", wanted, s.last)
	}
	s.used[name] = true
	return name
}
