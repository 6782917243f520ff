package osrm

import (
	"encoding/json"
	"fmt"
	"strconv"
	"strings"
	"time"
	"unicode"
)

// fault is a reply that cannot be used, and what may be done about it.
// Its text goes on from "the road server HOST".
type fault struct {
	text       string
	retries    int           // how often the same request is worth repeating
	pause      time.Duration // the least time before a repeat
	tooBig     bool          // a smaller request may pass
	urlTooLong bool          // and it is the URL that must shrink
}

func (f *fault) Error() string { return f.text }

// damaged is the fault of a reply that claims success but does not hold what was asked for.
func damaged(format string, args ...any) error {
	return &fault{text: "sent " + fmt.Sprintf(format, args...), retries: 1}
}

// checkReply returns nil if a reply claims success, in both its status and its code.
func checkReply(reply Reply) error {
	var head struct{ Code, Message string }
	readable := json.Unmarshal(reply.Body, &head) == nil && head.Code != ""
	switch status := reply.Status; {
	case reply.Err != nil:
		return &fault{text: "did not answer: " + reply.Err.Error(), retries: 1}
	case status == 429:
		return &fault{text: "is busy (HTTP 429, too many requests)", retries: 4, pause: retryAfter(reply)}
	case status == 413 || status == 414 || status == 431:
		return &fault{text: fmt.Sprintf("refuses the request as too long (HTTP %d)", status), tooBig: true, urlTooLong: true}
	case status >= 500 || status == 408:
		return &fault{text: fmt.Sprintf("failed (HTTP %d)", status), retries: 2, pause: retryAfter(reply)}
	case readable && head.Code != "Ok":
		text := strings.TrimSuffix("refused the request: "+printable(head.Code)+": "+printable(head.Message), ": ")
		return &fault{text: text, tooBig: head.Code == "TooBig"}
	case status != 200:
		return &fault{text: fmt.Sprintf("answered HTTP %d: check that this is the address of an OSRM server", status)}
	case !readable:
		return damaged("a reply that is cut short, or not OSRM's")
	}
	return nil
}

// retryAfter reads the header's form in seconds. A date is left to the usual back-off.
func retryAfter(reply Reply) time.Duration {
	seconds, _ := strconv.ParseUint(strings.TrimSpace(reply.RetryAfter), 10, 31)
	return time.Duration(seconds) * time.Second
}

// printable makes a server's words fit for one line of a terminal.
func printable(text string) string {
	return fmt.Sprintf("%.200s", strings.Join(strings.FieldsFunc(text, unicode.IsControl), " "))
}
