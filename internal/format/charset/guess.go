package charset

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// codePage is an encoding of one byte a letter.
type codePage struct {
	name    string
	letters *charmap.Charmap
	// alphabets holds, for each language written in it, the letters beyond
	// ASCII. Those after a space end a word. Without any it is never guessed.
	alphabets []string
	script    *unicode.RangeTable // in place of alphabets, where that is not Latin
}

var (
	western = []string{"äöüßé", "àâçéèêëîïôùûüœ", "áéíñóúü", "áàâãçéêíóôõú", "é àèìòù", "åäöé", "åæøé"}
	central = []string{"áčďéěíňóřšťúůýžäöü", "áäčďéíĺľňóôŕšťúýž", "ąćęłńóśźż", "áéíóöőúüű", "čćđšž", "ăâîşţ"}
)

// codePages is in order of preference.
var codePages = []codePage{
	{name: "windows-1252", letters: charmap.Windows1252, alphabets: western},
	{name: "windows-1250", letters: charmap.Windows1250, alphabets: central},
	{name: "windows-1251", letters: charmap.Windows1251, script: unicode.Cyrillic},
	{name: "windows-1253", letters: charmap.Windows1253, script: unicode.Greek},
	{name: "windows-1254", letters: charmap.Windows1254, alphabets: []string{"çğıiöşüâ"}},
	{name: "windows-1255", letters: charmap.Windows1255, script: unicode.Hebrew},
	{name: "windows-1256", letters: charmap.Windows1256, script: unicode.Arabic},
	{name: "windows-1257", letters: charmap.Windows1257, alphabets: []string{"ąčęėįšųūž", "āčēģīķļņšūž", "äõöüšž"}},
	{name: "windows-1258", letters: charmap.Windows1258},
	{name: "windows-874", letters: charmap.Windows874},
	{name: "iso-8859-2", letters: charmap.ISO8859_2, alphabets: central},
	{name: "iso-8859-15", letters: charmap.ISO8859_15},
	{name: "macintosh", letters: charmap.Macintosh, alphabets: western},
	{name: "ibm850", letters: charmap.CodePage850, alphabets: western},
	{name: "ibm852", letters: charmap.CodePage852, alphabets: central},
}

// commonSigns are at home in any language, though not inside a word.
const commonSigns = "°ºª’‘“”„«»–—…´€£§·×²½№\u00a0"

// decodeByGuess takes the code page under which the text fits one language best.
func decodeByGuess(data []byte) (Text, error) {
	spots := findSpots(data)
	misfits := make([]int, len(codePages))
	for i, page := range codePages {
		misfits[i] = page.misfits(spots)
	}
	fewest := slices.Min(misfits)
	best := codePages[slices.Index(misfits, fewest)]
	text, err := decodeAs(data, Encoding{best.name, best.letters})
	sure := fewest == 0 && best.script == nil
	for i, page := range codePages {
		differs := func(s spot) bool { return page.letters.DecodeByte(s.at) != best.letters.DecodeByte(s.at) }
		sure = sure && (misfits[i] > 0 || !slices.ContainsFunc(spots, differs))
	}
	if err == nil && !sure {
		first := bytes.IndexFunc(text.UTF8, func(r rune) bool { return r >= utf8.RuneSelf })
		text.Doubt = fmt.Sprintf("the file is not UTF-8 and was read as %s: if letters look wrong, as they may in %s, choose another encoding",
			best.name, quoteLine(text.UTF8, first))
	}
	return text, err
}

// spot is a byte beyond ASCII with its neighbours.
type spot struct{ before, at, after byte }

func findSpots(data []byte) []spot {
	const enough = 2000
	var spots []spot
	for i := 0; i < len(data) && len(spots) < enough; i++ {
		if data[i] < utf8.RuneSelf {
			continue
		}
		s := spot{' ', data[i], ' '}
		if i > 0 {
			s.before = data[i-1]
		}
		if i+1 < len(data) {
			s.after = data[i+1]
		}
		spots = append(spots, s)
	}
	return spots
}

// misfits counts the spots that are out of place in the language that fits best.
func (p codePage) misfits(spots []spot) int {
	alphabets := p.alphabets
	if p.script != nil {
		alphabets = []string{""}
	}
	fewest := len(spots)
	for _, alphabet := range alphabets {
		count := 0
		for _, s := range spots {
			if !p.fits(s, alphabet) {
				count++
			}
		}
		fewest = min(fewest, count)
	}
	return fewest
}

func (p codePage) fits(s spot, alphabet string) bool {
	before, r, after := p.letters.DecodeByte(s.before), p.letters.DecodeByte(s.at), p.letters.DecodeByte(s.after)
	switch {
	case strings.ContainsRune(commonSigns, r):
		return !unicode.IsLetter(before) || !unicode.IsLetter(after) || strings.ContainsRune("’´–\u00a0", r)
	case unicode.IsUpper(r) && unicode.IsLower(before):
		return false
	case p.script != nil:
		latinBeside := unicode.Is(unicode.Latin, before) || unicode.Is(unicode.Latin, after)
		return unicode.Is(p.script, r) && !latinBeside && !unicode.IsDigit(before)
	}
	anywhere, final, _ := strings.Cut(alphabet, " ")
	r = unicode.ToLower(r)
	return strings.ContainsRune(anywhere, r) || strings.ContainsRune(final, r) && !unicode.IsLetter(after)
}
