package plan

import (
	"fmt"
	"hash/fnv"
	"math"
	"strconv"
)

// tourKey is a fingerprint of a tour: the positions that it passes, to a metre,
// and the settings that chose it. Road legs or a road line that were saved for
// one tour are not used for another. Files hold it, so it must never change.
func (p *Plan) tourKey(tour []int) string {
	text := fmt.Appendf(nil, "%s %t %t", p.RoadProfile, p.KeepOrder, p.Reverse)
	for _, place := range p.path(tour) {
		text = appendRounded(text, p.Places[place].Point.Lon()*1e5, p.Places[place].Point.Lat()*1e5)
	}
	return fingerprint(text)
}

// planKey is a fingerprint of a schedule's tour and of the rules that it had to
// obey. A saved status does not outlive a change to them.
func (p *Plan) planKey(s *Schedule) string {
	text := fmt.Appendf(nil, "%s %s", s.tourKey, s.source)
	text = appendRounded(text, float64(p.Start), float64(min(p.window(p.Depot, p.Start).closes, 7*day)))
	for _, v := range s.Visits {
		text = append(text, p.Places[v.Place].Pin...)
		text = appendRounded(text, float64(v.Opens), float64(min(v.Closes, 7*day)), p.ServiceMin(v.Place)*1e3)
	}
	return fingerprint(text)
}

func appendRounded(text []byte, numbers ...float64) []byte {
	for _, number := range numbers {
		text = strconv.AppendInt(append(text, ' '), int64(math.Round(number)), 10)
	}
	return text
}

// fingerprint begins with a letter, so that no tool takes it for a number.
func fingerprint(text []byte) string {
	hash := fnv.New64a()
	_, _ = hash.Write(text) // a hash never fails
	return "k" + strconv.FormatUint(hash.Sum64(), 36)
}
