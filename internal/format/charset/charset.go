// Package charset turns the bytes of a text file into UTF-8.
//
// A byte-order mark decides; then the encoding that the caller names; then the
// bytes themselves. Invariant: where the bytes leave room for doubt, the result
// says so and quotes a line to check.
package charset

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"milkrun/internal/format/typed"
)

// Text is a decoded file.
type Text struct {
	UTF8     []byte
	Encoding string
	Doubt    string // a warning, or ""
}

// Encoding is a character encoding under its usual name.
type Encoding struct {
	Name string
	encoding.Encoding
}

var (
	utf8Plain = Encoding{"utf-8", unicode.UTF8}
	utf16LE   = Encoding{"utf-16le", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)}
	utf16BE   = Encoding{"utf-16be", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)}
)

// marks lists the byte-order marks, each before any that it starts with.
var marks = []struct {
	mark     string
	encoding Encoding
}{
	{"\xef\xbb\xbf", utf8Plain},
	{"\xff\xfe\x00\x00", Encoding{"utf-32le", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)}},
	{"\x00\x00\xfe\xff", Encoding{"utf-32be", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)}},
	{"\xff\xfe", utf16LE},
	{"\xfe\xff", utf16BE},
}

var errNotText = errors.New("the file is not text")

// Lookup finds a Unicode encoding or a code page of one byte a letter, by a
// name such as "utf-8", "windows-1250", "cp1250" or "latin1".
func Lookup(name string) (Encoding, bool) {
	switch key := Key(name); key {
	case "utf8", "utf8sig", "65001", "ascii", "usascii":
		return utf8Plain, true
	case "utf16", "utf16le", "unicode":
		return utf16LE, true
	case "utf16be":
		return utf16BE, true
	case "latin1", "iso88591", "ansi": // files that say so are in its superset
		return Lookup("1252")
	case "latin2":
		return Lookup("iso-8859-2")
	case "mac", "macroman":
		return Lookup("macintosh")
	default:
		for _, page := range codePages {
			if Key(page.name) == key {
				return Encoding{page.name, page.letters}, true
			}
		}
		return Encoding{}, false
	}
}

// Key reduces the name of an encoding to what tells it: "1250" for "CP-1250".
func Key(name string) string {
	key := typed.Fold(name)
	for _, prefix := range []string{"windows", "win", "cp", "ibm"} {
		key = strings.TrimPrefix(key, prefix)
	}
	return key
}

// Decode decodes data, in the named encoding unless that is the zero value.
func Decode(data []byte, named Encoding) (Text, error) {
	for _, m := range marks {
		if rest, ok := bytes.CutPrefix(data, []byte(m.mark)); ok {
			data, named = rest, m.encoding
			break
		}
	}
	if named.Name == "" {
		named = unmarkedUTF16(data)
	}
	switch {
	case strings.HasPrefix(named.Name, "utf-16") && len(data)%2 != 0:
		return Text{}, errors.New("the file is cut short in the middle of a letter")
	case named.Name != "" && named.Name != utf8Plain.Name:
		return decodeAs(data, named)
	case isBinary(data):
		return Text{}, errNotText
	case utf8.Valid(data):
		return Text{UTF8: data, Encoding: utf8Plain.Name}, nil
	case named.Name != "" || mostlyUTF8(data):
		return mendUTF8(data), nil
	}
	return decodeByGuess(data)
}

func decodeAs(data []byte, e Encoding) (Text, error) {
	decoded, err := e.NewDecoder().Bytes(data)
	if err != nil || isBinary(decoded) {
		return Text{}, fmt.Errorf("%w in %s", errNotText, e.Name)
	}
	text := Text{UTF8: decoded, Encoding: e.Name}
	if i := bytes.IndexRune(decoded, utf8.RuneError); i >= 0 {
		text.Doubt = fmt.Sprintf("%s has bytes that are not %s: choose another encoding", quoteLine(decoded, i), e.Name)
	}
	return text, nil
}

// sample is the start of a file, enough to judge it by.
func sample(data []byte) []byte { return data[:min(len(data), 4096)] }

// unmarkedUTF16 tells UTF-16 by the zero byte in each of its ASCII characters.
func unmarkedUTF16(data []byte) Encoding {
	var zeros [2]int
	data = sample(data)
	for i, b := range data {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch many := len(data) / 5; {
	case zeros[1] > many && zeros[0] < zeros[1]/4:
		return utf16LE
	case zeros[0] > many && zeros[1] < zeros[0]/4:
		return utf16BE
	}
	return Encoding{}
}

// isBinary reports whether data has more control characters than stray ones.
// Zero bytes alone do not count: fixed-width exports pad with them.
func isBinary(data []byte) bool {
	controls := 0
	data = sample(data)
	for _, b := range data {
		if 0 < b && b < ' ' && b != '\t' && b != '\n' && b != '\r' {
			controls++
		}
	}
	return controls > 8 && controls > len(data)/20 && !utf8.Valid(data)
}

// mostlyUTF8 reports whether good letters of several bytes match the bad bytes
// in number, which is rare by chance.
func mostlyUTF8(data []byte) bool {
	balance := 0
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if size > 1 {
			balance++
		} else if r == utf8.RuneError {
			balance--
		}
		data = data[size:]
	}
	return balance >= 0
}

// mendUTF8 reads the stray bytes of a UTF-8 file as Windows-1252.
func mendUTF8(data []byte) Text {
	mended, first := make([]byte, 0, len(data)), -1
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(data[0])
			if first < 0 {
				first = len(mended)
			}
		}
		mended, data = utf8.AppendRune(mended, r), data[size:]
	}
	doubt := quoteLine(mended, first) + " has bytes that are not UTF-8, which were read as windows-1252: if letters look wrong, choose another encoding"
	return Text{UTF8: mended, Encoding: utf8Plain.Name, Doubt: doubt}
}

// quoteLine names and quotes the line of text that holds offset.
func quoteLine(text []byte, offset int) string {
	before := text[:offset]
	number := 1 + max(bytes.Count(before, []byte("\n")), bytes.Count(before, []byte("\r")))
	line := text[max(bytes.LastIndexAny(before, "\r\n")+1, offset-30):]
	if end := bytes.IndexAny(line, "\r\n"); end >= 0 {
		line = line[:end]
	}
	return fmt.Sprintf("line %d (%s)", number, typed.Quote(typed.Trim(strings.ToValidUTF8(string(sample(line)), ""))))
}
