package charset

import (
	"strings"
	"testing"
	"unicode/utf8"
)

func encode(t *testing.T, text, name string) []byte {
	t.Helper()
	e, ok := Lookup(name)
	if !ok {
		t.Fatalf("no encoding %q", name)
	}
	data, err := e.NewEncoder().Bytes([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestDecodeFindsTheEncoding(t *testing.T) {
	tests := []struct {
		encoding, mark, text string
		doubt                bool
	}{
		{"utf-8", "", "Mühle 東京", false},
		{"utf-8", "\xef\xbb\xbf", "Mühle", false},
		{"utf-16le", "\xff\xfe", "Mühle 東京 🚚", false},
		{"utf-16be", "\xfe\xff", "Mühle", false},
		{"utf-16le", "", "name\tlat\r\nMühle\t50", false},
		{"utf-16be", "", "name\tlat\r\nMühle\t50", false},
		{"cp1252", "", "Länge;Café;Mühle;Straße;50°15’", false},
		{"cp1252", "", "Logroño;Cádiz;8º45’", false},
		{"cp1252", "", "Genève", true}, // or Genčve
		{"cp1250", "", "Název;Šířka;České Budějovice", false},
		{"cp1250", "", "Łódź;Gdańsk", false},
		{"cp1251", "", "Москва;Тверь", true},
		{"cp1254", "", "İstanbul;Muğla;Eskişehir", false},
		{"macroman", "", "Café Nord;Mühle;Köln", false},
		{"cp850", "", "Café Nord;Mühle;Köln;Straße", false},
	}
	for _, tt := range tests {
		got, err := Decode(append([]byte(tt.mark), encode(t, tt.text, tt.encoding)...), Encoding{})
		if err != nil || string(got.UTF8) != tt.text || (got.Doubt != "") != tt.doubt {
			t.Errorf("%s %q: got %q as %s, doubt %q, %v", tt.encoding, tt.text, got.UTF8, got.Encoding, got.Doubt, err)
		}
	}
}

func TestDecodeObeysANameButAMarkMore(t *testing.T) {
	central, _ := Lookup("Windows-1250")
	for data, want := range map[string]string{"P\xf8erov": "Přerov", "\xef\xbb\xbfMühle": "Mühle"} {
		if got, err := Decode([]byte(data), central); err != nil || string(got.UTF8) != want || got.Doubt != "" {
			t.Errorf("got %q, doubt %q, %v; want %q", got.UTF8, got.Doubt, err, want)
		}
	}
}

func TestDecodeNamesTheLineOfAStrayByte(t *testing.T) {
	got, err := Decode([]byte("Mühle\r\nCaf\xe9\r\n"), Encoding{})
	if err != nil || string(got.UTF8) != "Mühle\r\nCafé\r\n" || !strings.Contains(got.Doubt, `line 2 ("Café")`) {
		t.Errorf("got %q, doubt %q, %v", got.UTF8, got.Doubt, err)
	}
}

func TestDecodeRefuses(t *testing.T) {
	for data, want := range map[string]string{
		"\xff\xfea\x00b":                        "cut short",
		strings.Repeat("\x89\x01\x02binary", 9): "not text",
	} {
		if _, err := Decode([]byte(data), Encoding{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", data, err, want)
		}
	}
}

func FuzzDecode(f *testing.F) {
	for _, seed := range []string{"Mühle", "M\xfchle", "\xff\xfea\x00", "\xef\xbb\xbfé\xe9"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if got, err := Decode(data, Encoding{}); err == nil && !utf8.ValidString(string(got.UTF8)+got.Doubt) {
			t.Errorf("not UTF-8: %q, %q", got.UTF8, got.Doubt)
		}
	})
}
