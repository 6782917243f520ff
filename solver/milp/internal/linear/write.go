package linear

import (
	"bufio"
	"fmt"
	"io"
	"math"
)

// termsPerLine keeps lines under the 255 characters that some readers allow.
const termsPerLine = 5

// WriteLP writes the model in CPLEX LP format, without loss.
func (m *Model) WriteLP(w io.Writer, title string) error {
	out := lpWriter{bufio.NewWriter(w), m}
	objective := make([]Term, len(m.Columns))
	for j, column := range m.Columns {
		objective[j] = Term{j, column.Cost}
	}
	out.printf("\\ %s\nMinimize\n", title)
	out.sum("objective", objective)
	out.printf("\nSubject To\n")
	for _, row := range m.Rows {
		out.sum(row.Name, row.Terms)
		out.printf(" %s %v\n", row.Sense, row.Constant)
	}
	out.printf("Bounds\n")
	for _, column := range m.Columns {
		if !column.Binary {
			out.printf(" %v <= %s <= %v\n", column.Lower, column.Name, column.Upper)
		}
	}
	out.printf("Binary\n")
	for _, column := range m.Columns {
		if column.Binary {
			out.printf(" %s\n", column.Name)
		}
	}
	out.printf("End\n")
	return out.Flush()
}

type lpWriter struct {
	*bufio.Writer
	model *Model
}

// printf drops its error, which Flush returns again.
func (w lpWriter) printf(format string, args ...any) { _, _ = fmt.Fprintf(w, format, args...) }

func (w lpWriter) sum(name string, terms []Term) {
	w.printf(" %s:", name)
	for k, term := range terms {
		if k > 0 && k%termsPerLine == 0 {
			w.printf("\n ")
		}
		sign := '+'
		if term.Factor < 0 {
			sign = '-'
		}
		w.printf(" %c %v %s", sign, math.Abs(term.Factor), w.model.Columns[term.Column].Name)
	}
}
