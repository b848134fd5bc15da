package os

// What is written to standard output and error is dropped. All other I/O is unsupported.

import "civl/world"

var (
	stdout = &File{&file{name: "/dev/stdout"}}
	stderr = &File{&file{name: "/dev/stderr"}}
)

var Stdin = &File{&file{name: "/dev/stdin"}}
var Stdout = stdout
var Stderr = stderr

// CivlDiscards reports whether f is the original standard output or error.
func (f *File) CivlDiscards() bool { return f == stdout || f == stderr }

func (f *File) dropped(method string, n int) (int, error) {
	switch {
	case f == nil:
		return 0, ErrInvalid
	case f.CivlDiscards():
		return n, nil
	}
	return world.IO[int]("os.File." + method), nil
}

func (f *File) Write(b []byte) (n int, err error)       { return f.dropped("Write", len(b)) }
func (f *File) WriteString(s string) (n int, err error) { return f.dropped("WriteString", len(s)) }

func (f *File) Sync() error {
	_, err := f.dropped("Sync", 0)
	return err
}

func (f *File) Read(b []byte) (n int, err error) { return world.IO[int]("os.File.Read"), nil }
func (f *File) Close() error                     { return world.IO[error]("os.File.Close") }
func (f *File) Fd() uintptr                      { return world.IO[uintptr]("os.File.Fd") }
func (f *File) Stat() (FileInfo, error)          { return world.IO[FileInfo]("os.File.Stat"), nil }

func Open(name string) (*File, error)         { return world.IO[*File]("os.Open"), nil }
func Create(name string) (*File, error)       { return world.IO[*File]("os.Create"), nil }
func ReadFile(name string) ([]byte, error)    { return world.IO[[]byte]("os.ReadFile"), nil }
func ReadDir(name string) ([]DirEntry, error) { return world.IO[[]DirEntry]("os.ReadDir"), nil }
func Stat(name string) (FileInfo, error)      { return world.IO[FileInfo]("os.Stat"), nil }
func Lstat(name string) (FileInfo, error)     { return world.IO[FileInfo]("os.Lstat"), nil }
func Getwd() (dir string, err error)          { return world.IO[string]("os.Getwd"), nil }
func Hostname() (name string, err error)      { return world.IO[string]("os.Hostname"), nil }
func Executable() (string, error)             { return world.IO[string]("os.Executable"), nil }
func Pipe() (r *File, w *File, err error)     { return world.IO[*File]("os.Pipe"), nil, nil }

func OpenFile(name string, flag int, perm FileMode) (*File, error) {
	return world.IO[*File]("os.OpenFile"), nil
}

func CreateTemp(dir, pattern string) (*File, error) { return world.IO[*File]("os.CreateTemp"), nil }
func MkdirTemp(dir, pattern string) (string, error) { return world.IO[string]("os.MkdirTemp"), nil }

func WriteFile(name string, data []byte, perm FileMode) error { return world.IO[error]("os.WriteFile") }
func Mkdir(name string, perm FileMode) error                  { return world.IO[error]("os.Mkdir") }
func MkdirAll(path string, perm FileMode) error               { return world.IO[error]("os.MkdirAll") }
func Chdir(dir string) error                                  { return world.IO[error]("os.Chdir") }
func Remove(name string) error                                { return world.IO[error]("os.Remove") }
func RemoveAll(path string) error                             { return world.IO[error]("os.RemoveAll") }
func Rename(oldpath, newpath string) error                    { return world.IO[error]("os.Rename") }
