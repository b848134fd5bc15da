package load

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"go/build"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/mod/modfile"

	"github.com/civlvet/civlvet/ir/lower/internal/models"
)

// metadata says where a package is.
type metadata struct {
	path, dir        string
	files, testFiles []string
	std              bool
	inGoroot         bool   // an external test of a standard package
	module           string // its module's directory
	goVersion        string
	deps             []string
	importMap        map[string]string
	err              error
}

type listKey struct{ dir, path string }

// GeneratedTests is the name of the file that replays a package's counterexamples.
const GeneratedTests = "civlvet_gen_test.go"

// IsGenerated reports whether a file is that one.
func IsGenerated(file string) bool { return filepath.Base(file) == GeneratedTests }

func (m *metadata) with(files []string) *metadata {
	variant := *m
	variant.files = slices.DeleteFunc(slices.Concat(m.files, files), IsGenerated)
	return &variant
}

// portableTags select plain Go code where a package also has assembly, or, as go-spew does,
// reads the private fields of reflect.Value.
func portableTags() []string { return []string{"purego", "math_big_pure_go", "noasm", "disableunsafe"} }

func (l *Loader) goCommand(dir string, env []string, args ...string) ([]byte, error) {
	cmd := exec.Command("go", args...)
	cmd.Dir = dir
	base := l.cfg.Env
	if base == nil {
		base = os.Environ()
	}
	cmd.Env = slices.Concat(base, env, []string{"CGO_ENABLED=0", "PWD=" + dir})
	var stderr bytes.Buffer
	cmd.Stderr = &stderr
	out, err := cmd.Output()
	if err != nil {
		return nil, fmt.Errorf("go %s: %w: %s", args[0], err, bytes.TrimSpace(stderr.Bytes()))
	}
	return out, nil
}

// askContext learns the go command's GOROOT, target and tags.
func (l *Loader) askContext(dir string) error {
	if l.context != nil {
		return nil
	}
	const format = `{{with context}}{{.GOROOT}}
{{.GOOS}}
{{.GOARCH}}
{{join .BuildTags " "}}
{{join .ToolTags " "}}
{{join .ReleaseTags " "}}{{end}}`
	out, err := l.goCommand(dir, nil, "list", "-e", "-find", "-f", format, "unsafe")
	if err != nil {
		return err
	}
	lines := strings.Split(strings.ReplaceAll(string(out), "\r", ""), "\n")
	if len(lines) < 6 {
		return fmt.Errorf("go list: unexpected output %q", out)
	}
	sizes := types.SizesFor("gc", lines[2])
	if sizes == nil {
		return fmt.Errorf("unknown GOARCH %s", lines[2])
	}
	tags := l.cfg.Tags
	if len(tags) == 0 {
		tags = strings.Fields(lines[3])
	}
	l.Sizes = sizes
	l.context = &build.Context{
		GOROOT: lines[0], GOOS: lines[1], GOARCH: lines[2], Compiler: "gc",
		BuildTags:   slices.Concat(tags, portableTags()),
		ToolTags:    strings.Fields(lines[4]),
		ReleaseTags: strings.Fields(lines[5]),
	}
	return nil
}

// Platform returns GOOS and GOARCH.
func (l *Loader) Platform() (goos, goarch string) { return l.context.GOOS, l.context.GOARCH }

// standard finds a standard package or a model without the go command, or returns nil.
func (l *Loader) standard(path string) *metadata {
	key := listKey{path: path}
	m, known := l.listed[key]
	if !known {
		m = l.findStandard(path)
		l.listed[key] = m
	}
	return m
}

func (l *Loader) findStandard(path string) *metadata {
	first, _, _ := strings.Cut(path, "/")
	if first == "" || first == "cmd" || strings.Contains(first, ".") {
		return nil
	}
	m := &metadata{path: path, std: true, dir: filepath.Join(l.context.GOROOT, "src", filepath.FromSlash(path))}
	entries, _ := os.ReadDir(m.dir)
	if !slices.ContainsFunc(entries, func(e os.DirEntry) bool { return strings.HasSuffix(e.Name(), ".go") }) {
		if files, _ := models.Lookup(path); len(files) == 0 {
			return nil
		}
		m.dir = ""
	}
	return m
}

// Standard packages list their files only when they are parsed, since a model may replace them all.
func (l *Loader) standardFiles(m *metadata) []string {
	context := *l.context
	if m.path == "math" || m.path == "hash/crc32" {
		context.GOARCH = "mips64le" // these have no tag to turn assembly off, and none for this target
	}
	entries, _ := os.ReadDir(m.dir)
	var files []string
	for _, entry := range entries {
		name := entry.Name()
		if !strings.HasSuffix(name, ".go") || isTest(name) {
			continue
		}
		if ok, _ := context.MatchFile(m.dir, name); ok {
			files = append(files, filepath.Join(m.dir, name))
		}
	}
	return files
}

// standardTests returns the test files that belong to a standard package itself.
func (l *Loader) standardTests(m *metadata) []string {
	pkg, _ := l.context.ImportDir(m.dir, 0)
	return joinAll(m.dir, pkg.TestGoFiles)
}

