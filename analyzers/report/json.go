package report

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
)

// An Input is a name with its value, as Go would write it.
type Input struct{ Name, Value string }

// Inputs are named values. In JSON they are an object that keeps their order.
type Inputs []Input

// With adds a value. A name that is taken, as by a second call of the same unknown
// function, is numbered.
func (in Inputs) With(name, value string) Inputs {
	unique := name
	for n := 2; slices.ContainsFunc(in, func(i Input) bool { return i.Name == unique }); n++ {
		unique = fmt.Sprintf("%s #%d", name, n)
	}
	return append(in, Input{unique, value})
}

// String returns "a = 1, b = 2".
func (in Inputs) String() string {
	parts := make([]string, len(in))
	for i, input := range in {
		parts[i] = input.Name + " = " + input.Value
	}
	return strings.Join(parts, ", ")
}

// MarshalJSON implements [json.Marshaler].
func (in Inputs) MarshalJSON() ([]byte, error) {
	var b bytes.Buffer
	enc := json.NewEncoder(&b)
	enc.SetEscapeHTML(false)
	b.WriteByte('{')
	for i, input := range in {
		if i > 0 {
			b.WriteByte(',')
		}
		errName := enc.Encode(input.Name)
		b.WriteByte(':')
		if err := errors.Join(errName, enc.Encode(input.Value)); err != nil {
			return nil, err
		}
	}
	b.WriteByte('}')
	return b.Bytes(), nil
}

// UnmarshalJSON implements [json.Unmarshaler].
func (in *Inputs) UnmarshalJSON(data []byte) error {
	*in = nil
	dec := json.NewDecoder(bytes.NewReader(data))
	open, err := dec.Token()
	if err != nil || open == nil {
		return err
	}
	if open != json.Delim('{') {
		return errors.New("inputs must be an object")
	}
	for dec.More() {
		key, err := dec.Token()
		if err != nil {
			return err
		}
		input := Input{Name: fmt.Sprint(key)}
		if err := dec.Decode(&input.Value); err != nil {
			return err
		}
		*in = append(*in, input)
	}
	return nil
}

// Encode returns r as indented JSON.
func (r *Report) Encode() ([]byte, error) {
	out := *r
	out.Version = Version
	if out.Targets == nil {
		out.Targets = []*Target{}
	}
	var b bytes.Buffer
	enc := json.NewEncoder(&b)
	enc.SetEscapeHTML(false)
	enc.SetIndent("", "  ")
	err := enc.Encode(&out)
	return b.Bytes(), err
}

// Decode reads what [Report.Encode] wrote.
func Decode(data []byte) (*Report, error) {
	r := new(Report)
	if err := json.Unmarshal(data, r); err != nil {
		return nil, fmt.Errorf("not a civlvet report: %w", err)
	}
	if r.Version != Version {
		return nil, fmt.Errorf("the report has version %d, and this civlvet reads version %d", r.Version, Version)
	}
	if r.Targets == nil {
		return nil, errors.New("not a civlvet report: it has no list of targets")
	}
	for _, t := range r.Targets {
		if t == nil || slices.Contains(t.Findings, nil) {
			return nil, errors.New("not a civlvet report: a target or a finding is null")
		}
		if !slices.Contains(Verdicts(), t.Verdict) {
			return nil, fmt.Errorf("not a civlvet report: %s has the verdict %q", t.Name, t.Verdict)
		}
	}
	return r, nil
}
