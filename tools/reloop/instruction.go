package main

import "fmt"

// Opcodes, from the WebAssembly 2.0 specification, section 5.4.
const (
	opUnreachable  = 0x00
	opNop          = 0x01
	opBlock        = 0x02
	opLoop         = 0x03
	opIf           = 0x04
	opElse         = 0x05
	opEnd          = 0x0b
	opBr           = 0x0c
	opBrIf         = 0x0d
	opBrTable      = 0x0e
	opReturn       = 0x0f
	opCall         = 0x10
	opCallIndirect = 0x11
	opDrop         = 0x1a
	opSelect       = 0x1b
	opLocalGet     = 0x20
	opLocalSet     = 0x21
	opGlobalGet    = 0x23
	opGlobalSet    = 0x24
	opI32Load      = 0x28
	opI64Store32   = 0x3e
	opMemorySize   = 0x3f
	opMemoryGrow   = 0x40
	opI32Const     = 0x41
	opI64Const     = 0x42
	opF32Const     = 0x43
	opF64Const     = 0x44
	opI32Eqz       = 0x45
	opI32Sub       = 0x6b
	opI64Extend32  = 0xc4
	opPrefixed     = 0xfc

	// These follow opPrefixed.
	lastTruncation = 7
	memoryCopy     = 10
	memoryFill     = 11

	typeI32  = 0x7f
	typeNone = 0x40
)

type instruction struct {
	op    byte
	arg   int64   // the first immediate
	table []int64 // the labels of br_table, the default last
	raw   []byte
}

// instruction reads one of the instructions that Go emits.
func (r *reader) instruction() instruction {
	start := r.rest
	in := instruction{op: r.octet()}
	switch op := in.op; {
	case op == opBlock, op == opLoop, op == opIf, op == opI32Const, op == opI64Const:
		in.arg = r.signed()
	case op == opBr, op == opBrIf, op == opCall, op >= opLocalGet && op <= opGlobalSet, op == opMemorySize, op == opMemoryGrow:
		in.arg = r.unsigned()
	case op == opCallIndirect, op >= opI32Load && op <= opI64Store32:
		in.arg, _ = r.unsigned(), r.unsigned()
	case op == opBrTable:
		r.each(func() { in.table = append(in.table, r.unsigned()) })
		in.table = append(in.table, r.unsigned())
	case op == opF32Const:
		r.take(4)
	case op == opF64Const:
		r.take(8)
	case op == opPrefixed:
		in.arg = r.prefixed()
	case op == opUnreachable, op == opNop, op == opElse, op == opEnd, op == opReturn, op == opDrop, op == opSelect:
	case op >= opI32Eqz && op <= opI64Extend32:
	default:
		r.fail(fmt.Errorf("unknown opcode %#x", op))
	}
	in.raw = start[:len(start)-len(r.rest)]
	return in
}

func (r *reader) prefixed() int64 {
	op := r.unsigned()
	switch {
	case op == memoryCopy:
		r.take(2)
	case op == memoryFill:
		r.take(1)
	case op > lastTruncation:
		r.fail(fmt.Errorf("unknown opcode %#x %d", opPrefixed, op))
	}
	return op
}

// code is a run of instructions.
type code []instruction

// startsWith reports whether the code starts with the given opcodes.
func (c code) startsWith(ops ...byte) bool {
	for k, op := range ops {
		if k >= len(c) || c[k].op != op {
			return false
		}
	}
	return true
}

// skip drops the given bytes from the front, if whole instructions match them.
func (c *code) skip(want ...byte) bool {
	rest := *c
	for len(want) > 0 {
		if len(rest) == 0 || len(rest[0].raw) > len(want) || string(rest[0].raw) != string(want[:len(rest[0].raw)]) {
			return false
		}
		want, rest = want[len(rest[0].raw):], rest[1:]
	}
	*c = rest
	return true
}
