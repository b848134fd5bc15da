// flags: -targets=contracts,tests,fuzz

package stdlib

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"log"
	"log/slog"
	"math"
	"os"
	"strings"
	"testing"
)

func same[T comparable](t *testing.T, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("got %v, want %v", got, want)
	}
}

type point struct {
	X, y int
	Next *point
}

type celsius float64

func (c celsius) String() string { return fmt.Sprintf("%.1f°C", float64(c)) }

type flags struct{}

func (flags) Format(s fmt.State, verb rune) { io.WriteString(s, fmt.FormatString(s, verb)) }

type fragile struct{ name *string }

func (f fragile) String() string { return *f.name }

type pair[K comparable, V any] struct {
	Key K
	Val V
}

// expect TestFormat: proved
func TestFormat(t *testing.T) {
	for _, c := range []struct {
		format string
		arg    any
		want   string
	}{
		{"%d", -12, "-12"},
		{"%+05d", 12, "+0012"},
		{"%-4d|", uint8(7), "7   |"},
		{"%#x", 255, "0xff"},
		{"%8.3f", math.Pi, "   3.142"},
		{"%v", 1e21, "1e+21"},
		{"%v", complex(1, -2), "(1-2i)"},
		{"%c", 'é', "é"},
		{"%q", "a\n", `"a\n"`},
		{"%U", 0x1F600, "U+1F600"},
		{"%5.2s|", "héllo", "   hé|"},
		{"% #x", "ab", "0x61 0x62"},
		{"%6X", []byte{1, 171}, "  01AB"},
		{"%v", []byte{1, 2}, "[1 2]"},
		{"%s", [2]byte{'h', 'i'}, "hi"},
		{"%t", true, "true"},
		{"%v", nil, "<nil>"},
		{"%+v", point{1, 2, nil}, "{X:1 y:2 Next:<nil>}"},
		{"%#v", &point{X: 1}, "&stdlib.point{X:1, y:0, Next:(*stdlib.point)(nil)}"},
		{"%v", map[string]int{"e": 5, "b": 2, "a": 1, "d": 4, "c": 3}, "map[a:1 b:2 c:3 d:4 e:5]"},
		{"%#v", []any{1, "x", nil}, `[]interface {}{1, "x", interface {}(nil)}`},
		{"%v", []celsius{1, 2.25}, "[1.0°C 2.2°C]"},
		{"%+7.2z", flags{}, "%+7.2z"},
		{"%T", pair[string, []int]{}, "stdlib.pair[string,[]int]"},
		{"%T", func(int, ...string) error { return nil }, "func(int, ...string) error"},
		{"%d", "x", "%!d(string=x)"},
		{"", 1, "%!(EXTRA int=1)"},
		{"%v", (*fragile)(nil), "<nil>"},
		{"%v", fragile{}, "%!v(PANIC=String method: runtime error: invalid memory address or nil pointer dereference)"},
	} {
		same(t, fmt.Sprintf(c.format, c.arg), c.want)
	}
	same(t, fmt.Sprint(1, 2, "a", 3, nil), "1 2a3 <nil>")
	same(t, fmt.Sprintln(1, "a"), "1 a\n")
}

// expect TestScan: proved
func TestScan(t *testing.T) {
	var (
		n    int
		word string
		x    float64
	)
	count, err := fmt.Sscanf("12 apples 1.5", "%d %s %g", &n, &word, &x)
	same(t, fmt.Sprintln(count, err, n, word, x), "3 <nil> 12 apples 1.5\n")
}

type codeError struct{ code int }

func (e *codeError) Error() string { return fmt.Sprint("code ", e.code) }

// expect TestErrors: proved
func TestErrors(t *testing.T) {
	err := errors.Join(io.EOF, fmt.Errorf("step %d: %w", 2, &codeError{7}))
	same(t, err.Error(), "EOF\nstep 2: code 7")
	same(t, errors.Is(err, io.EOF), true)
	same(t, errors.Is(err, io.ErrUnexpectedEOF), false)
	var code *codeError
	same(t, errors.As(err, &code) && code.code == 7, true)
	var timeout interface{ Timeout() bool }
	same(t, errors.As(err, &timeout), false)
	_, found := errors.AsType[*codeError](err)
	same(t, found, true)
}

// expect TestOutput: proved
func TestOutput(t *testing.T) {
	n, err := fmt.Fprint(os.Stdout, "")
	same(t, n == 0 && err == nil, true)

	var text strings.Builder
	log.New(&text, "p: ", 0).Printf("%d", 1)
	same(t, text.String(), "p: 1\n")

	text.Reset()
	log.SetOutput(&text)
	log.SetFlags(0)
	slog.Warn("w", "n", 1)
	same(t, text.String(), "WARN w n=1\n")

	var structured bytes.Buffer
	untimed := func(_ []string, a slog.Attr) slog.Attr {
		if a.Key == slog.TimeKey {
			return slog.Attr{}
		}
		return a
	}
	slog.New(slog.NewTextHandler(&structured, &slog.HandlerOptions{ReplaceAttr: untimed})).Info("hi", slog.Group("g", "k", "v"))
	same(t, structured.String(), "level=INFO msg=hi g.k=v\n")
}

// expect TestSubtests: proved
func TestSubtests(t *testing.T) {
	var log []string
	for _, name := range []string{"a b", "a b", ""} {
		t.Run(name, func(t *testing.T) {
			t.Cleanup(func() { log = append(log, t.Name()) })
			defer func() { log = append(log, "deferred") }()
			t.Skip()
			t.Error("not skipped")
		})
	}
	same(t, strings.Join(log, " "), "deferred TestSubtests/a_b deferred TestSubtests/a_b#01 deferred TestSubtests/#00")
	t.Run("env", func(t *testing.T) {
		t.Setenv("STDLIB_TEST", "on")
		same(t, os.Getenv("STDLIB_TEST"), "on")
	})
	same(t, os.Getenv("STDLIB_TEST"), "")
}
