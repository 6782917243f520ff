package rawjson

import (
	"encoding/json"
	"reflect"
	"testing"
	"unicode/utf8"
)

func decode(v Value) (decoded any, err error) {
	switch {
	case v.IsObject():
		object := map[string]any{}
		for name, member := range v.Members() {
			if object[name], err = decode(member); err != nil {
				return nil, err
			}
		}
		return object, nil
	case v.IsArray():
		array := make([]any, v.Count(len(v)))
		for i, element := range v.Elements() {
			if array[i], err = decode(element); err != nil {
				return nil, err
			}
		}
		return array, nil
	case v.IsString():
		v = Quote(v.Text())
	}
	err = json.Unmarshal([]byte(v), &decoded)
	return decoded, err
}

func FuzzWalkingAgreesWithEncodingJSON(f *testing.F) {
	for _, seed := range []string{`0`, ` { "a" : [ 1 , -2e3,null ] ,"\"]":{},"":"\\"} `, `[[],["}\u00e9\n"],true]`, `{"a":`, "\v1"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		var want any
		wantErr := json.Unmarshal(data, &want)
		v, err := Parse(data, 10_000)
		if (err == nil) != json.Valid(data) {
			t.Fatalf("error %v, want %v", err, wantErr)
		}
		if wantErr != nil || !utf8.Valid(data) {
			return
		}
		for _, form := range []Value{v, v.Compact()} {
			if got, err := decode(form); err != nil || !reflect.DeepEqual(got, want) {
				t.Fatalf("%s is %v, %v; want %v", form, got, err, want)
			}
		}
	})
}
