package geojson_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"milkrun/plan"
	"milkrun/plan/geojson"
)

// BenchmarkFiles shows that reading and writing grow in proportion to the file.
func BenchmarkFiles(b *testing.B) {
	for _, size := range []struct {
		places int
		matrix bool
	}{{50, false}, {1000, false}, {10_000, false}, {1000, true}} {
		p, s := scheduled(b, size.places, size.matrix)
		data, err := geojson.Marshal(p, s)
		if err != nil {
			b.Fatal(err)
		}
		run := func(name string, step func() error) {
			b.Run(fmt.Sprintf("%s/%+v", name, size), func(b *testing.B) {
				b.SetBytes(int64(len(data)))
				b.ReportAllocs()
				for b.Loop() {
					if err := step(); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
		run("read", func() error { _, err := geojson.Read(data); return err })
		run("write", func() error { _, err := geojson.Marshal(p, s); return err })
	}
}

func scheduled(b *testing.B, places int, withMatrix bool) (*plan.Plan, *plan.Schedule) {
	r := rand.New(rand.NewPCG(1, 1))
	var d plan.Draft
	tour, rows := make([]int, places), make([][]float64, places)
	for i := range places {
		tour[i] = i
		d.Entries = append(d.Entries, plan.Entry{
			Point:      [2]float64{float64(r.IntN(1e5)) / 1e5, float64(r.IntN(1e5)) / 1e5},
			Properties: plan.Properties{{Name: "name", Value: plan.Text(fmt.Sprint("Stop ", i))}, {Name: "service_min", Value: "5"}},
		})
		for j := 0; withMatrix && j < places; j++ {
			rows[i] = append(rows[i], float64(r.IntN(1e4))/600)
		}
	}
	if withMatrix {
		d.Matrix = &plan.Matrix{DurationMin: rows}
	}
	p, err := d.Build()
	if err != nil {
		b.Fatal(err)
	}
	s, err := p.Schedule(tour)
	if err != nil {
		b.Fatal(err)
	}
	return p, s
}
