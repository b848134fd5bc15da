package models_test

import (
	"os/exec"
	"testing"
)

// The tests that civlvet proves over the models must also pass with the real library.
func TestExpectedValuesAreGos(t *testing.T) {
	native := exec.Command("go", "test", "-vet=off", "./library/...")
	native.Dir = "../../../../testdata/acceptance"
	if out, err := native.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
}
