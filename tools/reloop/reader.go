package main

import (
	"encoding/binary"
	"errors"
)

var errShort = errors.New("cut short")

// reader takes WebAssembly's encodings off a byte slice. After an error it is
// empty and yields zeros.
type reader struct {
	rest []byte
	err  error
}

func (r *reader) fail(err error) {
	r.rest, r.err = nil, err
}

func (r *reader) take(n int64) []byte {
	if n < 0 || n > int64(len(r.rest)) {
		r.fail(errShort)
		return nil
	}
	taken := r.rest[:n:n]
	r.rest = r.rest[n:]
	return taken
}

func (r *reader) octet() byte {
	if b := r.take(1); b != nil {
		return b[0]
	}
	return 0
}

// number reads an LEB128 number, and the count of bits that it was written in.
func (r *reader) number() (value int64, bits int) {
	for more := true; more; bits += 7 {
		b := r.octet()
		value, more = value|int64(b&0x7f)<<bits, b >= 0x80
	}
	return value, bits
}

func (r *reader) unsigned() int64 {
	value, _ := r.number()
	return value
}

func (r *reader) signed() int64 {
	value, bits := r.number()
	spare := max(0, 64-bits)
	return value << spare >> spare
}

// sized reads bytes that their count precedes.
func (r *reader) sized() []byte {
	return r.take(r.unsigned())
}

// each calls item for every element of a vector.
func (r *reader) each(item func()) {
	for n := r.unsigned(); n > 0 && r.err == nil; n-- {
		item()
	}
}

func appendUnsigned[T int | int64](out []byte, value T) []byte {
	return binary.AppendUvarint(out, uint64(value))
}

func appendSigned(out []byte, value int64) []byte {
	for ; value < -64 || value >= 64; value >>= 7 {
		out = append(out, byte(value)|0x80)
	}
	return append(out, byte(value)&0x7f)
}

func appendSized(out, data []byte) []byte {
	return append(appendUnsigned(out, len(data)), data...)
}