// StandardClosure returns the paths of the standard packages that the real build of some units links.
func (l *Loader) StandardClosure(units []*Unit) map[string]bool {
	linked := map[string]bool{}
	var work []string
	for _, u := range units {
		work = append(append(work, u.Path), u.importPaths()...)
	}
	for ; len(work) > 0; work = work[1:] {
		if m := l.standard(work[0]); m != nil && m.dir != "" && !linked[m.path] {
			linked[m.path] = true
			pkg, _ := l.context.ImportDir(m.dir, 0)
			work = append(work, pkg.Imports...)
		}
	}
	return linked
}

type listedPackage struct {
	ImportPath, Dir      string
	GoFiles, TestGoFiles []string
	IgnoredGoFiles       []string
	Standard             bool
	Deps                 []string
	ImportMap            map[string]string
	Module               *struct{ Dir, GoVersion string }
	Error                *struct{ Err string }
}

// list asks the go command about those of paths that are not yet known, and their dependencies.
func (l *Loader) list(v *view, paths []string) error {
	paths = slices.DeleteFunc(slices.Clone(paths), func(path string) bool {
		_, known := l.listed[listKey{v.dir, path}]
		std := l.standard(path)
		return known || path == "C" || !isPackagePath(path) || std != nil && std.dir != ""
	})
	if len(paths) == 0 {
		return nil
	}
	args := []string{
		"list", "-e", "-deps", "-tags=" + strings.Join(l.context.BuildTags, ","),
		"-json=ImportPath,Dir,GoFiles,TestGoFiles,IgnoredGoFiles,Standard,Deps,ImportMap,Module,Error", "--",
	}
	out, err := l.goCommand(v.dir, v.env, append(args, paths...)...)
	if err != nil {
		return err
	}
	for _, path := range paths {
		l.listed[listKey{v.dir, path}] = nil
	}
	for decoder := json.NewDecoder(bytes.NewReader(out)); decoder.More(); {
		var pkg listedPackage
		if err := decoder.Decode(&pkg); err != nil {
			return fmt.Errorf("go list: %w", err)
		}
		if !pkg.Standard || strings.HasPrefix(pkg.ImportPath, "cmd/") {
			pkg.GoFiles = append(pkg.GoFiles, l.cgoFiles(&pkg)...)
			l.listed[listKey{v.dir, pkg.ImportPath}] = pkg.metadata(v)
		}
	}
	return nil
}

// cgoFiles returns the files that are left out only because they import "C". No tag
// puts others in their place, so their declarations are needed.
func (l *Loader) cgoFiles(pkg *listedPackage) []string {
	return slices.DeleteFunc(pkg.IgnoredGoFiles, func(name string) bool {
		if ok, _ := l.context.MatchFile(pkg.Dir, name); !ok || isTest(name) {
			return true
		}
		file, _ := parser.ParseFile(token.NewFileSet(), filepath.Join(pkg.Dir, name), nil, parser.ImportsOnly)
		return !importsC(file)
	})
}

// isPackagePath rejects what the go command would take for a pattern or a file.
func isPackagePath(path string) bool {
	return path != "" && !strings.Contains(path, "...") && !slices.Contains([]string{"all", "std", "cmd", "tool", "work"}, path)
}

func (pkg *listedPackage) metadata(v *view) *metadata {
	m := &metadata{
		path: pkg.ImportPath, dir: pkg.Dir, deps: pkg.Deps, importMap: pkg.ImportMap,
		files: joinAll(pkg.Dir, pkg.GoFiles), testFiles: joinAll(pkg.Dir, pkg.TestGoFiles),
	}
	if pkg.Module != nil {
		m.module, m.goVersion = pkg.Module.Dir, languageVersion(pkg.Module.GoVersion)
	} else if len(v.env) > 0 {
		m.module = strings.TrimPrefix(v.env[len(v.env)-1], "GOPATH=")
	}
	if pkg.Error != nil && len(m.files) == 0 {
		m.err = errors.New(pkg.Error.Err)
	}
	return m
}

func joinAll(dir string, names []string) []string {
	var paths []string
	for _, name := range names {
		paths = append(paths, filepath.Join(dir, name))
	}
	return paths
}

// languageVersion turns the version in a go directive, if any, into one for go/types.
func languageVersion(directive string) string {
	if directive == "" {
		return "go1.16"
	}
	return "go" + directive
}

func enclosingModule(dir string) (moduleDir, goVersion string) {
	for {
		name := filepath.Join(dir, "go.mod")
		if text, err := os.ReadFile(name); err == nil {
			if file, err := modfile.ParseLax(name, text, nil); err == nil && file.Go != nil {
				return dir, languageVersion(file.Go.Version)
			}
			return dir, languageVersion("")
		}
		parent := filepath.Dir(dir)
		if parent == dir {
			return "", ""
		}
		dir = parent
	}
}

func sameDir(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(infoA, infoB)
}
