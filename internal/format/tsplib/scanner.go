package tsplib

import (
	"bytes"
	"fmt"
	"math"
	"strconv"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// scanner reads words and lines, and knows its line for error messages.
// From a word that starts with '#', the rest of the line is a comment.
type scanner struct {
	rest []byte
	line int
}

// newScanner reads UTF-16 if a byte-order mark says so, and else any extension
// of ASCII.
func newScanner(data []byte) scanner {
	if len(data) > 0 && data[0] >= utf8.RuneSelf {
		// The decoder replaces what is invalid, and does not fail.
		data, _, _ = transform.Bytes(unicode.BOMOverride(transform.Nop), data)
	}
	return scanner{rest: data, line: 1}
}

func (s *scanner) errorf(format string, args ...any) error {
	return fmt.Errorf("line %d: %s", s.line, fmt.Sprintf(format, args...))
}

func isBlank(b byte) bool   { return b <= ' ' }
func isLineEnd(b byte) bool { return b == '\n' || b == '\r' }

// takeUntil consumes the bytes before the first one that satisfies end.
func (s *scanner) takeUntil(end func(byte) bool) []byte {
	n := 0
	for n < len(s.rest) && !end(s.rest[n]) {
		n++
	}
	taken := s.rest[:n]
	s.rest = s.rest[n:]
	return taken
}

// more moves to the next word and reports whether there is one.
func (s *scanner) more() bool {
	for len(s.rest) > 0 {
		switch b := s.rest[0]; {
		case b == '#':
			s.takeUntil(isLineEnd)
		case !isBlank(b):
			return true
		default:
			if isLineEnd(b) && !bytes.HasPrefix(s.rest, []byte("\r\n")) {
				s.line++
			}
			s.rest = s.rest[1:]
		}
	}
	return false
}

// atNumber reports whether the next word starts like a number.
func (s *scanner) atNumber() bool {
	return s.more() && bytes.IndexByte([]byte("0123456789+-."), s.rest[0]) >= 0
}

// nextLine returns the text from the next word to the end of its line.
func (s *scanner) nextLine() string {
	s.more()
	return string(bytes.TrimSpace(s.takeUntil(isLineEnd)))
}

// numbers reads count numbers, which together make up what.
func (s *scanner) numbers(count int, what string) ([]float64, error) {
	// Each number takes two bytes or more, so a false count reserves little.
	values := make([]float64, 0, min(count, len(s.rest)/2+1))
	for len(values) < count {
		if !s.more() || bytes.HasPrefix(s.rest, []byte("EOF")) {
			return nil, s.errorf("the file is cut short: %s has %d of its %d numbers", what, len(values), count)
		}
		word := s.takeUntil(isBlank)
		value, ok := parseNumber(string(word))
		if !ok {
			return nil, s.errorf("%.20q is not a number; %s has %d of its %d numbers", word, what, len(values), count)
		}
		values = append(values, value)
	}
	return values, nil
}

func parseNumber(word string) (float64, bool) {
	value, err := strconv.ParseFloat(word, 64)
	return value, err == nil && !math.IsNaN(value) && !math.IsInf(value, 0)
}
