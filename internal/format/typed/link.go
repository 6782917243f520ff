package typed

import (
	"fmt"
	"net/url"
	"strings"
)

func isLink(s string) bool {
	for _, start := range []string{"http://", "https://", "geo:", "www.", "maps.", "google.", "goo.gl/"} {
		if strings.HasPrefix(s, start) {
			return true
		}
	}
	return false
}

// link is a map link in plain spelling, taken apart.
type link struct {
	path     string // with the scheme and host
	query    map[string]string
	fragment string
}

// fromLink finds the place in a map link. A marked place outranks the middle
// of the view, which can lie far from it.
func fromLink(s string) (lat, lon float64, err error) {
	l := splitLink(s)
	for _, text := range append(l.marked(), l.view()...) {
		if lat, lon, err := linkPair(text); err == nil {
			return lat, lon, nil
		}
	}
	return 0, 0, fmt.Errorf("%w: the link has no coordinates of one place (open it, and copy the full address)", ErrNoPoint)
}

func splitLink(s string) link {
	l := link{query: map[string]string{}}
	s, l.fragment, _ = strings.Cut(s, "#")
	path, query, _ := strings.Cut(s, "?")
	l.path = unescape(path)
	for pair := range strings.SplitSeq(strings.ReplaceAll(query, "&amp;", "&"), "&") {
		key, value, _ := strings.Cut(pair, "=")
		l.query[key] = unescape(value)
	}
	return l
}

func unescape(s string) string {
	if text, err := url.QueryUnescape(s); err == nil {
		return plain(text)
	}
	return s
}

// marked lists, best first, the texts that may hold a marked place as "lat,lon".
func (l link) marked() []string {
	q := l.query
	switch {
	case strings.Contains(l.path, "yandex."):
		return []string{reversed(q["pt"]), reversed(q["whatshere[point]"])}
	case q["source"] == "coor": // Mapy.com
		return []string{reversed(q["id"])}
	}
	texts := []string{q["mlat"] + "," + q["mlon"], q["lat"] + "," + q["lon"] + q["lng"]}
	if i := strings.LastIndex(l.path, "!3d"); i >= 0 { // Google: !3dLAT!4dLON
		texts = append(texts, upTo(strings.Replace(l.path[i+len("!3d"):], "!4d", ",", 1), "!"))
	}
	for _, key := range []string{"destination", "daddr", "coordinate", "query", "q", "to"} {
		texts = append(texts, upTo(strings.TrimPrefix(strings.TrimPrefix(q[key], "loc:"), "ll."), "("))
	}
	return append(texts, upTo(after(l.path, "/place/"), "/"), upTo(after(l.path, "/search/"), "/"))
}

// view lists the texts that may hold the middle of the view as "lat,lon".
// That of a route or of a search says nothing of a place.
func (l link) view() []string {
	q := l.query
	switch {
	case strings.Contains(l.path, "/dir"), strings.Contains(l.path, "/search"), q["daddr"] != "",
		strings.HasPrefix(l.path, "geo:0,0") && q["q"] != "":
		return nil
	case strings.Contains(l.path, "yandex."):
		return []string{reversed(q["ll"])}
	}
	_, zoomed, _ := strings.Cut(upTo(after(l.fragment, "map="), "&"), "/") // OpenStreetMap: ZOOM/LAT/LON
	return []string{
		q["ll"], q["center"], strings.Replace(q["cp"], "~", ",", 1), q["y"] + "," + q["x"],
		firstTwo(upTo(after(l.path, "geo:"), ";")), firstTwo(upTo(after(l.path, "/@"), "/")), zoomed,
	}
}

// linkPair reads two coordinates from a link, where a comma is never a decimal one.
func linkPair(s string) (lat, lon float64, err error) {
	if first, second, ok := strings.Cut(s, ","); ok && !strings.Contains(second, ",") {
		return Habits{}.LatLon(first, second)
	}
	if !strings.ContainsAny(s, ".°") { // a postcode or a house number
		return 0, 0, errNotPosition
	}
	return Habits{}.pair(s)
}

func after(s, marker string) string {
	_, rest, _ := strings.Cut(s, marker)
	return rest
}

func upTo(s, marker string) string {
	start, _, _ := strings.Cut(s, marker)
	return start
}

// firstTwo keeps the first two of some comma-separated values.
func firstTwo(s string) string { return upTo(s, ",") + "," + upTo(after(s, ","), ",") }

// reversed turns "lon,lat" into "lat,lon".
func reversed(s string) string { return upTo(after(s, ","), ",") + "," + upTo(s, ",") }
