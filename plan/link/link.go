// Package link packs a plan into the fragment of a URL, which no server sees.
//
// A fragment is "plan=", the version, a dot, and the plan's GeoJSON compressed
// with zlib, in URL-safe base64. Invariant: what Pack returns, Unpack opens, in
// this release and in every later one.
package link

import (
	"bytes"
	"compress/zlib"
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"milkrun/plan"
	"milkrun/plan/geojson"
)

const (
	prefix  = "plan="
	version = 1
	// maxLength keeps a whole URL below the 1 MB that Firefox accepts.
	maxLength = 1_000_000
)

var errDamaged = errors.New("the link is damaged or cut short; ask for it again, or for the plan as a file")

// Pack returns the fragment for a plan, without the "#". It holds the order of
// the saved tour but no other results. A road matrix is left out, apart from
// the legs of that tour.
func Pack(p *plan.Plan) (string, error) {
	data, err := geojson.Marshal(p.WithoutRoadMatrix(p.Saved()), nil)
	if err != nil {
		return "", err
	}
	var packed bytes.Buffer
	w := zlib.NewWriter(&packed)
	if _, err := w.Write(data); err != nil {
		return "", err
	}
	if err := w.Close(); err != nil {
		return "", err
	}
	fragment := fmt.Sprint(prefix, version, ".", base64.RawURLEncoding.EncodeToString(packed.Bytes()))
	if len(fragment) > maxLength {
		return "", errors.New("the plan is too large for a link; save it as a file")
	}
	return fragment, nil
}

// Unpack returns the plan in a fragment, with or without the "#".
func Unpack(fragment string) (*plan.Plan, error) {
	fragment = strings.TrimPrefix(fragment, "#")
	if len(fragment) > maxLength {
		return nil, fmt.Errorf("the link is too large: the limit is %d characters", maxLength)
	}
	rest, isOurs := strings.CutPrefix(fragment, prefix)
	if !isOurs {
		return nil, errors.New("the link holds no plan, or is damaged")
	}
	number, encoded, _ := strings.Cut(rest, ".")
	given, err := strconv.Atoi(number)
	if err != nil || given < version {
		return nil, errDamaged
	}
	if given > version {
		return nil, fmt.Errorf("the link has version %d and needs a newer milkrun; this one reads version %d", given, version)
	}
	// A link at the end of a sentence may come with its punctuation.
	data, err := inflate(strings.TrimRight(encoded, ".,;:!?)>]= "))
	if err != nil {
		return nil, err
	}
	p, err := geojson.Read(data)
	if err != nil {
		return nil, fmt.Errorf("the plan in the link: %w", err)
	}
	return p, nil
}

// inflate unpacks twice: first only to measure, so that a small link which
// unpacks to gigabytes takes no memory.
func inflate(encoded string) ([]byte, error) {
	packed, err := base64.RawURLEncoding.DecodeString(encoded)
	if err != nil {
		return nil, errDamaged
	}
	size, err := inflateTo(io.Discard, packed)
	if err != nil {
		return nil, errDamaged
	}
	if size > plan.MaxFileBytes {
		return nil, fmt.Errorf("the link is too large: it unpacks to more than %d MB, which is the limit", plan.MaxFileBytes>>20)
	}
	data := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
	_, err = inflateTo(data, packed)
	return data.Bytes(), err
}

func inflateTo(w io.Writer, packed []byte) (int64, error) {
	r, err := zlib.NewReader(bytes.NewReader(packed))
	if err != nil {
		return 0, err
	}
	return io.Copy(w, io.LimitReader(r, plan.MaxFileBytes+1))
}
