// Package safefile writes files so that a crash or a full disk never leaves half of one.
package safefile

import (
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// Write replaces the contents of a file, or leaves it as it was. An existing file
// keeps its permissions and a symbolic link its meaning. What is not a regular file,
// such as /dev/stdout, is written in place.
func Write(name string, data []byte) error {
	info, err := os.Stat(name)
	exists := err == nil
	if exists && (!info.Mode().IsRegular() || isDescriptor(name)) {
		f, err := os.OpenFile(name, os.O_WRONLY|os.O_APPEND, 0)
		if err != nil {
			return err
		}
		_, err = f.Write(data)
		return errors.Join(err, f.Close())
	}
	path := name
	if real, err := filepath.EvalSymlinks(name); err == nil {
		path = real
	}
	temp := filepath.Join(filepath.Dir(path), ".civlvet-"+rand.Text()+".tmp")
	err = os.WriteFile(temp, data, 0o666)
	if err == nil && exists {
		err = os.Chmod(temp, info.Mode().Perm())
	}
	if err == nil {
		err = os.Rename(temp, path)
	}
	if err == nil {
		return nil
	}
	_ = os.Remove(temp) // it may never have been made
	if cause := errors.Unwrap(err); cause != nil {
		err = cause // without the temporary name
	}
	return &fs.PathError{Op: "cannot write", Path: name, Err: err}
}

// isDescriptor reports whether name stands for an open file, which a shell may have redirected to a log.
func isDescriptor(name string) bool {
	return strings.HasPrefix(name, "/dev/std") || strings.HasPrefix(name, "/dev/fd/") || strings.HasPrefix(name, "/proc/")
}
