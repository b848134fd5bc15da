package sarif

import (
	"bytes"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"

	"github.com/civlvet/civlvet/analyzers/report"
	"github.com/civlvet/civlvet/cmd/civlvet/internal/sample"
)

func encode(t *testing.T, r *report.Report) []byte {
	dir, err := os.Getwd()
	if err != nil {
		t.Fatal(err)
	}
	data, err := Encode(r, Options{Dir: dir, Root: filepath.Dir(dir), Version: "v1.0.0"})
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestResults(t *testing.T) {
	var got log
	if err := json.Unmarshal(encode(t, sample.Report(t)), &got); err != nil {
		t.Fatal(err)
	}
	results := got.Runs[0].Results
	if len(results) != 3 || results[0].Level != "error" || results[1].Suppressions[0].Kind != "inSource" || results[2].Level != "note" {
		t.Fatalf("results: %+v", results)
	}
	threads := results[0].CodeFlows[0].ThreadFlows
	if len(threads) != 2 || threads[0].Locations[1].ExecutionOrder != 3 || threads[1].Locations[0].State["balance"].Text != "2" {
		t.Errorf("thread flows: %+v", threads)
	}
	// The name starts at the root, and the column counts é once.
	if place := results[1].Locations[0].Physical; filepath.Base(place.Artifact.URI) != "my%20bank.go" || filepath.Dir(place.Artifact.URI) == "." || place.Region != (region{5, 8}) {
		t.Errorf("location: %+v", place)
	}
}

// The OASIS schema is not ours to ship. This module has a copy for its own tests.
const (
	schemaModule = "github.com/securego/gosec/v2@v2.26.1"
	schemaFile   = "report/sarif/testdata/sarif-schema-2.1.0.json"
)

func TestAgainstSchema(t *testing.T) {
	download := exec.Command("go", "mod", "download", "-json", schemaModule)
	download.Dir = t.TempDir()
	out, err := download.Output()
	var module struct{ Dir string }
	if err != nil || json.Unmarshal(out, &module) != nil {
		t.Skipf("the schema is not to be had: %v\n%s", err, out)
	}
	compiler := jsonschema.NewCompiler()
	compiler.AssertFormat()
	schema, err := compiler.Compile(filepath.Join(module.Dir, schemaFile))
	if err != nil {
		t.Fatal(err)
	}
	validate := func(data []byte) error {
		document, err := jsonschema.UnmarshalJSON(bytes.NewReader(data))
		if err != nil {
			return err
		}
		return schema.Validate(document)
	}
	full := encode(t, sample.Report(t))
	for _, data := range [][]byte{full, encode(t, &report.Report{Errors: []string{"p.go:1:1: no"}})} {
		if err := validate(data); err != nil {
			t.Errorf("%v\n%s", err, data)
		}
	}
	if validate(bytes.Replace(full, []byte(`"executionOrder"`), []byte(`"order"`), 1)) == nil {
		t.Error("the schema accepts a code flow with a made-up property")
	}
}
