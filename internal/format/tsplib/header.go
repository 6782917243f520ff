package tsplib

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

var headerKeys = map[string]bool{
	"NAME": true, "TYPE": true, "COMMENT": true, "DIMENSION": true, "CAPACITY": true,
	"EDGE_WEIGHT_TYPE": true, "EDGE_WEIGHT_FORMAT": true, "EDGE_DATA_FORMAT": true,
	"NODE_COORD_TYPE": true, "DISPLAY_DATA_TYPE": true,
}

const explicit = "EXPLICIT"

// file is a TSPLIB file as far as it has been read.
type file struct {
	*scanner
	seen       map[string]bool
	name       string
	size       int
	weightType string
	layout     string
	problem    *Problem
}

func readTSPLIB(s *scanner) (*Problem, error) {
	f := file{scanner: s, seen: map[string]bool{}}
	for f.more() {
		if f.atNumber() {
			return nil, f.errorf("more numbers than DIMENSION and the format call for")
		}
		key, value := f.keyword()
		if key == "EOF" {
			break
		}
		if err := f.readPart(key, value); err != nil {
			return nil, err
		}
	}
	switch {
	case f.problem != nil:
		f.problem.Name = f.name
		return f.problem, nil
	case f.weightType == "":
		return nil, errors.New("the file has no EDGE_WEIGHT_TYPE")
	case f.weightType == explicit:
		return nil, errors.New("the file has no EDGE_WEIGHT_SECTION")
	}
	return nil, errors.New("the file has no NODE_COORD_SECTION")
}

// keyword reads "KEY : value", or the name of a section and nothing after it.
func (f *file) keyword() (key, value string) {
	key = strings.ToUpper(string(f.takeUntil(func(b byte) bool { return b == ':' || isBlank(b) })))
	f.takeUntil(func(b byte) bool { return b != ':' && b != ' ' && b != '\t' })
	if headerKeys[key] {
		value = strings.TrimSpace(string(f.takeUntil(isLineEnd)))
	}
	return key, value
}

func (f *file) readPart(key, value string) error {
	if f.seen[key] && key != "COMMENT" {
		return f.errorf("%s is given twice", key)
	}
	f.seen[key] = true
	switch {
	case headerKeys[key]:
		if err := f.setHeader(key, value); err != nil {
			return f.errorf("%v", err)
		}
		return nil
	case key == "NODE_COORD_SECTION" || key == "EDGE_WEIGHT_SECTION":
		return f.readCosts(key)
	case key == "DISPLAY_DATA_SECTION":
		f.skipSection()
		return nil
	}
	return f.errorf("%.40q is not supported", key)
}

func (f *file) setHeader(key, value string) error {
	var word string // real files have remarks after it
	if words := strings.Fields(value); len(words) > 0 {
		word = strings.ToUpper(words[0])
	}
	switch key {
	case "NAME":
		f.name = value
	case "TYPE":
		if word != "TSP" && word != "ATSP" {
			return fmt.Errorf("TYPE %.40q is not supported, only TSP and ATSP", word)
		}
	case "DIMENSION":
		size, err := strconv.Atoi(value)
		if err != nil || size < 1 || size > maxNodes {
			return fmt.Errorf("DIMENSION %.40q is not a whole number from 1 to the limit of %d", value, maxNodes)
		}
		f.size = size
	case "EDGE_WEIGHT_TYPE":
		if _, known := metrics[word]; !known && word != explicit {
			return fmt.Errorf("EDGE_WEIGHT_TYPE %.40q is not supported", word)
		}
		f.weightType = word
	case "EDGE_WEIGHT_FORMAT":
		f.layout = word
	}
	return nil
}

func (f *file) readCosts(section string) (err error) {
	switch {
	case f.size == 0:
		return f.errorf("DIMENSION must come before %s", section)
	case f.weightType == "":
		return f.errorf("EDGE_WEIGHT_TYPE must come before %s", section)
	case section == "EDGE_WEIGHT_SECTION" && f.weightType == explicit:
		f.problem, err = readMatrix(f.scanner, f.size, f.layout)
	case section == "EDGE_WEIGHT_SECTION":
		return f.errorf("EDGE_WEIGHT_SECTION contradicts EDGE_WEIGHT_TYPE %s", f.weightType)
	case f.weightType == explicit:
		f.skipSection() // beside a matrix, coordinates are only for drawing
	default:
		f.problem, err = readPoints(f.scanner, f.size, metrics[f.weightType])
	}
	return err
}

func (f *file) skipSection() {
	for f.atNumber() {
		f.nextLine()
	}
}
