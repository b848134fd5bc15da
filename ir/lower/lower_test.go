package lower

import (
	"os"
	"path/filepath"
	"testing"
)

// writeModule writes files, given as name and text in turn, to a new module.
func writeModule(t *testing.T, files ...string) string {
	t.Helper()
	dir := t.TempDir()
	files = append([]string{"go.mod", "module example.com/m\n\ngo 1.26\n"}, files...)
	for i := 0; i < len(files); i += 2 {
		name := filepath.Join(dir, files[i])
		if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(name, []byte(files[i+1]), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func loadSource(t *testing.T, source string, env ...string) *Package {
	t.Helper()
	dir := writeModule(t, "p.go", source)
	p, err := NewLoader(Config{Env: append(os.Environ(), env...)}).Load(Source{Path: "example.com/m", Dir: dir, Files: []string{"p.go"}})
	if err != nil {
		t.Fatal(err)
	}
	return p
}
