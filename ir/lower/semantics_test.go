package lower

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/civlvet/civlvet/engine"
)

func TestSemantics(t *testing.T) {
	const dir = "testdata/semantics"
	if out, err := exec.Command("go", "run", "./"+dir).CombinedOutput(); err != nil {
		t.Fatalf("natively: %v\n%s", err, out)
	}
	main, err := os.ReadFile(filepath.Join(dir, "main.go"))
	if err != nil {
		t.Fatal(err)
	}
	// Each scenario must run to its end, so a panic is planted there.
	scenarios, ends := regexp.MustCompile(`(?m)^\t(\w+)\(\)$`).FindAllStringSubmatch(string(main), -1), "package main\n"
	for _, scenario := range scenarios {
		ends += "func " + scenario[1] + "Ends() { " + scenario[1] + "(); panic(`the end`) }\n"
	}
	files, _ := filepath.Glob(filepath.Join(dir, "*.go"))
	p := mustLoad(t, NewLoader(Config{}), "", "", append(files, filepath.Join(writeModule(t, "ends.go", ends), "ends.go"))...)
	e := engine.New("auto")
	defer e.Close()
	for _, scenario := range scenarios {
		r := check(t, e, p, scenario[1]+"Ends", time.Minute)
		if len(r.Findings) != 1 || !strings.Contains(r.Findings[0].Message, "the end") {
			t.Errorf("%s: %s", scenario[1], messages(r))
		}
	}
}
