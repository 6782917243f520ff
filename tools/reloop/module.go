package main

import (
	"bytes"
	"cmp"
	"errors"
)

const header = "\x00asm\x01\x00\x00\x00"

const (
	customSection = 0
	importSection = 2
	codeSection   = 10

	functionNames = 1 // a part of the custom section "name"
)

type section struct {
	id   byte
	data []byte
}

// module is a WebAssembly file, taken apart as far as rewriting needs.
type module struct {
	sections []section // all but the names
	imported int64     // the index of the first function that has a body
	bodies   [][]byte
	names    map[int64]string
}

func parseModule(data []byte) (*module, error) {
	rest, ok := bytes.CutPrefix(data, []byte(header))
	if !ok {
		return nil, errors.New("not a WebAssembly module")
	}
	m := &module{names: map[int64]string{}}
	for file := (reader{rest: rest}); len(file.rest) > 0; {
		s := section{file.octet(), file.sized()}
		r := &reader{rest: s.data}
		if s.id == customSection && string(r.sized()) == "name" {
			m.readNames(r)
		} else {
			m.readSection(s, r)
		}
		if err := cmp.Or(file.err, r.err); err != nil {
			return nil, err
		}
	}
	if len(m.names) == 0 {
		return nil, errors.New("no function names: link without -s")
	}
	return m, nil
}

func (m *module) readSection(s section, r *reader) {
	m.sections = append(m.sections, s)
	switch s.id {
	case importSection:
		m.imported = r.unsigned() // Go imports nothing but functions.
	case codeSection:
		r.each(func() { m.bodies = append(m.bodies, r.sized()) })
	}
}

func (m *module) readNames(r *reader) {
	for len(r.rest) > 0 {
		if id, part := r.octet(), (reader{rest: r.sized()}); id == functionNames {
			part.each(func() {
				index := part.unsigned()
				m.names[index] = string(part.sized())
			})
			r.err = cmp.Or(r.err, part.err)
		}
	}
}

func (m *module) encode() []byte {
	out := []byte(header)
	for _, s := range m.sections {
		if s.id == codeSection {
			s.data = appendUnsigned(nil, len(m.bodies))
			for _, body := range m.bodies {
				s.data = appendSized(s.data, body)
			}
		}
		out = appendSized(append(out, s.id), s.data)
	}
	return out
}
