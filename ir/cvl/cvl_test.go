package cvl_test

import (
	"bytes"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"

	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/cvl"
)

// samples returns the text of each .cvl file that matches a pattern.
func samples(t testing.TB, patterns ...string) map[string][]byte {
	texts := map[string][]byte{}
	for _, pattern := range patterns {
		files, _ := filepath.Glob(pattern)
		if len(files) == 0 {
			t.Fatalf("no file matches %s", pattern)
		}
		for _, file := range files {
			text, err := os.ReadFile(file)
			if err != nil {
				t.Fatal(err)
			}
			texts[file] = text
		}
	}
	return texts
}

func allSamples(t testing.TB) map[string][]byte {
	return samples(t, "testdata/*.cvl", "../../testdata/acceptance/*/*.cvl")
}

// printed prints targets, and validates each function that they reach.
func printed(t testing.TB, targets []*ir.Target) []byte {
	var text bytes.Buffer
	err := ir.Print(&text, targets, func(f *ir.Func) *ir.Contract {
		if err := ir.Validate(f); err != nil {
			t.Error(err)
		}
		return f.Contract()
	})
	if err != nil {
		t.Fatal(err)
	}
	return text.Bytes()
}

// The first printing may differ from the second, which fills in what was left to defaults.
func TestPrintingIsStable(t *testing.T) {
	for file, src := range allSamples(t) {
		first := cvl.Parse(file, src)
		second := cvl.Parse("printed.cvl", printed(t, first))
		if len(second) != len(first) || len(second[0].Faults) != len(first[0].Faults) {
			t.Errorf("%s: the printed text gives %d targets for %d, and faults %v", file, len(second), len(first), second[0].Faults)
			continue
		}
		text := printed(t, second)
		if again := printed(t, cvl.Parse("printed.cvl", text)); !bytes.Equal(text, again) {
			t.Errorf("%s: printing and parsing changes the program", file)
		}
	}
}

func TestEncodings(t *testing.T) {
	const clean = "// é\n$char c = 'é';\nvoid main() {\n  $assert c == 'é', \"süß\"; // 😀\n}\n"
	variants := map[string]string{
		"CRLF": strings.ReplaceAll(clean, "\n", "\r\n"),
		"CR":   strings.ReplaceAll(clean, "\n", "\r"),
		"BOM":  "\ufeff" + clean,
		"NBSP": strings.ReplaceAll(clean, " ", "\u00a0"),
	}
	for name, to := range map[string]encoding.Encoding{
		"UTF-16LE":     unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE":     unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"bare UTF-16L": unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"bare UTF-16B": unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	} {
		var err error
		if variants[name], err = to.NewEncoder().String(variants["CRLF"]); err != nil {
			t.Fatal(err)
		}
	}
	want := printed(t, cvl.Parse("t.cvl", []byte(clean)))
	if !bytes.Contains(want, []byte("süß")) {
		t.Fatalf("the clean file gives\n%s", want)
	}
	for name, src := range variants {
		if got := printed(t, cvl.Parse("t.cvl", []byte(src))); !bytes.Equal(got, want) {
			t.Errorf("%s gives\n%s", name, got)
		}
	}
}

func TestDigest(t *testing.T) {
	const program = "struct S { $int x; }; $int f(struct S s) $ensures($result > 0) { $int r; r = g(); return r + 1; }\n$int g() { return 2; } void main() {}"
	digest := func(old, new string) [32]byte {
		return ir.Digest(cvl.Parse("t.cvl", []byte(strings.Replace(program, old, new, 1)))[0].Instances[0].Func)
	}
	if digest("", "") != digest("return 2", "return 3") {
		t.Error("a callee's body changes the digest")
	}
	for old, new := range map[string]string{"r + 1": "r + 2", "> 0": "> 1", "$int x;": "$mem x;", "struct S {": "\nstruct S {"} {
		if digest("", "") == digest(old, new) {
			t.Errorf("changing %q to %q keeps the digest", old, new)
		}
	}
}

// survives checks that Parse gives targets. Those of a program that stays out of the
// core IR, where that is the author's duty, are valid and can be printed.
func survives(t *testing.T, src []byte) {
	targets := cvl.Parse("fuzz.cvl", src)
	if len(targets) == 0 {
		t.Fatal("no targets")
	}
	if len(targets[0].Faults) > 0 || bytes.Contains(src, []byte("$core_f")) || bytes.Contains(src, []byte("@")) {
		return
	}
	faults := cvl.Parse("printed.cvl", printed(t, targets))[0].Faults
	if len(faults) > 0 && !strings.Contains(faults[0].Message, "the limit is") {
		t.Errorf("the printed text has faults %v", faults)
	}
}

func FuzzParse(f *testing.F) {
	for _, src := range samples(f, "../../testdata/acceptance/*/*.cvl") {
		f.Add(src)
	}
	f.Fuzz(survives)
}

// Replacing a word by another of the file gets past the parser more often than fuzzing does.
func TestMutants(t *testing.T) {
	rounds := 3
	if os.Getenv("CIVLVET_LONG") != "" {
		rounds = 300
	}
	random, word := rand.New(rand.NewPCG(1, 2)), regexp.MustCompile(`[$\w]+|[-+*/&!<>=]+`)
	texts := allSamples(t)
	for _, file := range slices.Sorted(maps.Keys(texts)) {
		src := regexp.MustCompile(`//.*`).ReplaceAll(texts[file], nil)
		for round := range rounds {
			text := src
			if round%3 == 2 {
				text = printed(t, cvl.Parse(file, src))
			}
			words := word.FindAllIndex(text, -1)
			old, other := words[random.IntN(len(words))], words[random.IntN(len(words))]
			mutant := slices.Concat(text[:old[0]], text[other[0]:other[1]], text[old[1]:])
			t.Run(file, func(t *testing.T) {
				defer func() {
					if crash := recover(); crash != nil || t.Failed() {
						t.Errorf("%v, with %s in place of %s at byte %d\n%s", crash, text[other[0]:other[1]], text[old[0]:old[1]], old[0], debug.Stack())
					}
				}()
				survives(t, mutant)
			})
		}
	}
}
