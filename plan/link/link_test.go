package link_test

import (
	"bytes"
	"compress/zlib"
	"encoding/base64"
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"milkrun/plan"
	"milkrun/plan/geojson"
	"milkrun/plan/link"
	"milkrun/solver"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func version1() string { return strings.TrimSpace(string(must(os.ReadFile("testdata/version-1.txt")))) }

func roadPlan() *plan.Plan {
	return must(geojson.Read(must(os.ReadFile("../geojson/testdata/version-1.geojson"))))
}

func fragmentOf(data []byte) string {
	var packed bytes.Buffer
	w := must(zlib.NewWriterLevel(&packed, zlib.BestSpeed))
	must(w.Write(data))
	must(0, w.Close())
	return "plan=1." + base64.RawURLEncoding.EncodeToString(packed.Bytes())
}

// The fixture is the link to the plan format's fixture, and must never be changed.
func TestALinkKeepsTheOrderAndTimesButNotTheRoadMatrix(t *testing.T) {
	want := roadPlan().Saved()
	fresh := must(link.Pack(roadPlan()))
	for _, fragment := range []string{"#" + version1(), fresh, fresh + ").", must(link.Pack(must(link.Unpack(fresh))))} {
		p := must(link.Unpack(fragment))
		got := must(p.Solve(plan.Options{}))
		if p.Matrix != nil || got.Status != solver.Feasible || !slices.Equal(got.Visits, want.Visits) || !strings.Contains(got.Warnings[0], "Fetch road times") {
			t.Errorf("got %+v\nwant %+v", got, want)
		}
	}
}

func TestSharedRoadTimesEndWhenAPlaceMoves(t *testing.T) {
	p := must(link.Unpack(version1()))
	p.Places[1].Point[0] += 0.01
	if moved := must(geojson.Read(must(geojson.Marshal(p, nil)))); moved.RoadLegs != nil {
		t.Error("the legs were kept")
	}
}

func TestAGivenMatrixTravelsInTheLink(t *testing.T) {
	p := roadPlan()
	p.Matrix.Source, p.RoadProfile = plan.FromMatrix, ""
	want := must(geojson.Marshal(p, nil))
	if got := must(geojson.Marshal(must(link.Unpack(must(link.Pack(p)))), nil)); !bytes.Equal(got, want) {
		t.Errorf("got %s\nwant %s", got, want)
	}
}

func TestADamagedLinkNeverOpensAsAnotherPlan(t *testing.T) {
	whole := version1()
	want := must(geojson.Marshal(must(link.Unpack(whole)), nil))
	for i := range len(whole) {
		for _, fragment := range []string{whole[:i], whole[:i] + "A" + whole[i+1:], whole[:i] + whole[i+1:]} {
			p, err := link.Unpack(fragment)
			if err == nil && !bytes.Equal(must(geojson.Marshal(p, nil)), want) || err != nil && !strings.Contains(err.Error(), "damaged") {
				t.Fatalf("%s: %v", fragment, err)
			}
		}
	}
}

func TestLinksBeyondTheLimitsAreRefused(t *testing.T) {
	for want, fragment := range map[string]string{
		"unpacks to more than 64 MB": fragmentOf(make([]byte, plan.MaxFileBytes+1)),
		"limit is 1000000":           "plan=1." + strings.Repeat("A", 1_000_000),
		"newer milkrun":              "plan=2.AAAA",
		"no points":                  fragmentOf([]byte(`{"type":"FeatureCollection","features":[]}`)),
	} {
		if _, err := link.Unpack(fragment); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("error %v, want %s", err, want)
		}
	}
	p, noise := roadPlan(), make([]byte, 800_000)
	must(rand.NewChaCha8([32]byte{}).Read(noise))
	p.Places[1].Name = base64.StdEncoding.EncodeToString(noise)
	if _, err := link.Pack(p); !strings.Contains(fmt.Sprint(err), "too large for a link") {
		t.Errorf("error %v", err)
	}
}

// A checksum stops nearly every changed fragment, so the input is also tried as a fragment's contents.
func FuzzUnpack(f *testing.F) {
	f.Add(version1())
	f.Add(string(must(geojson.Marshal(must(link.Unpack(version1())), nil))))
	f.Fuzz(func(t *testing.T, input string) {
		p, err := link.Unpack(input)
		if err != nil {
			if p, err = link.Unpack(fragmentOf([]byte(input))); err != nil {
				return
			}
		}
		if p.RoadLegs != nil && len(p.Places) > 1 {
			must(p.Solve(plan.Options{}))
		}
		if again := must(link.Unpack(must(link.Pack(p)))); !slices.Equal(again.Points(), p.Points()) {
			t.Errorf("%v became %v", p.Points(), again.Points())
		}
	})
}
