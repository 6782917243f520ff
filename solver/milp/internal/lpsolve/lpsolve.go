//go:build lpsolve

// Package lpsolve binds lp_solve 5.5 (Debian: liblpsolve55-dev), which tests
// use as a second opinion. This file is all that knows the library.
package lpsolve

/*
#cgo LDFLAGS: -llpsolve55_pic -lcolamd -lm -ldl
#include <lpsolve/lp_lib.h>
*/
import "C"

import (
	"errors"
	"fmt"

	"milkrun/solver/milp/internal/linear"
)

// ErrInfeasible says that no values satisfy the model.
var ErrInfeasible = errors.New("lp_solve: infeasible")

var senses = map[linear.Sense]C.int{linear.AtMost: C.LE, linear.AtLeast: C.GE, linear.Equal: C.EQ}

// Solve returns the least objective.
func Solve(m *linear.Model) (float64, error) {
	lp := C.make_lp(0, C.int(len(m.Columns)))
	if lp == nil {
		return 0, errors.New("lp_solve: out of memory")
	}
	defer C.delete_lp(lp)
	C.set_verbose(lp, C.NEUTRAL)
	C.set_mip_gap(lp, C.TRUE, 1e-11)
	C.set_mip_gap(lp, C.FALSE, 1e-11)
	if !load(lp, m) {
		return 0, errors.New("lp_solve: the model was refused")
	}
	switch status := C.solve(lp); status {
	case C.OPTIMAL:
		return float64(C.get_objective(lp)), nil
	case C.INFEASIBLE:
		return 0, ErrInfeasible
	default:
		return 0, fmt.Errorf("lp_solve: status %d", status)
	}
}

// load copies the model into lp, which counts columns from 1.
func load(lp *C.lprec, m *linear.Model) bool {
	ok := C.MYBOOL(C.TRUE)
	for j, column := range m.Columns {
		ok &= C.set_obj(lp, C.int(j+1), C.REAL(column.Cost))
		ok &= C.set_bounds(lp, C.int(j+1), C.REAL(column.Lower), C.REAL(column.Upper))
		if column.Binary {
			ok &= C.set_int(lp, C.int(j+1), C.TRUE)
		}
	}
	for _, row := range m.Rows {
		dense := make([]C.REAL, len(m.Columns)+1)
		for _, term := range row.Terms {
			dense[term.Column+1] += C.REAL(term.Factor)
		}
		ok &= C.add_constraint(lp, &dense[0], senses[row.Sense], C.REAL(row.Constant))
	}
	return ok == C.TRUE
}
