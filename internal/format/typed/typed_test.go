package typed

import (
	"math"
	"strings"
	"testing"
)

// checkReader holds a reader to the values it must give, and to a word from
// the error for each text that it must refuse.
func checkReader(t *testing.T, read func(string) (float64, error), values map[string]float64, refusals map[string]string) {
	t.Helper()
	for text, want := range values {
		if got, err := read(text); err != nil || math.Abs(got-want) > 1e-9 {
			t.Errorf("%q: got %v, %v; want %v", text, got, err, want)
		}
	}
	for text, want := range refusals {
		if got, err := read(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, %v; want an error with %q", text, got, err, want)
		}
	}
}

func TestNumber(t *testing.T) {
	checkReader(t, Number, map[string]float64{
		"5": 5, " 7,5\u00a0": 7.5, "−8.75": -8.75, "– 3": -3, "+2": 2, ".5": 0.5, "5.": 5,
		"5.025E+01": 50.25, "5,025e1": 50.25, "１２．５": 12.5, "\u200e50.25": 50.25, "'-3.5": -3.5,
	}, map[string]string{
		"": "not a number", " ": "not a number", "NaN": "NaN", "Inf": "Inf", "1e999": "1e999", "0x10": "0x10",
		"1_0": "1_0", "1,234.5": "1,234.5", "50.123.456": "50.123.456", "1 000": "1 000", "--1": "--1", "5e": "5e",
	})
}

func TestClock(t *testing.T) {
	const h, m = 3600, 60
	checkReader(t, Clock, map[string]float64{
		"8:00": 8 * h, "08:00:30": 8*h + 30, "08.00": 8 * h, "8.30": 8.5 * h, "8,30": 8.5 * h, "8": 8 * h, "0": 0,
		"8 am": 8 * h, "8PM": 20 * h, "12 am": 0, "12:30 p.m.": 12.5 * h, "8:15:00\u202fAM": 8*h + 15*m,
		"8h30": 8.5 * h, "8 h 30": 8.5 * h, "8h": 8 * h, "8.30 Uhr": 8.5 * h, "0830": 8.5 * h, "25:30": 25.5 * h, "24:00": 24 * h,
		"0.333333333333333": 8 * h, "0,5": 12 * h, "0.75": 18 * h, "00.25": 25 * m, "08:00:00.000": 8 * h,
		"1899-12-30T08:00:00": 8 * h, "30.12.1899 08:00": 8 * h, "08.00.00": 8 * h,
	}, map[string]string{
		"": "not a time", "8:60": "not a time", "8:5": "not a time", "8.5": "not a time", "48:00": "not a time",
		"13 pm": "not a time", "-1:00": "negative", "0.25": "could be", "soon": "soon", "45000.5": "not a time",
		"2026-05-04 08:00": "not a time", "08:00-12:00": "not a time",
	})
}

func TestMinutes(t *testing.T) {
	checkReader(t, Minutes, map[string]float64{
		"15": 15, "0": 0, "-0": 0, "7,5": 7.5, "10.000": 10, "0:15": 15, "1:30": 90, "0:07:30": 7.5, "10:00:00": 600,
		"15 min": 15, "15 Min.": 15, "15'": 15, "1h30": 90, "1 h 30 min": 90, "1,5 Std": 90, "90 s": 1.5,
		"PT1H15M": 75, "12:10:00 AM": 10, "1899-12-30 00:10:00": 10, "1.0E+01": 10,
	}, map[string]string{
		"": "not a length", "-5": "negative", "−0:10:00": "negative", "10:00": "could be", "5-10": "not a length",
		"10 kg": "not a length", "5 5": "not a length", "30 min 1 h": "not a length", "1.2.3": "not a length", "1e308 h": "not a length",
	})
}

func TestBool(t *testing.T) {
	for text, want := range map[string]bool{"TRUE": true, " ja": true, "Sí": true, "1": true, "FALSCH": false, "ne": false, "0": false} {
		if got, err := Bool(text); err != nil || got != want {
			t.Errorf("%q: got %v, %v", text, got, err)
		}
	}
	for _, text := range []string{"", "maybe", "2", "-1", ".1"} {
		if _, err := Bool(text); err == nil {
			t.Errorf("%q was read", text)
		}
	}
}

func TestOneSlip(t *testing.T) {
	for text, want := range map[string]bool{
		"servce": true, "servicce": true, "sevrice": true, "servise": true, "ervice": true, "services": true, "servíce": true,
		"service": false, "srvce": false, "esrvcie": false, "": false,
	} {
		if OneSlip(text, "service") != want || OneSlip("service", text) != want {
			t.Errorf("%q: want %v", text, want)
		}
	}
}

func FuzzValues(f *testing.F) {
	for _, seed := range []string{"5,025e1", "8:30 pm", "1h30", "1899-12-30T08:00:00", "0.375"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, s string) {
		if v, err := Number(s); err == nil && (math.IsNaN(v) || math.IsInf(v, 0)) {
			t.Errorf("Number gave %v", v)
		}
		if v, err := Clock(s); err == nil && !(v >= 0 && v < 2*day) {
			t.Errorf("Clock gave %v", v)
		}
		if v, err := Minutes(s); err == nil && !(v >= 0 && v <= math.MaxFloat64) {
			t.Errorf("Minutes gave %v", v)
		}
	})
}
