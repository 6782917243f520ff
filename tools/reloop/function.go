package main

import (
	"errors"
	"regexp"
	"slices"
)

// Go's assembler (cmd/internal/obj/wasm) gives a function this shape, where
// local 0 is the number of the point to go to, and local 1 the stack pointer:
//
//	global.get 0; local.set 1
//	block                            ; if it calls: left to unwind the stack
//	loop                             ; if it jumps
//	block ... block                  ; one for each segment
//	local.get 0; br_table
//	end; segment; ... end; segment
//	end                              ; of the loop
//	unreachable
//	end; i32.const 1                 ; of the unwinding block
//
// A jump is "i32.const point; local.set 0; br loop". A call is followed by
// "br_if unwinding", and ends its segment.

var errShape = errors.New("not in the shape that Go emits")

var loadStackPointer = []byte{opGlobalGet, 0, opLocalSet, 1}

// Two instructions of our own stand for the ways out of a segment.
const (
	opJump     = 0xf0 // to the segment arg
	opUnwindIf = 0xf1
)

// neverReturn holds the functions that leave only by unwinding the stack, and
// after whose call no goroutine resumes. One that grew its stack starts the
// function anew, and one that recovered goes to the call of deferreturn.
var neverReturn = regexp.MustCompile(
	`^runtime\.(morestack(_noctxt)?|sigpanic|gopanic|goPanic\w+|panic(divide|shift|dottype[EI]|rangestate)|throw|fatal)$`)

// segment is code that is entered only at its start.
type segment struct {
	code    code
	next    []int // the segments that can follow
	resumes bool  // a goroutine can resume at its start
}

type function struct {
	localGroups int64
	localTypes  []byte  // as encoded
	locals      int64   // the parameter included
	points      []int64 // the segment of each point
	segments    []segment

	names map[int64]string
}

func parseFunction(body []byte, names map[int64]string) (*function, error) {
	r := &reader{rest: body}
	f := &function{names: names, localGroups: r.unsigned(), locals: 1}
	types := r.rest
	for k := int64(0); k < f.localGroups && r.err == nil; k++ {
		f.locals += r.unsigned()
		r.octet()
	}
	f.localTypes = types[:len(types)-len(r.rest)]
	var c code
	for len(r.rest) > 0 {
		c = append(c, r.instruction())
	}
	if r.err != nil {
		return nil, r.err
	}
	if !f.parseFrame(&c) {
		return nil, errShape
	}
	return f, nil
}

// exits says which labels, counted from outside a segment, jump and unwind.
type exits struct{ jump, unwind int64 }

func (f *function) parseFrame(c *code) bool {
	if !c.skip(loadStackPointer...) {
		return false
	}
	unwinds := len(*c) > 2 && (*c)[len(*c)-2].op == opI32Const
	if unwinds && !c.skip(opBlock, typeNone) {
		return false
	}
	jumps := c.skip(opLoop, typeNone)
	for c.skip(opBlock, typeNone) {
		f.segments = append(f.segments, segment{})
	}
	if !c.skip(opLocalGet, 0) || !c.startsWith(opBrTable, opEnd) {
		return false
	}
	f.points, *c = (*c)[0].table, (*c)[2:]
	if f.points[0] != 0 || slices.Max(f.points) >= int64(len(f.segments)) {
		return false
	}
	f.segments[0].resumes = true
	for k := range f.segments {
		out := exits{-1, -1}
		label := int64(len(f.segments) - 1 - k)
		if jumps {
			out.jump, label = label, label+1
		}
		if unwinds {
			out.unwind = label
		}
		if !f.parseSegment(c, k, out) {
			return false
		}
	}
	if jumps && !c.skip(opUnreachable, opEnd) || unwinds && !c.skip(opI32Const, 1, opEnd) {
		return false
	}
	return len(*c) == 0
}

// parseSegment takes segment k and the end that follows it off the code.
func (f *function) parseSegment(c *code, k int, out exits) bool {
	s := &f.segments[k]
	open, callee := true, ""
	for depth := int64(0); len(*c) > 0; *c = (*c)[1:] {
		in := (*c)[0]
		switch in.op {
		case opBlock, opLoop, opIf:
			depth++
		case opEnd:
			if depth--; depth < 0 {
				*c = (*c)[1:]
				f.finish(k, open)
				return true
			}
		case opCall, opCallIndirect:
			if callee = ""; in.op == opCall {
				callee = f.names[in.arg]
			}
			s.resumes = s.resumes || callee == "runtime.deferreturn"
		case opBrTable:
			return false
		case opI32Const:
			if c.startsWith(opI32Const, opLocalSet, opBr) && (*c)[1].arg == 0 && out.jump >= 0 && (*c)[2].arg == depth+out.jump {
				in, *c = instruction{op: opJump, arg: f.points[min(uint64(in.arg), uint64(len(f.points)-1))]}, (*c)[2:]
				s.next = append(s.next, int(in.arg))
			}
		case opBr, opBrIf:
			if in.op == opBrIf && out.unwind >= 0 && in.arg == depth+out.unwind {
				in = instruction{op: opUnwindIf}
				if !neverReturn.MatchString(callee) {
					// Only the end of a segment is a place to resume at.
					if depth > 0 || !(*c)[1:].startsWith(opEnd) || k+1 == len(f.segments) {
						return false
					}
					f.segments[k+1].resumes = true
					break
				}
				s.code, in = append(s.code, in), instruction{op: opUnreachable, raw: []byte{opUnreachable}}
			} else if in.arg >= depth {
				return false
			}
		}
		s.code = append(s.code, in)
		open = open && (depth > 0 || in.op != opJump && in.op != opReturn && in.op != opUnreachable)
	}
	return false
}

// finish makes explicit where a segment goes if control can run off its end.
func (f *function) finish(k int, open bool) {
	s := &f.segments[k]
	switch {
	case !open:
	case k+1 == len(f.segments):
		s.code = append(s.code, instruction{op: opUnreachable, raw: []byte{opUnreachable}})
	default:
		s.code = append(s.code, instruction{op: opJump, arg: int64(k + 1)})
		s.next = append(s.next, k+1)
	}
	slices.Sort(s.next)
}
