package stdlib

import (
	"bytes"
	"container/list"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log"
	mathrand "math/rand"
	"math/rand/v2"
	"os"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"time"
)

// These functions give unknown values to the models.

var errShort = errors.New("short")

// expect Wrap: proved
//
//civl:ensures errors.Is(err, errShort) <==> errors.Is(result, errShort)
//civl:ensures strings.HasPrefix(result.Error(), "read ")
func Wrap(name string, n int, err error) error { return fmt.Errorf("read %q at %d: %w", name, n, err) }

// expect Flatten: violated ensures
//
//civl:ensures errors.Is(err, errShort) ==> errors.Is(result, errShort)
func Flatten(err error) error { return fmt.Errorf("read: %v", err) }

// expect NumberIn: proved
//
//civl:check
func NumberIn(err error) string {
	var number *strconv.NumError
	if errors.As(err, &number) {
		return number.Num
	}
	return ""
}

// expect Host: proved
//
//civl:ensures !strings.Contains(result, ":")
func Host(address string) string {
	host, _, _ := strings.Cut(address, ":")
	return host
}

// expect Port: violated panic
//
//civl:check
func Port(address string) string { return address[strings.LastIndex(address, ":"):] }

// expect Label: proved
//
//civl:requires 0 <= n && n < 100
//civl:ensures len(result) <= 3
func Label(n int) string { return "#" + strconv.Itoa(n) }

// expect SignedLabel: violated ensures
//
//civl:requires -100 < n && n < 100
//civl:ensures len(result) <= 3
func SignedLabel(n int) string { return fmt.Sprintf("#%d", n) }

// expect Emit: proved
//
//civl:requires b != nil && s != nil
func Emit(b *bytes.Buffer, s *strings.Builder) {
	log.Printf("%d bytes", b.Len())
	s.WriteString(b.String())
}

// expect Pick: proved
//
//civl:requires len(names) > 0
func Pick(names []string) string { return names[rand.IntN(len(names))] }

// expect PickPast: violated panic
//
//civl:requires 0 < len(names) && len(names) < 100
func PickPast(names []string) string { return names[rand.IntN(len(names)+1)] }

// expect Home: violated ensures
//
//civl:ensures result != ""
func Home() string { return os.Getenv("HOME") }

// expect Load: unknown
//
//civl:check
func Load(name string) []byte {
	text, _ := os.ReadFile(name)
	return text
}

// expect Value: proved
//
//civl:check
func Value(line string) string {
	if !strings.Contains(line, "=") {
		return ""
	}
	return strings.TrimSpace(strings.Split(line, "=")[1])
}

// expect Command: violated panic
//
//civl:requires line != "" && len(line) < 3
func Command(line string) string { return strings.Fields(line)[0] }

// expect Header: proved
//
//civl:requires r != nil
func Header(r io.Reader) (h [2]byte, err error) {
	_, err = io.ReadFull(r, h[:])
	return h, err
}

// expect LastRead: violated panic
//
//civl:requires r != nil
func LastRead(r io.Reader) byte {
	var b [2]byte
	n, _ := r.Read(b[:])
	return b[n-1]
}

// expect Doubled: proved
//
//civl:check
func Doubled(b []byte) []byte { return make([]byte, 2*len(b)) }

// expect Sized: violated panic
//
//civl:requires n >= 0
func Sized(n int) []byte { return make([]byte, n) }

// expect Enqueue: unknown
//
//civl:requires l != nil
func Enqueue(l *list.List) { l.PushBack(1) }

// expect EnqueueNowhere: violated panic
//
//civl:check
func EnqueueNowhere(l *list.List) { l.PushBack(1) }

// expect Spread: proved
//
//civl:requires len(s) > 0
//civl:ensures result
func Spread(s []int) bool { return slices.Min(s) <= slices.Max(s) }

// expect IsJSON: proved
// The scanner's many states are merged under conditions that share conjuncts.
//
//civl:requires len(b) <= 2
//civl:ensures result ==> len(b) > 0
func IsJSON(b []byte) bool { return json.Valid(b) }

// expect Roll: violated ensures
// In some run, the clock gives a seed that rolls a six.
//
//civl:ensures result < 5
func Roll() int { return mathrand.New(mathrand.NewSource(time.Now().UnixNano())).Intn(6) }

// expect Here: unknown
//
//civl:ensures result > 100
func Here() int {
	_, _, line, _ := runtime.Caller(0)
	return line
}

// expect Matches: proved
// Is does not compare errors that cannot be compared.
//
//civl:check
func Matches(err, target error) bool { return errors.Is(err, target) }
