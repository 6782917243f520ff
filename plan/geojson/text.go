package geojson

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"unicode/utf16"
	"unicode/utf8"

	"milkrun/plan"
)

var errTooLarge = fmt.Errorf("the file is larger than %d MB, which is the limit", plan.MaxFileBytes>>20)

// asUTF8 returns the text of a file without its byte-order mark. JSON begins
// with an ASCII character, which tells UTF-16 even without a mark.
func asUTF8(data []byte) ([]byte, error) {
	var err error
	switch {
	case len(data) > plan.MaxFileBytes:
		return nil, errTooLarge
	case len(data) < 2:
	case data[0] == 0xff && data[1] == 0xfe, data[1] == 0:
		data, err = fromUTF16(data, binary.LittleEndian)
	case data[0] == 0xfe && data[1] == 0xff, data[0] == 0:
		data, err = fromUTF16(data, binary.BigEndian)
	}
	if err != nil {
		return nil, err
	}
	if !utf8.Valid(data) {
		return nil, notUTF8(data)
	}
	return bytes.TrimRight(bytes.TrimLeft(data, "\ufeff"), "\x1a\x00"), nil
}

func fromUTF16(data []byte, order binary.ByteOrder) ([]byte, error) {
	if len(data)%2 != 0 {
		return nil, errors.New("the file is cut short, or is not text")
	}
	text := make([]byte, 0, len(data)/2)
	for ; len(data) > 0; data = data[2:] {
		r := rune(order.Uint16(data))
		if utf16.IsSurrogate(r) && len(data) >= 4 {
			data = data[2:]
			r = utf16.DecodeRune(r, rune(order.Uint16(data)))
		}
		text = utf8.AppendRune(text, r)
	}
	return text, nil
}

func notUTF8(data []byte) error {
	line := 0
	for text := range bytes.Lines(data) {
		if line++; !utf8.Valid(text) {
			break
		}
	}
	return fmt.Errorf("line %d is not in UTF-8, the encoding of GeoJSON, or the file is cut short; save it as UTF-8", line)
}
