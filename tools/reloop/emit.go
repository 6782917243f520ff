package main

import (
	"errors"
	"slices"
)

var errIrreducible = errors.New("a loop has a second way in")

// Labels are segments, or one of these.
const (
	unwinding = -1 - iota
	invalid   // a point at which nothing resumes
	inner     // a block within a segment
)

// emitter writes a function anew. The local pending holds the point at which to
// resume until control gets there, and 0 otherwise. The function, and each loop
// with such a point inside, starts by passing it on to the part that holds it.
// So a loop that calls nothing has no dispatch at all.
type emitter struct {
	f       *function
	out     []byte
	labels  []int // of the open blocks and loops, innermost last
	pending int64
	err     error
}

func emit(f *function) ([]byte, error) {
	e := &emitter{f: f, pending: f.locals}
	e.out = append(appendUnsigned(nil, f.localGroups+1), f.localTypes...)
	e.write(1, typeI32)
	e.write(loadStackPointer...)
	e.op(opLocalGet, 0)
	e.op(opLocalSet, e.pending)
	e.open(opBlock, unwinding)
	e.region(nest(f.segments), 0)
	e.end()
	e.write(opI32Const, 1, opEnd)
	return e.out, e.err
}

// region writes parts in order, each after the end of a block that is its label.
func (e *emitter) region(parts []part, entry int) {
	for _, p := range slices.Backward(parts) {
		e.open(opBlock, p.head)
	}
	e.dispatch(parts, entry)
	for k, p := range parts {
		e.end()
		if p.body != nil {
			e.open(opLoop, p.head)
			e.region(p.body, p.head)
			e.end()
			continue
		}
		following := invalid
		if k+1 < len(parts) {
			following = parts[k+1].head
		}
		e.segment(p.head, following)
	}
}

// dispatch goes to the entry, or to the part that holds the pending point.
func (e *emitter) dispatch(parts []part, entry int) {
	holder := map[int64]int{}
	for _, p := range parts {
		for _, member := range p.members {
			if e.f.segments[member].resumes {
				holder[int64(member)] = p.head
			}
		}
	}
	if len(holder) == 0 {
		return
	}
	first, last := len(e.f.points), 0
	for point, segment := range e.f.points {
		if _, ok := holder[segment]; ok {
			first, last = min(first, point), point
		}
	}
	e.op(opLocalGet, e.pending)
	e.write(opI32Eqz)
	e.branch(opBrIf, entry)
	e.open(opBlock, invalid)
	e.op(opLocalGet, e.pending)
	e.out = append(appendSigned(append(e.out, opI32Const), int64(first)), opI32Sub)
	e.op(opBrTable, int64(last+1-first))
	for _, segment := range e.f.points[first : last+1] {
		label, ok := holder[segment]
		if !ok {
			label = invalid
		}
		e.out = appendUnsigned(e.out, e.depth(label))
	}
	// The last point stands for all higher ones.
	label := invalid
	if last == len(e.f.points)-1 {
		label = holder[e.f.points[last]]
	}
	e.out = appendUnsigned(e.out, e.depth(label))
	e.end()
	e.write(opUnreachable)
}

// segment writes a segment, which needs no branch to get to the following one.
func (e *emitter) segment(k, following int) {
	s := &e.f.segments[k]
	if s.resumes {
		e.write(opI32Const, 0)
		e.op(opLocalSet, e.pending)
	}
	for c := s.code; len(c) > 0; c = c[1:] {
		switch in := c[0]; {
		case c.startsWith(opIf, opJump, opEnd):
			e.branch(opBrIf, int(c[1].arg))
			c = c[2:]
		case in.op == opJump:
			if len(c) > 1 || int(in.arg) != following {
				e.branch(opBr, int(in.arg))
			}
		case in.op == opUnwindIf:
			e.branch(opBrIf, unwinding)
		case in.op == opBlock, in.op == opLoop, in.op == opIf:
			e.write(in.raw...)
			e.labels = append(e.labels, inner)
		case in.op == opEnd:
			e.end()
		default:
			e.write(in.raw...)
		}
	}
}

func (e *emitter) write(bytes ...byte) {
	e.out = append(e.out, bytes...)
}

func (e *emitter) op(op byte, arg int64) {
	e.out = appendUnsigned(append(e.out, op), arg)
}

func (e *emitter) open(op byte, label int) {
	e.write(op, typeNone)
	e.labels = append(e.labels, label)
}

func (e *emitter) end() {
	e.write(opEnd)
	e.labels = e.labels[:len(e.labels)-1]
}

func (e *emitter) branch(op byte, label int) {
	e.op(op, e.depth(label))
}

// depth returns how a branch names the innermost open block with the label.
func (e *emitter) depth(label int) int64 {
	for k, open := range slices.Backward(e.labels) {
		if open == label {
			return int64(len(e.labels) - 1 - k)
		}
	}
	e.err = errIrreducible
	return 0
}
