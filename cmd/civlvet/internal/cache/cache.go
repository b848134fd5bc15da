// Package cache stores verdicts between runs, one file for each target.
//
// It is only ever a shortcut. An entry carries a checksum and is renamed into
// place, and whatever goes wrong in reading or writing one counts as a miss.
package cache

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"time"

	"github.com/sirupsen/logrus"

	"github.com/civlvet/civlvet/analyzers/report"
	"github.com/civlvet/civlvet/cmd/civlvet/internal/safefile"
	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
)

// A Cache holds verdicts given under one identity. It is safe for concurrent use.
type Cache struct {
	dir       string
	identity  string
	summaries summaries
}

// Dir returns where results are kept: $CIVLVET_CACHE, or else in the user's cache directory.
func Dir() (string, error) {
	if dir := os.Getenv("CIVLVET_CACHE"); dir != "" {
		return filepath.Abs(dir)
	}
	dir, err := os.UserCacheDir()
	return filepath.Join(dir, "civlvet"), err
}

// Executable returns a digest of the running program. A version would not tell two builds apart.
func Executable() (string, error) {
	// Unlike its path, this is still the running program after a new one is installed.
	f, err := os.Open("/proc/self/exe")
	if err != nil {
		var path string
		if path, err = os.Executable(); err == nil {
			f, err = os.Open(path)
		}
	}
	if err != nil {
		return "", err
	}
	h := sha256.New()
	_, err = io.Copy(h, f)
	return hex.EncodeToString(h.Sum(nil)), errors.Join(err, f.Close())
}

// Open returns the cache in dir. identity spells out all that a verdict depends on
// other than the IR: the executable, the flags and the solvers.
func Open(dir, identity string) (*Cache, error) {
	return &Cache{dir: dir, identity: identity}, os.MkdirAll(dir, 0o777)
}

type entry struct {
	Key    string
	Code   fingerprint
	Target *report.Target
	// Fixed has the digest of each file that a fix edits, as edits go by offset.
	Fixed map[string][]byte
}

func (c *Cache) key(target *ir.Target) string {
	sum := sha256.Sum256(fmt.Appendf(nil, "%q %q %q %d %q", c.identity, target.Package, target.Name, target.Kind, target.Pos.File))
	return hex.EncodeToString(sum[:])
}

const suffix = ".verdict"

func (c *Cache) file(key string) string { return filepath.Join(c.dir, key+suffix) }

// Get returns the stored verdict on a target if it still holds, and else nil.
func (c *Cache) Get(target *ir.Target) (t *report.Target) {
	defer survive(target)
	key := c.key(target)
	data, err := os.ReadFile(c.file(key))
	if err != nil || len(data) < sha256.Size {
		return nil
	}
	var e entry
	if sum, body := data[:sha256.Size], data[sha256.Size:]; [sha256.Size]byte(sum) != sha256.Sum256(body) ||
		json.Unmarshal(body, &e) != nil || e.Key != key || e.Target == nil {
		logrus.WithField("target", target.Name).Debug("the cached result is damaged")
		return nil
	}
	for file, digest := range e.Fixed {
		if !bytes.Equal(digest, digestFile(file)) {
			return nil
		}
	}
	now := c.summaries.retake(target, e.Code)
	if !bytes.Equal(now.Meaning, e.Code.Meaning) || !bytes.Equal(now.Positions, e.Code.Positions) && showsPositions(e.Target) {
		return nil
	}
	if info, err := os.Stat(c.file(key)); err == nil && time.Since(info.ModTime()) > day {
		_ = os.Chtimes(c.file(key), time.Time{}, time.Now()) // at worst it is trimmed early
	}
	e.Target.Position, e.Target.Cached, e.Target.Seconds = report.At(target.Pos), true, 0
	logrus.WithFields(logrus.Fields{"package": target.Package, "target": target.Name}).Debug("reused")
	return e.Target
}

var lineNumber = regexp.MustCompile(`:\d|line \d`)

// showsPositions reports whether t may mention any place but the target's own.
func showsPositions(t *report.Target) bool {
	if len(t.Findings) > 0 || len(t.Modes) > 0 || t.ReasonPosition.IsValid() {
		return true
	}
	return lineNumber.MatchString(fmt.Sprint(t.Reason, t.Notes, t.RestsOn))
}

// Put stores a verdict that was just given, unless another run could do better: an
// unknown may be a solver's bad day.
func (c *Cache) Put(target *ir.Target, t *report.Target) {
	if t.CutShort || t.Verdict == result.Unknown {
		return
	}
	defer survive(target)
	e := entry{Key: c.key(target), Code: c.summaries.take(target), Target: t, Fixed: map[string][]byte{}}
	for _, f := range t.Findings {
		if f.Fix != nil {
			e.Fixed[f.Fix.File] = f.Fix.Digest
		}
	}
	body, err := json.Marshal(e)
	if err == nil {
		sum := sha256.Sum256(body)
		err = safefile.Write(c.file(e.Key), append(sum[:], body...))
	}
	if err != nil {
		logrus.WithField("target", target.Name).Debugf("the result is not cached: %v", err)
	}
}

func digestFile(name string) []byte {
	data, err := os.ReadFile(name)
	if err != nil {
		return nil
	}
	sum := sha256.Sum256(data)
	return sum[:]
}

// survive turns a crash into a miss. A fingerprint looks at code that the engine had no need of.
func survive(target *ir.Target) {
	if crash := recover(); crash != nil {
		logrus.WithField("target", target.Name).Debugf("the cache is not used: %v", crash)
	}
}

const (
	day     = 24 * time.Hour
	keepFor = 14 * day
)

// Trim removes the entries that no run has used for two weeks. It looks once a day.
func (c *Cache) Trim() {
	marker := filepath.Join(c.dir, "trimmed")
	if info, err := os.Stat(marker); err == nil && time.Since(info.ModTime()) < day {
		return
	}
	if safefile.Write(marker, nil) != nil {
		return
	}
	files, _ := os.ReadDir(c.dir) // what cannot be listed stays
	for _, file := range files {
		if info, err := file.Info(); err == nil && filepath.Ext(file.Name()) == suffix && time.Since(info.ModTime()) > keepFor {
			_ = os.Remove(filepath.Join(c.dir, file.Name())) // another run may have been first
		}
	}
}
